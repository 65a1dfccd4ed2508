# An intercity, a freight and a stopping train every 20 minutes, for two hours. Each comes in late by two minutes on average.
format: 1
layout: main-line.layout.yaml
dispatch: first_come
step: 0.5
seed: 1
stock:
  - {id: intercity, length: 300, max_speed_kmh: 160, acceleration: 0.5, braking: 0.6}
  - {id: freight, length: 600, max_speed_kmh: 100, acceleration: 0.2, braking: 0.35}
  - {id: regional, length: 140, max_speed_kmh: 140, acceleration: 0.9, braking: 0.8}
services:
  - {id: intercity, stock: intercity, from: west, to: east, entry_speed_kmh: 160, entry_delay: 120, first: 120, every: 1200, count: 6}
  - {id: freight, stock: freight, from: west, to: east, entry_speed_kmh: 100, entry_delay: 120, first: 330, every: 1200, count: 6}
  - {id: regional, stock: regional, from: west, to: east, entry_speed_kmh: 140, entry_delay: 120, first: 660, every: 1200, count: 6,
     stops: [Ash, Middle, Elm], dwell: 45}
