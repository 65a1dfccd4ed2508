// Step 5: the order of the lines from top to bottom, by simulated annealing.

import { append, must, sum } from '../collections.js';

/** @import {Line, Link} from './lines.js' */
/** @import {Vertex} from './graph.js' */

/**
 * Costs `cost` when `middle` lies between `a` and `b`. A negative cost is a wish that it should.
 * @typedef {{a: Line, middle: Line, b: Line, cost: number}} Triple
 */

const COST = { crossing: 1, slipFolded: 1.5, diamondFolded: 6, parting: 0.2, stationSplit: 0.03, wrongSide: 2, habit: 0.02 };

/** How many triples the search may look at, which bounds its time on any railway. */
const EFFORT = 1_500_000;

/**
 * Sets each line's rank, so that few diagonals cross lines that they do not join.
 * @param {Line[]} lines
 * @param {Link[]} links
 * @param {(link: Link) => number} sideOf 1 if a link really goes down the page, -1 if up, 0 if unknown
 */
export function orderLines(lines, links, sideOf) {
  const triples = listTriples(lines, links, sideOf);
  /** @type {Map<Line, Triple[]>} */
  const involving = new Map(lines.map((line) => [line, []]));
  for (const triple of triples) for (const line of [triple.a, triple.middle, triple.b]) involving.get(line)?.push(triple);

  const random = seededRandom();
  const sweeps = Math.max(3, Math.min(600, Math.floor(EFFORT / (3 * triples.length + lines.length))));
  const cycle = Math.min(sweeps, 30);
  let best = { cost: Infinity, ranks: [0] };
  for (let sweep = 0; sweep <= sweeps; sweep++) {
    lines.toSorted((a, b) => a.rank - b.rank).forEach((line, i) => { line.rank = i; });
    const cost = sum(triples, (t) => (between(t.a.rank, t.middle.rank, t.b.rank) ? t.cost : 0));
    if (cost < best.cost - 1e-9) best = { cost, ranks: lines.map((line) => line.rank) };
    const heat = sweeps < 30 ? 0 : Math.max(0, 1.2 * (1 - (sweep % cycle) / (cycle - 4)));
    for (const line of lines) move(line, must(involving.get(line)), heat, random);
  }
  lines.forEach((line, i) => { line.rank = best.ranks[i]; });
}

/** @type {(a: number, middle: number, b: number) => boolean} */
const between = (a, middle, b) => (a < middle) === (middle < b);

/**
 * Moves a line to its cheapest place, give or take the heat.
 * @param {Line} line
 * @param {Triple[]} triples
 * @param {number} heat
 * @param {() => number} random
 */
function move(line, triples, heat, random) {
  /** @type {Map<number, number>} how the cost changes as the line sinks past each rank */
  const steps = new Map();
  /** @type {(rank: number, change: number) => void} */
  const step = (rank, change) => { if (Number.isFinite(rank)) steps.set(rank, (steps.get(rank) ?? 0) + change); };
  for (const { a, middle, b, cost } of triples) {
    if (line === middle) {
      step(Math.min(a.rank, b.rank), cost);
      step(Math.max(a.rank, b.rank), -cost);
    } else {
      step(middle.rank, (line === a ? b : a).rank < middle.rank ? cost : -cost);
    }
  }
  const ranks = [...steps.keys()].sort((a, b) => a - b);
  let cost = 0, bestCost = Infinity;
  for (let i = 0; i <= ranks.length && ranks.length; i++) {
    const noisy = cost + (heat + 0.001) * Math.log(-Math.log(random()));
    if (noisy < bestCost) {
      const above = ranks[i - 1] ?? ranks[0] - 2, below = ranks[i] ?? above + 2;
      [bestCost, line.rank] = [noisy, above + (below - above) * (0.25 + random() / 2)];
    }
    cost += steps.get(ranks[i]) ?? 0;
  }
}

/**
 * @param {Line[]} lines
 * @param {Link[]} links
 * @param {(link: Link) => number} sideOf
 */
function listTriples(lines, links, sideOf) {
  /** @type {Triple[]} */
  const triples = [];
  /** @type {(a: Line, b: Line, x: number) => void} */
  const avoidCrossing = (a, b, x) => {
    for (const middle of lines) {
      if (middle.first.x < x && x < middle.last.x && middle !== a && middle !== b) triples.push({ a, middle, b, cost: COST.crossing });
    }
  };
  /** @type {Map<Line, Set<Line>>} */
  const neighbours = new Map(lines.map((line) => [line, new Set()]));
  /** A line between two neighbours pushes them apart for their whole length. @type {(a: Line, b: Line, cost: number) => void} */
  const keepClose = (a, b, cost) => {
    if (a === b || neighbours.get(a)?.has(b) || neighbours.get(b)?.has(a)) return;
    neighbours.get(a)?.add(b);
    const left = Math.max(a.first.x, b.first.x), right = Math.min(a.last.x, b.last.x);
    for (const middle of lines) {
      if (middle.first.x < right && left < middle.last.x && middle !== a && middle !== b) triples.push({ a, middle, b, cost });
    }
  };
  const sky = { ...lines[0], rank: -Infinity };
  /** @type {Map<Vertex, Link[]>} */
  const atVertex = new Map();
  for (const link of links) {
    const { vertex, from, to, heading, edge } = link, side = sideOf(link);
    avoidCrossing(from, to, edge.line ? vertex.x + heading * 0.01 : (edge.left.x + edge.right.x) / 2);
    keepClose(from, to, COST.parting);
    // Other things being equal, a branch goes above its main line, as in the papers' figures.
    const [upper, lower] = side > 0 || (!side && !heading) ? [from, to] : [to, from];
    triples.push({ a: sky, middle: lower, b: upper, cost: side ? COST.wrongSide : COST.habit });
    append(atVertex, vertex, link);
    if (!edge.line) append(atVertex, edge.right, { ...link, from: to, to: from });
  }
  for (const [vertex, [one, other]] of atVertex) {
    if (!other || one.to === other.to) continue;
    // Two points toe to toe are a slip, whose legs go opposite ways, if a crossover leads into them.
    const slip = one.edge.line && other.edge.line ? COST.parting / 2 : COST.slipFolded;
    triples.push({ a: one.to, middle: one.from, b: other.to, cost: -(vertex.diamond ? COST.diamondFolded : slip) });
  }
  const platforms = lines.flatMap((line) => line.edges.filter((edge) => edge.station));
  for (const [first, ...others] of Map.groupBy(platforms, (edge) => edge.station).values()) {
    for (const { line } of others) keepClose(must(first.line), must(line), COST.stationSplit);
  }
  return triples;
}

/** Lehmer's generator: one layout always gives one picture. */
function seededRandom() {
  let state = 12345;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
