// Three browsers behind one small interface: go, run and close. Playwright drives only its own
// builds of Firefox and WebKit, so these are the installed ones, through Puppeteer and WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { launchOptions, onPath } from "./find-chromium.js";

const SIZE = { width: 1280, height: 720 };

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: SIZE });
  const page = await browser.newPage();
  return {
    go: (url) => page.goto(url),
    run: (script, argument) => page.evaluate(script, argument),
    drag: async ([x, y], [toX, toY]) => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(toX, toY, { steps: 4 });
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function miniBrowser() {
  const folders = ["/usr/lib", "/usr/libexec"].filter((folder) => fs.existsSync(folder));
  const below = (folder, pattern) => fs.readdirSync(folder).filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
  const libraries = [...folders, ...folders.flatMap((folder) => below(folder, /-linux-/))];
  return libraries.flatMap((folder) => below(folder, /^webkit2?gtk-[\d.]+$/)).map((folder) => `${folder}/MiniBrowser`).find(fs.existsSync);
}

export const hasWebKit = () => Boolean(onPath(["WebKitWebDriver"]) && onPath(["xvfb-run"]) && miniBrowser());

async function webKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`], {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    stdio: "ignore",
    // Its own process group, so that the display and the browser end with it.
    detached: true,
  });
  const stop = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
    const alwaysMatch = { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } };
    const session = `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch } })).sessionId}`;
    await send("POST", `${session}/window/rect`, SIZE);
    const move = ([x, y], duration) => ({ type: "pointerMove", x, y, duration });
    return {
      go: (url) => send("POST", `${session}/url`, { url }),
      run: (script, argument = null) => send("POST", `${session}/execute/sync`, { script: `return (${script})(arguments[0])`, args: [argument] }),
      drag: (from, to) => {
        const halfway = from.map((start, axis) => Math.round((start + to[axis]) / 2));
        const actions = [move(from, 0), { type: "pointerDown", button: 0 }, move(halfway, 50), move(to, 50), { type: "pointerUp", button: 0 }];
        return send("POST", `${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
      },
      close: () => send("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

// Chromium will not start its sandbox as root.
const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const BROWSERS = {
  Chromium: () => withPuppeteer({ ...launchOptions, args: [...launchOptions.args, ...asRoot] }),
  Firefox: () => withPuppeteer({ browser: "firefox", executablePath: process.env.FIREFOX ?? onPath(["firefox-esr", "firefox"]) }),
  WebKit: webKit,
};
