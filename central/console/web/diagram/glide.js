// Moves trains smoothly between reports. A train is only ever drawn where it has already been.

import { sum } from '../collections.js';

/** @import {Extent, TrainRow} from '../wire.js' */

/** @typedef {{body: Extent[], authority: Extent[]}} Figure */

/** In milliseconds. A train that reports less often than this moves in jumps. */
const LONGEST_GLIDE = 1200;

/** @param {Extent[]} extents */
export const lengthOf = (extents) => sum(extents, (e) => e.to_m - e.from_m);

/**
 * The part of a chain of extents between two distances along it.
 * @param {Extent[]} chain
 * @param {number} from
 * @param {number} to
 */
export function cut(chain, from, to) {
  let start = 0;
  return chain.flatMap((extent) => {
    const length = extent.to_m - extent.from_m, near = Math.max(0, from - start), far = Math.min(length, to - start);
    start += length;
    if (far <= near) return [];
    return extent.direction === 'forward'
      ? { ...extent, from_m: extent.from_m + near, to_m: extent.from_m + far }
      : { ...extent, from_m: extent.to_m - far, to_m: extent.to_m - near };
  });
}

export class Glide {
  /** @type {Map<string, {from: TrainRow, to: TrainRow, since: number, span: number}>} */
  #moves = new Map();
  /** When the last train comes to rest. */
  until = 0;

  /**
   * @param {Map<string, TrainRow>} trains
   * @param {number} now
   */
  note(trains, now) {
    for (const id of this.#moves.keys()) if (!trains.has(id)) this.#moves.delete(id);
    for (const [id, row] of trains) {
      const move = this.#moves.get(id) ?? { from: row, to: row, since: now, span: 0 };
      if (row.odometer_m !== move.to.odometer_m) {
        const span = now - move.since;
        Object.assign(move, { from: move.to, since: now, span: span > LONGEST_GLIDE ? 0 : span });
        this.until = Math.max(this.until, now + move.span);
      }
      move.to = row;
      this.#moves.set(id, move);
    }
  }

  forget() {
    this.#moves.clear();
  }

  /**
   * @param {TrainRow} row
   * @param {number} now
   * @returns {Figure}
   */
  figureOf(row, now) {
    const body = row.body ?? [], authority = row.authority ?? [], move = this.#moves.get(row.id);
    if (!move || now >= move.since + move.span) return { body, authority };
    const before = move.from.body ?? [], way = [...before, ...(move.from.authority ?? [])];
    const run = row.odometer_m - move.from.odometer_m, arrival = lengthOf(before) + run;
    if (run < 0 || arrival > lengthOf(way) + 1) return { body, authority };
    const front = arrival - run * (1 - Math.max(0, now - move.since) / move.span);
    return { body: cut(way, front - lengthOf(body), front), authority: [...cut(way, front, arrival), ...authority] };
  }
}
