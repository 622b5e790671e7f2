// The lists, the detail pane and the pointer. The app's names only ever become text nodes.

const MOST_ROWS = 300;
const byId = (id) => document.getElementById(id);
let tab = "hazards";

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function button(className, onclick, ...children) {
  return Object.assign(element("button", className, ...children), { onclick });
}

/** Fills `parent` with the first rows, and a button for more. */
function appendRows(parent, items, row) {
  parent.append(...items.slice(0, MOST_ROWS).map(row));
  if (items.length <= MOST_ROWS) return;
  const more = button("row faint", () => {
    more.remove();
    appendRows(parent, items.slice(MOST_ROWS), row);
  }, `${items.length - MOST_ROWS} more`);
  parent.append(more);
}

const TABS = {
  hazards: () => view.device.hazards.map((hazard) => ({
    item: hazard,
    style: hazard.severity,
    title: hazard.id + (hazard.count > 1 ? ` ×${hazard.count}` : ""),
    text: hazard.headline,
    open: () => showHazard(hazard),
  })),
  resources: () => view.device.objects.map((object) => ({
    item: object,
    style: "",
    title: objectTitle(object),
    text: plural(object.uses.length, "use"),
    open: () => showObject(object),
  })),
  notes: () => view.device.notes.map((note) => ({
    item: note,
    style: note.kind === "failures" ? "error" : "note",
    title: note.kind,
    text: note.text.split("\n")[0],
    open: () => show({}, diagnostic(note.text)),
  })),
};

function showList() {
  for (const it of byId("tabs").children) it.classList.toggle("chosen", it.dataset.tab === tab);
  const wanted = byId("filter").value.toLowerCase();
  const rows = TABS[tab]().filter(({ title, text }) => `${title} ${text}`.toLowerCase().includes(wanted));
  byId("list").replaceChildren(rows.length ? "" : element("p", "faint", `No ${tab}.`));
  appendRows(byId("list"), rows, ({ item, style, title, text, open }) => {
    const isChosen = item === (tab === "hazards" ? view.hazard : view.object);
    const row = button(isChosen ? "row chosen" : "row", () => {
      open();
      row.classList.add("chosen");
    }, element("span", style, title), element("span", "faint", text));
    return row;
  });
}

function show({ hazard, object, entry }, ...children) {
  Object.assign(view, { hazard, object, entry });
  byId("list").querySelector(".chosen")?.classList.remove("chosen");
  byId("detail").replaceChildren(...children);
  byId("detail").scrollTop = 0;
  moveTo(view.left);
}

/** A report's text, coloured as on a terminal. */
function diagnostic(text) {
  const lines = text.split("\n").flatMap((line) => {
    const [, lead = "", level, rest] = line.match(/^((error|warning|note|help|advice)\S*:)?(.*)$/s);
    return [element("span", level ?? "", lead), `${rest}\n`];
  });
  return element("pre", "", ...lines);
}

function objectChip(object, how = "history of") {
  return button("chip", () => showObject(object), `${how} ${objectTitle(object)}`);
}

function showHazard(hazard, moves = true) {
  const { type, handle, name } = hazard.resource;
  const candidates = view.device.objects.filter((it) => it.type === type && it.handle === handle);
  const object = candidates.find((it) => it.name === name) ?? candidates[0];
  const ends = [hazard.from, hazard.to].filter(Boolean).map((entry) => entry.index);
  const isCut = ends.length < (hazard.prior ? 2 : 1);
  show({ hazard, object }, object ? objectChip(object) : "",
    isCut ? element("p", "faint", hazard.orders ? "One access lies outside what the picture kept." : "It is not in the picture, which shows submitted work.") : "",
    diagnostic(hazard.text));
  if (!moves || !ends.length) return;
  frame(Math.min(...ends), Math.max(...ends));
  const [stage, { top, bottom }] = [byId("stage"), (hazard.to ?? hazard.from).lane];
  stage.scrollTop = Math.min(top, Math.max(stage.scrollTop, bottom - stage.clientHeight));
}

function whereabouts(entry) {
  return [entry.place, entry.label, entry.lane.name.replace("\n", " ")].filter(Boolean).join(" · ");
}

function showObject(object) {
  const racing = new Map(view.device.hazards
    .filter(({ resource }) => resource.handle === object.handle)
    .flatMap((hazard) => [[hazard.from, hazard.severity], [hazard.to, hazard.severity]]));
  show({ object }, element("h2", "", `History of ${objectTitle(object)}`));
  appendRows(byId("detail"), object.uses, ({ entry, how }) => button("row", () => {
    view.entry = entry;
    frame(entry.index, entry.index);
  }, element("span", racing.get(entry) ?? "", how), element("span", "", entry.call),
  element("span", "faint", whereabouts(entry))));
}

