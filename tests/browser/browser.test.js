// The checks that every other test relies on do fail when they should.

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible, visit } from "./browser.js";
import { Project } from "./project.js";

function pageWith(t, body) {
  const project = new Project(t, { "page.html": `<!DOCTYPE html><html lang="en"><title>Test</title>${body}` });
  return pathToFileURL(project.path("page.html")).href;
}

test("a console error fails a visit, unless it is expected", async (t) => {
  const url = pageWith(t, "<script>console.error('rot')</script>");
  await assert.rejects(visit(url, {}, async () => {}), /console: rot/);
  await visit(url, { expectedErrors: /rot/ }, async () => {});
});

test("a request to another host fails a visit, and is not sent", async (t) => {
  let requests = 0;
  const other = createServer((_, response) => response.end(String(++requests))).listen(0, "127.0.0.1");
  t.after(() => other.close());
  await once(other, "listening");
  const url = pageWith(t, `<img alt="" src="http://127.0.0.1:${other.address().port}/a.png">`);
  await assert.rejects(visit(url, {}, async () => {}), /request to another host/);
  assert.equal(requests, 0);
});

test("faint text is found in the theme that has it", async (t) => {
  const url = pageWith(t, "<style>@media (prefers-color-scheme: dark) { p { color: #ddd } }</style><p>Faint words</p>");
  await assert.rejects(visit(url, {}, assertAccessible), /dark: color-contrast/);
});
