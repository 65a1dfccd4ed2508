format: 1
layout: turnback-call-lost.layout.yaml
stock:
- {id: k, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 0.8, reversal_time: 120}
services:
- id: a
  stock: k
  from: w
  to: w
  stops:
  - {stop: In, depart: 600, reverse: true}
  - Out
