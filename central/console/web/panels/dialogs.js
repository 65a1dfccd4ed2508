// Questions that must be answered before anything else.

import { h } from './dom.js';

/** @import {Content} from './dom.js' */

/**
 * @param {Content[]} contents
 * @returns {Promise<string>} the value of the button that closed it
 */
function ask(...contents) {
  const dialog = document.body.appendChild(h('dialog', { 'aria-labelledby': 'question' }, h('form', { method: 'dialog' }, ...contents)));
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

/**
 * The safe answer has the focus.
 * @param {string} title
 * @param {string} warning
 */
export async function confirmOrder(title, warning) {
  return 'yes' === await ask(h('h2', { id: 'question' }, title), h('p', {}, warning),
    h('div', { class: 'row' }, h('button', { autofocus: '' }, 'Go back'), h('button', { value: 'yes', class: 'danger' }, 'Confirm')));
}

/** @param {string} why */
export async function askForToken(why) {
  const input = h('input', { type: 'password', required: '', autocomplete: 'off', 'aria-label': 'Token' });
  await ask(h('h2', { id: 'question' }, 'This central unit needs a token'), h('p', {}, why), input,
    h('div', { class: 'row' }, h('button', { class: 'primary' }, 'Connect')));
  return input.value.trim();
}
