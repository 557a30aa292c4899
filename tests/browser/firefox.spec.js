// Playwright drives only its own build of Firefox, so this uses Puppeteer with the installed one.
import puppeteer from "puppeteer-core";
import { onPath } from "./support/find-chromium.js";
import { expect, test } from "./support/lab.js";

test("Firefox finds, draws and selects subgroups", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX ?? onPath(["firefox-esr", "firefox"]) });
  try {
    const page = await browser.newPage();
    const count = (selector) => page.$$eval(selector, (found) => found.length);
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`${site}#g=S4&h=~`);
    await expect.poll(() => count(".diagram g.node")).toBe(30);
    await page.locator("#row-1").click();
    await expect.poll(() => count(".diagram g.conjugate")).toBe(5);
    await page.evaluate(() => (location.hash = "g=S8"));
    await expect.poll(() => count('main[data-state="done"][data-subgroups="151221"]')).toBe(1);
  } finally {
    await browser.close();
  }
});
