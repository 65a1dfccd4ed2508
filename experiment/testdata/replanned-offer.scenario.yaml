# Written by utcs verify.
format: 1
name: Seed 10535 on Random layout 10535
layout: replanned-offer.layout.yaml
signalling: fixed
step: 0.5
seed: 10535
stock:
  - {id: stock1, length: 20, max_speed_kmh: 100, acceleration: 1, braking: 0.4, ideal: true}
  - {id: stock2, length: 120, max_speed_kmh: 80, acceleration: 0.6, braking: 0.7, position_error: 0.5, emergency_braking: 0.56}
  - {id: stock3, length: 40, max_speed_kmh: 140, acceleration: 0.3, braking: 1, position_error: 0.5, emergency_braking: 1.3}
services:
  - {id: T1, stock: stock3, from: s3, to: St1, stops: [St1], dwell: 30, first: 849}
  - {id: T2, stock: stock1, from: s2, to: s2, stops: [St2, St1, St2, s2], first: 574}
  - {id: T3, stock: stock1, from: s1, to: St2, stops: [St2], first: 703}
  - {id: T4, stock: stock2, from: s1, to: St1, stops: [St2, St1], first: 342}
  - {id: T6, stock: stock2, from: s1, to: St1, stops: [St2, St1], dwell: 10, first: 336}
  - {id: T16, stock: stock1, from: s3, to: s1, stops: [s1], first: 25}
  - {id: T17, stock: stock2, from: s1, to: St1, stops: [St2, St1], dwell: 10, first: 615}
  - {id: T18, stock: stock1, from: s4, to: St1, stops: [St1], dwell: 10, first: 762}
  - {id: T19, stock: stock3, from: s3, to: St1, stops: [St1], dwell: 10, first: 836}
  - id: T20
    stock: stock1
    from: s2
    to: St1
    stops: [St2, {stop: s2, reverse: true}, St2, St1]
    dwell: 60
    first: 347
  - {id: T21, stock: stock1, from: s3, to: St1, stops: [s1, s3, St1], first: 145}
  - {id: T24, stock: stock3, from: s2, to: s2, stops: [s4, s2], dwell: 60, first: 110}
faults:
  - {kind: split_train, at: 25.5, for: 90, train: T16}
commands:
  - {at: 1162, action: lock_point, by: verify, point: p1}
  - {at: 1222, action: unlock_point, by: verify, point: p1}
