// Lets the reader change the size of the text, and remembers the choice.

/**
 * Applies the stored size, after a change of "incr", "decr" or "reset" if one is given.
 * @param {string} [change]
 */
function ndeSetTextSize(change) {
  const root = document.documentElement;
  let percent = parseInt(root.style.fontSize, 10) || 100;
  try {
    percent = Number(localStorage.getItem("text-size")) || percent;
  } catch {
    // Without storage, the size lasts for this page only.
  }
  if (change === "reset") percent = 100;
  if (change === "incr") percent = Math.min(percent + 10, 200);
  if (change === "decr") percent = Math.max(percent - 10, 60);
  root.style.fontSize = percent === 100 ? "" : `${percent}%`;
  try {
    if (change) localStorage.setItem("text-size", String(percent));
  } catch {
    // As above.
  }
}

/** What skins call from the body's onload attribute. */
function init() {
  ndeSetTextSize();
}
