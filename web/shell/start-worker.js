// Loads the worker's WebAssembly, which `scripts/shrink.js` has cut in two. A failure reaches the page
// as an `error` event.
importScripts("subgroup-worker.js");

const REST = "subgroup-worker_rest.wasm";
/** By then the first picture is drawn. */
const REST_DELAY_MS = 1000;

/** @type {WebAssembly.Exports} */
let first;
/** @type {WebAssembly.Exports | undefined} */
let second;
/** @type {ArrayBuffer | undefined} */
let fetched;

/** A failure here is harmless: `fetchAtOnce` tries again. */
async function fetchAhead() {
  const response = second ? undefined : await fetch(REST);
  if (response?.ok) fetched = await response.arrayBuffer();
}

/**
 * Blocks, because a call into the second part is waiting.
 * @returns {ArrayBuffer}
 */
function fetchAtOnce() {
  const request = new XMLHttpRequest();
  request.open("GET", REST, false);
  request.responseType = "arraybuffer";
  request.send();
  return request.response;
}

function load() {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(fetched ?? fetchAtOnce()), { first }).exports;
  } catch (error) {
    postMessage("not loaded");
    throw error;
  }
}

/** @type {(_: object, name: string) => (...values: unknown[]) => unknown} */
const get = (_, name) => (...values) => /** @type {Function} */ ((second ??= load())[name])(...values);
Object.assign(self, { rest: new Proxy({}, { get }) });

/** Holds a lock for life. The page waits for the same lock, and so learns of a silent death. */
function holdLock() {
  return new Promise((held) => {
    const forever = () => new Promise(() => held(undefined));
    if (navigator.locks) navigator.locks.request(self.name, forever).catch(() => held(undefined));
    else held(undefined);
  });
}

holdLock()
  .then(async () => {
    first = await wasm_bindgen({ module_or_path: "subgroup-worker_bg.wasm" });
    setTimeout(() => fetchAhead().catch(() => {}), REST_DELAY_MS);
  })
  .catch(reportError);
