// Building elements. The program's names only ever become text nodes.

/** @typedef {Node | string | false | 0 | null | undefined} Child One that is falsy is left out. */

/** How many rows of a long list are built at a time. */
const PAGE = 100;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/** @param {string} selector A tag and its classes, as in `p.faint`. @param {Child[]} children */
function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  element.append(...present(children));
  return element;
}

/** @param {string} classes @param {() => void} onclick @param {Child[]} children */
function button(classes, onclick, ...children) {
  return Object.assign(el(`button.${classes}`, ...children), { onclick });
}

/**
 * A link to the page as it is, with `change`.
 * @param {string} classes
 * @param {Route} change
 * @param {Child[]} children
 */
function link(classes, change, ...children) {
  const element = el(`a.${classes}`, ...children);
  const refresh = () => element.setAttribute("href", address.href(change));
  refresh();
  element.onpointerdown = element.onfocus = refresh;
  element.onclick = (event) => {
    // With a modifier, the browser opens it elsewhere.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    address.go(change);
  };
  return element;
}

/** @param {HTMLElement} element @param {boolean} isCurrent */
function currentIf(isCurrent, element) {
  if (isCurrent) element.setAttribute("aria-current", "true");
  return element;
}

/**
 * A sentence of the report, with the names between its backticks in bold.
 * @param {string} text
 */
function sentence(text) {
  return el(
    "span",
    ...text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? el("bdi.name", part) : part)),
  );
}

/** @param {string} tone @param {string} text */
const badge = (tone, text) => el(`b.badge.${tone}`, text);

/**
 * Those with no value are left out.
 * @param {[string, string | false | undefined][]} facts
 */
function factList(facts) {
  const rows = facts.flatMap(([name, value]) =>
    value ? [el("dt", name), el("dd", sentence(value))] : [],
  );
  return el("dl.facts", ...rows);
}

/**
 * A report's text, coloured as on a terminal.
 * @param {string} text
 */
function diagnosticText(text) {
  const lines = text.split("\n").flatMap((line) => {
    const [, lead, level, rest] =
      line.match(/^((error|warning|note|help|advice)\S*:)?(.*)$/s) ?? [];
    return [lead && el(`b.${level}`, lead), `${rest}\n`];
  });
  return el("pre", ...lines);
}

/**
 * Tells a screen reader.
 * @param {string} text
 */
function announce(text) {
  byId("announcer").textContent = text;
}

/**
 * Puts rows in the place of the one that stood for them, and passes the focus on.
 * @param {HTMLElement} stub
 * @param {HTMLElement[]} rows
 */
function unfold(stub, rows) {
  stub.replaceWith(...rows);
  rows
    .map((row) => row.querySelector("a"))
    .find(Boolean)
    ?.focus({ preventScroll: true });
}

/**
 * The rows near those at the `pinned` indices, and in the place of each run of others, a button.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} row Makes an `li`.
 * @param {number[]} pinned
 * @param {number} reach How many rows count as near.
 */
function folded(items, row, pinned = [0], reach = PAGE) {
  /** @param {number} from @param {number} to @returns {HTMLElement[]} */
  const fold = (from, to) => {
    if (to - from < 3) return items.slice(from, to).map(row);
    const open = () => {
      // Rows that come before all that is shown open upwards.
      const cut = from === 0 ? Math.max(from, to - PAGE) : Math.min(to, from + PAGE);
      const rows = (from === 0 ? items.slice(cut, to) : items.slice(from, cut)).map(row);
      unfold(stub, from === 0 ? [...fold(from, cut), ...rows] : [...rows, ...fold(cut, to)]);
    };
    const stub = el("li.fold", button("more", open, `${numeral(to - from)} more`));
    return [stub];
  };
  const rows = [];
  let done = 0;
  for (const at of pinned.filter((at) => at >= 0).sort((a, b) => a - b)) {
    const [from, to] = [Math.max(done, at - reach), Math.min(items.length, at + reach + 1)];
    rows.push(...fold(done, from), ...items.slice(from, to).map(row));
    done = to;
  }
  return [...rows, ...fold(done, items.length)];
}
