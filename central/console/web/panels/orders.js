// Gives orders, and shows what became of them.

import { call, wordsOf } from '../feed/api.js';
import { confirmOrder } from './dialogs.js';
import { button, byId } from './dom.js';

/** @import {Order, Verdict} from '../wire.js' */

/** Orders that free track, each with what the operator must know first. */
const WARNINGS = new Map([
  ['release_train', 'The central unit forgets this train and gives its track to others at once. Nothing checks that the track is clear: be sure that the train has been taken away.'],
  ['release_tail', 'The track behind this train goes to others at once. Nothing checks that it is clear: be sure that the vehicles which it lost have been taken away.'],
  ['cancel_path', 'The train is asked to stop short. The track that it gives up goes to other trains.'],
  ['reroute', 'The train is asked to stop short of the points that must move. The track that it gives up goes to other trains.'],
  ['open_block', 'Trains will be given authority over this block again. Be sure that it is clear.'],
  ['cancel_route', 'The signal goes to danger. The route is freed at once if no train is approaching it.'],
  ['release_route', 'The signal goes to danger, and the route is freed when its countdown ends.'],
  ['release_section', 'The section is freed from its route although it shows occupied.'],
  ['emergency_release', 'The route is freed although its track may show occupied. Be sure that no train is on it or can enter it.'],
]);

const SHOWN_MS = { accepted: 4000, refused: 12_000 };
let fading = 0;

/**
 * @param {string} text
 * @param {boolean} refused
 */
export function announce(text, refused) {
  const element = byId('verdict');
  element.textContent = text;
  element.classList.toggle('refused', refused);
  clearTimeout(fading);
  fading = setTimeout(() => element.replaceChildren(), SHOWN_MS[refused ? 'refused' : 'accepted']);
}

/**
 * @param {string} title
 * @param {Order} order
 */
export async function give(title, order) {
  const warning = WARNINGS.get(order.action);
  if (warning && !await confirmOrder(`${title}?`, warning)) return;
  try {
    /** @type {Verdict} */
    const verdict = await call('commands', { by: 'console', ...order });
    announce(`${verdict.pending ? 'Asked' : 'Done'}: ${verdict.message}`, false);
  } catch (error) {
    announce(`Refused: ${wordsOf(error)}`, true);
  }
}

/**
 * @param {string} label
 * @param {string} subject what it acts on, for the confirmation
 * @param {Order | (() => Order | undefined)} order
 */
export function orderButton(label, subject, order) {
  return button(label, () => {
    const made = typeof order === 'function' ? order() : order;
    if (made) give(`${label}: ${subject}`, made);
  });
}
