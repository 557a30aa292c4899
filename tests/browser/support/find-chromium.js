// Finds a Chromium to drive. Run by itself, it prints the path, or fails if there is none.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

/**
 * The first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

const candidates = [process.env.CHROMIUM, onPath(["chromium", "chromium-browser", "google-chrome"]), chromium.executablePath()];
export const launchOptions = { executablePath: candidates.find((file) => file && fs.existsSync(file)), args: ["--disable-quic"] };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(launchOptions.executablePath ?? "");
  process.exitCode = launchOptions.executablePath ? 0 : 1;
}
