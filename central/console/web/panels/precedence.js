// The orders that tell dispatching which train goes first.

import { choice, h } from './dom.js';
import { orderButton } from './orders.js';

/** @import {Scene} from '../scene.js' */
/** @import {Content} from './dom.js' */

/**
 * @param {string} id a train
 * @param {Scene} scene
 * @returns {{rows: Content[][], update: () => void}}
 */
export function precedenceOrders(id, scene) {
  const row = scene.trains.get(id), subject = `train ${id}`;
  const priority = h('input', { type: 'number', required: '', value: `${row?.priority ?? 0}`, 'aria-label': 'Priority' });
  const setPriority = () => (priority.reportValidity() ? { action: 'set_priority', train: id, priority: priority.valueAsNumber } : undefined);
  const other = choice('Other train', []);
  other.required = true;
  /** @type {(first: string, second: string) => {action: string, train: string, ahead_of: string} | undefined} */
  const goFirst = (first, second) => (other.reportValidity() ? { action: 'go_first', train: first, ahead_of: second } : undefined);

  /** @type {string[] | undefined} */
  let listed;
  const update = () => {
    const others = [...scene.trains.keys()].filter((name) => name !== id);
    if (listed?.length === others.length && listed.every((name, i) => name === others[i])) return;
    // If the chosen train has gone, no other may take its place unnoticed.
    const chosen = listed ? other.value : row?.waits_for ?? '';
    other.replaceChildren(h('option', { value: '' }, 'Other train'), ...others.map((name) => h('option', { value: name }, name)));
    other.value = others.includes(chosen) ? chosen : '';
    listed = others;
  };
  return {
    update,
    rows: [
      [priority, orderButton('Set priority', subject, setPriority)],
      [other, orderButton('Go before it', subject, () => goFirst(id, other.value)), orderButton('Go after it', subject, () => goFirst(other.value, id))],
    ],
  };
}
