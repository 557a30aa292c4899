// What can go wrong in front of a class.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { DIST } from "../../scripts/serve.js";
import { launchOptions } from "./support/find-chromium.js";
import { LONG_SEARCH, expect, test } from "./support/lab.js";

for (const [how, kill] of [["throws", () => setTimeout(() => { throw new Error("killed"); })], ["ends silently", () => setTimeout(() => self.close())]]) {
  test(`a worker that ${how} gives a message and a retry`, async ({ lab, page }) => {
    await lab.open("S4");
    await page.workers()[0].evaluate(kill);
    await lab.is("error");
    await lab.click("Retry");
    await lab.counts(30, 11);
    lab.faults.length = 0;
  });
}

/** Makes each new worker start with this much memory taken. */
const growWorkers = (page, megabytes) => page.route("**/start-worker.js", async (route) => {
  const grow = `.then(({ memory }) => memory.grow(${megabytes * 16} - memory.buffer.byteLength / 65536))`;
  const script = (await (await route.fetch()).text()).replace(".catch(reportError)", grow);
  await route.fulfill({ body: script, contentType: "text/javascript" });
});

test("a worker that runs out of memory gives a message, and the next group opens", async ({ lab, page }) => {
  await lab.open("S4");
  await expect(lab.nodes).toHaveCount(30);
  // Leaves it 6 MB of the address space.
  await growWorkers(page, 4090);
  await lab.open("C2^8", "", "error");
  await expect(lab.alert).toContainText("memory");
  await lab.type("A4");
  await lab.counts(10, 5);
  lab.faults.length = 0;
});

for (const file of ["start-worker.js", "subgroup-worker_bg.wasm", "subgroup-page_bg.wasm"]) {
  test(`${file} failing to load gives a message and a retry`, async ({ lab, context }) => {
    await context.route(`**/${file}`, (route) => route.abort());
    await lab.open("S4", "", "error");
    await expect(lab.alert).toContainText("could not be loaded");
    await context.unrouteAll();
    await lab.click("Retry");
    await lab.counts(30, 11);
    lab.faults.length = 0;
  });
}

test("a panic in the worker is reported as a bug, with its details", async ({ lab, page }) => {
  await lab.open("S4");
  // `Response::Panicked`, as the worker's panic hook encodes it.
  const message = [...Buffer.from("panicked at src/search.rs:1:1")];
  await page.workers()[0].evaluate((bytes) => postMessage(Uint8Array.from(bytes)), [6, message.length, ...message, 0]);
  await expect(lab.alert).toContainText("This is a bug");
  await expect(lab.alert).not.toContainText("memory");
  await expect(lab.alert.locator("pre")).toContainText(/search\.rs:1:1\s.*#g=S4/);
  await lab.click("Retry");
  await lab.counts(30, 11);
});

test("a panic in the page is reported as a bug, with its details", async ({ lab, page }) => {
  await page.addInitScript(() => (window.ResizeObserver = undefined));
  await lab.open("S4", "", "error");
  await expect(lab.alert).toContainText("This is a bug");
  await expect(page.locator("pre")).toContainText(/panicked at web.page.src.*ResizeObserver/s);
  await expect(page.getByRole("button", { name: "Copy the details" })).toBeVisible();
  lab.faults.length = 0;
});

test("the builder's folders are not in the download", () => {
  const files = fs.readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith(".wasm"));
  expect(files).toHaveLength(2);
  for (const file of files) {
    const content = fs.readFileSync(path.join(DIST, file));
    expect([process.cwd(), os.homedir(), "registry/src"].filter((folder) => content.includes(`${folder}/`))).toEqual([]);
  }
});

