// The list, the lattice and the table, and the selection that they share.
import { LONG_SEARCH, expect, test } from "./support/lab.js";

const V4 = "&h=(1%202)(3%204)~(1%203)(2%204)";

test("one selection is shared by the list, the lattice and the table", async ({ lab, page }) => {
  await lab.open("D4");
  await lab.rows.nth(1).click();
  await expect(lab.marked("selected")).toHaveText(/^C2/);
  await expect(lab.marked("related")).toHaveCount(5);
  await expect(page.locator(".table .footer")).toContainText("H is normal");
  await page.mouse.click(...(await lab.centre(lab.nodes.filter({ hasText: "C4" }))));
  await expect(lab.picked).toContainText("⟨r⟩");
  await expect(page).toHaveURL(/h=r$/);
});

test("two selections show their meet and join, and the interval between them", async ({ lab }) => {
  await lab.open("S4");
  await lab.rows.nth(1).click();
  await expect(lab.marked("conjugate")).toHaveCount(5);
  await lab.rows.nth(1).locator(".arrow").click();
  await lab.page.locator(".entry.member").nth(1).click({ modifiers: ["Shift"] });
  await expect(lab.marked("highlighted")).toHaveText(["1", /^S3/]);
  await lab.click("Show the interval");
  await expect(lab.nodes).toHaveCount(6);
});

test("each view draws its nodes", async ({ lab }) => {
  await lab.open("S4", V4);
  for (const [view, nodes] of [["Classes", 11], ["Normal", 4], ["All", 30]]) {
    await lab.click(view, lab.page.getByRole("group", { name: "View" }));
    await expect(lab.nodes).toHaveCount(nodes);
  }
  for (const [view, nodes] of [["Interval", 6], ["Neighbours", 8]]) {
    await lab.view(view);
    await expect(lab.nodes).toHaveCount(nodes);
    await expect(lab.menu("Other views")).toHaveText(view);
    await expect(lab.menu("Other views")).toBeFocused();
  }
});

test("up to automorphism C2^4 has five nodes, and any subgroup is found in its orbit", async ({ lab, page }) => {
  await lab.open("C2^4");
  await lab.view("Up to automorphism");
  await expect(page).toHaveURL(/view=automorphism/);
  await expect(lab.nodes).toHaveText(["1", "C215", "C2235", "C2315", "C24"]);
  await lab.rows.nth(7).click();
  await expect(lab.marked("selected")).toHaveText("C215");
});

test("characteristic subgroups are found and highlighted", async ({ lab }) => {
  await lab.open("D4");
  await lab.finder.click();
  await lab.click("characteristic");
  await expect(lab.rows.locator(".name")).toHaveText(["1", "C2", "C4", "D4"]);
  await expect(lab.marked("matched")).toHaveCount(4);
  await lab.open("Q8", "&highlight=characteristic");
  await expect(lab.marked("highlighted")).toHaveText(["1", "C2", "Q8"]);
});

test("too large a view falls back, and says so", async ({ lab, page }) => {
  await lab.open("S7", "&view=all");
  await expect(page.locator(".lattice .remark")).toContainText("11,300 subgroups are too many");
  await expect(lab.nodes).toHaveCount(96);
  await lab.open("C2^7");
  await expect(page.locator(".lattice .remark")).toContainText("Only the top");
});

test("labels, layers, indices and highlights", async ({ lab, page }) => {
  await lab.open("Q8");
  await lab.choose("Lattice options", "Labels", "Generators");
  await expect(lab.nodes.filter({ hasText: "⟨i⟩" })).toHaveCount(1);
  await lab.choose("Lattice options", "Layers", "Order");
  await expect(page.locator(".diagram .caption")).toHaveCount(4);
  await lab.choose("Lattice options", "Indices on the edges");
  await expect(page.locator(".diagram .blank")).toHaveCount(7);
  await lab.open("SL(2,3)");
  const highlights = { Centre: 1, "Sylow subgroups": 5, "Derived subgroup": 1, "Maximal subgroups": 5, "Frattini subgroup": 1, "Derived series": 4, "Composition series": 5 };
  for (const [highlight, nodes] of Object.entries(highlights)) {
    await lab.choose("Lattice options", "Highlight", highlight);
    await expect(lab.marked("highlighted")).toHaveCount(nodes);
  }
});

