// Builds elements. Strings only ever become text nodes, so no name can become markup.

import { must } from '../collections.js';
import { lookOf } from '../reasons.js';

/** @import {Scene, Thing} from '../scene.js' */

/** @typedef {Node | string} Content */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {Content[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {string} id */
export const byId = (id) => must(document.getElementById(id));

/**
 * @param {string} label
 * @param {() => void} act
 * @param {Record<string, string>} [attributes]
 */
export function button(label, act, attributes = {}) {
  const element = h('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', act);
  return element;
}

/**
 * @param {string} label
 * @param {string[][]} options each a value, and its text if that differs
 */
export function choice(label, options) {
  return h('select', { 'aria-label': label }, ...options.map(([value, text = value]) => h('option', { value }, text)));
}

/**
 * A name that selects its thing, once `followLinks` is listening.
 * @param {Thing} thing
 */
export const linkTo = ({ kind, id }) => h('button', { type: 'button', class: 'link', 'data-kind': kind, 'data-id': id }, id);

/**
 * @param {Scene} scene
 * @param {(thing: Thing) => void} reveal
 */
export function followLinks(scene, reveal) {
  document.addEventListener('click', ({ target, detail }) => {
    if (!(target instanceof HTMLElement) || !target.dataset.kind) return;
    const thing = /** @type {Thing} */ ({ kind: target.dataset.kind, id: target.dataset.id });
    scene.select(thing);
    reveal(thing);
    // A key press has no click count. Its user wants the orders next, not the rest of the table.
    if (detail === 0) byId('inspector').focus();
  });
}

/** @param {string} reason */
export function flag(reason) {
  const { colour, letter, word } = lookOf(reason);
  return h('span', { class: 'flag', 'data-colour': colour, title: word, 'aria-hidden': 'true' }, letter);
}

/**
 * Gives an element new children, touching only what differs, so that focus,
 * selection and a press that is under way outlast a new frame.
 * @param {Element} element
 * @param {Content[]} children
 */
export function patch(element, ...children) {
  const nodes = children.map((child) => (typeof child === 'string' ? new Text(child) : child));
  nodes.forEach((node, i) => {
    const old = element.childNodes[i];
    if (!old) element.append(node);
    else if (old.isEqualNode(node)) return;
    else if (old instanceof Element && node instanceof Element && !node.matches('button') && old.cloneNode().isEqualNode(node.cloneNode())) {
      patch(old, ...node.childNodes);
    } else old.replaceWith(node);
  });
  while (element.childNodes.length > nodes.length) element.lastChild?.remove();
}
