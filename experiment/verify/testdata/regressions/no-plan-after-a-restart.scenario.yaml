# The trap: T5 has no plan after a restart, and moves up onto T7's line.
# Written by utcs verify.
format: 1
name: Seed 50038 on Random layout 50038
layout: no-plan-after-a-restart.layout.yaml
signalling: moving
step: 0.5
seed: 50038
stock:
  - {id: stock1, length: 80, max_speed_kmh: 140, acceleration: 1.25, braking: 0.65, ideal: true}
services:
  - {id: T1, stock: stock1, from: j42, to: j1, stops: [St1], first: 238}
  - {id: T2, stock: stock1, from: j42, to: j1, stops: [s5, s2], first: 424}
  - id: T3
    stock: stock1
    from: j1
    to: j1
    stops: [s1, {stop: s8, reverse: true}, St1]
    dwell: 30
    first: 256
  - {id: T4, stock: stock1, from: j42, to: j1, dwell: 10, first: 432}
  - {id: T5, stock: stock1, from: j1, to: j42, stops: [St1], dwell: 60, first: 212}
  - {id: T6, stock: stock1, from: s5, to: j1, stops: [s2], dwell: 60, first: 100}
  - {id: T7, stock: stock1, from: j42, to: s3, stops: [{stop: s2, reverse: true}, s3], first: 5}
  - {id: T8, stock: stock1, from: j42, to: j1, stops: [s2], dwell: 10, first: 32}
  - id: T9
    stock: stock1
    from: j40
    to: St2
    stops: [St2, {stop: s2, reverse: true}, St2]
    dwell: 60
    first: 370
  - id: T10
    stock: stock1
    from: j42
    to: j1
    stops: [{stop: s2, reverse: true}, s3, s2]
    dwell: 60
    first: 375
  - {id: T11, stock: stock1, from: j42, to: j1, stops: [St1], dwell: 60, first: 206}
  - id: T12
    stock: stock1
    from: j1
    to: j40
    stops: [{stop: s8, reverse: true}, {stop: s7, reverse: true}, s6]
    dwell: 60
    first: 247
  - {id: T13, stock: stock1, from: j42, to: j1, stops: [s2], first: 61}
  - {id: T14, stock: stock1, from: j42, to: j1, stops: [St2, s2], first: 76}
faults:
  - {kind: obstructed_crossing, at: 5.5, for: 1, crossing: x2}
  - {kind: obstructed_crossing, at: 18, for: 20, crossing: x1}
  - {kind: split_train, at: 42, for: 1, train: T7}
  - {kind: lost_detection, at: 62.5, for: 1, point: p10}
  - {kind: low_adhesion, at: 69, for: 45, train: T8, rate: 0.65}
  - {kind: radio_disorder, at: 79, for: 20, block: p11.N, delay: 12}
  - {kind: disconnection, at: 107.5, for: 90, train: T7}
  - {kind: radio_disorder, at: 117, for: 30, point: p10, delay: 2}
  - {kind: crash, at: 123, for: 2}
  - {kind: radio_disorder, at: 228, for: 3, point: p10, delay: 1}
  - {kind: derailment, at: 251.5, train: T13}
  - {kind: silent_train, at: 251.5, train: T13}
  - {kind: split_train, at: 261, for: 3, train: T11}
  - {kind: radio_disorder, at: 314, for: 8, delay: 12}
  - {kind: radio_disorder, at: 338.5, for: 8, point: p11, delay: 12}
  - {kind: crash, at: 350, for: 0.5}
  - {kind: radio_disorder, at: 382.5, for: 30, crossing: x2, delay: 6}
  - {kind: obstructed_crossing, at: 386.5, for: 8, crossing: x2}
  - {kind: crash, at: 396, for: 40}
  - {kind: disconnection, at: 436.5, for: 20, train: T5}
  - {kind: failed_crossing, at: 452.5, for: 3, crossing: x2}
  - {kind: radio_disorder, at: 481, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 485, for: 1, crossing: x2}
  - {kind: radio_disorder, at: 485.5, for: 1, train: T8, delay: 1}
  - {kind: disconnection, at: 507, for: 1, crossing: x2}
  - {kind: lost_detection, at: 527.5, for: 90, point: p5}
  - {kind: radio_disorder, at: 536, for: 1, point: p4, delay: 4}
  - {kind: silent_train, at: 577, for: 90, train: T9}
  - {kind: disconnection, at: 595, for: 8, train: T11}
  - {kind: radio_disorder, at: 615.5, for: 30, point: p2, delay: 2}
  - {kind: lost_detection, at: 619.5, for: 1, point: p2}
  - {kind: derailment, at: 701.5, train: T14}
  - {kind: silent_train, at: 701.5, train: T14}
  - {kind: low_adhesion, at: 737.5, for: 1, train: T9, rate: 0.65}
commands:
  - {at: 6, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 38.5, action: hold, by: verify, train: T7}
  - {at: 51, action: emergency_stop, by: verify, train: T7}
  - {at: 52, action: resume, by: verify, train: T7}
  - {at: 58, action: restrict_speed, by: verify, block: t22, speed: 10}
  - {at: 59, action: lift_restriction, by: verify, block: t22}
  - {at: 98.5, action: resume, by: verify, train: T7}
  - {at: 118.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 119.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 120.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 121.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 122, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 122.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 125, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 125.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 126, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 126, action: lock_point, by: verify, point: p11}
  - {at: 126.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 129, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 129.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 130.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 131, action: unlock_point, by: verify, point: p11}
  - {at: 131.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 132, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 134.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 135.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 138.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 139.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 140.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 141.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 271, action: cancel_path, by: verify, train: T12}
  - {at: 272, action: resume, by: verify, train: T12}
  - {at: 330, action: release_train, by: verify, train: T13}
  - {at: 390, action: close_block, by: verify, block: p2.N}
  - {at: 393, action: reroute, by: verify, train: T10, to: s1}
  - {at: 436, action: open_block, by: verify, block: p2.N}
  - {at: 436.5, action: reroute, by: verify, train: T1, to: s1}
  - {at: 461, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 509, action: hold, by: verify, train: T14}
  - {at: 514, action: resume, by: verify, train: T14}
  - {at: 519, action: reroute, by: verify, train: T10, to: s2}
  - {at: 613, action: lock_point, by: verify, point: p1}
  - {at: 614, action: unlock_point, by: verify, point: p1}
  - {at: 614.5, action: restrict_speed, by: verify, block: p2.N, extent: [2, 41], speed: 2}
  - {at: 615.5, action: lift_restriction, by: verify, block: p2.N}
  - {at: 712, action: emergency_stop, by: verify, train: T1}
  - {at: 713, action: resume, by: verify, train: T1}
  - {at: 761, action: release_train, by: verify, train: T14}
