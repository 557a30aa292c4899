import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/support/find-chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  testMatch: process.env.SLOW ? "*.slow.js" : "*.spec.js",
  reporter: "list",
  // Generous, since no test is about speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  use: { launchOptions, viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" }, serviceWorkers: "block" },
});
