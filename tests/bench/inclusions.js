// Times the shipped worker on the classes with all their maximal inclusions. The page would add
// names and a layout, which GAP does not make, so this speaks to the worker in its own encoding.
import { median } from "./programs.js";

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} generators
 */
export async function timeInclusions(page, generators) {
  const runs = await page.evaluate(async (generators) => {
    // The numbers of the variants in `Request` and `Response`. The query and its reply are both the first of theirs.
    const [OPEN, ASK, READY, ANSWER] = [0, 1, 0, 1];
    const [OK, SOME] = [0, 1];
    const worker = new Worker(`${document.documentElement.dataset.assets}start-worker.js`, { name: "bench" });
    /** @type {(...start: number[]) => Promise<Uint8Array>} */
    const hear = (...start) => new Promise((heard) => (worker.onmessage = ({ data }) => start.every((byte, i) => data[i] === byte) && heard(data.slice(start.length))));
    await hear(READY);
    const runs = [];
    for (let run = 1; run <= 8; run++) {
      const start = performance.now();
      worker.postMessage(Uint8Array.of(OPEN, run, generators.length, ...new TextEncoder().encode(generators), 0, 0));
      worker.postMessage(Uint8Array.of(ASK, run, run, 0, 0));
      const bytes = await hear(ANSWER, run, OK, 0, SOME);
      const digits = bytes.slice(0, bytes.findIndex((byte) => byte < 128) + 1);
      runs.push({ ms: performance.now() - start, edges: digits.reduceRight((sum, byte) => sum * 128 + (byte & 127), 0) });
    }
    worker.terminate();
    return runs.slice(1);
  }, generators);
  return { ms: median(runs.map(({ ms }) => ms)), edges: runs[0].edges };
}
