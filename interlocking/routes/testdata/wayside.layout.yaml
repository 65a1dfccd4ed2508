# A station with something of each paper. Crossovers 1 and 2 give two ways from H to X2.
#
#                               /-- 1b --- mid2 --- 2b --- two ---X2-- W --\
#   west -V-- in -H- neck -Tm- 1a ------- mid1 --- 2a ---- one ---X1------- 3 -- out -K- far -- east
format: 1
name: Wayside
speed_kmh: 80
rules: {overlap: 0}
up: east
ends: {west: border, east: border, stub: buffer}
tracks:
  - {id: in, from: west, to: a, length: 1500}
  - {id: neck, from: a, to: b, length: 300}
  - {id: mid1, from: c, to: d, length: 60}
  - {id: yard, from: stub, to: e, length: 100, detected: false}
  - {id: mid2, from: f, to: g, length: 60}
  - {id: one, from: h, to: i, length: 500, station: Wayside}
  - {id: two, from: j, to: k, length: 500, station: Wayside}
  - {id: out, from: l, to: m, length: 1000}
  - {id: far, from: east, to: m, length: 1000, line_block: semi_automatic}
points:
  - {id: 1a, machine: "1", toe: b, normal: c, reverse: x1, length: 30, throw_time: 1}
  - {id: 1b, machine: "1", toe: f, normal: e, reverse: x1, length: 30, throw_time: 1}
  - {id: 2a, machine: "2", toe: d, normal: h, reverse: x2, length: 30, throw_time: 1}
  - {id: 2b, machine: "2", toe: j, normal: g, reverse: x2, length: 30, throw_time: 1}
  - {id: "3", toe: l, normal: i, reverse: k, length: 30, throw_time: 1}
derailers:
  - {id: W, track: two, at: 490, throw_time: 4}
level_crossings:
  - {id: Lane, width: 10, over: [{track: neck, at: 100}], kind: automatic}
  - {id: Road, width: 10, over: [{track: far, at: 500}], kind: interlocked}
stops:
  - {id: W1, track: one, at: 450, direction: forward}
  - {id: W2, track: two, at: 450, direction: forward}
signals:
  - {id: B, track: in, at: 0, direction: forward, role: block, flashing: true}
  - {id: H, track: in, at: 1500, direction: forward, role: home}
  - {id: Tm, track: neck, at: 280, direction: forward, role: shunt}
  - {id: X1, track: one, at: 470, direction: forward, role: exit}
  - {id: X2, track: two, at: 470, direction: forward, role: exit}
  - {id: Y2, track: two, at: 20, direction: backward, role: exit, flashing: true}
  - {id: K, track: far, at: 1000, direction: backward, role: block}
distant_signals:
  - {id: V, track: in, at: 700, direction: forward}
keep_routes:
  - {entry: H, exit: X2}
