// A plain static server on loopback, with no special headers. `node scripts/serve.js` serves dist/.
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** @param {string} file */
export const mediaType = (file) => TYPES[path.extname(file)] ?? "text/plain; charset=utf-8";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * Serves `folder`, on `port` if it is free and otherwise on any.
 * @param {string} folder
 * @param {number} port
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, port = 0) {
  const server = http.createServer(async (request, response) => {
    try {
      const name = decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname).replace(/\/$/, "/index.html");
      // Normalised from the root first, so that no path leads out of the folder.
      const content = await fs.readFile(path.join(folder, path.posix.normalize(name.replaceAll("\\", "/"))));
      response.writeHead(200, { "Content-Type": mediaType(name) }).end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((listening) => {
    server.once("listening", listening).once("error", () => server.listen(0, "127.0.0.1"));
    server.listen(port, "127.0.0.1");
  });
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.close().closeAllConnections() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serve(DIST, Number(process.env.PORT ?? 8080));
  console.log(`Subgroup Lab is at ${url} (Ctrl+C stops it)`);
}
