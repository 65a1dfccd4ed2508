# What "utcs demo" runs. Blue follows red in past point A, which is thrown between
# them. Green joins at J, and moves into its platform as the train ahead moves out.
format: 1
name: Demo
layout: demo.layout.yaml
signalling: moving
step: 0.2
seed: 1
radio: {delay: 0.1, jitter: 0.05, loss: 0.005}
stock:
  - {id: unit, length: 80, max_speed_kmh: 80, acceleration: 1.1, braking: 1}
services:
  - {id: red, stock: unit, from: west, stops: [Central 1], to: east, dwell: 30, first: 0, every: 130, count: 3}
  - {id: blue, stock: unit, from: west, stops: [Central 2], to: east, dwell: 40, first: 5, every: 130, count: 3}
  - {id: green, stock: unit, from: north, stops: [Central 1], to: east, dwell: 20, first: 25, every: 130, count: 3}
