// Boxes and words on a canvas, in the colours that the style sheet names.

const FONT = "11px system-ui, sans-serif";
const LINE_HEIGHT = 12;

/** Holds for one size and colour scheme. */
class Pen {
  /** @type {Map<string, string>} */
  #colours = new Map();

  /**
   * Wipes the canvas.
   * @param {HTMLCanvasElement} canvas
   * @param {number} height
   */
  constructor(canvas, height) {
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.context.font = FONT;
    this.context.textBaseline = "middle";
  }

  /**
   * The context, set to fill and stroke in `--colour`.
   * @param {string} colour
   */
  inked(colour, weight = 1) {
    const { context } = this;
    const ink =
      this.#colours.get(colour) ?? getComputedStyle(context.canvas).getPropertyValue(`--${colour}`);
    this.#colours.set(colour, ink);
    context.fillStyle = context.strokeStyle = ink;
    context.lineWidth = weight;
    return context;
  }

  /**
   * @param {string} colour
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  box(colour, x, y, width, height) {
    this.inked(colour).fillRect(x, y, width, height);
  }

  /** @param {string} text */
  widthOf(text) {
    return this.context.measureText(text).width;
  }

  /** @param {string} text @param {number} x @param {number} y @param {number} room */
  write(text, x, y, room, colour = "text") {
    const width = this.widthOf(text);
    const kept = Math.max(0, (text.length * room) / width - 1.5);
    this.inked(colour).fillText(width <= room ? text : `${text.slice(0, kept)}…`, x, y);
  }

  /**
   * Writes upwards from `y`, in two lines if it needs them and the cell has the width.
   * @param {string} text
   * @param {number} x
   * @param {number} width
   * @param {number} y
   * @param {number} room
   */
  upright(text, x, width, y, room) {
    const half = Math.ceil(text.length / 2);
    const takesTwo = this.widthOf(text) > room && width > 2 * LINE_HEIGHT;
    const lines = takesTwo ? [text.slice(0, half), text.slice(half)] : [text];
    this.context.save();
    this.context.translate(Math.round(x + width / 2), y);
    this.context.rotate(-Math.PI / 2);
    lines.forEach((line, at) =>
      this.write(line, 0, (at - (lines.length - 1) / 2) * LINE_HEIGHT, room),
    );
    this.context.restore();
  }
}
