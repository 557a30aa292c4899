// Installs the service worker, and offers a reload once a new version is wholly downloaded.

export async function keepOffline() {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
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
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}
