// A hazard's fix, and the button that copies it.

/** How long a button says that it has copied, in milliseconds. */
const COPIED_FOR = 2000;

/**
 * The fix of its whole group, where it has one.
 * @param {Hazard} hazard
 */
function fixBox({ data, group }) {
  const { instruction, code } = group?.fix ?? data.fix;
  const title = group && group.hazards > 1 ? `Fix all ${numeral(group.hazards)}` : "Fix";
  const [words, source] = [el("p", sentence(instruction)), code && el("pre", code)];
  const copy = button("", () => copyText(source || words, copy), "Copy");
  copy.setAttribute("aria-label", "Copy the fix");
  return el("div.fix.good", el("div", el("b", title), words, copy), source);
}

/** @param {HTMLElement} source @param {HTMLElement} pressed */
async function copyText(source, pressed) {
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
  } catch {
    // A page served over plain HTTP has no such clipboard. At worst the text stays selected.
    getSelection()?.selectAllChildren(source);
    isCopied = document.execCommand("copy");
  }
  announce((pressed.textContent = isCopied ? "Copied" : "Selected"));
  setTimeout(() => (pressed.textContent = "Copy"), COPIED_FOR);
}
