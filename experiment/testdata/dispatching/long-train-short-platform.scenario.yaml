format: 1
layout: long-train-short-platform.layout.yaml
stock:
- {id: long, length: 400, max_speed_kmh: 100, acceleration: 0.6, braking: 0.6}
- {id: emu, length: 100, max_speed_kmh: 100, acceleration: 1, braking: 0.8}
services:
- id: long
  stock: long
  from: w
  to: e
  stops: [S]
  dwell: 300
- {id: next, stock: emu, from: w, to: e, first: 120}
