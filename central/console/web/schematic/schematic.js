// The automatic schematic: level lines and 45-degree turnouts, from nothing but how the track is joined.

import { must } from '../collections.js';
import { buildGraph } from './graph.js';
import { Ground } from './ground.js';
import { findLines } from './lines.js';
import { orderLines } from './order.js';
import { orient } from './orient.js';
import { placeAcross, placeDown } from './place.js';
import { findRuns } from './runs.js';
import { traceBlocks } from './trace.js';

/** @import {Railway} from '../railway.js' */
/** @import {Shape} from '../diagram/shape.js' */

/**
 * Gives each block's shape, in units of the spacing between tracks. A squeeze
 * below 1 shortens the blocks, which sets the tracks farther apart on the screen.
 * @typedef {(squeeze: number) => Map<string, Shape>} Schematic
 */

/** Placing across changes which lines overlap, so ordering and placing take turns. */
const ROUNDS = 2;

/**
 * @param {Railway} railway
 * @param {Map<string, Shape>} [survey] settles what lies left and right, and above and below
 * @returns {Schematic}
 */
export function drawSchematic(railway, survey) {
  const runs = findRuns(railway);
  orient(runs, survey);
  const graph = buildGraph(runs);
  const ground = survey && new Ground(graph, survey);
  const { lines, links } = findLines(graph, ground);
  const ordered = ground?.copyOrder(lines);
  if (!ordered) placeAcross(graph, lines, links, false);
  for (let round = 0; round < (ordered ? 1 : ROUNDS); round++) {
    if (!ordered) orderLines(lines, links, (link) => ground?.sideOf(link) ?? 0);
    placeDown(lines, links);
    placeAcross(graph, lines, links, true);
  }
  const drawn = new Map([[1, traceBlocks(graph, 1)]]);
  return (squeeze) => {
    if (!drawn.has(squeeze)) {
      placeAcross(graph, lines, links, true, squeeze);
      drawn.set(squeeze, traceBlocks(graph, squeeze));
    }
    return must(drawn.get(squeeze));
  };
}
