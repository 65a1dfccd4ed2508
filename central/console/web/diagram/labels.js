// Names the things on the diagram, most important first, wherever there is room.

import { must, least } from '../collections.js';
import { kmh } from '../units.js';
import { headOf } from './lineside.js';
import { Room } from './room.js';
import { locate, segmentsOf } from './shape.js';
import { badgeOf, beside, onScreen, platformShape } from './track.js';

/** @import {TextStyle} from './pen.js' */
/** @import {Spot} from './shape.js' */
/** @import {Easel} from './track.js' */

/** @typedef {{text: string, at: Spot, width: number, height: number, style: TextStyle}} Label */

/** @satisfies {Record<string, TextStyle>} */
const STYLE = {
  station: { size: 13, bold: true, colour: 'ink' },
  notice: { size: 11, bold: true, colour: 'alarm' },
  device: { size: 11, colour: 'ink' },
  minor: { size: 11, colour: 'muted' },
  track: { size: 10, italic: true, colour: 'muted' },
};

/** Below this many pixels between tracks, only stations are named. */
const DETAIL_SCALE = 15;
const TRACK_NAME_SCALE = 26;

/**
 * @param {Easel} easel
 * @returns {{labels: Label[], room: Room}}
 */
export function placeLabels(easel) {
  const { pen, view, plan, scene } = easel, g = view.gauge, room = roomBesideTrack(easel);
  /** @type {Label[]} */
  const labels = [];
  /**
   * Tries the sides of an anchor in turn, first close by and then farther off.
   * @type {(text: string, style: TextStyle, anchor: Spot | undefined, sides: number[][], gaps: number[]) => boolean}
   */
  const name = (text, style, anchor, sides, gaps) => {
    if (!anchor) return false;
    const width = pen.widthOf(text, style) + 4, height = style.size;
    for (const gap of gaps) {
      for (const [across, down] of sides) {
        const at = { x: anchor.x + across * (width / 2 + (down ? 0 : gap)), y: anchor.y + down * (height / 2 + gap) };
        if (!room.isFree(at, width, height)) continue;
        room.take(at, width, height);
        labels.push({ text, at, width, height, style });
        return true;
      }
    }
    return false;
  };
  // A name that stood farther off could be taken for its neighbour's.
  const near = [2 * g + 2, 2 * g + 5, 3 * g + 5, 5 * g + 5].filter((gap, i) => i < 2 || gap < view.scale / 2);

  for (const row of scene.blocks.values()) {
    const notices = [...(row.closed ? ['closed'] : []), ...(row.restrictions ?? []).map((r) => kmh(r.speed_mps))];
    if (!notices.length) continue;
    const [first] = row.restrictions ?? [], at = first ? (first.from_m + first.to_m) / 2 : must(plan.railway.blocks.get(row.id)).length / 2;
    name(notices.join(', '), STYLE.notice, onScreen(view, plan.poseAt(row.id, at)), around(true), near);
  }
  for (const { entry, release_in_s } of scene.routes.values()) {
    const pose = release_in_s && plan.signals.find(({ id }) => id === entry)?.pose;
    if (pose) name(`releases in ${Math.ceil(release_in_s)} s`, STYLE.notice, onScreen(view, pose), around(pose.dx < 0), [6 * g + 4, 6 * g + 18]);
  }
  for (const [station, platforms] of plan.stations) {
    const top = must(least(platforms, ({ shape }) => shape[0].y)).shape, middle = locate(top, (top[0].at + top[top.length - 1].at) / 2);
    name(station, STYLE.station, onScreen(view, middle), [...around(false), [1, 0], [-1, 0]], view.scale < DETAIL_SCALE ? [5 * g + 6] : [5 * g + 6, 5 * g + 21]);
  }
  for (const { id, pose } of plan.folds) name(id, STYLE.minor, onScreen(view, pose), [[pose.dx, 0]], near);
  if (view.scale < DETAIL_SCALE) return { labels, room };

  for (const { id, poses } of plan.crossings) {
    const state = scene.crossings.get(id)?.state || 'no status';
    name(`${id}: ${state}`, STYLE.device, onScreen(view, must(least(poses, (pose) => pose.y))), around(false), [6 * g + 4, 6 * g + 16]);
  }
  for (const { id, pose } of plan.signals.filter((signal) => scene.signals.has(signal.id))) {
    const foot = onScreen(view, pose), back = pose.dx < 0 ? 1 : -1;
    if (foot) name(id, STYLE.device, beside({ ...foot, ...headOf(view, foot) }, -1.6 * g, 0), [[back, 0], [0, back], [back, back], [-back, 0]], [2 * g + 2, 3.5 * g + 4]);
  }
  for (const point of plan.points) {
    const badge = badgeOf(view, plan, point), side = point.pose.dx < 0 ? -1 : 1;
    if (!badge) continue;
    // Level with the badge, but a little farther from the track, which the text is too tall to lie so close to.
    const beyond = { x: badge.x, y: badge.y + (badge.below ? 1 : -1) * Math.max(0, 9 - 1.7 * g) };
    if (name(point.id, STYLE.device, beyond, [[side, 0], [-side, 0], [0, badge.below ? 1 : -1]], [1.5 * g + 3])) continue;
    name(point.id, STYLE.device, onScreen(view, point.pose), around(badge.below), near);
  }
  for (const { id, kind, pose } of plan.ends) {
    const out = pose.dx < 0 ? -1 : 1;
    if (kind !== 'border' || name(id, STYLE.minor, onScreen(view, pose), [[out, 0]], [5 * g + 6])) continue;
    name(id, STYLE.minor, onScreen(view, pose), [[0, -out], [0, out], [-out, -out], [-out, out]], near);
  }
  for (const { id, pose } of [...plan.stops.filter((stop) => !plan.stations.has(stop.id)), ...plan.derailers]) {
    const at = onScreen(view, pose), back = pose.dx < 0 ? 1 : -1;
    // It keeps clear of the flag that a limit would put here.
    name(id, STYLE.minor, at && beside(at, -2 * g - 7, 0), [[back, 1], [back, -1], ...around(true)], near);
  }
  for (const { block, shape, box } of view.scale < TRACK_NAME_SCALE ? [] : plan.blocks) {
    if (block.point || !view.shows(box) || pen.widthOf(block.id, STYLE.track) > 0.7 * (box.right - box.left) * view.scale) continue;
    [0.5, 0.3, 0.7].map((part) => locate(shape, block.length * part)).filter(({ dy }) => Math.abs(dy) < 0.3)
      .some((pose) => name(block.id, STYLE.track, onScreen(view, pose), [[0, 1], [0, -1]], near.slice(0, 3)));
  }
  return { labels, room };
}

