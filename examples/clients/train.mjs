// A train in real time, for Node.js 22, or 20 with --experimental-websocket. It has no map, and does not change ends.
//
//     utcs conform train &
//     node examples/clients/train.mjs A a:0:forward Halt east
//
// Places are metres on the train's own odometer, which is exact. Its rates hold on any gradient.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';

const LENGTH = 40, TOP_SPEED = 20; // m, m/s
const ACCELERATION = 1, BRAKING = 1, FULL_BRAKING = 1.3; // m/s²; it plans with BRAKING
const STANDOFF = 1, DWELL = 3, STEP = 0.05; // m, s, s

/**
 * @typedef {{from: number, to: number, speed: number}} Zone
 * @typedef {{block: string, direction: string, from: number, length: number}} Block
 * @typedef {{id: number, distance: number}} Shorten
 * @typedef {{type: 'authority', seq: number, ack: number, distance: number, reason: string, exit?: boolean, path?: number,
 *   stop?: {distance: number}, shorten?: Shorten, restrictions?: Zone[], track: {blocks: Block[], speeds: Zone[]}}} Authority
 * @typedef {Authority | {type: 'welcome', timeout: number} | {type: 'farewell'} | {type: 'error', code: string, message: string}} Message
 */

const { values: options, positionals: [id, start, ...calls] } = parseArgs({
  allowPositionals: true,
  options: {
    central: { type: 'string', default: 'ws://127.0.0.1:8080/ws' },
    token: { type: 'string', default: '' },
    speed: { type: 'string', default: '1' }, // of the clock; the same as the central unit's
  },
});
if (calls.length === 0) {
  console.error('usage: train.mjs ID BLOCK:OFFSET:DIRECTION CALL... [--central URL] [--token TOKEN] [--speed N]');
  process.exit(2);
}

const train = {
  time: 0, front: 0, speed: 0, entered: false, departs: 0, way: /** @type {Block[]} */ ([]),
  // From its latest authority.
  expires: 0, limit: 0, stop: Infinity, zones: /** @type {Zone[]} */ ([]),
};

/** The highest speed from which it can obey all that lies ahead. */
function allowedSpeed() {
  const goal = { from: Math.min(train.limit, train.stop) - STANDOFF, speed: 0 };
  return Math.min(TOP_SPEED, ...[goal, ...train.zones.filter((zone) => zone.to > train.front - LENGTH)].map(({ from, speed }) => {
    const room = from - train.front - train.speed * STEP;
    return room > 0.01 ? Math.sqrt(speed ** 2 + 2 * BRAKING * room) : speed;
  }));
}

function runUntilNow() {
  while (train.time + STEP <= performance.now() / 1000 * Number(options.speed)) {
    train.time += STEP;
    const allowed = train.departs <= train.time && train.time < train.expires ? allowedSpeed() : 0;
    const speed = Math.max(Math.min(train.speed + ACCELERATION * STEP, allowed), train.speed - FULL_BRAKING * STEP);
    train.front += (train.speed + speed) / 2 * STEP;
    train.speed = speed;
  }
}

function position() {
  const on = train.way.find((b) => train.front <= b.from + b.length) ?? train.way.at(-1);
  if (!on) {
    const [block, offset, direction] = start.split(':');
    return { front: { block, offset: Number(offset), direction } };
  }
  const into = Math.min(Math.max(train.front - on.from, 0), on.length);
  const front = { block: on.block, offset: on.direction === 'forward' ? into : on.length - into, direction: on.direction };
  return { front, beyond: Math.max(train.front - on.from - on.length, 0) };
}

/**
 * Lays an authority on the odometer.
 * @param {Authority} authority
 * @param {number} origin where its distances are measured from
 */
function learn({ exit, distance, stop, track, restrictions = [] }, origin) {
  train.limit = exit ? Infinity : origin + distance;
  train.stop = stop ? origin + stop.distance : Infinity;
  train.zones = [...track.speeds, ...restrictions].map((z) => ({ from: origin + z.from, to: origin + z.to, speed: z.speed }));
  train.way = track.blocks.map((b) => ({ ...b, from: origin + b.from }));
}

