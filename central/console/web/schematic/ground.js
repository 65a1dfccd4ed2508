// What a survey tells the schematic: which track runs straight on, and which lies above which.

import { append, least, must, sum } from '../collections.js';
import { locate, segmentsOf, shapeThrough, slice } from '../diagram/shape.js';

/** @import {Shape, Spot} from '../diagram/shape.js' */
/** @import {Edge, Graph, Vertex} from './graph.js' */
/** @import {Line, Link} from './lines.js' */

/** In metres: how far along a track its bearing is taken, and the cells in which the grain is averaged. */
const SIGHT = 40, CELL = 25;
/** In radians: how much nearer to the grain a reverse leg must lie, to be drawn straight. */
const NORMAL_BIAS = 0.02;
const METRES_TO_UNIT = 20;

/** @type {(a: number, b: number) => number} the angle between two tracks, whichever way they run */
const apart = (a, b) => Math.abs(Math.sin(a - b));

export class Ground {
  /** Each edge's course from its left vertex. @type {Map<Edge, Shape>} */
  #courses = new Map();
  /** The sum of the doubled bearings in each cell. @type {Map<string, Spot>} */
  #grain = new Map();
  #graph;

  /**
   * @param {Graph} graph
   * @param {Map<string, Shape>} survey
   */
  constructor(graph, survey) {
    this.#graph = graph;
    for (const [run, legs] of graph.legs) {
      const spots = run.pieces.flatMap(({ block, from, to }) => {
        const part = slice(must(survey.get(block.id)), Math.min(from, to), Math.max(from, to));
        return from < to ? part : part.reverse();
      });
      for (const { edge, rightward } of legs) this.#courses.set(edge, shapeThrough(rightward ? spots : spots.toReversed()));
    }
    for (const [a, b] of [...survey.values()].flatMap((shape) => [...segmentsOf(shape)])) {
      const dx = b.x - a.x, dy = b.y - a.y, length = Math.hypot(dx, dy), steps = Math.min(50, Math.ceil(2 * length / CELL)), angle = 2 * Math.atan2(dy, dx);
      for (let i = 0.5; i < steps; i++) {
        const key = cellOf({ x: a.x + dx * i / steps, y: a.y + dy * i / steps }), { x, y } = this.#grain.get(key) ?? { x: 0, y: 0 };
        this.#grain.set(key, { x: x + Math.cos(angle) * length / steps, y: y + Math.sin(angle) * length / steps });
      }
    }
  }

  /**
   * Where an edge leaves a vertex, and on what bearing.
   * @param {Vertex} vertex
   * @param {Edge} edge
   */
  #leaving(vertex, edge) {
    const course = must(this.#courses.get(edge)), length = course[course.length - 1].at;
    const [near, far] = (edge.left === vertex ? [0, SIGHT] : [length, length - SIGHT]).map((at) => locate(course, at));
    return { spot: near, bearing: Math.atan2(far.y - near.y, far.x - near.x) };
  }

  /**
   * The edges that run straight through a vertex: those that follow the grain of
   * the tracks about it. In a station throat that need not be the normal legs.
   * @param {Vertex} vertex
   * @returns {(Edge | undefined)[]} the left one and the right one
   */
  straightAt(vertex) {
    const { lefts, rights } = vertex, bearing = (/** @type {Edge} */ edge) => this.#leaving(vertex, edge).bearing;
    const { x, y } = this.#leaving(vertex, lefts[0] ?? rights[0]).spot;
    const cells = [-CELL, 0, CELL].flatMap((dx) => [-CELL, 0, CELL].flatMap((dy) => this.#grain.get(cellOf({ x: x + dx, y: y + dy })) ?? []));
    const grain = Math.atan2(sum(cells, (cell) => cell.y), sum(cells, (cell) => cell.x)) / 2;
    if (lefts.length === 2 && rights.length === 2) {
      // At a slip or a diamond, a track leaves on the other side from the one that it came in on.
      const [l, r] = [lefts, rights].map(([a, b]) => (Math.sin(bearing(b) - bearing(a)) > 0 ? [a, b] : [b, a]));
      return must(least([[l[0], r[0]], [l[1], r[1]]], (pair) => sum(pair, (edge) => apart(bearing(edge), grain))));
    }
    return [lefts, rights].map((edges) => least(edges, (edge) => {
      const piece = edge.left === vertex ? edge.leftPiece : edge.rightPiece;
      return apart(bearing(edge), grain) + (piece?.block.lie === 'reverse' ? NORMAL_BIAS : 0);
    }));
  }

  /**
   * Which way a link leaves its line.
   * @param {Link} link
   * @returns {number} 1 for down the page, -1 for up, 0 if the survey cannot tell
   */
  sideOf({ vertex, edge, heading }) {
    const straight = heading && (heading > 0 ? vertex.rights : vertex.lefts).find((other) => other !== edge);
    return straight ? heading * Math.sign(Math.sin(this.#leaving(vertex, edge).bearing - this.#leaving(vertex, straight).bearing)) : 0;
  }

  /**
   * If the railway runs one way across the ground, gives its vertices their x and
   * its lines their ranks from there, which leaves no crossing but the real ones.
   * @param {Line[]} lines
   * @returns {boolean} whether it does
   */
  copyOrder(lines) {
    const { vertices, edges } = this.#graph;
    const runs = [...this.#courses.values()].map((course) => course[course.length - 1].x - course[0].x);
    if (vertices.some((v) => v.joint === undefined) || sum(runs, (run) => Math.max(0, -run)) > 0.02 * sum(runs, Math.abs)) return false;
    for (const vertex of vertices) vertex.x = this.#leaving(vertex, vertex.lefts[0] ?? vertex.rights[0]).spot.x / METRES_TO_UNIT;
    for (let backward = edges; backward.length;) {
      backward = edges.filter(({ left, right }) => right.x <= left.x);
      for (const { left, right } of backward) right.x = Math.max(right.x, left.x + 0.01);
    }

    /** @type {Map<Line, Line[]>} */
    const below = new Map();
    const above = new Map(lines.map((line) => [line, 0]));
    const fromLeft = lines.toSorted((a, b) => a.first.x - b.first.x);
    fromLeft.forEach((a, i) => {
      for (let j = i + 1; j < lines.length && fromLeft[j].first.x < a.last.x; j++) {
        const b = fromLeft[j], end = Math.min(a.last.x, b.last.x), xs = [0.2, 0.5, 0.8].map((part) => b.first.x + part * (end - b.first.x));
        const [upper, lower] = sum(xs, (x) => this.#yOf(b, x) - this.#yOf(a, x)) > 0 ? [a, b] : [b, a];
        append(below, upper, lower);
        above.set(lower, must(above.get(lower)) + 1);
      }
    });
    // A flyover can leave no line on top, so the one with the fewest above it is next.
    for (let rank = 0; above.size; rank++) {
      const [line] = must(least(above, ([, count]) => count));
      line.rank = rank;
      above.delete(line);
      for (const lower of below.get(line) ?? []) if (above.has(lower)) above.set(lower, must(above.get(lower)) - 1);
    }
    return true;
  }

  /**
   * @param {Line} line
   * @param {number} x in units
   */
  #yOf(line, x) {
    const course = must(this.#courses.get(line.edges.find((edge) => edge.right.x >= x) ?? line.edges[0]));
    return locate(course.map((corner) => ({ ...corner, at: corner.x })), x * METRES_TO_UNIT).y;
  }
}

/** @param {Spot} spot */
function cellOf({ x, y }) {
  return `${Math.floor(x / CELL)} ${Math.floor(y / CELL)}`;
}
