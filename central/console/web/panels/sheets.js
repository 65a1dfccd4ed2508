// Tabs. Only the sheet that shows is kept up to date.

import { button, byId, h, patch } from './dom.js';

/**
 * @typedef {object} Sheet
 * @property {string} name
 * @property {HTMLElement} element
 * @property {(filter: string) => void} update
 * @property {() => boolean} [wanted] whether this railway has any use for it
 * @property {() => number} [alarms]
 */

/**
 * @param {Sheet[]} sheets
 * @returns {() => void} brings them up to date
 */
export function showSheets(sheets) {
  const panel = h('div', { role: 'tabpanel', tabindex: '0' }), list = h('div', { role: 'tablist' });
  const filter = h('input', { type: 'search', placeholder: 'Filter', 'aria-label': 'Filter the table' });
  const tabs = sheets.map((sheet) => button(sheet.name, () => open(sheet), { role: 'tab' }));
  let current = sheets[0];

  const update = () => {
    sheets.forEach(({ name, wanted, alarms }, i) => {
      tabs[i].hidden = wanted?.() === false;
      patch(tabs[i], name, alarms?.() ? h('span', { class: 'alarm' }, ` ${alarms()}`) : '');
    });
    current.update(filter.value.trim().toLowerCase());
  };
  /** @param {Sheet} sheet */
  const open = (sheet) => {
    current = sheet;
    tabs.forEach((tab, i) => Object.assign(tab, { ariaSelected: `${sheets[i] === sheet}`, tabIndex: sheets[i] === sheet ? 0 : -1 }));
    panel.ariaLabel = sheet.name;
    panel.replaceChildren(sheet.element);
    update();
  };
  list.append(...tabs);
  list.addEventListener('keydown', ({ key }) => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft'), shown = tabs.filter((tab) => !tab.hidden);
    const next = step ? shown.at((shown.indexOf(tabs[sheets.indexOf(current)]) + step) % shown.length) : undefined;
    next?.focus();
    next?.click();
  });
  filter.addEventListener('input', update);
  byId('sheets').replaceChildren(h('div', { class: 'row' }, list, filter), panel);
  open(current);
  return update;
}
