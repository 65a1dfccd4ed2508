// Keeps labels off the track, and off one another.

/** @import {Spot} from './shape.js' */

const CELL = 3;

/** Which parts of the screen are taken. */
export class Room {
  #columns;
  #rows;
  #taken;

  /** @param {{width: number, height: number}} size */
  constructor({ width, height }) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#taken = new Uint8Array(this.#columns * this.#rows);
  }

  /**
   * @param {Spot} centre
   * @param {number} width
   * @param {number} height
   */
  take({ x, y }, width, height) {
    const left = Math.max(0, Math.floor((x - width / 2) / CELL)), right = Math.min(this.#columns, Math.ceil((x + width / 2) / CELL));
    const top = Math.max(0, Math.floor((y - height / 2) / CELL)), bottom = Math.min(this.#rows, Math.ceil((y + height / 2) / CELL));
    for (let row = top; row < bottom && left < right; row++) this.#taken.fill(1, row * this.#columns + left, row * this.#columns + right);
  }

  /**
   * @param {Spot} a
   * @param {Spot} b
   * @param {number} width
   */
  takeLine(a, b, width) {
    const steps = a.y === b.y ? 1 : Math.min(2000, Math.ceil(Math.abs(b.y - a.y) / CELL));
    const dx = (b.x - a.x) / steps, dy = (b.y - a.y) / steps;
    for (let i = 0.5; i < steps; i++) this.take({ x: a.x + dx * i, y: a.y + dy * i }, Math.abs(dx) + width, Math.abs(dy) + width);
  }

  /**
   * Whether a box is wholly on the screen, and touches nothing.
   * @param {Spot} centre
   * @param {number} width
   * @param {number} height
   */
  isFree({ x, y }, width, height) {
    const left = Math.floor((x - width / 2) / CELL), right = Math.ceil((x + width / 2) / CELL);
    const top = Math.floor((y - height / 2) / CELL), bottom = Math.ceil((y + height / 2) / CELL);
    if (left < 0 || top < 0 || right > this.#columns || bottom > this.#rows) return false;
    for (let row = top; row < bottom; row++) {
      for (let i = row * this.#columns + left; i < row * this.#columns + right; i++) if (this.#taken[i]) return false;
    }
    return true;
  }
}
