// The entrance-exit panel: two presses set a route.

import { button, byId, choice, h, linkTo, patch } from './dom.js';
import { give, orderButton } from './orders.js';

/** @import {Scene, Thing} from '../scene.js' */

export class RouteBar {
  #scene;
  #mode = choice('Kind of route', [['set_route', 'Main route'], ['call_on', 'Call-on'], ['shunt', 'Shunt'], ['non_stop', 'Non-stop run']]);
  #prompt = h('span');
  #exits = h('span', { class: 'row' });
  #countdowns = h('span', { class: 'row' });

  /** @param {Scene} scene */
  constructor(scene) {
    this.#scene = scene;
    const bar = byId('route-bar');
    bar.replaceChildren(this.#mode, this.#prompt, this.#exits, h('span', { class: 'spacer' }), this.#countdowns,
      h('span', { class: 'quiet' }, 'All signals:'),
      orderButton('Automatic', 'all signals', { action: 'automatic_on' }), orderButton('Manual', 'all signals', { action: 'automatic_off' }));
    scene.addEventListener('frame', () => {
      bar.hidden = !scene.conventional;
      const releasing = [...scene.routes.values()].filter((route) => route.release_in_s);
      patch(this.#countdowns, ...releasing.map((route) => h('span', { class: 'alarm', role: 'timer' },
        linkTo({ kind: 'signal', id: route.entry }), ` to ${route.exit} releases in ${Math.ceil(route.release_in_s ?? 0)} s`)));
    });
    scene.addEventListener('select', () => this.#offerExits());
    this.#offerExits();
  }

  /**
   * Takes a press on the diagram. A second signal, or an end, is the exit of a route.
   * @param {Thing} [thing]
   */
  press(thing) {
    const entry = this.#scene.pressed?.entry;
    if (thing?.kind === 'signal' && thing.id === entry) this.#scene.select();
    else if (entry !== undefined && (thing?.kind === 'signal' || thing?.kind === 'end')) this.#setRoute(entry, thing.id);
    else this.#scene.select(thing);
  }

  /**
   * @param {string} signal
   * @param {string} exit
   */
  #setRoute(signal, exit) {
    give('Set route', { action: this.#mode.value, signal, exit });
    this.#scene.select();
  }

  /** A selected signal is an entrance. Its exits are lit on the diagram, and listed here for the keyboard. */
  #offerExits() {
    const { selected, signals } = this.#scene;
    const entry = selected?.kind === 'signal' ? signals.get(selected.id) : undefined, exits = entry?.exits ?? [];
    this.#scene.pressed = entry && exits.length ? { entry: entry.id, exits: new Set(exits) } : undefined;
    this.#prompt.textContent = this.#scene.pressed ? `From ${entry?.id}. Now press the exit:` : 'Press the entrance signal, then the exit.';
    this.#exits.replaceChildren(...exits.map((exit) => button(exit, () => this.#setRoute(selected?.id ?? '', exit))));
  }
}
