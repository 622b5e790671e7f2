// Draws the lanes. Whatever falls on a pixel that is already painted is skipped, so a frame costs
// about the same however many commands are in view.

const canvas = document.getElementById("picture");
const pen = canvas.getContext("2d");

const GUTTER = 112, OVERVIEW = 22, SPAN_ROW = 18, CELL_ROW = 120, LANE_PADDING = 9, ARC_ROOM = 24;
const WIDEST_CELL = 150, MOST_ARROWS = 300;
const SPAN_ROWS = ["submit", "label", "pass"];
const CELL_COLOURS = { barrier: "barrier", signal: "sync", wait: "sync", submit: "submit", "begin pass": "pass", "end pass": "pass" };
const FONT = "12px system-ui, sans-serif";

/** What is shown: `left` is an entry index, and `scale` is pixels for each entry. */
const view = { device: null, left: 0, scale: 1, width: 0, height: 0, hazard: null, object: null, entry: null };
let colours, drawIsDue = false;

const xOf = (index) => GUTTER + (index - view.left) * view.scale;
const indexAt = (x) => view.left + (x - GUTTER) / view.scale;
const middleOf = (entry) => xOf(entry.index + 0.5);
const plotWidth = () => Math.max(1, view.width - GUTTER - 8);

function layOut() {
  let y = OVERVIEW;
  for (const lane of view.device.lanes) {
    lane.top = y;
    lane.rows = SPAN_ROWS.filter((row) => lane[row].length);
    lane.cellTop = y + LANE_PADDING + lane.rows.length * SPAN_ROW;
    lane.cellBottom = lane.cellTop + CELL_ROW;
    y = lane.bottom = lane.cellBottom + ARC_ROOM;
  }
  view.width = canvas.clientWidth;
  view.height = y;
  canvas.style.height = `${y}px`;
  canvas.width = view.width * devicePixelRatio;
  canvas.height = y * devicePixelRatio;
  const style = getComputedStyle(canvas);
  const names = "page panel line text faint command barrier sync link submit label pass error warning accent";
  colours = Object.fromEntries(names.split(" ").map((name) => [name, style.getPropertyValue(`--${name}`)]));
  moveTo(view.left, view.scale);
  // Resizing has wiped the canvas, which must not be shown blank.
  draw();
}

function clampScale(scale) {
  return Math.min(WIDEST_CELL, Math.max(scale, plotWidth() / Math.max(1, view.device.entries.length)));
}

function moveTo(left, scale = view.scale) {
  view.scale = clampScale(scale);
  view.left = Math.max(0, Math.min(left, view.device.entries.length - plotWidth() / view.scale));
  if (!drawIsDue) requestAnimationFrame(draw);
  drawIsDue = true;
}

/** Brings the entries from `first` to `last` into view, with some around them. */
function frame(first, last) {
  const scale = clampScale(plotWidth() / Math.max(40, (last - first + 1) * 1.3));
  moveTo((first + last + 1 - plotWidth() / scale) / 2, scale);
}

function zoom(factor, x) {
  const scale = clampScale(view.scale * factor);
  moveTo(indexAt(x) - (x - GUTTER) / scale, scale);
}

function entryAt(x, y) {
  const lane = view.device.lanes.find((lane) => y >= lane.top && y < lane.cellBottom);
  if (!lane || x < GUTTER) return undefined;
  const entry = lane.entries[firstWhere(lane.entries, (entry) => xOf(entry.index + 1) > x - 1)];
  return entry && xOf(entry.index) <= x + 1 ? entry : undefined;
}

function draw() {
  drawIsDue = false;
  const { lanes, gaps, links, hazards } = view.device;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.font = FONT;
  pen.textBaseline = "middle";
  box("page", 0, 0, view.width, view.height);
  lanes.forEach(drawLane);
  eachVisible(gaps, (gap, x, width) => {
    box("line", x, OVERVIEW, width, view.height);
    if (width >= 13) upright("steps left out", x + width / 2, OVERVIEW + CELL_ROW, "faint");
  });
  const linksInView = links.filter(({ from, to }) => isInView(from, to));
  if (linksInView.length <= MOST_ARROWS) linksInView.forEach(({ from, to }) => arrow(from, to, "link", 1.25));
  if (view.object) {
    eachVisible(view.object.uses, (use, x, width) => box("accent", x, use.entry.lane.cellBottom - 5, width, 5),
      (use) => [use.entry.index, use.entry.index]);
  }
  const others = hazards.filter((it) => it !== view.hazard && it.to && isInView(it.from ?? it.to, it.to));
  pen.globalAlpha = view.hazard ? 0.45 : 1;
  others.slice(0, MOST_ARROWS).forEach((hazard) => drawHazard(hazard, 1.25));
  pen.globalAlpha = 1;
  if (view.hazard) drawHazard(view.hazard, 2.5);
  if (view.entry) outline(view.entry, "accent", 2);
  drawGutter();
  drawOverview();
}

function isInView(from, to) {
  const [a, b] = [middleOf(from), middleOf(to)];
  return Math.max(a, b) >= GUTTER && Math.min(a, b) <= view.width;
}

