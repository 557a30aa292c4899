// What the benchmark runs. GAP and the app get the same generators.
import fs from "node:fs";

/** @typedef {{ name: string, generators: string, subgroups?: number, classes?: number, edges?: number }} Group */

/** @type {(file: string) => (Group & { order: number })[]} */
const read = (file) => fs.readFileSync(new URL(`../cases/${file}`, import.meta.url), "utf8").trim().split("\n").map((line) => JSON.parse(line));
const CASES = read("groups.jsonl");

export const ORDER_64 = read("small-groups.jsonl").filter((group) => group.order === 64);

/** @param {string[]} names */
export const known = (...names) => names.map((name) => /** @type {Group} */ (CASES.find((group) => group.name === name)));

export const TWELVE = known("S6", "S7", "S8", "S9", "A8", "A9", "PSL(3,4)", "C2^7", "S4 x S4", "C2 wr S5", "S5 wr C2", "C2 wr S6");
export const LARGE = known("S10", "C2^8", "M12", "M22");

/** Groups whose generators GAP chooses, by their name in GAP. Most need more than 16 points. */
export const OTHERS = {
  "PSL(2,49)": "PSL(2,49)",
  "PSp(4,3)": "PSp(4,3)",
  "Sz(8)": "Sz(IsPermGroup,8)",
  "GL(2,13)": "Action(GL(2,13), Difference(GF(13)^2, [Zero(GF(13)^2)]))",
  "AGL(1,128)": "PrimitiveGroup(128,1)",
  "S3 wr S4": "WreathProduct(SymmetricGroup(3),SymmetricGroup(4))",
};

/** @param {number} n */
const cycle = (n) => `(${Array.from({ length: n }, (_, i) => i + 1)})`;
/** @param {number} n */
const flip = (n) => Array.from({ length: n / 2 }, (_, i) => `(${i + 1},${n - i})`).join("");

/** @type {Group[][]} */
export const GROWTH = [
  [1000, 10000].map((n) => ({ name: `C${n}`, generators: cycle(n) })),
  [500, 5000].map((n) => ({ name: `D${n}`, generators: `${cycle(n)}, ${flip(n)}` })),
  known("S8", "S10"),
];
