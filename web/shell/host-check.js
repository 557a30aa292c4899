// Finds out why the app's files did not load, and works round it or says what the site's owner must
// change. `scripts/package.js` writes this into index.html, the one file that is known to have come.
(() => {
  /** The media types that a browser insists on. */
  const TYPES = new Map([
    ["js", "text/javascript"],
    ["css", "text/css"],
  ]);
  const script = /** @type {HTMLScriptElement} */ (document.getElementById("start"));
  const startPath = script.getAttribute("src") || "";

  /**
   * What is wrong with the host's copy of a file, if anything.
   * @param {string} url
   * @returns {Promise<string | undefined>}
   */
  async function faultOf(url) {
    const name = new URL(url, location.href).pathname.split("/").slice(-2).join("/");
    const extension = name.slice(name.lastIndexOf(".") + 1);
    const response = await fetch(url, { cache: "no-store" }).catch(() => undefined);
    if (!response || response.status >= 500) return "Check the connection, or try again later.";
    const type = (response.headers.get("Content-Type") || "no type").split(";")[0];
    if (!response.ok || type === "text/html") {
      return (
        `The host does not serve ${name}. The site's owner must upload the whole folder, allow files ` +
        `that end in .${extension}, and clear any cached copy of index.html.`
      );
    }
    const wanted = TYPES.get(extension);
    if (wanted && !type.endsWith(wanted.split("/")[1])) {
      return `The host sends ${name} as ${type}. The site's owner must serve .${extension} files as ${wanted}.`;
    }
    return undefined;
  }

  /** @param {string[]} urls */
  async function hostFault(urls) {
    return (await Promise.all(urls.map(faultOf))).find(Boolean);
  }

  /** Some hosts serve /lab/ at /lab, and may redirect back to it, so the page is not loaded again. */
  async function addSlash() {
    const folder = `${location.origin}${location.pathname}/`;
    if (location.pathname.endsWith("/") || (await faultOf(folder + startPath))) return false;
    history.replaceState(history.state, "", folder + location.search + location.hash);
    const links = Array.from(document.querySelectorAll("link"));
    const sheet = links.find((link) => link.rel === "stylesheet");
    await new Promise((loaded) => {
      for (const link of links) {
        const fresh = document.createElement("link");
        fresh.rel = link.rel;
        fresh.href = folder + link.getAttribute("href");
        if (link === sheet) fresh.onload = fresh.onerror = loaded;
        link.replaceWith(fresh);
      }
    });
    const retry = document.createElement("script");
    retry.src = folder + startPath;
    await new Promise((ended) => {
      retry.onload = retry.onerror = ended;
      document.head.appendChild(retry);
    });
    return true;
  }

  /** A cached page may name the folder of a version that is gone. It is reloaded only once. */
  async function reloadIfStale() {
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    if (!navigation || navigation.type === "reload") return false;
    const response = await fetch(location.href, { cache: "reload" }).catch(() => undefined);
    if (!response || !response.ok || (await response.text()).includes(startPath)) return false;
    location.reload();
    return true;
  }

  const hasStarted = () => "assets" in document.documentElement.dataset;

  /** @returns {Promise<string | undefined>} */
  async function obstacle() {
    if (await addSlash()) {
      if (hasStarted()) return undefined;
    } else if (await reloadIfStale()) {
      return undefined;
    }
    const fault = await hostFault([startPath]);
    return fault || "This browser is too old for the app. It needs Safari 16.4, Chrome 111, Firefox 121 or later.";
  }

  Object.assign(window, { hostFault });
  addEventListener("load", async () => {
    const message = hasStarted() ? undefined : await obstacle();
    const advice = document.getElementById("advice");
    if (!message || !advice) return;
    advice.textContent = message;
    advice.setAttribute("role", "alert");
    advice.className = "";
  });
})();
