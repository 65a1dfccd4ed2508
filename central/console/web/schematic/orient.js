// Step 2: which way round each junction is drawn.

import { append, must, sum } from '../collections.js';
import { stationOf } from '../railway.js';

/** @import {Junction, Port, Run} from './runs.js' */
/** @import {Shape} from '../diagram/shape.js' */

/** @param {Port} port */
export function facesRight(port) {
  return (port.side === 1) !== port.junction.mirrored;
}

/**
 * Mirrors junctions until the runs go across the page. A balloon loop or a
 * triangle leaves one run that must turn back; taking the shortest runs first
 * makes that a long one.
 * @param {Run[]} runs
 * @param {Map<string, Shape>} [survey] where the blocks really lie, if that is known
 */
export function orient(runs, survey) {
  /** @type {Map<Junction, Junction[]>} */
  const groups = new Map();
  for (const { start, end } of runs) {
    for (const { junction } of [start, end]) groups.set(junction, [junction]);
  }
  for (const { start, end } of runs.toSorted((a, b) => a.width - b.width)) {
    const [small, large] = [start, end].map((port) => must(groups.get(port.junction))).sort((a, b) => a.length - b.length);
    if (small === large) continue;
    if (facesRight(start) === facesRight(end)) mirror(small);
    for (const junction of small) {
      large.push(junction);
      groups.set(junction, large);
    }
  }

  /** @type {Map<Junction[], Run[]>} */
  const networks = new Map();
  for (const run of runs) append(networks, must(groups.get(run.start.junction)), run);
  /** @type {Map<string, number>} */
  const stationRanks = new Map();
  let oneWayLines = 0;
  for (const [junctions, own] of networks) {
    const vote = sum(own, (run) => (facesRight(run.start) ? 1 : -1) * lean(run, survey));
    if (vote < 0) mirror(junctions);
    // Lines that never touch still pass their stations in one order. With nothing
    // else to go by, two one-way lines are the halves of a double line.
    const stations = stationsFromLeft(own), known = stations.filter((name) => stationRanks.has(name));
    const oneWay = own.some((run) => run.pieces.some((piece) => piece.block.oneWay));
    const backward = known.length > 1
      ? must(stationRanks.get(known[0])) > must(stationRanks.get(known[known.length - 1]))
      : oneWay && oneWayLines % 2 === 1;
    if (oneWay) oneWayLines++;
    if (!survey && backward) {
      mirror(junctions);
      stations.reverse();
    }
    for (const name of stations) if (!stationRanks.has(name)) stationRanks.set(name, stationRanks.size);
  }
}

/** @param {Junction[]} junctions */
function mirror(junctions) {
  for (const junction of junctions) junction.mirrored = !junction.mirrored;
}

/**
 * How much a run would like to go rightward: as on the ground, or else the way
 * that its offsets grow. Tracks early in the file count for more, which settles a double line.
 * @param {Run} run
 * @param {Map<string, Shape>} [survey]
 */
function lean(run, survey) {
  return sum(run.pieces, ({ block, from, to }) => {
    const spots = survey?.get(block.id);
    return Math.sign(to - from) * (spots ? spots[spots.length - 1].x - spots[0].x : 1 / (1 + block.index) ** 2);
  });
}

/** @param {Run[]} runs of one network */
function stationsFromLeft(runs) {
  /** @type {Map<Junction, Run[]>} */
  const touching = new Map();
  for (const run of runs) for (const port of [run.start, run.end]) append(touching, port.junction, run);
  const across = new Map([[runs[0].start.junction, 0]]);
  /** @type {Map<string, number>} */
  const stations = new Map();
  for (const [junction, x] of across) {
    for (const run of must(touching.get(junction))) {
      const [near, far] = run.start.junction === junction ? [run.start, run.end] : [run.end, run.start];
      if (!across.has(far.junction)) across.set(far.junction, x + (facesRight(near) ? run.width : -run.width));
      const station = stationOf(run.pieces[0].block);
      if (station) stations.set(station, x);
    }
  }
  return [...stations].sort((a, b) => a[1] - b[1]).map(([name]) => name);
}