test("the lattice pans, zooms, fits and lets a node be dragged", async ({ lab, page }) => {
  await lab.open("Q8");
  const [top, bottom] = [lab.nodes.last(), lab.nodes.first()];
  const drag = async ([x, y], dx) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y, { steps: 4 });
    await page.mouse.up();
  };
  const x = async (node) => (await lab.centre(node))[0];
  const [start, y] = await lab.centre(top);
  await drag([start - 200, y], 60);
  await expect.poll(() => x(top)).toBeCloseTo(start + 60, -1);
  const { width } = await top.boundingBox();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await top.boundingBox()).width).toBeGreaterThan(width * 1.2);
  await lab.click("Fit");
  await expect.poll(() => x(top)).toBeCloseTo(start, -1);
  await drag([start, y], 50);
  await expect.poll(async () => (await x(top)) - (await x(bottom))).toBeCloseTo(50, -1);
  await page.mouse.down();
  await page.mouse.move(start + 50, y + 200, { steps: 4 });
  await page.mouse.up();
  expect((await lab.centre(top))[1]).toBeCloseTo(y, -1);
  await lab.click("Put the nodes back");
  await expect.poll(() => x(top)).toBeCloseTo(start, -1);
});

test("everything is reached by keyboard, and told in words", async ({ lab, page }) => {
  await lab.open("Q8");
  await expect(page.getByRole("list", { name: "Inclusions" }).getByRole("listitem")).toHaveCount(6);
  for (const name of ["1", "C2", "C4", "Q8"]) {
    await lab.lattice.press("ArrowUp");
    await expect(lab.marked("selected")).toContainText(name);
  }
  await lab.list.press("ArrowUp");
  await expect(lab.marked("selected")).toContainText("C4");
  await lab.list.press("Escape");
  await expect(page.getByRole("table", { name: /Products/ }).getByRole("rowheader")).toHaveText(["1", "−1", "i", "−i", "j", "−j", "k", "−k"]);
  for (const key of ["Down", "Down", "Down", "Right", "Right", "Right", "Right"]) await lab.table.press(`Arrow${key}`);
  await expect(page.locator(".equation")).toHaveText("i · j = k");
});

test("the list reaches the last of S8's subgroups, and filters them", async ({ lab, page }) => {
  await lab.open("S8", "&numbered=1");
  await expect(lab.rows.first()).toHaveAttribute("aria-setsize", "151221");
  await lab.list.evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(page.locator("#row-151220")).toBeInViewport();
  await lab.choose("Method", "Look for", "Order 7 (960)");
  await expect(lab.rows.first()).toHaveAttribute("aria-setsize", "960");
  await lab.click("Order 7");
  await lab.choose("Method", "Normal subgroups only");
  await expect(lab.rows).toHaveCount(3);
});

test("a key moves by one row after the search has put others before the one picked", async ({ lab }) => {
  await lab.open(LONG_SEARCH, "&numbered=1", "running");
  const [list, picked] = [lab.list, lab.picked];
  const position = async () => Number(await picked.getAttribute("aria-posinset"));
  await expect(lab.rows.nth(3)).toBeVisible();
  await list.press("End");
  const first = await position();
  await expect.poll(async () => Number(await lab.rows.first().getAttribute("aria-setsize"))).toBeGreaterThan(2 * first);
  await lab.click("Stop");
  await lab.is("stopped");
  await expect(picked).toHaveAttribute("aria-setsize", await lab.main.getAttribute("data-subgroups"));
  const now = await position();
  await list.press("ArrowUp");
  await expect.poll(position).toBe(now - 1);
});

