// The bar that plays a recording.

import { clock } from '../units.js';
import { button, byId, choice, h } from './dom.js';

/** @import {Player} from '../feed/player.js' */

const SPEEDS = [1, 2, 5, 10, 30, 100];

/**
 * @param {Player} player
 * @param {(trouble?: string) => void} link
 */
export function showTransport(player, link) {
  const { from_s, to_s } = player.span;
  const play = button('Play', () => player.play(!player.playing), { class: 'primary' });
  const speed = choice('Speed', SPEEDS.map((n) => [`${n}`, `${n} ×`]));
  const slider = h('input', { type: 'range', min: `${Math.floor(from_s)}`, max: `${Math.ceil(to_s)}`, 'aria-label': 'Time' });
  speed.value = `${player.speed}`;
  speed.addEventListener('change', () => { player.speed = Number(speed.value); });
  slider.addEventListener('input', () => player.seek(slider.valueAsNumber));
  player.onChange = (trouble) => {
    play.textContent = player.playing ? 'Pause' : 'Play';
    slider.valueAsNumber = player.at;
    slider.ariaValueText = clock(player.at);
    link(trouble);
  };
  byId('transport').replaceChildren(play, speed, clock(from_s), slider, clock(to_s));
  byId('transport').hidden = false;
  player.play(true);
}
