// Reads the link, as far as the page needs before the app starts.

/** @returns {Map<string, string>} The link's keys; the fragment overrides the query. */
export function readLink() {
  const query = new URLSearchParams(location.search);
  // Moodle adds ?embed=1 to the address of a file that was uploaded to it, as link.SplitAddress knows too.
  const alone = [...query.keys()].filter((key) => build.linkKeys.includes(key)).join() === "embed";
  const uploaded = !location.hash && /\.html$/.test(location.pathname) && !location.pathname.endsWith("/index.html");
  if (alone && (uploaded || location.pathname.includes("file.php"))) query.delete("embed");
  const pairs = [...query, ...new URLSearchParams(location.hash.replace(/^[#?]+/, ""))];
  return new Map(pairs.map(([key, value]) => [key.replace(/^amp;/, ""), value]));
}

/** @param {string} key One whose value is a word, in any case. */
export function readWord(key) {
  return readLink().get(key)?.trim().toLowerCase();
}

/**
 * @param {Map<string, string>} link
 * @returns {Promise<Map<string, string>>} The link's keys, with those that are packed in z.
 */
export async function unpackLink(link) {
  const packed = Uint8Array.from(atob((link.get("z") ?? "").replace(/-/g, "+").replace(/_/g, "/")), (c) => c.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  const decoder = new TextDecoder();
  let query = "";
  try {
    for (let part; (part = (await reader.read()).value); ) {
      query += decoder.decode(part, { stream: true });
      if (query.length > 1e5) return link; // a box that long would hold up the page
    }
  } catch {
    // Our links have a byte after the end of the stream, and the app reports any real damage.
  }
  return new Map([...new URLSearchParams(query), ...link]);
}