test("a list too long for a scroll bar still moves a row at a time, and reaches its end", async ({ lab, page }) => {
  await lab.open("S9", "&numbered=1");
  await page.mouse.move(...(await lab.centre(lab.rows.nth(2))));
  await page.mouse.wheel(0, 46 * 20);
  await expect(page.locator("#row-21")).toBeInViewport();
  await lab.list.evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(page.locator("#row-1694722")).toBeInViewport();
});

test("S7's table opens, and zooms in to its labels", async ({ lab, page }) => {
  await lab.open("S7");
  await page.mouse.move(...(await lab.centre(lab.table)));
  await expect(page.locator(".equation")).toContainText("∘");
  for (let i = 0; i < 25; i++) await lab.table.press("+");
  await expect(page.getByRole("table", { name: /Products/ }).getByRole("rowheader").nth(1)).toHaveText("(6 7)");
});

test("the blocks of a normal subgroup collapse to the quotient's table, and others do not", async ({ lab, page }) => {
  const headers = page.getByRole("table", { name: /Products/ }).getByRole("rowheader");
  await lab.open("S4", V4);
  await lab.click("Collapse to G/H");
  await expect(headers).toHaveCount(6);
  await lab.open("D3", "&h=s");
  await expect(page.locator(".table .footer")).toContainText("not normal");
  await expect(headers).toHaveText(["e", "s", "r", "rs", "r²", "r²s"]);
  await lab.choose("Picture options", "Order by", "Right cosets of the selection");
  await expect(headers).toHaveText(["e", "s", "r", "r²s", "r²", "rs"]);
  await lab.choose("Picture options", "Order by", "Element order");
  await expect(headers).toHaveText(["e", "s", "rs", "r²s", "r", "r²"]);
});

test("the table is coloured by element, coset or class, or in grey", async ({ lab, page }) => {
  // The colours that fill a real share of the canvas, the paper aside.
  const colours = () => page.locator(".table canvas").evaluate((canvas) => {
    const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    const counts = new Map();
    for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    return [...counts].filter(([pixel, count]) => count > 3000 && pixel !== 0xffffffff).map(([pixel]) => [0, 8, 16].map((bits) => (pixel >> bits) & 255));
  });
  await lab.open("D3", "&h=r");
  await expect.poll(colours).toHaveLength(2);
  await lab.choose("Picture options", "Colour by", "Element");
  await expect.poll(colours).toHaveLength(6);
  await lab.choose("Picture options", "Colour by", "Conjugacy class");
  await expect.poll(colours).toHaveLength(3);
  await lab.choose("Picture options", "Grey, for print");
  await expect.poll(async () => (await colours()).filter(([r, g, b]) => r === g && g === b)).toHaveLength(3);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the panes are tabs, and the lattice pinches", async ({ lab, page, context }) => {
    await lab.open("Q8");
    const [x, y] = await lab.centre(lab.lattice);
    await expect(lab.nodes).toHaveCount(6);
    const { width } = await lab.nodes.nth(1).boundingBox();
    const device = await context.newCDPSession(page);
    const touch = (type, gap) => device.send("Input.dispatchTouchEvent", { type, touchPoints: gap ? [{ x: x - gap, y }, { x: x + gap, y }] : [] });
    for (const [type, gap] of [["touchStart", 40], ["touchMove", 60], ["touchMove", 80], ["touchEnd"]]) await touch(type, gap);
    await expect.poll(async () => (await lab.nodes.nth(1).boundingBox()).width / width).toBeCloseTo(2, 0);
    await lab.click("List");
    await expect(lab.lattice).toBeHidden();
    await lab.rows.nth(1).tap();
    await lab.click("Details");
    await expect(lab.details).toContainText("order 2 · index 4 · normal");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
