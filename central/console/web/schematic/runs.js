// Step 1: the railway as junctions, and the runs of plain line between them.

import { must, sum } from '../collections.js';
import { stationOf } from '../railway.js';

/** @import {Block, Railway} from '../railway.js' */

/**
 * A place whose position the schematic chooses: a toe, an end, an end of a
 * platform, or one track's half of a diamond.
 * @typedef {object} Junction
 * @property {string} joint
 * @property {string} [diamond] shared by the two halves
 * @property {boolean} mirrored whether its side 0 faces right
 */

/** @typedef {{junction: Junction, side: number}} Port */

/**
 * A part of a block, between two offsets in the order that its run passes them.
 * @typedef {{block: Block, from: number, to: number, width: number}} Piece
 */

/** @typedef {{start: Port, end: Port, pieces: Piece[], width: number}} Run */

/** @typedef {{joint: string, side: number, piece: Piece, forward: boolean, far?: Tip}} Tip */

/** A railway with no more track than this fits on a screen at true proportions. */
const SMALL = { metres: 2500, metresToUnit: 90 };

/**
 * Width is counted in track spacings. On all but a small railway, a square root
 * lets a station throat and the kilometres of line beyond it share one screen.
 * @param {Railway} railway
 * @returns {(block: Block) => number}
 */
function widthsOn(railway) {
  if (sum(railway.blocks.values(), (block) => block.length) <= SMALL.metres) {
    return (block) => Math.max(block.length / SMALL.metresToUnit, 0.4, 0.6 * block.fittings);
  }
  return (block) => (block.point ? 1 : Math.max(Math.sqrt(block.length) / 7, 0.9 * block.fittings));
}

/**
 * @param {Railway} railway
 * @returns {Run[]}
 */
export function findRuns(railway) {
  const { tips, diamonds } = cutIntoPieces(railway);
  /** @type {Map<string, Junction>} */
  const junctions = new Map();
  /** @param {string} joint */
  const promote = (joint) => junctions.set(joint, { joint, diamond: diamonds.get(joint), mirrored: false });
  for (const [joint, here] of tips) {
    const plain = here.length === 2 && here[0].side !== here[1].side;
    if (!plain || diamonds.has(joint) || here.some((tip) => stationOf(tip.piece.block))) promote(joint);
  }

  /** @type {Run[]} */
  const runs = [];
  /** @type {Set<Piece>} */
  const passed = new Set();
  /** @param {Tip} first */
  const follow = (first) => {
    if (passed.has(first.piece)) return;
    const pieces = [];
    for (let tip = first; ;) {
      const { piece, forward } = tip, far = must(tip.far);
      passed.add(piece);
      pieces.push(forward ? piece : { ...piece, from: piece.to, to: piece.from });
      const junction = junctions.get(far.joint);
      if (junction) {
        const start = { junction: must(junctions.get(first.joint)), side: first.side };
        runs.push({ start, end: { junction, side: far.side }, pieces, width: sum(pieces, (p) => p.width) });
        return;
      }
      tip = must(tips.get(far.joint)?.find((next) => next !== far));
    }
  };
  for (const joint of junctions.keys()) tips.get(joint)?.forEach(follow);
  // What is left are rings of plain line.
  for (const [joint, here] of tips) {
    if (passed.has(here[0].piece)) continue;
    promote(joint);
    follow(here[0]);
  }
  return runs;
}

/**
 * Cuts each block at its diamonds, and lists the ends of the pieces by joint.
 * @param {Railway} railway
 */
function cutIntoPieces(railway) {
  /** @type {Map<string, Tip[]>} */
  const tips = new Map();
  /** @type {Map<string, string>} */
  const diamonds = new Map();
  /** @type {(joint: string, piece: Piece, forward: boolean) => Tip} */
  const attach = (joint, piece, forward) => {
    const here = tips.get(joint) ?? [];
    const { point } = piece.block, first = here[0];
    const sameToe = point && forward && first?.forward && first.piece.block.point === point;
    const tip = { joint, side: !first || sameToe ? 0 : 1, piece, forward };
    tips.set(joint, [...here, tip]);
    return tip;
  };
  const widthOf = widthsOn(railway);
  for (const block of railway.blocks.values()) {
    const cuts = block.crosses.map((other) => {
      const joint = JSON.stringify([block.id, other]);
      diamonds.set(joint, JSON.stringify([block.id, other].sort()));
      return joint;
    });
    const joints = [block.from, ...cuts, block.to], count = cuts.length + 1;
    for (let i = 0; i < count; i++) {
      const piece = { block, from: block.length * i / count, to: block.length * (i + 1) / count, width: widthOf(block) / count };
      const near = attach(joints[i], piece, true), far = attach(joints[i + 1], piece, false);
      [near.far, far.far] = [far, near];
    }
  }
  return { tips, diamonds };
}
