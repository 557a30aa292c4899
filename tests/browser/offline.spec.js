// The service worker: offline use, installation and updates.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "./support/find-chromium.js";
import { Lab, expect, host, test } from "./support/lab.js";

test.use({ serviceWorkers: "allow" });

async function install(page, url) {
  const lab = new Lab(page, url);
  await lab.open("S3");
  await page.waitForFunction((url) => navigator.serviceWorker.controller?.scriptURL === `${url}service-worker.js`, url);
  return lab;
}

/** Makes the copy in `folder` a new version, as a deployment would: the old files are gone. */
function deploy(folder, version) {
  const old = fs.readdirSync(folder).find((name) => name.startsWith("app-"));
  fs.renameSync(path.join(folder, old), path.join(folder, version));
  for (const file of ["index.html", "service-worker.js"].map((name) => path.join(folder, name))) {
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(old, version));
  }
  return old;
}

const version = (page) => page.evaluate(() => document.documentElement.dataset.assets.split("/").at(-2));

/** Looks for an update, and tells how its installation ended. */
const update = (page) => page.evaluate(async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  return installing ? new Promise((ended) => installing.addEventListener("statechange", () => ended(installing.state))) : "none";
});

test("after one visit it computes new groups with the host gone", async ({ page }) => {
  const site = await host("lab");
  const lab = await install(page, `${site.url}lab/`);
  site.close();
  await lab.open("PSL(2,7)");
  await lab.counts(179, 15);
  await lab.open("<a, b | a^3, b^2, (ab)^2>");
  await lab.counts(6, 4);
  await lab.click("Help");
  await expect(lab.dialog).toContainText("Presentations");
});

test("an update is offered and never forced, and an open page keeps its own worker", async ({ page, context }) => {
  const site = await host("lab");
  const lab = await install(page, `${site.url}lab/`);
  const other = await install(await context.newPage(), lab.url);
  const old = deploy(path.join(site.root, "lab"), "app-next");
  await update(page);
  await expect(page.getByText("A new version is ready.")).toBeVisible();
  expect(await version(page)).toBe(old);
  await Promise.all([page.waitForEvent("load"), lab.click("Reload")]);
  await lab.counts(6, 4);
  expect(await version(page)).toBe("app-next");
  expect(page.workers()[0].url()).toContain("app-next");

  await other.page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await other.click("Retry");
  await other.counts(6, 4);
  expect([await version(other.page), other.page.workers().at(-1).url().includes(old)]).toEqual([old, true]);
  site.close();
});

test("an interrupted update leaves the old version working", async ({ page }) => {
  const site = await host("lab");
  const lab = await install(page, `${site.url}lab/`);
  const old = deploy(path.join(site.root, "lab"), "app-next");
  fs.rmSync(path.join(site.root, "lab/app-next/subgroup-worker_bg.wasm"));
  expect(await update(page)).toBe("redundant");
  site.close();
  await lab.open("A5");
  await lab.counts(59, 9);
  expect(await version(page)).toBe(old);
});

test("two copies under one origin leave each other's caches alone", async ({ page }) => {
  const site = await host("lab", "lab/beta");
  const inner = await install(page, `${site.url}lab/beta/`);
  const outer = await install(page, `${site.url}lab/`);
  deploy(path.join(site.root, "lab"), "app-next");
  await update(page);
  await Promise.all([page.waitForEvent("load"), outer.click("Reload")]);
  expect(await page.evaluate(() => caches.keys())).toHaveLength(2);
  site.close();
  await inner.open("A4");
  await inner.counts(10, 5);
});

test("Chromium finds it installable", async () => {
  const [site, profile] = [await host("lab"), fs.mkdtempSync(path.join(os.tmpdir(), "profile-"))];
  // A private window can install nothing.
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions, serviceWorkers: "allow" });
  const { page } = await install(await context.newPage(), `${site.url}lab/`);
  const tools = await context.newCDPSession(page);
  expect((await tools.send("Page.getAppManifest")).errors).toEqual([]);
  expect((await tools.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);
  await context.close();
  site.close();
  fs.rmSync(profile, { recursive: true, force: true });
});
