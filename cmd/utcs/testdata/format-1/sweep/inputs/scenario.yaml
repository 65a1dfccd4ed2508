format: 1
layout: layout.yaml
step: 0.5
stock:
  - {id: unit, length: 60, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
services:
  - {id: through, stock: unit, from: west, to: east, stops: [Mill], dwell: 10, every: 40, count: 2}
