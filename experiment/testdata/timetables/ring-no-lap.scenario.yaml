format: 1
layout: ring-no-lap.layout.yaml
stock:
- {id: k, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 0.8, ideal: true}
services:
- {id: a, stock: k, from: A, to: A}