/** Calls `paint` for the sorted `items` that are in view, at most once for a pixel. */
function eachVisible(items, paint, extent = (item) => [item.index, item.index]) {
  const firstPast = (x) => firstWhere(items, (item) => xOf(extent(item)[1] + 1) > x);
  for (let at = firstPast(GUTTER); at < items.length; ) {
    const [first, last] = extent(items[at]);
    const [x, end] = [Math.max(GUTTER, xOf(first)), Math.min(view.width, xOf(last + 1))];
    if (x >= view.width) break;
    const width = end - x;
    if (width > 4) paint(items[at], x, width - 1);
    else paint(items[at], Math.floor(x), Math.ceil(width));
    at = width >= 1 ? at + 1 : Math.max(at + 1, firstPast(x + 1));
  }
}

function drawLane(lane) {
  box("line", 0, lane.top, view.width, 1);
  lane.rows.forEach((row, level) => {
    const y = lane.top + LANE_PADDING + level * SPAN_ROW;
    eachVisible(lane[row], (span, x, width) => {
      box(row, x, y, width, SPAN_ROW - 2);
      if (width > 30) write(span.text, x + 5, y + SPAN_ROW / 2 - 1, width - 9);
    }, (span) => [span.first, span.last]);
  });
  eachVisible(lane.entries, (entry, x, width) => {
    box(CELL_COLOURS[entry.kind] ?? "command", x, lane.cellTop, width, CELL_ROW);
    if (width < 13) return;
    const isOperand = (entry.kind === "signal" || entry.kind === "wait") && entry.uses.length;
    const name = isOperand ? `${entry.kind} ${entry.uses[0].object.name ?? entry.uses[0].object.type}`
      : entry.call.replace(/^(vk(Cmd)?|SyncDevice::)|KHR$/g, "");
    if (width < 105) return upright(name, x + width / 2, lane.cellBottom - 9, "text");
    write(name, x + 5, lane.cellTop + 12, width - 9);
    entry.uses.slice(0, 5).forEach(({ object }, line) =>
      write(object.name ?? object.type, x + 5, lane.cellTop + 30 + 15 * line, width - 9, "faint"));
  });
}

function drawHazard({ from, to, severity }, weight) {
  for (const entry of [from, to]) if (entry) outline(entry, severity, weight);
  if (from && to && from !== to) arrow(from, to, severity, weight);
}

function drawGutter() {
  for (const lane of view.device.lanes) {
    box("panel", 0, lane.top + 1, GUTTER - 4, lane.bottom - lane.top - 1);
    const [kind, ...rest] = lane.name.split("\n");
    write(kind, 12, lane.top + 18, GUTTER - 20);
    write(rest.join(" "), 12, lane.top + 35, GUTTER - 20, "faint");
  }
}

/** A strip for the whole device, with a tick for each hazard and a frame around what is in view. */
function drawOverview() {
  const { entries, hazards } = view.device;
  const scale = plotWidth() / Math.max(1, entries.length);
  box("panel", 0, 0, view.width, OVERVIEW);
  write(plural(entries.length, "step"), 12, OVERVIEW / 2, GUTTER - 16, "faint");
  const shown = Math.min(entries.length, plotWidth() / view.scale);
  box("line", GUTTER + view.left * scale, 3, Math.max(3, shown * scale), OVERVIEW - 6);
  const ticks = new Map(hazards.filter((it) => it.to).map((it) => [Math.round((it.to.index + 0.5) * scale), it]));
  for (const [x, { severity }] of ticks) box(severity, GUTTER + x - 1, 6, 2, OVERVIEW - 12);
}

function box(colour, x, y, width, height) {
  pen.fillStyle = colours[colour];
  pen.fillRect(x, y, width, height);
}

function outline(entry, colour, weight) {
  pen.strokeStyle = colours[colour];
  pen.lineWidth = weight;
  pen.strokeRect(xOf(entry.index), entry.lane.cellTop, Math.max(1, view.scale - 1), CELL_ROW);
}

/** Within a lane an arrow hangs below the cells; between lanes it runs from edge to edge. */
function arrow(from, to, colour, weight) {
  const near = (x) => Math.max(-view.width, Math.min(2 * view.width, x));
  const [x0, x1] = [near(middleOf(from)), near(middleOf(to))];
  const edge = (lane, other) => (lane.top > other.top ? [lane.cellTop, -1] : [lane.cellBottom, 1]);
  const [[y0, out0], [y1, out1]] = [edge(from.lane, to.lane), edge(to.lane, from.lane)];
  pen.strokeStyle = pen.fillStyle = colours[colour];
  pen.lineWidth = weight;
  pen.beginPath();
  pen.moveTo(x0, y0);
  const reach = from.lane === to.lane ? ARC_ROOM : Math.abs(y1 - y0) * 0.6;
  pen.bezierCurveTo(x0, y0 + out0 * reach, x1, y1 + out1 * reach, x1, y1 + out1 * 7);
  pen.stroke();
  pen.beginPath();
  pen.moveTo(x1, y1);
  pen.lineTo(x1 - 3 - weight, y1 + out1 * 9);
  pen.lineTo(x1 + 3 + weight, y1 + out1 * 9);
  pen.fill();
}

function write(text, x, y, room, colour = "text") {
  const width = pen.measureText(text).width;
  const shown = width <= room ? text : `${text.slice(0, Math.max(0, (text.length * room) / width - 1.5))}…`;
  pen.fillStyle = colours[colour];
  pen.fillText(shown, x, y, room);
}

/** Writes upwards from `y`. */
function upright(text, x, y, colour) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(-Math.PI / 2);
  write(text, 0, 0, CELL_ROW - 12, colour);
  pen.restore();
}
