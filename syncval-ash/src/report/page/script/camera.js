// Which steps are in view. Its x is in pixels from the left of the picture.

const WIDEST_CELL = 150;
/** A hazard is shown with cells this wide, if both of its accesses then fit. */
const EASY_CELL = 34;
/** A narrower cell has no room for words. */
const NARROWEST_LABEL = 13;

class Camera {
  /** The step at the left edge, with a fraction. */
  left = 0;
  /** Pixels for each step. */
  scale = 1;
  width = 1;
  steps = 1;

  /** The first step in view, and the one after the last. */
  get range() {
    return [this.left, this.indexAt(this.width)];
  }

  /** @param {number} index */
  xOf(index) {
    return (index - this.left) * this.scale;
  }

  /** @param {number} x */
  indexAt(x) {
    return this.left + x / this.scale;
  }

  /** @param {number} first @param {number} end */
  show(first, end) {
    this.#place((first + end) / 2, this.width / 2, this.width / (end - first));
  }

  /**
   * Brings these steps into view, with some around them.
   * @param {number} first
   * @param {number} last
   */
  frame(first, last) {
    const scale = Math.min(EASY_CELL, this.width / ((last - first + 1) * 1.2));
    this.#place((first + last + 1) / 2, this.width / 2, scale);
  }

  /**
   * Puts a step in the middle, wide enough to read.
   * @param {number} index
   */
  reveal(index) {
    this.#place(index + 0.5, this.width / 2, this.scale < NARROWEST_LABEL ? EASY_CELL : this.scale);
  }

  /** @param {number} index */
  centre(index) {
    this.#place(index, this.width / 2, this.scale);
  }

  /** @param {number} pixels */
  pan(pixels) {
    this.#place(this.left, -pixels, this.scale);
  }

  /** @param {number} factor @param {number} x What is here stays in its place. */
  zoom(factor, x = this.width / 2) {
    this.#place(this.indexAt(x), x, this.scale * factor);
  }

  /**
   * Puts `index` at `x`, as far as the ends allow.
   * @param {number} index
   * @param {number} x
   * @param {number} scale
   */
  #place(index, x, scale) {
    this.scale = Math.min(WIDEST_CELL, Math.max(scale, this.width / Math.max(1, this.steps)));
    this.left = Math.max(0, Math.min(index - x / this.scale, this.steps - this.width / this.scale));
  }
}
