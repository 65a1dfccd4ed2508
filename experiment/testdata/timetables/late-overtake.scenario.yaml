format: 1
layout: late-overtake.layout.yaml
stock:
  - {id: freight, length: 600, max_speed_kmh: 80, acceleration: 0.2, braking: 0.35}
  - {id: ic, length: 200, max_speed_kmh: 160, acceleration: 0.5, braking: 0.6}
services:
  - {id: F, stock: freight, from: W, stops: [{stop: Loop, arrive: 690, depart: 800}], to: E, first: 0}
  - {id: IC, stock: ic, from: W, to: E, first: 430, first_delay: 90}
