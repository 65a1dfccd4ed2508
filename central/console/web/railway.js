// The layout file, indexed by id.

import { append, must } from './collections.js';

/** @import {LayoutFile, Pair, PointEntry, StopEntry} from './wire.js' */

/**
 * A track, or one leg of a point. A leg runs from its toe.
 * @typedef {object} Block
 * @property {string} id
 * @property {number} index its place in the file
 * @property {string} from
 * @property {string} to
 * @property {number} length
 * @property {Pair[]} speeds steps of offset and km/h
 * @property {string[]} crosses
 * @property {StopEntry[]} stops
 * @property {number} fittings how many stops, signals and crossings need room on it
 * @property {string} [station]
 * @property {string} [point]
 * @property {'normal' | 'reverse'} [lie]
 * @property {boolean} [oneWay]
 */

/**
 * @typedef {object} Railway
 * @property {LayoutFile} file
 * @property {Map<string, Block>} blocks
 * @property {Map<string, Block[]>} joints the blocks that meet at each
 * @property {Map<string, {entry: PointEntry, normal: string, reverse: string}>} points
 */

/**
 * @param {LayoutFile} file
 * @returns {Railway}
 */
export function indexRailway(file) {
  /** @type {Railway} */
  const railway = { file, blocks: new Map(), joints: new Map(), points: new Map() };
  /** @param {Pick<Block, 'id' | 'from' | 'to' | 'length' | 'speeds'> & Partial<Block>} fields */
  const add = (fields) => {
    const block = { index: railway.blocks.size, crosses: [], stops: [], fittings: 0, ...fields };
    railway.blocks.set(block.id, block);
    append(railway.joints, block.from, block);
    append(railway.joints, block.to, block);
  };
  for (const { id, from, to, length, station, one_way, speed_kmh = file.speed_kmh, speeds = [] } of file.tracks) {
    add({ id, from, to, length, station, oneWay: one_way, speeds: [[0, speed_kmh], ...speeds] });
  }
  for (const entry of file.points ?? []) {
    const [normal, reverse] = entry.blocks ?? [`${entry.id}.N`, `${entry.id}.R`];
    const leg = { from: entry.toe, length: entry.length, point: entry.id }, speed = entry.speed_kmh ?? file.speed_kmh;
    add({ ...leg, id: normal, to: entry.normal, lie: 'normal', speeds: [[0, speed]] });
    add({ ...leg, id: reverse, to: entry.reverse, lie: 'reverse', speeds: [[0, entry.reverse_speed_kmh ?? speed]] });
    railway.points.set(entry.id, { entry, normal, reverse });
  }

  for (const track of file.tracks) {
    for (const other of track.crosses ?? []) {
      for (const [a, b] of [[track.id, other], [other, track.id]]) {
        const { crosses } = must(railway.blocks.get(a));
        if (!crosses.includes(b)) crosses.push(b);
      }
    }
  }
  for (const stop of file.stops ?? []) must(railway.blocks.get(stop.track)).stops.push(stop);
  const roads = (file.level_crossings ?? []).flatMap((crossing) => crossing.over);
  for (const { track } of [...(file.stops ?? []), ...(file.signals ?? []), ...(file.distant_signals ?? []), ...roads]) {
    must(railway.blocks.get(track)).fittings++;
  }
  return railway;
}

/**
 * The station that a block serves. A stop that names none is a station of its own.
 * @param {Block} block
 * @returns {string | undefined}
 */
export function stationOf(block) {
  return block.stops[0]?.station ?? block.station ?? block.stops[0]?.id;
}
