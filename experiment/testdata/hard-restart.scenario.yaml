# Written by utcs verify.
format: 1
name: Seed 10295 on Random layout 10295
layout: hard-restart.layout.yaml
signalling: fixed
step: 0.5
seed: 10295
stock:
  - {id: stock1, length: 20, max_speed_kmh: 140, acceleration: 1.27, braking: 0.67, position_error: 2, emergency_braking: 0.79}
  - {id: stock2, length: 40, max_speed_kmh: 50, acceleration: 0.57, braking: 0.67, position_error: 2, emergency_braking: 0.59}
  - {id: stock3, length: 160, max_speed_kmh: 140, acceleration: 0.87, braking: 0.97, position_error: 0.5, emergency_braking: 0.97}
services:
  - {id: T1, stock: stock2, from: j1, to: j1, first: 115}
  - {id: T2, stock: stock2, from: s10, to: j1, stops: [s2], dwell: 10, first: 230}
  - {id: T3, stock: stock3, from: j1, to: j1, dwell: 10, first: 100}
  - {id: T4, stock: stock1, from: j1, to: j1, stops: [St3, St4, St3, s2], dwell: 10, first: 267}
  - {id: T6, stock: stock3, from: j1, to: j1, stops: [St4], dwell: 30, first: 8}
  - {id: T15, stock: stock2, from: j1, to: j1, first: 218}
faults:
  - {kind: crash, at: 228, for: 40}
  - {kind: crash, at: 314, for: 2}
commands:
  - {at: 125, action: cancel_path, by: verify, train: T3}
  - {at: 185, action: resume, by: verify, train: T3}
