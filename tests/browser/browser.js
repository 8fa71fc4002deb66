// Pages in Chromium, which must log no error and ask nothing of another host.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import axe from "axe-core";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

/** @type {Promise<import("playwright-core").Browser> | undefined} */
let browser;
after(async () => (await browser)?.close());

function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const places = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? places.find((place) => existsSync(place));
  assert(executablePath, "Chromium is not on PATH: install it, or set CHROMIUM to the program");
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return chromium.launch({ executablePath, args });
}

/**
 * Opens `url` in a window of its own, and gives the page to `use`. Then fails if the page logged an error
 * or tried to reach another origin; such a request is never sent.
 * @param {string} url
 * @param {import("playwright-core").BrowserContextOptions & { expectedErrors?: RegExp }} options
 *   Playwright's, such as `viewport`. `expectedErrors` matches the console errors that the test provokes.
 * @param {(page: Page) => Promise<unknown>} use
 */
export async function visit(url, { expectedErrors, ...options }, use) {
  browser ??= launch();
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  /** @type {string[]} */
  const faults = [];
  const { origin } = new URL(url);
  await context.route(
    (target) => target.origin !== origin,
    (route) => {
      faults.push(`request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("weberror", (error) => faults.push(`uncaught: ${error.error().message}`));
  context.on("console", (message) => {
    const source = message.location().url;
    const text = `${message.text()} (${source})`;
    // The browser asks for this icon by itself, whatever the page says.
    if (message.type() !== "error" || source === `${origin}/favicon.ico` || expectedErrors?.test(text)) return;
    faults.push(`console: ${text}`);
  });
  try {
    const page = await context.newPage();
    await page.goto(url);
    await use(page);
  } catch (error) {
    if (faults.length > 0) console.error(faults.join("\n"));
    throw error;
  } finally {
    await context.close();
  }
  assert.deepEqual(faults, []);
}

/**
 * Fails if axe-core finds a serious or critical violation in the page as it stands, light or dark.
 * @param {Page} page
 */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  /** @type {string[]} */
  const found = [];
  for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
    await page.emulateMedia({ colorScheme });
    // With preload, axe fetches the style sheets itself, which a file: page may not.
    /** @type {import("axe-core").Result[]} */
    const violations = await page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] }).then((all) => all.violations)");
    for (const { id, impact, nodes } of violations) {
      if (impact !== "serious" && impact !== "critical") continue;
      found.push(...nodes.map((node) => `${colorScheme}: ${id}: ${node.target}: ${node.failureSummary}`));
    }
  }
  assert.deepEqual(found, []);
}
