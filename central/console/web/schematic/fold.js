// Folds a long line into rows, as a control centre's wall does.

import { least, must, sum } from '../collections.js';
import { boundsOf, segmentsOf } from '../diagram/shape.js';
import { stationOf } from '../railway.js';

/** @import {Railway} from '../railway.js' */
/** @import {Shape} from '../diagram/shape.js' */

/** At this many pixels between tracks, a line reads well as it is. */
const ROOMY = 40;
/** Each further row must enlarge the drawing by this much. */
const GAIN = 1.12;
const MOST_ROWS = 16;
const ROW_GAP = 3;

/**
 * @param {Railway} railway
 * @param {Map<string, Shape>} shapes
 * @param {number} width in pixels
 * @param {number} height
 * @returns {Map<string, Shape>}
 */
export function fold(railway, shapes, width, height) {
  /** @param {Map<string, Shape>} drawing */
  const scaleOf = (drawing) => {
    const box = boundsOf(drawing.values());
    return Math.min(width / (box.right - box.left), height / (box.bottom - box.top));
  };
  let best = shapes;
  for (let rows = 2; rows <= MOST_ROWS && scaleOf(best) < ROOMY; rows++) {
    const folded = foldAt(shapes, chooseCuts(railway, shapes, rows));
    if (scaleOf(folded) > scaleOf(best) * (best === shapes ? GAIN ** 2 : GAIN)) best = folded;
    else if (scaleOf(folded) < scaleOf(best) * 0.8) break;
  }
  return best;
}

/**
 * Cuts where there is least to cut, near equal shares of the width.
 * @param {Railway} railway
 * @param {Map<string, Shape>} shapes
 * @param {number} rows
 */
function chooseCuts(railway, shapes, rows) {
  const { left, right } = boundsOf(shapes.values()), share = (right - left) / rows;
  const spans = [...shapes].map(([id, shape]) => {
    const block = must(railway.blocks.get(id)), short = block.length < 1000;
    return { ...boundsOf([shape]), cost: block.point || (stationOf(block) && short) ? 6 : 1 };
  });
  return Array.from({ length: rows - 1 }, (_, i) => {
    const offsets = Array.from({ length: 41 }, (_, k) => (k - 20) / 100);
    // The odd fraction keeps a cut off any corner.
    const at = (/** @type {number} */ offset) => left + share * (i + 1 + offset) + 1e-4;
    return at(must(least(offsets, (offset) => 12 * Math.abs(offset)
      + sum(spans, (span) => (span.left - 0.4 < at(offset) && at(offset) < span.right + 0.4 ? span.cost : 0)))));
  });
}

/**
 * @param {Map<string, Shape>} shapes
 * @param {number[]} cuts
 */
function foldAt(shapes, cuts) {
  const rowOf = (/** @type {number} */ x) => cuts.filter((cut) => cut < x).length;
  const rows = [boundsOf(shapes.values()).left, ...cuts].map((left) => ({ left, top: Infinity, bottom: -Infinity, drop: 0 }));
  const split = [...shapes].map(([id, shape]) => {
    const corners = [{ ...shape[0], row: rowOf(shape[0].x) }];
    for (const [a, b] of segmentsOf(shape)) {
      const last = rowOf(b.x);
      for (let row = rowOf(a.x); row !== last;) {
        const next = row + Math.sign(last - row), x = cuts[Math.min(row, next)], part = (x - a.x) / (b.x - a.x);
        const cut = { x, y: a.y + (b.y - a.y) * part, at: a.at + (b.at - a.at) * part };
        corners.push({ ...cut, row }, { ...cut, row: next, jump: true });
        row = next;
      }
      corners.push({ ...b, row: last });
    }
    for (const { y, row } of corners) Object.assign(rows[row], { top: Math.min(rows[row].top, y), bottom: Math.max(rows[row].bottom, y) });
    return { id, corners };
  });
  let y = 0;
  for (const row of rows.filter(({ top }) => Number.isFinite(top))) {
    row.drop = y - row.top;
    y += row.bottom - row.top + ROW_GAP;
  }
  return new Map(split.map(({ id, corners }) => [id, corners.map((c) => ({ ...c, x: c.x - rows[c.row].left, y: c.y + rows[c.row].drop }))]));
}