function showEntry(entry) {
  const hazard = view.device.hazards.find((it) => it.to === entry) ?? view.device.hazards.find((it) => it.from === entry);
  const chips = entry.uses.map(({ object, how }) => objectChip(object, how));
  if (hazard) {
    showHazard(hazard, false);
    byId("detail").prepend(...chips);
  } else {
    show({ entry }, element("h2", "", entry.call), element("p", "faint", whereabouts(entry)), ...chips);
  }
}

function showDevice(writer) {
  Object.assign(view, { device: loadDevice(writer), hazard: null, object: null, entry: null });
  layOut();
  const { hazards, entries } = view.device;
  const first = hazards.find((hazard) => hazard.severity === "error") ?? hazards[0];
  frame(entries.length - 1, entries.length - 1);
  if (first) showHazard(first);
  else show({}, element("p", "faint", "Scroll to zoom and drag to pan. Click a command for what it touches."));
  showList();
}

function watchPointer() {
  const tooltip = byId("tooltip");
  const jump = (x) => moveTo(((x - GUTTER) / plotWidth()) * view.device.entries.length - plotWidth() / view.scale / 2);
  let drag = null;
  canvas.onpointerdown = (event) => {
    drag = { x: event.offsetX, left: view.left, inOverview: event.offsetY < OVERVIEW, moved: false };
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = ({ offsetX: x, offsetY: y, clientX, clientY, buttons }) => {
    const isDragging = drag && buttons;
    if (isDragging) {
      drag.moved ||= Math.abs(x - drag.x) > 3;
      if (drag.inOverview) jump(x);
      else moveTo(drag.left - (x - drag.x) / view.scale);
    }
    const entry = !isDragging && entryAt(x, y);
    tooltip.hidden = !entry;
    if (!entry) return;
    const uses = entry.uses.map(({ object, how }) => `${how} ${objectTitle(object)}`);
    tooltip.textContent = [entry.call, whereabouts(entry), ...uses].join("\n");
    tooltip.style.left = `${Math.max(0, Math.min(clientX + 12, innerWidth - tooltip.offsetWidth - 4))}px`;
    tooltip.style.top = `${clientY + 16}px`;
  };
  canvas.onpointerleave = () => (tooltip.hidden = true);
  canvas.onclick = ({ offsetX: x, offsetY: y }) => {
    if (drag?.moved) return;
    const entry = entryAt(x, y);
    if (y < OVERVIEW) jump(x);
    else if (entry) showEntry(entry);
  };
  canvas.addEventListener("wheel", (event) => {
    if (event.offsetX < GUTTER) return;
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) moveTo(view.left + event.deltaX / view.scale);
    else zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.offsetX);
  }, { passive: false });
  canvas.onkeydown = ({ key }) => {
    const pan = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[key];
    if (pan) moveTo(view.left + (pan * plotWidth()) / view.scale / 5);
    if (factor) zoom(factor, GUTTER + plotWidth() / 2);
  };
}

function start() {
  const counts = ({ errors, warnings }) =>
    errors + warnings ? `${plural(errors, "error")}, ${plural(warnings, "warning")}` : "no hazards";
  const hasFailed = report.failures.length > 0;
  byId("verdict").textContent = counts(report) + (hasFailed ? "; the checker stopped early" : "");
  byId("verdict").className = report.errors || hasFailed ? "error" : report.warnings ? "warning" : "";

  const writers = [...report.writers].sort((a, b) => b.errors - a.errors || b.warnings - a.warnings);
  const title = (writer) => `${[writer.program, writer.thread].filter(Boolean).join(" · ")}: ${counts(writer)}`;
  byId("device").append(...writers.map((writer) => new Option(title(writer))));
  byId("device").hidden = writers.length < 2;
  byId("device").onchange = ({ target }) => showDevice(writers[target.selectedIndex]);

  for (const it of byId("tabs").children) {
    it.onclick = () => {
      tab = it.dataset.tab;
      showList();
    };
  }
  byId("filter").oninput = showList;
  byId("fit").onclick = () => moveTo(0, 0);
  watchPointer();
  showDevice(writers[0]);
  draw();
  new ResizeObserver(() => view.width === canvas.clientWidth || layOut()).observe(byId("stage"));
  matchMedia("(prefers-color-scheme: dark)").onchange = layOut;
}

start();
