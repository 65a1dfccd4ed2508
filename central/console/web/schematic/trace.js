// Step 7: the shape of each block, cut from the drawn course of its run.

import { must, sum } from '../collections.js';
import { shapeThrough, slice } from '../diagram/shape.js';
import { dropsOf } from './place.js';

/** @import {Shape, Spot} from '../diagram/shape.js' */
/** @import {Edge, Graph, Leg, Vertex} from './graph.js' */
/** @import {Piece} from './runs.js' */

/** The corner that is cut from a turn. */
const CHAMFER = 0.6;

/**
 * @param {Graph} graph
 * @param {number} squeeze
 * @returns {Map<string, Shape>}
 */
export function traceBlocks(graph, squeeze) {
  /** @type {Map<string, Shape>} */
  const shapes = new Map();
  for (const [run, legs] of graph.legs) {
    const spots = legs.flatMap(({ edge, rightward }) => (rightward ? courseOf(edge) : courseOf(edge).reverse()));
    const course = shapeThrough(spots), lengths = share(run.pieces, legs, course[course.length - 1].at, squeeze);
    let start = 0;
    run.pieces.forEach(({ block, from, to }, i) => {
      const nodes = slice(course, start, start + lengths[i]);
      const own = nodes.map((node) => ({ ...node, at: from + (to - from) * (node.at - start) / lengths[i] }));
      shapes.set(block.id, [...(shapes.get(block.id) ?? []), ...own].sort((a, b) => a.at - b.at));
      start += lengths[i];
    });
  }
  return shapes;
}

/**
 * @param {Edge} edge
 * @returns {Spot[]} from left to right
 */
function courseOf(edge) {
  const { left, right, line } = edge, [lead, tail] = dropsOf(edge);
  if (!line) {
    // A crossover that could not be drawn tight runs level for a while, halfway over.
    const from = must(left.line).y, to = must(right.line).y;
    const rise = lead % 2 ? lead / 2 : (lead - 1) / 2, y = from + Math.sign(to - from) * rise;
    return [{ x: left.x, y: from }, { x: left.x + rise, y }, { x: right.x - (lead - rise), y }, { x: right.x, y: to }];
  }
  /** @type {(vertex: Vertex, inward: number, drop: number) => Spot[]} */
  const endAt = (vertex, inward, drop) => {
    if (vertex.line) return [{ x: vertex.x, y: vertex.line.y }, { x: vertex.x + inward * drop, y: line.y }];
    const other = must([...vertex.lefts, ...vertex.rights].find((e) => e !== edge)?.line);
    return [{ x: vertex.x, y: line.y + Math.sign(other.y - line.y) * CHAMFER }, { x: vertex.x + inward * CHAMFER, y: line.y }];
  };
  return [...endAt(left, 1, lead), ...endAt(right, -1, tail).reverse()];
}

/**
 * Shares a run's drawn length among its pieces. A leg at its toe takes its
 * diagonal, or its own width of level track, and plain track takes up the slack.
 * @param {Piece[]} pieces
 * @param {Leg[]} legs
 * @param {number} length
 * @param {number} squeeze
 */
function share(pieces, legs, length, squeeze) {
  const first = legs[0], last = legs[legs.length - 1];
  const lead = dropsOf(first.edge)[first.rightward ? 0 : 1], tail = dropsOf(last.edge)[last.rightward ? 1 : 0];
  const wanted = pieces.map(({ block, width, from, to }, i) => {
    const drop = (i === 0 && from === 0 && lead) || (i === pieces.length - 1 && to === 0 && tail);
    return block.point && drop && first.edge.line ? drop * Math.SQRT2 : width * squeeze;
  });
  const total = sum(wanted, (w) => w), plain = sum(pieces, (piece) => (piece.block.point ? 0 : piece.width * squeeze));
  if (total >= length || !plain) return wanted.map((w) => w * length / total);
  return wanted.map((w, i) => (pieces[i].block.point ? w : w + (length - total) * w / plain));
}
