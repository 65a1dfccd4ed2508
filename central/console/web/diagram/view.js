// The part of the drawing that is on the screen.

import { clamp } from '../collections.js';

/** @import {Box, Spot} from './shape.js' */

/** Pixels kept free round a fitted drawing, for its labels. */
export const MARGIN = { x: 44, y: 40 };
const MOST_FITTED_SCALE = 110;
const MOST_SCALE = 600;

export class View {
  width = 1;
  height = 1;
  /** The spot in the middle of the screen. */
  centre = { x: 0, y: 0 };
  /** Pixels between two tracks. */
  scale = 1;
  #leastScale = 0;

  /** @param {Box} box */
  fit({ left, top, right, bottom }) {
    const across = (this.width - 2 * MARGIN.x) / (right - left), down = (this.height - 2 * MARGIN.y) / (bottom - top);
    this.scale = clamp(Math.min(across, Math.abs(down)), 0.01, MOST_FITTED_SCALE);
    this.#leastScale = this.scale / 2;
    this.centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /**
   * @param {number} factor
   * @param {Spot} [pivot] the pixel that stays still
   */
  zoom(factor, pivot = { x: this.width / 2, y: this.height / 2 }) {
    const before = this.toDrawing(pivot);
    this.scale = clamp(this.scale * factor, this.#leastScale, MOST_SCALE);
    const after = this.toDrawing(pivot);
    this.centre = { x: this.centre.x + before.x - after.x, y: this.centre.y + before.y - after.y };
  }

  /**
   * @param {number} dx pixels that the drawing moves
   * @param {number} dy
   */
  pan(dx, dy) {
    this.centre = { x: this.centre.x - dx / this.scale, y: this.centre.y - dy / this.scale };
  }

  /** @param {Spot} spot */
  toScreen({ x, y }) {
    return { x: (x - this.centre.x) * this.scale + this.width / 2, y: (y - this.centre.y) * this.scale + this.height / 2 };
  }

  /** @param {Spot} pixel */
  toDrawing({ x, y }) {
    return { x: (x - this.width / 2) / this.scale + this.centre.x, y: (y - this.height / 2) / this.scale + this.centre.y };
  }

  /** @param {Box} box */
  shows({ left, top, right, bottom }) {
    const x = (this.width / 2 + MARGIN.x) / this.scale, y = (this.height / 2 + MARGIN.y) / this.scale;
    return right > this.centre.x - x && left < this.centre.x + x && bottom > this.centre.y - y && top < this.centre.y + y;
  }

  /** The width of a track in pixels, from which every symbol takes its size. */
  get gauge() {
    return clamp(this.scale / 10, 1.3, 4);
  }
}
