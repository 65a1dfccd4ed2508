format: 1
layout: terminus.layout.yaml
step: 0.2
seed: 1
stock:
  - {id: metro, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
  - {id: turning, stock: metro, from: in, stops: [{stop: Terminus, reverse: true}], to: out, dwell: 90, every: 180, count: 10}
