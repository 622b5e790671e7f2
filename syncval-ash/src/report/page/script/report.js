// The report's JSON, with its hazards arranged by cause. A field that the first release did not
// write is optional here, since a page may hold the data of any release.

/**
 * @typedef {object} Call
 * @property {string} command
 * @property {?Place} location
 * @property {{function: string, location: ?Place}[]} frames
 * @property {string[]} labels
 * @property {?Named} command_buffer
 * @property {?Named} queue
 */
/**
 * @typedef {object} Shader
 * @property {Named} pipeline
 * @property {?Named} module
 * @property {string} stage
 * @property {string} entry_point
 * @property {?string} variable
 * @property {?Place} location
 * @property {{workgroup: number[], local: number[], subgroup: number}} [invocation]
 */
/** @typedef {Call & {writes: boolean, role: string, resource: Named, shader?: ?Shader}} Access */
/** @typedef {{instruction: string, code: string}} Fix */
/**
 * @typedef {{id: string, writer: string, hazards: number, fix: Fix}} Group One device's part of a
 *   cause.
 */
/**
 * @typedef {object} HazardData
 * @property {string} id
 * @property {string} key
 * @property {string} [fingerprint]
 * @property {string} [group]
 * @property {string} writer
 * @property {"error" | "warning"} severity
 * @property {number} count
 * @property {string} headline
 * @property {Named} resource
 * @property {Access} current
 * @property {?Access} prior
 * @property {{reasons: string[], nearest: ?(Call & {which: string})}} cause
 * @property {Fix} fix
 * @property {string} text
 * @property {?[number, ?number]} [orders] Where its later and its earlier access first happened.
 * @property {number} [serial] What the timeline's repeats know it by.
 */
/**
 * @typedef {object} Hazard
 * @property {string} name Stands for it in an address, and mostly holds from run to run.
 * @property {HazardData} data
 * @property {Writer} writer
 * @property {Group} [group]
 */
/** @typedef {{hazards: Hazard[], errors: number, warnings: number, count: number}} Cause */
/**
 * A device's entry.
 * @typedef {object} Writer
 * @property {string} id
 * @property {string} program
 * @property {?string} thread
 * @property {number} pid
 * @property {number} errors
 * @property {number} warnings
 * @property {boolean} [finished]
 * @property {boolean} [handed_over]
 * @property {number} [submits]
 * @property {{total: number, seen: number, cut_short: number}} [workgroups] Those searched for
 *   races.
 */

/** @param {Hazard[]} hazards @returns {Cause} */
function causeOf(hazards) {
  const errors = hazards.filter((it) => it.data.severity === "error").length;
  const count = hazards.reduce((sum, it) => sum + it.data.count, 0);
  return { hazards, errors, warnings: hazards.length - errors, count };
}

/**
 * The causes that these are the hazards of, errors first.
 * @param {Hazard[][]} kin
 */
function ranked(kin) {
  const causes = kin.filter((hazards) => hazards.length).map(causeOf);
  return causes.sort((a, b) => Math.sign(b.errors) - Math.sign(a.errors));
}

/** @param {Writer} writer */
const writerTitle = ({ program, thread, pid }) =>
  printable(dotted([program, thread !== "main" && thread, `pid ${pid}`]));

class ReportData {
  /** @param {any} json */
  constructor(json) {
    this.json = json;
    /**
     * Those with the most errors first.
     * @type {Writer[]}
     */
    this.writers = this.list("writers").filter((it) => !it.handed_over || tally(it));
    this.writers.sort((a, b) => b.errors - a.errors || b.warnings - a.warnings);
    /**
     * By name, in the order that they were found.
     * @type {Map<string, Hazard>}
     */
    this.hazards = this.#readHazards();
    /** Errors first. */
    this.causes = this.#findCauses();
  }

  /**
   * One of the file's lists, or one device's part of it.
   * @param {string} name
   * @param {Writer} [writer]
   * @returns {any[]}
   */
  list(name, writer) {
    return (this.json[name] ?? []).filter(
      (/** @type {any} */ it) => !writer || it.writer === writer.id,
    );
  }

  #readHazards() {
    const writers = new Map(this.writers.map((it) => [it.id, it]));
    const groups = new Map(this.list("groups").map((it) => [`${it.writer} ${it.id}`, it]));
    const [hazards, namesakes] = [new Map(), new Map()];
    for (const data of this.list("hazards")) {
      const stem = data.fingerprint ?? data.key;
      const number = (namesakes.get(stem) ?? 0) + 1;
      namesakes.set(stem, number);
      const name = number === 1 ? stem : `${stem}.${number}`;
      const [writer, group] = [
        writers.get(data.writer),
        groups.get(`${data.writer} ${data.group}`),
      ];
      if (writer) hazards.set(name, { name, data, writer, group });
    }
    return hazards;
  }

  #findCauses() {
    /** @type {Map<string, Hazard[]>} */
    const kin = new Map();
    for (const hazard of this.hazards.values()) {
      const { group, fix, current, prior } = hazard.data;
      const id = group ?? JSON.stringify([fix.instruction, current.location, prior?.location]);
      if (!kin.get(id)?.push(hazard)) kin.set(id, [hazard]);
    }
    const isError = (/** @type {Hazard} */ it) => Number(it.data.severity === "error");
    return ranked(
      [...kin.values()].map((hazards) => hazards.sort((a, b) => isError(b) - isError(a))),
    );
  }
}

const report = new ReportData(JSON.parse(document.getElementById("report")?.textContent ?? "{}"));
