// The built-in skin.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, visit } from "./browser.js";
import { Project } from "./project.js";

const NARROW = { viewport: { width: 360, height: 640 } };

const WIDE_THINGS = `# ${"Unbreakable".repeat(6)}

See https://example.org/${"long".repeat(30)} and \`${"code".repeat(30)}\`.

## Table

${"| Column ".repeat(14)}|
${"|---".repeat(14)}|

## Listing

\`\`\`json
{ "name": "${"oak ".repeat(60)}", "age": 9 } // old
\`\`\`

\`\`\`diff
-ash
+elm
\`\`\`

> [!WARNING]
> Mind the [roots](#table).
`;

async function newProject(t) {
  const project = new Project(t);
  await project.run("new");
  return project;
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const style = (locator, name) => locator.first().evaluate((element, name) => getComputedStyle(element)[name], name);

test("a new project's pages are accessible, wide and narrow, built and served", async (t) => {
  const project = await newProject(t);
  const [built, served] = [await project.build(), await project.serve()];
  for (const [url, options] of [
    [`${built}index.html`, NARROW],
    [`${built}guide/writing.html`, {}],
    [`${built}linkmap.html`, {}],
    [`${served}guide/markdown.html`, {}],
  ]) {
    await visit(url, options, assertAccessible);
  }
});

test("nothing is wider than a narrow screen, whose menu opens by keyboard", async (t) => {
  const site = await new Project(t, { "index.md": WIDE_THINGS, "oak.md": "# Oak", "more/ash.md": "# Ash" }).build();
  await visit(`${site}index.html`, NARROW, async (page) => {
    assert.equal(await overflow(page), 0);
    const item = page.locator("#menu").getByRole("link", { name: "Oak" });
    assert(!(await item.isVisible()));
    await page.getByRole("link", { name: "more" }).focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    assert(await item.isVisible());
    await assertAccessible(page);

    await page.getByRole("combobox").fill("code");
    const { x, width } = await page.getByRole("option").boundingBox();
    assert(x >= 0 && x + width <= 360 && width > 300, `the results span ${x} to ${x + width}`);
    assert.equal(await overflow(page), 0);
  });
});

test("a reader with no JavaScript gets everywhere, and sees no dead search box", async (t) => {
  const site = await (await newProject(t)).build();
  await visit(`${site}guide/writing.html`, { ...NARROW, javaScriptEnabled: false }, async (page) => {
    assert(!(await page.locator("#query").isVisible()));
    assert.notEqual(await style(page.locator(".hl-keyword"), "color"), await style(page.locator("pre"), "color"));
    await page.getByRole("link", { name: "Next Writing in Markdown" }).click();
    await page.getByRole("heading", { name: "Links" }).getByRole("link").click();
    await page.waitForURL(`${site}guide/markdown.html#links`);
    await page.locator("[for=menu-switch]").click();
    await page.locator("#menu").getByRole("link", { name: "A page made from data" }).click();
    await page.getByRole("link", { name: "Previous Writing in Markdown" }).waitFor();
  });
});

test("the first key skips to the content, the page follows the theme, and paper gets the content", async (t) => {
  const site = await new Project(t, { "index.md": WIDE_THINGS, "oak.md": "# Oak" }).build();
  await visit(`${site}index.html`, {}, async (page) => {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    assert.equal(await page.locator("#content :focus").count(), 1);

    const ground = () => style(page.locator("body"), "backgroundColor");
    const light = await ground();
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await ground(), light);

    await page.emulateMedia({ media: "print" });
    assert.equal(await ground(), light);
    for (const part of ["#top", "#menu", ".pager"]) assert(!(await page.locator(part).isVisible()), part);
    assert(await page.locator("pre").first().evaluate((listing) => listing.scrollWidth <= listing.clientWidth));
  });
});

test("listings and results can be read on a project's own colours", async (t) => {
  const colours = '<color name="body" value="#20242c"/><color name="header" value="#24405e"/>';
  const project = new Project(t, {
    "src/documentation/content/xdocs/index.md": '# Oak\n\n```json\n{ "age": 9 }\n```',
    "src/documentation/skinconf.xml": `<skinconfig><colors>${colours}</colors></skinconfig>`,
  });
  await visit(`${await project.build()}index.html`, {}, async (page) => {
    await assertAccessible(page);
    await page.getByRole("combobox").fill("age");
    await page.getByRole("option").waitFor();
    await assertAccessible(page);
  });
});

const TRANSLATED = { "forrest.properties": "project.locales=en,de", "index.md": "# Trees", "a/oak.md": "# Oak", "a/oak.de.md": "# Eiche" };

for (const [way, open] of [
  ["from files", (project) => project.build()],
  ["served", (project) => project.serve()],
]) {
  test(`the language switch leads to the same page, ${way}`, async (t) => {
    const site = await open(new Project(t, TRANSLATED));
    await visit(`${site}en/a/oak.html`, { ...NARROW, locale: "fr" }, async (page) => {
      await page.getByRole("link", { name: "Deutsch" }).click();
      await page.getByRole("heading", { name: "Eiche" }).waitFor();
      assert.equal(await overflow(page), 0);
      await page.getByRole("combobox", { name: "Suchen" }).fill("eiche");
      await page.getByText("Treffer: 1").waitFor();
      assert.equal(await page.getByRole("option").getAttribute("href"), `${site}de/a/oak.html`);
      await assertAccessible(page);
    });
  });
}
