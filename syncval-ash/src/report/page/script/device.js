// One device's timeline, as `timeline.rs` encodes it. A step's index is its place on the x axis.

/** @typedef {{text: string, first: number, last: number}} Span A run of steps. */
/** @typedef {"submit" | "label" | "pass"} SpanRow */
/**
 * @typedef {{kind: string, name: string, steps: Step[], submit: Span[], label: Span[], pass:
 *   Span[]}} Lane
 */
/** @typedef {Named & {index: number, uses: Use[]}} Resource */
/** @typedef {{step: Step, resource: Resource, how: string}} Use */
/**
 * @typedef {object} Step
 * @property {number} index
 * @property {number} order Never falls.
 * @property {Lane} lane A gap, which stands for steps that were dropped, has none.
 * @property {string} kind
 * @property {string} call
 * @property {string} place
 * @property {string} label
 * @property {Use[]} uses
 * @property {{resource?: Resource, masks: string}[]} barriers A global one has no resource.
 */

/**
 * The index of the first item for which `isPast` holds, in a list that is sorted by it.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} isPast
 */
function firstWhere(items, isPast) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Whether it signals or waits on its first resource.
 * @param {Step} step
 */
const isSync = ({ kind }) => kind === "signal" || kind === "wait";

/**
 * What its cell says.
 * @param {Step} step
 */
function stepTitle(step) {
  const { kind, call, uses } = step;
  const operand = isSync(step) && uses[0]?.resource;
  if (operand) return `${kind} ${printable(operand.name ?? operand.type)}`;
  return call.replace(/^(vk(Cmd)?|SyncDevice::)|(KHR|EXT)$/g, "");
}

/** @param {Step} step */
const stepContext = ({ label, lane }) =>
  dotted([printable(label), `${lane.kind} ${lane.name}`.trim()]);

class Device {
  /** @type {Map<Writer | undefined, Device>} */
  static #loaded = new Map();
  /** @type {Map<string, Resource[]>} */
  #byHandle = new Map();

  /**
   * A timeline is decoded when it is first wanted.
   * @param {Writer} [writer]
   */
  static of(writer) {
    const device = Device.#loaded.get(writer) ?? new Device(writer);
    Device.#loaded.set(writer, device);
    return device;
  }

  /** @param {Writer} [writer] */
  constructor(writer) {
    /**
     * @type {{texts: string[], lanes: string[], objects: string[][], entries: any[], links:
     *   number[][], repeats: number[][]}}
     */
    const {
      texts = [],
      lanes = [],
      objects = [],
      entries = [],
      links = [],
      repeats = [],
    } = JSON.parse(report.list("timelines", writer)[0]?.data ?? "{}");
    this.writer = writer;
    this.hazards = [...report.hazards.values()].filter((it) => it.writer === writer);
    this.repeats = repeats;
    /** @type {Lane[]} */
    this.lanes = lanes.map((title) => {
      const [kind, ...name] = title.split("\n");
      return { kind, name: printable(name.join("\n")), steps: [], submit: [], label: [], pass: [] };
    });
    /** @type {Resource[]} */
    this.resources = [];
    objects.forEach(([type, handle, name]) => this.#addResource({ type, handle, name }));
    this.steps = entries.map((entry, index) => this.#decode(entry, index, texts));
    this.gaps = this.steps.filter((step) => step.kind === "gap");
    this.links = links.map(([from, to]) => ({ from: this.steps[from], to: this.steps[to] }));
    this.lanes = this.lanes.filter((lane) => lane.steps.length);
    this.lanes.forEach((lane) => this.#findSpans(lane));
    // No step lists an object such as a descriptor set, but its hazards give it a history.
    for (const { data } of this.hazards)
      if (!this.resource(data.resource)) this.#addResource(data.resource);
  }

  /**
   * A handle may have been used again, or its object renamed.
   * @param {Named} object
   */
  resource({ type, handle, name }) {
    const candidates = this.#byHandle.get(handle)?.filter((it) => it.type === type);
    return candidates?.find((it) => it.name === name) ?? candidates?.[0];
  }

  /** @param {Named} object */
  #addResource({ type, handle, name }) {
    const resource = { type, handle, name, index: this.resources.length, uses: [] };
    this.resources.push(resource);
    if (!this.#byHandle.get(handle)?.push(resource)) this.#byHandle.set(handle, [resource]);
  }

  /** @param {any[]} entry @param {number} index @param {string[]} texts */
  #decode([order, lane, kind, call, place, label, uses, barriers], index, texts) {
    /** @type {Step} */
    const step = {
      index,
      order,
      lane: this.lanes[lane],
      kind: texts[kind],
      call: texts[call],
      place: texts[place],
      label: texts[label],
      uses: [],
      barriers: [],
    };
    for (const [object, how] of uses) {
      const use = { step, resource: this.resources[object], how: texts[how] };
      step.uses.push(use);
      use.resource.uses.push(use);
    }
    for (const [object, masks] of barriers ?? []) {
      step.barriers.push({ resource: this.resources[object], masks: texts[masks] });
    }
    // The first release kept no masks.
    if (!barriers && step.kind === "barrier" && !uses.length) step.barriers.push({ masks: "" });
    step.lane?.steps.push(step);
    return step;
  }

  /**
   * Fills in a lane's submits, labels and passes, none of which reaches across a gap.
   * @param {Lane} lane
   */
  #findSpans(lane) {
    /** @type {{submit?: Span, label?: Span, pass?: Span}} */
    let open = {};
    let gapsPassed = 0;
    /** @param {SpanRow} row @param {string} text @param {Step} step */
    const begin = (row, text, { index }) =>
      lane[row].push((open[row] = { text, first: index, last: index }));
    for (const step of lane.steps) {
      for (; this.gaps[gapsPassed]?.index < step.index; gapsPassed++) open = {};
      if (step.kind === "submit") {
        open = {};
        begin("submit", step.call.includes("Present") ? "present" : "submit", step);
      }
      if (step.kind === "begin pass") begin("pass", "render pass", step);
      if (!step.label) open.label = undefined;
      else if (step.label !== open.label?.text) begin("label", step.label, step);
      for (const span of [open.submit, open.label, open.pass]) if (span) span.last = step.index;
      if (step.kind === "end pass") open.pass = undefined;
    }
  }
}