/** One connection. Nothing in it outlasts that. */
class Radio {
  seq = 0;
  heard = 0;
  timeout = 0; // until it is welcomed
  /** @type {Map<number, {time: number, front: number}>} */
  reports = new Map();
  path = 0; // the seq of its first request for the present call
  hasPath = false;
  /** @type {{shortened?: number, declined?: number}} */
  answer = {};
  socket = new WebSocket(options.central);

  /** Serves the connection until it is lost. */
  async work() {
    this.socket.onopen = () => {
      runUntilNow();
      this.send({
        type: 'hello', protocol: 1, role: 'train', id, token: options.token, length: LENGTH, ...position(),
        offered: !train.entered, describe_track: true,
        performance: { max_speed: TOP_SPEED, acceleration: ACCELERATION, braking: BRAKING, reaction: 0.6, standoff: STANDOFF },
      });
    };
    this.socket.onmessage = ({ data }) => this.hear(JSON.parse(data));
    const reporting = setInterval(() => this.timeout && this.report(), 500 / Number(options.speed));
    await new Promise((lost) => { this.socket.onclose = this.socket.onerror = lost; });
    clearInterval(reporting);
  }

  /** @param {object} message */
  send(message) {
    this.socket.send(JSON.stringify({ seq: ++this.seq, ...message }));
    return this.seq;
  }

  report() {
    runUntilNow();
    const { time, front, speed } = train;
    if (calls.length > 0 && !this.hasPath) {
      const seq = this.send({ type: 'path', to: calls[0], then: calls.slice(1).map((to) => ({ to })), ending: 'leave' });
      this.path ||= seq;
    }
    this.reports.set(this.send({ type: 'report', ...position(), speed, error: 0, complete: true, time, ...this.answer }), { time, front });
    this.reports.forEach((sent, seq) => sent.time + this.timeout < time && this.reports.delete(seq));
    if (calls.length === 0 && time >= train.departs) this.send({ type: 'leave' });
  }

  /** @param {Message} message */
  hear(message) {
    runUntilNow();
    if (message.type === 'welcome') this.timeout = message.timeout;
    if (message.type === 'authority') this.obey(message);
    if (message.type === 'farewell') {
      console.log(`${id} left after ${train.time.toFixed(0)} s`);
      process.exit(0);
    }
    if (message.type === 'error') {
      console.error(`${message.code}: ${message.message}`);
      if (['superseded', 'unknown_destination'].includes(message.code) || !this.timeout) process.exit(1);
    }
  }

  /** @param {Authority} authority */
  obey(authority) {
    const sent = this.reports.get(authority.ack);
    if (!sent || authority.seq <= this.heard) return; // it has expired, or was overtaken
    this.heard = authority.seq;
    this.hasPath = this.path > 0 && (authority.path ?? 0) >= this.path;
    if (authority.reason === 'entry') return;
    train.entered = true;
    train.expires = sent.time + this.timeout;
    learn(authority, sent.front);
    this.answer = authority.shorten ? this.consider(authority.shorten.id, sent.front + authority.shorten.distance) : {};
    if (train.speed === 0 && this.hasPath && train.stop - train.front <= 10) {
      calls.shift();
      train.departs = train.time + DWELL;
      this.path = 0;
      this.hasPath = false;
    }
  }

  /**
   * Answers a request to stop short.
   * @param {number} request
   * @param {number} place
   */
  consider(request, place) {
    const canStop = train.front + train.speed * STEP + train.speed ** 2 / (2 * BRAKING) <= place + 0.002;
    if (canStop || this.answer.shortened === request) {
      train.limit = Math.min(train.limit, place);
      return { shortened: request };
    }
    return train.limit > place ? { declined: request } : {}; // if it is cut already, there is nothing to decline
  }
}

for (;;) {
  await new Radio().work();
  console.error('no connection');
  await sleep(500);
}
