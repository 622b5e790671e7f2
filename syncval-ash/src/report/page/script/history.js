// One resource: the steps that use it, and those between that bear on their order.

/** How many rows are shown on each side of an access of the hazard. */
const HISTORY_NEAR = 12;
/**
 * More global barriers in a row than this are folded away, unless they lie between those accesses.
 */
const LONGEST_RUN = 4;

/** @param {Scene} scene @param {Resource} resource @returns {Child[]} */
function historyDetail(scene, resource) {
  const { device, hazard, occurrence } = scene;
  /** @param {Hazard} hazard */
  const isOnIt = ({ data }) =>
    [data.current, data.prior].some((it) => it && device.resource(it.resource) === resource);
  const marked = hazard && isOnIt(hazard) ? occurrence : undefined;
  const ends = [marked?.from, marked?.to].filter((it) => it !== undefined);
  const hazards = device.hazards.filter(isOnIt);
  const items = historyItems(scene, resource, hazards, ends);
  /** @param {Step | Step[]} item @returns {HTMLElement} */
  const row = (item) =>
    Array.isArray(item) ? barrierRun(item, row) : historyRow(scene, resource, item, marked);
  const rows = ends.length
    ? folded(
        items,
        row,
        ends.map((it) => items.indexOf(it)),
        HISTORY_NEAR,
      )
    : folded(items, row);
  return [
    el("h2", "History of ", sentence(objectTitle(resource))),
    items.length
      ? el("ol.history", ...rows)
      : el("p.faint", "None of the steps that were kept uses it."),
    ...hazardList(
      "Hazards on it",
      hazards.map((it) => [it, 0]),
    ),
  ];
}

/**
 * Its uses, and the global barriers among them. Between a hazard's two `ends`, signals and waits
 * come too. Elsewhere a long run of barriers is one item.
 * @param {Scene} scene
 * @param {Resource} resource
 * @param {Hazard[]} hazards
 * @param {Step[]} ends
 */
function historyItems({ device, placement }, resource, hazards, ends) {
  // A step does not list all that it uses, but a hazard shows that it did.
  const racing = hazards
    .flatMap((it) => placement.occurrences(it))
    .flatMap(({ from, to }) => [from, to]);
  const own = new Set(
    [...resource.uses.map((use) => use.step), ...racing].filter((it) => it !== undefined),
  );
  const uses = [...own].sort((a, b) => a.index - b.index);
  const lanes = new Set(uses.map((step) => step.lane));
  const isMemory = ["buffer", "image", "memory"].includes(resource.type);
  const hasGlobal = (/** @type {Step} */ step) =>
    isMemory && lanes.has(step.lane) && step.barriers.some((it) => !it.resource);
  const [first, last] = [Math.min, Math.max].map((pick) => pick(...ends.map((it) => it.index)));
  return uses.flatMap((use, at) => {
    const between = device.steps.slice(use.index + 1, uses[at + 1]?.index ?? 0);
    const isInside = first <= use.index && use.index < last;
    const shown = between.filter((step) => hasGlobal(step) || (isInside && isSync(step)));
    return isInside || shown.length <= LONGEST_RUN ? [use, ...shown] : [use, shown];
  });
}

/** @param {Step[]} steps @param {(step: Step) => HTMLElement} row */
function barrierRun(steps, row) {
  const open = () => unfold(stub, folded(steps, row));
  const stub = el("li.fold", button("more", open, plural(steps.length, "global barrier")));
  return stub;
}

/**
 * @param {Scene} scene
 * @param {Resource} resource
 * @param {Step} step
 * @param {Occurrence} [marked]
 */
function historyRow({ placement, device }, resource, step, marked) {
  const end = (step === marked?.to && "later") || (step === marked?.from && "earlier");
  const use = step.uses.find((it) => it.resource === resource);
  const barriers = step.barriers.filter((it) => !it.resource || it.resource === resource);
  const race = placement
    .markAt(step)
    ?.occurrences.find((it) => device.resource(it.hazard.data.resource) === resource);
  const operand = isSync(step) && step.uses[0];
  const deed =
    use?.how ||
    (barriers.length && "global barrier") ||
    (operand && `${operand.how} ${objectTitle(operand.resource)}`);
  const severity = (end ? marked : race)?.hazard.data.severity ?? "";
  const head = el(
    "div.row",
    link("name", routeTo.step(step), step.call),
    deed && sentence(deed),
    el("span.place", printable(step.place)),
    el("span.faint.end", stepContext(step)),
  );
  const masks = barriers.map(
    (it) => it.masks && el("pre.faint", (use && !it.resource ? "global: " : "") + it.masks),
  );
  const kind = end ? "marked" : use || race ? "" : "between";
  return el(`li.${kind}.${severity}`, el("b", end || severity), el("div", head, ...masks));
}

/**
 * @param {string} title
 * @param {[Hazard, number][]} hazards Each with the index of an occurrence.
 * @returns {Child[]}
 */
function hazardList(title, hazards) {
  /** @param {[Hazard, number]} item */
  const row = ([hazard, index]) => {
    const { severity, headline } = hazard.data;
    return el(
      "li",
      badge(severity, severity),
      " ",
      link("", routeTo.hazard(hazard, index), sentence(headline)),
    );
  };
  return hazards.length
    ? [el("h3", title), el("ul.items", ...folded(hazards, row, [0], HISTORY_NEAR))]
    : [];
}
