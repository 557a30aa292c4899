// What the benchmark runs. GAP and the app get the same generators.
import fs from "node:fs";

/** @typedef {{ name: string, generators: string, subgroups?: number, classes?: number, edges?: number, aim?: string }} Group */

/** @type {(file: string) => (Group & { order: number })[]} */
const read = (file) => fs.readFileSync(new URL(`../cases/${file}`, import.meta.url), "utf8").trim().split("\n").map((line) => JSON.parse(line));
const CASES = [...read("groups.jsonl"), ...read("hard.jsonl")];

export const ORDER_64 = read("small-groups.jsonl").filter((group) => group.order === 64);

/** @param {string[]} names */
export const known = (...names) => names.map((name) => /** @type {Group} */ (CASES.find((group) => group.name === name)));

/** @param {number} n */
const cycle = (n) => `(${Array.from({ length: n }, (_, i) => i + 1)})`;

export const TWELVE = known("S6", "S7", "S8", "S9", "A8", "A9", "PSL(3,4)", "C2^7", "S4 x S4", "C2 wr S5", "S5 wr C2", "C2 wr S6");

/**
 * One generator for each cyclic factor, made of cycles of these lengths.
 * @param {string} name
 * @param {number[][]} factors
 * @returns {Group}
 */
function abelian(name, ...factors) {
  let points = 0;
  /** @param {number} length */
  const nextCycle = (length) => `(${Array.from({ length }, () => ++points)})`;
  return { name, generators: factors.map((lengths) => lengths.map(nextCycle).join("")).join(", ") };
}

/** @type {(aim: string, groups: Group[]) => Group[]} */
const aiming = (aim, groups) => groups.map((group) => ({ ...group, aim }));

const M23 = { name: "M23", generators: `${cycle(23)}, (3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)` };

export const HARD = [
  ...aiming("≥ 20, 256 MB", known("A11")),
  ...aiming("≥ 50, 256 MB", known("S11")),
  ...aiming("≥ 20, 1 GB", known("A12", "S12")),
  ...aiming("> 1, 1 GB", [...known("M22"), M23, ...known("M24", "HS")]),
  ...aiming("≥ 10", [
    ...known("2^(1+8)+:L2(8)"),
    abelian("C360 x C360", [8, 9, 5], [8, 9, 5]),
    abelian("C101^3", [101], [101], [101]),
    abelian("C720720", [16, 9, 5, 7, 11, 13]),
    abelian("C1999 x C2003", [1999], [2003]),
  ]),
];

/** Groups whose generators GAP chooses, by their name in GAP. Most need more than 16 points. */
export const OTHERS = {
  S10: "SymmetricGroup(10)",
  "C2^8": "ElementaryAbelianGroup(IsPermGroup,256)",
  M12: "MathieuGroup(12)",
  "PSL(2,49)": "PSL(2,49)",
  "PSp(4,3)": "PSp(4,3)",
  "Sz(8)": "Sz(IsPermGroup,8)",
  "GL(2,13)": "Action(GL(2,13), Difference(GF(13)^2, [Zero(GF(13)^2)]))",
  "AGL(1,128)": "PrimitiveGroup(128,1)",
  "S3 wr S4": "WreathProduct(SymmetricGroup(3),SymmetricGroup(4))",
};

/** @param {number} n */
const flip = (n) => Array.from({ length: n / 2 }, (_, i) => `(${i + 1},${n - i})`).join("");

/** @type {Group[][]} */
export const GROWTH = [
  [1000, 10000].map((n) => ({ name: `C${n}`, generators: cycle(n) })),
  [500, 5000].map((n) => ({ name: `D${n}`, generators: `${cycle(n)}, ${flip(n)}` })),
  known("S8", "S10"),
];
