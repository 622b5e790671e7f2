// Draws the lanes. Whatever falls on a pixel that is already painted is skipped, so a frame costs
// about the same however many steps are in view.

/**
 * @typedef {{top: number, rows: SpanRow[], cellTop: number, cellBottom: number, bottom: number}}
 *   Band Where a lane is.
 */

const LANE_PADDING = 6;
const SPAN_HEIGHT = 16;
const TALLEST_CELL = 190;
/** Under a lane's cells, for its arrows. */
const ARC_ROOM = 22;
const MOST_ARROWS = 300;
/** @type {Record<string, string>} */
const CELL_COLOURS = {
  barrier: "barrier",
  signal: "sync",
  wait: "sync",
  submit: "submit",
  "begin pass": "pass",
  "end pass": "pass",
};

/** Holds for one device, width and colour scheme. */
class Painter {
  /** @type {Map<Lane, Band>} */
  bands = new Map();
  height = 0;

  /** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {Device} device */
  constructor(canvas, camera, device) {
    this.camera = camera;
    this.pen = new Pen(canvas, 1);
    for (const lane of device.lanes) {
      const rows = /** @type {SpanRow[]} */ (["submit", "label", "pass"]).filter(
        (row) => lane[row].length,
      );
      const [top, cellTop] = [this.height, this.height + LANE_PADDING + rows.length * SPAN_HEIGHT];
      const cellBottom = cellTop + this.#cellHeight(lane);
      this.height = cellBottom + ARC_ROOM;
      this.bands.set(lane, { top, rows, cellTop, cellBottom, bottom: this.height });
    }
    canvas.style.height = `${this.height}px`;
    this.pen = new Pen(canvas, this.height);
  }

