// Shows what the address names, and starts the page.

const filterField = /** @type {HTMLInputElement} */ (byId("filter"));
const deviceMenu = /** @type {HTMLSelectElement} */ (byId("device"));

/** @param {Scene} scene @returns {Child[]} */
function detailOf(scene) {
  const { scope, hazard, resource, step } = scene;
  const { notes, hazard: name } = address.route;
  if (notes) return [backLink(scene), ...notesDetail("Notes", scope)];
  if (step) return [backLink(scene), ...stepDetail(scene, step)];
  if (resource) return [backLink(scene), ...historyDetail(scene, resource)];
  const isLost = name && name !== hazard?.name;
  return [
    isLost && el("p", el("b.warning", "The hazard in the address is no longer in this report.")),
    ...(hazard ? hazardDetail(scene, hazard) : notesDetail("No hazards were found", scope)),
  ];
}

/** @param {Scene} scene */
function backLink(scene) {
  const { hazard, resource, step } = scene;
  const back = (/** @type {string} */ words) => link("back", routeBack(scene), `← ${words}`);
  if (address.route.notes || !(hazard || (step && resource))) return el("p.way-back", back("Back"));
  if (step && resource) return el("p.way-back", back("Back to the history"));
  return el(
    "p.way-back",
    back("Back to the hazard"),
    el("span.faint", sentence(hazard?.data.headline ?? "")),
  );
}

/** @param {Scene} scene @param {boolean} isNew */
function showDetail(scene, isNew) {
  const [detail, focused] = [byId("detail"), document.activeElement];
  const hadFocus = detail.contains(focused);
  detail.replaceChildren(...present(detailOf(scene)));
  detail.scrollTop = 0;
  const heading = /** @type {HTMLElement} */ (detail.querySelector("h2"));
  heading.tabIndex = -1;
  // The focus must not vanish with the link that was followed.
  if (hadFocus)
    (document.getElementById(focused?.id ?? "") ?? heading).focus({ preventScroll: true });
  else if (isNew) announce(heading.textContent ?? "");
  // The page itself scrolls only to follow a link, and never from under the picture.
  const isInPlace =
    detail.scrollHeight <= detail.clientHeight && (!isNew || focused === picture.canvas);
  if (!isInPlace) bringIntoSight(detail);
}

/**
 * Scrolls to a history's two accesses, or to a hazard's top and fix. If not all fits, the first
 * wins.
 * @param {HTMLElement} detail
 */
function bringIntoSight(detail) {
  const marked = [...detail.querySelectorAll(".marked")];
  const parts = marked.length ? marked : [detail.firstElementChild, detail.querySelector(".fix")];
  for (const part of parts.reverse()) part?.scrollIntoView({ block: "nearest" });
}

/** @param {boolean} isNew */
function showRoute(isNew) {
  const scene = address.scene();
  filterField.value = address.route.filter ?? "";
  deviceMenu.value = scene.scope?.id ?? "";
  picture.show(scene, isNew);
  showList(scene);
  showDetail(scene, isNew);
}

function watchFields() {
  const option = (/** @type {Writer} */ it) =>
    new Option(`${writerTitle(it)}: ${tally(it) || "no hazards"}`, it.id);
  deviceMenu.append(
    new Option(`All ${plural(report.writers.length, "device")}`, ""),
    ...report.writers.map(option),
  );
  deviceMenu.hidden = report.writers.length < 2;
  deviceMenu.onchange = () =>
    address.go({ ...routeTo.overview, device: deviceMenu.value, hazard: undefined, at: undefined });
  filterField.oninput = () => {
    address.amend({ filter: filterField.value });
    showList(picture.scene);
  };
}

address.read();
const picture = new Picture(address.scene());
address.onchange = showRoute;
addEventListener("popstate", () => address.read());
watchFields();
watchPointer(picture);
watchKeys(picture);
showVerdict();
showRoute(false);
