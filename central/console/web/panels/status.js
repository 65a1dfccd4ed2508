// The header, and the banner that keeps stale state from looking live.

import { clock } from '../units.js';
import { byId, patch } from './dom.js';
import { give } from './orders.js';

/** @import {Scene} from '../scene.js' */

const SIGNALLING = new Map([['moving', 'moving block'], ['hybrid', 'hybrid signalling'], ['fixed', 'fixed block']]);

/**
 * @param {Scene} scene
 * @param {string} source what to call the feed while it is sound
 * @param {string} advice what to say while it is not
 * @returns {(trouble?: string) => void} takes what is wrong with the feed, or nothing
 */
export function showStatus(scene, source, advice) {
  let seen = false;
  byId('stop-all').addEventListener('click', () => give('All trains', { action: scene.emergency ? 'resume' : 'emergency_stop' }));
  return (trouble) => {
    seen ||= !trouble;
    document.body.classList.toggle('stale', !!trouble);
    patch(byId('link'), trouble ? 'Not live' : source);
    if (trouble) {
      patch(byId('banner'), `${trouble}.${seen ? ` This picture is from ${clock(scene.at)}.` : ''} ${advice}`);
      return;
    }
    patch(byId('banner'), scene.emergency ? 'Emergency stop: all trains' : '');
    patch(byId('stop-all'), scene.emergency ? 'Lift the stop' : 'Stop all trains');
    document.body.classList.toggle('conventional', scene.conventional);
    patch(byId('clock'), clock(scene.at));
    patch(byId('signalling'), SIGNALLING.get(scene.signalling) ?? scene.signalling);
  };
}
