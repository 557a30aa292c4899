// A first visit over a slow line. The server does the slowing, since Chromium's own throttle misses workers.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { DIST } from "../../scripts/serve.js";
import { median } from "./programs.js";

const BYTES_PER_MS = 10_000_000 / 8 / 1000;
const ROUND_TRIP_MS = 40;
const CHUNK_BYTES = 16_384;
const TYPES = new Map([[".html", "text/html"], [".js", "text/javascript"], [".css", "text/css"], [".wasm", "application/wasm"]]);

/** Serves `dist` gzipped, with all responses sharing one line. */
function slowServer() {
  const names = fs.readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((name) => fs.statSync(path.join(DIST, name)).isFile());
  const bodies = new Map(names.map((name) => [name, gzipSync(fs.readFileSync(path.join(DIST, name)))]));
  let lineIsFreeAt = 0;
  return http.createServer(async (request, response) => {
    const name = request.url?.slice(1) || "index.html";
    const body = bodies.get(name);
    await sleep(ROUND_TRIP_MS);
    if (!body) {
      response.writeHead(404).end();
      return;
    }
    const type = TYPES.get(path.extname(name)) ?? "application/octet-stream";
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Type": type, "Cache-Control": "max-age=600" });
    for (let start = 0; start < body.length; start += CHUNK_BYTES) {
      const chunk = body.subarray(start, start + CHUNK_BYTES);
      lineIsFreeAt = Math.max(lineIsFreeAt, performance.now()) + chunk.length / BYTES_PER_MS;
      await sleep(lineIsFreeAt - performance.now());
      response.write(chunk);
    }
    response.end();
  });
}

/**
 * The median of five visits, each with an empty cache, until a node of the lattice is drawn.
 * @param {import("@playwright/test").Browser} browser
 */
export async function timeFirstVisit(browser) {
  const server = slowServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const times = [];
  for (let visit = 0; visit < 5; visit++) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(`http://127.0.0.1:${port}/`, { waitUntil: "commit" });
    const drawnAt = await page.waitForFunction(() => document.querySelector("[data-picture=lattice] text") && performance.now());
    times.push(Number(await drawnAt.jsonValue()));
    await page.close();
  }
  server.close();
  return median(times);
}
