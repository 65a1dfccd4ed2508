// Paints level crossings and signals.

import { SYMBOL_SCALE, beside, onScreen } from './track.js';

/** @import {Colour} from './pen.js' */
/** @import {Pose, Spot} from './shape.js' */
/** @import {Easel} from './track.js' */
/** @import {View} from './view.js' */

/** @type {Map<string, Colour>} */
const ROAD_COLOURS = new Map([['open', 'muted'], ['warning', 'caution'], ['closed', 'ink']]);

/** @param {Easel} easel */
export function paintCrossings({ pen, view, plan, scene }) {
  const g = view.gauge;
  for (const { id, poses } of plan.crossings) {
    const state = scene.crossings.get(id)?.state ?? '', colour = ROAD_COLOURS.get(state) ?? 'alarm';
    for (const pose of view.scale >= SYMBOL_SCALE || colour === 'alarm' ? poses : []) {
      const at = onScreen(view, pose);
      if (!at) continue;
      if (scene.isSelected('crossing', id)) pen.circle(at, 5 * g + 6).fill('focus', 0.2).stroke('focus', 1.5);
      pen.figure(at, [0, -4.5 * g, 0, 4.5 * g]).stroke('platform', 3 * g);
      for (const side of [-3 * g, 3 * g]) {
        // The barriers stand along the road, swing half over it, or lie across it.
        const hinge = Math.sign(side) * 2 * g, swing = state === 'open' ? 0 : state === 'warning' ? 0.55 : 1;
        pen.figure(at, [hinge, side, hinge - 2 * hinge * swing, side + (1 - swing) * side * 0.8]).stroke(colour, 0.7 * g);
      }
      if (colour === 'alarm') pen.figure(at, [-2 * g, -2 * g, 2 * g, 2 * g], [-2 * g, 2 * g, 2 * g, -2 * g]).stroke(colour, 0.8 * g);
    }
  }
}

/**
 * A signal's head stands to the left of its track, on a post that points the way that it faces.
 * @param {View} view
 * @param {Pose} foot in pixels
 */
export function headOf(view, foot) {
  return beside(foot, -1.5 * view.gauge, -3.8 * view.gauge);
}

/**
 * Danger is a square, caution a diamond, clear a disc and shunt a ring, so that no aspect rests on colour.
 * @param {Easel} easel
 * @param {string} lamp one letter of an aspect
 * @param {Spot} at
 */
function paintLamp({ pen, view }, lamp, at) {
  const r = 1.4 * view.gauge;
  if (lamp === 'R') pen.box(at, 1.8 * r, 1.8 * r).fill('alarm');
  else if (lamp === 'Y') pen.figure(at, [1.25 * r, 0, 0, 1.25 * r, -1.25 * r, 0, 0, -1.25 * r]).fill('caution');
  else if (lamp === 'G') pen.circle(at, r).fill('clear');
  else if (lamp === 'W') pen.circle(at, 0.85 * r).fill('paper').stroke('ink', 0.3 * r);
  else pen.figure(at, [-r, -r, r, r], [-r, r, r, -r]).stroke('alarm', 0.4 * r);
}

/** @param {Easel} easel */
export function paintSignals(easel) {
  const { pen, view, plan, scene } = easel, g = view.gauge;
  for (const { id, pose } of view.scale >= SYMBOL_SCALE ? plan.signals : []) {
    const foot = onScreen(view, pose), row = scene.signals.get(id);
    if (!foot || !row) continue;
    const head = headOf(view, foot);
    if (scene.isSelected('signal', id)) pen.circle(head, 2 * g + 5).fill('focus', 0.25).stroke('focus', 1.5);
    pen.figure({ ...foot, ...head }, [-4.6 * g, -1.2 * g, -4.6 * g, 1.2 * g], [-4.6 * g, 0, 0, 0]).stroke('muted', 0.4 * g);
    // A distant signal has a chevron on its post, and a flashing lamp a broken ring around it.
    if (row.announces) pen.figure({ ...foot, ...head }, [-3.6 * g, -1.2 * g, -2.4 * g, 0, -3.6 * g, 1.2 * g]).stroke('muted', 0.4 * g);
    if (row.aspect.startsWith('F')) pen.circle(head, 2.3 * g).stroke('ink', 0.3 * g, { dash: [2, 2] });
    const lamps = row.aspect === 'dark' ? '?' : row.aspect.replace('F', '');
    [...lamps].forEach((lamp, i) => paintLamp(easel, lamp, beside({ ...foot, ...head }, -2.9 * g * i, 0)));
  }
  for (const { id, pose } of [...plan.signals, ...plan.ends]) {
    const at = scene.pressed?.exits.has(id) && onScreen(view, pose);
    if (at) pen.circle(scene.signals.has(id) ? headOf(view, at) : at, 2 * g + 5).stroke('focus', 2, { dash: [4, 3] });
  }
}
