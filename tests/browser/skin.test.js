// The built-in skin.

import { test } from "node:test";
import { assertAccessible, visit } from "./browser.js";
import { Project } from "./project.js";

test("a page is accessible, built and served", async (t) => {
  const project = new Project(t, { "index.md": "# Trees\n\nOak and ash.\n" });
  for (const site of [await project.build(), await project.serve()]) {
    await visit(`${site}index.html`, {}, assertAccessible);
  }
});
