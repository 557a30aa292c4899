// The fixture that every browser test uses: the built site under a sub-path, and ways to drive it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { DIST, serve } from "../../../scripts/serve.js";

export { expect };

/** A host with a copy of the site in each of `folders`. */
export async function host(...folders) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "subgroup-lab-"));
  for (const folder of folders) fs.cpSync(DIST, path.join(root, folder), { recursive: true });
  const server = await serve(root);
  const close = () => {
    server.close();
    fs.rmSync(root, { recursive: true, force: true });
  };
  return { root, url: server.url, close };
}

export class Lab {
  constructor(page, url) {
    Object.assign(this, { page, url });
    this.main = page.locator("main");
    this.box = page.getByRole("textbox", { name: "Group", exact: true });
    this.rows = page.locator(".entry");
    this.list = page.getByRole("tree");
    this.picked = page.getByRole("treeitem", { selected: true });
    this.finder = page.getByRole("searchbox", { name: "Find subgroups" });
    this.found = page.locator(".list > .found");
    this.nodes = page.locator(".diagram g.node");
    this.caption = page.locator(".player .caption");
    this.details = page.getByRole("region", { name: "Details" });
    this.lattice = page.getByRole("application", { name: /^Lattice/ });
    this.table = page.getByRole("application", { name: /^Cayley/ });
    this.dialog = page.getByRole("dialog");
    this.alert = page.getByRole("alert");
  }

  /** Opens a group with more keys after it, and waits for a state. */
  async open(group, keys = "", state = "done") {
    await this.visit(`g=${encodeURIComponent(group)}${keys}`, state);
  }

  async visit(fragment, state = "done") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.url}#${fragment}`);
    await this.is(state);
  }

  async type(text) {
    await this.box.fill(text);
    await this.box.press("Enter");
  }

  async find(text) {
    await this.finder.fill(text);
    await this.finder.press("Enter");
  }

  is(state) {
    return expect(this.main).toHaveAttribute("data-state", state);
  }

  async counts(subgroups, classes) {
    await expect(this.main).toHaveAttribute("data-subgroups", String(subgroups));
    await expect(this.main).toHaveAttribute("data-classes", String(classes));
    await this.is("done");
  }

  click(name, within = this.page) {
    return within.getByRole("button", { name, exact: true }).filter({ visible: true }).first().click();
  }

  menu(name) {
    return this.page.getByTitle(name, { exact: true });
  }

  /** Chooses one of the lattice's views that have no button in the toolbar. */
  async view(name) {
    await this.menu("Other views").click();
    await this.page.locator(".views .choice", { hasText: new RegExp(`^${name}`) }).click();
  }

  /** Chooses an option in one of the menus. */
  async choose(menu, label, option) {
    await this.menu(menu).click();
    const control = this.page.getByLabel(label, { exact: true });
    await (option ? control.selectOption(option) : control.click());
    await this.page.keyboard.press("Escape");
  }

  async centre(locator) {
    await expect(locator).toBeVisible();
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  marked(mark) {
    return this.page.locator(`.diagram g.node.${mark}`);
  }

  upload(name, content) {
    return this.page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** The content of the file that a click brings. */
  async download(click) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), click()]);
    return fs.readFileSync(await download.path());
  }

  /** The export dialog must be open. */
  export(what, format) {
    return this.download(() => this.click(format, this.dialog.getByRole("group", { name: what, exact: true })));
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await host("course/week 3");
      await use(`${site.url}course/week%203/index.html`);
      site.close();
    },
    { scope: "worker" },
  ],
  // Every test also checks that the page throws nothing, keeps its policy and contacts no other host.
  lab: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy|panicked/.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => /^http/.test(request.url()) && !request.url().startsWith("http://127.0.0.1:") && faults.push(request.url()));
    await use(Object.assign(new Lab(page, site), { faults }));
    expect(faults).toEqual([]);
  },
});

/** The lines of a file in tests/cases. */
export function cases(name) {
  return fs.readFileSync(new URL(`../../cases/${name}`, import.meta.url), "utf8").trim().split("\n").map((line) => JSON.parse(line));
}

/** A search that runs for many seconds on any machine. */
export const LONG_SEARCH = "S4^4";
