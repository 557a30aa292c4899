// The first release is in use, and its host is updated to this build.
import fs from "node:fs";
import path from "node:path";
import { DIST } from "../../scripts/serve.js";
import { Lab, expect, host, test } from "./support/lab.js";

const RELEASE = "target/releases/93d754b/dist";

test.use({ serviceWorkers: "allow" });

const version = (page) => page.evaluate(() => document.documentElement.dataset.assets.split("/").at(-2));

test("nothing is lost in an upgrade, and the new version then works offline", async ({ page, context }) => {
  const site = await host();
  const folder = path.join(site.root, "lab");
  fs.cpSync(RELEASE, folder, { recursive: true });
  const lab = new Lab(page, `${site.url}lab/`);
  await lab.open("Q8", "&h=i");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await lab.click("Share");
  await lab.dialog.getByLabel("Name").fill("Monday");
  await lab.click("Save");
  await lab.open("S4", "&h=(1 2 3)&view=classes");
  await lab.click("Settings");
  await lab.dialog.getByLabel("Theme", { exact: true }).selectOption("Dark");
  await page.keyboard.press("Escape");
  const openTab = new Lab(await context.newPage(), lab.url);
  await openTab.open("D4");
  const old = await version(page);

  fs.rmSync(folder, { recursive: true });
  fs.cpSync(DIST, folder, { recursive: true });
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent("load"), lab.click("Reload")]);
  await lab.counts(30, 11);
  expect(await version(page)).not.toBe(old);
  await expect(lab.marked("selected")).toContainText("C3");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  site.close();
  await openTab.type("<a, b | a^5, b^2, (ab)^3>");
  await openTab.counts(59, 9);
  expect(await version(openTab.page)).toBe(old);

  await lab.open("SmallGroup(120,5)", "&picture=cayley");
  await lab.counts(76, 12);
  await lab.click("Browse");
  await lab.click("Monday");
  await expect(lab.marked("selected")).toContainText("C4");
});
