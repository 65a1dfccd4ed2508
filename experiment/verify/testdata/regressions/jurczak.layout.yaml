# Written by utcs verify.
format: 1
name: Jurczak station
speed_kmh: 100
rules: {overlap: 0}
ends: {line-A: border, line-B: border, line-K: border, line-L: border, siding-end: buffer}
tracks:
  - {id: JtA, from: line-A, to: a, length: 300}
  - {id: JtB, from: line-B, to: b, length: 300}
  - {id: Jt1, from: g, to: j, length: 700, station: Station}
  - {id: Jt2, from: h, to: k, length: 700, station: Station}
  - {id: Jt3, from: i, to: l, length: 700, station: Station}
  - {id: JtK, from: k, to: line-K, length: 300}
  - {id: JtL, from: m, to: line-L, length: 300}
  - {id: siding, from: siding-end, to: w, length: 150, siding: true}
points:
  - {id: "1", toe: b, normal: c, reverse: d, length: 40, section: Jz1}
  - {id: "2ab", toe: s, normal: a, reverse: d, length: 20, section: Jz2}
  - {id: "2cd", toe: s, normal: e, reverse: f, length: 20, section: Jz2}
  - {id: "3", toe: e, normal: g, reverse: x, length: 40, machine: "3/4", section: Jz3}
  - {id: "4", toe: h, normal: c, reverse: x, length: 40, machine: "3/4", section: Jz4}
  - {id: "5", toe: i, normal: w, reverse: f, length: 40, section: Jz5}
  - {id: "8", toe: m, normal: j, reverse: l, length: 40, section: Jz8}
derailers:
  - {id: Wk1, track: siding, at: 130}
level_crossings:
  - {id: Road, width: 10, over: [{track: JtA, at: 200}, {track: JtB, at: 200}]}
stops:
  - {id: JtA forward, track: JtA, at: 285, direction: forward}
  - {id: JtA backward, track: JtA, at: 15, direction: backward}
  - {id: JtB forward, track: JtB, at: 285, direction: forward}
  - {id: JtB backward, track: JtB, at: 15, direction: backward}
  - {id: Jt1 forward, track: Jt1, at: 685, direction: forward}
  - {id: Jt1 backward, track: Jt1, at: 15, direction: backward}
  - {id: Jt2 forward, track: Jt2, at: 685, direction: forward}
  - {id: Jt2 backward, track: Jt2, at: 15, direction: backward}
  - {id: Jt3 forward, track: Jt3, at: 685, direction: forward}
  - {id: Jt3 backward, track: Jt3, at: 15, direction: backward}
  - {id: JtK forward, track: JtK, at: 285, direction: forward}
  - {id: JtK backward, track: JtK, at: 15, direction: backward}
  - {id: JtL forward, track: JtL, at: 285, direction: forward}
  - {id: JtL backward, track: JtL, at: 15, direction: backward}
  - {id: siding forward, track: siding, at: 135, direction: forward}
  - {id: siding backward, track: siding, at: 15, direction: backward}
signals:
  - {id: A, track: JtA, at: 0, direction: forward, role: home}
  - {id: B, track: JtB, at: 0, direction: forward, role: home}
  - {id: C, track: Jt2, at: 700, direction: forward, role: exit}
  - {id: D, track: Jt1, at: 700, direction: forward, role: exit}
  - {id: E, track: Jt3, at: 700, direction: forward, role: exit}
  - {id: F, track: Jt2, at: 0, direction: backward, role: exit}
  - {id: G, track: Jt1, at: 0, direction: backward, role: exit}
  - {id: H, track: Jt3, at: 0, direction: backward, role: exit}
  - {id: K, track: JtK, at: 300, direction: backward, role: home}
  - {id: L, track: JtL, at: 300, direction: backward, role: home}
drop_routes:
  - {entry: B, exit: E}
