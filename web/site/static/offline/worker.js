// The service worker. It answers for our own files from the copy that keep.js
// stores, and leaves every other request to the browser. It writes nothing and
// is the same for every release, so an old worker never serves an old page in
// place of a new one.

import { cacheName, folder } from "./copy.js";

/** A file with a hash in its name never changes. */
const hashed = /^(loader|retry|go|app)-[0-9a-f]{10}\.(js|wasm\.gz|wasm\.br)$/;

/** Milliseconds of silence from the host, after which a network that seems to be there counts as gone. */
const patience = 5000;

/**
 * @param {Request} request
 * @param {string} name Of the file that it asks for.
 * @returns {Promise<Response>}
 */
async function answer(request, name) {
  const copy = await caches.match(folder + name, { cacheName }).catch(() => undefined);
  if (!copy) return fetch(request);
  if (hashed.test(name) && request.cache !== "reload") return copy;
  return new Promise((resolve) => {
    fetch(request).then((fresh) => resolve(fresh.status < 500 ? fresh : copy), () => resolve(copy));
    setTimeout(resolve, patience, copy);
  });
}

/** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self)).addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (event.request.method !== "GET" || !address.startsWith(folder)) return;
  const asked = address.slice(folder.length) || "index.html";
  // Some hosts take the ".html" off a page's address.
  const name = hashed.test(asked) ? asked : workerBuild.pages.find((page) => page === asked || page === `${asked}.html`);
  if (name) event.respondWith(answer(event.request, name));
});
