// Sandboxed frames share no HTTP cache, so those on one page pass the app to
// each other. A frame posts "want" to its siblings. One that is downloading, or
// that comes earlier in the page, answers "wait" and later sends the bytes.
// Any frame can post anything, so bytes count only if their digest is right.

/** Milliseconds to wait for an answer, and then for the bytes. */
const answerPatience = 400;
const bytesPatience = 45_000;

/** @param {unknown} bytes */
async function isTheApp(bytes) {
  if (!(bytes instanceof Uint8Array) || bytes.length !== build.packedSize) return false;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", /** @type {Bytes} */ (bytes)));
  return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("") === build.digest;
}

/** @returns {Window[]} The frames of the host page, in order. */
export function hostFrames() {
  return Array.from({ length: parent.length }, (_, i) => parent[i]);
}

/**
 * @param {() => Promise<Bytes>} download Called only if no sibling has the app.
 * @returns {Promise<Bytes>}
 */
export function shareWithSiblings(download) {
  if (!crypto.subtle || !hostFrames().includes(window)) return download();

  /** @type {(frame: Window, says: string, bytes?: Bytes) => void} */
  const tell = (frame, says, bytes) => frame.postMessage({ huffman: build.digest, says, bytes }, "*");
  const siblings = hostFrames().filter((frame) => frame !== window);
  const promised = new Set();
  let asking = true;
  let waiting = false;

  /** @type {Promise<Bytes>} */
  const app = new Promise((resolve) => {
    /** @param {Bytes} [bytes] */
    const stopAsking = (bytes) => {
      if (asking) resolve(bytes ?? download());
      asking = false;
    };

    addEventListener("message", async ({ data, source }) => {
      if (data?.huffman !== build.digest) return;
      const frames = hostFrames();
      const sender = frames.find((frame) => frame === source);
      if (!sender) return;

      if (data.says === "wait") {
        waiting = true;
      } else if (data.says === "here") {
        if (asking) stopAsking((await isTheApp(data.bytes)) ? data.bytes : undefined);
      } else if (asking && frames.indexOf(sender) < frames.indexOf(window)) {
        tell(sender, "want"); // it was not yet listening when we asked
      } else if (!promised.has(sender)) {
        promised.add(sender);
        tell(sender, "wait");
        tell(sender, "here", await app.catch(() => undefined));
        promised.delete(sender);
      }
    });

    for (const sibling of siblings) tell(sibling, "want");
    setTimeout(() => waiting || stopAsking(), siblings.length && answerPatience);
    setTimeout(() => stopAsking(), bytesPatience);
  });
  return app;
}
