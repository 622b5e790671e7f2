// The timeline's panel. It keeps the lanes, the strip above them and the address with the camera.

class Picture {
  canvas = /** @type {HTMLCanvasElement} */ (byId("picture"));
  overview = /** @type {HTMLCanvasElement} */ (byId("overview"));
  camera = new Camera();
  #isDrawDue = false;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.painter = this.#layOut();
    const refit = () => {
      const [first, end] = this.camera.range;
      this.painter = this.#layOut();
      if (address.route.view) this.camera.show(first, end);
      else this.#aim();
      this.draw();
    };
    new ResizeObserver(() => this.canvas.clientWidth === this.camera.width || refit()).observe(
      byId("stage"),
    );
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refit);
  }

  /**
   * @param {Scene} scene
   * @param {boolean} isNew False if the user has been there, and so has chosen the view.
   */
  show(scene, isNew) {
    const isOtherDevice = scene.device !== this.scene.device;
    this.scene = scene;
    if (isOtherDevice) this.painter = this.#layOut();
    this.#aim();
    if (isNew) this.#seek();
    this.draw();
  }

  /**
   * Moves the camera as the user asks.
   * @param {(camera: Camera) => void} move
   */
  move(move) {
    move(this.camera);
    address.amend({ view: this.camera.range.map((it) => +it.toFixed(2)).join("_") });
    if (!this.#isDrawDue) requestAnimationFrame(() => this.draw());
    this.#isDrawDue = true;
  }

  draw() {
    this.#isDrawDue = false;
    this.painter.draw(this.scene);
    this.#drawOverview();
  }

  /** @param {number} x @param {number} y */
  stepAt(x, y) {
    const { camera, painter } = this;
    const [lane] =
      [...painter.bands].find(([, band]) => y >= band.top && y < band.cellBottom) ?? [];
    // A step that is narrower than the pointer can still be hit.
    const slack = camera.scale < 3 ? 1 : 0;
    const step = lane?.steps[firstWhere(lane.steps, (it) => camera.xOf(it.index + 1) > x - slack)];
    return step && camera.xOf(step.index) <= x + slack ? step : undefined;
  }

  #layOut() {
    const { device } = this.scene;
    byId("timeline").hidden = !device.lanes.length;
    const painter = new Painter(this.canvas, this.camera, device);
    const titles = [...painter.bands].map(([{ kind, name }, { top, bottom }]) => {
      const title = el(
        "div",
        el("span.faint", kind),
        el(/^0x/.test(name) ? "span.handle" : "span.name", name),
      );
      title.style.height = `${bottom - top}px`;
      return title;
    });
    byId("lanes").replaceChildren(...titles);
    Object.assign(this.camera, { width: this.canvas.clientWidth, steps: device.steps.length });
    return painter;
  }

  /** Takes the view from the address, or else shows the hazard, or else the end. */
  #aim() {
    const {
      camera,
      scene: { device, occurrence, step },
    } = this;
    const ends = [occurrence?.from, occurrence?.to].filter((it) => it !== undefined);
    const indices = ends.length ? ends.map((it) => it.index) : [device.steps.length - 1];
    const [first, end] = (address.route.view ?? "").split("_").map(Number);
    if (Number.isFinite(end - first) && end > first) camera.show(first, end);
    else camera.frame(Math.min(...indices), Math.max(...indices));
    this.#scrollTo(step ?? ends.at(-1));
  }

  /** Moves to the step or resource that is shown, if none of it is in view. */
  #seek() {
    const [{ step, resource }, [first, end]] = [this.scene, this.camera.range];
    const steps = step ? [step] : (resource?.uses.map((use) => use.step) ?? []);
    const isInView = steps.some(({ index }) => index + 0.5 > first && index + 0.5 < end);
    if (steps.length && !isInView) this.move((camera) => camera.reveal(steps[0].index));
  }

  /** @param {Step} [step] */
  #scrollTo(step) {
    if (!step) return;
    const [stage, { top, bottom }] = [byId("stage"), this.painter.bandOf(step)];
    stage.scrollTop = Math.min(top, Math.max(stage.scrollTop, bottom - stage.clientHeight));
  }

  /** A strip for the whole device, with a tick for each hazard and a band for what is in view. */
  #drawOverview() {
    const { camera, overview } = this;
    const { clientWidth: width, clientHeight: height } = overview;
    const pen = new Pen(overview, height);
    const [[first, end], scale] = [camera.range, width / Math.max(1, camera.steps)];
    /** @param {string} colour @param {number} x @param {number} length @param {number} inset */
    const bar = (colour, x, length, inset) => pen.box(colour, x, inset, length, height - 2 * inset);
    bar("panel", 0, width, 0);
    bar("line", 0, width, 6);
    bar("command", first * scale, Math.max(3, (end - first) * scale), 0);
    /** @type {Map<number, string>} */
    const ticks = new Map();
    for (const { step, severity } of this.scene.placement.marks) {
      const x = Math.round((step.index + 0.5) * scale);
      if (ticks.get(x) !== "error") ticks.set(x, severity);
    }
    ticks.forEach((severity, x) => bar(severity, x - 1, 2, 3));
  }
}
