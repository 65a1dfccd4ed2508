// Draws on a canvas in CSS pixels, in the colours of the style sheet.

import { must } from '../collections.js';

/** @import {Shape, Spot} from './shape.js' */
/** @import {View} from './view.js' */

const COLOURS = /** @type {const} */ ([
  'paper', 'ink', 'muted', 'rule', 'track', 'platform', 'focus', 'alarm', 'caution', 'clear', 'route',
  'train', 'point', 'road', 'stop', 'signal', 'order', 'other',
]);

/** @typedef {typeof COLOURS[number]} Colour */
/** @typedef {{size: number, bold?: boolean, italic?: boolean, colour: Colour}} TextStyle */

/** @type {Map<Colour, string>} */
const palette = new Map();
let family = '';

/** Reads the style sheet's colours for every pen. It is due at the start, and after a change of theme. */
export function readPalette() {
  const probe = document.body.appendChild(document.createElement('i'));
  family = getComputedStyle(probe).fontFamily;
  for (const name of COLOURS) {
    probe.style.color = `var(--${name})`;
    palette.set(name, getComputedStyle(probe).color);
  }
  probe.remove();
}

export class Pen {
  /** @type {Map<string, number>} */
  #widths = new Map();
  #canvas;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    this.context = must(canvas.getContext('2d'));
  }

  /** @param {{width: number, height: number}} size */
  clear({ width, height }) {
    const ratio = window.devicePixelRatio, [w, h] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (this.#canvas.width !== w || this.#canvas.height !== h) Object.assign(this.#canvas, { width: w, height: h });
    this.context.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.context.clearRect(0, 0, width, height);
    this.context.lineJoin = 'round';
  }

  /**
   * Starts a path along shapes of the drawing.
   * @param {View} view
   * @param {Shape[]} shapes
   */
  along(view, shapes) {
    this.context.beginPath();
    let last = { x: NaN, y: NaN };
    for (const shape of shapes) {
      shape.forEach((corner, i) => {
        const spot = view.toScreen(corner), joined = i > 0 ? !corner.jump : Math.hypot(spot.x - last.x, spot.y - last.y) < 0.5;
        this.context[joined ? 'lineTo' : 'moveTo'](spot.x, spot.y);
        last = spot;
      });
    }
    return this;
  }

  /**
   * Starts a path through pairs of distances ahead of a pixel and to its right.
   * @param {Spot & {dx?: number, dy?: number}} pose
   * @param {number[][]} strokes each a list of ahead, right, ahead, right...
   */
  figure({ x, y, dx = 1, dy = 0 }, ...strokes) {
    this.context.beginPath();
    for (const s of strokes) {
      for (let i = 0; i < s.length; i += 2) this.context[i ? 'lineTo' : 'moveTo'](x + s[i] * dx - s[i + 1] * dy, y + s[i] * dy + s[i + 1] * dx);
    }
    return this;
  }

  /**
   * @param {Spot} centre
   * @param {number} radius
   */
  circle({ x, y }, radius) {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    return this;
  }

  /**
   * @param {Spot} centre
   * @param {number} width
   * @param {number} height
   */
  box({ x, y }, width, height) {
    this.context.beginPath();
    this.context.roundRect(x - width / 2, y - height / 2, width, height, Math.min(3, width / 4));
    return this;
  }

  /**
   * @param {Colour} colour
   * @param {number} width
   * @param {{dash?: number[], alpha?: number}} [manner]
   */
  stroke(colour, width, { dash = [], alpha = 1 } = {}) {
    Object.assign(this.context, { strokeStyle: palette.get(colour), lineWidth: width, globalAlpha: alpha });
    this.context.setLineDash(dash);
    this.context.stroke();
    return this;
  }

  /**
   * @param {Colour} colour
   * @param {number} [alpha]
   */
  fill(colour, alpha = 1) {
    Object.assign(this.context, { fillStyle: palette.get(colour), globalAlpha: alpha });
    this.context.fill();
    return this;
  }

  /**
   * @param {string} text
   * @param {Spot} at its middle, or the end that `align` names
   * @param {TextStyle} style
   * @param {CanvasTextAlign} [align]
   */
  text(text, { x, y }, style, align = 'center') {
    Object.assign(this.context, {
      font: this.#font(style), fillStyle: palette.get(style.colour), globalAlpha: 1, textAlign: align, textBaseline: 'middle',
    });
    this.context.fillText(text, Math.round(x), Math.round(y) + 0.5);
  }

  /**
   * @param {string} text
   * @param {TextStyle} style
   */
  widthOf(text, style) {
    const font = this.#font(style), key = `${font}\n${text}`;
    let width = this.#widths.get(key);
    if (width === undefined) {
      if (this.#widths.size > 50_000) this.#widths.clear();
      this.context.font = font;
      width = this.context.measureText(text).width;
      this.#widths.set(key, width);
    }
    return width;
  }

  /** @param {TextStyle} style */
  #font({ size, bold, italic }) {
    return `${italic ? 'italic ' : ''}${bold ? 600 : 400} ${size}px ${family}`;
  }
}
