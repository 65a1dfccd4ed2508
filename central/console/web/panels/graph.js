// The time-distance diagram of the part of the railway that the track diagram shows.

import { clamp } from '../collections.js';
import { Pen } from '../diagram/pen.js';
import { Room } from '../diagram/room.js';
import { lookOf } from '../reasons.js';
import { clock } from '../units.js';
import { h } from './dom.js';
import { HISTORY_S, History } from './history.js';

/** @import {Diagram} from '../diagram/diagram.js' */
/** @import {Scene} from '../scene.js' */
/** @import {Sample} from './history.js' */
/** @import {Sheet} from './sheets.js' */

/** @typedef {{x: (at: number) => number, y: (distance: number) => number}} Axes */

const EDGE = { left: 52, right: 110, top: 14, bottom: 22 };
const TEXT = /** @type {const} */ ({ size: 11, colour: 'muted' });
const ORIGIN = { x: 0, y: 0 };
/** With more trains than this, bands would hide one another, and only the fronts are drawn. */
const MOST_BANDS = 40;

/**
 * @param {Scene} scene
 * @param {Diagram} diagram
 * @returns {Sheet}
 */
export function timeDistance(scene, diagram) {
  const { railway } = diagram.plan, history = new History(scene, railway, diagram.flat);
  const element = h('canvas', { role: 'img', 'aria-label': 'Time-distance diagram' }), pen = new Pen(element);
  const stations = new Map((railway.file.stops ?? []).map((stop) => [stop.station ?? railway.blocks.get(stop.track)?.station ?? stop.id, history.distanceOf(stop.track, stop.at)]));

  /** @param {string} filter */
  const update = (filter) => {
    const size = { width: element.clientWidth, height: element.clientHeight }, right = size.width - EDGE.right, bottom = size.height - EDGE.bottom;
    const ends = diagram.plan.blocks.filter(({ box }) => diagram.view.shows(box))
      .flatMap(({ block }) => [0, block.length].map((offset) => history.distanceOf(block.id, offset)));
    const near = ends.reduce((a, b) => Math.min(a, b), Infinity), far = ends.reduce((a, b) => Math.max(a, b), near + 1);
    const trains = [...history.trains].filter(([id]) => id.toLowerCase().includes(filter));
    const span = clamp(scene.at - Math.min(...trains.map(([, samples]) => samples[0].at)), 120, HISTORY_S), start = Math.max(0, scene.at - span);
    /** @type {Axes} */
    const axes = {
      x: (at) => EDGE.left + (right - EDGE.left) * (at - start) / span,
      y: (distance) => clamp(bottom - (bottom - EDGE.top) * (distance - near) / (far - near), -5, bottom + 5),
    };
    const room = new Room(size);
    pen.clear(size);
    if (!ends.length) return;

    const every = span > 300 ? 120 : span > 150 ? 60 : 30, step = [100, 200, 500, 1e3, 2e3, 5e3, 1e4, 5e4].find((m) => (far - near) / m < 7) ?? 2e5;
    for (let at = Math.ceil(start / every) * every; at <= start + span; at += every) {
      pen.figure(ORIGIN, [axes.x(at), EDGE.top, axes.x(at), bottom]).stroke('rule', 1);
      pen.text(clock(at), { x: axes.x(at), y: bottom + 13 }, TEXT);
    }
    for (let m = Math.ceil(near / step) * step; m <= far; m += step) pen.text(`${m / 1000} km`, { x: EDGE.left - 6, y: axes.y(m) }, TEXT, 'right');
    for (const [name, distance] of [...stations].filter(([, d]) => near <= d && d <= far)) {
      const at = { x: right + 6, y: axes.y(distance) };
      if (!room.isFree(at, 4, 11)) continue;
      room.take(at, 4, 11);
      pen.figure(ORIGIN, [EDGE.left, at.y, right, at.y]).stroke('rule', 1);
      pen.text(name, at, { ...TEXT, colour: 'ink' }, 'left');
    }
    const shown = trains.map(([id, samples]) => ({ id, samples: samples.filter(({ front }) => near <= front && front <= far) })).filter((t) => t.samples.length);
    if (shown.length <= MOST_BANDS) for (const { samples } of shown) paintBands(pen, axes, samples);
    for (const { id, samples } of shown) {
      const selected = scene.isSelected('train', id), colour = selected ? 'focus' : 'ink';
      const stride = Math.ceil(shown.length / MOST_BANDS), thinned = samples.filter((_, i) => i % stride === 0);
      pen.figure(ORIGIN, thinned.flatMap(({ at, front }) => [axes.x(at), axes.y(front)])).stroke(colour, selected ? 2.5 : 1);
      const middle = samples[samples.length >> 1], at = { x: axes.x(middle.at), y: axes.y(middle.front) - 10 }, width = pen.widthOf(id, TEXT) + 6;
      if (shown.length > MOST_BANDS || !room.isFree(at, width, 13)) continue;
      room.take(at, width, 13);
      pen.box(at, width, 13).fill('paper', 0.85).text(id, at, { ...TEXT, bold: true, colour });
    }
  };
  return { name: 'Time–distance', element, update };
}

/**
 * The train's body, and its authority in one band for each spell of one reason.
 * @param {Pen} pen
 * @param {Axes} axes
 * @param {Sample[]} samples
 */
function paintBands(pen, { x, y }, samples) {
  /** @type {(spell: Sample[], edge: 'rear' | 'limit') => Pen} */
  const outline = (spell, edge) => pen.figure(ORIGIN, [
    ...spell.flatMap((s) => [x(s.at), y(s.front)]), ...spell.toReversed().flatMap((s) => [x(s.at), y(s[edge])]),
  ]);
  for (let first = 0, i = 1; i <= samples.length; i++) {
    if (samples[i]?.reason === samples[first].reason) continue;
    const last = samples[i - 1], spell = [...samples.slice(first, i), { ...(samples[i] ?? last), limit: last.limit }];
    outline(spell, 'limit').fill(lookOf(last.reason).colour, 0.25);
    first = i;
  }
  outline(samples, 'rear').fill('ink', 0.55);
}
