// Finds anything by its name.

import { least } from '../collections.js';
import { byId, h } from './dom.js';
import { announce } from './orders.js';

/** @import {Railway} from '../railway.js' */
/** @import {Kind, Scene, Thing} from '../scene.js' */

const SUGGESTIONS = 12;

/**
 * @param {Scene} scene
 * @param {Railway} railway
 * @param {(thing: Thing) => void} show
 */
export function offerSearch(scene, railway, show) {
  const input = h('input', { type: 'search', list: 'found', placeholder: 'Find ( / )', 'aria-label': 'Find a train, a station or a device' });
  const list = h('datalist', { id: 'found' }), form = byId('search');
  /** @type {(kind: Kind, ids: Iterable<string>) => {name: string, thing: Thing}[]} */
  const all = (kind, ids) => [...ids].map((id) => ({ name: `${id} (${kind})`, thing: { kind, id } }));
  const matches = () => {
    const text = input.value.trim().toLowerCase();
    return [
      ...all('train', scene.trains.keys()), ...all('point', railway.points.keys()), ...all('signal', scene.signals.keys()),
      ...all('crossing', scene.crossings.keys()),
      ...(railway.file.stops ?? []).flatMap(({ id, station, track }) => [`${station ?? id} (station)`, `${id} (stop)`]
        .map((name) => ({ name, thing: /** @type {Thing} */ ({ kind: 'block', id: track }) }))),
      ...all('block', railway.blocks.keys()), ...all('end', Object.keys(railway.file.ends ?? {})),
    ].map((entry) => ({ ...entry, rank: rankOf(entry.name.toLowerCase(), text) })).filter(({ rank }) => text && rank < Infinity);
  };
  input.addEventListener('input', () => {
    const names = new Set(matches().sort((a, b) => a.rank - b.rank).map(({ name }) => name));
    list.replaceChildren(...[...names].slice(0, SUGGESTIONS).map((value) => h('option', { value })));
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const best = least(matches(), ({ rank }) => rank);
    if (!best) return announce(`Nothing is called ${input.value}`, true);
    input.value = '';
    show(best.thing);
    byId('inspector').focus();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    input.focus();
  });
  form.replaceChildren(input, list);
}

/**
 * A whole name beats its beginning, which beats any other part.
 * @param {string} name with its kind in brackets
 * @param {string} text
 */
function rankOf(name, text) {
  if (name === text || name.startsWith(`${text} (`)) return 0;
  if (name.startsWith(text)) return 1;
  return name.slice(0, name.lastIndexOf(' (')).includes(text) ? 2 : Infinity;
}
