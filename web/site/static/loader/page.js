// The pre-rendered page: shows it in the reader's language until Go takes over.

import { readWord } from "./link.js";

export const root = document.documentElement;

function chooseLanguage() {
  const preferred = navigator.languages.map((tag) => tag.toLowerCase().split("-")[0]);
  root.lang = [readWord("lang"), ...preferred].find((tag) => Object.keys(build.sentences).includes(tag ?? "")) ?? "en";
}

/**
 * Swaps in the opening view in another language. It comes without a tree, and takes the English one less its words.
 * @param {DocumentFragment} view
 */
function translate(view) {
  const frame = document.getElementById("frame");
  const place = view.getElementById("frame");
  if (!frame || !place) return;
  for (const title of frame.querySelectorAll("title")) title.remove();
  for (const node of frame.querySelectorAll("[aria-label]")) node.removeAttribute("aria-label");
  frame.firstElementChild?.setAttribute("aria-label", place.firstElementChild?.getAttribute("aria-label") ?? "");
  place.replaceWith(frame);
  document.getElementById("app")?.replaceWith(view);
}

/**
 * Resolves once the opening view is in the document, in the reader's language.
 * An observer runs between parsing and painting, so the other language never shows.
 * @returns {Promise<void>}
 */
function openingView() {
  root.toggleAttribute("data-translating", root.lang !== "en");
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      // An element is complete when the parser has moved on to the next.
      if (!document.querySelector("body > noscript")) return;
      observer.disconnect();
      // In a narrow window the tree is sideways, as the app will draw it.
      const sideways = document.querySelector("#frame + template");
      if (sideways instanceof HTMLTemplateElement && root.clientWidth < Number(sideways.dataset.under)) {
        sideways.previousElementSibling?.replaceWith(sideways.content);
      }
      for (const template of document.querySelectorAll("template")) {
        if (template.lang === root.lang) translate(template.content);
        if (template.lang) template.remove();
      }
      document.getElementById("loader-missing")?.remove();
      root.removeAttribute("data-translating");
      resolve();
    });
    observer.observe(root, { childList: true, subtree: true });
  });
}

root.toggleAttribute("data-loader", true); // without which loader.css says that this script is missing
chooseLanguage();
export const viewShown = openingView();
