// What the inspector says of each kind of thing, and the orders that it takes.

import { must } from '../collections.js';
import { KMH_PER_MPS, kmh, metres, place, words } from '../units.js';
import { choice, h, linkTo } from './dom.js';
import { orderButton } from './orders.js';
import { precedenceOrders } from './precedence.js';

/** @import {Railway} from '../railway.js' */
/** @import {Kind, Scene} from '../scene.js' */
/** @import {TrainRow} from '../wire.js' */
/** @import {Content} from './dom.js' */

/** @typedef {Record<string, Content | undefined>} Facts */

/**
 * @typedef {object} Card
 * @property {() => Facts | undefined} facts as they are now, or nothing if the thing has gone
 * @property {Content[][]} orders in rows
 * @property {() => void} [update] keeps the orders' choices up to date
 * @property {[role: string, id: string]} [client]
 */

/** @typedef {(id: string, scene: Scene, railway: Railway) => Card} Describer */

/** @type {Map<string, string>} */
const ASPECTS = new Map([
  ['R', 'danger'], ['Y', 'caution'], ['G', 'clear'], ['YY', 'diverge, then stop'], ['GY', 'diverge'], ['RY', 'on sight'], ['W', 'shunt'],
  ['FG', 'clear, then caution'], ['FY', 'diverge at the next'], ['FR', 'on sight, no detection'],
]);

/** @param {(string | undefined)[] | null} [ids] */
export const trainLinks = (ids) => h('span', {}, ...(ids ?? []).flatMap((id, i) => (id ? [i ? ', ' : '', linkTo({ kind: 'train', id })] : [])));

/** @param {TrainRow} train */
export const stateOf = ({ state, speed_mps }) => (state === 'running' && speed_mps === 0 ? 'standing' : state);

/** @param {{mistake?: string}} row */
const mistakeOf = ({ mistake }) => mistake && h('span', { class: 'alarm' }, mistake);

/** @type {Describer} */
function train(id, scene, { file }) {
  /** @type {(label: string, action: string) => Content} */
  const order = (label, action) => orderButton(label, `train ${id}`, { action, train: id });
  const stops = file.stops ?? [], borders = Object.entries(file.ends ?? {}).flatMap(([end, kind]) => (kind === 'border' ? end : []));
  const places = new Set([...stops.map((stop) => stop.id), ...stops.flatMap((stop) => stop.station ?? []), ...borders]);
  const to = choice('Platform or destination', [...places].map((name) => [name]));
  const bound = scene.trains.get(id)?.to;
  if (bound && places.has(bound)) to.value = bound;
  const precedence = precedenceOrders(id, scene);
  return {
    client: ['train', id],
    update: precedence.update,
    facts: () => {
      const row = scene.trains.get(id);
      return row && {
        State: `${stateOf(row)}, ${kmh(row.speed_mps)}`,
        Mistake: mistakeOf(row),
        Length: metres(row.length_m),
        Front: `${place(row.front)} ${row.front.direction}`,
        Limit: `${place(row.limit)} (${`${words(row.reason)} ${row.cause}`.trim()})`,
        Heard: `${row.report_age_s.toFixed(1)} s ago${row.connected ? '' : ', and not connected'}`,
        Path: row.to ? `to ${row.to} by ${abridge(row.path ?? [])}` : 'none',
        Priority: `${row.priority ?? 0}`,
        'Goes before': row.ahead_of?.length ? trainLinks(row.ahead_of) : undefined,
      };
    },
    orders: [
      [order('Hold', 'hold'), order('Resume', 'resume'), order('Emergency stop', 'emergency_stop')],
      [order('Release its track', 'release_train'), order('Release its tail', 'release_tail')],
      [to, orderButton('Reroute', `train ${id}`, () => ({ action: 'reroute', train: id, to: to.value })), order('Cancel path', 'cancel_path')],
      ...precedence.rows,
    ],
  };
}

/** @param {string[]} blocks */
function abridge(blocks) {
  return (blocks.length > 8 ? [...blocks.slice(0, 6), '…', ...blocks.slice(-1)] : blocks).join(', ');
}

/** @type {Describer} */
function point(id, scene, railway) {
  /** @type {(label: string, action: string, more?: object) => Content} */
  const order = (label, action, more) => orderButton(label, `point ${id}`, { action, point: id, ...more });
  const { entry, normal, reverse } = must(railway.points.get(id));
  return {
    client: ['point', entry.machine ?? id],
    facts: () => {
      const row = scene.points.get(id);
      return row && {
        Detected: row.position || 'no fresh status',
        Mistake: mistakeOf(row),
        Commanded: row.commanded,
        Lock: row.locked_by ? `locked by ${row.locked_by}` : row.locked ? 'locked' : 'free to move',
        'Held by': row.held_by && trainLinks([row.held_by]),
        'Claimed by': row.claimed_by && trainLinks([row.claimed_by]),
        Machine: row.machine,
        Blocks: h('span', {}, linkTo({ kind: 'block', id: normal }), ' normal, ', linkTo({ kind: 'block', id: reverse }), ' reverse'),
      };
    },
    orders: [[order('Throw normal', 'throw_point', { position: 'normal' }), order('Throw reverse', 'throw_point', { position: 'reverse' }),
      order('Lock', 'lock_point'), order('Unlock', 'unlock_point')]],
  };
}

