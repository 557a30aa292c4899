// Times the order of Aut(G) and the table of marks, in GAP and in the command. The command's time is the whole
// process, with its names and its output. GAP's is the computation alone.
import assert from "node:assert/strict";
import { ORDER_64, known } from "./groups.js";
import { overGap, row, table } from "./markdown.js";
import { timeCommand, timeGap } from "./programs.js";

/** @type {{ name: string, gap: { work: string, value: string }, flags: string[], value: (output: string) => string }[]} */
const QUESTIONS = [
  {
    name: "Order of Aut(G)",
    gap: { work: "result := Size(AutomorphismGroup(G))", value: "result" },
    flags: ["--calculate", "|Aut(G)|"],
    value: (output) => output.split("\n")[0].replaceAll(",", ""),
  },
  {
    name: "Table of marks",
    gap: { work: "result := TableOfMarks(G)", value: "Sum(MarksTom(result), Sum)" },
    flags: ["--json", "--marks"],
    value: (output) => String(JSON.parse(output).marks.flat().reduce((/** @type {number} */ sum, /** @type {number} */ mark) => sum + mark)),
  },
];

/** Fails unless both programs give the same answers. */
export async function maps() {
  for (const question of QUESTIONS) {
    table(question.name, "GAP ms", "Command ms", "Ratio");
    for (const groups of [known("S6"), known("S7"), known("S8"), ORDER_64]) {
      const generators = groups.map((group) => group.generators);
      const gap = await timeGap(question.gap, generators, groups.length > 1 ? 1 : 3);
      const runs = generators.map((text) => timeCommand(text, question.flags));
      assert.deepEqual(runs.slice(0, gap.values.length).map(({ output }) => question.value(output)), gap.values, question.name);
      const ms = runs.reduce((sum, run) => sum + run.ms, 0);
      row(groups === ORDER_64 ? `All ${groups.length} groups of order 64` : groups[0].name, overGap(gap), ms, overGap(gap, ms));
    }
  }
}
