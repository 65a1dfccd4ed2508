# A crossover on one machine, and a short one-way balloon loop.
format: 1
name: balloon
speed_kmh: 72
rules: {claim: at_once, margin: 20, min_warning: 0}
ends: {up: border, down: border, buffer: buffer}
tracks:
  - {id: a, from: up, to: a-P, length: 300}
  - {id: b, from: P-b, to: b-K, length: 150}
  - {id: c, from: down, to: c-Q, length: 300}
  - {id: h, from: Q-h, to: buffer, length: 200}
  - {id: loop, from: K-out, to: K-in, length: 250, one_way: true}
points:
  - {id: P, toe: a-P, normal: P-b, reverse: over, length: 30, machine: PQ}
  - {id: Q, toe: Q-h, normal: c-Q, reverse: over, length: 30, machine: PQ}
  - {id: K, toe: b-K, normal: K-out, reverse: K-in, length: 30}
level_crossings:
  - {id: X, width: 10, over: [{track: a, at: 150}, {track: c, at: 150}]}
stops:
  - {id: H, track: h, at: 195, direction: forward}
  - {id: H2, track: h, at: 0, direction: backward}
  - {id: B, track: b, at: 140, direction: forward}
  - {id: L, track: loop, at: 200, direction: forward}
  - {id: A1, track: a, at: 170, direction: forward}
