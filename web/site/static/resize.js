// Fits each Huffman Playground frame on this page to its content. Optional:
// without it, a frame keeps the height that it was given.
addEventListener("message", ({ data, source }) => {
  if (data?.subject !== "lti.frameResize" || !Number.isFinite(data.height) || data.height <= 0) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow !== source) continue;
    const borders = getComputedStyle(frame).boxSizing === "border-box" ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${Math.ceil(data.height) + borders}px`;
  }
});
