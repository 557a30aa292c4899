// Times the order of Aut(G) and the table of marks, in GAP and in the command. The command's time is the whole
// process, with its names and its output. GAP's is the computation alone.
import assert from "node:assert/strict";
import { gap, median, run } from "./programs.js";

/** @typedef {{ ms: number, values: string[] }} Timing The total for some groups, and a value for each. */

const COMMAND_RUNS = 3;

/** @type {Record<string, { gap: string, flags: string[], value: (output: string) => string }>} */
export const QUESTIONS = {
  "Order of Aut(G)": {
    gap: "Size(AutomorphismGroup(G))",
    flags: ["--calculate", "|Aut(G)|"],
    value: (output) => output.split("\n")[0].replaceAll(",", ""),
  },
  "Table of marks": {
    gap: "Sum(MarksTom(TableOfMarks(G)), Sum)",
    flags: ["--json", "--marks"],
    value: (output) => String(JSON.parse(output).marks.flat().reduce((/** @type {number} */ sum, /** @type {number} */ mark) => sum + mark)),
  },
};

/**
 * One run on each group, after one on S5 to warm GAP up.
 * @param {string} question
 * @param {string[]} groups Their generators.
 * @returns {Timing}
 */
function inGap(question, groups) {
  const { stdout } = gap(`
    Once := function(generators) local G, start, value;
      G := Group(generators); start := NanosecondsSinceEpoch(); value := ${QUESTIONS[question].gap};
      Print(NanosecondsSinceEpoch() - start, " ", value, "\\n");
    end;;
    ${["(1,2,3,4,5), (1,2)", ...groups].map((generators) => `Once([${generators}]);`).join("\n")}`);
  const runs = stdout.trim().split("\n").slice(1).map((line) => line.split(" "));
  return { ms: runs.reduce((sum, [nanoseconds]) => sum + Number(nanoseconds) / 1e6, 0), values: runs.map(([, value]) => value) };
}

/**
 * @param {string} question
 * @param {string[]} groups
 * @returns {Timing}
 */
function inCommand(question, groups) {
  const { flags, value } = QUESTIONS[question];
  /** @type {Timing} */
  const timing = { ms: 0, values: [] };
  for (const generators of groups) {
    const runs = Array.from({ length: COMMAND_RUNS }, () => run(["target/release/subgroups", "--file", "-", ...flags], generators));
    timing.ms += median(runs.map(({ ms }) => ms));
    timing.values.push(value(runs[0].stdout));
  }
  return timing;
}

/**
 * Fails unless both programs give the same answers.
 * @param {string} question
 * @param {string[]} groups
 */
export function timeMaps(question, groups) {
  const [theirs, ours] = [inGap(question, groups), inCommand(question, groups)];
  assert.deepEqual(ours.values, theirs.values, question);
  return { gapMs: theirs.ms, commandMs: ours.ms };
}
