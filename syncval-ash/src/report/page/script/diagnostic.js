// Reads from a hazard's text what its other fields lack: the lines of source, and the remarks.

/**
 * The headline of a report, or one of its notes, with what stands under it.
 * @typedef {object} Passage
 * @property {string} [place] `file:line`, and perhaps a column.
 * @property {Excerpt} [excerpt]
 * @property {string} [label] What happens at that place.
 * @property {[string, string][]} facts Each `= name: text`.
 */
/**
 * @typedef {{line: string, start: number, end: number}} Excerpt A line, and its underlined part.
 */

/** @param {string} text @returns {Passage[]} */
function passagesOf(text) {
  return text.split(/\n(?=note: |help: )/).map((passage) => {
    /** @type {[string, string][]} */
    const facts = [...passage.matchAll(/^ += ([a-z ]+): (.*)$/gm)].map(([, name, fact]) => [
      name,
      fact,
    ]);
    const place = passage.match(/^ *(?:-->|:::) (.*)$/m)?.[1];
    const snippet = passage.match(/^ *\d+ \| (.*)\n +\| ( *)(\^+|-+) ?(.*)$/m);
    if (!snippet) return { place, facts, label: facts.find(([name]) => name === "what")?.[1] };
    const [, indented, lead, underline, label] = snippet;
    const line = indented.replace(/^(\.\.\.)? */, "");
    const start = Math.max(0, lead.length - (indented.length - line.length));
    return { place, facts, label, excerpt: { line, start, end: start + underline.length } };
  });
}

/** @param {Passage[]} passages @param {?Place | undefined} place */
function excerptAt(passages, place) {
  const start = place && `${printable(place.file)}:${place.line}:`;
  return passages.find((it) => start && it.excerpt && `${it.place}:`.startsWith(start))?.excerpt;
}
