// Live reload, the error page and the explain diagram.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, visit } from "./browser.js";
import { Project } from "./project.js";

const xdoc = (body) => `<document><header><title>Trees</title></header><body>\n${body}\n</body></document>`;

/** Counts the times that a page is loaded from now on. */
function countLoads(page) {
  const loads = { count: 0 };
  page.on("request", (request) => {
    if (request.isNavigationRequest()) loads.count += 1;
  });
  return loads;
}

test("an edit reloads the pages that depend on it, once, in many tabs", async (t) => {
  const project = new Project(t, { "index.md": "# Trees\n\nOak.\n", "other.md": "# Other\n\nAsh.\n" });
  const site = await project.serve();
  await visit(`${site}other.html`, {}, async (other) => {
    // More than the six connections that a browser has for a host.
    const tabs = [];
    while (tabs.length < 7) {
      tabs.push(await other.context().newPage());
      await tabs.at(-1).goto(`${site}index.html`);
    }
    const loads = [other, ...tabs].map(countLoads);
    project.write("index.md", "# Trees\n\nBirch.\n");
    for (const tab of tabs) await tab.getByText("Birch.").waitFor();
    assert.equal(loads[0].count, 0);

    project.write("other.md", "# Other\n\nElm.\n");
    await other.getByText("Elm.").waitFor();
    assert.deepEqual(
      loads.map(({ count }) => count),
      Array(8).fill(1),
    );
  });
});

test("an edit to an imported style sheet reloads the page", async (t) => {
  const content = "src/documentation/content";
  const project = new Project(t, {
    [`${content}/xdocs/index.xml`]: xdoc("<p>Oak.</p>"),
    [`${content}/raw.html`]: '<!DOCTYPE html><link rel="stylesheet" href="look.css"><p>Raw.</p>',
    [`${content}/look.css`]: '@import "inner.css";',
    [`${content}/inner.css`]: "p { color: rgb(1, 2, 3) }",
  });
  await visit(`${await project.serve()}raw.html`, {}, async (page) => {
    project.write(`${content}/inner.css`, "p { color: rgb(4, 5, 6) }");
    await page.waitForFunction("document.querySelector('p') && getComputedStyle(document.querySelector('p')).color === 'rgb(4, 5, 6)'");
  });
});

test("a reload does not cancel the way to another page", async (t) => {
  const project = new Project(t, { "index.md": "# Trees\n\n[Onward](other.html)\n", "other.md": "# Other\n\nAsh.\n" });
  await visit(`${await project.serve()}index.html`, {}, async (page) => {
    await page.route("**/other.html", async (route) => {
      const told = page.waitForResponse("**/_sylvan/wait");
      project.write("index.md", "# Trees\n");
      await told;
      await route.continue();
    });
    await page.getByRole("link", { name: "Onward" }).click();
    await page.getByText("Ash.", { exact: true }).waitFor();
  });
});

test("a fault shows with its line, and clears when it is mended", async (t) => {
  const project = new Project(t, { "index.xml": xdoc("<p>Oak.</p>") });
  const expectedErrors = /status of 500.*index\.html/;
  await visit(`${await project.serve()}index.html`, { expectedErrors }, async (page) => {
    project.write("index.xml", xdoc("<p><img src='x' onerror='alert(1)'></p>"));
    await page.getByRole("heading", { name: "This page cannot be made" }).waitFor();
    assert.match(await page.locator("pre").innerText(), /index\.xml:2.*<img src='x' onerror/s);
    assert.equal(await page.locator("img").count(), 0);
    await assertAccessible(page);

    project.write("index.xml", xdoc("<p>Mended.</p>"));
    await page.getByText("Mended.").waitFor();
  });
});

test("a missing page leads to what was tried", async (t) => {
  const project = new Project(t, { "index.xml": xdoc("<p>Oak.</p>") });
  await visit(`${await project.serve()}indx.html`, { expectedErrors: /status of 404.*indx\.html/ }, async (page) => {
    await page.getByRole("link", { name: "Show what was tried" }).click();
    assert.equal(await page.locator("h3:text('similar name') + ul").innerText(), "index.xml");
    await assertAccessible(page);
  });
});

test("a click on a step shows the XML after it, and follows edits", async (t) => {
  const project = new Project(t, { "index.xml": xdoc("<p>Oak.</p>") });
  await visit(`${await project.serve()}_sylvan/`, {}, async (page) => {
    const [output, loads] = [page.getByRole("region", { name: "Output" }), countLoads(page)];
    const source = page.getByRole("link", { name: /generate file index\.xml/ }).first();
    await source.click();
    await output.getByText("<p>Oak.</p>").waitFor();
    assert.equal(await source.getAttribute("aria-current"), "step");

    await page.getByRole("link", { name: /serialize html/ }).press("Enter");
    await output.getByText("<!DOCTYPE html>").waitFor();
    assert.equal(loads.count, 0);
    await page.locator("summary").first().click();
    await assertAccessible(page);

    project.write("index.xml", xdoc("<p>Birch.</p>"));
    await output.getByText("Birch.").waitFor();
  });
});

test("the diagram works on a narrow screen with no JavaScript", async (t) => {
  const project = new Project(t, { "index.xml": xdoc("<p>Oak.</p>"), "ash.xml": xdoc("<p>Ash.</p>") });
  const options = { javaScriptEnabled: false, viewport: { width: 360, height: 700 } };
  await visit(`${await project.serve()}_sylvan/`, options, async (page) => {
    await page.getByLabel("URI").fill("ash.xml");
    await page.getByRole("button", { name: "Explain" }).click();
    await page.getByRole("link", { name: /generate file ash\.xml/ }).click();
    await page.getByRole("region", { name: "Output" }).getByText("<p>Ash.</p>").waitFor();
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
  });
});
