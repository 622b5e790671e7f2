// What the tests of the picture add to the page, to use it as a person does.

/** Leaves the result, or what was thrown, in the title. */
function answer(script) {
  try {
    document.title = JSON.stringify(script());
    draw();
  } catch (error) {
    document.title = error.stack;
  }
}

function clickText(parent, text) {
  [...byId(parent).querySelectorAll("button")].find((it) => it.textContent.includes(text)).click();
}

function clickEntry(entry) {
  const { left, top } = canvas.getBoundingClientRect();
  canvas.dispatchEvent(new MouseEvent("click", { clientX: left + middleOf(entry), clientY: top + entry.lane.cellTop + 9 }));
}

function pixelAt(x, y) {
  const [r, g, b] = pen.getImageData(x, y, 1, 1).data;
  return `#${[r, g, b].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}
