format: 1
layout: unused-hump.layout.yaml
step: 0.2
seed: 1
stock:
- {id: metro, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
- id: stopping
  stock: metro
  from: west
  stops: [Station]
  to: east
  dwell: 30
  every: 120
  count: 10
