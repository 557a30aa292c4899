// Times the shipped page and its worker in Chromium.
import { median } from "./programs.js";

/** @typedef {import("@playwright/test").Page} Page */

const RUNS = 9;

/**
 * Types a group, or opens a link, and waits until the search has ended and `selector` is on screen.
 * @param {Page} page
 * @param {string} fragment
 * @param {string} selector
 */
export function open(page, fragment, selector = "#row-1") {
  return page.evaluate(async ([fragment, selector]) => {
    const main = /** @type {HTMLElement} */ (document.querySelector("main"));
    const box = /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea"));
    /** @param {() => unknown} condition */
    const until = (condition) => new Promise((met) => {
      const observer = new MutationObserver(() => condition() && met(observer.disconnect()));
      observer.observe(main, { attributes: true, childList: true, subtree: true });
    });
    // A worker that is still drawing would be replaced by a cold one.
    for (let wait = 0; wait < 20 && (wait < 2 || main.querySelector(".lattice[aria-busy=true]")); wait++) {
      await new Promise((later) => setTimeout(later, 100));
    }
    // By way of a tiny group, so that no work on the last one is still going on.
    const isTiny = () => main.dataset.state === "done" && main.dataset.subgroups === "1";
    if (!isTiny()) await Promise.all([until(isTiny), (location.hash = "g=C1")]);
    await new Promise((settled) => setTimeout(settled, 400));
    performance.clearMeasures();

    const start = performance.now();
    const hasEnded = () => main.dataset.state !== "running";
    const shown = until(() => !main.classList.contains("opening") && main.querySelector(selector)).then(() => performance.now() - start);
    const ended = until(hasEnded);
    if (fragment.includes("&")) {
      location.hash = fragment;
    } else {
      box.value = decodeURIComponent(fragment.slice("g=".length));
      box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    }
    const [shownMs] = await Promise.all([shown, ended]);
    const [measure] = /** @type {PerformanceMeasure[]} */ (performance.getEntriesByName("enumeration"));
    const [subgroups, classes] = [Number(main.dataset.subgroups), Number(main.dataset.classes)];
    return { ms: measure?.duration, megabytes: measure?.detail / 2 ** 20, shownMs, subgroups, classes };
  }, [fragment, selector]);
}

/**
 * Medians after one run to warm up, and the longest task on the page's thread in any of them.
 * @param {Page} page
 * @param {string} fragment
 * @param {string} [selector]
 */
export async function timePage(page, fragment, selector) {
  await longestTask(page);
  const runs = [];
  for (let run = 0; run <= RUNS; run++) runs.push(await open(page, fragment, selector));
  const warm = runs.slice(1);
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  return { ...runs[0], megabytes, ms: median(warm.map(({ ms }) => ms)), shownMs: median(warm.map(({ shownMs }) => shownMs)), task: await longestTask(page) };
}

/**
 * The longest task since the last call. Browsers report none under 50 ms, which then counts as 0.
 * @param {Page} page
 */
export function longestTask(page) {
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
  await longestTask(page);
  const { shownMs } = await open(page, fragment, ".lattice:not([aria-busy=true]) .links");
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
  for (let run = 0; run < RUNS; run++) {
    await time("g=S4%5E4", "main:not(.opening) .player progress");
    await page.waitForTimeout(500);
    stops.push(await time(".player .primary", "[data-state=stopped]"));
    await time(".player .primary", "[data-state=running]");
    changes.push(await time("g=S4", '[data-state=done][data-subgroups="30"]'));
  }
  return { stop: median(stops), change: median(changes) };
}
