// Where every fixed thing stands on one drawing of the railway.

import { clamp, must, sum } from '../collections.js';
import { stationOf } from '../railway.js';
import { boundsOf, locate, slice } from './shape.js';

/** @import {Block, Railway} from '../railway.js' */
/** @import {Direction, Extent} from '../wire.js' */
/** @import {Box, Pose, Shape} from './shape.js' */

/** @typedef {{id: string, pose: Pose}} Fitting */
/** `side` is 1 if it lies below its track, and -1 if above. @typedef {{station: string, shape: Shape, side: number}} Platform */

/** Metres of platform that are drawn before a stop on a long track. */
const PLATFORM_LENGTH = 200;

export class Plan {
  /**
   * @param {Railway} railway
   * @param {Map<string, Shape>} shapes
   */
  constructor(railway, shapes) {
    const { file } = railway;
    this.railway = railway;
    this.shapes = shapes;
    this.bounds = boundsOf(shapes.values());
    /** @type {{block: Block, shape: Shape, box: Box}[]} */
    this.blocks = [...railway.blocks.values()].map((block) => ({ block, shape: this.shapeOf(block.id), box: boundsOf([this.shapeOf(block.id)]) }));
    /** @param {{id: string, track: string, at: number, direction?: Direction}} entry */
    const fitting = ({ id, track, at, direction }) => ({ id, pose: this.poseAt(track, at, direction) });
    this.stops = (file.stops ?? []).map(fitting);
    this.derailers = (file.derailers ?? []).map(fitting);
    this.signals = [...(file.signals ?? []), ...(file.distant_signals ?? [])].map(fitting);
    this.crossings = (file.level_crossings ?? []).map(({ id, over }) => ({ id, poses: over.map(({ track, at }) => this.poseAt(track, at)) }));
    this.points = [...railway.points].map(([id, legs]) => ({ id, ...legs, pose: this.poseAt(legs.normal, 0) }));
    /** Each faces off the railway. */
    this.ends = Object.entries(file.ends ?? {}).map(([id, kind]) => {
      const [block] = must(railway.joints.get(id));
      return { id, kind, pose: block.to === id ? this.poseAt(block.id, block.length) : this.poseAt(block.id, 0, 'backward') };
    });
    /** Where a folded line leaves a row or enters one, with the letter that pairs the two. */
    this.folds = [...shapes.values()].flatMap((shape) => shape.flatMap((corner, i) => {
      if (!corner.jump) return [];
      const [leaving, entering] = [shape[i - 1], corner].sort((a, b) => a.y - b.y), id = String.fromCharCode(65 + must(leaving.row));
      return [{ id, pose: { ...leaving, dx: 1, dy: 0 } }, { id, pose: { ...entering, dx: -1, dy: 0 } }];
    }));
    this.stations = Map.groupBy(this.blocks.flatMap(({ block, shape }) => platformOf(block, shape)), (platform) => platform.station);
    for (const platforms of this.stations.values()) {
      const middle = sum(platforms, ({ shape }) => shape[0].y) / platforms.length;
      for (const platform of platforms) platform.side = platform.shape[0].y > middle + 0.01 ? 1 : -1;
    }
  }

  /** @param {string} block */
  shapeOf(block) {
    return must(this.shapes.get(block));
  }

  /**
   * @param {string} block
   * @param {number} offset
   * @param {Direction} [direction]
   * @returns {Pose}
   */
  poseAt(block, offset, direction = 'forward') {
    const pose = locate(this.shapeOf(block), offset);
    return direction === 'forward' ? pose : { ...pose, dx: -pose.dx, dy: -pose.dy };
  }

  /**
   * The shape of an extent, in the order that a train passes along it.
   * @param {Extent} extent
   * @returns {Shape}
   */
  shapeAlong({ block, direction, from_m, to_m }) {
    const shape = slice(this.shapeOf(block), from_m, to_m);
    return direction === 'forward' ? shape : shape.map((corner, i) => ({ ...corner, jump: shape[i + 1]?.jump })).reverse();
  }
}

/**
 * @param {Block} block
 * @param {Shape} shape
 * @returns {Platform[]}
 */
function platformOf(block, shape) {
  const station = stationOf(block), { length, stops } = block;
  if (!station) return [];
  if (!stops.length) return [{ station, shape: slice(shape, 0.15 * length, 0.85 * length), side: 1 }];
  const reach = Math.max(PLATFORM_LENGTH, 0.12 * length);
  return [...Map.groupBy(stops, (stop) => stop.station ?? block.station ?? stop.id)].map(([name, own]) => {
    const offsets = own.flatMap(({ at, direction }) => [at, clamp(at + (direction === 'forward' ? -reach : reach), 0, length)]);
    return { station: name, shape: slice(shape, Math.min(...offsets), Math.max(...offsets)), side: 1 };
  });
}
