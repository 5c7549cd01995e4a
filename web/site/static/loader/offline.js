// Stores a copy of the site once the app has started, for offline/worker.js to answer from.

import { cacheName, folder } from "../offline/copy.js";
import { readWord } from "./link.js";
import { ownAddress, startsThisLoader } from "./reload.js";

const index = `${folder}index.html`;

/** Whether someone is visiting the playground or its lesson, and not another page that embeds a figure. */
function isVisit() {
  if (build.inline || ![folder, index].includes(location.origin + location.pathname)) return false;
  if (window === top) return readWord("embed") !== "1";
  const host = parent === top && frameElement?.ownerDocument.location;
  return !!host && build.pages.some((page) => page !== "index.html" && folder + page === host.origin + host.pathname);
}

/** Settled at the start, before the app writes to the address. */
const visiting = isVisit();

/** @type {{name: string, parts: Bytes[]} | undefined} */
let app;

/**
 * Holds the app as it was downloaded. Asking for it again could download it
 * again, since neither the host nor the browser need allow caching.
 * @param {string} name
 * @param {Bytes[]} parts
 */
export function holdApp(name, parts) {
  if (visiting) app = { name, parts };
}

/** @returns {Promise<boolean>} False if the site around us has a worker for this very folder, which ours would replace. */
async function register() {
  const worker = folder + build.worker;
  const found = await navigator.serviceWorker.getRegistration(folder);
  const workers = found?.scope === folder ? [found.installing, found.waiting, found.active] : [];
  if (workers.some((other) => other && other.scriptURL !== worker)) return false;
  await navigator.serviceWorker.register(worker);
  return true;
}

/**
 * @param {string} address
 * @param {RequestCache} cache
 * @returns {Promise<[string, Response]>}
 */
async function download(address, cache) {
  const response = await fetch(address, { cache });
  if (!response.ok) throw new Error(`${address}: status ${response.status}`);
  // A new response, since a browser opens no page from one that was redirected.
  return [address, new Response(await response.blob(), response)];
}

/** @param {NonNullable<typeof app>} app */
async function store({ name, parts }) {
  const cache = await caches.open(cacheName);
  const stored = await cache.match(index);
  if (stored && (await startsThisLoader(stored))) return;

  const scripts = [ownAddress, folder + build.retry, folder + build.runtime];
  const files = new Map(await Promise.all([
    ...scripts.map((address) => download(address, "force-cache")),
    ...build.pages.map((page) => download(folder + page, "no-cache")),
  ]));
  files.set(folder + name, new Response(new Blob(parts)));
  const page = /** @type {Response} */ (files.get(index));
  if (!(await startsThisLoader(page.clone()))) return; // the site has been published anew meanwhile

  // The page goes in after all that it needs, and the last release's files go out
  // after that. So the copy is whole wherever this is cut short.
  for (const [address, response] of files) if (response !== page) await cache.put(address, response);
  await cache.put(index, page);
  for (const request of await cache.keys()) if (!files.has(request.url)) await cache.delete(request);
}

export async function keepForOffline() {
  const held = app;
  app = undefined;
  try {
    if (held && navigator.serviceWorker && (await register())) await store(held);
  } catch (error) {
    console.warn("huffman: no copy is kept for offline use.", error);
  }
}
