// Paints each train at its length, and the band of its authority.

import { lookOf } from '../reasons.js';
import { Room } from './room.js';
import { boundsOf } from './shape.js';
import { beside, onScreen } from './track.js';

/** @import {Extent, TrainRow} from '../wire.js' */
/** @import {Figure} from './glide.js' */
/** @import {Label} from './labels.js' */
/** @import {Colour, TextStyle} from './pen.js' */
/** @import {Pose, Shape, Spot} from './shape.js' */
/** @import {Easel} from './track.js' */

/** @typedef {{row: TrainRow, body: Shape[], band: Shape[], front: Pose, limit: Pose, colour: Colour}} Drawn */

/** @type {TextStyle} */
const NAME = { size: 11, bold: true, colour: 'paper' };
const TAG_HEIGHT = 15;
const LONGEST_NAME = 24;
/** More trains than this on one screen would vanish under their own tags, and move too little to need gliding. */
export const CROWD = 80;

/**
 * @param {Easel} easel
 * @param {(row: TrainRow) => Figure} figureOf
 * @param {{labels: Label[], room: Room}} fixed the labels below, and the room that they and the track have taken
 * @returns {Drawn[]} the trains that are on the screen
 */
export function paintTrains(easel, figureOf, fixed) {
  const { pen, view, plan, scene } = easel, g = view.gauge;
  /** @param {Extent[]} extents */
  const shapesOf = (extents) => extents.map((extent) => plan.shapeAlong(extent));
  /** @type {(extent?: Extent) => Pose | undefined} */
  const endOf = (e) => e && plan.poseAt(e.block, e.direction === 'forward' ? e.to_m : e.from_m, e.direction);
  /** @type {Drawn[]} */
  const trains = [];
  for (const row of scene.trains.values()) {
    if (row.state === 'offered' || !plan.shapes.has(row.front.block)) continue;
    const { body, authority } = figureOf(row);
    const front = endOf(body.at(-1)) ?? plan.poseAt(row.front.block, row.front.offset, row.front.direction);
    const colour = row.state === 'silent' || row.state === 'suspect' ? 'alarm' : 'ink';
    /** @type {Drawn} */
    const drawn = { row, body: shapesOf(body), band: shapesOf(authority), front, limit: endOf(authority.at(-1)) ?? front, colour };
    if (view.shows(boundsOf([[front], ...drawn.body, ...drawn.band]))) trains.push(drawn);
  }

  const chosen = scene.selected?.kind === 'train' && scene.trains.get(scene.selected.id);
  if (chosen) pen.along(view, (chosen.path ?? []).slice(1).map((id) => plan.shapeOf(id))).stroke('focus', g, { dash: [g, 1.5 * g] });
  // Track that a train still holds, though its authority no longer reaches it.
  pen.along(view, trains.flatMap(({ row }) => shapesOf(beyondAuthority(row)))).stroke('muted', 3.4 * g, { dash: [1.5, 3] });
  for (const [colour, own] of Map.groupBy(trains, ({ row }) => lookOf(row.reason).colour)) {
    pen.along(view, own.flatMap(({ band }) => band)).stroke(colour, 3.4 * g + 1, { alpha: 0.3 }).stroke(colour, g);
  }
  pen.along(view, trains.filter(({ row }) => row === chosen).flatMap(({ body }) => body)).stroke('focus', 3.4 * g + 9, { alpha: 0.55 });
  for (const [colour, own] of Map.groupBy(trains, (train) => train.colour)) {
    pen.along(view, own.flatMap(({ body }) => body)).stroke(colour, 3.4 * g + 1);
  }
  const tags = new Room(view), roomy = trains.length <= CROWD;
  for (const train of trains) paintEnds(easel, train, roomy ? tags : undefined);
  const notable = trains.filter(({ row, colour }) => row === chosen || colour === 'alarm');
  for (const train of roomy ? new Set([...notable, ...trains]) : notable) paintName(easel, train, tags, fixed);
  // Half a label would be misread, so one that a flag or a tag touches is hidden whole.
  pen.context.globalCompositeOperation = 'destination-over';
  for (const { at, width, height } of fixed.labels) if (!tags.isFree(at, width - 4, height - 4)) pen.box(at, width, height + 2).fill('paper');
  pen.context.globalCompositeOperation = 'source-over';
  return trains;
}