  /**
   * Enough for its longest label.
   * @param {Lane} lane
   */
  #cellHeight({ steps }) {
    const kinds = new Map(
      steps.map((step) => [(isSync(step) && step.uses[0]?.resource) || step.call, step]),
    );
    const longest = [...kinds.values()].reduce(
      (most, step) => Math.max(most, this.pen.widthOf(stepTitle(step))),
      50,
    );
    return Math.min(TALLEST_CELL, Math.ceil(longest) + 24);
  }

  /** @param {Step} step */
  bandOf(step) {
    return /** @type {Band} */ (this.bands.get(step.lane));
  }

  /** @param {Scene} scene */
  draw({ device, placement, hazard, occurrence, resource, step }) {
    this.pen.box("page", 0, 0, this.camera.width, this.height);
    this.bands.forEach((band, lane) => this.#lane(lane, band));
    this.#eachVisible(
      device.gaps,
      (gap) => gap.index,
      (_, x, width) => {
        this.pen.box("line", x, 0, width, this.height);
        if (width >= NARROWEST_LABEL) this.pen.upright("steps left out", x, width, 100, 100);
      },
    );
    const links = device.links.filter(({ from, to }) => this.#spansView(from, to));
    if (links.length <= MOST_ARROWS)
      links.forEach(({ from, to }) => this.#arrow(from, to, "good", 1.25));
    const shown = resource ?? (hazard && device.resource(hazard.data.resource));
    this.#eachVisible(
      shown?.uses ?? [],
      (use) => use.step.index,
      (use, x, width) => this.pen.box("accent", x, this.bandOf(use.step).cellBottom - 4, width, 4),
    );
    this.#marks(placement.marks, hazard);
    if (occurrence) this.#occurrence(occurrence);
    if (step) this.#outline(step, "accent", 3);
  }

  /**
   * Calls `paint` for the sorted `items` that are in view, at most once for a pixel.
   * @template T
   * @param {T[]} items
   * @param {(item: T) => number} firstOf
   * @param {(item: T, x: number, width: number, at: number) => void} paint
   * @param {(item: T) => number} lastOf
   */
  #eachVisible(items, firstOf, paint, lastOf = firstOf) {
    const { camera } = this;
    const firstPast = (/** @type {number} */ x) =>
      firstWhere(items, (item) => camera.xOf(lastOf(item) + 1) > x);
    for (let at = firstPast(0); at < items.length;) {
      const x = Math.max(-WIDEST_CELL, camera.xOf(firstOf(items[at])));
      if (x >= camera.width) break;
      const width = Math.min(camera.width + WIDEST_CELL, camera.xOf(lastOf(items[at]) + 1)) - x;
      if (width > 4) paint(items[at], x, width - 1, at);
      else paint(items[at], Math.floor(x), Math.ceil(width), at);
      at = width >= 1 ? at + 1 : Math.max(at + 1, firstPast(x + 1));
    }
  }

  /** @param {Lane} lane @param {Band} band */
  #lane(lane, { top, rows, cellTop, cellBottom }) {
    this.pen.box("line", 0, top, this.camera.width, 1);
    rows.forEach((row, level) =>
      this.#spans(lane[row], row, top + LANE_PADDING + level * SPAN_HEIGHT),
    );
    this.#eachVisible(
      lane.steps,
      (step) => step.index,
      (step, x, width) => {
        this.pen.box(CELL_COLOURS[step.kind] ?? "command", x, cellTop, width, cellBottom - cellTop);
        if (width < NARROWEST_LABEL - 1) return;
        const title = stepTitle(step);
        if (width < 100 || this.pen.widthOf(title) > width - 12) {
          return this.pen.upright(title, x, width, cellBottom - 9, cellBottom - cellTop - 12);
        }
        const names = isSync(step)
          ? []
          : step.uses.map(({ resource }) => printable(resource.name ?? resource.type));
        const lines = [title, ...names].slice(0, (cellBottom - cellTop - 10) / (LINE_HEIGHT + 2));
        lines.forEach((line, at) =>
          this.pen.write(line, x + 6, cellTop + 12 + at * (LINE_HEIGHT + 2), width - 12),
        );
      },
    );
  }

  /**
   * A label may run on past its own span, up to the next.
   * @param {Span[]} spans
   * @param {SpanRow} row
   * @param {number} y
   */
  #spans(spans, row, y) {
    this.#eachVisible(
      spans,
      (span) => span.first,
      ({ text }, x, width, at) => {
        this.pen.box(row, x, y, width, SPAN_HEIGHT - 2);
        if (width < NARROWEST_LABEL - 1) return;
        const start = Math.max(0, x) + 5;
        const room = this.camera.xOf(spans[at + 1]?.first ?? Infinity) - start - 3;
        const [whole, innermost] = [printable(text), printable(text.replace(/.*::/s, ""))];
        const fitting = [whole, innermost].find((it) => this.pen.widthOf(it) <= room);
        // One that is on its way out of view is not worth cutting short.
        if (fitting || (x >= 0 && row === "label" && room > 40))
          this.pen.write(fitting ?? innermost, start, y + SPAN_HEIGHT / 2 - 1, room);
      },
      (span) => span.last,
    );
  }

  /**
   * Frames each step that is part of a hazard, and links those of `chosen` more boldly.
   * @param {Mark[]} marks
   * @param {Hazard} [chosen]
   */
  #marks(marks, chosen) {
    /** @type {Set<Occurrence>} */
    const inView = new Set();
    for (const severity of ["warning", "error"]) {
      this.#eachVisible(
        marks.filter((it) => it.severity === severity),
        (mark) => mark.step.index,
        (mark) => {
          this.#outline(mark.step, severity, 1.5);
          mark.occurrences.slice(0, MOST_ARROWS + 1 - inView.size).forEach((it) => inView.add(it));
        },
      );
    }
    if (inView.size > MOST_ARROWS) return;
    for (const { hazard, from, to } of inView) {
      this.pen.context.globalAlpha = hazard === chosen ? 0.8 : 0.35;
      if (from && to && from !== to) this.#arrow(from, to, hazard.data.severity, 1.25);
    }
    this.pen.context.globalAlpha = 1;
  }

  /** @param {Occurrence} occurrence */
  #occurrence({ hazard: { data }, from, to }) {
    for (const step of [from, to]) if (step) this.#outline(step, data.severity, 3);
    if (from && to && from !== to) this.#arrow(from, to, data.severity, 2.5);
    if (this.camera.scale >= NARROWEST_LABEL) return;
    // Their cells are too narrow for words, so each gets a flag.
    [from, to].forEach((step, level) => {
      if (!step || !this.#spansView(step, step)) return;
      const [title, y] = [stepTitle(step), this.bandOf(step).cellTop + 6 + level * 22];
      const width = this.pen.widthOf(title) + 12;
      const x = Math.max(
        0,
        Math.min(this.camera.xOf(step.index + 0.5) - width / 2, this.camera.width - width),
      );
      this.pen.box(data.severity, x, y, width, 18);
      this.pen.write(title, x + 6, y + 9, width, "page");
    });
  }

  /** @param {Step} from @param {Step} to */
  #spansView(from, to) {
    const [a, b] = [this.camera.xOf(from.index + 0.5), this.camera.xOf(to.index + 0.5)];
    return Math.max(a, b) >= 0 && Math.min(a, b) <= this.camera.width;
  }

  /** @param {Step} step @param {string} colour @param {number} weight */
  #outline(step, colour, weight) {
    const { cellTop, cellBottom } = this.bandOf(step);
    const [x, width] = [this.camera.xOf(step.index) + 1, Math.max(0.5, this.camera.scale - 3)];
    this.pen.inked(colour, weight).strokeRect(x, cellTop + 1, width, cellBottom - cellTop - 2);
  }

  /**
   * Within a lane an arrow hangs below the cells; between lanes it runs from edge to edge.
   * @param {Step} from
   * @param {Step} to
   * @param {string} colour
   * @param {number} weight
   */
  #arrow(from, to, colour, weight) {
    const { camera } = this;
    /**
     * Its x, its y, and which way is out of the cell.
     * @param {Step} step
     * @param {Step} other
     */
    const end = (step, other) => {
      const [x, band] = [
        Math.max(-camera.width, Math.min(2 * camera.width, camera.xOf(step.index + 0.5))),
        this.bandOf(step),
      ];
      return band.top > this.bandOf(other).top ? [x, band.cellTop, -1] : [x, band.cellBottom, 1];
    };
    const [[x0, y0, out0], [x1, y1, out1]] = [end(from, to), end(to, from)];
    const reach = from.lane === to.lane ? ARC_ROOM : Math.abs(y1 - y0) * 0.6;
    const pen = this.pen.inked(colour, weight);
    pen.beginPath();
    pen.moveTo(x0, y0);
    pen.bezierCurveTo(x0, y0 + out0 * reach, x1, y1 + out1 * reach, x1, y1 + out1 * 7);
    pen.stroke();
    pen.beginPath();
    pen.moveTo(x1, y1);
    pen.lineTo(x1 - 3 - weight, y1 + out1 * 9);
    pen.lineTo(x1 + 3 + weight, y1 + out1 * 9);
    pen.fill();
  }
}
