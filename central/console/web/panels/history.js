// Where each train has been, as a distance along the railway.

import { must } from '../collections.js';

/** @import {Shape} from '../diagram/shape.js' */
/** @import {Block, Railway} from '../railway.js' */
/** @import {Scene} from '../scene.js' */

/** @typedef {{at: number, rear: number, front: number, limit: number, reason: string}} Sample */

export const HISTORY_S = 600;
const SAMPLE_S = 1;

export class History {
  /** @type {Map<string, Sample[]>} */
  trains = new Map();
  /** Metres from the left of the drawing, by joint. Parallel tracks share their distances. @type {Map<string, number>} */
  #chainage = new Map();
  #railway;
  #sampled = -Infinity;

  /**
   * @param {Scene} scene
   * @param {Railway} railway
   * @param {Map<string, Shape>} drawing
   */
  constructor(scene, railway, drawing) {
    this.#railway = railway;
    for (const joint of railway.joints.keys()) if (!this.#chainage.has(joint)) this.#measureFrom(joint, drawing);
    scene.addEventListener('frame', () => this.#sample(scene));
    scene.addEventListener('rewind', () => {
      this.trains.clear();
      this.#sampled = -Infinity;
    });
  }

  /**
   * @param {string} block
   * @param {number} offset
   */
  distanceOf(block, offset) {
    const { from, to, length } = must(this.#railway.blocks.get(block)), start = must(this.#chainage.get(from));
    return start + (must(this.#chainage.get(to)) - start) * offset / length;
  }

  /**
   * @param {string} origin
   * @param {Map<string, Shape>} drawing
   */
  #measureFrom(origin, drawing) {
    /** @param {Block} block */
    const rightward = ({ id, length }) => {
      const shape = must(drawing.get(id));
      return Math.sign(shape[shape.length - 1].x - shape[0].x) * length;
    };
    const found = new Map([[origin, 0]]);
    let leftmost = 0;
    for (const [joint, distance] of found) {
      leftmost = Math.min(leftmost, distance);
      for (const block of must(this.#railway.joints.get(joint))) {
        if (!found.has(block.to)) found.set(block.to, distance + rightward(block));
        if (!found.has(block.from)) found.set(block.from, distance - rightward(block));
      }
    }
    for (const [joint, distance] of found) this.#chainage.set(joint, distance - leftmost);
  }

  /** @param {Scene} scene */
  #sample({ at, trains }) {
    if (at < this.#sampled + 0.9 * SAMPLE_S) return;
    this.#sampled = at;
    for (const { id, body, front, limit, reason, state } of trains.values()) {
      const [tail] = body ?? [];
      if (!tail || state === 'offered') continue;
      const ahead = this.distanceOf(front.block, front.offset), samples = this.trains.get(id) ?? [];
      const rear = this.distanceOf(tail.block, tail.direction === 'forward' ? tail.from_m : tail.to_m);
      samples.push({ at, rear, front: ahead, limit: limit.block ? this.distanceOf(limit.block, limit.offset) : ahead, reason });
      this.trains.set(id, samples);
    }
    for (const [id, samples] of this.trains) {
      while (samples.length && samples[0].at < at - HISTORY_S) samples.shift();
      if (!samples.length) this.trains.delete(id);
    }
  }
}
