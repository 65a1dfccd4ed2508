format: 1
name: Seed 30221 on Random layout 30221
layout: enters-ahead.layout.yaml
signalling: moving
step: 0.5
seed: 30221
radio: {delay: 0.1, jitter: 0.3}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 140, acceleration: 0.55, braking: 1.25, position_error: 4, emergency_braking: 1.05}
  - {id: stock2, length: 20, max_speed_kmh: 100, acceleration: 0.55, braking: 1.25, position_error: 2, emergency_braking: 1.55}
services:
  - id: T1
    stock: stock1
    from: s6
    to: s3
    stops: [St1, {stop: s3, reverse: true}, s5, s3]
    dwell: 10
    first: 473
  - id: T2
    stock: stock2
    from: s2
    to: s2
    stops: [{stop: s5, reverse: true}, {stop: s3, reverse: true}, s2]
    dwell: 60
    first: 978
  - {id: T3, stock: stock2, from: s4, to: s5, stops: [s5], dwell: 10, first: 935}
  - id: T4
    stock: stock1
    from: s5
    to: s3
    stops: [{stop: s3, reverse: true}, St1, {stop: s5, reverse: true}, s3]
    dwell: 30
    first: 476
  - {id: T5, stock: stock1, from: s6, to: s3, stops: [s3], first: 1081}
  - {id: T6, stock: stock1, from: s2, to: s1, stops: [s5, s1], dwell: 10, first: 759}
  - {id: T7, stock: stock1, from: s6, to: s3, stops: [s1, s3], dwell: 30, first: 209}
  - {id: T8, stock: stock1, from: s1, to: s5, stops: [{stop: s3, reverse: true}, s5], first: 514}
  - {id: T9, stock: stock1, from: s1, to: s5, stops: [{stop: s3, reverse: true}, St1, s5], first: 844}
  - id: T10
    stock: stock1
    from: s4
    to: s3
    stops: [{stop: s5, reverse: true}, s6, St1, s3]
    dwell: 30
    first: 33
  - id: T11
    stock: stock1
    from: s3
    to: s5
    stops: [St1, s5, s6, {stop: s3, reverse: true}, s5]
    dwell: 10
    first: 147
  - {id: T12, stock: stock2, from: s1, to: s3, stops: [s3], dwell: 10, first: 1071}
  - id: T13
    stock: stock2
    from: s6
    to: s4
    stops: [St1, {stop: s3, reverse: true}, s4]
    dwell: 10
    first: 1012
  - {id: T14, stock: stock1, from: s6, to: s3, stops: [s3], first: 369}
  - {id: T15, stock: stock2, from: s4, to: s5, stops: [s5], dwell: 30, first: 17}
  - id: T16
    stock: stock2
    from: s1
    to: St1
    stops: [{stop: s3, reverse: true}, St1]
    dwell: 10
    first: 1072
  - {id: T17, stock: stock2, from: s4, to: s3, stops: [s2, {stop: s5, reverse: true}, St1, s3], first: 1}
  - {id: T18, stock: stock1, from: s5, to: s3, stops: [s1, s3], dwell: 60, first: 615}
  - {id: T19, stock: stock1, from: s2, to: s5, stops: [s5], dwell: 60, first: 75}
  - {id: T20, stock: stock2, from: s5, to: s5, stops: [s3, s4, St1, s5], dwell: 60, first: 1067}
  - id: T21
    stock: stock2
    from: s2
    to: s5
    stops: [s5, s6, {stop: s3, reverse: true}, St1, s5]
    first: 1097
  - {id: T22, stock: stock1, from: s3, to: s3, stops: [s5, s6, St1, s3], dwell: 30, first: 211}
faults:
  - {kind: disconnection, at: 101.5, for: 1, train: T19}
  - {kind: derailment, at: 115.5, for: 3, train: T17}
  - {kind: disconnection, at: 137.5, for: 45, train: T15}
  - {kind: radio_disorder, at: 155, for: 1, block: t5, delay: 1}
  - {kind: low_adhesion, at: 190, for: 8, train: T17, rate: 1.55}
  - {kind: failed_train, at: 270, for: 20, train: T7}
  - {kind: crash, at: 540, for: 40}
  - {kind: crash, at: 630, for: 2}
  - {kind: failed_train, at: 777, for: 90, train: T15}
  - {kind: disconnection, at: 863.5, for: 20, train: T1}
  - {kind: disconnection, at: 870, for: 90, train: T4}
  - {kind: low_adhesion, at: 943, for: 1, train: T1, rate: 1.05}
  - {kind: crash, at: 1009, for: 10}
  - {kind: radio_outage, at: 1177.5, for: 90, block: t4}
commands:
  - {at: 1, action: cancel_path, by: verify, train: T17}
  - {at: 174.5, action: cancel_path, by: verify, train: T17}
  - {at: 188, action: restrict_speed, by: verify, block: t1, speed: 2}
  - {at: 234.5, action: resume, by: verify, train: T17}
  - {at: 248, action: lift_restriction, by: verify, block: t1}
  - {at: 426, action: hold, by: verify, train: T7}
  - {at: 441, action: close_block, by: verify, block: t3}
  - {at: 446, action: open_block, by: verify, block: t3}
  - {at: 486, action: resume, by: verify, train: T7}
  - {at: 613, action: emergency_stop, by: verify, train: T1}
  - {at: 633, action: resume, by: verify, train: T1}
  - {at: 828.5, action: close_block, by: verify, block: t4}
  - {at: 833.5, action: open_block, by: verify, block: t4}
  - {at: 912, action: hold, by: verify, train: T1}
  - {at: 917, action: resume, by: verify, train: T1}
  - {at: 1120, action: restrict_speed, by: verify, block: t6, speed: 5}
  - {at: 1121, action: lift_restriction, by: verify, block: t6}
  - {at: 1183, action: reroute, by: verify, train: T13, to: s1}
  - {at: 1226, action: reroute, by: verify, train: T11, to: s1}
  - {at: 1348.5, action: hold, by: verify, train: T8}
  - {at: 1408.5, action: resume, by: verify, train: T8}
