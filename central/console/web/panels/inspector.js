// The selected thing in detail, or with nothing selected, what every train is doing.

import { CARDS } from './cards.js';
import { Curve } from './curve.js';
import { button, byId, h, patch } from './dom.js';
import { messagesOf } from './messages.js';
import { chainOfCauses, sentenceOf } from './why.js';

/** @import {Diagram} from '../diagram/diagram.js' */
/** @import {Scene, Thing} from '../scene.js' */
/** @import {Demo} from './demo.js' */

/** A piece of the inspector, built once for a selection and updated for each frame. @typedef {{element: HTMLElement, update?: () => void}} Part */

const TRAINS_LISTED = 10;
const TITLES = { train: 'Train', point: 'Point', crossing: 'Level crossing', block: 'Block', signal: 'Signal', end: 'End' };
const PRINCIPLES = new Map([
  ['moving', 'The band ahead of each train is its movement authority. One central unit extends it to just short of the train ahead, by the same rule in stations as between them. There are no signals.'],
  ['hybrid', 'The band ahead of each train is its movement authority. On the line it follows the train ahead. In stations, signals admit one train to a route.'],
  ['fixed', 'The band ahead of each train is its movement authority. It ends at the first signal at danger, and each route admits one train.'],
]);

export class Inspector {
  /** @type {Demo | undefined} */
  demo;
  /** @type {Part[]} */
  #parts = [];
  #scene;
  #diagram;
  #live;

  /**
   * @param {Scene} scene
   * @param {Diagram} diagram
   * @param {boolean} live whether there are clients to ask about
   */
  constructor(scene, diagram, live) {
    this.#scene = scene;
    this.#diagram = diagram;
    this.#live = live;
    scene.addEventListener('select', () => this.#build());
    this.#build();
  }

  update() {
    for (const part of this.#parts) part.update?.();
  }

  #build() {
    const { selected } = this.#scene, panel = byId('inspector'), focused = panel.contains(document.activeElement);
    this.#parts = selected ? this.#detail(selected) : this.#overview();
    panel.replaceChildren(...this.#parts.map((part) => part.element));
    panel.scrollTop = 0;
    if (focused) panel.focus();
    this.update();
  }

  /** @returns {Part[]} */
  #overview() {
    const scene = this.#scene, principle = h('p', { class: 'quiet' }), list = h('ul', { class: 'chain' });
    const update = () => {
      const trains = [...scene.trains.values()], rest = trains.length - TRAINS_LISTED;
      // Where not all can be listed, those that stand behind another matter most.
      if (rest > 0) trains.sort((a, b) => Number(!!b.waits_for && !b.speed_mps) - Number(!!a.waits_for && !a.speed_mps));
      patch(principle, PRINCIPLES.get(scene.signalling) ?? '');
      patch(list, ...trains.slice(0, TRAINS_LISTED).map(sentenceOf),
        h('li', { class: 'quiet' }, rest > 0 ? `and ${rest} more` : trains.length ? '' : 'No train is on the railway.'));
    };
    return [{ element: h('h2', {}, 'What is happening') }, { element: principle }, { element: list, update }];
  }

  /**
   * @param {Thing} thing
   * @returns {Part[]}
   */
  #detail(thing) {
    const scene = this.#scene, diagram = this.#diagram, { railway } = diagram.plan, { kind, id } = thing;
    const card = CARDS[kind](id, scene, railway), facts = h('dl'), chain = h('ol', { class: 'chain' });
    const curve = kind === 'train' ? new Curve() : undefined;
    const follow = button('Follow', () => {
      diagram.follow(diagram.following === id ? undefined : id);
      this.update();
    });
    follow.hidden = !curve;
    const update = () => {
      const now = card.facts() ?? { State: 'not on the railway' }, train = curve && scene.trains.get(id);
      patch(facts, ...Object.entries(now).flatMap(([name, value]) => (value ? [h('dt', {}, name), h('dd', {}, value)] : [])));
      patch(chain, ...(train ? chainOfCauses(scene, train) : []));
      follow.ariaPressed = `${diagram.following === id}`;
      if (curve) curve.element.hidden = !train;
      if (train) curve.paint(railway, scene, train);
    };
    const rows = card.orders.map((row) => h('div', { class: 'row' }, ...row));
    return [
      { element: h('div', { class: 'row' }, h('h2', { class: 'spacer' }, `${TITLES[kind]} ${id}`), follow, button('Back', () => scene.select())) },
      { element: chain },
      { element: h('div', { class: 'columns' }, facts, curve?.element ?? ''), update },
      rows.length ? { element: h('div', { class: 'group orders' }, h('h3', {}, 'Orders'), h('div', {}, ...rows)), update: card.update } : undefined,
      this.demo?.switchesFor(thing),
      this.#live && card.client ? messagesOf(...card.client) : undefined,
    ].filter((part) => !!part);
  }
}
