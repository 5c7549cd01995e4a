// Brings the Huffman figures of a page to life: our own figure.huffman, and blocks
// of code in the language "huffman". What is there stays until the app is ready,
// and a picture takes the app's place on paper. The build defines `embedBuild`.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  // Every snippet has the script tag, and the first one serves them all.
  const running = Symbol.for("huffman");
  if (running in document) return;
  Object.defineProperty(document, running, { value: true });
  const app = new URL("index.html", script.src).href;
  const marpSlide = "svg[data-marpit-svg] section"; // which has a fixed height, that a figure must shrink to
  const style = document.createElement("style");
  style.dataset.huffman = "";
  style.textContent = `
    figure.huffman{position:relative;display:block;width:100%;margin:1em 0}
    figure.huffman>iframe{display:block;width:100%;max-width:none;max-height:none;margin:0;border:0}
    figure.huffman:not([data-live])>iframe{position:absolute;top:0;left:0;visibility:hidden}
    figure.huffman>img{display:none}
    @media screen{figure.huffman[data-live]>a{display:none!important}}
    figure.huffman[data-ready]>:not(iframe,img,a,figcaption){display:none!important}
    figure.huffman[data-ready]:not([data-live])>img{display:block;width:100%;height:460px;object-fit:contain}
    div.language-huffman:has(figure[data-ready]){background:none!important;box-shadow:none!important}
    div.language-huffman:has(figure[data-ready]) :is(button,span.lang){display:none}
    ${marpSlide}:has(>figure.huffman){display:flex!important;flex-direction:column}
    ${marpSlide}>figure.huffman{display:flex!important;flex-direction:column;min-height:0;margin:0!important}
    ${marpSlide}>figure.huffman>*{min-height:0}
    ${marpSlide}>figure.huffman>iframe{max-height:100%}
    @media print{
      figure.huffman{break-inside:avoid}
      figure.huffman>iframe{display:none}
      figure.huffman[data-ready]>img{display:block}
      figure.huffman>a{height:auto!important;aspect-ratio:auto!important}
      figure.huffman img[data-poster]{width:auto!important;height:auto!important;max-width:100%!important;
        max-height:230mm!important;margin:0 auto!important;object-fit:contain}
      :is(.reveal,${marpSlide}) figure.huffman img[data-poster]{max-height:460px!important}
    }`;

  /**
   * @typedef {object} Figure
   * @property {HTMLElement} box
   * @property {URLSearchParams} keys
   * @property {HTMLIFrameElement} frame
   * @property {HTMLElement | null} picture Gives the least height, so that nothing jumps.
   * @property {number} step
   * @property {number} steps
   */
  /** @type {Figure[]} */
  const figures = [];
  const seen = new WeakSet();
  const printing = /print-pdf/.test(location.search); // reveal.js lays its slides out for paper

  /**
   * Reads a block: a link, or a key and its value on each line. Indented lines go on with a value.
   * @param {string} text
   * @returns {string} The keys, as a link has them.
   */
  function readBlock(text) {
    const lines = text.replace(/\r/g, "").trim().split("\n");
    if (lines.length === 1 && !/^\w+:(?!\/\/)/.test(lines[0])) return lines[0].replace(/^[^#?=]*[#?]|^\w+:\/\/[^#?]*$/, "").replace("#", "&");
    const keys = new URLSearchParams();
    while (lines.length) {
      const line = lines.shift() ?? "";
      const [, key, first] = /^(\w+):[ \t]*(.*)/.exec(line.trimEnd()) ?? [];
      if (!line.trim()) continue;
      if (!embedBuild.keys.includes(key)) throw new Error(`huffman: cannot read the line "${line}"`);
      const more = [];
      while (/^(\s|$)/.test(lines[0] ?? "end")) more.push(lines.shift()?.trimEnd() ?? "");
      const indent = Math.min(...more.filter(Boolean).map((each) => each.search(/\S/)));
      keys.set(key, [...(first && first !== "|" ? [first] : []), ...more.map((each) => each.slice(indent))].join("\n").trimEnd());
    }
    return `${keys}`;
  }

  /** @param {Element} box A host is dark if its text is light. */
  function themeAround(box) {
    const host = box.closest("div.language-huffman") ?? box; // a highlighter has colours of its own
    const paint = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    paint.fillStyle = getComputedStyle(host.parentElement ?? host).color; // in whatever colour space
    paint.fillRect(0, 0, 1, 1);
    const [red, green, blue] = paint.getImageData(0, 0, 1, 1).data;
    return red + 2 * green + blue > 560 ? "dark" : "light";
  }

  /** @type {(figure: Figure, message: object) => void} */
  const tell = ({ frame }, message) => frame.contentWindow?.postMessage(message, "*");

  function followTheme() {
    for (const figure of figures) {
      if (figure.frame.isConnected && !figure.keys.has("theme")) tell(figure, { huffman: "theme", theme: themeAround(figure.box) });
    }
  }

  /** @param {Figure} figure Gives a frame the height that its picture has at this width. */
  function reserve({ box, frame, picture, keys }) {
    if (keys.get("slide") === "1") frame.style.aspectRatio = "16/9";
    else if (picture) {
      const live = box.hasAttribute("data-live");
      box.removeAttribute("data-live"); // which hides the picture
      frame.style.height = `${picture.offsetHeight}px`;
      box.toggleAttribute("data-live", live);
    }
  }

  /** @param {Figure} figure */
  function start(figure) {
    const { box, frame, picture } = figure;
    if (frame.isConnected) return;
    const keys = new URLSearchParams(figure.keys);
    const language = box.closest("[lang]")?.getAttribute("lang")?.slice(0, 2).toLowerCase() ?? "";
    keys.set("embed", "1");
    if (!keys.has("theme")) keys.set("theme", themeAround(box));
    if (!keys.has("lang") && embedBuild.languages.includes(language)) keys.set("lang", language);
    frame.src = `${app}#${keys}`;
    frame.title = box.querySelector("img")?.alt ?? "Huffman";
    frame.allow = "clipboard-write";
    if (picture) frame.name = "huffman-fill"; // the app then fills the frame, and asks only for more
    (picture ?? box.children[0]).after(frame);
    let width = -1;
    new ResizeObserver(() => {
      if (box.offsetWidth === width) return;
      width = box.offsetWidth;
      reserve(figure);
    }).observe(box);
  }

  // Each app takes memory, so one that has a picture waits until it is nearly in sight.
  const nearby = new IntersectionObserver((entries) => {
    for (const figure of figures) {
      if (entries.some((entry) => entry.isIntersecting && entry.target === figure.box)) start(figure);
    }
  }, { rootMargin: "100% 0px" });

  /** @param {Element} block Docusaurus has an element for each line, and no line breaks between them. */
  function textOf(block) {
    const lines = [...block.querySelectorAll(".token-line")].map((line) => line.textContent?.replace(/\n$/, ""));
    return lines.length ? lines.join("\n") : block.textContent ?? "";
  }

  /** @param {HTMLElement} found */
  function adopt(found) {
    const picture = found.matches("figure") ? found.querySelector("a") : null;
    const keys = new URLSearchParams(picture ? `${picture.hash.slice(1)}&${found.dataset.layout ?? ""}` : readBlock(textOf(found)));
    let box = found;
    if (!picture) {
      const block = found.closest("div.highlight-huffman, div.sourceCode") ?? found.closest("pre, marp-pre") ?? found;
      box = document.createElement("figure");
      box.className = "huffman";
      seen.add(box);
      if (block.id) [box.id, block.id] = [block.id, ""]; // so that links to it still lead somewhere
      block.replaceWith(box);
      box.append(block);
      if (box.closest(marpSlide) && !keys.has("slide")) keys.set("slide", "1");
    }
    const figure = { box, keys, picture, frame: document.createElement("iframe"), step: 0, steps: 0 };
    figures.push(figure);
    if (!picture) start(figure);
    else if (printing) return;
    else if (box.closest(".reveal")) start(figure);
    else nearby.observe(box);
  }

  const blocks = [
    "figure.huffman:has(>a)",
    ":is(pre, marp-pre):is(.huffman, .language-huffman)",
    ":is(pre, marp-pre):not(.huffman, .language-huffman, div.language-huffman *)>code:is(.huffman, .language-huffman)",
    ":is(.highlight-huffman, div.language-huffman) pre",
  ].join();

  function scan() {
    // A site that changes its pages without loading them may also clear the head.
    if (!style.isConnected) document.head.append(style);
    for (const found of document.querySelectorAll(blocks)) {
      if (seen.has(found)) continue;
      seen.add(found);
      try {
        adopt(/** @type {HTMLElement} */ (found));
      } catch (error) {
        console.error(error); // and the block stays as it is
      }
    }
  }

  addEventListener("message", ({ data, source }) => {
    const figure = figures.find(({ frame }) => frame.contentWindow === source);
    if (!figure) return;
    const { box, frame, keys } = figure;
    if (data?.subject === "lti.frameResize" && data.height > 0 && keys.get("slide") !== "1") {
      frame.style.height = `${data.height}px`;
    } else if (data?.huffman === "ready") {
      if (!box.querySelector("img")) {
        const image = Object.assign(new Image(), { src: data.poster, alt: data.alt });
        frame.title = data.alt;
        image.dataset.poster = "";
        box.append(image);
      }
      box.toggleAttribute("data-ready", true);
      box.toggleAttribute("data-live", !printing);
      followTheme();
    } else if (data?.huffman === "steps") {
      Object.assign(figure, { step: data.step, steps: data.steps });
    } else if (typeof data === "string" && keys.get("slide") === "1") {
      // The app has no step left. reveal.js heeds that message, and another deck gets a key.
      frame.blur();
      const key = data.includes("next") ? "PageDown" : "PageUp";
      if (!box.closest(".reveal")) document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }
  });

  /** @param {Figure} figure */
  function isOnStage({ box, frame }) {
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    return box.closest(".reveal") ? !box.closest(".reveal section:not(.present)") : document.elementFromPoint(x, y) === frame;
  }

  // While a figure on the slide has steps left, the clicker's keys are its own.
  addEventListener("keydown", (event) => {
    const { key, shiftKey, target } = event;
    const by = /^(PageUp|ArrowLeft|ArrowUp)$/.test(key) || (key === " " && shiftKey) ? -1 : Number(/^(PageDown|ArrowRight|ArrowDown| )$/.test(key));
    const typing = target instanceof Element && target.closest("input, textarea, select, [contenteditable], .reveal.overview");
    if (!by || !event.isTrusted || event.ctrlKey || event.altKey || event.metaKey || typing) return;
    const figure = figures.find((each) => each.step + by >= 0 && each.step + by <= each.steps && isOnStage(each));
    if (!figure) return;
    figure.step += by;
    tell(figure, { huffman: "step", by });
    event.preventDefault();
    event.stopImmediatePropagation();
  }, true);

  // The host's own pictures and scripts come first.
  function begin() {
    scan();
    new MutationObserver(scan).observe(document.body, { childList: true, subtree: true });
    const soon = () => {
      followTheme();
      setTimeout(followTheme, 500); // when any transition of its colours has ended
    };
    for (const element of [document.documentElement, document.body]) new MutationObserver(soon).observe(element, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", soon);
  }
  document.head.append(style);
  if (document.readyState === "complete") begin();
  else addEventListener("load", begin);
})();
