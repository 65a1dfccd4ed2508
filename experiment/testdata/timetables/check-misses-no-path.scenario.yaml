format: 1
layout: check-misses-no-path.layout.yaml
stock:
- {id: k, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
services:
- id: bad
  stock: k
  from: e
  to: w
  stops: [X]
- {id: good, stock: k, from: e, to: w, first: 60}
