// Finds the steps at which a device's hazards happened.
//
// An access comes with an order, which mostly leads straight to its step. But a submit is drawn as
// several steps, and its order says only where its work starts or ends.

/**
 * @typedef {{hazard: Hazard, from?: Step, to?: Step}} Occurrence An end that is not drawn is
 *   missing.
 */
/**
 * @typedef {{step: Step, severity: string, occurrences: Occurrence[]}} Mark A step that is part of
 *   a hazard.
 */

/** How many signals or waits of other calls may lie between an order and its own. */
const MOST_STRANGERS = 64;

class Placement {
  /** @type {Map<Device, Placement>} */
  static #known = new Map();
  /** @type {Map<Hazard, Occurrence[]>} */
  #byHazard = new Map();
  /** @type {Map<Step, Mark>} */
  #byStep = new Map();

  /** @param {Device} device */
  static of(device) {
    const placement = Placement.#known.get(device) ?? new Placement(device);
    Placement.#known.set(device, placement);
    return placement;
  }

  /** @param {Device} device */
  constructor(device) {
    this.device = device;
    const bySerial = new Map(device.hazards.map((it) => [it.data.serial, it]));
    for (const hazard of device.hazards) {
      const { orders } = hazard.data;
      if (orders) this.#add(hazard, ...orders);
    }
    for (const [serial, current, prior] of device.repeats) {
      // One that was silenced is not in the report.
      const hazard = bySerial.get(serial);
      if (hazard) this.#add(hazard, current, prior);
    }
    /** From left to right. */
    this.marks = [...this.#byStep.values()].sort((a, b) => a.step.index - b.step.index);
  }

  /** @param {Hazard} hazard */
  occurrences(hazard) {
    return this.#byHazard.get(hazard) ?? [];
  }

  /** @param {Step} step */
  markAt(step) {
    return this.#byStep.get(step);
  }

  /** @param {Hazard} hazard @param {number} current @param {?number} prior */
  #add(hazard, current, prior) {
    const { data } = hazard;
    const to = this.#stepOf(data.current, current);
    const from = data.prior && prior !== null ? this.#stepOf(data.prior, prior) : undefined;
    const known = this.occurrences(hazard);
    if (!(from || to) || (to && to === known.at(-1)?.to)) return;
    const occurrence = { hazard, from, to };
    this.#byHazard.set(hazard, known);
    known.push(occurrence);
    for (const step of from === to ? [to] : [from, to]) {
      if (!step) continue;
      const mark = this.#byStep.get(step) ?? { step, severity: "warning", occurrences: [] };
      this.#byStep.set(step, mark);
      mark.occurrences.push(occurrence);
      if (data.severity === "error") mark.severity = "error";
    }
  }

  /** @param {Access} access @param {number} order @returns {Step | undefined} */
  #stepOf(access, order) {
    const { steps } = this.device;
    const last = steps[firstWhere(steps, (step) => step.order > order) - 1];
    if (!last?.lane) return undefined;
    const operation = this.#operation(access, order);
    if (operation) return operation;
    // Steps may share an order, as the events of one wait do.
    const peers = steps.slice(
      firstWhere(steps, (step) => step.order >= last.order),
      last.index + 1,
    );
    const own = peers.filter((step) => step.call === access.command).reverse();
    const exact = own.find((step) =>
      step.uses.some((use) => use.resource.handle === access.resource.handle),
    );
    if (exact || own.length) return exact ?? own[0];
    // A command that only binds or sets has no step.
    if (access.command.startsWith("vkCmd")) return undefined;
    return access.command.startsWith("vkQueue") ? this.#submitAround(last) : last;
  }

  /**
   * The signal or wait, if the access is one. A batch waits before its work, and signals after it.
   * @param {Access} access
   * @param {number} order
   */
  #operation({ resource, command, writes }, order) {
    if (resource.type !== "semaphore" && resource.type !== "fence") return undefined;
    const uses = this.device.resource(resource)?.uses ?? [];
    const signals = writes || resource.type === "fence";
    const at = firstWhere(uses, ({ step }) => step.order > (signals ? order : order + 1));
    const near = signals
      ? uses.slice(at, at + MOST_STRANGERS)
      : uses.slice(Math.max(0, at - MOST_STRANGERS), at).reverse();
    return near.find(
      ({ step }) => step.call === command && step.kind === (signals ? "signal" : "wait"),
    )?.step;
  }

  /** @param {Step} step */
  #submitAround({ lane, index }) {
    const span = lane.submit[firstWhere(lane.submit, (it) => it.last >= index)];
    return span?.first <= index ? this.device.steps[span.first] : undefined;
  }
}
