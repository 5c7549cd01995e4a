// The build bundles start.js and its imports into one script. These are the names
// that come from outside.

/** What the build knows and the loader needs. */
declare const build: {
  /** Go's wasm_exec.js. */
  runtime: string;
  /** The gzipped app. */
  wasm: string;
  /** The same as Brotli, which is smaller. */
  brotli: string;
  brotliSize: number;
  /** A script that sets `huffmanBase64`. */
  base64: string;
  /** The script that offers to try again when the loader is missing. */
  retry: string;
  /** The service worker. */
  worker: string;
  /** The files of the offline copy that have no hash in their names. */
  pages: string[];
  /** Whether the runtime and that script are in the page itself. */
  inline: boolean;
  packedSize: number;
  unpackedSize: number;
  /** The SHA-256 of the gzipped app, in hexadecimal. */
  digest: string;
  /** Every key of a link. With any of them, the pre-rendered screen is the wrong one. */
  linkKeys: string[];
  /** By language. */
  sentences: Record<string, Record<Sentence, string>>;
};

/** What the build knows and embed.js needs: the keys of a link, and the tags of the languages. */
declare const embedBuild: { keys: string[]; languages: string[] };

type Sentence = "progress" | "stalled" | "failed" | "unsupported" | "crashed" | "retry" | "reload";

type Bytes = Uint8Array<ArrayBuffer>;

/** The gzipped app in base64. */
declare var huffmanBase64: string | undefined;

/** The compiled app, for frames of the same origin to borrow. */
declare var huffmanModule: { digest: string; compiled: Promise<WebAssembly.Module> } | undefined;

/** From wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
