// The report's data, arranged for drawing. An entry's index is its place on the x axis.

const report = JSON.parse(document.getElementById("report").textContent);

/** The index of the first item for which `isPast` holds, in a list that is sorted by it. */
function firstWhere(items, isPast) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

function plural(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** One device's lanes, entries, links, resources and hazards. */
function loadDevice(writer) {
  const own = (list) => list.filter((item) => item.writer === writer.id);
  const text = own(report.timelines)[0]?.data;
  const data = text ? JSON.parse(text) : { texts: [], lanes: [], objects: [], entries: [], links: [] };
  const lanes = data.lanes.map((name) => ({ name, entries: [], submit: [], label: [], pass: [] }));
  const objects = data.objects.map(([type, handle, name]) => ({ type, handle, name, uses: [] }));

  const entries = data.entries.map(([order, lane, kind, call, place, label, touched], index) => {
    const entry = { index, order, lane: lanes[lane], kind: data.texts[kind], call: data.texts[call] };
    entry.place = data.texts[place];
    entry.label = data.texts[label];
    entry.uses = touched.map(([object, how]) => ({ entry, object: objects[object], how: data.texts[how] }));
    entry.uses.forEach((use) => use.object.uses.push(use));
    entry.lane?.entries.push(entry);
    return entry;
  });
  const gaps = entries.filter((entry) => entry.kind === "gap");
  lanes.forEach((lane) => findSpans(lane, gaps));

  const links = data.links.map(([from, to]) => ({ from: entries[from], to: entries[to] }));
  const hazards = own(report.hazards).map((hazard) => ({
    ...hazard,
    from: entryOf(entries, hazard.orders?.[1]),
    to: entryOf(entries, hazard.orders?.[0]),
  }));
  const notes = ["failures", "problems", "unchecked", "advice"].flatMap((kind) =>
    own(report[kind]).map(({ text }) => ({ kind, text })));
  for (const { rule, reason, count } of own(report.silenced)) {
    notes.push({ kind: count ? "silenced" : "unused rule", text: `${rule} silenced ${count}: ${reason}` });
  }
  return { lanes, objects, entries, gaps, links, hazards, notes };
}

/** Fills in a lane's submits, labels and passes, each a run of entries that no gap breaks. */
function findSpans(lane, gaps) {
  let open = {};
  let gapsPassed = 0;
  const begin = (row, text, { index }) => lane[row].push((open[row] = { text, first: index, last: index }));
  for (const entry of lane.entries) {
    for (; gaps[gapsPassed]?.index < entry.index; gapsPassed++) open = {};
    if (entry.kind === "submit") {
      open = {};
      begin("submit", entry.call, entry);
    }
    if (entry.kind === "begin pass") begin("pass", "render pass", entry);
    if (!entry.label) open.label = null;
    else if (entry.label !== open.label?.text) begin("label", entry.label, entry);
    for (const span of Object.values(open)) if (span) span.last = entry.index;
    if (entry.kind === "end pass") open.pass = null;
  }
}

/** The entry of an access, unless it has dropped out of the picture. */
function entryOf(entries, order) {
  if (typeof order !== "number") return undefined;
  const entry = entries[firstWhere(entries, (entry) => entry.order > order) - 1];
  return entry?.kind === "gap" ? undefined : entry;
}

function objectTitle({ type, handle, name }) {
  return name ? `${type} “${name}”` : `${type} ${handle}`;
}
