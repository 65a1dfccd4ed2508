format: 1
layout: through-train-ignores-free-loop.layout.yaml
stock:
- {id: emu, length: 100, max_speed_kmh: 100, acceleration: 1, braking: 0.8}
- {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.8}
services:
- id: s
  stock: emu
  from: w
  to: e
  stops:
  - {stop: S1, depart: 1200}
- {id: f, stock: fast, from: w, to: e, first: 300}
