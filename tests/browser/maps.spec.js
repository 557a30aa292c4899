// A homomorphism in Compare.
import axe from "axe-core";
import { expect, test } from "./support/lab.js";

const ONTO_S3 = `&vs=S3&map=${encodeURIComponent("(1 2 3 4) -> (1 3), (1 2) -> (1 2)")}`;
const INTO_S4 = `&vs=S4&map=${encodeURIComponent("r -> (1 2), s -> (3 4)")}`;

const parts = (page) => ({
  box: page.getByRole("textbox", { name: "Images of generators" }),
  list: page.getByRole("region", { name: "All homomorphisms" }),
  picture: page.getByRole("application", { name: /^Lattices of a homomorphism/ }),
  theorem: page.locator(".verdict"),
  trace: page.locator(".map-footer"),
});

test("a map is typed, and one that is no homomorphism gets a witness", async ({ lab, page }) => {
  const { box, theorem } = parts(page);
  await lab.open("D4", "&vs=Z4");
  await lab.click("Homomorphisms");
  await box.fill("r -> 1, s -> 0");
  await box.press("Enter");
  await expect(lab.alert).toContainText("not a homomorphism");
  await expect(box).toHaveValue("r -> 1, s -> 0");
  await box.fill("r -> 2, s -> 0");
  await box.press("Enter");
  await expect(theorem).toContainText("8/4 = 2");
  await expect(box).toBeFocused();
  await page.reload();
  await expect(lab.marked("highlighted")).toHaveCount(4);
  await expect(lab.alert).toHaveCount(0);
});

test("a map is picked from the list of all, a page at a time", async ({ lab, page }) => {
  const { box, list, theorem } = parts(page);
  await lab.open("D4", "&vs=S4&pane=list");
  await expect(list).toContainText("76 homomorphisms");
  await list.getByRole("listitem").first().click();
  await expect(theorem).toContainText("One-to-one");
  await expect(list.getByRole("button", { pressed: true })).toHaveCount(1);
  await lab.click("Next page");
  await list.getByRole("list", { name: "Trivial" }).getByRole("button").click();
  await expect(theorem).toContainText("8/8 = 1");
  await expect(box).toHaveValue(/^r ↦ /);
});

test("a selection on either side shows its image or preimage, and the link holds it", async ({ lab, page }) => {
  const { trace } = parts(page);
  await lab.open("S4", ONTO_S3);
  await expect(lab.marked("highlighted")).toHaveCount(12);
  await page.mouse.click(...(await lab.centre(lab.nodes.filter({ hasText: "A4" }))));
  await expect(lab.marked("related")).toHaveText("C3");
  await expect(trace).toContainText("H contains ker φ");
  await page.mouse.click(...(await lab.centre(lab.marked("highlighted").filter({ hasText: "(2 3)" }))));
  await expect(lab.marked("related")).toHaveText(/^D4/);
  await expect(page).toHaveURL(/vsh=/);
  await page.reload();
  await expect(page.locator(".diagram .tags text")).toHaveText(["K", "φ−1(K)"]);
  await lab.click("Clear the selection");
  await expect(trace).toContainText("The 6 subgroups");
});

test("the keyboard reaches both lattices, and a screen reader is told the pairs", async ({ lab, page }) => {
  const { picture, theorem, trace } = parts(page);
  await lab.open("D4", INTO_S4);
  await expect(page.getByRole("listitem").filter({ hasText: "goes to" })).toHaveCount(5);
  await theorem.getByRole("button", { name: /^ker/ }).press("Enter");
  await expect(lab.marked("selected")).toContainText("ker");
  await picture.press("ArrowUp");
  await expect(lab.marked("related")).toHaveText(/^C2/);
  await expect(picture).toBeFocused();
  await theorem.getByRole("button", { name: /^i ?m/ }).press("Enter");
  await expect(lab.marked("selected")).toContainText("im");
  await picture.press("ArrowUp");
  await expect(trace).toContainText("K does not lie in im φ");
});

test("the tables are coloured by fibre", async ({ lab, page }) => {
  await lab.open("Z12", "&vs=Z18&map=1-%3E3");
  await lab.click("Tables");
  await expect(page.getByRole("list", { name: "Fibres" }).getByRole("listitem").nth(1)).toHaveText("{1, 7} ↦ 3");
  const fill = (table, label) =>
    page.getByRole("region", { name: table }).locator("g.node.plain").filter({ hasText: new RegExp(`^${label}$`) }).first().getAttribute("fill");
  expect(await fill("Fibres", 7)).toBe(await fill("Image", 3));
  expect(await fill("Fibres", 2)).not.toBe(await fill("Image", 3));
});

test("the quotient map is one click, and Back undoes it", async ({ lab, page }) => {
  await lab.open("D4", "&h=r%5E2");
  await lab.details.getByRole("button", { name: /^Map / }).click();
  await expect(parts(page).theorem).toContainText("Onto, 2 to 1");
  await expect(lab.marked("highlighted")).toHaveCount(10);
  await page.goBack();
  await expect(lab.marked("selected")).toHaveText(/^C2/);
});

test("the isomorphism behind a verdict is one click", async ({ lab, page }) => {
  await lab.open("Z6", "&vs=Z2xZ3");
  await lab.click("Show the isomorphism.");
  await expect(parts(page).theorem).toContainText("An isomorphism");
  await expect(lab.nodes).toHaveCount(8);
});

test("a presentation climbs through the correspondence", async ({ lab, page }) => {
  await lab.open("Z12", "&vs=Z4&map=1-%3E1");
  await lab.click("Present");
  await expect(parts(page).box).toBeHidden();
  await expect(lab.nodes).toHaveCount(9);
  for (const [key, image] of [["PageDown", "1"], ["ArrowRight", "C2"], ["PageUp", "1"]]) {
    await page.keyboard.press(key);
    await expect(lab.marked("related")).toHaveText(image);
  }
  await page.keyboard.press("Escape");
  await expect(parts(page).box).toBeVisible();
});

test("the figure and the tables are exported, with the map in words", async ({ lab }) => {
  const words = (svg) => String(svg).replace(/<[^>]*>/g, "");
  await lab.open("S4", ONTO_S3);
  await expect(lab.nodes).toHaveCount(36);
  await lab.click("Export");
  expect(words(await lab.export("Map", "SVG"))).toContain("24/4 = 6");
  expect(String(await lab.export("Map", "TikZ"))).toContain("\\varphi");
  await lab.click("Close");
  await lab.click("Tables");
  await lab.click("Export");
  expect(words(await lab.export("Fibres", "SVG"))).toContain("↦ (1 2 3)");
});

test("a second group that is refused is reported once, and can be left", async ({ lab, page }) => {
  await lab.open("D4", "&vs=D4x&map=r-%3Ee");
  await expect(lab.alert).toHaveCount(1);
  await lab.click("End the comparison");
  await expect(page).not.toHaveURL(/map=/);
});

for (const viewport of [{ width: 1280, height: 720 }, { width: 390, height: 844 }]) {
  test(`each picture of a map fits ${viewport.width} pixels and is accessible`, async ({ lab, page }) => {
    await page.setViewportSize(viewport);
    await lab.open("D4", `${INTO_S4}&h=s`);
    for (const picture of ["Lattices", "All maps", "Tables"]) {
      await lab.click(picture);
      await expect(page.locator(".diagram").first()).toBeVisible();
      await expect(parts(page).theorem).toBeInViewport({ ratio: 1 });
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      expect(serious.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    }
  });
}
