// Times native programs: GAP, and the `subgroups` command.
import { spawnSync } from "node:child_process";

/** @typedef {{ ms: number, megabytes: number, subgroups: number, classes: number }} Result */

const GAP_RUNS = 3;
/** With QUICK=1, GAP does not repeat a run that took longer than this. */
const LONG_MS = process.env.QUICK ? 20_000 : 10 ** 9;

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * @param {string[]} command
 * @param {string} input
 */
export function run(command, input) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync("/usr/bin/time", ["-f", "%M", ...command], { input, encoding: "utf8", maxBuffer: 1 << 30 });
  if (status !== 0) throw new Error(`${command[0]} failed: ${stderr}`);
  return { stdout, ms: performance.now() - start, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

/** @param {string} code */
export const gap = (code) => run(["gap", "-q", "-o", "8g"], `SetPrintFormattingStatus("*stdout*", false);\n${code}\nQUIT;`);

/** @param {string} group A group in GAP's language. */
export const generatorsFromGap = (group) =>
  gap(`Print(JoinStringsWithSeparator(List(GeneratorsOfGroup(${group}), g -> ReplacedString(String(g), " ", "")), ", "));`).stdout.trim();

/**
 * Each run gets a new group object, after one run on S5 to warm GAP up.
 * @param {string} generators
 * @param {boolean} withInclusions
 * @returns {Result}
 */
export function timeGap(generators, withInclusions) {
  const work = withInclusions
    ? "L := LatticeSubgroups(G); MaximalSubgroupsLattice(L); C := ConjugacyClassesSubgroups(L);"
    : "C := ConjugacyClassesSubgroups(G);";
  const { stdout, megabytes } = gap(`
    Once := function(generators) local G, L, C, start;
      G := Group(generators); start := Runtime(); ${work}
      start := Runtime() - start;
      Print(start, " ", Sum(C, Size), " ", Length(C), "\\n");
      return start;
    end;;
    Once([(1,2,3,4,5), (1,2)]);;
    for run in [1 .. ${GAP_RUNS}] do if Once([${generators}]) > ${LONG_MS} then break; fi; od;`);
  const runs = stdout.trim().split("\n").slice(1).map((line) => line.split(" ").map(Number));
  return { ms: median(runs.map(([ms]) => ms)), megabytes, subgroups: runs[0][1], classes: runs[0][2] };
}

/**
 * The whole process. It does the whole search but prints only order 1, since GAP names and prints nothing.
 * @param {string} generators
 * @returns {Result}
 */
export function timeCommand(generators) {
  const command = ["target/release/subgroups", "--file", "-", "--json"];
  const { subgroups, classes } = JSON.parse(run(command, generators).stdout);
  const runs = Array.from({ length: 5 }, () => run([...command, "--order", "1"], generators));
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: runs[0].megabytes, subgroups, classes: classes.length };
}
