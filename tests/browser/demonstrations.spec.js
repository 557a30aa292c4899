// Each link of docs/classroom.md shows what the page says that it does.
import fs from "node:fs";
import { expect, test } from "./support/lab.js";

const picture = (page, kind) => page.locator(`[data-picture=${kind}]`);
const tops = (nodes) => nodes.evaluateAll((all) => all.map((node) => Math.round(node.getBoundingClientRect().top)).sort());

/** By the heading of each demonstration. */
const CHECKS = {
  "Lagrange's theorem has no converse": async (lab) => {
    await expect(lab.caption).toContainText("is not closed");
    expect((await lab.table.boundingBox()).height).toBeGreaterThan(350);
    await lab.click("Skip to the end");
    await expect(lab.caption).toContainText("462 attempts");
    await lab.click("Details");
    await expect(lab.details.locator("tr.none th")).toHaveText(["6"]);
  },
  "Why a quotient needs a normal subgroup": async (lab, page) => {
    await page.getByRole("button", { name: /^Collapse/ }).click();
    await expect(page.locator(".table .footer")).toContainText("of order 6");
  },
  "The first isomorphism theorem": async (lab, page) => {
    await expect(page.locator(".verdict")).toContainText("24/4 = 6");
    await lab.click("Interval");
    await expect(lab.nodes).toHaveCount(12);
    const box = page.getByRole("textbox", { name: "Images of generators" });
    await box.fill("(1 2 3 4) ↦ (1 2 3), (1 2) ↦ (1 2)");
    await box.press("Enter");
    await expect(lab.alert).toContainText("not a homomorphism");
  },
  "All subgroups are joins of cyclic ones": async (lab, page) => {
    await expect(page.locator(".rounds button")).toHaveText(["67", "89"]);
  },
  "Sylow's theorems at a glance": async (lab) => {
    await expect(lab.marked("highlighted").locator(".count")).toHaveText(["10", "5", "6"]);
    const colour = (mark) => lab.marked(mark).first().evaluate((node) => getComputedStyle(node).stroke);
    const sylow = await colour("highlighted");
    await lab.click("Step back");
    expect([await colour("tried"), await colour("found")]).not.toContain(sylow);
  },
  "The lattice does not determine the group": async (lab, page) => {
    await expect(page.locator(".verdict")).toContainText(/Not isomorphic.*same shape/);
    const [first, second] = [0, 1].map((side) => picture(page, "lattice").nth(side).locator("g.node > .outline"));
    await expect(second).toHaveCount(11);
    expect(await tops(second)).toEqual(await tops(first));
    await expect(page.locator("g.node[data-style=subgroup]")).toHaveCount(2);
  },
  "Orbit and stabiliser": async (lab) => {
    await expect(lab.details.locator(".formula")).toHaveText("{1, 2, 3, 4, 5, 6, 7, 8}");
    await lab.details.locator(".answer").getByRole("button", { name: /⟨/ }).first().click();
    await expect(lab.marked("selected")).toContainText("C3");
    await expect(lab.marked("conjugate")).toHaveCount(3);
  },
  "Burnside's count for the cube": async (lab) => {
    await expect(lab.details.locator(".formula")).toHaveText("57");
    await lab.details.getByLabel("Expression").fill("colourings(faces, 2)");
    await expect(lab.details.locator(".formula")).toHaveText("10");
    await expect(lab.details.locator(".paintings > span")).toHaveCount(10);
  },
  "A group as a graph": async (lab, page) => {
    const nodes = picture(page, "cayley").locator("g.node");
    await expect(nodes).toHaveCount(12);
    await page.mouse.click(...(await lab.centre(nodes.filter({ hasText: "(234)" }))));
    await expect(page.locator(".picture-footer p")).toContainText("in 2 steps");
  },
  "Telling groups apart by their cycles": async (lab, page) => {
    const involutions = picture(page, "cycles").locator(".count").filter({ hasText: "2" });
    await expect(involutions).toHaveCount(5);
    await lab.type("Q8");
    await expect(involutions).toHaveCount(1);
  },
  "A subgroup is the symmetry of a pattern": async (lab, page) => {
    await expect(picture(page, "shape").locator("g.node")).toHaveCount(6);
    await expect(page.locator(".picture-footer p")).toContainText("exactly H");
  },
};

const sections = fs.readFileSync("docs/classroom.md", "utf8").split("\n## ").slice(1);
for (const section of sections) {
  const heading = section.split("\n")[0];
  test(heading, async ({ lab, page }) => {
    await lab.visit(section.match(/#(g=[^)]*)\)/)[1]);
    await expect(lab.alert.or(page.locator(".note"))).toHaveCount(0);
    await CHECKS[heading](lab, page);
  });
}
