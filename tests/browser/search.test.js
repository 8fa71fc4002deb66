// The search box.

import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, visit } from "./browser.js";
import { Project } from "./project.js";

const PAGES = {
  "index.md": "# Woodland\n\nAn oak grows beside the birch. Write `<img src=x onerror=alert(1)>` to show one.\n",
  "trees/oak.md": "# Oak\n\nSlow to grow.\n\n## Acorns\n\nJays bury acorns in autumn.\n\n## Timber & bark\n\nGood for barrels.\n",
  "trees/érable 100%.md": "# Érable\n\nThe maple.\n",
  "zh.md": "# 森林\n\n橡树生长缓慢，寿命很长。\n",
};

const box = (page) => page.getByRole("combobox", { name: "Search" });

/** The titles of the results for `query`. */
async function results(page, query) {
  await box(page).fill("");
  await box(page).fill(query);
  await page.locator(".search-panel.open").waitFor();
  return page.locator("[role=option] strong").allTextContents();
}

for (const [way, open] of [
  ["from files", (project) => project.build()],
  ["served", (project) => project.serve()],
]) {
  test(`search works by keyboard, ${way}`, async (t) => {
    const site = await open(new Project(t, PAGES));
    await visit(`${site}trees/oak.html`, {}, async (page) => {
      await page.keyboard.press("/");
      assert.equal(await page.locator("script[src*=search-]").count(), 0, "the index is loaded only when it is used");
      await page.keyboard.type("oak");
      await page.getByRole("status").getByText("Results: 2").waitFor();
      assert.deepEqual(await page.locator("[role=option] strong").allTextContents(), ["Oak", "Woodland"]);
      await assertAccessible(page);

      await page.keyboard.press("Escape");
      assert.equal(await box(page).getAttribute("aria-expanded"), "false");
      await page.keyboard.press("ArrowDown");
      await page.getByRole("listbox").waitFor();
      await page.keyboard.press("ArrowDown");
      const chosen = page.getByRole("option", { selected: true });
      assert.equal(await box(page).getAttribute("aria-activedescendant"), await chosen.getAttribute("id"));
      await page.keyboard.press("Enter");
      await page.waitForURL(`${site}index.html`);

      assert.deepEqual(await results(page, "jays"), ["Oak › Acorns"]);
      await page.keyboard.press("Enter");
      await page.waitForURL(`${site}trees/oak.html#acorns`);

      assert.deepEqual(await results(page, "橡树"), ["森林"]);
      assert.deepEqual(await results(page, "ERABLE"), ["Érable"]);
      await page.getByRole("option").click();
      await page.getByRole("heading", { name: "Érable" }).waitFor();
    });
  });
}

test("what pages and readers write stays text", async (t) => {
  await visit(`${await new Project(t, PAGES).build()}index.html`, {}, async (page) => {
    assert.deepEqual(await results(page, "<img"), ["Woodland"]);
    assert.match(await page.getByRole("option").textContent(), /<img src=x onerror=alert\(1\)>/);
    assert.equal(await page.locator(".search-panel img").count(), 0);
    assert.deepEqual(await results(page, "(.*["), []);
    assert.equal(await page.getByRole("status").textContent(), "No results");
  });
});

test("a result leads to a section whose anchor is made from its title", async (t) => {
  const section = "<section><title>What's größer, 100%?</title><p>Sequoia.</p></section>";
  const project = new Project(t, { "index.xml": `<document><header><title>Sizes</title></header><body>${section}</body></document>` });
  await visit(`${await project.build()}index.html`, {}, async (page) => {
    await results(page, "sequoia");
    await page.keyboard.press("Enter");
    await page.locator("#content :target").waitFor({ state: "attached" });
    await page.getByRole("listbox").waitFor({ state: "hidden" });
  });
});

test("the keys of an input method are its own", async (t) => {
  const site = await new Project(t, PAGES).build();
  await visit(`${site}index.html`, {}, async (page) => {
    await box(page).focus();
    const browser = await page.context().newCDPSession(page);
    await browser.send("Input.imeSetComposition", { text: "橡树", selectionStart: 2, selectionEnd: 2 });
    await page.getByRole("option").waitFor();
    for (const key of ["Enter", "Escape", "ArrowDown"]) {
      const isLeftAlone = await box(page).evaluate(
        (input, key) => input.dispatchEvent(new KeyboardEvent("keydown", { key, isComposing: true, cancelable: true })),
        key,
      );
      assert(isLeftAlone, key);
    }
    await browser.send("Input.insertText", { text: "橡树" });
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site}zh.html`);
  });
});

test("an index in several files is loaded whole, and again after a failure", async (t) => {
  const pages = Array.from({ length: 70 }, (_, n) => [`part${n % 10}/p${n}.md`, `# Page ${n % 2}\n\nMoss.\n`]);
  const project = new Project(t, Object.fromEntries(pages)).write("index.md", "# Top");
  const site = await project.build("-D", "project.search-index=find/all.js");
  const [part, aside] = [project.path("build/site/find/all-1.js"), project.path("aside.js")];
  renameSync(part, aside);
  await visit(`${site}part1/p1.html`, { expectedErrors: /all-1\.js/ }, async (page) => {
    await results(page, "moss");
    assert.equal(await page.getByRole("status").textContent(), "The search could not be loaded");
    renameSync(aside, part);
    assert.equal((await results(page, "moss")).length, 20);
    assert.equal(await page.getByRole("status").textContent(), "Results: 70");
    assert.equal(await page.locator("[role=option] small").first().textContent(), "part0/p0.html", "namesakes show their paths");
  });
});

test("with a domain, the box also searches the web", async (t) => {
  const project = new Project(t, {
    "src/documentation/content/xdocs/index.md": PAGES["index.md"],
    "src/documentation/skinconf.xml": '<skinconfig><search domain="example.org" box-location="alt"/></skinconfig>',
  });
  await visit(`${await project.build()}index.html`, {}, async (page) => {
    assert.deepEqual(await results(page, "birch"), ["Woodland"]);
    const web = await page.getByRole("option", { name: "Search the site with google.com" }).getAttribute("href");
    assert.equal(web, "https://www.google.com/search?sitesearch=example.org&q=birch");
    await assertAccessible(page);
    // The submission is stopped here, once the page has let it through.
    await page.evaluate(() =>
      addEventListener("submit", (event) => {
        document.title = event.defaultPrevented ? "kept" : "submitted";
        event.preventDefault();
      }),
    );
    await page.keyboard.press("Enter");
    assert.equal(await page.title(), "submitted");
  });
});
