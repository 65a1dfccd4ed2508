// Places things along one axis, by the network simplex method of Gansner et al. (1993).

import { must } from '../collections.js';

/** @typedef {{low: number, high: number, gap: number, pull: number}} Tie */

const EPSILON = 1e-7;

/** Finds the positions that keep every gap, and least stretch the ties that pull. */
export class Spacing {
  /** @type {Tie[]} */
  #ties = [];
  #count;

  /** @param {number} count how many things there are to place */
  constructor(count) {
    this.#count = count;
  }

  /**
   * Demands that high lies at least gap beyond low. These demands must form no cycle.
   * @param {number} low
   * @param {number} high
   * @param {number} gap
   * @param {number} pull the cost of each unit of distance between them
   */
  demand(low, high, gap, pull = 0) {
    this.#ties.push({ low, high, gap, pull });
  }

  /**
   * Asks for the same, at a cost for each unit that the gap falls short. Wishes may conflict.
   * @param {number} low
   * @param {number} high
   * @param {number} gap
   * @param {number} cost
   */
  wish(low, high, gap, cost) {
    const farther = this.#count++;
    this.demand(low, farther, gap);
    this.demand(high, farther, 0, cost);
  }

  solve() {
    const root = this.#count, size = root + 1;
    const ties = [...this.#ties, ...Array.from({ length: root }, (_, high) => ({ low: root, high, gap: 0, pull: 0 }))];
    const { at, up } = packLow(ties, size);
    const force = new Float64Array(size);
    for (const { low, high, pull } of ties) {
      force[low] += pull;
      force[high] -= pull;
    }
    // `up` is a tree of taut ties. Each step frees the subtree that most wants to move, until another tie stops it.
    const parent = Int32Array.from(up, (tie, i) => (i === root ? root : tie.low));
    const load = Float64Array.from(force);
    /** @type {Set<number>[]} */
    const children = Array.from(up, () => new Set());
    /** @type {Tie[][]} */
    const touching = Array.from(up, () => []);
    for (const tie of this.#ties) for (const end of [tie.low, tie.high]) touching[end].push(tie);
    /** @param {number} top */
    const subtree = (top) => {
      const nodes = [top];
      for (const node of nodes) for (const child of children[node]) nodes.push(child);
      return nodes;
    };
    for (let i = 0; i < root; i++) children[parent[i]].add(i);
    for (const node of subtree(root).reverse()) if (node !== root) load[parent[node]] += load[node];

    const moving = new Int32Array(size).fill(-1);
    for (let steps = 0, idle = 0, top = 0; idle < root && steps < 20 * size; top = (top + 1) % root) {
      const heading = up[top].high === top ? 1 : -1, carried = load[top];
      idle++;
      if (carried * heading < EPSILON) continue;
      const nodes = subtree(top);
      for (const node of nodes) moving[node] = steps;
      let stop, room = Infinity;
      for (const node of nodes) {
        for (const tie of heading > 0 ? touching[node] : [...touching[node], ties[this.#ties.length + node]]) {
          const slack = at[tie.high] - at[tie.low] - tie.gap;
          if (moving[heading > 0 ? tie.high : tie.low] !== steps && slack < room) [stop, room] = [tie, slack];
        }
      }
      for (const node of nodes) at[node] += heading * room;

      let tie = must(stop), [node, above] = heading > 0 ? [tie.low, tie.high] : [tie.high, tie.low];
      for (let n = parent[top]; n !== root; n = parent[n]) load[n] -= carried;
      for (let n = above; n !== root; n = parent[n]) load[n] += carried;
      for (let below = 0; above !== top;) {
        const was = { parent: parent[node], tie: up[node], load: load[node] };
        children[was.parent].delete(node);
        children[above].add(node);
        [parent[node], up[node], load[node]] = [above, tie, carried - below];
        [above, node, tie, below] = [node, was.parent, was.tie, was.load];
      }
      steps++;
      idle = 0;
    }
    return at;
  }
}

/**
 * Puts everything as low as the gaps allow, and notes the tie that holds each there.
 * @param {Tie[]} ties
 * @param {number} size the last node is the root
 */
function packLow(ties, size) {
  const at = new Float64Array(size).fill(-Infinity), waiting = new Int32Array(size);
  /** @type {Tie[]} */
  const up = new Array(size).fill(ties[0]);
  const from = Map.groupBy(ties, (tie) => tie.low);
  for (const { high } of ties) waiting[high]++;
  at[size - 1] = 0;
  const ready = [size - 1];
  for (const node of ready) {
    for (const tie of from.get(node) ?? []) {
      if (at[node] + tie.gap > at[tie.high]) [at[tie.high], up[tie.high]] = [at[node] + tie.gap, tie];
      if (--waiting[tie.high] === 0) ready.push(tie.high);
    }
  }
  return { at, up };
}
