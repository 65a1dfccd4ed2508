# The trap: T5 runs past a signal while the unit is down.
# Written by utcs verify.
format: 1
name: Seed 12362 on Random layout 12362
layout: overrun-while-the-unit-is-down.layout.yaml
signalling: fixed
step: 0.5
seed: 12362
radio: {delay: 0.1, loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 120, max_speed_kmh: 80, acceleration: 0.57, braking: 1.27, position_error: 4, emergency_braking: 1.57}
  - {id: stock2, length: 160, max_speed_kmh: 140, acceleration: 0.57, braking: 0.67, position_error: 2, emergency_braking: 0.79}
services:
  - id: T1
    stock: stock2
    from: j66
    to: j39
    stops: [{stop: s23, reverse: true}, s10, St3]
    dwell: 60
    first: 1056
  - {id: T2, stock: stock2, from: j39, to: St1, stops: [St3, St1], dwell: 60, first: 277}
  - {id: T3, stock: stock2, from: s24, to: j39, stops: [s11], dwell: 30, first: 155}
  - {id: T4, stock: stock1, from: s1, to: j39, stops: [s7, s11], dwell: 60, first: 795}
  - {id: T5, stock: stock2, from: j66, to: j39, stops: [s23, s5, St2, s14], dwell: 30, first: 308}
  - {id: T6, stock: stock1, from: j39, to: s9, stops: [St3, s9], dwell: 60, first: 297}
  - {id: T7, stock: stock1, from: j66, to: j39, stops: [s23, {stop: s1, reverse: true}, s2, s23], first: 559}
  - {id: T8, stock: stock1, from: j39, to: s4, stops: [s9, s4], dwell: 10, first: 258}
  - {id: T9, stock: stock1, from: j66, to: s23, stops: [s23], dwell: 60, first: 543}
  - {id: T10, stock: stock2, from: j66, to: j66, stops: [s23], dwell: 10, first: 1089}
  - id: T11
    stock: stock2
    from: s23
    to: s6
    stops: [{stop: s5, reverse: true}, {stop: s6, reverse: true}, {stop: s5, reverse: true}, s6]
    dwell: 10
    first: 751
  - {id: T12, stock: stock2, from: s14, to: j39, dwell: 30, first: 248}
  - {id: T13, stock: stock2, from: s11, to: j39, dwell: 60, first: 713}
  - {id: T14, stock: stock1, from: j39, to: j39, stops: [{stop: s9, reverse: true}], first: 151}
  - {id: T15, stock: stock2, from: j66, to: s23, stops: [s23], dwell: 30, first: 107}
  - {id: T16, stock: stock2, from: j64, to: s19, stops: [s19], first: 1051}
  - {id: T17, stock: stock1, from: j39, to: s23, stops: [s9, s2, s23], dwell: 60}
  - id: T18
    stock: stock2
    from: j64
    to: j64
    stops: [{stop: s22, reverse: true}, St4]
    dwell: 10
    first: 135
  - {id: T19, stock: stock2, from: j66, to: s23, stops: [s23], dwell: 60, first: 1}
  - {id: T20, stock: stock1, from: j64, to: s19, stops: [s19], first: 649}
  - {id: T21, stock: stock1, from: j39, to: s3, stops: [s4, s23, s3], dwell: 60, first: 1053}
faults:
  - {kind: disconnection, at: 0.5, for: 20, train: T17}
  - {kind: failed_crossing, at: 156, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 168.5, for: 20, train: T14, delay: 1}
  - {kind: radio_disorder, at: 247, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 251, for: 1, crossing: x1}
  - {kind: split_train, at: 346, for: 8, train: T15}
  - {kind: jammed_point, at: 367, for: 8, point: p4}
  - {kind: split_train, at: 440.5, for: 90, train: T5}
  - {kind: low_adhesion, at: 481, for: 45, train: T5, rate: 0.79}
  - {kind: crash, at: 530, for: 10}
  - {kind: crash, at: 628, for: 40}
  - {kind: radio_disorder, at: 668.5, for: 30, point: p1, delay: 2}
  - {kind: crash, at: 673, for: 2}
  - {kind: obstructed_crossing, at: 702, for: 1, crossing: x1}
  - {kind: radio_disorder, at: 719.5, for: 90, point: p1, delay: 12}
  - {kind: disconnection, at: 898, for: 45, point: p15}
  - {kind: radio_disorder, at: 996, for: 45, train: T4, delay: 4}
  - {kind: jammed_point, at: 1307.5, for: 20, point: p3}
  - {kind: radio_disorder, at: 1315, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1319, for: 8, crossing: x1}
  - {kind: derailment, at: 1375.5, for: 8, train: T11}
  - {kind: disconnection, at: 1408.5, for: 3, crossing: x1}
  - {kind: obstructed_crossing, at: 1491, for: 8, crossing: x1}
  - {kind: radio_disorder, at: 1500.5, for: 90, delay: 12}
commands:
  - {at: 51.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 242, action: restrict_speed, by: verify, block: p17.N, extent: [3, 32], speed: 10}
  - {at: 262, action: lift_restriction, by: verify, block: p17.N}
  - {at: 361.5, action: fail_section, by: verify, section: t28/3}
  - {at: 381.5, action: mend_section, by: verify, section: t28/3}
  - {at: 392, action: hold, by: verify, train: T18}
  - {at: 397, action: resume, by: verify, train: T18}
  - {at: 540, action: hold, by: verify, train: T8}
  - {at: 541, action: resume, by: verify, train: T8}
  - {at: 670, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 670.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 675, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 675.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 676, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 676.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 679.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 680, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 680.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 681, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 681.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 682, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 682.5, action: reroute, by: verify, train: T5, to: s2}
  - {at: 683.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 684, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 686.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 689.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 690.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 787, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 981, action: fail_lamp, by: verify, signal: H7}
  - {at: 1001, action: mend_lamp, by: verify, signal: H7}
  - {at: 1019.5, action: reroute, by: verify, train: T20, to: s17}
  - {at: 1049.5, action: close_block, by: verify, block: t37}
  - {at: 1050.5, action: open_block, by: verify, block: t37}
  - {at: 1211, action: restrict_speed, by: verify, block: t12, speed: 10}
  - {at: 1212, action: lift_restriction, by: verify, block: t12}
  - {at: 1484.5, action: emergency_stop, by: verify, train: T21}
  - {at: 1485.5, action: resume, by: verify, train: T21}