/**
 * @param {TrainRow} row
 * @returns {Extent[]}
 */
function beyondAuthority(row) {
  const granted = [...(row.body ?? []), ...(row.authority ?? [])];
  return (row.held ?? []).flatMap((held) => {
    const own = granted.filter((extent) => extent.block === held.block);
    if (!own.length) return [held];
    const from = Math.min(...own.map((e) => e.from_m)), to = Math.max(...own.map((e) => e.to_m));
    return [{ ...held, to_m: from }, { ...held, from_m: to }].filter((e) => e.to_m - e.from_m > 1);
  });
}

/**
 * The nose, and the flag at the limit.
 * @param {Easel} easel
 * @param {Drawn} train
 * @param {Room} [tags] none where there is no room for a letter
 */
function paintEnds({ pen, view }, { row, front, limit, colour }, tags) {
  const g = view.gauge, half = 1.7 * g + 0.5, nose = onScreen(view, front), end = onScreen(view, limit), look = lookOf(row.reason);
  if (nose) pen.figure(nose, [-0.6, -half, 1.2 * g + 1, 0, -0.6, half]).fill(colour);
  if (!end || row.state === 'stabled') return;
  pen.figure(end, [0, -half - 1, 0, half + g]).stroke(look.colour, g / 2 + 0.5);
  if (!tags) return;
  const size = Math.max(11, 2 * g + 6), flag = beside(end, 1 - size / 2, half + size / 2 + 1);
  pen.box(flag, size, size).fill(look.colour);
  pen.text(look.letter, flag, { ...NAME, size: size - 3 });
  tags.take(flag, size, size);
}

/**
 * A name goes on its train if it fits, and otherwise on a tag that covers as little as it can.
 * @param {Easel} easel
 * @param {Drawn} train
 * @param {Room} tags
 * @param {{labels: Label[], room: Room}} fixed
 */
function paintName({ pen, view }, { row, body, front, colour }, tags, fixed) {
  const nose = onScreen(view, front);
  if (!nose) return;
  const id = row.id.length > LONGEST_NAME ? `${row.id.slice(0, LONGEST_NAME - 1)}…` : row.id;
  const text = row.state === 'running' ? id : `${id} (${row.state})`, width = pen.widthOf(text, NAME) + 6;
  const box = boundsOf([[front], ...body]), level = box.bottom - box.top < 0.01, length = level ? (box.right - box.left) * view.scale : 0;
  if (view.gauge > 2.9 && width <= length) {
    pen.text(text, beside(nose, -length / 2, 0), NAME);
    return;
  }
  const middle = beside(nose, -length / 2, 0), near = 1.7 * view.gauge + TAG_HEIGHT / 2 + 3, left = front.dx < 0 ? 1 : -1;
  const places = [near, near + 7, near + 22].flatMap((gap) => [left, -left].map((side) => ({ x: middle.x, y: middle.y + side * gap })))
    .filter((spot) => tags.isFree(spot, width, TAG_HEIGHT));
  /** @param {Spot} spot */
  const hidesStation = (spot) => fixed.labels.some((label) => label.style.bold
    && 2 * Math.abs(label.at.x - spot.x) < label.width + width && Math.abs(label.at.y - spot.y) < TAG_HEIGHT);
  const at = places.find((spot) => fixed.room.isFree(spot, width, TAG_HEIGHT - 4)) ?? places.find((spot) => !hidesStation(spot)) ?? places[0];
  if (!at) return;
  tags.take(at, width, TAG_HEIGHT);
  pen.figure(middle, [0, 0, 0, at.y - middle.y]).stroke(colour, 1);
  pen.box(at, width, TAG_HEIGHT).fill(colour);
  pen.text(text, at, NAME);
}
