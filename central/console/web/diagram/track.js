// Paints the permanent way: track, platforms, ends and points, with what is set or closed on them.

import { must } from '../collections.js';
import { locate, slice } from './shape.js';

/** @import {Scene} from '../scene.js' */
/** @import {Pen} from './pen.js' */
/** @import {Plan, Platform} from './plan.js' */
/** @import {Pose, Shape, Spot} from './shape.js' */
/** @import {View} from './view.js' */

/** Below this many pixels between tracks, only the symbols of faults are drawn. */
export const SYMBOL_SCALE = 3;

/** What every painter needs. @typedef {{pen: Pen, view: View, plan: Plan, scene: Scene}} Easel */

/**
 * A pose in pixels, or nothing if it is off the screen.
 * @param {View} view
 * @param {Pose} pose
 * @returns {Pose | undefined}
 */
export function onScreen(view, pose) {
  const { x, y } = pose;
  return view.shows({ left: x, right: x, top: y, bottom: y }) ? { ...pose, ...view.toScreen(pose) } : undefined;
}

/**
 * @param {Pose} pose
 * @param {number} ahead
 * @param {number} right
 * @returns {Spot}
 */
export function beside({ x, y, dx, dy }, ahead, right) {
  return { x: x + ahead * dx - right * dy, y: y + ahead * dy + right * dx };
}

/**
 * A platform's shape, moved off its track.
 * @param {View} view
 * @param {Platform} platform
 * @returns {Shape}
 */
export function platformShape(view, { shape, side }) {
  const { dx, dy } = locate(shape, shape[0].at), away = side * (dx < 0 ? -1 : 1) * 3.4 * view.gauge / view.scale;
  return shape.map((corner) => ({ ...corner, ...beside({ ...corner, dx, dy }, 0, away) }));
}

/** @param {Easel} easel */
export function paintTrack(easel) {
  const { pen, view, plan, scene } = easel, { gauge } = view;
  const visible = plan.blocks.filter(({ box }) => view.shows(box));
  const platforms = view.scale < SYMBOL_SCALE ? [] : [...plan.stations.values()].flat();
  pen.along(view, platforms.map((platform) => platformShape(view, platform))).stroke('platform', 1.8 * gauge);

  const selected = scene.selected?.kind === 'block' && plan.shapes.get(scene.selected.id);
  if (selected) pen.along(view, [selected]).stroke('focus', 4 * gauge + 4, { alpha: 0.35 });
  /** @type {Shape[]} */
  const sound = [], unproven = [];
  for (const { block, shape } of visible) {
    const position = block.point ? scene.points.get(block.point)?.position : undefined;
    if (position === block.lie || view.scale < SYMBOL_SCALE) sound.push(shape);
    // As on a panel, the leg that is not set is broken at the toe.
    else if (position === 'normal' || position === 'reverse') sound.push(slice(shape, gapOf(view, shape), block.length));
    else unproven.push(shape);
  }
  if (view.scale >= SYMBOL_SCALE) pen.along(view, visible.filter(({ block }) => block.point).map(({ shape }) => shape)).stroke('track', 0.75, { alpha: 0.8 });
  pen.along(view, sound).stroke('track', gauge);
  pen.along(view, unproven).stroke('track', gauge, { dash: [gauge, gauge] });

  for (const route of scene.routes.values()) {
    const dash = route.state === 'setting' || route.state === 'releasing' ? [3 * gauge, 1.5 * gauge] : [];
    pen.along(view, (route.overlap ?? []).map((extent) => plan.shapeAlong(extent))).stroke('route', gauge, { dash: [gauge, gauge] });
    pen.along(view, (route.locked ?? []).map((extent) => plan.shapeAlong(extent))).stroke('route', 2 * gauge, { dash });
  }
  const failed = [...scene.sections.values()].flatMap((section) => (section.failed ? section.blocks ?? [] : []));
  pen.along(view, failed.map((id) => plan.shapeOf(id))).stroke('alarm', 2 * gauge, { dash: [4 * gauge, gauge] });
  for (const { block, shape } of visible) {
    const row = scene.blocks.get(block.id);
    for (const { from_m, to_m } of row?.restrictions ?? []) pen.along(view, [slice(shape, from_m, to_m)]).stroke('caution', 3 * gauge, { dash: [1.5, 4] });
    if (row?.closed) pen.along(view, [shape]).stroke('alarm', 2.5 * gauge, { dash: [gauge, gauge] });
    if (block.point || view.scale < 14) continue;
    for (const at of [0, block.length]) paintJoint(easel, locate(shape, at));
    const middle = block.oneWay && !block.fittings && block.length > 100 && onScreen(view, locate(shape, block.length / 2));
    if (middle) pen.figure(middle, [-gauge, -1.3 * gauge, 0.6 * gauge, 0, -gauge, 1.3 * gauge]).stroke('track', gauge / 2.5);
  }
  if (view.scale >= SYMBOL_SCALE) paintEnds(easel);
  paintPoints(easel);
}

