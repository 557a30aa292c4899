// The main journeys, in each browser.
import { BROWSERS, hasWebKit } from "./support/browsers.js";
import { expect, host, test } from "./support/lab.js";

/** Ways to look at and use the page, made from what every driver can do. */
function user(browser) {
  const count = (selector) => browser.run((selector) => document.querySelectorAll(selector).length, selector);
  const text = (selector) => browser.run((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  /** The middle of what matches the selector, and has this text or name if one is given. */
  const find = (selector, name) =>
    browser.run(([selector, name]) => {
      const matches = (element) => element.getClientRects().length && (!name || [element.textContent, element.getAttribute("aria-label")].includes(name));
      const box = [...document.querySelectorAll(selector)].find(matches)?.getBoundingClientRect();
      return box ? [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)] : null;
    }, [selector, name ?? ""]);
  const middle = async (selector, name) => {
    await expect.poll(() => find(selector, name), `${selector} ${name}`).not.toBeNull();
    return find(selector, name);
  };
  return {
    text,
    middle,
    sees: (selector, number) => expect.poll(() => count(selector), selector).toBe(number),
    reads: (selector, words) => expect.poll(() => text(selector), selector).toContain(words),
    click: async (selector, name) => {
      const at = await middle(selector, name);
      await browser.drag(at, at);
    },
  };
}

/** Keeps each file that the page saves, since the drivers cannot all reach the downloads. */
function catchDownloads() {
  const createObjectURL = URL.createObjectURL;
  const blobs = new Map();
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = async function () {
    window.saved = await blobs.get(this.href).slice(0, 200).text();
  };
}

for (const [name, launch] of Object.entries(BROWSERS)) {
  test(`${name}: open, select, each picture, share, export and offline`, async () => {
    test.skip(name === "WebKit" && !hasWebKit() && !process.env.CI, "WebKit is not installed, and cannot be on this system");
    test.slow();
    const [site, browser] = [await host("lab"), await launch()];
    const { sees, reads, click, middle, text } = user(browser);
    const reopen = async (url) => {
      await browser.go("about:blank");
      await browser.go(url);
    };
    try {
      await test.step("open", async () => {
        await browser.go(`${site.url}lab/#g=S4&h=~`);
        await sees("[data-picture=lattice] g.node", 30);
        const fill = await browser.run(() => getComputedStyle(document.querySelector("g.node:not(.selected) .outline")).fill);
        expect(fill).toMatch(/^rgb\(2\d\d, /);
      });
      await test.step("select", async () => {
        await click("[data-picture=lattice] g.node", "A4");
        await reads(".inspector", "order 12");
      });
      await test.step("a pan past the edge selects no text", async () => {
        const [x, y] = await middle("[data-picture=lattice]");
        await browser.drag([x + 150, y + 150], [20, 60]);
        expect(await browser.run(() => String(getSelection()))).toBe("");
      });
      await test.step("each picture", async () => {
        await reads(".table .footer", "normal");
        for (const [tab, kind, nodes] of [["Graph", "cayley", 24], ["Cycles", "cycles", 24], ["Shape", "shape", 8]]) {
          await click(".table button", tab);
          await sees(`[data-picture=${kind}] g.node`, nodes);
        }
      });
      await test.step("share", async () => {
        await click("header button", "Share");
        await sees("dialog .qr", 1);
        await reopen(await browser.run(() => document.querySelector("dialog [aria-label=Link]").value));
        await reads(".inspector", "order 12");
        await sees("[data-picture=shape] g.node", 8);
      });
      await test.step("export", async () => {
        await browser.run(catchDownloads);
        await click("header button", "Export");
        for (const [format, start] of [["SVG", "<svg"], ["PNG", "PNG"]]) {
          await click("dialog [aria-label=Lattice] button", format);
          await expect.poll(() => browser.run(() => window.saved ?? "")).toContain(start);
        }
        expect(await text("dialog [role=status]")).toContain("Saved");
      });
      await test.step("offline", async () => {
        await sees("html[data-offline=ready]", 1);
        site.close();
        await reopen(`${site.url}lab/#g=SmallGroup(120,5)`);
        await sees('main[data-state=done][data-subgroups="76"]', 1);
      });
    } finally {
      await browser.close();
      site.close();
    }
  });
}
