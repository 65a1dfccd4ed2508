format: 1
layout: overtake-only-with-signals.layout.yaml
stock:
- {id: slow, length: 400, max_speed_kmh: 60, acceleration: 0.3, braking: 0.5}
- {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.8}
services:
- id: s
  stock: slow
  from: w
  to: e
  stops:
  - {stop: S, depart: 600}
- {id: f, stock: fast, from: w, to: e, first: 300}
