// The report's values in words.

/** @typedef {{file: string, line: number, column: number}} Place */
/** @typedef {{type: string, handle: string, name: ?string}} Named A Vulkan object. */

/** @param {number} count */
const numeral = (count) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** @param {number} count @param {string} noun */
const plural = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;

/**
 * `3 of 10 hazards`.
 * @param {number} part
 * @param {number} whole
 * @param {string} noun
 */
const share = (part, whole, noun) => `${numeral(part)} of ${plural(whole, noun)}`;

/**
 * Empty if there are none.
 * @param {{errors: number, warnings: number}} counts
 */
function tally({ errors, warnings }) {
  const parts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")];
  return parts.filter(Boolean).join(" and ");
}

/**
 * Spells out characters that could hide or reorder the text around them.
 * @param {string} text
 */
function printable(text) {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (it) => `\\u{${it.charCodeAt(0).toString(16)}}`,
  );
}

/**
 * As the report's own sentences name it.
 * @param {Named} object
 */
function objectTitle({ type, handle, name }) {
  if (name) return `${type} \`${printable(name)}\``;
  return handle === "0x0" ? `a destroyed ${type}` : `${type} ${handle}`;
}

/** @param {Place} place */
const placeTitle = ({ file, line, column }) =>
  `${printable(file)}:${line}${column ? `:${column}` : ""}`;

/**
 * The file's own name, and the line.
 * @param {Place} place
 */
const shortPlace = ({ file, line }) => `${printable(file.replace(/.*[\\/]/s, ""))}:${line}`;

/** @param {(string | false | null | undefined)[]} parts */
const dotted = (parts) => parts.filter(Boolean).join(" · ");
