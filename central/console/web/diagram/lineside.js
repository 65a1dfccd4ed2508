// Paints level crossings and signals.

import { beside, onScreen } from './track.js';

/** @import {Colour} from './pen.js' */
/** @import {Pose} from './shape.js' */
/** @import {Easel} from './track.js' */
/** @import {View} from './view.js' */

/** @type {Map<string, Colour>} */
const ROAD_COLOURS = new Map([['open', 'muted'], ['warning', 'caution'], ['closed', 'ink']]);

/** @param {Easel} easel */
export function paintCrossings({ pen, view, plan, scene }) {
  const g = view.gauge;
  for (const { id, poses } of plan.crossings) {
    const state = scene.crossings.get(id)?.state ?? '', colour = ROAD_COLOURS.get(state) ?? 'alarm';
    for (const pose of poses) {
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
  return beside(foot, -1.5 * view.gauge, -3.6 * view.gauge);
}

/** @param {string} aspect */
function colourOf(aspect) {
  if (/^(r|red|stop|danger|)$/i.test(aspect)) return 'alarm';
  if (/shunt|white/i.test(aspect)) return 'route';
  return /^(g|green|clear|proceed)$/i.test(aspect) ? 'clear' : 'caution';
}

/**
 * Danger is a square, caution a diamond, clear a disc and shunt a ring, so that no aspect rests on colour.
 * @param {Easel} easel
 */
export function paintSignals({ pen, view, plan, scene }) {
  const g = view.gauge;
  for (const { id, pose, shunt } of plan.signals) {
    const foot = onScreen(view, pose);
    if (!foot) continue;
    const head = headOf(view, foot), colour = colourOf(scene.signals.get(id)?.aspect ?? ''), r = (shunt ? 1.1 : 1.4) * g;
    if (scene.isSelected('signal', id)) pen.circle(head, 2 * g + 5).fill('focus', 0.25).stroke('focus', 1.5);
    pen.figure(foot, [-5 * g, -2.4 * g, -5 * g, -4.8 * g], [-5 * g, -3.6 * g, -2 * g, -3.6 * g]).stroke('muted', 0.4 * g);
    if (colour === 'alarm') pen.box(head, 1.9 * r, 1.9 * r).fill(colour);
    else if (colour === 'caution') pen.figure(head, [1.35 * r, 0, 0, 1.35 * r, -1.35 * r, 0, 0, -1.35 * r]).fill(colour);
    else if (colour === 'clear') pen.circle(head, 1.1 * r).fill(colour);
    else pen.circle(head, r).fill('paper').stroke(colour, 0.6 * g);
  }
  for (const { id, pose } of [...plan.signals, ...plan.ends]) {
    const at = scene.pressed?.exits.has(id) && onScreen(view, pose);
    if (at) pen.circle(scene.signals.has(id) ? headOf(view, at) : at, 2 * g + 5).stroke('focus', 2, { dash: [4, 3] });
  }
}
