// What the filter lets through.

/** A shorter word might be found in a key by chance. */
const SHORTEST_KEY = 8;

/** @type {Map<Hazard, string>} */
const wordsByHazard = new Map();

/**
 * All that a hazard may be looked for by, a line for each.
 * @param {Hazard} hazard
 */
function wordsOf(hazard) {
  let words = wordsByHazard.get(hazard);
  if (words !== undefined) return words;
  const { id, severity, headline, current, prior, cause } = hazard.data;
  const place = (/** @type {?Place} */ it) => it && `${it.file}:${it.line}:${it.column}`;
  /** @type {(string | null | undefined)[]} */
  const parts = [id, severity, headline];
  for (const call of [current, prior, cause.nearest]) {
    if (!call) continue;
    parts.push(
      call.command,
      place(call.location),
      call.labels.join("::"),
      call.command_buffer?.name,
      call.queue?.name,
    );
    for (const frame of call.frames) parts.push(frame.function, place(frame.location));
  }
  for (const { resource, shader } of prior ? [current, prior] : [current]) {
    parts.push(resource.name ?? resource.handle);
    if (shader)
      parts.push(
        shader.variable,
        shader.entry_point,
        place(shader.location),
        shader.pipeline.name,
        shader.module?.name,
      );
  }
  words = parts.join("\n").toLowerCase();
  wordsByHazard.set(hazard, words);
  return words;
}

/**
 * The items that hold `query` as it stands, or if none does, those that hold each of its words.
 * @template T
 * @param {T[]} items
 * @param {string} query
 * @param {(item: T, words: string) => boolean} holds
 */
function matching(items, query, holds) {
  const phrase = query.trim().toLowerCase();
  if (!phrase) return items;
  const [exact, words] = [items.filter((item) => holds(item, phrase)), phrase.split(/\s+/)];
  if (exact.length || words.length === 1) return exact;
  return items.filter((item) => words.every((word) => holds(item, word)));
}

/**
 * The causes of one device or of all, with only the hazards that match.
 * @param {string} query
 * @param {Writer} [writer]
 */
function causesMatching(query, writer) {
  if (!writer && !query.trim()) return report.causes;
  /** @param {Hazard} hazard @param {string} words */
  const holds = (hazard, words) =>
    wordsOf(hazard).includes(words) ||
    (words.length >= SHORTEST_KEY && `${hazard.data.key} ${hazard.name}`.includes(words));
  const own = [...report.hazards.values()].filter((it) => !writer || it.writer === writer);
  const found = new Set(matching(own, query, holds));
  return ranked(report.causes.map((cause) => cause.hazards.filter((it) => found.has(it))));
}

/** @param {string} query @param {Device} device */
function resourcesMatching(query, { resources }) {
  return matching(resources, query, (it, words) =>
    `${it.type} ${it.name ?? it.handle}`.toLowerCase().includes(words),
  );
}
