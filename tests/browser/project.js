// A project in a temporary folder, and the program that builds or serves it.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
const SYLVAN = process.env.SYLVAN ?? resolve(REPOSITORY, process.env.CARGO_TARGET_DIR ?? "target", "debug/sylvan");
const ENVIRONMENT = { ...process.env, NO_COLOR: "1", SOURCE_DATE_EPOCH: "1700000000" };

export class Project {
  /** @type {(() => Promise<unknown>)[]} */
  #stops = [];

  /**
   * The folder and its servers go when the test ends.
   * @param {import("node:test").TestContext} test
   * @param {Record<string, string>} files The text of each file, by its path.
   */
  constructor(test, files = {}) {
    this.folder = mkdtempSync(join(tmpdir(), "sylvan-"));
    test.after(async () => {
      await Promise.all(this.#stops.map((stop) => stop()));
      rmSync(this.folder, { recursive: true });
    });
    for (const [path, text] of Object.entries(files)) this.write(path, text);
  }

  /**
   * Copies a folder of this repository, such as `example`, into the project.
   * @param {string} folder
   */
  copy(folder) {
    const source = join(REPOSITORY, folder);
    cpSync(source, this.folder, { recursive: true, filter: (path) => path !== join(source, "build") });
    return this;
  }

  /** @param {string} path */
  path(path) {
    return join(this.folder, path);
  }

  /**
   * @param {string} path
   * @param {string} text
   */
  write(path, text) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), text);
    return this;
  }

  /** @param {string} path */
  remove(path) {
    rmSync(this.path(path), { recursive: true });
    return this;
  }

  /**
   * Runs the program in the folder. It must succeed.
   * @param {string[]} args
   */
  run(...args) {
    return promisify(execFile)(SYLVAN, args, { cwd: this.folder, env: ENVIRONMENT });
  }

  /**
   * Builds the site, and gives its `file:` URL, which ends in a slash.
   * @param {string[]} args
   */
  async build(...args) {
    await this.run("build", "--out", "build/site", ...args);
    return `${pathToFileURL(this.path("build/site"))}/`;
  }

  /**
   * Serves the site on a free port, and gives the URL that the program prints.
   * @param {string[]} args
   * @returns {Promise<string>}
   */
  serve(...args) {
    const server = spawn(SYLVAN, ["serve", "--port", "0", ...args], {
      cwd: this.folder,
      env: ENVIRONMENT,
      stdio: ["ignore", "ignore", "pipe"],
    });
    const closed = once(server, "close");
    this.#stops.push(() => {
      server.kill();
      return closed;
    });
    return new Promise((resolve, reject) => {
      let said = "";
      createInterface(server.stderr).on("line", (line) => {
        said += `${line}\n`;
        const url = line.match(/^Serving .*?(http:\S+)/)?.[1];
        if (url) resolve(url);
      });
      closed.then(() => reject(new Error(`the server stopped:\n${said}`)), reject);
    });
  }
}
