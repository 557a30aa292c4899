// Optimises the WebAssembly, and cuts the worker's in two, so that the first picture waits only for
// the code that it needs. It edits Binaryen's text format, since wasm-split is not in the npm package.
import { execFile } from "node:child_process";
import fs from "node:fs/promises";
import { promisify } from "node:util";

/** Where the source hands over to the second part. */
const ON_DEMAND = /^\(func \$"subgroup_notation\S*::on_demand::/;
/** A function whose address is taken always looks used. These are used only on demand. */
const POINTED_TO_ON_DEMAND = new RegExp(
  [
    /subgroup_(calculator|methods)/,
    /subgroup_catalogue\[\w+\]::(comparison|search)::/,
    /subgroup_notation\[\w+\]::(table|algebra::(matrix|todd_coxeter)|spelling::(cosets|matrices|words))::/,
    /::Spelling>::read|Workbench>::listing_/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);
/** These only build a message and then abort. */
const PANIC = /core\S*::panicking::|(unwrap|expect|assert)_failed|(slice_index|slice_error|len_mismatch)_fail|::cell::panic_|raw_vec::handle_error/;
/** What the two parts of the worker have in common, by how each one's definition starts. */
const SHARED = { memory: "(memory ", table: "(table $0 ", global: "(global $__stack_pointer " };

/** @typedef {{ forms: string[], features: string[] }} Module Its top-level forms, and the flags that it needs. */

const run = promisify(execFile);
/** @type {(form: string) => string} A function's name and signature, or "" for any other form. */
const heading = (form) => (form.startsWith("(func ") ? form.slice(0, form.indexOf("\n")) : "");
/** @type {(form: string) => string[]} */
const namesIn = (form) => form.match(/\$("(\\.|[^"\\])*"|[^\s)]+)/g) ?? [];

/**
 * Reads a module, with every panic reduced to a trap.
 * @param {string} file
 * @returns {Promise<Module>}
 */
async function disassemble(file) {
  const { stdout: text } = await run("wasm-dis", [file], { maxBuffer: Infinity });
  const features = /;; features section: (.*)/.exec(text)?.[1].split(", ") ?? [];
  const forms = text.slice(0, text.lastIndexOf(")")).split(/\n (?=\()/).slice(1).map((form) => {
    if (form.startsWith("(data $.rodata ")) return withoutLocations(form);
    return PANIC.test(heading(form).split("::<")[0]) ? `${heading(form)}\n(unreachable))` : form;
  });
  return { forms, features: features.map((feature) => `--enable-${feature}`) };
}

/**
 * Blanks the places of the panics, which name the folders of whoever built the app. Each is four
 * words: the address and length of a path, a line and a column.
 * @param {string} segment
 */
function withoutLocations(segment) {
  const [, start, address, text] = /^(.*?(\d+)\)) "(.*)"\)$/.exec(segment) ?? [];
  /** @type {(escape: string, code: string) => string} */
  const unescape = (_, code) => (code.length === 2 ? String.fromCharCode(parseInt(code, 16)) : ({ n: "\n", r: "\r", t: "\t" })[code] ?? code);
  const before = Buffer.from(text.replace(/\\([0-9a-f]{2}|.)/g, unescape), "latin1");
  const after = Buffer.from(before);
  for (let at = 0; at + 16 <= before.length; at += 4) {
    const [path, length] = [before.readUInt32LE(at) - Number(address), before.readUInt32LE(at + 4)];
    if (path >= 0 && length < 1000 && /^[^\0]+\.rs\0$/.test(before.toString("latin1", path, path + length + 1))) {
      after.fill(0, at, at + 16).fill(0, path, path + length);
    }
  }
  return `${start} "${after.toString("hex").replace(/../g, "\\$&")}")`;
}

/**
 * @param {string} file
 * @param {Module} module
 * @param {string} level
 */
async function assemble(file, { forms, features }, level) {
  const [imports, others] = [true, false].map((isImport) => forms.filter((form) => /^\((type|import) /.test(form) === isImport));
  await fs.writeFile(`${file}.wat`, `(module\n${[...imports, ...others].join("\n")}\n)`);
  // Copies of one generic function compress best side by side.
  await run("wasm-opt", [`${file}.wat`, ...features, level, "--reorder-functions-by-name", "-o", file]);
  await fs.rm(`${file}.wat`);
}

/** @param {string} stem The path of the page's files, less their endings. */
export async function shrinkPage(stem) {
  await assemble(`${stem}_bg.wasm`, await disassemble(`${stem}_bg.wasm`), "-Oz");
}

/**
 * The first part imports what it leaves out from `rest`, which `web/shell/start-worker.js` supplies.
 * The second has its own copy of whatever it calls, so where the cut runs affects only size and speed.
 * @param {string} stem The path of the worker's files, less their endings.
 */
export async function splitWorker(stem) {
  const { forms, features } = await disassemble(`${stem}_bg.wasm`);
  const shared = Object.entries(SHARED).map(([kind, start]) => {
    const form = forms.find((form) => form.startsWith(start));
    if (!form) throw new Error(`The worker has no ${start}…)`);
    return { kind, form };
  });
  const pointedTo = new Set(forms.filter((form) => form.startsWith("(elem ")).flatMap(namesIn));
  // One that calls nothing is tiny, and may have been merged with its twin from elsewhere.
  const isRare = (/** @type {string} */ form) =>
    POINTED_TO_ON_DEMAND.test(heading(form)) && pointedTo.has(namesIn(heading(form))[0]) && form.includes("(call ");
  const cuts = forms.filter((form) => ON_DEMAND.test(form) || isRare(form)).map(heading);

  const first = [
    ...forms.filter((form) => !cuts.includes(heading(form))),
    ...cuts.map((line, i) => `(import "rest" "${i}" ${line}))`),
    ...shared.map(({ kind, form }) => `(export "shared-${kind}" (${kind} ${namesIn(form)[0]}))`),
  ];
  const rest = [
    ...forms.filter((form) => !/^\((export|start|data|elem) /.test(form) && !shared.some((thing) => thing.form === form)),
    ...cuts.map((line, i) => `(export "${i}" (func ${namesIn(line)[0]}))`),
    ...shared.map(({ kind, form }) => `(import "first" "shared-${kind}" ${form.replace(/ \(i32.const \d+\)/, "")})`),
  ];
  await Promise.all([assemble(`${stem}_bg.wasm`, { forms: first, features }, "-O2"), assemble(`${stem}_rest.wasm`, { forms: rest, features }, "-O2")]);

  // wasm-bindgen has no way to add imports.
  const [glue, imports] = [await fs.readFile(`${stem}.js`, "utf8"), "= __wbg_get_imports();"];
  if (!glue.includes(imports)) throw new Error(`${stem}.js no longer has “${imports}”`);
  await fs.writeFile(`${stem}.js`, glue.replaceAll(imports, "= { ...__wbg_get_imports(), rest };"));
}
