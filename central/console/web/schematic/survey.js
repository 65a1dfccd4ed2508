// The layout's own coordinates, and the map that they give.

import { clamp, must, sum } from '../collections.js';
import { boundsOf, shapeThrough } from '../diagram/shape.js';

/** @import {Railway} from '../railway.js' */
/** @import {Shape} from '../diagram/shape.js' */

/** Metres between the centres of two tracks. */
const TRACK_SPACING = 4.5;
const MOST_STRETCH = 6;

/**
 * The course of every block on the ground, turned so that the railway's length
 * lies across the page. A layout that leaves out any joint has no survey.
 * @param {Railway} railway
 * @returns {Map<string, Shape> | undefined}
 */
export function surveyOf(railway) {
  const coordinates = new Map(Object.entries(railway.file.coordinates ?? {}));
  if (![...railway.joints.keys()].every((joint) => coordinates.has(joint))) return undefined;
  const bends = new Map(railway.file.tracks.map((track) => [track.id, track.via]));
  const courses = [...railway.blocks.values()].map(({ id, from, to }) => ({
    id, pairs: [must(coordinates.get(from)), ...(bends.get(id) ?? []), must(coordinates.get(to))],
  }));
  // A track has no direction, so bearings are averaged as doubled angles.
  const steps = courses.flatMap(({ pairs }) => pairs.slice(1).map(([x, y], i) => ({ x: x - pairs[i][0], y: y - pairs[i][1] })));
  const mean = (/** @type {(angle: number) => number} */ f) => sum(steps, ({ x, y }) => Math.hypot(x, y) * f(2 * Math.atan2(y, x)));
  const bearing = Math.atan2(mean(Math.sin), mean(Math.cos)) / 2, agreement = Math.hypot(mean(Math.sin), mean(Math.cos)) / mean(() => 1);
  // A network that runs every way keeps north at the top.
  const angle = agreement > 0.5 && Math.abs(bearing) > 0.1 ? bearing : 0;
  const cos = Math.cos(angle), sin = Math.sin(angle);
  return new Map(courses.map(({ id, pairs }) => {
    const shape = shapeThrough(pairs.map(([x, y]) => ({ x: x * cos + y * sin, y: x * sin - y * cos })));
    const { length } = must(railway.blocks.get(id)), drawn = shape[shape.length - 1].at;
    return [id, drawn ? shape.map((corner) => ({ ...corner, at: corner.at * length / drawn })) : [shape[0], { ...shape[0], at: length }]];
  }));
}

/**
 * Tracks lie too close to tell apart at true scale, so the map is stretched down the page as far as it will fit.
 * @param {Map<string, Shape>} survey
 * @param {number} aspect the page's height over its width
 * @returns {Map<string, Shape>} in units of the spacing between tracks
 */
export function drawMap(survey, aspect) {
  const box = boundsOf(survey.values()), width = box.right - box.left;
  const stretch = clamp(aspect * width / (box.bottom - box.top || 1), 1, MOST_STRETCH);
  const unit = Math.max(TRACK_SPACING * stretch, width / (3 * survey.size + 20));
  return new Map([...survey].map(([id, shape]) => [id, shape.map(({ x, y, at }) => ({ x: x / unit, y: y * stretch / unit, at }))]));
}
