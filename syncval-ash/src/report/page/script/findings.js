// The list: causes with their hazards, or a device's resources.

/** How many of a cause's hazards are listed on each side of the chosen one. */
const MEMBERS_NEAR = 7;

/** @param {Cause[]} causes */
const hazardCount = (causes) => causes.reduce((sum, cause) => sum + cause.hazards.length, 0);

/**
 * The line that a fix is most likely to change.
 * @param {HazardData} hazard
 */
function placeToEdit({ cause, current }) {
  return (
    cause.nearest?.location ??
    (current.shader?.invocation && current.shader.location) ??
    current.location
  );
}

/** @param {Scene} scene */
function showList(scene) {
  const { tab, filter = "" } = address.route;
  const isResources = tab === "resources";
  const focused = document.activeElement?.closest("#tabs, #list");
  byId("tabs").replaceChildren(
    currentIf(!isResources, link("", { tab: undefined }, "Findings")),
    currentIf(isResources, link("", { tab: "resources" }, "Resources")),
  );
  const { count, rows } = isResources ? listResources(scene, filter) : listCauses(scene, filter);
  if (byId("tally").textContent !== count) byId("tally").textContent = count;
  byId("list").replaceChildren(el("ul", ...rows));

  const currentIn = (/** @type {Element} */ part) =>
    /** @type {?HTMLElement} */ (part.querySelector("[aria-current]"));
  if (focused) currentIn(focused)?.focus({ preventScroll: true });
  const [list, row] = [byId("list"), currentIn(byId("list"))].map((it) =>
    it?.getBoundingClientRect(),
  );
  if (list && row)
    byId("list").scrollTop += Math.min(row.top - list.top, Math.max(0, row.bottom - list.bottom));
}

/** @param {Scene} scene @param {string} filter */
function listCauses({ scope, hazard }, filter) {
  const [all, found] = [causesMatching("", scope), causesMatching(filter, scope)];
  const count = filter.trim()
    ? `${share(hazardCount(found), hazardCount(all), "hazard")}, from ${share(found.length, all.length, "cause")}`
    : `${plural(hazardCount(all), "hazard")}, from ${plural(all.length, "cause")}`;
  const open = found.findIndex((cause) => hazard && cause.hazards.includes(hazard));
  const row = (/** @type {Cause} */ cause) =>
    causeRow(cause, cause === found[open] ? hazard : undefined);
  return { count: all.length ? count : "No hazards", rows: folded(found, row, [0, open]) };
}

/** @param {Cause} cause @param {Hazard} [chosen] If it is one of this cause's. */
function causeRow(cause, chosen) {
  const { hazards, count } = cause;
  const [first, hasMembers] = [hazards[0], hazards.length > 1];
  const place = placeToEdit(first.data);
  const counts = el(
    "span.row",
    badge(first.data.severity, tally(cause)),
    count > hazards.length && el("span.faint", plural(count, "time")),
    place && el("span.place.faint.end", shortPlace(place)),
  );
  const head = link("cause", routeTo.hazard(first), counts, sentence(first.data.headline));
  const member = (/** @type {Hazard} */ it) =>
    el("li", currentIf(it === chosen, memberLink(it, first)));
  const members =
    chosen &&
    hasMembers &&
    el("ul", ...folded(hazards, member, [hazards.indexOf(chosen)], MEMBERS_NEAR));
  return el(
    `li.${first.data.severity}.${chosen ? "open" : ""}`,
    currentIf(!!chosen && !hasMembers, head),
    members,
  );
}

/**
 * Says what sets a hazard apart from the first of its cause.
 * @param {Hazard} hazard
 * @param {Hazard} first
 */
function memberLink(hazard, first) {
  /** @param {Hazard} hazard */
  const traits = ({ data: { severity, current, prior }, writer }) => [
    severity,
    current.command,
    current.location && shortPlace(current.location),
    printable(current.labels.join("::")),
    prior && `after ${prior.command}`,
    writerTitle(writer),
  ];
  const usual = traits(first);
  const title = dotted([
    objectTitle(hazard.data.resource),
    ...traits(hazard).filter((it, at) => it !== usual[at]),
  ]);
  const { count } = hazard.data;
  return link(
    "member",
    routeTo.hazard(hazard),
    sentence(title),
    count > 1 && el("span.faint", plural(count, "time")),
  );
}

/** @param {Scene} scene @param {string} filter */
function listResources({ device, resource: chosen }, filter) {
  const [all, found] = [device.resources, resourcesMatching(filter, device)];
  /** @param {Resource} resource */
  const row = (resource) => {
    const uses = el("span.faint.end", plural(resource.uses.length, "use"));
    const head = link(
      "",
      routeTo.resource(resource),
      el("span.row", sentence(objectTitle(resource)), uses),
    );
    return el(resource === chosen ? "li.open" : "li", currentIf(resource === chosen, head));
  };
  const count = filter.trim()
    ? share(found.length, all.length, "resource")
    : plural(all.length, "resource");
  return { count, rows: folded(found, row, [0, chosen ? found.indexOf(chosen) : -1]) };
}