/** @param {boolean} belowFirst */
function around(belowFirst) {
  const down = belowFirst ? 1 : -1;
  return [[0, down], [0.6, down], [-0.6, down], [1, down], [-1, down], [0, -down], [1, -down], [-1, -down]];
}

/**
 * Takes the room of all that is drawn, and of the trains that may come.
 * @param {Easel} easel
 */
function roomBesideTrack({ view, plan, scene }) {
  const room = new Room(view), g = view.gauge;
  const platforms = [...plan.stations.values()].flat().map((platform) => platformShape(view, platform));
  const tracks = plan.blocks.filter(({ box }) => view.shows(box)).map(({ shape }) => shape);
  for (const [shapes, width] of /** @type {const} */ ([[tracks, 3.4 * g], [platforms, 1.8 * g]])) {
    for (const shape of shapes) {
      for (const [a, b] of segmentsOf(shape)) room.takeLine(view.toScreen(a), view.toScreen(b), width);
    }
  }
  if (view.scale < DETAIL_SCALE) return room;
  for (const point of plan.points) {
    const badge = badgeOf(view, plan, point);
    if (badge) room.take(badge, 2.6 * g, 2.6 * g);
  }
  for (const { kind, pose } of plan.ends) {
    const at = onScreen(view, pose);
    if (at) room.takeLine(at, beside(at, kind === 'border' ? 4 * g : 0, 0), 2 * g);
  }
  for (const pose of plan.crossings.flatMap((crossing) => crossing.poses)) room.take(view.toScreen(pose), 5 * g, 11 * g);
  for (const { pose } of plan.signals.filter((signal) => scene.signals.has(signal.id))) {
    const foot = onScreen(view, pose);
    if (foot) room.takeLine(headOf(view, foot), beside(foot, -5 * g, -3.8 * g), 2.6 * g);
  }
  return room;
}
