// Numbers as a signaller reads them.

export const KMH_PER_MPS = 3.6;

/** @param {number} mps */
export const kmh = (mps) => `${Math.round(mps * KMH_PER_MPS)} km/h`;

/** @param {number} distance */
export const metres = (distance) => `${Math.round(distance)} m`;

/** @param {{block: string, offset: number}} place */
export const place = ({ block, offset }) => (block ? `${block}:${Math.round(offset)}` : '');

/** @param {number} seconds */
export function clock(seconds) {
  const whole = Math.max(0, Math.floor(seconds)), two = (/** @type {number} */ n) => String(n).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${two(Math.floor(whole / 60) % 60)}:${two(whole % 60)}`;
}

/** @param {string} key such as `level_crossing` */
export const words = (key) => key.replaceAll('_', ' ');
