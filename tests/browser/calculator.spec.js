// The calculator's maps, actions and table of marks.
import fs from "node:fs";
import { expect, test } from "./support/lab.js";

/** @param {string} line */
const calculating = (line) => `&panel=calculator&calc=${encodeURIComponent(line)}`;

test("a stabiliser among an action's facts can be selected", async ({ lab }) => {
  await lab.open("S4", calculating("action(faces)"));
  await expect(lab.details.locator(".steps")).toContainText("6 faces of the cube");
  await lab.details.locator(".facts dd").first().getByRole("button").click();
  await expect(lab.marked("selected")).toContainText("C4");
});

test("colourings are counted and drawn, and another shape is one click", async ({ lab }) => {
  await lab.open("cube rotations", calculating("colourings(faces, 2)"));
  await expect(lab.details.locator(".formula")).toHaveText("10");
  await expect(lab.details.locator(".paintings > span")).toHaveCount(10);
  await lab.details.getByRole("button", { name: "faces of the octahedron" }).click();
  await expect(lab.details.locator(".formula")).toHaveText("23");
  await expect(lab.details.getByLabel("Expression")).toHaveValue("colourings(faces of the octahedron, 2)");
});

test("a map opens in Compare, and a group of automorphisms opens as a group", async ({ lab, page }) => {
  await lab.open("D4", calculating("hom(S3, r -> (1 2), s -> e)"));
  await lab.details.getByRole("button", { name: "Show", exact: true }).click();
  await expect(page).toHaveURL(/vs=S3.*map=/);
  await lab.open("Q8", calculating("Aut(G)"));
  await lab.details.getByRole("button", { name: "Open", exact: true }).click();
  await expect(page.locator("main")).toHaveAttribute("data-subgroups", "30");
});

test("the examples come one topic at a time", async ({ lab }) => {
  await lab.open("D6", "&panel=calculator");
  const example = lab.details.getByRole("button", { name: "colourings" });
  await expect(lab.details.getByRole("button", { name: "inverse" })).toBeVisible();
  await expect(example).toHaveCount(0);
  await lab.details.getByRole("button", { name: "Actions" }).click();
  await example.click();
  await expect(lab.details.locator(".formula")).toHaveText("13");
});

test("the table of marks is held by the link, and is saved in three formats", async ({ lab, page }) => {
  await lab.open("S3", calculating("marks(G)"));
  const rows = lab.details.locator(".marks tbody tr");
  await expect(rows).toHaveCount(4);
  await expect(rows.nth(2).locator("td")).toHaveText(["2", "·", "2", "", "−1", "−1"]);
  await rows.nth(2).getByRole("button").click();
  await expect(lab.marked("selected")).toContainText("C3");

  /** @param {string} name */
  const saved = async (name) => {
    const download = page.waitForEvent("download");
    await lab.details.getByRole("button", { name, exact: true }).click();
    return fs.readFileSync(await (await download).path(), "utf8");
  };
  expect(await saved("CSV")).toContain("\n2,3,1,C₃,2,0,2,0,-1,-1\n");
  expect(await saved("LaTeX")).toContain("\\begin{document}");
  const { marks, moebius_to_group: moebius } = JSON.parse(await saved("JSON"));
  expect([marks[1], moebius]).toEqual([[3, 1, 0, 0], [3, -1, -1, 1]]);
});
