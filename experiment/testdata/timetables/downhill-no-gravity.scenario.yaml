format: 1
layout: downhill-no-gravity.layout.yaml
stock:
- {id: k, length: 400, max_speed_kmh: 80, acceleration: 0.1, braking: 0.45, ideal: true}
services:
- {id: a, stock: k, from: A, to: B}
