// Gets the app from wherever this page is able to, and compiles it on the way.

import { noteProgress, resetProgress } from "./notice.js";
import { holdApp } from "./offline.js";
import { shareWithSiblings } from "./siblings.js";

/**
 * A classic script needs no CORS headers, whatever the origin of the page.
 * @param {string} address
 * @returns {Promise<unknown>}
 */
function loadScript(address) {
  const script = document.createElement("script");
  script.src = address;
  return new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`cannot load ${address}`));
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Resolves when the scripts written in the page itself have run. */
const pageParsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

export async function loadRuntime() {
  if (build.inline) await pageParsed;
  else if (typeof Go === "undefined") await loadScript(build.runtime);
  return new Go();
}

/** @returns {Promise<Bytes>} The gzipped app, out of the script that holds it in base64. */
async function readBase64() {
  await (build.inline ? pageParsed : loadScript(build.base64));
  const text = atob(self.huffmanBase64 ?? "");
  delete self.huffmanBase64;
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  holdApp(build.wasm, [bytes]);
  return bytes;
}

/**
 * @param {ReadableStream<Bytes>} packed
 * @returns {ReadableStream<Bytes>}
 */
function gunzip(packed) {
  return packed.pipeThrough(new DecompressionStream("gzip"));
}

/** @returns {DecompressionStream | undefined} Only some browsers have one. */
function brotliInflater() {
  try {
    return new DecompressionStream(/** @type {CompressionFormat} */ ("brotli"));
  } catch {
    return undefined;
  }
}

/**
 * Fetches the app. Some hosts declare a packed file as Content-Encoding, and then
 * the browser has already unpacked it, so only the first byte can tell.
 * @param {RequestCache} cache
 * @param {DecompressionStream} [brotli] Without it, the gzip file is fetched.
 * @returns {Promise<ReadableStream<Bytes>>}
 */
async function fetchApp(cache, brotli) {
  const [name, size, mark] = brotli ? [build.brotli, build.brotliSize, 0x0f] : [build.wasm, build.packedSize, 0x1f];
  const response = await fetch(name, { cache });
  if (!response.ok || !response.body) throw new Error(`${name}: status ${response.status}`);
  const reader = response.body.getReader();
  const first = await reader.read();
  // A Brotli stream starts with the size of its window, in four bits.
  const packed = ((first.value?.[0] ?? 0) & (brotli ? 0x0f : 0xff)) === mark;
  if (!packed && first.value?.[0] !== 0) throw new Error(`${name} is not the app`);

  /** @type {Bytes[]} */
  const parts = [];
  let received = 0;
  /** @type {ReadableStream<Bytes>} */
  const counted = new ReadableStream({
    async pull(stream) {
      const { value } = received ? await reader.read() : first;
      if (!value) {
        holdApp(name, parts);
        return stream.close();
      }
      parts.push(value);
      received += value.length;
      noteProgress(received / (packed ? size : build.unpackedSize));
      stream.enqueue(value);
    },
  });
  return packed ? counted.pipeThrough(brotli ?? new DecompressionStream("gzip")) : counted;
}

/**
 * @param {RequestCache} cache
 * @returns {Promise<ReadableStream<Bytes>>} The app as WebAssembly.
 */
async function openApp(cache) {
  /** @param {Bytes} bytes */
  const unpack = (bytes) => gunzip(new Blob([bytes]).stream());
  if (build.inline || location.protocol === "file:") return unpack(await readBase64());
  // A sandboxed frame has no origin, and may fetch only from a host with CORS headers.
  if (self.origin === "null") return unpack(await shareWithSiblings(readBase64));
  // The script also gets past a host that refuses .gz files or redirects to another origin.
  const brotli = brotliInflater();
  const fetched = brotli ? fetchApp(cache, brotli).catch(() => fetchApp(cache)) : fetchApp(cache);
  return fetched.catch(async () => unpack(await readBase64()));
}

/** @param {RequestCache} cache */
export async function compileApp(cache) {
  resetProgress();
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(await openApp(cache), { headers }));
}
