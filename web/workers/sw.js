// Serves one whole release from a cache of its own. The build puts RELEASE above this: its name and files' hashes.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Sites in different folders of one origin share its caches.
const PREFIX = `gasbill ${scope} `;
const CACHE = PREFIX + RELEASE.name;

/** @param {[path: string, integrity: string]} file */
async function download([path, integrity]) {
  // The hash refuses a file that is cut short or from another release, and then the HTTP cache is passed by.
  const response = await fetch(path, { integrity }).catch(() => fetch(path, { integrity, cache: "reload" }));
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  // A copy, because a response that was redirected cannot answer a navigation.
  return { path, response: new Response(await response.blob(), { headers: response.headers }) };
}

async function install() {
  const files = await Promise.all(Object.entries(RELEASE.files).map(download));
  const isNew = !(await caches.has(CACHE));
  try {
    const cache = await caches.open(CACHE);
    await Promise.all(files.map(({ path, response }) => cache.put(path, response)));
  } catch (error) {
    if (isNew) await caches.delete(CACHE);
    throw error;
  }
}

/** Keeps the release that ran before this one, for tabs that are still open on it. */
async function activate() {
  const record = await caches.open(`${PREFIX}record`);
  const previous = await (await record.match("running"))?.text();
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  // Caches are listed oldest first, and a later one may belong to a release that is installing now.
  const stale = names.slice(0, names.indexOf(CACHE)).filter((name) => name !== previous && name !== `${PREFIX}record`);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await record.put("running", new Response(CACHE));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function answer(request, path) {
  // An asset's address names its release, so any cache may answer for it. Pages come only from this release's.
  const options = { ignoreVary: true, cacheName: path.startsWith("assets/") ? undefined : CACHE };
  return (await caches.match(path, options)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", ({ data }) => data === "take-over" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || "index.html";
  if (path in RELEASE.files || path.startsWith("assets/")) event.respondWith(answer(request, path));
});
