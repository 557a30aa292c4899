// Prints the tables, a row at a time, as `docs/performance.md` has them.

/** @typedef {string | number} Cell */

/** @param {Cell} value */
export const cell = (value) => (typeof value === "string" ? value : value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 }));

/** @param {Cell[]} cells */
export const row = (...cells) => console.log(`| ${cells.map(cell).join(" | ")} |`);

/** @param {string[]} names */
export const table = (...names) => console.log(`\n| ${names.join(" | ")} |\n|---|${"--:|".repeat(names.length - 1)}`);

/**
 * A figure that follows from GAP's time, which is only a lower bound if GAP was cut off.
 * @param {import("./programs.js").GapTiming} gap
 * @param {number} ourMs
 */
export const overGap = (gap, ourMs = 1) => (gap.isCutOff ? "≥ " : "") + cell(gap.ms / ourMs);

/** @param {number} ms The longest task, or 0 if none was long enough for the browser to report. */
export const task = (ms) => ms || "< 50";
