// Plays a recording into the scene.

import { clamp } from '../collections.js';
import { HISTORY_S } from '../panels/history.js';
import { call, wordsOf } from './api.js';

/** @import {Scene} from '../scene.js' */
/** @import {Frame, LogEvent} from '../wire.js' */

const TICK_MS = 100;

export class Player {
  speed = 10;
  playing = false;
  /** @type {(trouble?: string) => void} */
  onChange = () => {};
  /** The time that the scene has been brought up to. @type {number | undefined} */
  #shown;
  #fetching = false;
  #scene;

  /**
   * @param {Scene} scene
   * @param {{from_s: number, to_s: number}} span
   */
  constructor(scene, span) {
    this.#scene = scene;
    this.span = span;
    this.at = span.from_s;
    let last = performance.now();
    setInterval(() => {
      const now = performance.now();
      if (this.playing) this.seek(this.at + this.speed * Math.min(1, (now - last) / 1000));
      last = now;
    }, TICK_MS);
  }

  /** @param {number} at */
  seek(at) {
    this.at = clamp(at, this.span.from_s, this.span.to_s);
    if (this.at === this.span.to_s) this.playing = false;
    this.#catchUp();
  }

  /** @param {boolean} playing */
  play(playing) {
    this.playing = playing;
    this.seek(playing && this.at === this.span.to_s ? this.span.from_s : this.at);
  }

  /** Keeps one request under way, so that a dragged slider never builds a queue. */
  async #catchUp() {
    if (this.#fetching) return;
    this.#fetching = true;
    try {
      while (this.#shown !== this.at) {
        const to = this.at, shown = this.#shown ?? Infinity, jump = to < shown || to - shown > HISTORY_S;
        /** @type {{frames: {tables: Frame, events?: LogEvent[]}[]}} */
        const { frames } = await call(`playback/frames?after=${jump ? to - HISTORY_S : shown}&until=${to}`);
        if (jump) this.#scene.rewind();
        for (const { tables, events } of frames) this.#scene.apply({ ...tables, events, full: true });
        this.#shown = to;
      }
      this.onChange();
    } catch (error) {
      this.playing = false;
      this.onChange(`The recording cannot be read: ${wordsOf(error)}`);
    } finally {
      this.#fetching = false;
    }
  }
}
