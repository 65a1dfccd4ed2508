format: 1
layout: balloon-no-reason.layout.yaml
stock:
- {id: k, length: 560, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
services:
- id: a
  stock: k
  from: w
  to: w
  stops: [M]
