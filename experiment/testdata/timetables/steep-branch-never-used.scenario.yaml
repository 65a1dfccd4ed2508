format: 1
layout: steep-branch-never-used.layout.yaml
stock:
- id: heavy
  length: 600
  max_speed_kmh: 100
  acceleration: 0.5
  braking: 0.4
  ideal: true
  mass_t: 1600
  rotating_mass: 0.06
  tractive_effort_kn:
  - [0, 300]
  - [60, 270]
  - [100, 180]
  resistance_kn: [20, 0.1, 0.005]
services:
- {id: a, stock: heavy, from: A, to: B}
