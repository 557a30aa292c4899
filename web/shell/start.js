// Starts the page, or says why it cannot. A classic script, so that it runs even from a file:// address.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const assets = new URL(".", script.src).href;

  /** A module with one function that uses a vector instruction. */
  const SIMD_PROBE = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
  ];

  /**
   * @param {string} message
   * @param {boolean} mayPass Whether trying again could help.
   */
  function explain(message, mayPass) {
    const main = document.createElement("main");
    main.className = "apology";
    main.dataset.state = "error";
    main.appendChild(document.createElement("h1")).textContent = "Subgroup Lab";
    const paragraph = main.appendChild(document.createElement("p"));
    paragraph.textContent = message;
    paragraph.setAttribute("role", "alert");
    if (mayPass) {
      const retry = main.appendChild(document.createElement("button"));
      retry.textContent = "Retry";
      retry.addEventListener("click", () => location.reload());
    }
    const app = /** @type {HTMLElement} */ (document.getElementById("app"));
    app.textContent = "";
    app.appendChild(main);
    return main;
  }

  let hasCrashed = false;

  /**
   * Replaces the page with a report. Only the first counts, since later faults follow from it.
   * @param {string} message
   */
  function reportBug(message) {
    if (hasCrashed) return;
    hasCrashed = true;
    const main = explain(
      "This is a bug in Subgroup Lab, not a mistake of yours. Please report it with these details. " +
        "Your group and view are in the address bar, and will come back.",
      true,
    );
    const details = main.appendChild(document.createElement("pre"));
    details.textContent = `${message}\n${location.href.slice(0, 4000)}`;
    details.tabIndex = 0;
    const copy = main.appendChild(document.createElement("button"));
    copy.textContent = "Copy the details";
    copy.addEventListener("click", () => {
      // Without a clipboard, the selection is there to copy by hand.
      getSelection()?.selectAllChildren(details);
      navigator.clipboard?.writeText(details.textContent ?? "").catch(() => {});
    });
  }

  /** @returns {string | undefined} */
  function obstacle() {
    if (location.protocol === "file:") {
      return (
        "Browsers do not run this app from a file:// address: it needs a web server. Put this folder on any " +
        "static host, or run “python3 -m http.server” in it and open the address that it prints."
      );
    }
    if (typeof WebAssembly !== "object" || typeof Worker !== "function" || !WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
      return (
        "This app needs WebAssembly with SIMD, which this browser lacks or has turned off. " +
        "Chrome, Edge, Firefox and Safari have had it since 2023."
      );
    }
    return undefined;
  }

  /** The Cayley table is a canvas, which does not follow the style sheet or the fonts by itself. */
  function announceAppearance() {
    const announce = () => dispatchEvent(new Event("appearance"));
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", announce);
    // Paper is light, whatever the theme.
    const { dataset } = document.documentElement;
    addEventListener("beforeprint", () => {
      const { theme } = dataset;
      addEventListener("afterprint", () => ((dataset.theme = theme), announce()), { once: true });
      dataset.theme = "light";
      announce();
    });
    Promise.all(["", "italic "].map((style) => document.fonts.load(`${style}16px "Lab Math"`))).then(announce, announce);
  }

  /** The offline copy is a further download, which must not hold up the first picture. */
  async function firstAnswer() {
    const pause = () => new Promise((resume) => setTimeout(resume, 400));
    do await pause();
    while (document.querySelector('main[data-state="running"][data-classes="0"]'));
    await pause();
  }

  async function start() {
    const problem = obstacle();
    if (problem) {
      explain(problem, false);
      return;
    }
    document.documentElement.dataset.assets = assets;
    announceAppearance();
    // The page's panic hook calls it.
    Object.assign(window, { reportBug });
    addEventListener("error", ({ error }) => {
      if (error instanceof WebAssembly.RuntimeError) reportBug(error.stack ?? error.message);
    });
    try {
      const page = await import(`${assets}subgroup-page.js`);
      await page.default();
    } catch {
      if (!hasCrashed) explain("The app could not be loaded. Check the connection.", true);
      return;
    }
    await firstAnswer();
    // Without it the app still works, though not offline.
    import(`${assets}updates.js`).then((updates) => updates.keepOffline()).catch(() => {});
  }

  start();
})();
