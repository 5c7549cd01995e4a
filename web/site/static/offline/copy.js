// Where the offline copy is. The page and the worker lie in one folder, and so agree on it.

/** The address of the site's folder, with a final slash. */
export const folder = location.origin + location.pathname.replace(/[^/]*$/, "");

/** A whole origin shares its caches, so each playground has its folder in the name of its own. */
export const cacheName = `huffman-playground ${folder}`;
