// The shapes that the public API sends. This module holds nothing but types.

/** @typedef {'forward' | 'backward'} Direction */
/** @typedef {[number, number]} Pair */

/**
 * @typedef {object} TrackEntry
 * @property {string} id
 * @property {string} from
 * @property {string} to
 * @property {number} length
 * @property {number} [speed_kmh]
 * @property {Pair[]} [speeds]
 * @property {boolean} [one_way]
 * @property {string[]} [crosses]
 * @property {string} [station]
 * @property {Pair[]} [via]
 */

/**
 * @typedef {object} PointEntry
 * @property {string} id
 * @property {string} toe
 * @property {string} normal
 * @property {string} reverse
 * @property {number} length
 * @property {number} [speed_kmh]
 * @property {number} [reverse_speed_kmh]
 * @property {string} [machine]
 * @property {[string, string]} [blocks]
 */

/** @typedef {{id: string, track: string, at: number, direction: Direction, station?: string}} StopEntry */
/** @typedef {{id: string, track: string, at: number, direction: Direction, role: string}} SignalEntry */

/**
 * @typedef {object} LayoutFile
 * @property {string} name
 * @property {number} speed_kmh
 * @property {Record<string, 'border' | 'buffer'>} [ends]
 * @property {TrackEntry[]} tracks
 * @property {PointEntry[]} [points]
 * @property {{id: string, track: string, at: number}[]} [derailers]
 * @property {{id: string, over: {track: string, at: number}[]}[]} [level_crossings]
 * @property {StopEntry[]} [stops]
 * @property {SignalEntry[]} [signals]
 * @property {Omit<SignalEntry, 'role'>[]} [distant_signals]
 * @property {Record<string, Pair>} [coordinates]
 */

/** @typedef {{block: string, direction: Direction, from_m: number, to_m: number}} Extent */

/**
 * @typedef {object} TrainRow
 * @property {string} id
 * @property {string} state
 * @property {boolean} connected
 * @property {number} report_age_s
 * @property {number} length_m
 * @property {{max_speed: number, braking: number, reaction: number}} [performance]
 * @property {{block: string, offset: number, direction: Direction}} front
 * @property {number} speed_mps
 * @property {number} odometer_m
 * @property {{block: string, offset: number}} limit
 * @property {number} distance_m
 * @property {string} reason
 * @property {string} cause
 * @property {string} [waits_for]
 * @property {string} [mistake]
 * @property {string} why
 * @property {number} [priority]
 * @property {string[]} [ahead_of]
 * @property {string} [to]
 * @property {string[] | null} path
 * @property {Extent[] | null} body
 * @property {Extent[] | null} authority
 * @property {Extent[] | null} held
 */

/**
 * @typedef {object} BlockRow
 * @property {string} id
 * @property {string[] | null} held_by
 * @property {boolean} [closed]
 * @property {{from_m: number, to_m: number, speed_mps: number}[] | null} [restrictions]
 */

/**
 * @typedef {object} PointRow
 * @property {string} id
 * @property {string} machine
 * @property {string} position
 * @property {string} [commanded]
 * @property {boolean} connected
 * @property {boolean} locked
 * @property {string} [locked_by]
 * @property {string} [held_by]
 * @property {string} [claimed_by]
 * @property {string} [mistake]
 */

/** @typedef {{id: string, state: string, commanded?: string, connected: boolean, held_by: string[] | null, mistake?: string}} CrossingRow */
/** @typedef {{id: string, aspect: string, automatic: boolean, exits: string[] | null, route?: string, announces?: string}} SignalRow */
/** @typedef {{id: string, position: string, locked_by?: string}} DerailerRow */
/** @typedef {{id: string, blocks: string[] | null, occupied: boolean, failed: boolean, locked_by?: string}} SectionRow */

/**
 * @typedef {object} RouteRow
 * @property {string} id
 * @property {string} entry
 * @property {string} exit
 * @property {string} state
 * @property {string} route
 * @property {string} mode
 * @property {string[] | null} sections
 * @property {Extent[] | null} locked
 * @property {Extent[] | null} overlap
 * @property {number} [release_in_s]
 * @property {string} [train]
 */

/** @typedef {{at_s: number, kind: string, alarm: boolean, subject: string, text: string, count?: number}} LogEvent */

/**
 * The working tables, or in the live stream only what has changed in them.
 * @typedef {object} Frame
 * @property {boolean} [full]
 * @property {number} [at_s]
 * @property {string} [signalling]
 * @property {boolean} [emergency]
 * @property {BlockRow[] | null} [blocks]
 * @property {PointRow[] | null} [points]
 * @property {CrossingRow[] | null} [crossings]
 * @property {TrainRow[] | null} [trains]
 * @property {SignalRow[] | null} [signals]
 * @property {DerailerRow[] | null} [derailers]
 * @property {RouteRow[] | null} [routes]
 * @property {SectionRow[] | null} [sections]
 * @property {Record<string, string[]>} [gone]
 * @property {LogEvent[] | null} [events]
 */

/** @typedef {{action: string} & Record<string, string | number | boolean | number[]>} Order */
/** @typedef {{accepted: boolean, pending?: boolean, message: string}} Verdict */

/** @typedef {{at_s: number, direction: 'in' | 'out', text: string}} Exchange */

/**
 * @typedef {object} Client
 * @property {boolean} connected
 * @property {string} [address]
 * @property {number} [received]
 * @property {number} [sent]
 * @property {number} [refused]
 * @property {Exchange[] | null} [messages]
 * @property {Exchange[] | null} [refusals]
 */

/**
 * @typedef {object} DemoState
 * @property {number} speed
 * @property {boolean} paused
 * @property {boolean} keep_running
 * @property {string[]} services
 * @property {{target: string, id: string, fault: string}[] | null} faults
 * @property {Record<string, string[]>} kinds
 * @property {string} [added]
 */

export {};