test("twenty quick changes of group show no stale result, and leave no workers behind", async ({ lab, page }) => {
  await lab.open("S3");
  const groups = Array.from({ length: 19 }, (_, i) => ["S10", "S4", LONG_SEARCH, "<a,b | a^2, b^2>", "A5"][i % 5]);
  const finished = await page.evaluateHandle(async (groups) => {
    const [main, seen] = [document.querySelector("main"), new Set()];
    new MutationObserver(() => main.dataset.state === "done" && seen.add(`${document.querySelector("textarea").value} ${main.dataset.subgroups}`))
      .observe(main, { attributes: true });
    for (const group of [...groups, "Q8"]) {
      location.hash = `g=${encodeURIComponent(group)}`;
      await new Promise((later) => setTimeout(later, 100));
    }
    return seen;
  }, groups);
  await lab.counts(6, 6);
  const seen = await finished.evaluate((results) => [...results]);
  expect(seen).toContain("Q8 6");
  expect(seen.filter((result) => !["S4 30", "A5 59", "Q8 6"].includes(result))).toEqual([]);
  await expect(lab.nodes).toHaveCount(6);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test("leaving a large group ends the worker that held its memory", async ({ lab, page }) => {
  await growWorkers(page, 100);
  await lab.open("S7");
  await lab.counts(11_300, 96);
  const ended = page.workers()[0].waitForEvent("close");
  await lab.type("S3");
  await lab.counts(6, 4);
  await ended;
});

// Playwright keeps every tab in front, so this one uses Puppeteer.
test("a search finishes in a background tab", async ({ site }) => {
  const throttled = ["--disable-background-timer-throttling", "--disable-backgrounding-occluded-windows", "--disable-renderer-backgrounding"];
  const args = [...launchOptions.args, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const browser = await puppeteer.launch({ ...launchOptions, args, ignoreDefaultArgs: throttled });
  try {
    const page = await browser.newPage();
    const state = () => page.evaluate(() => `${document.visibilityState} ${document.querySelector("main")?.dataset.subgroups}`);
    await page.goto(`${site}#g=S3`);
    await (await browser.newPage()).bringToFront();
    await expect.poll(state).toBe("hidden 6");
    await page.evaluate(() => (location.hash = "g=S10"));
    await expect.poll(state).toBe("hidden 29594446");
  } finally {
    await browser.close();
  }
});

test("a damaged link gets a clear message, and its text stays editable", async ({ lab, page }) => {
  for (const [fragment, text, message] of [["g=%281%202%2", "(1 2%2", "cut short"], ["g=S5&v=2", "S5", "later version"], ["g=S4).", "S4).", ")"]]) {
    await lab.visit(fragment, "error");
    await expect(lab.alert).toContainText(message);
    await expect(lab.box).toHaveValue(text);
  }
  await lab.type("S5");
  await lab.counts(156, 19);
  await lab.visit("g=S4&amp;view=normal&amp;layers=ord");
  await expect(lab.nodes).toHaveCount(4);
  await expect(page.locator(".note")).toContainText("layers=ord");
  await lab.open("S4", "&h=(1%209)");
  await expect(lab.alert).toContainText("cannot be read");
  await lab.upload("z3.txt", "a b c\nb c a\nc a b");
  await lab.counts(2, 2);
  await lab.visit(page.url().split("#")[1].slice(0, -3), "error");
  await expect(lab.alert).toContainText("cut short");
});

const STORAGE = {
  blocked: () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }),
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }),
  corrupt: () => localStorage.setItem("subgroup-lab", "\u0000{]%"),
};
for (const [kind, spoil] of Object.entries(STORAGE)) {
  test(`the app opens when storage is ${kind}`, async ({ lab, page }) => {
    await page.addInitScript(spoil);
    await page.goto(lab.url);
    await lab.counts(30, 11);
    await lab.click("Share");
    await lab.click("Save");
    await expect(lab.dialog.getByRole("status")).toContainText(kind === "corrupt" ? "Saved" : "full or blocked");
  });
}

test("labels that look like HTML, LaTeX or formulas stay text", async ({ lab, page }) => {
  const labels = ["e", "<img src=x onerror=alert(1)>", "\\input{x}$%", "=HYPERLINK(1)"];
  const rows = labels.map((label, i) => [label, ...labels.map((_, j) => labels[i ^ j])].join("\t"));
  await lab.open([["*", ...labels].join("\t"), ...rows].join("\n"), "&labels=elements");
  await expect(lab.rows.nth(1)).toContainText("<img src=x");
  await expect(lab.nodes).toHaveCount(5);
  await expect(page.locator("img")).toHaveCount(0);
  await lab.click("Export");
  const file = async (what, format) => String(await lab.export(what, format));
  expect(await file("Lattice", "SVG")).not.toContain("<img");
  expect(await file("Lattice", "DOT")).toContain('label="{e, <img src=x onerror=alert(1)>}"');
  for (const tex of [await file("Lattice", "TikZ"), await file("Table", "LaTeX")]) expect(tex).not.toContain("\\input{");
  for (const csv of [await file("Table", "CSV"), await file("Subgroups", "CSV")]) expect(csv).not.toMatch(/(^|,)"?=HYPER/m);
  expect(JSON.parse(await file("Subgroups", "JSON")).classes.flatMap((c) => c.generators)).toContain(labels[1]);
  for (const code of [await file("Group", "GAP"), await file("Group", "Sage")]) expect(code).not.toContain("alert");
});

test("the policy is strict enough to stop an injected script", async ({ lab, page }) => {
  await lab.open("S3");
  await page.evaluate(() => document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" })));
  await expect.poll(() => lab.faults.splice(0).join()).toContain("script-src");
  expect(await page.title()).not.toBe("ran");
});

test("a browser without SIMD gets an explanation", async ({ lab, page }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await lab.open("S4", "", "error");
  await expect(lab.alert).toContainText(/too old.*Safari 16\.4/);
});

test("a page opened from a file gets an explanation", async ({ page }) => {
  await page.goto(pathToFileURL(`${DIST}/index.html`).href);
  await expect(page.getByRole("alert")).toContainText("needs a web server");
});
