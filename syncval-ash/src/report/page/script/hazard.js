// One hazard: its two lines and its fix, then the reason, then all else.

/** Facts of a report's text that are shown in some other way. */
const SHOWN_ELSEWHERE = new Set(["what", "in", "by", "shader", "stack", "doubt"]);

/** @param {Scene} scene @param {Hazard} hazard @returns {Child[]} */
function hazardDetail(scene, hazard) {
  const { id, severity, headline, current, prior, cause, text } = hazard.data;
  const passages = passagesOf(text);
  const [{ facts }, isRace] = [passages[0], !!current.shader?.invocation];
  const doubt = facts.find(([name]) => name === "doubt")?.[1];
  const resource = scene.device.resource(hazard.data.resource);
  const { from, to } = scene.occurrence ?? {};
  const history = resource && link("button", routeTo.resource(resource), "History");
  history?.setAttribute("aria-label", `History of ${objectTitle(hazard.data.resource)}`);
  const stacks = [prior, current, cause.nearest].flatMap((call) =>
    call?.frames.length ? stack(call) : [],
  );
  return [
    el(
      "div.row",
      badge(severity, severity),
      el("code.faint", id),
      el("span.end"),
      occurrenceLinks(scene, hazard),
      history,
    ),
    el("h2", sentence(headline)),
    el(
      `div.sites.${severity}`,
      prior && accessSite("earlier", prior, passages[1], from),
      accessSite("later", current, passages[0], to),
    ),
    fixBox(hazard),
    doubt && el("p", el("b.warning", "It may do no harm: "), sentence(doubt)),
    whyBox(hazard.data, passages),
    isRace &&
      el(
        "div.sites",
        site("", "Run by", callHead(current, to), excerptAt(passages, current.location), []),
      ),
    factList([
      ...facts.filter(([name]) => !SHOWN_ELSEWHERE.has(name)),
      ["device", report.writers.length > 1 && writerTitle(hazard.writer)],
      ["picture", whyNotDrawn(scene, hazard)],
    ]),
    stacks.length && el("details", el("summary", "Stacks"), ...stacks),
    el("details", el("summary", "The report as text"), diagnosticText(text)),
  ];
}

/** @param {Call} call */
function stack({ command, frames }) {
  const lines = frames.map(
    (it) => printable(it.function) + (it.location ? ` at ${placeTitle(it.location)}` : ""),
  );
  return [el("h3", command), el("pre", lines.join("\n"))];
}

/**
 * Leads to the occurrence `offset` after the one shown, and round again.
 * @param {Scene} scene
 * @param {number} offset
 */
function routeToRepeat({ placement, occurrence }, offset) {
  if (!occurrence) return undefined;
  const all = placement.occurrences(occurrence.hazard);
  return routeTo.hazard(
    occurrence.hazard,
    (all.indexOf(occurrence) + offset + all.length) % all.length,
  );
}

/** @param {Scene} scene @param {Hazard} hazard */
function occurrenceLinks(scene, hazard) {
  const [all, { count }] = [scene.placement.occurrences(hazard), hazard.data];
  const seen = `seen ${plural(count, "time")}`;
  if (!scene.occurrence || all.length < 2) return count > 1 && el("span.faint", seen);
  /** @param {number} offset @param {string} arrow @param {string} label */
  const step = (offset, arrow, label) =>
    Object.assign(link("button", routeToRepeat(scene, offset) ?? {}, arrow), {
      ariaLabel: label,
      id: `repeat${offset}`,
    });
  const position = `${numeral(all.indexOf(scene.occurrence) + 1)} of ${numeral(all.length)}`;
  const words = el(
    "span.faint",
    count === all.length ? `occurrence ${position}` : `${position} in the picture, ${seen}`,
  );
  return el(
    "span.row.occurrences",
    words,
    step(-1, "‹", "Previous occurrence"),
    step(1, "›", "Next occurrence"),
  );
}

/** @param {Scene} scene @param {Hazard} hazard */
function whyNotDrawn({ occurrence }, { data }) {
  if (!data.orders) return "it is not drawn, since only submitted work is";
  const needsTwo = data.prior && !data.current.shader?.invocation;
  if (occurrence?.to && (occurrence.from || !needsTwo)) return undefined;
  return "an access is not drawn: it only binds, is still held, or is too old to have been kept";
}
