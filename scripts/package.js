// Trunk's last step: turns its staging folder into a site whose versions cannot mix.
//
// Everything that belongs to one build goes into a folder named by its content, so a page can
// only ever load its own worker.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { styleSheet } from "./styles.js";

const site = process.env.TRUNK_STAGING_DIR ?? "";
const VERSIONED = [
  ...["small-groups.txt", "transitive-groups.txt"].map((name) => `crates/catalogue/data/${name}`),
  ...["start.js", "start-worker.js", "updates.js"].map((name) => `web/shell/${name}`),
  ...["math-regular.woff2", "math-italic.woff2", "OFL.txt"].map((name) => `web/fonts/${name}`),
];
// An installed app remembers these addresses, so they stay put.
const FIXED = ["web/shell/manifest.webmanifest", ...["icon.svg", "icon-192.png", "icon-512.png"].map((name) => `web/icons/${name}`)];

/**
 * @param {string[]} files
 * @returns {[string, Buffer][]} Each file's own name, and its content.
 */
const read = (files) => files.map((file) => [path.basename(file), fs.readFileSync(file)]);

const built = fs.readdirSync(site).filter((name) => name !== "index.html").sort().map((name) => path.join(site, name));
const versioned = read([...built, ...VERSIONED]);
versioned.push(["styles.css", Buffer.from(styleSheet())]);
const fixed = read(FIXED);
const hostCheck = fs.readFileSync("web/shell/host-check.js", "utf8").replaceAll("\r\n", "\n");
const page = fs
  .readFileSync(path.join(site, "index.html"), "utf8")
  .replace(/\s*(<!--.*?-->|<link data-trunk.*?>)/gs, "")
  .replace("HOST_CHECK_HASH", `'sha256-${createHash("sha256").update(hostCheck).digest("base64")}'`)
  .replace('<script id="host-check">', () => `<script>${hostCheck}`);
const serviceWorker = fs.readFileSync("web/shell/service-worker.js", "utf8");

const hash = createHash("sha256").update(page).update(serviceWorker);
for (const [name, content] of [...versioned, ...fixed]) hash.update(name).update(content);
const version = `app-${hash.digest("hex").slice(0, 12)}`;

/** @type {Map<string, Buffer | string>} */
const files = new Map(fixed);
for (const [name, content] of versioned) files.set(`${version}/${name}`, content);
files.set("index.html", page.replaceAll("ASSETS", version));
files.set("service-worker.js", `const RELEASE = ${JSON.stringify({ version, files: [...files.keys()] })};\n${serviceWorker}`);

for (const file of built) fs.rmSync(file);
fs.mkdirSync(path.join(site, version));
for (const [name, content] of files) fs.writeFileSync(path.join(site, name), content);
