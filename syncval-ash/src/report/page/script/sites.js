// A line of the program in a box: an access, or the dependency that fell short.

/**
 * @param {string} classes
 * @param {string} title
 * @param {Child[]} head
 * @param {Excerpt | undefined} excerpt
 * @param {Child[]} remarks
 */
function site(classes, title, head, excerpt, remarks) {
  const { line = "", start = 0, end = 0 } = excerpt ?? {};
  const source =
    line && el("pre", line.slice(0, start), el("mark", line.slice(start, end)), line.slice(end));
  return el(
    `div.site.${classes}`,
    el("b", title),
    el("div", el("div.row", ...head), source, ...remarks),
  );
}

/** @param {Call} call @param {Step} [step] @returns {Child[]} */
function callHead({ command, location, frames, labels }, step) {
  return [
    step ? link("name", routeTo.step(step), command) : el("span.name", command),
    el("span.place", location ? placeTitle(location) : printable(frames[0]?.function ?? "")),
    labels.length && el("span.faint.end", printable(labels.join("::"))),
  ];
}

/**
 * @param {"earlier" | "later"} which
 * @param {Access} access
 * @param {Passage | undefined} passage
 * @param {Step} [step]
 */
function accessSite(which, access, passage, step) {
  const { shader } = access;
  const deed = el("p", sentence(passage?.label ?? access.role));
  const remarks = [deed, shader && el("p.faint", sentence(shaderTitle(shader)))];
  if (!shader?.invocation) {
    return site(
      which,
      which === "earlier" ? "Earlier" : "Later",
      callHead(access, step),
      passage?.excerpt,
      remarks,
    );
  }
  // Nothing orders two invocations that race, so neither is the earlier.
  const { local, workgroup, subgroup } = shader.invocation;
  const head = [
    el("span.name", `invocation (${local.join(", ")})`),
    shader.location && el("span.place", placeTitle(shader.location)),
    el("span.faint.end", `workgroup (${workgroup.join(", ")}), subgroup ${subgroup}`),
  ];
  return site(
    which,
    which === "earlier" ? "One" : "Another",
    head,
    passage?.excerpt,
    which === "later" ? remarks : [deed],
  );
}

/** @param {Shader} shader */
function shaderTitle({ variable, location, stage, entry_point, pipeline, module }) {
  const where = [
    variable && `\`${printable(variable)}\``,
    location && `at ${placeTitle(location)}`,
  ];
  const entry = entry_point !== "main" && `\`${printable(entry_point)}\``;
  const owner = [
    `in the ${stage} shader`,
    entry,
    `of ${objectTitle(pipeline)}`,
    module && `from ${objectTitle(module)}`,
  ];
  return [...where, ...owner].filter(Boolean).join(" ");
}

/** @param {HazardData} hazard @param {Passage[]} passages */
function whyBox({ cause: { nearest, reasons }, prior }, passages) {
  const remarks = reasons.map((reason) => el("p", sentence(reason)));
  if (!nearest) return reasons.length && el("div.sites", site("", "Why", [], undefined, remarks));
  const passage = passages[prior ? 2 : 1];
  const masks = el("p.faint", sentence(dotted([nearest.which, passage?.label])));
  return el(
    "div.sites",
    site("nearest", "Why", callHead(nearest), passage?.excerpt, [masks, ...remarks]),
  );
}
