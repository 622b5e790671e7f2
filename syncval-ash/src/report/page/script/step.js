// One step: its line, the hazards that it is part of, and what it touches.

/** @param {Scene} scene @param {Step} step @returns {Child[]} */
function stepDetail({ placement }, step) {
  /**
   * A step may be the earlier access of many occurrences of one hazard.
   * @type {Map<Hazard, number>}
   */
  const hazards = new Map();
  for (const occurrence of placement.markAt(step)?.occurrences ?? []) {
    const { hazard } = occurrence;
    if (!hazards.has(hazard))
      hazards.set(hazard, placement.occurrences(hazard).indexOf(occurrence));
  }
  /** @param {Resource} [resource] */
  const masksOf = (resource) =>
    step.barriers.filter((it) => it.resource === resource).map((it) => el("pre.faint", it.masks));
  const uses = step.uses.map(({ resource, how }) =>
    el(
      "li",
      `${how} `,
      link("", routeTo.resource(resource), sentence(objectTitle(resource))),
      ...masksOf(resource),
    ),
  );
  const rows = [...masksOf(undefined).map((masks) => el("li", "global barrier", masks)), ...uses];
  return [
    el("h2", el("span.name", step.call)),
    el(
      "div.row",
      step.place && el("span.place", printable(step.place)),
      el("span.faint", stepContext(step)),
    ),
    ...hazardList("Part of", [...hazards]),
    rows.length && el("h3", "What it does"),
    rows.length && el("ul.items", ...rows),
  ];
}

/**
 * Leads to the step after or before the one shown. From a hazard, that is one of its accesses.
 * @param {Scene} scene
 * @param {1 | -1} offset
 */
function routeToNeighbour({ device: { steps }, step, occurrence }, offset) {
  if (!step) {
    const { from, to } = occurrence ?? {};
    const start = (offset > 0 ? from : to) ?? from ?? to ?? steps.findLast((it) => it.lane);
    return start && routeTo.step(start);
  }
  const next = [steps[step.index + offset], steps[step.index + 2 * offset]].find((it) => it?.lane);
  return next && routeTo.step(next);
}
