// Offers to try again when the loader did not arrive, and keeps what was typed
// meanwhile. It is a file of its own because a host's policy may forbid inline scripts.
const button = document.querySelector("html:not([data-loader]) #loader-missing button");
button?.addEventListener("click", () => {
  const box = document.getElementById("source");
  if (box instanceof HTMLTextAreaElement && box.value !== box.defaultValue) {
    location.hash = `${new URLSearchParams({ text: box.value })}`;
  }
  location.reload();
});
document.documentElement.toggleAttribute("data-retry", button !== null);

export {};
