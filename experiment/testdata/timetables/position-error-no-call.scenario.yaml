format: 1
layout: position-error-no-call.layout.yaml
stock:
- {id: k, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.7, position_error: 5}
services:
- {id: a, stock: k, from: w, to: e}
