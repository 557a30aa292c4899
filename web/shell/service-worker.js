// Serves one whole version of the app from the cache. `scripts/package.js` puts RELEASE before this.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Copies of the app under one origin share its caches, and one scope may begin another: hence the space.
const FAMILY = `subgroup-lab ${scope} `;
const CACHE = FAMILY + RELEASE.version;

/** The app runs without its icons, manifest and fonts, and some hosts refuse their extensions. */
const OPTIONAL = /(\.(webmanifest|svg|png|woff2)|OFL\.txt)$/;

/** Stores every needed file that is missing, or none, so an interrupted update leaves the old version as it was. */
async function fillCache() {
  const stored = await Promise.all(RELEASE.files.map((file) => caches.match(file, { cacheName: CACHE })));
  const missing = RELEASE.files.filter((_, i) => !stored[i]);
  const responses = await Promise.all(
    missing.map((file) => (OPTIONAL.test(file) ? download(file).catch(() => undefined) : download(file))),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map((response, i) => response && cache.put(missing[i], response)));
  return responses.some(Boolean);
}

/**
 * Refills the cache, which any page of the same origin may have deleted, and says how that went.
 * @param {MessagePort} port
 */
async function repair(port) {
  try {
    port.postMessage((await fillCache()) ? "repaired" : "whole");
  } catch {
    port.postMessage("incomplete");
  }
}

/** @param {string} file */
async function download(file) {
  // A version's own files never change, so the browser's copy of them will do.
  const response = await fetch(file, { cache: file.includes(RELEASE.version) ? "default" : "reload" });
  const body = await response.blob();
  // Halfway through a deployment a host may serve another version's page, or its page for a missing file.
  const isRight = file === "index.html" ? (await body.text()).includes(RELEASE.version) : !body.type.startsWith("text/html");
  if (!response.ok || !isRight) throw new Error(`${file} is not this version's`);
  // A fresh response, because one that was redirected may not answer a navigation.
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

async function family() {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY));
}

async function activate() {
  await worker.clients.claim();
  // Another tab may still run an old page, which will want its own worker.
  if ((await worker.clients.matchAll()).length > 1) return;
  const old = (await family()).filter((name) => name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function respond(request) {
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || "index.html";
  for (const cacheName of [CACHE, ...(await family())]) {
    const response = await caches.match(path, { cacheName });
    if (response) return response;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(fillCache()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  event.waitUntil(event.data === "repair" ? repair(event.ports[0]) : worker.skipWaiting());
});
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
