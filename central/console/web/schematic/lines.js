// Step 4: edges that run straight on join up into horizontal lines.

import { least, must, sum } from '../collections.js';

/** @import {Edge, Graph, Vertex} from './graph.js' */
/** @import {Ground} from './ground.js' */

/**
 * @typedef {object} Line
 * @property {Edge[]} edges from left to right
 * @property {Vertex} first
 * @property {Vertex} last
 * @property {number} rank its place in the order from top to bottom
 * @property {number} y
 */

/**
 * A diagonal, or a turn, from one line to another.
 * @typedef {object} Link
 * @property {Vertex} vertex where it leaves
 * @property {Line} from
 * @property {Line} to
 * @property {number} heading 1 if it goes rightward, -1 if leftward, 0 for a turn
 * @property {Edge} edge
 */

/** A longer connection between two lines is drawn as a line of its own. In metres. */
const LONGEST_CROSSOVER = 300;

/**
 * @param {Graph} graph
 * @param {Ground} [ground]
 * @returns {{lines: Line[], links: Link[]}}
 */
export function findLines(graph, ground) {
  for (const vertex of graph.vertices.filter((v) => v.joint !== undefined)) {
    const [left, right] = ground?.straightAt(vertex) ?? straightByLie(vertex);
    for (const edge of vertex.lefts) edge.rightBends = edge !== left;
    for (const edge of vertex.rights) edge.leftBends = edge !== right;
  }
  /** @type {Line[]} */
  const lines = [];
  /** @param {Edge} first */
  const addLine = (first) => {
    /** @type {Line} */
    const line = { edges: [], first: first.left, last: first.right, rank: lines.length, y: 0 };
    lines.push(line);
    for (let /** @type {Edge | undefined} */ edge = first; edge; edge = straightOn(edge)) {
      line.edges.push(edge);
      line.last = edge.right;
      edge.line = line;
      if (edge.left.joint !== undefined && !edge.leftBends) edge.left.line = line;
      if (edge.right.joint !== undefined && !edge.rightBends) edge.right.line = line;
    }
  };
  const continued = new Set(graph.edges.map(straightOn));
  const between = graph.edges.filter((edge) => edge.leftBends && edge.rightBends);
  graph.edges.filter((edge) => !continued.has(edge) && !(edge.leftBends && edge.rightBends)).forEach(addLine);
  between.filter((edge) => !isCrossover(edge)).forEach(addLine);

  /** @type {Link[]} */
  const links = [];
  for (const edge of graph.edges) {
    const { left, right, line } = edge;
    if (edge.leftBends) links.push({ vertex: left, from: must(left.line), to: must(line ?? right.line), heading: 1, edge });
    if (edge.rightBends && line) links.push({ vertex: right, from: must(right.line), to: line, heading: -1, edge });
  }
  for (const vertex of graph.vertices.filter((v) => v.joint === undefined)) {
    const [a, b] = [...vertex.lefts, ...vertex.rights];
    links.push({ vertex, from: must(a.line), to: must(b.line), heading: 0, edge: a });
  }
  return { lines, links };
}

/**
 * With no survey, a point's normal leg runs straight, and at a diamond the track that is not a crossover.
 * @param {Vertex} vertex
 * @returns {(Edge | undefined)[]} the left one and the right one
 */
function straightByLie(vertex) {
  const sides = [
    vertex.lefts.map((edge) => ({ edge, block: must(edge.rightPiece).block })),
    vertex.rights.map((edge) => ({ edge, block: must(edge.leftPiece).block })),
  ], tips = sides.flat();
  const reverseLegs = (/** @type {Edge} */ edge) => sum(edge.run.pieces, (piece) => Number(piece.block.lie === 'reverse'));
  const main = vertex.diamond && least(tips, ({ block }) => sum(tips, (tip) => (tip.block === block ? reverseLegs(tip.edge) : 0)))?.block;
  return sides.map((side) => least(side, ({ block }) => Number(main ? block !== main : block.lie === 'reverse'))?.edge);
}

/** @param {Edge} edge */
function straightOn(edge) {
  return edge.rightBends ? undefined : edge.right.rights.find((next) => !next.leftBends);
}

/** @param {Edge} edge that bends at both ends */
function isCrossover({ left, right, run }) {
  const metres = sum(run.pieces, (piece) => (piece.block.fittings ? Infinity : Math.abs(piece.to - piece.from)));
  return left.line !== right.line && metres <= LONGEST_CROSSOVER;
}