/** @type {Describer} */
function crossing(id, scene) {
  return {
    client: ['crossing', id],
    facts: () => {
      const row = scene.crossings.get(id);
      return row && {
        State: row.state || 'no fresh status',
        Mistake: mistakeOf(row),
        Commanded: row.commanded,
        'Held by': row.held_by?.length ? trainLinks(row.held_by) : 'nobody',
      };
    },
    orders: [],
  };
}

/** @type {Describer} */
function block(id, scene, railway) {
  const { length, speeds, point: owner } = must(railway.blocks.get(id));
  const sectionOf = () => [...scene.sections.values()].find((section) => section.blocks?.includes(id));
  /** @type {(label: string, action: string) => Content} */
  const order = (label, action) => orderButton(label, `block ${id}`, { action, block: id });
  /** @type {(value: number, min: number, max: number) => HTMLInputElement} */
  const number = (value, min, max) => h('input', { type: 'number', required: '', step: 'any', value: `${value}`, min: `${min}`, max: `${max}` });
  const speed = number(25, 1, 600), from = number(0, 0, length), to = number(length, 0, length), section = sectionOf()?.id;
  const restrict = () => ([speed, from, to].every((input) => input.reportValidity())
    ? { action: 'restrict_speed', block: id, speed: speed.valueAsNumber / KMH_PER_MPS, extent: [from.valueAsNumber, to.valueAsNumber] }
    : undefined);
  const vehicle = h('input', { required: '', size: '8' });
  const placeVehicle = () => ([vehicle, from, to].every((input) => input.reportValidity())
    ? { action: 'place_vehicle', train: vehicle.value, block: id, extent: [from.valueAsNumber, to.valueAsNumber] }
    : undefined);
  return {
    facts: () => {
      const row = scene.blocks.get(id), circuit = sectionOf();
      return {
        Length: metres(length),
        'Line speed': `${[...new Set(new Map(speeds).values())].join(', ')} km/h`,
        Point: owner && linkTo({ kind: 'point', id: owner }),
        State: row?.closed ? 'closed' : 'open',
        'Held by': row?.held_by?.length ? trainLinks(row.held_by) : 'nobody',
        Restricted: row?.restrictions?.map((r) => `${kmh(r.speed_mps)} from ${metres(r.from_m)} to ${metres(r.to_m)}`).join('; '),
        Section: circuit && `${circuit.id}: ${circuit.failed ? 'failed' : circuit.occupied ? 'occupied' : 'clear'}`,
      };
    },
    orders: [
      [order('Close', 'close_block'), order('Open', 'open_block'), ...(section ? [
        orderButton('Fail section', section, { action: 'fail_section', section }), orderButton('Mend section', section, { action: 'mend_section', section }),
        orderButton('Release section', section, { action: 'release_section', section }),
      ] : [])],
      [h('label', {}, 'From', from), h('label', {}, 'to', to, 'm:')],
      [h('label', {}, speed, 'km/h'), orderButton('Restrict', `block ${id}`, restrict), order('Lift restriction', 'lift_restriction')],
      [h('label', {}, 'Name', vehicle), orderButton('Place vehicle', `block ${id}`, placeVehicle)],
    ],
  };
}

/** @type {Describer} */
function signal(id, scene) {
  /** @type {(label: string, action: string) => Content} */
  const order = (label, action) => orderButton(label, `signal ${id}`, { action, signal: id });
  const lamp = [order('Fail lamp', 'fail_lamp'), order('Mend lamp', 'mend_lamp')];
  return {
    facts: () => {
      const row = scene.signals.get(id), route = [...scene.routes.values()].findLast(({ entry }) => entry === id);
      return row && {
        Aspect: ASPECTS.has(row.aspect) ? `${row.aspect}: ${ASPECTS.get(row.aspect)}` : row.aspect,
        ...(row.announces ? { Announces: linkTo({ kind: 'signal', id: row.announces }) } : {
          Working: row.automatic ? 'automatic' : 'manual',
          Route: route ? `to ${route.exit}: ${words(route.mode)}, ${route.state}` : 'none',
        }),
        For: route?.train && trainLinks([route.train]),
        'Releases in': route?.release_in_s ? `${Math.ceil(route.release_in_s)} s` : undefined,
      };
    },
    orders: scene.signals.get(id)?.announces ? [lamp] : [
      [order('Cancel route', 'cancel_route'), order('Manual release', 'release_route'), order('Emergency release', 'emergency_release')],
      [order('Automatic', 'automatic_on'), order('Manual', 'automatic_off'), ...lamp],
    ],
  };
}

/** @type {Describer} */
function end(id, _scene, { file }) {
  return { facts: () => ({ Kind: file.ends?.[id] }), orders: [] };
}

/** @type {Record<Kind, Describer>} */
export const CARDS = { train, point, crossing, block, signal, end };
