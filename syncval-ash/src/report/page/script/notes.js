// All that is no hazard: the verdict, what went unchecked, advice, and what was silenced.

/** @typedef {{title: string, tone: string, texts: string[]}} Notes */

/** How many gaps are spelled out above the panels. */
const GAPS_IN_SIGHT = 3;

/**
 * Devices often say the same.
 * @param {string} list
 * @param {Writer} [scope]
 * @returns {string[]}
 */
const textsOf = (list, scope) => [...new Set(report.list(list, scope).map((it) => it.text))];

/**
 * What the search for races inside dispatches left out.
 * @param {Writer[]} writers
 */
function unsearched(writers) {
  const sum = (/** @type {"total" | "seen" | "cut_short"} */ field) =>
    writers.reduce((count, it) => count + (it.workgroups?.[field] ?? 0), 0);
  const [total, seen, cutShort] = [sum("total"), sum("seen"), sum("cut_short")];
  return [
    ...(seen < total
      ? [`races in ${share(total - seen, total, "workgroup")}, which were not among those sampled`]
      : []),
    ...(cutShort ? [`races past the end of ${plural(cutShort, "shader log")} that filled up`] : []),
  ];
}

/**
 * Every reason why the hazards may not be all that there are, the gravest first.
 * @param {Writer} [scope]
 * @returns {Notes[]}
 */
function gapsOf(scope) {
  const writers = scope ? [scope] : report.writers;
  const unfinished = writers.filter((it) => it.finished === false);
  const counted = writers.reduce((sum, it) => sum + it.errors + it.warnings, 0);
  const unkept = counted - hazardCount(causesMatching("", scope));
  const isIdle = writers.length > 0 && writers.every((it) => it.submits === 0);
  const gaps = [
    { title: "Checking stopped", tone: "error", texts: textsOf("failures", scope) },
    {
      title: "Unfinished",
      tone: "warning",
      texts: unfinished.map(
        (it) =>
          `${writerTitle(it)} is still running, crashed or was killed, so its last work may be unchecked`,
      ),
    },
    {
      title: "Not checked",
      tone: "warning",
      texts: [...textsOf("unchecked", scope), ...unsearched(writers)],
    },
    { title: "Problem", tone: "warning", texts: textsOf("problems", scope) },
    {
      title: "Not listed",
      tone: "warning",
      texts: unkept > 0 ? [`${plural(unkept, "hazard")} came past the limit on kept reports`] : [],
    },
    { title: "Idle", tone: "warning", texts: isIdle ? ["no work was submitted"] : [] },
  ];
  return gaps.filter((it) => it.texts.length);
}

/** @param {Writer} [scope] @returns {Notes[]} */
function notesOf(scope) {
  const rules = new Map();
  for (const { rule, reason, count } of report.list("silenced", scope)) {
    rules.set(rule, { rule, reason, count: count + (rules.get(rule)?.count ?? 0) });
  }
  const [used, unused] = [true, false].map((isUsed) =>
    [...rules.values()].filter((it) => it.count > 0 === isUsed),
  );
  const others = [
    {
      title: "Silenced",
      tone: "note",
      texts: used.map((it) => `${it.rule} silenced ${numeral(it.count)}: ${it.reason}`),
    },
    { title: "Unused rules", tone: "note", texts: unused.map((it) => `${it.rule}: ${it.reason}`) },
    { title: "Advice", tone: "advice", texts: textsOf("advice", scope) },
  ];
  return [...gapsOf(scope), ...others.filter((it) => it.texts.length)];
}

/** Fills in the header and the strip under it, which speak of all devices. */
function showVerdict() {
  const gaps = gapsOf().flatMap(({ title, tone, texts }) =>
    texts.map((text) => ({ title, tone, text })),
  );
  const counts = tally(report.json);
  const clean = gaps.length ? "No hazards in what was checked" : "No hazards";
  byId("verdict").textContent = counts
    ? `${counts}, from ${plural(report.causes.length, "cause")}`
    : clean;
  const worst = report.json.errors || gaps[0]?.tone === "error" ? "error" : "warning";
  byId("verdict").className = counts || gaps.length ? worst : "good";
  document.title = `${counts || clean} · syncval`;

  const toNotes = (/** @type {string} */ text) => link("", { notes: "1" }, text);
  const rows = gaps
    .slice(0, GAPS_IN_SIGHT)
    .map((it) => el("p", el(`b.${it.tone}`, `${it.title}: `), sentence(it.text)));
  if (gaps.length > GAPS_IN_SIGHT)
    rows[GAPS_IN_SIGHT - 1].append(
      " ",
      toNotes(`and ${numeral(gaps.length - GAPS_IN_SIGHT)} more`),
    );
  Object.assign(byId("gaps"), {
    hidden: !gaps.length,
    className: gaps[0]?.tone ?? "",
  }).replaceChildren(...rows);
  const notes = notesOf().reduce((sum, it) => sum + it.texts.length, 0);
  byId("notes").replaceChildren(
    notes ? toNotes(plural(notes, "note")) : el("span.faint", "Nothing unchecked"),
  );
}

/** @param {string} title @param {Writer} [scope] @returns {Child[]} */
function notesDetail(title, scope) {
  const sections = notesOf(scope).flatMap(({ title, tone, texts }) => {
    const row = (/** @type {string} */ text) =>
      el("li", tone === "advice" ? diagnosticText(text) : sentence(text));
    return [el("h3", el(`b.${tone}`, title)), el("ul.items", ...folded(texts, row))];
  });
  return [el("h2", el("span.name", title)), ...sections];
}
