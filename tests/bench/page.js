// Times the shipped page and its worker in Chromium.
import { REPEAT_MS, median } from "./programs.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ browser: import("@playwright/test").Browser, url: string }} Site */

const WARM_RUNS = 5;
const FINISHED_LATTICE = "[data-state=done] .lattice:not([aria-busy=true]) [data-picture=lattice] text";

/** @param {string} text */
export const link = (text) => `g=${encodeURIComponent(text)}`;

/**
 * Calls `use` with a tab in a process of its own, so that its worker is cold and has its least memory.
 * @template T
 * @param {Site} site
 * @param {(page: Page) => Promise<T>} use
 */
export async function inNewTab({ browser, url }, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce", serviceWorkers: "block" });
  try {
    await page.goto(`${url}#g=C1`);
    await page.locator(FINISHED_LATTICE).first().waitFor();
    await longestTask(page);
    return await use(page);
  } finally {
    await page.close();
  }
}

/**
 * Types a group, or opens a link, and waits until the search has ended and `selector` is on screen.
 * @param {Page} page
 * @param {string} fragment
 * @param {string} selector
 */
function open(page, fragment, selector) {
  return page.evaluate(async ([fragment, selector]) => {
    const PATIENCE_MS = 120_000;
    const main = /** @type {HTMLElement} */ (document.querySelector("main"));
    const box = /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea"));
    /** @type {(condition: () => unknown) => Promise<void>} */
    const until = (condition) => new Promise((met, fail) => {
      setTimeout(() => fail(new Error(`Waited in vain for ${selector}`)), PATIENCE_MS);
      const observer = new MutationObserver(() => condition() && met(observer.disconnect()));
      observer.observe(main, { attributes: true, childList: true, subtree: true });
    });
    /** @param {string} next A group alone is typed. */
    const go = (next) => {
      if (next.includes("&") || (location.hash.includes("&") && next === "g=C1")) {
        location.hash = next;
        return;
      }
      box.value = decodeURIComponent(next.slice("g=".length));
      box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    };
    // By way of a tiny group, so that no work on the last one is still going on.
    const isTiny = () => main.dataset.state === "done" && main.dataset.subgroups === "1";
    if (!isTiny()) await Promise.all([until(isTiny), go("g=C1")]);
    await new Promise((settled) => setTimeout(settled, 300));
    performance.clearMeasures();

    // The tiny group's picture stays until the next one is ready.
    const stale = main.querySelector("[data-picture=lattice]")?.textContent;
    /** @param {Element | null} element */
    const isNew = (element) => element && element.closest("[data-picture=lattice]")?.textContent !== (stale ?? "");

    const start = performance.now();
    /** @param {string} wanted */
    const timeUntil = async (wanted) => {
      await until(() => !main.classList.contains("opening") && !isTiny() && isNew(document.querySelector(wanted)));
      return performance.now() - start;
    };
    let rowsMs = NaN;
    void timeUntil("#row-1").then((ms) => (rowsMs = ms), () => {});
    const finished = Promise.all([timeUntil(selector), timeUntil("main:not([data-state=running])")]);
    go(fragment);
    const [shownMs] = await finished;
    // The rows may come just after the picture.
    await new Promise((settled) => setTimeout(settled, 100));
    const [measure] = /** @type {PerformanceMeasure[]} */ (performance.getEntriesByName("enumeration"));
    const [subgroups, classes] = [Number(main.dataset.subgroups), Number(main.dataset.classes)];
    return { ms: measure?.duration, megabytes: measure?.detail / 2 ** 20, rowsMs, shownMs, subgroups, classes };
  }, [fragment, selector]);
}

/**
 * The first run in a new tab, medians of the later ones, and the longest task on the page's thread in any of them.
 * A slow first run is the only one.
 * @param {Site} site
 * @param {string} fragment
 * @param {string} selector
 */
export function timePage(site, fragment, selector = FINISHED_LATTICE) {
  return inNewTab(site, async (page) => {
    const runs = [];
    for (let total = 0; runs.length <= WARM_RUNS && total < 2 * REPEAT_MS; total += runs[runs.length - 1].shownMs) {
      runs.push(await open(page, fragment, selector));
    }
    const warm = runs.length > 1 ? runs.slice(1) : runs;
    /** @param {"ms" | "rowsMs" | "shownMs"} key */
    const middle = (key) => median(warm.map((run) => run[key]));
    return { ...runs[0], firstMs: runs[0].ms, ms: middle("ms"), rowsMs: middle("rowsMs"), shownMs: middle("shownMs"), task: await longestTask(page) };
  });
}

/**
 * The longest task since the last call. Browsers report none under 50 ms, which then counts as 0.
 * @param {Page} page
 */
function longestTask(page) {
  return page.evaluate(() => {
    const kept = /** @type {{ tasks?: number[] }} */ (window);
    if (!kept.tasks) {
      const tasks = (kept.tasks = /** @type {number[]} */ ([]));
      new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({ type: "longtask" });
    }
    return Math.max(0, ...kept.tasks.splice(0));
  });
}

/**
 * Waits for the finished lattice, then scrolls the list, and zooms and pans both pictures.
 * @param {Page} page
 * @param {string} fragment
 */
export async function explore(page, fragment) {
  const { shownMs } = await open(page, fragment, FINISHED_LATTICE);
  for (const [selector, notches] of /** @type {[string, number][]} */ ([[".rows", -40], [".lattice .picture", 12], [".table .picture", 20]])) {
    const { x, y, width, height } = /** @type {DOMRect} */ (await page.locator(selector).boundingBox());
    await page.mouse.move(x + width / 2, y + height / 2);
    for (let notch = 0; notch < Math.abs(notches); notch++) await page.mouse.wheel(0, notches < 0 ? 4000 : -150);
    if (notches < 0) continue;
    await page.mouse.down();
    await page.mouse.move(x - 200, y, { steps: 40 });
    await page.mouse.up();
  }
  await page.waitForTimeout(500);
  return { shownMs, task: await longestTask(page) };
}

/**
 * How long Stop, and then a change of group in mid-search, take to show.
 * @param {Page} page
 */
export async function interrupt(page) {
  /** @type {(act: string, selector: string) => Promise<number>} */
  const time = (act, selector) => page.evaluate(([act, selector]) => new Promise((shown) => {
    const start = performance.now();
    new MutationObserver(() => document.querySelector(selector) && shown(performance.now() - start)).observe(document.body, { attributes: true, subtree: true });
    if (act.startsWith("g=")) location.hash = act;
    else /** @type {HTMLElement} */ (document.querySelector(act)).click();
  }), [act, selector]);
  const [stops, changes] = /** @type {number[][]} */ ([[], []]);
  for (let run = 0; run < WARM_RUNS; run++) {
    await time("g=S4%5E4", "main:not(.opening) .player progress");
    await page.waitForTimeout(500);
    stops.push(await time(".player .primary", "[data-state=stopped]"));
    await time(".player .primary", "[data-state=running]");
    changes.push(await time("g=S4", '[data-state=done][data-subgroups="30"]'));
  }
  return { stop: median(stops), change: median(changes) };
}
