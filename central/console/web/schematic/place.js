// Step 6: a y for each line and an x for each vertex.

import { must, sum } from '../collections.js';
import { Spacing } from './spacing.js';

/** @import {Edge, Graph, Vertex} from './graph.js' */
/** @import {Line, Link} from './lines.js' */

/** How hard each thing resists being stretched or put out of line. */
const PULL = { line: 1, platform: 3, crossover: 60, alignment: 12, ends: 8, clearance: 100, link: 50 };

/** How far a line's end may be from a diagonal and still be moved clear of it. */
const CLEARING_REACH = 5;
/** How far short of a diagonal a line may end and still need keeping from it. */
const KEEPING_REACH = 40;
/** A diagonal over more levels than this has no clear way to keep, and looking for one is slow. */
const LONGEST_CLEARED = 12;
/** Ends that are nearer to flush than this are made so. */
const ENDS_REACH = 1.5;

/**
 * Keeps the lines in their order, with the diagonals as short as they can be.
 * @param {Line[]} lines
 * @param {Link[]} links
 */
export function placeDown(lines, links) {
  const spacing = new Spacing(lines.length);
  const fromLeft = lines.toSorted((a, b) => a.first.x - b.first.x);
  /** @type {(a: Line, b: Line, gap: number, pull: number) => void} */
  const stack = (a, b, gap, pull) => spacing.demand(Math.min(a.rank, b.rank), Math.max(a.rank, b.rank), gap, pull);
  fromLeft.forEach((line, i) => {
    for (let j = i + 1; j < lines.length && fromLeft[j].first.x < line.last.x + gapBetween(line, fromLeft[j]) - 1e-6; j++) {
      stack(line, fromLeft[j], 1, 1);
    }
  });
  for (const { from, to, heading } of links) stack(from, to, heading ? 1 : 2, PULL.link);
  const y = spacing.solve();
  for (const line of lines) line.y = Math.round(y[line.rank]);
}

/**
 * The room between two lines on one level. Diagonals part by themselves, but ends need it.
 * @param {Line} left
 * @param {Line} right
 */
function gapBetween(left, right) {
  return left.edges[left.edges.length - 1].rightBends && right.edges[0].leftBends ? 0 : 0.5;
}

/**
 * How far an edge rises or falls at each of its ends.
 * @param {Edge} edge
 */
export function dropsOf({ left, right, line, leftBends, rightBends }) {
  const y = must(line ?? right.line).y;
  return [leftBends ? Math.abs(must(left.line).y - y) : 0, rightBends ? Math.abs(must(right.line).y - y) : 0];
}

/**
 * Gives every edge room for its blocks and its diagonals, and lines up the platforms of a station.
 * @param {Graph} graph
 * @param {Line[]} lines
 * @param {Link[]} links
 * @param {boolean} levelled whether the lines have their y yet
 * @param {number} [squeeze] the part of their width that blocks get
 */
export function placeAcross(graph, lines, links, levelled, squeeze = 1) {
  const spacing = new Spacing(graph.vertices.length);
  for (const edge of graph.edges) {
    const drops = levelled ? dropsOf(edge) : [Number(!!edge.leftBends), Number(!!edge.rightBends)];
    const { left, right } = edge;
    if (!edge.line) {
      spacing.demand(left.index, right.index, drops[0], PULL.crossover);
    } else if ((left.diamond || right.diamond) && drops[0] && drops[1] && !edge.run.pieces.some((piece) => piece.block.fittings)) {
      spacing.demand(left.index, right.index, drops[0] + drops[1], PULL.platform);
    } else {
      // A diagonal stands for the leg of a point.
      const legs = sum([edge.leftPiece, edge.rightPiece].filter((piece, i) => drops[i] && piece?.block.point), (piece) => must(piece).width);
      const width = Math.max(0, edge.width - legs) * squeeze + drops[0] + drops[1] + turnRoom(edge);
      spacing.demand(left.index, right.index, width, edge.station ? PULL.platform : PULL.line);
    }
  }
  /** @type {(a: Vertex, b: Vertex, pull: number) => void} */
  const align = (a, b, pull) => {
    spacing.wish(a.index, b.index, 0, pull);
    spacing.wish(b.index, a.index, 0, pull);
  };
  for (const [first, ...others] of Map.groupBy(graph.edges.filter((edge) => edge.station), (edge) => edge.station).values()) {
    for (const other of others) if (other.line !== first.line) align(first.left, other.left, PULL.alignment);
  }
  if (levelled) {
    for (const side of /** @type {const} */ (['lefts', 'rights'])) {
      const ends = graph.vertices.filter((v) => v.joint !== undefined && !v[side].length).sort((a, b) => a.x - b.x);
      ends.slice(1).forEach((end, i) => { if (end.x - ends[i].x < ENDS_REACH) align(end, ends[i], PULL.ends); });
    }
    for (const level of Map.groupBy(lines.toSorted((a, b) => a.first.x - b.first.x), (line) => line.y).values()) {
      level.slice(1).forEach((line, i) => {
        if (level[i].last !== line.first) spacing.demand(level[i].last.index, line.first.index, gapBetween(level[i], line));
      });
    }
    for (const link of links) clearDiagonal(spacing, link, lines);
  }
  const x = spacing.solve();
  for (const vertex of graph.vertices) vertex.x = x[vertex.index];
}

/**
 * A deep turn reaches farther out, so that it goes round a shallow one.
 * @param {Edge} edge
 */
function turnRoom({ left, right }) {
  const turn = [left, right].find((vertex) => vertex.joint === undefined);
  const [a, b] = turn ? [...turn.lefts, ...turn.rights].map((edge) => must(edge.line).y) : [0, 0];
  return Math.abs(a - b) / 2;
}

/**
 * Asks the lines on the levels that a link passes to end short of it, where they nearly do.
 * @param {Spacing} spacing
 * @param {Link} link
 * @param {Line[]} lines
 */
function clearDiagonal(spacing, { vertex, from, to, heading }, lines) {
  if (Math.abs(from.y - to.y) < 2 || Math.abs(from.y - to.y) > LONGEST_CLEARED) return;
  for (const line of lines) {
    if ((line.y - from.y) * (to.y - line.y) <= 0) continue;
    const shift = heading * Math.abs(line.y - from.y);
    const lead = dropsOf(line.edges[0])[0], tail = dropsOf(line.edges[line.edges.length - 1])[1];
    const startsBefore = vertex.x - line.first.x, endsAfter = line.last.x - vertex.x;
    const overlap = Math.min(startsBefore, endsAfter);
    if (overlap > CLEARING_REACH + Math.abs(shift) || overlap < -KEEPING_REACH) continue;
    if (startsBefore < endsAfter) spacing.wish(vertex.index, line.first.index, shift + 0.8 - lead, PULL.clearance);
    else spacing.wish(line.last.index, vertex.index, 0.8 - shift - tail, PULL.clearance);
  }
}
