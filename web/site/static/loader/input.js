// Fits the page to the link and to the reader while the app is on its way. The link's
// own input shows at once, in a box that can be typed in.

import { readLink, readWord, unpackLink } from "./link.js";
import { root, viewShown } from "./page.js";

async function showLinkedInput() {
  let link = readLink();
  if (link.has("z")) link = await unpackLink(link).catch(() => link);
  await viewShown;
  const box = document.getElementById("source");
  if (root.dataset.waiting !== "link" || !(box instanceof HTMLTextAreaElement) || box.value !== box.defaultValue) return;

  const tabs = [...document.querySelectorAll("nav button")];
  const view = tabs.find((tab) => tab.getAttribute("data-arg") === link.get("view")) ?? tabs[0];
  for (const tab of tabs) tab.ariaCurrent = tab === view ? "page" : null;
  const panels = /** @type {NodeListOf<HTMLTemplateElement>} */ (document.querySelectorAll("template[data-key]"));
  const panel = [...panels].find(({ dataset }) => link.has(dataset.key ?? ""));
  const value = link.get(panel?.dataset.key ?? "")?.replace(/\r\n?/g, "\n") ?? "";
  const shows = panel !== undefined && value.length < 1e5;
  root.toggleAttribute("data-input", shows);
  if (shows) showInput(panel, value);
}

/**
 * @param {HTMLTemplateElement} panel The input panel as the app draws it for a text, a table or a code.
 * @param {string} value
 */
function showInput(panel, value) {
  document.querySelector("section.input")?.replaceWith(panel.content.cloneNode(true));
  const box = /** @type {HTMLTextAreaElement} */ (document.getElementById("source"));
  box.defaultValue = value;
  if (box.hasAttribute("rows")) box.rows = Math.max(box.rows, Math.min(value.split("\n").length, 16));
}

export function followLink() {
  const theme = readWord("theme");
  if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  root.toggleAttribute("data-embed", readWord("embed") === "1" || readWord("slide") === "1");
  root.toggleAttribute("data-fill", window.name === "huffman-fill"); // as embed.js names a frame
  const link = readLink();
  if (build.linkKeys.some((key) => link.has(key))) root.dataset.waiting = "link";
  showLinkedInput();
}

/**
 * Watches the reader until the app starts.
 * @returns {() => Promise<void>} Waits for the end of any IME composition, which
 *   replacing the box would cut short, and then stops watching.
 */
export function watchReader() {
  const watching = new AbortController();
  const options = { signal: watching.signal, capture: true };
  let composing = false;
  addEventListener("hashchange", followLink, options);
  addEventListener("compositionstart", () => (composing = true), options);
  addEventListener("compositionend", () => (composing = false), options);
  addEventListener("input", ({ target }) => {
    if (target instanceof Element && target.id === "source" && root.dataset.waiting !== "link") root.dataset.waiting = "typing";
  }, options);

  return async () => {
    while (composing) await new Promise((resolve) => setTimeout(resolve, 50));
    watching.abort();
  };
}
