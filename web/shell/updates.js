// Installs the service worker, says when the app is ready for offline use, and offers a reload once a
// new version is wholly downloaded.

const SCRIPT = "service-worker.js";
const NOTICE_MILLISECONDS = 8000;

/**
 * @param {boolean} isReady
 * @param {string} [message] Shown for a while, if there is news.
 */
function report(isReady, message) {
  document.documentElement.dataset.offline = isReady ? "ready" : "unavailable";
  if (!message) return;
  const notice = /** @type {HTMLElement} */ (document.getElementById("offline"));
  notice.textContent = message;
  notice.hidden = false;
  setTimeout(() => (notice.hidden = true), NOTICE_MILLISECONDS);
}

/** Names the file that the host does not serve. Private windows fail too, which is nobody's fault. */
async function reportFailure() {
  const source = await fetch(SCRIPT).then((response) => response.text(), () => "");
  const release = /^const RELEASE = (.*);/.exec(source);
  /** @type {string[]} */
  const files = release ? JSON.parse(release[1]).files : [];
  const fault = await hostFault([SCRIPT, ...files.filter((file) => file.startsWith("app-"))]);
  report(false, fault && `Not ready for offline use. ${fault}`);
}

/** @param {ServiceWorkerRegistration} registration */
function checkCache(registration) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => {
    if (data === "incomplete") report(false, "The offline copy was deleted, and could not be downloaded again.");
    else report(true, data === "repaired" ? "Ready for offline use." : undefined);
  };
  registration.active?.postMessage("repair", [port2]);
}

/** @param {ServiceWorker} worker The first to be installed here. */
function followInstallation(worker) {
  let wasActive = false;
  worker.addEventListener("statechange", () => {
    if (worker.state === "activated") {
      wasActive = true;
      report(true, "Ready for offline use.");
    }
    if (worker.state === "redundant" && !wasActive) reportFailure();
  });
}

export async function keepOffline() {
  // Browsers give service workers only to HTTPS and loopback.
  if (!navigator.serviceWorker) return report(false);
  const registration = await navigator.serviceWorker.register(SCRIPT, { updateViaCache: "none" }).catch(reportFailure);
  if (!registration) return;
  const first = registration.installing ?? registration.waiting;
  if (registration.active) checkCache(registration);
  else if (first) followInstallation(first);
  offerUpdates(registration);
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) return;
    registration.update().catch(() => {});
    checkCache(registration);
  });
}

/** @param {ServiceWorkerRegistration} registration */
function offerUpdates(registration) {
  const banner = /** @type {HTMLElement} */ (document.getElementById("update"));
  const [reload, later] = banner.querySelectorAll("button");

  const offer = () => {
    if (registration.waiting && registration.active) banner.hidden = false;
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();

  later.addEventListener("click", () => (banner.hidden = true));
  reload.addEventListener("click", () => {
    const next = registration.waiting;
    // Another tab may have taken the update already.
    if (!next) return location.reload();
    next.addEventListener("statechange", () => next.state === "activated" && location.reload());
    next.postMessage("take over");
  });
}
