// How each reason for a limit is shown: by a letter and a word, as well as by a colour.

/** @typedef {{letter: string, word: string, colour: 'train' | 'point' | 'road' | 'stop' | 'signal' | 'order' | 'other'}} Look */

/** @type {Look} */
const ORDER = { letter: '!', word: 'operator', colour: 'order' };
/** @type {Look} */
const OTHER = { letter: '…', word: 'traffic, other', colour: 'other' };

/** @type {Map<string, Look>} */
const LOOKS = new Map([
  ['train', { letter: 'T', word: 'train', colour: 'train' }],
  ['point', { letter: 'P', word: 'point', colour: 'point' }],
  ['level_crossing', { letter: 'X', word: 'level crossing', colour: 'road' }],
  ['stop', { letter: 'S', word: 'stop or border', colour: 'stop' }],
  ['signal', { letter: 'D', word: 'signal at danger', colour: 'signal' }],
  ['hold', ORDER],
  ['emergency', ORDER],
  ['blocked', ORDER],
]);

/** @param {string} reason */
export function lookOf(reason) {
  return LOOKS.get(reason) ?? OTHER;
}

export const ALL_LOOKS = [...new Set(LOOKS.values()), OTHER];
