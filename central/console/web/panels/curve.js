// A train's braking curve, from its front to its limit.

import { must } from '../collections.js';
import { Pen } from '../diagram/pen.js';
import { lookOf } from '../reasons.js';
import { KMH_PER_MPS, kmh, metres } from '../units.js';
import { h } from './dom.js';

/** @import {Railway} from '../railway.js' */
/** @import {Scene} from '../scene.js' */
/** @import {TrainRow} from '../wire.js' */

/** A speed limit between two distances from the front. @typedef {{from: number, to: number, speed: number}} Zone */

const SAMPLES = 100;
const TEXT = /** @type {const} */ ({ size: 10, colour: 'muted' });

/**
 * The speed limits along a train's authority, permanent and temporary.
 * @param {Railway} railway
 * @param {Scene} scene
 * @param {TrainRow} train
 * @returns {Zone[]}
 */
function zonesAhead(railway, scene, train) {
  let start = 0;
  return (train.authority ?? []).flatMap(({ block, direction, from_m, to_m }) => {
    const { speeds, length } = must(railway.blocks.get(block)), origin = start;
    const limits = speeds.map(([from, speed], i) => ({ from_m: from, to_m: speeds[i + 1]?.[0] ?? length, speed_mps: speed / KMH_PER_MPS }));
    start += to_m - from_m;
    return [...limits, ...(scene.blocks.get(block)?.restrictions ?? [])].flatMap((limit) => {
      const low = Math.max(limit.from_m, from_m), high = Math.min(limit.to_m, to_m);
      const from = origin + (direction === 'forward' ? low - from_m : to_m - high);
      return high > low ? { from, to: from + high - low, speed: limit.speed_mps } : [];
    });
  });
}

/**
 * The highest speed from which a train can slow to a target within a distance:
 * the root of distance = speed·reaction + (speed² − target²) / (2·braking).
 * @param {{braking: number, reaction: number}} performance
 * @param {number} distance
 * @param {number} target
 */
export function brakingSpeed({ braking, reaction }, distance, target) {
  const lag = braking * reaction;
  return Math.max(target, Math.sqrt(lag ** 2 + target ** 2 + 2 * braking * distance) - lag);
}

export class Curve {
  element = h('canvas', { class: 'curve', role: 'img' });
  #pen = new Pen(this.element);

  /**
   * @param {Railway} railway
   * @param {Scene} scene
   * @param {TrainRow} train
   */
  paint(railway, scene, train) {
    const pen = this.#pen, width = this.element.clientWidth, height = this.element.clientHeight;
    const { performance, distance_m: distance, speed_mps: speed } = train, zones = zonesAhead(railway, scene, train);
    const top = 1.12 * Math.max(speed, 10, ...zones.map((zone) => zone.speed)), far = Math.max(distance, 100);
    const x = (/** @type {number} */ d) => 30 + (width - 42) * d / far, y = (/** @type {number} */ v) => 14 + (height - 30) * (1 - v / top);
    const origin = { x: 0, y: 0 }, { colour } = lookOf(train.reason);
    /** @param {number} d */
    const ceiling = (d) => Math.min(top, ...zones.filter((zone) => zone.from <= d && d <= zone.to + 0.5).map((zone) => zone.speed));
    const ahead = Array.from({ length: SAMPLES + 1 }, (_, i) => distance * i / SAMPLES);

    pen.clear({ width, height });
    for (let tick = 0; tick < top * KMH_PER_MPS; tick += top > 35 ? 40 : 20) {
      pen.figure(origin, [x(0), y(tick / KMH_PER_MPS), x(far), y(tick / KMH_PER_MPS)]).stroke('rule', 1);
      pen.text(`${tick}`, { x: 23, y: y(tick / KMH_PER_MPS) }, TEXT, 'right');
    }
    pen.figure(origin, ahead.flatMap((d) => [x(d), y(ceiling(d))])).stroke('muted', 1, { dash: [3, 3] });
    if (performance?.braking) {
      const targets = [...zones, { from: distance, speed: 0 }];
      const curve = ahead.flatMap((d) => [x(d), y(Math.min(performance.max_speed || top, ceiling(d),
        ...targets.filter((t) => t.from >= d - 1e-6).map((t) => brakingSpeed(performance, Math.max(0, t.from - d), t.speed))))]);
      pen.figure(origin, [x(0), y(0), ...curve]).fill(colour, 0.2);
      pen.figure(origin, curve).stroke(colour, 2);
    }
    pen.circle({ x: x(0), y: y(speed) }, 4).fill('ink');
    pen.text(performance?.braking ? 'km/h   braking curve, and line speed (dashed)' : 'km/h   this train has not said how it brakes', { x: 0, y: 6 }, TEXT, 'left');
    if (x(distance) > 140) pen.text('front', { x: x(0), y: height - 7 }, TEXT, 'left');
    pen.text(`limit in ${metres(distance)}`, { x: x(distance), y: height - 7 }, TEXT, x(distance) > 140 ? 'right' : 'left');
    this.element.ariaLabel = `Braking curve: ${kmh(speed)} now, and the limit in ${metres(distance)}`;
  }
}
