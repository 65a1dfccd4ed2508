// What the console knows of the railway now, and what the user has picked on it.

/** @import {BlockRow, CrossingRow, DerailerRow, Frame, LogEvent, PointRow, RouteRow, SectionRow, SignalRow, TrainRow} from './wire.js' */

/** @typedef {'train' | 'point' | 'crossing' | 'block' | 'signal' | 'end'} Kind */
/** @typedef {{kind: Kind, id: string}} Thing */

const TABLES = /** @type {const} */ (['blocks', 'points', 'crossings', 'trains', 'signals', 'routes', 'sections', 'derailers']);
const EVENTS_KEPT = 1000;

/** Fires `frame` for new tables, `rewind` when the past is void, and `select`. */
export class Scene extends EventTarget {
  at = 0;
  signalling = 'moving';
  emergency = false;
  /** @type {Map<string, BlockRow>} */ blocks = new Map();
  /** @type {Map<string, PointRow>} */ points = new Map();
  /** @type {Map<string, CrossingRow>} */ crossings = new Map();
  /** @type {Map<string, TrainRow>} */ trains = new Map();
  /** @type {Map<string, SignalRow>} */ signals = new Map();
  /** @type {Map<string, RouteRow>} */ routes = new Map();
  /** @type {Map<string, SectionRow>} */ sections = new Map();
  /** @type {Map<string, DerailerRow>} */ derailers = new Map();
  /** @type {LogEvent[]} */ events = [];
  /** @type {Thing | undefined} */ selected;
  /**
   * The signal that was pressed as a route's entrance, and the exits that it offers.
   * @type {{entry: string, exits: Set<string>} | undefined}
   */
  pressed;

  /** @param {Frame} frame */
  apply(frame) {
    this.at = frame.at_s ?? this.at;
    this.signalling = frame.signalling || this.signalling;
    this.emergency = frame.emergency ?? this.emergency;
    for (const name of TABLES) {
      /** @type {Map<string, {id: string}>} */
      const table = this[name];
      if (frame.full) table.clear();
      for (const id of frame.gone?.[name] ?? []) table.delete(id);
      // A changed row is a new object, so that the diagram can glide from the old one.
      for (const row of frame[name] ?? []) table.set(row.id, { ...table.get(row.id), ...row });
    }
    if (frame.events?.length) this.events = [...this.events, ...frame.events].slice(-EVENTS_KEPT);
    this.dispatchEvent(new Event('frame'));
  }

  rewind() {
    this.events = [];
    this.dispatchEvent(new Event('rewind'));
  }

  /** @param {Thing} [thing] */
  select(thing) {
    this.selected = thing;
    this.dispatchEvent(new Event('select'));
  }

  /**
   * @param {Kind} kind
   * @param {string} id
   */
  isSelected(kind, id) {
    return this.selected?.kind === kind && this.selected.id === id;
  }

  /** Whether signals and routes are at work. */
  get conventional() {
    return this.signalling !== 'moving';
  }
}
