// Why a train is waiting, in words.

import { flag, h, linkTo } from './dom.js';

/** @import {Scene} from '../scene.js' */
/** @import {TrainRow} from '../wire.js' */

/** @param {TrainRow} train */
export function sentenceOf(train) {
  return h('li', {}, flag(train.reason), linkTo({ kind: 'train', id: train.id }), ` ${train.why}.`);
}

/**
 * A sentence for the train, and one for each train that it waits for in turn.
 * @param {Scene} scene
 * @param {TrainRow} first
 */
export function chainOfCauses(scene, first) {
  const chain = new Set([first]);
  let circular = false;
  for (const train of chain) {
    const next = scene.trains.get(train.waits_for ?? '');
    if (!next) break;
    circular = chain.has(next);
    chain.add(next);
  }
  const stuck = circular && [...chain].every((train) => train.speed_mps === 0);
  return [...[...chain].map(sentenceOf), ...(stuck ? [h('li', { class: 'alarm' }, 'These trains wait for one another.')] : [])];
}
