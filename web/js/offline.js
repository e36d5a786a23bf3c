// Installs the service worker, says when the site works offline, and offers each new release.
import { RELOAD, say } from "./messages.js";

const UPDATE = "A new version is ready, with any new rates. What you have typed is kept.";

/** @param {string} text */
function report(text) {
  const status = document.getElementById("offline");
  if (status) status.textContent = text;
}

/** @param {ServiceWorkerRegistration} registration */
function offerUpdate({ waiting, active }) {
  if (!waiting || !active) return;
  const run = () => {
    if (waiting.state !== "installed") return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", RELOAD.run);
    waiting.postMessage("take-over");
  };
  say("update", UPDATE, { label: "Update", run });
}

async function install() {
  const registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  const follow = () => {
    registration.installing?.addEventListener("statechange", function () {
      if (this.state === "installed") offerUpdate(registration);
      if (this.state === "redundant" && !registration.active) {
        report("Not ready for offline use: the download was cut short. It will be tried again.");
      }
    });
  };
  registration.onupdatefound = follow;
  follow();
  offerUpdate(registration);
  return registration;
}

export async function keepOffline() {
  /** @type {ServiceWorkerRegistration} */
  let registration;
  try {
    registration = await install();
  } catch {
    return report("Not available offline: that needs a connection, HTTPS and site storage.");
  }
  const workers = navigator.serviceWorker;
  workers.ready.then(() => report("Ready to use offline."));

  let controller = workers.controller;
  workers.addEventListener("controllerchange", () => {
    // Another tab took the update. This one runs on from the files kept for it.
    if (controller) say("update", UPDATE, { ...RELOAD, label: "Update" });
    controller = workers.controller;
  });

  const look = async () => {
    if (document.hidden) return;
    try {
      // A first install that failed leaves no registration to update.
      if (registration.active) await registration.update();
      else registration = await install();
    } catch {
      // With no signal, the next resume or reconnection tries again.
    }
    offerUpdate(registration);
  };
  addEventListener("online", look);
  document.addEventListener("visibilitychange", look);
}
