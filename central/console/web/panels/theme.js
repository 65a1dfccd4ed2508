// Light or dark: as the system has it, until the user chooses.

import { readPalette } from '../diagram/pen.js';
import { byId } from './dom.js';

/** Fires `theme` on the document whenever the colours change. */
export function offerThemes() {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (localStorage.getItem('theme') ?? (system.matches ? 'dark' : 'light')) === 'dark';
  const apply = () => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    byId('theme').textContent = isDark() ? 'Light' : 'Dark';
    readPalette();
    document.dispatchEvent(new Event('theme'));
  };
  byId('theme').addEventListener('click', () => {
    localStorage.setItem('theme', isDark() ? 'light' : 'dark');
    apply();
  });
  system.addEventListener('change', apply);
  apply();
}
