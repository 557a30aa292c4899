// The methods, the calculator, and what a lecture needs.
import fs from "node:fs";
import jsQR from "jsqr";
import { expect, test } from "./support/lab.js";

test("joins finds S5 in rounds of 67 and 89, step by step", async ({ lab, page }) => {
  await lab.open("S5", "&numbered=1");
  await lab.menu("Method").click();
  await expect(page.locator(".methods label:has([value=joins]) small")).toContainText("join", { ignoreCase: true });
  await page.locator("[value=joins]").check();
  await page.keyboard.press("Escape");
  await expect(page.locator(".rounds button")).toHaveText(["67", "89"]);
  await lab.click("89");
  await expect(lab.caption).toContainText("Joining");
  await expect(lab.rows.first()).toHaveAttribute("aria-setsize", "68");
  await lab.click("Step back");
  await expect(lab.rows.first()).toHaveAttribute("aria-setsize", "67");
  await page.getByLabel("Step", { exact: true }).fill("157");
  await expect(lab.caption).toContainText("Found 156 subgroups");
});

test("failed attempts can be shown, and a search restricted", async ({ lab }) => {
  await lab.open("A4", "&method=subsets&order=6&failures=1&step=1");
  await expect(lab.caption).toContainText("not");
  await lab.click("Skip to the end");
  await expect(lab.caption).toContainText("Found 0 subgroups in 462 attempts");
});

test("a hopeless method says so first, and offers a better one", async ({ lab, page }) => {
  await lab.open("S5", "&method=subsets");
  await expect(lab.alert).toContainText("10");
  await lab.alert.getByRole("button").click();
  await expect(page.locator(".rounds button")).toHaveCount(2);
});

test("the methods are compared by running them", async ({ lab }) => {
  await lab.open("A4");
  await lab.menu("Method").click();
  await lab.click("Compare the methods");
  await expect(lab.dialog.getByRole("row").nth(3)).toContainText("4,095");
  await expect(lab.dialog.locator("progress")).toHaveCount(6);
});

test("the numbered listing stars the normal subgroups", async ({ lab, page }) => {
  await lab.open(fs.readFileSync("tests/cases/tables/s3-letters.txt", "utf8"), "&method=adjoin&numbered=1");
  await expect(page.locator(".entry .margin")).toHaveText(["* 0", "1", "2", "3", "* 4", "* 5"]);
  await expect(page.locator(".entry .generators")).toHaveText(["", "⟨D⟩", "⟨E⟩", "⟨F⟩", "⟨B⟩", "⟨B, D⟩"]);
});

test("the calculator answers, and its subgroups can be selected", async ({ lab }) => {
  await lab.open("S5", "&panel=calculator");
  const [line, value] = [lab.details.getByLabel("Expression"), lab.details.locator(".formula")];
  await line.fill("23451 ∘ 52314");
  await expect(value).toHaveText("13425");
  await line.fill("(1 2");
  await expect(lab.alert).toBeVisible();
  await line.fill("<(1 2), (1 2 3)>");
  await value.getByRole("button").click();
  await expect(lab.marked("selected")).toContainText("S3");
});

test("a set is clicked together in the table", async ({ lab }) => {
  await lab.open("Z6");
  for (const key of ["ArrowDown", "Enter", "ArrowDown", "ArrowDown", "Enter"]) await lab.table.press(key);
  await expect(lab.page.locator(".picked")).toContainText("{0, 2}");
  await lab.click("A subgroup?");
  await expect(lab.details.locator(".formula")).toHaveText("no");
});

test("a quotient opens as a group, with a way back", async ({ lab, page }) => {
  await lab.open("<234561, 321654>", "&h=561234");
  await lab.click("Open G/H");
  await lab.counts(5, 5);
  await page.reload();
  await page.getByRole("button", { name: /Back to/ }).click();
  await lab.counts(16, 10);
});

test("the group's panel shows the divisors that have no subgroup", async ({ lab }) => {
  await lab.open("A4", "&panel=group");
  await expect(lab.details.locator("tr.none th")).toHaveText(["6"]);
  await expect(lab.details).toContainText("15 edges");
  await expect(lab.details).toContainText("1 + 3 + 4 + 4");
});

test("a presentation steps by arrow keys and by a clicker", async ({ lab, page }) => {
  await lab.open("Q8");
  await lab.click("Present");
  await expect(lab.box).toBeHidden();
  for (const [key, nodes] of [["ArrowRight", 1], ["PageDown", 2], ["ArrowRight", 3], ["PageUp", 2], ["End", 6]]) {
    await page.keyboard.press(key);
    await expect(lab.nodes).toHaveCount(nodes);
  }
  await page.keyboard.press("Escape");
  await expect(lab.box).toBeVisible();
});

test("the shared link and its QR code restore the view, the selection and the step", async ({ lab, page }) => {
  await lab.open("S4", "&view=classes&step=5");
  await lab.rows.nth(1).click();
  await expect(lab.details).toContainText("order 2");
  await lab.click("Share");
  const link = await lab.dialog.getByLabel("Link", { exact: true }).inputValue();
  const pixels = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
    const context = new OffscreenCanvas(250, 250).getContext("2d");
    context.drawImage(image, 0, 0, 250, 250);
    return [...context.getImageData(0, 0, 250, 250).data];
  }, [...(await lab.dialog.locator(".qr").screenshot())]);
  expect(jsQR(Uint8ClampedArray.from(pixels), 250, 250).data).toBe(link);
  await lab.visit(link.split("#")[1]);
  await expect(lab.nodes).toHaveCount(5);
  await expect(page.locator(".diagram .tags")).toHaveText("H");
});

test("two groups stand side by side, with a verdict", async ({ lab, page }) => {
  await lab.open("C8 x C2");
  await lab.click("Compare");
  await lab.dialog.getByLabel("Search", { exact: true }).fill("SmallGroup(16,6)");
  await lab.click("Open as typed");
  await expect(page.locator(".verdict")).toContainText("Not isomorphic");
  await expect(lab.nodes).toHaveCount(22);
  await lab.open("S4", "&vs=cube%20rotations");
  await expect(page.locator(".verdict")).toContainText("One isomorphism sends");
});

test("each export downloads, and the table's CSV opens again", async ({ lab }) => {
  await lab.open("D4", "&view=classes");
  await expect(lab.nodes).toHaveCount(8);
  await lab.click("Export");
  const starts = [
    ["Lattice", "SVG", "<svg"], ["Lattice", "PNG", "PNG"], ["Lattice", "TikZ", "tikzpicture"], ["Lattice", "DOT", "graph"],
    ["Table", "PNG", "PNG"], ["Table", "LaTeX", "documentclass"], ["Subgroups", "Text", "10 subgroups"],
    ["Subgroups", "CSV", "generators"], ["Subgroups", "JSON", '"id": [8, 3]'], ["Group", "GAP", "G :="], ["Group", "Sage", "G ="],
  ];
  for (const [what, format, content] of starts) expect(String(await lab.export(what, format))).toContain(content);
  const table = await lab.export("Table", "CSV");
  await lab.open("S3");
  await lab.upload("table.csv", table);
  await lab.counts(10, 8);
});

test("the printed page is one sheet with the two pictures and no controls", async ({ lab, page }) => {
  await lab.open("S4");
  await expect(lab.nodes).toHaveCount(30);
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  await expect(lab.table).toBeVisible();
  await expect(lab.box).toBeHidden();
});
