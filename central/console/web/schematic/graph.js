// Step 3: a graph whose every edge goes from left to right.

import { least, must, sum } from '../collections.js';
import { stationOf } from '../railway.js';
import { facesRight } from './orient.js';

/** @import {Junction, Piece, Run} from './runs.js' */
/** @import {Line} from './lines.js' */

/**
 * @typedef {object} Vertex
 * @property {number} index
 * @property {string} [joint] none at a turn, where the track doubles back
 * @property {boolean} [diamond]
 * @property {Edge[]} lefts
 * @property {Edge[]} rights
 * @property {number} x
 * @property {Line} [line]
 */

/**
 * @typedef {object} Edge
 * @property {Vertex} left
 * @property {Vertex} right
 * @property {Run} run
 * @property {number} width the least that its blocks need
 * @property {Piece} [leftPiece] none at a turn
 * @property {Piece} [rightPiece]
 * @property {boolean} [leftBends] whether it leaves its left vertex at 45 degrees
 * @property {boolean} [rightBends]
 * @property {string} [station]
 * @property {Line} [line] none for a crossover, which is one diagonal
 */

/** @typedef {{edge: Edge, rightward: boolean}} Leg */

/** @typedef {{vertices: Vertex[], edges: Edge[], legs: Map<Run, Leg[]>}} Graph */

/** @typedef {{run: Run, left: Vertex, right: Vertex}} Arc */

/**
 * @param {Run[]} runs
 * @returns {Graph}
 */
export function buildGraph(runs) {
  /** @type {Graph} */
  const graph = { vertices: [], edges: [], legs: new Map() };
  /** @type {(junction?: Junction) => Vertex} */
  const addVertex = (junction) => {
    const vertex = { index: graph.vertices.length, joint: junction?.joint, diamond: !!junction?.diamond, lefts: [], rights: [], x: 0 };
    graph.vertices.push(vertex);
    return vertex;
  };
  /** @type {Map<Junction | string, Vertex>} */
  const known = new Map();
  /** @param {Junction} junction */
  const vertexOf = (junction) => {
    const key = junction.diamond ?? junction;
    if (!known.has(key)) known.set(key, addVertex(junction));
    return must(known.get(key));
  };

  const returning = breakRings(runs.filter((run) => facesRight(run.start) !== facesRight(run.end)).map((run) => {
    const [left, right] = facesRight(run.start) ? [run.start, run.end] : [run.end, run.start];
    return { run, left: vertexOf(left.junction), right: vertexOf(right.junction) };
  }));
  for (const run of runs) {
    const turns = returning.has(run) ? 2 : Number(facesRight(run.start) === facesRight(run.end));
    const corners = [vertexOf(run.start.junction), ...Array.from({ length: turns }, () => addVertex()), vertexOf(run.end.junction)];
    const legs = corners.slice(1).map((to, i) => {
      const from = corners[i], rightward = facesRight(run.start) === (i % 2 === 0);
      const pieces = [i === 0 ? run.pieces[0] : undefined, i === turns ? run.pieces.at(-1) : undefined];
      const [left, right] = rightward ? [from, to] : [to, from];
      const [leftPiece, rightPiece] = rightward ? pieces : pieces.reverse();
      const width = turns ? Math.max(1.5, run.width / 2 ** turns) : run.width;
      /** @type {Edge} */
      const edge = { left, right, run, width, leftPiece, rightPiece, station: turns ? undefined : stationOf(run.pieces[0].block) };
      left.rights.push(edge);
      right.lefts.push(edge);
      graph.edges.push(edge);
      return { edge, rightward };
    });
    graph.legs.set(run, legs);
  }
  return graph;
}

/**
 * Chooses the runs that go back across the page to close a ring: the longest of each.
 * @param {Arc[]} arcs
 */
function breakRings(arcs) {
  /** @type {Set<Run>} */
  const returning = new Set();
  for (let ring = findRing(arcs); ring; ring = findRing(arcs)) {
    const chosen = must(least(ring, ({ run }) => -sum(run.pieces, (p) => (stationOf(p.block) ? 0.001 : 1) * p.width)));
    returning.add(chosen.run);
    arcs = arcs.filter((arc) => arc !== chosen);
  }
  return returning;
}

/**
 * @param {Arc[]} arcs
 * @returns {Arc[] | undefined}
 */
function findRing(arcs) {
  /** @type {Map<Vertex, Arc[]>} */
  const untried = Map.groupBy(arcs, (arc) => arc.left);
  for (const root of untried.keys()) {
    /** @type {Arc[]} */
    const trail = [];
    const onTrail = new Set([root]);
    for (;;) {
      const arc = untried.get(trail.at(-1)?.right ?? root)?.pop();
      if (arc) {
        trail.push(arc);
        if (onTrail.has(arc.right)) return trail.slice(trail.findIndex((a) => a.left === arc.right));
        onTrail.add(arc.right);
      } else if (trail.length) {
        onTrail.delete(must(trail.pop()).right);
      } else {
        break;
      }
    }
  }
  return undefined;
}
