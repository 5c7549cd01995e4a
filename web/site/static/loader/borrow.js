// Frames of one origin can reach each other, so only the first on a page
// downloads and compiles the app. The HTTP cache is not enough for that: WebKit
// has none in a private window.

import { hostFrames } from "./siblings.js";

/** @returns {Promise<WebAssembly.Module> | undefined} The app of the host page or of one of its frames. */
function findCompiled() {
  for (const frame of [parent, ...hostFrames()]) {
    try {
      const lender = /** @type {typeof self} */ (frame);
      const app = lender.huffmanModule;
      if (lender === self || app?.digest !== build.digest) continue;
      return new Promise((resolve, reject) => {
        app.compiled.then(resolve, reject);
        lender.addEventListener("pagehide", reject); // after which its promise never settles
      });
    } catch {
      // The frame is of another origin.
    }
  }
}

/** @param {() => Promise<WebAssembly.Module>} compile Called only if there is nothing to borrow. */
export function borrowOrCompile(compile) {
  const compiled = findCompiled()?.catch(compile) ?? compile();
  self.huffmanModule = { digest: build.digest, compiled };
  return compiled;
}
