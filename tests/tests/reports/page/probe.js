// What the tests ask of a page. The browser runs this before the page's own script.

const probe = {
  all: (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility()),

  texts: (selector) => probe.all(selector).map((it) => it.innerText.replace(/\s+/g, " ").trim()),

  /** Where to click an element. */
  spot(selector, text) {
    const element = probe.all(selector).find((it) => it.textContent.includes(text));
    element.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = element.getClientRects()[0];
    return [x + width / 2, y + height / 2];
  },

  spotOfStep(call) {
    const step = picture.scene.device.steps.find((step) => step.call === call);
    const { x, y } = picture.canvas.getBoundingClientRect();
    return [x + picture.camera.xOf(step.index + 0.5), y + picture.painter.bandOf(step).cellTop + 9];
  },

  /** Whether all that matches can be read without scrolling. */
  inSight: (selector) =>
    probe.all(selector).map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const corners = [
        [left + 4, top + 4],
        [right - 4, bottom - 4],
      ];
      return corners.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
    }),

  /** The elements whose text is cut off, or reaches past the window. */
  clipped: () =>
    probe
      .all("body, body *")
      .filter((it) => !it.matches(".unseen, option, input, select") && it.clientWidth)
      .filter(
        (it) =>
          it.scrollWidth > it.clientWidth + 1 || it.getBoundingClientRect().right > innerWidth + 1,
      )
      .map((it) => it.outerHTML.slice(0, 80)),

  /** The lowest contrast of any text with what is behind it, as WCAG measures it. */
  contrast() {
    const parts = (colour) => colour.match(/[\d.]+/g).map(Number);
    const linear = (part) => (part <= 10 ? part / 3294 : ((part / 255 + 0.055) / 1.055) ** 2.4);
    const luminance = ([r, g, b]) =>
      0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    const behind = (element) => {
      const colour = parts(getComputedStyle(element).backgroundColor);
      return colour[3] === 0 ? behind(element.parentElement) : colour;
    };
    const hasText = (element) => [...element.childNodes].some((node) => node.data?.trim());
    const ratios = probe
      .all("body *")
      .filter(hasText)
      .map((element) => {
        const [a, b] = [parts(getComputedStyle(element).color), behind(element)].map(luminance);
        return Math.max(a / b, b / a);
      });
    return Math.min(...ratios);
  },

  /** The first argument of each call of a canvas method, in one drawing of the picture. */
  painted(method) {
    const [pen, calls] = [picture.canvas.getContext("2d"), []];
    pen[method] = (first) => calls.push(first);
    picture.draw();
    delete pen[method];
    picture.draw();
    return calls;
  },

  /** The cells that are framed in the colour of an error, going by their pixels. */
  framed() {
    const pen = picture.canvas.getContext("2d");
    const isFramed = (step) => {
      const x = picture.camera.xOf(step.index + 0.25);
      const [r, g, b] = pen.getImageData(x, picture.painter.bandOf(step).cellTop + 1, 1, 1).data;
      return r > 150 && r - g > 90 && r - b > 90;
    };
    const name = (step) => `${step.lane.name || step.lane.kind}: ${stepTitle(step)}`;
    return picture.scene.device.steps.filter((step) => step.lane && isFramed(step)).map(name);
  },

  /** What an address has to bring back. */
  view: () => [
    probe.texts("#detail h2"),
    probe.texts("#tally"),
    picture.scene.occurrence?.to?.index,
    picture.camera.range.map(Math.round),
  ],

  back: () =>
    new Promise((done) => {
      addEventListener("popstate", () => done(), { once: true });
      history.back();
    }),
};
