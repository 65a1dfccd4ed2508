// The legend and the view's buttons, below the diagram.

import { ZOOM_STEP } from '../diagram/gestures.js';
import { ALL_LOOKS } from '../reasons.js';
import { button, byId, h } from './dom.js';

/** @import {Diagram} from '../diagram/diagram.js' */

/** A railway that is more tracks deep than this starts with the large diagram. */
const MOST_LEVELS = 14;

/** @param {Diagram} diagram */
export function showLegend(diagram) {
  byId('legend').replaceChildren(
    h('li', {}, h('span', { class: 'body' }), 'train'),
    h('li', {}, h('span', { class: 'route' }), 'route'),
    h('li', {}, h('span', { class: 'band' }), 'authority, limited by:'),
    ...ALL_LOOKS.map(({ colour, letter, word }) => h('li', {}, h('span', { class: 'flag', 'data-colour': colour }, letter), word)));
  const map = button('Map', () => {
    diagram.showMap(!diagram.asMap);
    map.ariaPressed = `${diagram.asMap}`;
  }, { 'aria-pressed': `${diagram.asMap}` });
  const enlarge = () => { large.ariaPressed = `${document.body.classList.toggle('large')}`; };
  const large = button('Large', enlarge, { 'aria-pressed': 'false' });
  if (diagram.plan.bounds.bottom - diagram.plan.bounds.top > MOST_LEVELS) enlarge();
  byId('view-tools').replaceChildren(diagram.survey ? map : '',
    button('−', () => diagram.zoom(1 / ZOOM_STEP), { 'aria-label': 'Zoom out' }),
    button('+', () => diagram.zoom(ZOOM_STEP), { 'aria-label': 'Zoom in' }),
    button('Fit', () => diagram.fit()), large);
}
