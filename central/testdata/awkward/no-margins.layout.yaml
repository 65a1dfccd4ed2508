# No margins, a point at a border, blocks shorter than a train, stops and roads at joints.
format: 1
name: no margins
speed_kmh: 72
rules: {claim: at_once, margin: 0, point_margin: 0, crossing_margin: 0, min_warning: 0}
ends: {west: border, east: border, buffer: buffer}
tracks:
  - {id: main, from: W-main, to: E-main, length: 200}
  - {id: loop, from: E-loop, to: W-loop, length: 200}
  - {id: tiny, from: E-tiny, to: tiny-F, length: 1}
  - {id: e, from: F-e, to: east, length: 300}
  - {id: spur, from: F-spur, to: buffer, length: 150}
points:
  - {id: W, toe: west, normal: W-main, reverse: W-loop, length: 20}
  - {id: E, toe: E-tiny, normal: E-main, reverse: E-loop, length: 20}
  - {id: F, toe: tiny-F, normal: F-e, reverse: F-spur, length: 20}
level_crossings:
  - {id: X, width: 10, over: [{track: e, at: 5}]}
stops:
  - {id: M, track: main, at: 200, direction: forward, station: S}
  - {id: L, track: loop, at: 0, direction: backward, station: S}
  - {id: M0, track: main, at: 0, direction: forward}
  - {id: L1, track: loop, at: 200, direction: forward}
  - {id: Z, track: spur, at: 150, direction: forward}
  - {id: Out, track: e, at: 300, direction: forward}
