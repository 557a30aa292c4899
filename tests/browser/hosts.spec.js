// Hosts that behave as real ones do. On each the app works, or says what the owner must change.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { expect, test as base } from "@playwright/test";
import { DIST, mediaType } from "../../scripts/serve.js";
import { Lab } from "./support/lab.js";

const index = () => fs.readFileSync(path.join(DIST, "index.html"), "utf8");
const staleIndex = () => index().replace(/app-[0-9a-f]+/g, "app-gone");

const test = base.extend({
  /** Serves the site at /lab/. `quirk` may change the status, headers or body for a path. */
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const server = http.createServer();
    await use(async (quirk) => {
      server.on("request", (request, response) => {
        const name = new URL(request.url, "http://localhost").pathname;
        const file = path.join(DIST, name.replace(/^\/lab\/$/, "/lab/index.html").slice("/lab".length));
        const exists = name.startsWith("/lab/") && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
        const usual = { status: exists ? 200 : 404, type: mediaType(file), body: exists ? fs.readFileSync(file) : "" };
        const { status, type, headers, body } = { ...usual, ...quirk(name) };
        response.writeHead(status, { "Content-Type": type, ...headers }).end(body);
      });
      await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
      return { url: `http://127.0.0.1:${server.address().port}/lab`, close: () => server.close().closeAllConnections() };
    });
    server.close().closeAllConnections();
  },
});

const html = (body, headers) => ({ status: 200, type: "text/html", body, headers });
const refusing = (pattern) => (name) => (pattern.test(name) ? { status: 404 } : {});
const offline = (page) => expect(page.locator("html"));

test("it works where /lab is served with no slash, and /lab/ redirects to it", async ({ page, host }) => {
  const redirect = { status: 301, headers: { Location: "/lab" } };
  const site = await host((name) => ({ "/lab": html(index()), "/lab/": redirect })[name]);
  await page.goto(`${site.url}#g=S4`);
  await new Lab(page, site.url).counts(30, 11);
  await expect(page.locator("html")).toHaveCSS("color-scheme", /light/);
});

test("a stale index in the browser's cache is replaced", async ({ page, host }) => {
  let isDeployed = false;
  const site = await host((name) => {
    const answer = name === "/lab/" && !isDeployed ? html(staleIndex(), { "Cache-Control": "max-age=9999" }) : {};
    isDeployed = true;
    return answer;
  });
  await page.goto(`${site.url}/#g=S4`);
  await new Lab(page, site.url).counts(30, 11);
});

const typed = (pattern, headers) => (name) => (pattern.test(name) ? { type: "text/plain", headers } : {});
const FAULTS = {
  "an index whose folder is gone": [(name) => (name === "/lab/" ? html(staleIndex()) : {}), "does not serve app-gone/start.js"],
  "its own page for every missing file": [(name) => (/\.png$/.test(name) ? {} : html(staleIndex())), "upload the whole folder"],
  "404 for .wasm": [refusing(/\.wasm$/), "allow files that end in .wasm"],
  "scripts as plain text": [typed(/\.js$/), "serve .js files as text/javascript"],
  "scripts as plain text, and no sniffing": [typed(/\.js$/, { "X-Content-Type-Options": "nosniff" }), "serve .js files as text/javascript"],
  "styles as plain text": [typed(/\.css$/), "serve .css files as text/css"],
  "a script that the browser cannot parse": [(name) => (/start\.js$/.test(name) ? { body: "(" } : {}), "Safari 16.4"],
};
for (const [fault, [quirk, advice]] of Object.entries(FAULTS)) {
  test(`a host with ${fault} is explained`, async ({ page, host }) => {
    await page.goto(`${(await host(quirk)).url}/`);
    await expect(page.getByRole("alert")).toContainText(advice);
    await expect(page.getByRole("alert")).toBeVisible();
  });
}

test("it works where WebAssembly has the wrong media type", async ({ page, host }) => {
  const lab = new Lab(page, `${(await host(typed(/\.wasm$/))).url}/`);
  await lab.open("S4");
  await lab.counts(30, 11);
});

for (const [sandbox, advice] of [
  ["", "allow-scripts"],
  ["allow-scripts", "allow-same-origin"],
  ["allow-scripts allow-same-origin", "allow-downloads"],
]) {
  test(`a frame with the sandbox "${sandbox}" is told to add ${advice}`, async ({ page, host }) => {
    const frame = `<iframe sandbox="${sandbox}" src="/lab/#g=S3" width="1100" height="650"></iframe>`;
    const site = await host((name) => (name === "/course" ? html(frame) : {}));
    await page.goto(new URL("/course", site.url).href);
    await expect(page.frameLocator("iframe").getByText(advice)).toBeVisible();
  });
}

test("the colours follow the system and the chosen theme without light-dark()", async ({ page, host }) => {
  const styles = fs.readdirSync(DIST, { recursive: true }).find((file) => file.endsWith("styles.css"));
  expect(fs.readFileSync(path.join(DIST, styles), "utf8")).not.toContain("light-dark(");
  await new Lab(page, `${(await host(() => ({}))).url}/`).open("S3");
  const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue("--paper").trim());
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await paper();
  expect([light, dark]).toEqual([expect.stringMatching(/^#f\w+$/), expect.stringMatching(/^#[0-2]\w+$/)]);
  await page.evaluate(() => (document.documentElement.dataset.theme = "light"));
  expect(await paper()).toBe(light);
  await page.emulateMedia({ colorScheme: "light" });
  await page.evaluate(() => (document.documentElement.dataset.theme = "dark"));
  expect(await paper()).toBe(dark);
});

test.describe("offline use", () => {
  test.use({ serviceWorkers: "allow" });

  test("is ready, and says so, where unknown extensions get 404", async ({ page, host }) => {
    const site = await host(refusing(/\.(webmanifest|woff2|md)$/));
    const lab = new Lab(page, `${site.url}/`);
    await lab.open("S3");
    await expect(page.locator("#offline")).toHaveText("Ready for offline use.");
    site.close();
    await lab.open("A5");
    await lab.counts(59, 9);
  });

  test("names the file that stops it", async ({ page, host }) => {
    await new Lab(page, `${(await host(refusing(/service-worker\.js$/))).url}/`).open("S3");
    await expect(page.locator("#offline")).toContainText("does not serve lab/service-worker.js");
    await offline(page).toHaveAttribute("data-offline", "unavailable");
  });

  test("survives the deletion of its cache", async ({ page, host }) => {
    const site = await host(() => ({}));
    const lab = new Lab(page, `${site.url}/`);
    await lab.open("S3");
    await offline(page).toHaveAttribute("data-offline", "ready");
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await lab.open("S3");
    await offline(page).toHaveAttribute("data-offline", "ready");
    site.close();
    await lab.open("A5");
    await lab.counts(59, 9);
  });
});
