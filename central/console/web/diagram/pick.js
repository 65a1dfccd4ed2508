// Finds things on the diagram: by pixel, and by name.

import { least } from '../collections.js';
import { headOf } from './lineside.js';
import { distanceTo } from './shape.js';

/** @import {Kind, Thing} from '../scene.js' */
/** @import {Spot} from './shape.js' */
/** @import {Easel} from './track.js' */
/** @import {Drawn} from './trains.js' */

const REACH = 14;

/**
 * The thing under a pixel. A block is picked only where nothing smaller is near.
 * @param {Easel} easel
 * @param {Drawn[]} trains
 * @param {Spot} pixel
 * @returns {Thing | undefined}
 */
export function thingAt(easel, trains, pixel) {
  const { view, plan, scene } = easel, spot = view.toDrawing(pixel);
  /** @type {(kind: Kind, id: string, at: Spot) => Thing & {away: number}} */
  const near = (kind, id, at) => ({ kind, id, away: Math.hypot(at.x - pixel.x, at.y - pixel.y) });
  const small = [
    ...trains.flatMap(({ row, body, front }) => [
      near('train', row.id, view.toScreen(front)),
      ...body.map((shape) => ({ ...near('train', row.id, pixel), away: distanceTo(shape, spot) * view.scale })),
    ]),
    ...plan.points.map(({ id, pose }) => near('point', id, view.toScreen(pose))),
    ...plan.crossings.flatMap(({ id, poses }) => poses.map((pose) => near('crossing', id, view.toScreen(pose)))),
    ...plan.signals.filter(({ id }) => scene.signals.has(id)).map(({ id, pose }) => near('signal', id, headOf(view, { ...pose, ...view.toScreen(pose) }))),
    ...plan.ends.filter(({ id }) => scene.pressed?.exits.has(id)).map(({ id, pose }) => near('end', id, view.toScreen(pose))),
  ];
  const found = least(small, ({ away }) => (away < REACH ? away : Infinity));
  if (found) return { kind: found.kind, id: found.id };
  const track = least(plan.blocks, ({ shape }) => {
    const away = distanceTo(shape, spot) * view.scale;
    return away < REACH ? away : Infinity;
  });
  return track && { kind: 'block', id: track.block.id };
}

/**
 * Where a thing is on the drawing.
 * @param {Easel} easel
 * @param {Thing} thing
 * @returns {Spot | undefined}
 */
export function spotOf({ view, plan, scene }, { kind, id }) {
  if (kind === 'train') {
    const front = scene.trains.get(id)?.front;
    return front && plan.shapes.has(front.block) ? plan.poseAt(front.block, front.offset) : undefined;
  }
  if (kind === 'block') {
    const block = plan.railway.blocks.get(id);
    return block && plan.poseAt(id, block.length / 2);
  }
  if (kind === 'crossing') return plan.crossings.find((crossing) => crossing.id === id)?.poses[0];
  const pose = { point: plan.points, signal: plan.signals, end: plan.ends }[kind].find((fitting) => fitting.id === id)?.pose;
  return pose && kind === 'signal' ? view.toDrawing(headOf(view, { ...pose, ...view.toScreen(pose) })) : pose;
}
