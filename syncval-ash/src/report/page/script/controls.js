// The pointer and the keys.

const ZOOM_STEP = 1.5;
/** The share of the picture that an arrow key pans by. */
const PAN_STEP = 0.2;
/** A pointer that moves further than this while it is down, in pixels, drags and does not click. */
const CLICK_SLACK = 3;

/** @param {Picture} picture */
function watchPointer(picture) {
  const { canvas, overview } = picture;
  let drag = { x: 0, hasMoved: false };
  canvas.onpointerdown = ({ offsetX, pointerId }) => {
    drag = { x: offsetX, hasMoved: false };
    canvas.setPointerCapture(pointerId);
  };
  canvas.onpointermove = (event) => {
    const isDown = canvas.hasPointerCapture(event.pointerId);
    showTooltip(isDown ? undefined : picture.stepAt(event.offsetX, event.offsetY), event);
    if (!isDown || !(drag.hasMoved ||= Math.abs(event.offsetX - drag.x) > CLICK_SLACK)) return;
    picture.move((camera) => camera.pan(drag.x - event.offsetX));
    drag.x = event.offsetX;
  };
  canvas.onpointerleave = (event) => showTooltip(undefined, event);
  canvas.onclick = ({ offsetX, offsetY }) => {
    const step = !drag.hasMoved && picture.stepAt(offsetX, offsetY);
    if (step) address.go({ ...routeTo.step(step), resource: undefined });
  };
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const { deltaX, deltaY, deltaMode, offsetX } = event;
      if (Math.abs(deltaX) > Math.abs(deltaY)) picture.move((camera) => camera.pan(deltaX));
      else
        picture.move((camera) =>
          camera.zoom(Math.exp(-deltaY * (deltaMode ? 0.05 : 0.002)), offsetX),
        );
    },
    { passive: false },
  );
  overview.onpointerdown = overview.onpointermove = ({ buttons, offsetX }) => {
    if (buttons)
      picture.move((camera) => camera.centre((offsetX / overview.clientWidth) * camera.steps));
  };
}

/** @param {Step | undefined} step @param {PointerEvent} event */
function showTooltip(step, { clientX, clientY }) {
  const tooltip = Object.assign(byId("tooltip"), { hidden: !step });
  if (!step) return;
  const uses = step.uses.map(({ resource, how }) => `${how} ${objectTitle(resource)}`);
  const lines = [printable(step.place), stepContext(step), ...uses].filter(Boolean);
  tooltip.replaceChildren(el("span.name", step.call), sentence(`\n${lines.join("\n")}`));
  tooltip.style.left = `${Math.max(0, Math.min(clientX + 12, innerWidth - tooltip.offsetWidth - 4))}px`;
  tooltip.style.top = `${Math.max(0, clientY - tooltip.offsetHeight - 12)}px`;
}

/**
 * Leads to the hazard after or before the one shown, among those that are listed.
 * @param {Scene} scene
 * @param {1 | -1} offset
 */
function routeToListed({ scope, hazard }, offset) {
  const listed = causesMatching(address.route.filter ?? "", scope).flatMap(
    (cause) => cause.hazards,
  );
  const next = listed[Math.max(0, listed.findIndex((it) => it === hazard) + offset)];
  return next && routeTo.hazard(next);
}

/**
 * Leads from a step to the history that it was found in, and from all else to the hazard.
 * @param {Scene} scene
 * @returns {Route}
 */
function routeBack({ step, resource }) {
  if (address.route.notes) return { notes: undefined };
  return step && resource ? { step: undefined } : routeTo.overview;
}

/**
 * The keys work wherever the focus is, but for the fields that take keys themselves.
 * @param {Picture} picture
 */
function watchKeys(picture) {
  const go = (/** @type {Route | undefined} */ change) => change && address.go(change);
  const zoom = (/** @type {number} */ factor) => () =>
    picture.move((camera) => camera.zoom(factor));
  const pan = (/** @type {number} */ part) => () =>
    picture.move((camera) => camera.pan(part * camera.width));
  const showAll = () => picture.move((camera) => camera.show(0, camera.steps));
  const keys = new Map(
    Object.entries({
      "+": zoom(ZOOM_STEP),
      "=": zoom(ZOOM_STEP),
      "-": zoom(1 / ZOOM_STEP),
      0: showAll,
      ArrowLeft: pan(-PAN_STEP),
      ArrowRight: pan(PAN_STEP),
      j: () => go(routeToListed(picture.scene, 1)),
      k: () => go(routeToListed(picture.scene, -1)),
      n: () => go(routeToRepeat(picture.scene, 1)),
      p: () => go(routeToRepeat(picture.scene, -1)),
      ".": () => go(routeToNeighbour(picture.scene, 1)),
      ",": () => go(routeToNeighbour(picture.scene, -1)),
      Escape: () => go(routeBack(picture.scene)),
      "/": () => /** @type {HTMLInputElement} */ (byId("filter")).select(),
    }),
  );
  byId("zoom-in").onclick = zoom(ZOOM_STEP);
  byId("zoom-out").onclick = zoom(1 / ZOOM_STEP);
  byId("show-all").onclick = showAll;
  addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const isTaken = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    const closesHelp = key === "Escape" && byId("keys").clientHeight > 0;
    const act = !(ctrlKey || metaKey || altKey || isTaken || closesHelp) && keys.get(key);
    const entersList = key === "Enter" && target === byId("filter");
    if (act || entersList) event.preventDefault();
    if (act) act();
    else if (entersList) byId("list").querySelector("a")?.focus();
  });
}
