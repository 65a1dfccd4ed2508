// A client's link, and what has lately passed over it.

import { call } from '../feed/api.js';
import { clock } from '../units.js';
import { h, patch } from './dom.js';

/** @import {Client, Exchange} from '../wire.js' */

const POLL_MS = 1000;
const SHOWN = 12;

/**
 * @param {string} role
 * @param {string} id
 * @returns {{element: HTMLElement, update: () => void}}
 */
export function messagesOf(role, id) {
  const link = h('p'), refusals = h('ul', { class: 'messages' }), messages = h('ul', { class: 'messages' });
  const freeze = h('input', { type: 'checkbox' });
  let due = 0;
  const poll = async () => {
    due = Infinity;
    /** @type {Client | undefined} */
    const client = await call(`clients/${role}/${encodeURIComponent(id)}`).catch(() => undefined);
    due = performance.now() + POLL_MS;
    if (!client) return patch(link, 'The central unit did not say.');
    const state = client.connected ? `Connected from ${client.address}` : h('span', { class: 'alarm' }, 'Not connected');
    patch(link, state, `. ${client.received ?? 0} messages in, ${client.sent ?? 0} out, ${client.refused ?? 0} refused.`);
    patch(refusals, ...linesOf(client.refusals));
    patch(messages, ...linesOf(client.messages));
  };
  return {
    element: h('div', {}, h('h3', {}, 'Link'), link, h('h3', {}, 'Refusals'), refusals,
      h('h3', {}, 'Recent messages, newest first'), h('label', {}, freeze, 'Freeze'), messages),
    update: () => { if (performance.now() >= due && !freeze.checked) poll(); },
  };
}

/** @param {Exchange[] | null} [exchanges] */
function linesOf(exchanges) {
  if (!exchanges?.length) return [h('li', { class: 'quiet' }, 'none')];
  return exchanges.slice(-SHOWN).reverse().map(({ at_s, direction, text }) =>
    h('li', {}, h('span', { class: 'quiet' }, `${clock(at_s)} ${direction === 'in' ? 'sent' : 'got '} `), text));
}
