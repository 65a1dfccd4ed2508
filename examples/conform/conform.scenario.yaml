# One train for "utcs conform train". Run it with: utcs trains conform.scenario.yaml
format: 1
layout: conform.layout.yaml
stock:
  - {id: unit, length: 60, max_speed_kmh: 80, acceleration: 1, braking: 1, push_cuts: true}
services:
  - {id: test, stock: unit, from: west, stops: [Halt], to: east, dwell: 2}
