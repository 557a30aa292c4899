// Finding a subgroup, seeing it, and handing it out.
import { LONG_SEARCH, expect, test } from "./support/lab.js";

/** The size on screen of each of the lattice's labels, with its text. */
const labels = (page) => page.locator("[data-picture=lattice] text").evaluateAll((texts) =>
  texts.map((text) => ({ text: text.textContent, size: parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a })));

/** Counts the calls to `print`, and leaves the sheets in the page. */
const recordPrinting = (page) => page.addInitScript(() => (window.print = () => (window.timesPrinted = (window.timesPrinted ?? 0) + 1)));

test.describe("in three actions, a new user can", () => {
  test.beforeEach(async ({ lab, page }) => {
    await recordPrinting(page);
    await page.goto(lab.url);
    await lab.is("done");
  });

  test("name the maximal subgroups of S8", async ({ lab, page }) => {
    await lab.type("S8");
    await lab.counts(151_221, 296);
    await lab.find("maximal");
    await expect(lab.found).toContainText("353 subgroups in 7 classes");
    await expect(page.locator(".heading strong")).toContainText(["336", "384", "720", "1,152", "1,440", "5,040", "20,160"]);
    await lab.list.evaluate((list) => (list.scrollTop = list.scrollHeight));
    await expect(page.locator(".entry .name").last()).toHaveText("A8");
    await expect(page.locator(".entry .name").filter({ hasText: "S7" })).toHaveCount(1);
    await expect(lab.nodes.filter({ hasText: "PGL(2,7)" })).toHaveCount(1);
  });

  test("learn whether S7 contains Q8", async ({ lab }) => {
    await lab.type("S7");
    await lab.counts(11_300, 96);
    await lab.find("Q8");
    await expect(lab.found).toContainText(/Q8.*: none/);
    await expect(lab.rows).toHaveCount(0);
  });

  test("read the normaliser of each subgroup of order 8 in S5", async ({ lab, page }) => {
    await lab.type("S5");
    await lab.counts(156, 19);
    await lab.find("order 8");
    await expect(lab.rows).toHaveCount(1);
    await expect(lab.rows).toContainText("×15");
    await expect(page.locator(".normaliser")).toHaveText("normaliser D4");
    await lab.rows.click();
    await expect(lab.details.locator("dt", { hasText: "Normaliser" }).locator("+ dd")).toBeInViewport({ ratio: 1 });
  });

  test("print a blank lattice of D4", async ({ lab, page }) => {
    await lab.type("D4");
    await lab.counts(10, 8);
    await lab.click("Export");
    await lab.click("Blank lattice");
    await page.waitForFunction(() => window.timesPrinted === 1);
    await page.emulateMedia({ media: "print" });
    const [quiz, key] = [0, 1].map((sheet) => page.locator("#sheets svg").nth(sheet));
    await expect(lab.main).toBeHidden();
    await expect(quiz).toBeVisible();
    await expect(quiz.locator("text", { hasText: /^C[24]/ })).toHaveCount(0);
    await expect(key.locator("text", { hasText: /^C[24]/ })).toHaveCount(8);
    expect(await quiz.locator("rect").count()).toBe(await key.locator("rect").count());
    expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
});

for (const viewport of [{ width: 1280, height: 720 }, { width: 390, height: 844 }]) {
  for (const group of ["S4", "GL(2,3)", "C2^5", "S6", "M11", "S8", "S10", "D12", "PSL(2,7)", "C360"]) {
    test(`${group} opens legibly at ${viewport.width} px`, async ({ lab, page }) => {
      await page.setViewportSize(viewport);
      await lab.open(group);
      await expect(page.getByRole("region", { name: "Lattice" })).toHaveAttribute("aria-busy", "false");
      await expect.poll(async () => (await labels(page)).length).toBeGreaterThanOrEqual(8);
      expect((await labels(page)).filter(({ size }) => size < 11)).toEqual([]);
    });
  }
}

test("zooming brings more labels, and none is ever under 11 px", async ({ lab, page }) => {
  await lab.open("S5", "&view=all");
  await expect(lab.nodes).toHaveCount(156);
  const named = () => page.locator("[data-picture=lattice] .node:has(text)").count();
  const before = await named();
  for (const key of "+++++") {
    await lab.lattice.press(key);
    expect((await labels(page)).filter(({ size }) => size < 11)).toEqual([]);
  }
  await expect.poll(named).toBeGreaterThan(before);
});

test("during a long search the counts by order grow, and no view can be chosen", async ({ lab, page }) => {
  await lab.open(LONG_SEARCH, "", "running");
  const title = page.locator("[data-picture=lattice] text", { hasText: "so far, by order" });
  const earlier = await title.first().textContent();
  await expect.poll(() => title.allTextContents()).not.toContain(earlier);
  await expect(title).toHaveCount(1);
  await expect(page.getByRole("button", { name: "Classes", exact: true })).toBeDisabled();
  await lab.menu("Other views").click();
  await expect(page.locator(".views .choice:enabled")).toHaveCount(0);
});

test("from the overview one walks down to a subgroup, and up again", async ({ lab, page }) => {
  await lab.open("S8");
  for (const name of [/^A8/, /^A7/, /^A8/, /^S8/]) {
    await page.mouse.click(...(await lab.centre(lab.nodes.filter({ hasText: name }).first())));
    await expect(lab.nodes.first()).toHaveText(name);
  }
});

test("the list is grouped, and a class opens to its members", async ({ lab, page }) => {
  await lab.open("S3");
  await expect(page.locator(".heading strong")).toHaveText(["Order 1", "Order 2", "Order 3", "Order 6"]);
  await expect(lab.rows).toHaveCount(4);
  for (const key of ["Home", "ArrowDown"]) {
    await lab.list.press(key);
    await expect(lab.picked).toContainText(key === "Home" ? "1" : "×3");
  }
  await lab.list.press("ArrowRight");
  await expect(page.locator(".entry.member")).toHaveCount(3);
  await lab.list.press("ArrowDown");
  await expect(page.locator(".entry.member").nth(1)).toHaveAttribute("aria-selected", "true");
});

test("the lattice, the link and the exports follow the search, and a bad one says why", async ({ lab, page }) => {
  await lab.open("S4", "&view=all");
  await lab.finder.fill("order 4 cyclic");
  await expect(lab.marked("matched")).toHaveCount(3);
  await expect(page).toHaveURL(/find=order%204%20cyclic/);
  await lab.click("Export");
  expect(JSON.parse(await lab.export("Subgroups", "JSON")).classes.map(({ name }) => name)).toEqual(["C4"]);
  await lab.click("Close");
  await lab.find("maximul");
  await expect(lab.found.getByRole("alert")).toBeVisible();
  await expect(lab.nodes).toHaveCount(30);
});

test("every neighbour of a subgroup can be reached", async ({ lab, page }) => {
  await lab.open("S8", "&view=neighbours");
  const pager = page.locator(".pager");
  await expect(pager).toContainText("353");
  const first = await pager.textContent();
  await lab.click("Next page", pager);
  await expect(pager).not.toHaveText(first);
  await lab.open("SmallGroup(32,45)", "&view=neighbours");
  await expect(lab.nodes).toHaveCount(16);
});

test("a pane fills the window in one click, and the dividers drag", async ({ lab, page }) => {
  await lab.open("D4");
  const width = async (name) => (await page.getByRole("region", { name, exact: true }).boundingBox()).width;
  for (const [pane, region] of [["list", "Subgroups"], ["lattice", "Lattice"], ["elements", "Elements"], ["details", "Details"]]) {
    await lab.click(`Enlarge the ${pane}`);
    await expect.poll(() => width(region)).toBe(1280);
    await lab.click("Show all the panes");
  }
  const divider = page.getByRole("separator", { name: "Width of the table" });
  await page.mouse.move(...(await lab.centre(divider)));
  await page.mouse.down();
  await page.mouse.move(640, 300, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => width("Elements")).toBeCloseTo(640, -1);
  await divider.press("ArrowRight");
  await expect.poll(() => width("Elements")).toBeLessThan(620);
});

test("the selection's main facts need no scrolling, and the pane keeps its scroll", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await lab.open("S4", "&h=(1%202)(3%204)~(1%203)(2%204)");
  for (const fact of ["Quotient", "osets"]) {
    await expect(lab.details.locator("dt", { hasText: fact }).first().locator("+ dd")).toBeInViewport({ ratio: 0.9 });
  }
  const content = lab.details.locator(".content");
  await content.evaluate((element) => (element.scrollTop = 40));
  await lab.rows.nth(3).click();
  await expect(lab.details).toContainText("order 3 ·");
  await expect(lab.details.locator(".stale")).toHaveCount(0);
  expect(await content.evaluate((element) => element.scrollTop)).toBeGreaterThan(0);
});

test("matrices are stacked, and cycles stay on one line", async ({ lab }) => {
  await lab.open("SL(2,3)", "&h=%5B1%201%3B%200%201%5D");
  const matrix = lab.details.locator(".formula .matrix");
  await expect(matrix).toHaveText("[1 1; 0 1]");
  const [top, bottom] = await Promise.all([0, 1].map((row) => matrix.locator("> span").nth(row).boundingBox()));
  expect([bottom.x, bottom.y > top.y]).toEqual([top.x, true]);
  await lab.open("S5", "&h=(1%202%203%204%205)");
  await expect(lab.details.locator(".cycle").nth(5)).toBeAttached();
  const heights = await lab.details.locator(".cycle").evaluateAll((cycles) => cycles.map((cycle) => cycle.offsetHeight));
  expect(Math.max(...heights)).toBeLessThan(28);
});

test.describe("during the automatic replay", () => {
  test.beforeEach(async ({ lab, page }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 1000);
    await lab.open("S4");
    await expect(lab.nodes).toHaveCount(1);
  });

  test("a shared or saved link is to the whole lattice", async ({ lab, page }) => {
    await lab.click("Share");
    await expect(lab.dialog.getByLabel("Link", { exact: true })).toHaveValue(/#g=S4$/);
    await lab.click("Save");
    expect(await page.evaluate(() => localStorage.getItem("subgroup-lab"))).toMatch(/^named \S+ g=S4$/m);
  });

  test("an export is of the whole lattice", async ({ lab }) => {
    await lab.click("Export");
    const lines = String(await lab.export("Lattice", "DOT")).split("\n");
    expect(lines.filter((line) => line.includes(" -- ") && !line.includes("invis"))).toHaveLength(66);
  });

  test("the printed page has the whole lattice", async ({ page }) => {
    await page.evaluate(() => addEventListener("afterprint", () => (window.nodesPrinted = document.querySelectorAll(".node").length)));
    await page.pdf();
    expect(await page.evaluate(() => window.nodesPrinted)).toBe(30);
  });
});

test("a replay shows what was tried beside a selection, ends with its reason, and does not wrap", async ({ lab, page }) => {
  await lab.open("D4", "&h=r");
  await lab.click("First step");
  await lab.click("Step forward");
  await expect(lab.marked("tried")).toHaveCount(1);
  await expect(lab.marked("found")).toHaveCount(1);
  await lab.open("D4", "&present=1&step=8");
  await expect(lab.caption.locator(".aside")).toBeVisible();
  for (let i = 0; i < 3; i++) await page.keyboard.press("PageDown");
  await expect(page).not.toHaveURL(/step=/);
  await expect(lab.nodes).toHaveCount(10);
});

test("each method has a name and a sentence, and its replay ends with its own reason", async ({ lab, page }) => {
  await lab.open("S3");
  const reasons = new Set();
  for (let index = 5; index >= 0; index--) {
    await lab.menu("Method").click();
    const method = page.locator(".methods label").nth(index);
    const sentence = await method.locator("small").textContent();
    await method.click();
    await page.keyboard.press("Escape");
    await expect(lab.caption).toContainText(sentence);
    await lab.click("Skip to the end");
    await expect(lab.caption).toContainText(/6 subgroups.*Nothing was missed/);
    reasons.add(await lab.caption.locator(".aside").textContent());
  }
  expect(reasons.size).toBe(6);
});

test("both lattices of a comparison are exported, and it offers no table to present", async ({ lab, page }) => {
  await lab.open("D4", "&vs=Q8");
  await lab.click("Export");
  expect(String(await lab.export("Lattice", "SVG"))).toContain("<title>D₄");
  expect(String(await lab.export("Second lattice", "SVG"))).toContain("<title>Q₈");
  await lab.click("Close");
  await lab.click("Present");
  await expect(lab.box).toBeHidden();
  await expect(page.getByRole("button", { name: "Elements" })).toHaveCount(0);
});

test("a refusal leaves the last view whole", async ({ lab, page }) => {
  await lab.open("S4", "&h=(1%202%203)&view=classes");
  await lab.type("D4x");
  await lab.is("error");
  await expect(lab.nodes).toHaveCount(11);
  await expect(lab.marked("selected")).toContainText("C3");
  await lab.rows.nth(1).click();
  await expect(page).toHaveURL(/#g=S4&h=[^&]*&view=classes$/);
  await lab.click("Keep the group on screen");
  await expect(lab.box).toHaveValue("S4");
});

test("a table is exported partly blank, with its key", async ({ lab }) => {
  await lab.open("Z5");
  await lab.click("Export");
  const blanks = async () => String(await lab.export("Table", "CSV")).split(/[,\n]/).filter((cell) => /^(""|)\r?$/.test(cell)).length;
  const whole = await blanks();
  await lab.dialog.getByRole("group", { name: "Labels" }).getByRole("button").nth(1).click();
  expect(await blanks()).toBeGreaterThan(whole + 3);
});

test("the snippet embeds one live picture", async ({ lab, page }) => {
  await lab.open("Q8", "&h=i");
  await lab.click("Share");
  await lab.dialog.getByText("Embed a live picture").click();
  const snippet = await lab.dialog.getByLabel("Snippet").inputValue();
  const course = new URL("course.html", lab.url).href;
  await page.route(course, (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: snippet }));
  await page.goto(course);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".node")).toHaveCount(6);
  await expect(frame.getByRole("textbox")).toHaveCount(0);
  await frame.getByRole("application").press("ArrowUp");
  await expect(frame.locator(".node.selected")).toHaveText("Q8");
  await expect(frame.getByRole("link", { name: "Open in Subgroup Lab" })).not.toHaveAttribute("href", /embed/);
});

test("the lattice is one Tab away, and keeps its room at 200% zoom", async ({ lab, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await lab.open("S4");
  await expect(lab.lattice).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(lab.lattice).toBeFocused();
  expect((await page.locator("header").boundingBox()).height).toBeLessThan(70);
  await expect(lab.lattice).toBeInViewport({ ratio: 1 });
});
