// What the loader shows: progress, or a message with one button.

import { root } from "./page.js";

/** @param {Sentence} sentence */
function say(sentence) {
  return build.sentences[root.lang][sentence];
}

/** Without a value, it shows activity alone. */
export const progressBar = document.createElement("progress");

export function clearNotice() {
  document.querySelector("#loader-progress, #loader-alert")?.remove();
}

export function showProgress() {
  const banner = document.createElement("div");
  banner.id = "loader-progress";
  banner.setAttribute("role", "status");
  progressBar.setAttribute("aria-label", say("progress"));
  banner.append(say("progress"), progressBar);
  clearNotice();
  document.body.append(banner);
}

/**
 * @param {Sentence} message
 * @param {Sentence} offer The label of the button.
 * @param {() => void} accept
 */
export function showAlert(message, offer, accept) {
  const button = document.createElement("button");
  button.append(say(offer));
  button.addEventListener("click", accept);
  const banner = document.createElement("div");
  banner.id = banner.className = "loader-alert";
  banner.setAttribute("role", "alert");
  banner.append(say(message), button);
  // Behind a modal dialog, the button could not be reached.
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  clearNotice();
  document.body.append(banner);
}
