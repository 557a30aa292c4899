// `make bench`: the shipped app beside native GAP, in one run. `make bench ONLY="twelve size"` runs some parts.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { DIST, serve } from "../../scripts/serve.js";
import { launchOptions } from "../browser/support/find-chromium.js";
import { timeFirstVisit } from "./first-visit.js";
import { GROWTH, LARGE, ORDER_64, OTHERS, TWELVE, known } from "./groups.js";
import { timeInclusions } from "./inclusions.js";
import { QUESTIONS, timeMaps } from "./maps.js";
import { explore, interrupt, timePage } from "./page.js";
import { generatorsFromGap, timeCommand, timeGap } from "./programs.js";

const site = await serve(DIST);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce", serviceWorkers: "block" });

/** @param {string | number} value */
const cell = (value) => (typeof value === "string" ? value : value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 }));
/** @param {(string | number)[]} cells */
const row = (...cells) => console.log(`| ${cells.map(cell).join(" | ")} |`);
/** @param {string[]} names */
const table = (...names) => console.log(`\n| ${names.join(" | ")} |\n|---|${"--:|".repeat(names.length - 1)}`);
/** @param {string} text */
const link = (text) => `g=${encodeURIComponent(text)}`;
/** @param {number} ms */
const task = (ms) => ms || "< 50";

/** @param {import("./groups.js").Group[]} groups */
async function againstGap(groups) {
  table("Group", "Classes", "GAP ms", "Page ms", "Ratio", "Command ms", "Ratio", "GAP MB", "Worker MB", "Command MB", "First rows ms", "Longest task ms");
  let logs = 0;
  for (const { name, generators, subgroups, classes } of groups) {
    const [web, command, gap] = [await timePage(page, link(generators)), timeCommand(generators), timeGap(generators, false)];
    for (const result of [web, command, gap]) assert.deepEqual([result.subgroups, result.classes], [subgroups ?? gap.subgroups, classes ?? gap.classes], name);
    row(name, gap.classes, gap.ms, web.ms, gap.ms / web.ms, command.ms, gap.ms / command.ms, gap.megabytes, web.megabytes, command.megabytes, web.shownMs, task(web.task));
    logs += Math.log(gap.ms / web.ms);
  }
  console.log(`\nGeometric mean of the page's ratios: ${cell(Math.exp(logs / groups.length))}`);
}

const PARTS = {
  twelve: () => againstGap(TWELVE),
  large: () => againstGap(LARGE),
  others: () => againstGap(Object.entries(OTHERS).map(([name, code]) => ({ name, generators: generatorsFromGap(code) }))),

  async inclusions() {
    table("With all inclusions", "Edges", "GAP ms", "Worker ms", "Ratio");
    for (const { name, generators, edges } of known("S6", "S7", "S8")) {
      const [web, gap] = [await timeInclusions(page, generators), timeGap(generators, true)];
      assert.equal(web.edges, edges, name);
      row(name, web.edges, gap.ms, web.ms, gap.ms / web.ms);
    }
  },

  async maps() {
    for (const question of Object.keys(QUESTIONS)) {
      table(question, "GAP ms", "Command ms", "Ratio");
      for (const groups of [ORDER_64, known("S6"), known("S7"), known("S8")]) {
        const { gapMs, commandMs } = timeMaps(question, groups.map(({ generators }) => generators));
        row(groups === ORDER_64 ? "All 267 groups of order 64" : groups[0].name, gapMs, commandMs, gapMs / commandMs);
      }
    }
  },

  async growth() {
    table("Growth", "Page ms", "Time ×", "Memory ×", "Subgroups ×");
    for (const [small, large] of GROWTH) {
      // A new page each time, since a worker's memory never shrinks.
      await start();
      const [from, to] = [await timePage(page, link(small.generators)), await timePage(page, link(large.generators))];
      row(`${small.name} to ${large.name}`, `${cell(from.ms)} to ${cell(to.ms)}`, to.ms / from.ms, to.megabytes / from.megabytes, to.subgroups / from.subgroups);
    }
  },

  async page() {
    table("Drawn, scrolled, zoomed and panned", "Finished lattice ms", "Longest task ms");
    for (const [name, keys] of [["S6", "&view=all"], ["S7", ""], ["S8", ""], ["S9", ""], ["S10", ""], ["C2^8", ""], ["C2 wr S5", ""]]) {
      const result = await explore(page, link(name) + keys);
      row(name + (keys && ", all subgroups"), result.shownMs, task(result.task));
    }
    table("Until it is on screen", "ms");
    const { stop, change } = await interrupt(page);
    row("Stop, during a long search", stop);
    row("S4's result, asked for during a long search", change);
    row("`joins` on S6", (await timePage(page, "g=S6&method=joins", ".rounds")).shownMs);
    for (const text of ["S20", "<a,b | a^2, b^2>", "<a,b | a^2, b^3, (ab)^7>"]) {
      row(`Refusing ${text.replace("|", ":")}`, (await timePage(page, link(text), ".problem")).shownMs);
    }
  },

  async size() {
    /** @param {string[]} files */
    const kilobytes = (files) => files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(path.join(DIST, file)), { level: 9 }).length, 0) / 1000;
    const all = fs.readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((file) => fs.statSync(path.join(DIST, file)).isFile());
    /** @type {Set<string>} */
    const fetched = new Set();
    const visitor = await browser.newPage({ serviceWorkers: "block" });
    visitor.on("request", (request) => fetched.add(request.url().slice(site.url.length) || "index.html"));
    await visitor.goto(site.url);
    await visitor.locator(".diagram .node").first().waitFor();
    await visitor.close();
    table("Download, gzipped", "KB");
    row("The whole offline app", kilobytes(all));
    row("Before the first picture", kilobytes([...fetched]));
    for (const file of all.filter((file) => file.endsWith(".wasm"))) row(`of which ${path.basename(file)}`, kilobytes([file]));
    table("First visit at 10 Mbit/s", "ms");
    row("Until the first picture", await timeFirstVisit(browser));
  },
};

async function start() {
  await page.goto("about:blank");
  await page.goto(`${site.url}#g=C1`);
  await page.locator('main[data-state="done"]').waitFor();
}

console.log(`${os.cpus().length} cores of ${os.cpus()[0].model}, Chromium ${browser.version()}`);
const wanted = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) {
  await start();
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
await browser.close();
site.close();
