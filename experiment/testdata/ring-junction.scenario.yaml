# Written by utcs verify.
format: 1
name: Seed 31740 on Random layout 31740
layout: ring-junction.layout.yaml
signalling: moving
step: 0.5
seed: 31740
radio: {delay: 0.1, jitter: 0.3, loss: 0.01}
stock:
  - {id: stock1, length: 80, max_speed_kmh: 100, acceleration: 0.52, braking: 0.92, position_error: 4, emergency_braking: 0.92}
services:
  - {id: T1, stock: stock1, from: j23, to: s6, stops: [St1, s6], dwell: 10, first: 371}
  - {id: T2, stock: stock1, from: s9, to: j23, stops: [s11], dwell: 60, first: 541}
  - id: T3
    stock: stock1
    from: j23
    to: j23
    stops: [s10, s12, {stop: s6, reverse: true}]
    dwell: 10
    first: 281
  - {id: T4, stock: stock1, from: j23, to: j23, stops: [{stop: s2, reverse: true}], first: 573}
  - {id: T5, stock: stock1, from: j23, to: j23, stops: [{stop: s2, reverse: true}, s1], dwell: 60, first: 762}
  - {id: T6, stock: stock1, from: j23, to: j23, stops: [{stop: s2, reverse: true}, s1], first: 175}
  - {id: T7, stock: stock1, from: s6, to: s12, stops: [s12], first: 262}
  - {id: T8, stock: stock1, from: j23, to: s13, stops: [St2, St4, s12, s13], dwell: 60, first: 479}
  - id: T9
    stock: stock1
    from: j23
    to: s9
    stops: [{stop: s13, reverse: true, stable: true}, s9]
    dwell: 30
    first: 137
  - {id: T10, stock: stock1, from: s9, to: j23, stops: [St1], dwell: 30, first: 58}
  - {id: T11, stock: stock1, from: j23, to: s4, stops: [s4], dwell: 60, first: 514}
  - {id: T12, stock: stock1, from: j23, to: s8, stops: [St4, s8], dwell: 30, first: 133}
  - id: T13
    stock: stock1
    from: j23
    to: s3
    stops: [s8, s12, s10, {stop: s13, reverse: true}, s3]
    dwell: 60
    first: 181
  - {id: T14, stock: stock1, from: j23, to: St2, stops: [St1, St2], dwell: 60, first: 488}
  - {id: T15, stock: stock1, from: j23, to: j23, stops: [s13, s5, s7, s1], dwell: 30, first: 793}
faults:
  - {kind: crash, at: 22, for: 2}
  - {kind: obstructed_crossing, at: 58.5, for: 8, crossing: x1}
  - {kind: disconnection, at: 92.5, for: 45, point: p16}
  - {kind: jammed_point, at: 109.5, for: 3, point: p2}
  - {kind: silent_train, at: 161.5, for: 45, train: T10}
  - {kind: radio_disorder, at: 174.5, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 178.5, for: 45, crossing: x1}
  - {kind: obstructed_crossing, at: 181.5, for: 20, crossing: x1}
  - {kind: jammed_point, at: 236, for: 8, point: p5}
  - {kind: radio_disorder, at: 253.5, for: 30, point: p4, delay: 6}
  - {kind: crash, at: 303, for: 40}
  - {kind: crash, at: 310, for: 10}
  - {kind: silent_train, at: 343.5, for: 1, train: T7}
  - {kind: disconnection, at: 406.5, for: 1, train: T12}
  - {kind: radio_outage, at: 530.5, for: 8, train: T7}
  - {kind: radio_disorder, at: 709, for: 3, train: T12, delay: 12}
  - {kind: low_adhesion, at: 737.5, for: 90, train: T12, rate: 0.92}
  - {kind: lost_detection, at: 937, for: 1, point: p4}
  - {kind: radio_outage, at: 941.5, for: 90}
  - {kind: disconnection, at: 1008, for: 3, train: T9}
  - {kind: jammed_point, at: 1032.5, for: 20, point: p4}
  - {kind: disconnection, at: 1146.5, for: 8, train: T9}
  - {kind: low_adhesion, at: 1162, for: 8, train: T13, rate: 0.92}
  - {kind: radio_disorder, at: 1190, for: 30, point: p2, delay: 6}
  - {kind: lost_detection, at: 1194, for: 1, point: p2}
commands:
  - {at: 146, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 157.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 255, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 255.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 256.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 259.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 262.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 263.5, action: close_block, by: verify, block: t15}
  - {at: 265.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 266.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 267.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 268.5, action: open_block, by: verify, block: t15}
  - {at: 270.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 271.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 272.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 273, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 273.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 274, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 275, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 277, action: emergency_stop, by: verify, train: T12}
  - {at: 278, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 278.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 297, action: resume, by: verify, train: T12}
  - {at: 365.5, action: hold, by: verify, train: T7}
  - {at: 366.5, action: resume, by: verify, train: T7}
  - {at: 395, action: reroute, by: verify, train: T7, to: s9}
  - {at: 653, action: reroute, by: verify, train: T7, to: s10}
  - {at: 728, action: restrict_speed, by: verify, block: t23, extent: [66, 194], speed: 2}
  - {at: 733, action: lift_restriction, by: verify, block: t23}
