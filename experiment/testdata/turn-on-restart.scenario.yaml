# Written by utcs verify.
format: 1
name: Seed 10513 on Random layout 10513
layout: turn-on-restart.layout.yaml
signalling: fixed
step: 0.5
seed: 10513
radio: {delay: 0.4, jitter: 0.1, loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 50, acceleration: 1.23, braking: 0.63, position_error: 2, emergency_braking: 0.55}
  - {id: stock2, length: 220, max_speed_kmh: 80, acceleration: 0.53, braking: 1.23, position_error: 2, emergency_braking: 1.03}
  - {id: stock3, length: 60, max_speed_kmh: 140, acceleration: 0.53, braking: 0.93, position_error: 0.5, emergency_braking: 0.79}
services:
  - {id: T6, stock: stock3, from: s9, to: j29, stops: [s1, St2], dwell: 60, first: 37}
  - {id: T11, stock: stock1, from: j15, to: j15, dwell: 10, first: 30}
faults:
  - {kind: crash, at: 174, for: 40}
commands:
  - {at: 151.5, action: cancel_path, by: verify, train: T11}
  - {at: 171.5, action: resume, by: verify, train: T11}
