// The working tables and the log, as sheets.

import { kmh, clock, metres, place, words } from '../units.js';
import { stateOf, trainLinks } from './cards.js';
import { flag, h, linkTo, patch } from './dom.js';

/** @import {Railway} from '../railway.js' */
/** @import {Kind, Scene} from '../scene.js' */
/** @import {LogEvent} from '../wire.js' */
/** @import {Content} from './dom.js' */
/** @import {Sheet} from './sheets.js' */

/** More rows than this are left for the filter to find, which keeps a large railway smooth. */
const ROWS_SHOWN = 60;
const NUMBERS = new Set(['Speed', 'Authority', 'Length', 'Time']);

/**
 * @template {object} Row
 * @param {string} name
 * @param {() => Iterable<Row>} rows
 * @param {Record<string, (row: Row) => Content | undefined>} columns
 * @returns {Sheet}
 */
function table(name, rows, columns) {
  const body = h('tbody'), note = h('p', { class: 'quiet' }), entries = Object.entries(columns);
  /** @param {string} title */
  const style = (title) => ({ class: NUMBERS.has(title) ? 'number' : '' });
  const head = h('thead', {}, h('tr', {}, ...entries.map(([title]) => h('th', { scope: 'col', ...style(title) }, title))));
  return {
    name,
    element: h('div', {}, h('table', { class: name === 'Trains' ? '' : 'wraps' }, head, body), note),
    update: (filter) => {
      const found = [...rows()].filter((row) => !filter || Object.values(row).flat().some((v) => typeof v === 'string' && v.toLowerCase().includes(filter)));
      patch(body, ...found.slice(0, ROWS_SHOWN).map((row) => h('tr', {}, ...entries.map(([title, cell]) => h('td', style(title), cell(row) ?? '')))));
      patch(note, found.length > ROWS_SHOWN ? `${ROWS_SHOWN} of ${found.length} rows. Filter to find the others.` : found.length ? '' : 'Nothing to show.');
    },
  };
}

/** @type {(kind: Kind) => (row: {id: string}) => Content} */
const named = (kind) => ({ id }) => linkTo({ kind, id });

/** @type {(text: string, alarming: boolean) => Content} */
const mark = (text, alarming) => (alarming ? h('span', { class: 'alarm' }, text) : text);

/** @param {{connected: boolean}} row */
const link = ({ connected }) => mark(connected ? 'up' : 'down', !connected);

/**
 * @param {Scene} scene
 * @param {Railway} railway
 * @returns {Sheet[]}
 */
export function workingTables(scene, railway) {
  const conventional = () => scene.conventional;
  return [
    table('Trains', () => scene.trains.values(), {
      Train: named('train'),
      State: (row) => mark(stateOf(row), row.state === 'silent' || row.state === 'suspect'),
      Speed: (row) => kmh(row.speed_mps),
      Authority: (row) => metres(row.distance_m),
      Reason: (row) => h('span', {}, flag(row.reason), `${words(row.reason)} ${row.cause}`),
      Front: (row) => place(row.front),
      Limit: (row) => place(row.limit),
    }),
    table('Paths', () => scene.trains.values(), {
      Train: named('train'),
      Priority: (row) => `${row.priority ?? 0}`,
      'Goes before': (row) => trainLinks(row.ahead_of),
      To: (row) => row.to,
      Blocks: (row) => row.path?.join(' → '),
    }),
    table('Blocks', () => [...railway.blocks.values()].map(({ id, length, point }) => ({ length, kind: point ? 'point' : 'track', id, ...scene.blocks.get(id) })), {
      Block: named('block'),
      Kind: (row) => row.kind,
      Length: (row) => metres(row.length),
      State: (row) => mark([row.closed ? 'closed' : 'open', ...(row.restrictions ?? []).map((r) => kmh(r.speed_mps))].join(', '), !!row.closed),
      'Held by': (row) => trainLinks(row.held_by),
    }),
    table('Points', () => scene.points.values(), {
      Point: named('point'),
      Machine: (row) => row.machine,
      Link: link,
      Detected: ({ position }) => mark(position || 'no status', !position || position === 'lost'),
      Commanded: (row) => row.commanded,
      Lock: (row) => (row.locked_by ? `by ${row.locked_by}` : row.locked ? 'locked' : 'free'),
      'Claimed by': (row) => trainLinks([row.claimed_by]),
      'Held by': (row) => trainLinks([row.held_by]),
    }),
    { wanted: () => scene.crossings.size > 0, ...table('Crossings', () => scene.crossings.values(), {
      Crossing: named('crossing'),
      Link: link,
      State: ({ state }) => mark(state || 'no status', !['open', 'warning', 'closed'].includes(state)),
      Commanded: (row) => row.commanded,
      'Held by': (row) => trainLinks(row.held_by),
    }) },
    { wanted: conventional, ...table('Signals', () => scene.signals.values(), {
      Signal: named('signal'),
      Aspect: ({ aspect }) => mark(aspect, aspect === 'dark'),
      Working: (row) => (row.announces ? `distant for ${row.announces}` : row.automatic ? 'automatic' : 'manual'),
      Route: (row) => row.route,
    }) },
    { wanted: conventional, ...table('Routes', () => scene.routes.values(), {
      Entrance: ({ entry }) => entry && linkTo({ kind: 'signal', id: entry }),
      Exit: (row) => row.exit,
      Mode: (row) => words(row.mode),
      State: (row) => (row.release_in_s ? `releases in ${Math.ceil(row.release_in_s)} s` : row.state),
      Train: (row) => trainLinks([row.train]),
      'Sections locked': (row) => row.sections?.join(', '),
    }) },
  ];
}

/**
 * An alarm that repeats is raised once, and a later event of the same kind, subject and text has its count.
 * @param {LogEvent[]} events
 */
function countedAlarms(events) {
  /** @type {LogEvent[]} */
  const alarms = [];
  /** @type {Map<string, number>} */
  const latest = new Map();
  for (const event of events) {
    if (!event.alarm && !event.count) continue;
    const key = `${event.kind} ${event.subject} ${event.text}`, raised = latest.get(key);
    if (event.alarm) latest.set(key, alarms.push(event) - 1);
    else if (raised !== undefined) alarms[raised] = { ...alarms[raised], count: event.count };
  }
  return alarms;
}

/**
 * @param {Scene} scene
 * @returns {Sheet[]}
 */
export function logs(scene) {
  /** @type {Record<string, (event: LogEvent) => Content>} */
  const columns = {
    Time: (event) => clock(event.at_s),
    Kind: ({ kind, alarm }) => mark(alarm ? `⚠ ${words(kind)}` : words(kind), alarm),
    About: (event) => event.subject,
    Event: (event) => event.text,
    Count: (event) => (event.count ? `${event.count} times` : ''),
  };
  const alarms = () => countedAlarms(scene.events);
  return [
    table('Events', () => scene.events.toReversed(), columns),
    { ...table('Alarms', () => alarms().reverse(), columns), alarms: () => alarms().length },
  ];
}
