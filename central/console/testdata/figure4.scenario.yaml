# One train, whose name is markup, runs over point 51 to platform Q.
format: 1
name: Console test
layout: ../../../examples/cases/figure4.layout.yaml
signalling: moving
step: 0.2
seed: 1
stock:
  - {id: unit, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
  - {id: <i>x, stock: unit, from: west, to: Q, dwell: 600, first: 0, ending: stable}
