// The drawn course of a block.

/** @typedef {{x: number, y: number}} Spot */

/**
 * A corner of a shape, `at` metres along its block. A `jump` is not joined to
 * the corner before it: the line goes on in another row.
 * @typedef {Spot & {at: number, jump?: boolean, row?: number}} Corner
 */

/** @typedef {Corner[]} Shape */

/** A place on the track, and the unit vector in which offsets grow there. @typedef {Spot & {dx: number, dy: number}} Pose */

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/**
 * The shape through some spots, with `at` as the distance drawn so far.
 * @param {Spot[]} spots
 * @returns {Shape}
 */
export function shapeThrough(spots) {
  const shape = [{ ...spots[0], at: 0 }];
  for (const spot of spots) {
    const last = shape[shape.length - 1], step = Math.hypot(spot.x - last.x, spot.y - last.y);
    if (step > 1e-6) shape.push({ ...spot, at: last.at + step });
  }
  return shape;
}

/**
 * @param {Shape} shape
 * @param {number} at
 * @returns {Pose}
 */
export function locate(shape, at) {
  let a = shape[0], b = shape[shape.length - 1];
  for (let i = 1; i < shape.length; i++) {
    if (shape[i].jump || shape[i].at - shape[i - 1].at < 1e-9) continue;
    [a, b] = [shape[i - 1], shape[i]];
    if (at <= b.at) break;
  }
  const part = Math.max(0, Math.min(1, (at - a.at) / (b.at - a.at || 1))), length = Math.hypot(b.x - a.x, b.y - a.y);
  const [dx, dy] = length ? [(b.x - a.x) / length, (b.y - a.y) / length] : [1, 0];
  return { x: a.x + (b.x - a.x) * part, y: a.y + (b.y - a.y) * part, dx, dy };
}

/**
 * The part of a shape between two offsets.
 * @param {Shape} shape
 * @param {number} from
 * @param {number} to
 * @returns {Shape}
 */
export function slice(shape, from, to) {
  const start = locate(shape, from), end = locate(shape, to);
  const inner = shape.filter((corner) => corner.at >= from && corner.at < to);
  return [{ x: start.x, y: start.y, at: from }, ...inner, { x: end.x, y: end.y, at: to }];
}

/**
 * @param {Iterable<Spot[]>} shapes
 * @returns {Box}
 */
export function boundsOf(shapes) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const shape of shapes) {
    for (const { x, y } of shape) {
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.top = Math.min(box.top, y);
      box.bottom = Math.max(box.bottom, y);
    }
  }
  return box;
}

/**
 * The drawn segments of a shape.
 * @param {Shape} shape
 * @returns {Generator<[Corner, Corner]>}
 */
export function* segmentsOf(shape) {
  for (let i = 1; i < shape.length; i++) if (!shape[i].jump) yield [shape[i - 1], shape[i]];
}

/**
 * @param {Shape} shape
 * @param {Spot} spot
 */
export function distanceTo(shape, { x, y }) {
  let nearest = Infinity;
  for (const [a, b] of segmentsOf(shape)) {
    const dx = b.x - a.x, dy = b.y - a.y;
    const part = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
    nearest = Math.min(nearest, Math.hypot(a.x + part * dx - x, a.y + part * dy - y));
  }
  return nearest;
}
