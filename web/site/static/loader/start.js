// Starts the app, and says so if it cannot start or does not go on.

import { borrowOrCompile } from "./borrow.js";
import { compileApp, loadRuntime } from "./download.js";
import { followLink, watchReader } from "./input.js";
import { clearNotice, showAlert, showProgress, stopWatchingForStall } from "./notice.js";
import { keepForOffline } from "./offline.js";
import { viewShown } from "./page.js";
import { mayBeOutdated, reloadWithInput } from "./reload.js";

function canRunApp() {
  try {
    // Compiling an empty module also finds out a policy that forbids it.
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return typeof DecompressionStream === "function";
  } catch {
    return false;
  }
}

function showCrash() {
  showAlert("crashed", "reload", reloadWithInput);
}

/**
 * Adds the styles that the opening screen does not need. They come inside the app.
 * @param {WebAssembly.Module} module
 */
function addStyles(module) {
  const [styles] = WebAssembly.Module.customSections(module, "styles");
  document.getElementById("app-styles")?.replaceChildren(new TextDecoder().decode(styles));
}

/**
 * @param {Go} go
 * @param {WebAssembly.Instance} instance
 */
function runApp(go, instance) {
  // A trap leaves Go without a word, and in no state to go on.
  addEventListener("error", ({ error }) => error instanceof WebAssembly.RuntimeError && showCrash());
  clearNotice();
  // The app never returns, so any end of it is a crash.
  go.run(instance).finally(showCrash);
}

/** @param {RequestCache} cache */
async function start(cache) {
  if (!canRunApp()) {
    await viewShown;
    return showAlert("unsupported", "retry", reloadWithInput);
  }
  viewShown.then(showProgress);
  try {
    const [module, go] = await Promise.all([borrowOrCompile(() => compileApp(cache)), loadRuntime()]);
    const instance = await WebAssembly.instantiate(module, go.importObject);
    await viewShown;
    stopWatchingForStall();
    await readerAtRest();
    addStyles(module);
    runApp(go, instance);
    keepForOffline();
  } catch (error) {
    console.warn(error);
    await viewShown;
    showAlert("failed", "retry", retry);
  }
}

async function retry() {
  showProgress();
  if (await mayBeOutdated()) reloadWithInput();
  else start("reload"); // the cache may hold the very response that failed
}

followLink();
const readerAtRest = watchReader();
// The app's name carries its hash, so a cached copy is never stale.
start("force-cache");
