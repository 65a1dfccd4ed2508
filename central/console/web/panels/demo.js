// The demo's controls: its clock, more trains, and things to break.

import { call, wordsOf } from '../feed/api.js';
import { words } from '../units.js';
import { button, byId, choice, h, linkTo, patch } from './dom.js';
import { announce } from './orders.js';

/** @import {Scene, Thing} from '../scene.js' */
/** @import {DemoState} from '../wire.js' */

const SPEEDS = [0.5, 1, 2, 4, 8, 16];
const POLL_MS = 1000;

const FAULT_NAMES = new Map([
  ['silent', 'Cut radio'], ['jammed', 'Jam'], ['undetected', 'Lose detection'], ['obstructed', 'Block the road'],
  ['failed', 'Fail'], ['split', 'Split'], ['stop_dead', 'Stop dead'], ['low_adhesion', 'Low adhesion'],
]);

export class Demo {
  #state;
  #scene;
  #pause = button('Pause', () => this.#send('clock', { paused: !this.#state.paused }), { class: 'primary' });
  #speed = choice('Speed', []);
  #keep = h('input', { type: 'checkbox' });
  #broken = h('span', { class: 'row' });

  /**
   * @param {Scene} scene
   * @param {DemoState} state
   */
  constructor(scene, state) {
    this.#scene = scene;
    this.#state = state;
    const service = choice('Service', state.services.map((id) => [id]));
    this.#speed.addEventListener('change', () => this.#send('clock', { speed: Number(this.#speed.value) }));
    this.#keep.addEventListener('change', () => this.#send('clock', { keep_running: this.#keep.checked }));
    byId('transport').replaceChildren(
      this.#pause, button('Step 1 s', () => this.#send('clock', { paused: true, step: 1 })), this.#speed,
      h('label', {}, this.#keep, 'Keep running'), h('span', { class: 'spacer' }), this.#broken, h('span', { class: 'spacer' }),
      ...(state.services.length ? [service, button('Add train', () => this.#send('trains', { service: service.value }))] : []));
    byId('transport').hidden = false;
    this.#show(state);
    // Another tab, or the scenario, may change the demo too. A failed poll is left for the stream to report.
    setInterval(() => document.body.matches('.stale') || call('demo').then((next) => this.#show(next), () => {}), POLL_MS);
  }

  /**
   * A switch for each fault that a thing can have.
   * @param {Thing} thing
   * @returns {{element: HTMLElement, update: () => void} | undefined}
   */
  switchesFor({ kind, id }) {
    const faults = this.#state.kinds[kind];
    if (!faults) return undefined;
    const names = [id, kind === 'point' && this.#scene.points.get(id)?.machine];
    const isOn = (/** @type {string} */ fault) => !!this.#state.faults?.some((f) => f.target === kind && f.fault === fault && names.includes(f.id));
    const switches = faults.map((fault) => button(FAULT_NAMES.get(fault) ?? words(fault), () => this.#send('faults', { target: kind, id, fault, on: !isOn(fault) })));
    return {
      element: h('div', { class: 'group' }, h('h3', { title: 'Press again to mend' }, 'Break'), h('div', { class: 'row' }, ...switches)),
      update: () => switches.forEach((element, i) => { element.ariaPressed = `${isOn(faults[i])}`; }),
    };
  }

  /**
   * @param {string} path
   * @param {object} body
   */
  async #send(path, body) {
    try {
      /** @type {DemoState} */
      const state = await call(`demo/${path}`, body);
      this.#show(state);
      if (state.added) announce(`Train ${state.added} enters as soon as that is safe`, false);
    } catch (error) {
      announce(`Refused: ${wordsOf(error)}`, true);
    }
  }

  /** @param {DemoState} state */
  #show(state) {
    this.#state = state;
    patch(this.#pause, state.paused ? 'Resume' : 'Pause');
    patch(this.#speed, ...[...new Set([...SPEEDS, state.speed])].sort((a, b) => a - b).map((n) => h('option', { value: `${n}` }, `${n} ×`)));
    if (this.#speed.value !== `${state.speed}`) this.#speed.value = `${state.speed}`;
    this.#keep.checked = state.keep_running;
    const faults = (state.faults ?? []).map(({ target, id, fault }) => {
      const point = target === 'point' && [...this.#scene.points.values()].find((row) => row.machine === id);
      return h('span', {}, linkTo(/** @type {Thing} */ ({ kind: target, id: point ? point.id : id })), ` ${words(fault)}`);
    });
    patch(this.#broken, ...(faults.length
      ? [h('span', { class: 'alarm' }, 'Broken:'), ...faults]
      : [h('span', { class: 'quiet hint' }, 'Select a train, a point or a crossing to break it')]));
  }
}
