// Folds a long line into rows, as a control centre's wall does.

import { least, must, sum } from '../collections.js';
import { boundsOf, segmentsOf } from '../diagram/shape.js';
import { stationOf } from '../railway.js';

/** @import {Railway} from '../railway.js' */
/** @import {Shape} from '../diagram/shape.js' */
/** @import {Schematic} from './schematic.js' */

/** With this many pixels between tracks, a line is not worth folding, or squeezing. */
const FOLD_BELOW = 32, SQUEEZE_BELOW = 64;
const SQUEEZES = [0.75, 0.55, 0.4], STRETCHES = [1.3, 1.7, 2.2, 3];
/** A railway of more blocks is read by zooming in, whatever its proportions. */
const MOST_SQUEEZED = 600;
/** Each further row must enlarge the drawing by this much. */
const GAIN = 1.12;
/** Each fold has a letter. */
const MOST_ROWS = 26;
const ROW_GAP = 3;

/**
 * Chooses the rows, and then spends any height that is left on spacing the tracks, or any width on lengthening them.
 * @param {Railway} railway
 * @param {Schematic} schematic
 * @param {number} width in pixels
 * @param {number} height
 * @returns {Map<string, Shape>}
 */
export function fitToPage(railway, schematic, width, height) {
  /** @type {(rows: number, squeeze: number) => {rows: number, shapes: Map<string, Shape>, scale: number, length: number}} */
  const attempt = (rows, squeeze) => {
    const shapes = foldAt(schematic(squeeze), chooseCuts(railway, schematic(squeeze), rows)), box = boundsOf(shapes.values());
    const scale = Math.min(width / (box.right - box.left), height / (box.bottom - box.top));
    return { rows, shapes, scale, length: scale * squeeze };
  };
  let best = attempt(1, 1);
  const { left, right, top, bottom } = boundsOf(best.shapes.values());
  const likely = Math.min(MOST_ROWS - 2, Math.floor(Math.sqrt((right - left) / width * height / (bottom - top + ROW_GAP))));
  for (let rows = Math.max(2, likely - 2); rows <= likely + 2 && best.scale < FOLD_BELOW; rows++) {
    const next = attempt(rows, 1);
    if (next.scale > best.scale * GAIN ** (best.rows === 1 ? 2 : 1)) best = next;
  }
  const { length } = best;
  for (const squeeze of railway.blocks.size <= MOST_SQUEEZED ? SQUEEZES : []) {
    const next = best.scale < SQUEEZE_BELOW && attempt(best.rows, squeeze);
    if (next && next.scale > best.scale * 1.05 && next.length > 0.72 * length) best = next;
  }
  for (const stretch of best.length === length && railway.blocks.size <= MOST_SQUEEZED && best.scale < FOLD_BELOW ? STRETCHES : []) {
    const next = attempt(best.rows, stretch);
    if (next.scale > 0.97 * length) best = next;
  }
  return best.shapes;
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
    const nearby = spans.filter((span) => span.right > at(-0.2) - 1 && span.left < at(0.2) + 1);
    return at(must(least(offsets, (offset) => 12 * Math.abs(offset)
      + sum(nearby, (span) => (span.left - 0.4 < at(offset) && at(offset) < span.right + 0.4 ? span.cost : 0)))));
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
