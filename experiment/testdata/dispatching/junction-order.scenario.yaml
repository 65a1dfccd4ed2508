format: 1
layout: junction-order.layout.yaml
stock:
- {id: slow, length: 400, max_speed_kmh: 60, acceleration: 0.3, braking: 0.5}
- {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.8}
services:
- id: f
  stock: fast
  from: a
  to: Z
  first: 40
  stops:
  - {stop: Z, arrive: 545}
- id: s
  stock: slow
  from: b
  to: Z
  stops:
  - {stop: Z, arrive: 1000}
