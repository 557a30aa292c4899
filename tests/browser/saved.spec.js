// What users keep: saved work, and the links of earlier releases.
import fs from "node:fs";
import { expect, test } from "./support/lab.js";

const frozen = (name) => fs.readFileSync(`tests/frozen/${name}`, "utf8");

test("named and recent groups and the settings outlast the page, and move to another device", async ({ lab, page }) => {
  await lab.open("Q8", "&h=i");
  await lab.click("Share");
  await lab.dialog.getByLabel("Name").fill("Monday");
  await lab.click("Save");
  await lab.open("S3");
  await lab.click("Settings");
  await lab.dialog.getByLabel("Theme", { exact: true }).selectOption("Dark");
  const file = await lab.download(() => lab.click("Export saved work"));

  await page.evaluate(() => localStorage.clear());
  await lab.open("A4");
  await lab.click("Settings");
  await lab.dialog.locator("input[type=file]").setInputFiles({ name: "work.txt", mimeType: "text/plain", buffer: file });
  await expect(lab.dialog.getByRole("status")).toContainText("1 named group");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await lab.click("Browse");
  await expect(lab.dialog.locator(".chip", { hasText: "S3" })).toBeVisible();
  await lab.click("Forget Monday");
  await lab.click("Undo");
  await lab.click("Monday");
  await expect(lab.marked("selected")).toContainText("C4");
});

test("saving asks the browser to persist, and says when it may not", async ({ lab, page }) => {
  await lab.open("Q8");
  await page.evaluate(() => {
    navigator.storage.persist = async () => {
      window.wasAsked = true;
      return false;
    };
  });
  await lab.click("Share");
  await lab.click("Save");
  await expect(lab.dialog.getByRole("status")).toContainText(/may clear its storage.*export a copy/);
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
});

test("an address that the browser refused is written later", async ({ lab, page }) => {
  await lab.open("Q8");
  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("Too many", "SecurityError");
    };
  });
  await lab.click("Cycles");
  await expect(page.locator("[data-picture=cycles]")).toBeVisible();
  await expect(page).not.toHaveURL(/picture/);
  await page.evaluate(() => delete history.replaceState);
  await expect(page).toHaveURL(/picture=cycles/);
});

test("frozen stored data opens whole", async ({ lab, page }) => {
  await page.addInitScript((text) => localStorage.setItem("subgroup-lab", text), frozen("saved-work-1.txt"));
  await page.goto(lab.url);
  await expect(page.locator(".reading")).toContainText("left to right");
  await lab.click("Browse");
  await lab.click("Week 3: <cosets> & more");
  await expect(page.locator(".table .footer")).toContainText("of order 2");
});

test("what a later version stored is left untouched", async ({ lab, page }) => {
  await lab.open("S3");
  await page.evaluate(() => localStorage.setItem("subgroup-lab", "subgroup-lab saved work 2\nnew"));
  await lab.open("S4");
  expect(await page.evaluate(() => localStorage.getItem("subgroup-lab"))).toBe("subgroup-lab saved work 2\nnew");
});

test("frozen links open whole", async ({ lab, page }) => {
  for (const { link, subgroups, classes, shows } of frozen("links.jsonl").trim().split("\n").map((line) => JSON.parse(line))) {
    await test.step(link, async () => {
      await lab.visit(link);
      await lab.counts(subgroups, classes);
      for (const text of shows) await expect(lab.main).toContainText(text);
      await expect(lab.alert.or(page.locator(".note"))).toHaveCount(0);
    });
  }
});