/**
 * The metres of a leg that make a visible gap.
 * @param {View} view
 * @param {Shape} shape
 */
function gapOf(view, shape) {
  const toe = shape[0], heel = shape[shape.length - 1];
  return heel.at * Math.min(0.45, 4 * view.gauge / (view.scale * Math.hypot(heel.x - toe.x, heel.y - toe.y)));
}

/**
 * @param {Easel} easel
 * @param {Pose} pose
 */
function paintJoint({ pen, view }, pose) {
  const at = onScreen(view, pose);
  if (at) pen.figure(at, [0, -view.gauge, 0, view.gauge]).stroke('track', 1);
}

/** @param {Easel} easel */
function paintEnds({ pen, view, plan, scene }) {
  const g = view.gauge;
  for (const { kind, pose } of plan.ends) {
    const at = onScreen(view, pose);
    if (!at) continue;
    if (kind === 'buffer') pen.figure(at, [-g, -2 * g, 0, -2 * g, 0, 2 * g, -g, 2 * g]).stroke('track', 0.7 * g);
    else pen.figure(at, [0, 0, 5 * g, 0]).stroke('track', g, { dash: [0, 0.7 * g, 0.8 * g, 0] });
  }
  for (const { pose } of plan.folds) {
    const at = onScreen(view, pose);
    if (at) pen.figure(at, [0, -1.5 * g, 2 * g, 0, 0, 1.5 * g]).fill('track');
  }
  for (const { pose } of plan.stops) {
    const at = onScreen(view, pose);
    if (at) pen.figure(at, [0, -2 * g, 0, 2 * g]).stroke('muted', g / 2);
  }
  for (const { id, pose } of plan.derailers) {
    const at = onScreen(view, pose), position = scene.derailers.get(id)?.position ?? 'normal';
    // One that is not on the rail is drawn clear of it.
    const lift = position === 'normal' ? 0 : -g;
    if (at) pen.figure(at, [-g, lift, g, lift - 2.5 * g, g, lift]).fill(position === 'lost' ? 'alarm' : 'track');
  }
}

/**
 * Where a point's lock or fault is shown: by the toe, on the side away from the turnout.
 * @param {View} view
 * @param {Plan} plan
 * @param {Plan['points'][number]} point
 */
export function badgeOf(view, plan, point) {
  const toe = onScreen(view, point.pose);
  if (!toe) return undefined;
  const turnout = plan.poseAt(point.reverse, 0), away = toe.dx * turnout.dy - toe.dy * turnout.dx > 0 ? -1 : 1;
  return { ...beside(toe, 1.5 * view.gauge, away * 3.4 * view.gauge), below: away * toe.dx > 0 };
}

/** @param {Easel} easel */
function paintPoints({ pen, view, plan, scene }) {
  const g = view.gauge;
  for (const point of plan.points) {
    const row = scene.points.get(point.id), at = badgeOf(view, plan, point);
    if (!at) continue;
    if (scene.isSelected('point', point.id)) pen.circle(must(onScreen(view, point.pose)), 3 * g + 8).fill('focus', 0.2).stroke('focus', 1.5);
    if (row?.position === 'lost' || row?.position === '') {
      pen.circle(at, 1.6 * g).fill('alarm');
      if (g > 2.5) pen.text('?', at, { size: 3 * g - 1, bold: true, colour: 'paper' });
    } else if (row?.locked && view.scale >= SYMBOL_SCALE) {
      const colour = row.locked_by ? 'order' : 'ink';
      pen.circle({ x: at.x, y: at.y - 0.5 * g }, 0.65 * g).stroke(colour, 0.35 * g);
      pen.box({ x: at.x, y: at.y + 0.4 * g }, 2.2 * g, 1.6 * g).fill(colour);
    }
  }
}
