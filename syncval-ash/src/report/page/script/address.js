// The address says all that the page shows, so that it can be reloaded, gone back to and sent.

/**
 * The fields after the `#`.
 * @typedef {object} Route
 * @property {string} [device] The id of the one device whose findings are listed.
 * @property {string} [tab] `resources`, for that list.
 * @property {string} [filter]
 * @property {string} [hazard] Its name. It stays while one of the next three is shown.
 * @property {string} [resource] The index of one whose history is shown.
 * @property {string} [step] The index of one that is shown.
 * @property {string} [notes] Set while those are shown.
 * @property {string} [at] Which occurrence of the hazard, from 1.
 * @property {string} [view] `FIRST_END`: the steps that the picture shows.
 */
/**
 * What a route names.
 * @typedef {object} Scene
 * @property {Writer} [scope]
 * @property {Device} device The one in the picture.
 * @property {Placement} placement
 * @property {Hazard} [hazard]
 * @property {Occurrence} [occurrence]
 * @property {Resource} [resource]
 * @property {Step} [step]
 */

/** Browsers ignore a page that rewrites its address more often than this, in milliseconds. */
const REWRITE_PAUSE = 350;

/** The changes to a route that lead to each kind of thing. */
const routeTo = {
  /** @type {Route} */
  overview: { resource: undefined, step: undefined, notes: undefined, view: undefined },
  /** @param {Hazard} hazard @param {number} [index] Of an occurrence. @returns {Route} */
  hazard: (hazard, index) => ({
    ...routeTo.overview,
    hazard: hazard.name,
    at: index ? `${index + 1}` : undefined,
  }),
  /** @param {Resource} resource @returns {Route} */
  resource: ({ index }) => ({ resource: `${index}`, step: undefined, notes: undefined }),
  /** @param {Step} step @returns {Route} */
  step: ({ index }) => ({ step: `${index}`, notes: undefined }),
};

class Address {
  /** @type {Route} */
  route = {};
  /**
   * Hears of each move, and whether it adds to the history.
   * @type {(isNew: boolean) => void}
   */
  onchange = () => {};
  #rewrite = 0;

  read() {
    clearTimeout(this.#rewrite);
    this.#rewrite = 0;
    this.route = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    this.onchange(false);
  }

  /** @param {Route} change */
  href(change = {}) {
    const fields = Object.entries({ ...this.route, ...change }).filter(([, value]) => value);
    return `#${new URLSearchParams(fields)}`;
  }

  /**
   * Makes a change that the back button undoes.
   * @param {Route} change
   */
  go(change) {
    this.flush();
    if (this.href(change) !== this.href()) history.pushState(null, "", this.href(change));
    Object.assign(this.route, change);
    this.onchange(true);
  }

  /**
   * Notes a change that needs no entry in the history, and may be one of very many.
   * @param {Route} change
   */
  amend(change) {
    Object.assign(this.route, change);
    this.#rewrite ||= setTimeout(() => this.flush(), REWRITE_PAUSE);
  }

  flush() {
    if (this.#rewrite) history.replaceState(null, "", this.href());
    clearTimeout(this.#rewrite);
    this.#rewrite = 0;
  }

  /**
   * With no hazard named, it is the first.
   * @returns {Scene}
   */
  scene() {
    const { route } = this;
    const scope = report.writers.find((it) => it.id === route.device);
    const named = report.hazards.get(route.hazard ?? "");
    const hazard = named ?? causesMatching("", scope)[0]?.hazards[0];
    const device = Device.of(hazard?.writer ?? scope ?? report.writers[0]);
    const placement = Placement.of(device);
    const occurrences = hazard ? placement.occurrences(hazard) : [];
    const occurrence = occurrences[Number(route.at) - 1] ?? occurrences[0];
    const [resource, step] = [
      device.resources[Number(route.resource)],
      device.steps[Number(route.step)],
    ];
    return { scope, device, placement, hazard, occurrence, resource, step: step?.lane && step };
  }
}

const address = new Address();
