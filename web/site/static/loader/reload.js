// Loads the page again, and loses nothing that was typed.

import { root } from "./page.js";

/** Reloads the page with whatever its boxes hold written into the link. */
export function reloadWithInput() {
  const link = new URLSearchParams(location.hash.slice(1));
  // Before the app starts, the boxes hold the opening example unless the reader has typed.
  const boxes = root.hasAttribute("data-ready") ? "[data-field]:not([data-unset])" : "[data-waiting=typing] #source, [data-input] #source";
  for (const box of document.querySelectorAll(boxes)) {
    if (!(box instanceof HTMLTextAreaElement || box instanceof HTMLInputElement)) continue;
    const field = box.dataset.field ?? "";
    if (["text", "weights", "code", "lengths", "tree", "bits"].includes(field)) link.set(field, box.value);
  }
  location.replace(`${location.href.split("#")[0]}#${link}`);
  location.reload();
}

export const ownAddress = /** @type {HTMLScriptElement} */ (document.currentScript).src;

/** @param {Response} page A copy of index.html. */
export async function startsThisLoader(page) {
  return (await page.text()).includes(ownAddress.slice(ownAddress.lastIndexOf("/") + 1));
}

/**
 * After the site is published anew, the files that this loader knows are gone.
 * @returns {Promise<boolean>} Whether the page, as it is now, may have another loader.
 */
export async function mayBeOutdated() {
  if (location.protocol === "file:" || self.origin === "null") return true; // such a page cannot ask
  try {
    const page = await fetch(location.href, { cache: "reload" });
    return page.ok && !(await startsThisLoader(page));
  } catch {
    return false; // with no network, a reload would leave only the browser's own error
  }
}
