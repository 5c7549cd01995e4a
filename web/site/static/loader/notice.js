// What the loader shows: progress, or a message with one button.

import { root } from "./page.js";
import { reloadWithInput } from "./reload.js";

/** @param {Sentence} sentence */
function say(sentence) {
  return build.sentences[root.lang][sentence];
}

/** Without a value, it shows activity alone. */
const progressBar = document.createElement("progress");

/** Milliseconds without a sign of progress, after which the reader is offered a fresh start. */
const stallPatience = 20_000;

/** @type {number | undefined} Set while a download is being watched. */
let stallTimer;

/** The download goes on behind the offer. Taking it reloads the page, which alone cancels a script that hangs. */
function watchForStall() {
  clearTimeout(stallTimer);
  stallTimer = setTimeout(() => showBanner(alertBanner("stalled", "retry", reloadWithInput)), stallPatience);
}

export function stopWatchingForStall() {
  clearTimeout(stallTimer);
  stallTimer = undefined;
}

/** @param {number} fraction Of the app, that has arrived. */
export function noteProgress(fraction) {
  progressBar.value = fraction;
  if (stallTimer === undefined) return;
  if (progressBar.isConnected) watchForStall();
  else showProgress(); // in place of the offer
}

export function clearNotice() {
  document.querySelector("#loader-progress, #loader-alert")?.remove();
}

/** @param {HTMLElement} banner */
function showBanner(banner) {
  clearNotice();
  document.body.append(banner);
}

export function showProgress() {
  const banner = document.createElement("div");
  banner.id = "loader-progress";
  banner.setAttribute("role", "status");
  progressBar.setAttribute("aria-label", say("progress"));
  banner.append(say("progress"), progressBar);
  showBanner(banner);
  watchForStall();
}

export function resetProgress() {
  progressBar.removeAttribute("value");
}

/**
 * @param {Sentence} message
 * @param {Sentence} offer The label of the button.
 * @param {() => void} accept
 */
function alertBanner(message, offer, accept) {
  const button = document.createElement("button");
  button.append(say(offer));
  button.addEventListener("click", accept);
  const banner = document.createElement("div");
  banner.id = banner.className = "loader-alert";
  banner.setAttribute("role", "alert");
  banner.append(say(message), button);
  return banner;
}

/** @type {(...what: Parameters<typeof alertBanner>) => void} */
export const showAlert = (...what) => {
  stopWatchingForStall();
  // Behind a modal dialog, the button could not be reached.
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  showBanner(alertBanner(...what));
};
