# The trap: T6 is planned afresh inside a route, and could be told to change ends where its tail would stand on a road.
# Written by utcs verify.
format: 1
name: Seed 320096 on Random layout 320096
layout: turn-beyond-a-road.layout.yaml
signalling: hybrid
step: 0.5
seed: 320096
radio: {loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 120, max_speed_kmh: 80, acceleration: 1.28, braking: 1.28, position_error: 0.5, emergency_braking: 1.28}
  - {id: stock2, length: 220, max_speed_kmh: 80, acceleration: 0.58, braking: 0.98, position_error: 4, emergency_braking: 0.98}
services:
  - {id: T1, stock: stock2, from: s16, to: s8, stops: [s25, St2, St5, s23, s8], dwell: 60, first: 132}
  - {id: T2, stock: stock2, from: s11, to: St6, stops: [St6], dwell: 60, first: 107}
  - {id: T3, stock: stock1, from: s20, to: St6, stops: [s16, St6, St4, St5, St6], dwell: 30, first: 639}
  - {id: T4, stock: stock2, from: s4, to: s23, stops: [s23], dwell: 10, first: 1316}
  - {id: T5, stock: stock1, from: s1, to: s4, stops: [{stop: s17, reverse: true}, s4], dwell: 60, first: 993}
  - id: T6
    stock: stock1
    from: s26
    to: s23
    stops: [{stop: s3, stable: true}, {stop: s5, reverse: true}, s8, St6, s23]
    dwell: 30
    first: 176
  - {id: T7, stock: stock1, from: s9, to: s20, stops: [St6, St5, St3, St6, s20], dwell: 10, first: 1418}
  - id: T8
    stock: stock1
    from: s26
    to: s3
    stops: [{stop: s9, reverse: true, stable: true}, {stop: s19, reverse: true}, St3, St4, s3]
    dwell: 60
    first: 769
faults:
  - {kind: failed_crossing, at: 107.5, for: 8, crossing: x4}
  - {kind: radio_outage, at: 138, for: 20, block: p16.N}
  - {kind: crash, at: 270, for: 10}
  - {kind: radio_disorder, at: 280.5, for: 1, delay: 1}
  - {kind: radio_outage, at: 282.5, for: 1, point: p27}
  - {kind: silent_train, at: 374.5, for: 20, train: T6}
  - {kind: disconnection, at: 437.5, for: 3, train: T2}
  - {kind: jammed_point, at: 464.5, for: 3, point: p13}
  - {kind: jammed_point, at: 532, for: 45, point: m8}
  - {kind: radio_disorder, at: 686.5, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 690.5, for: 8, crossing: x2}
  - {kind: obstructed_crossing, at: 702.5, for: 45, crossing: x2}
  - {kind: low_adhesion, at: 1060.5, for: 20, train: T1, rate: 0.98}
  - {kind: radio_disorder, at: 1080.5, for: 30, point: m6, delay: 2}
  - {kind: lost_detection, at: 1084.5, for: 20, point: m6}
  - {kind: silent_train, at: 1155, for: 1, train: T3}
  - {kind: radio_disorder, at: 1289, for: 30, point: p14, delay: 6}
  - {kind: lost_detection, at: 1293, for: 45, point: p14}
  - {kind: low_adhesion, at: 1306, for: 1, train: T5, rate: 1.28}
  - {kind: jammed_point, at: 1338, for: 3, point: p13}
  - {kind: split_train, at: 1368.5, for: 8, train: T6}
  - {kind: radio_disorder, at: 1435, for: 30, crossing: x7, delay: 2}
  - {kind: obstructed_crossing, at: 1439, for: 1, crossing: x7}
  - {kind: lost_detection, at: 1450.5, for: 8, point: p13}
  - {kind: radio_outage, at: 1556, for: 90, crossing: x5}
  - {kind: lost_detection, at: 1585, for: 8, point: m8}
  - {kind: radio_disorder, at: 1598.5, for: 20, delay: 1}
  - {kind: radio_outage, at: 1880, for: 3}
  - {kind: split_train, at: 2005.5, train: T8}
  - {kind: silent_train, at: 2005.5, train: T8}
  - {kind: obstructed_crossing, at: 2048.5, for: 45, crossing: x5}
commands:
  - {at: 201.5, action: reroute, by: verify, train: T6, to: s4}
  - {at: 511, action: restrict_speed, by: verify, block: t21, speed: 5}
  - {at: 531, action: lift_restriction, by: verify, block: t21}
  - {at: 580.5, action: release_route, by: verify, signal: H11}
  - {at: 660.5, action: fail_section, by: verify, section: t21/2 beyond H11}
  - {at: 661.5, action: mend_section, by: verify, section: t21/2 beyond H11}
  - {at: 661.5, action: close_block, by: verify, block: p2.R}
  - {at: 700.5, action: automatic_off, by: verify, signal: X14}
  - {at: 705.5, action: automatic_on, by: verify, signal: X14}
  - {at: 721.5, action: open_block, by: verify, block: p2.R}
  - {at: 775, action: lock_point, by: verify, point: p2}
  - {at: 835, action: unlock_point, by: verify, point: p2}
  - {at: 942.5, action: cancel_route, by: verify, signal: B4}
  - {at: 1099, action: emergency_stop, by: verify, train: T6}
  - {at: 1104, action: resume, by: verify, train: T6}
  - {at: 1148.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 1193.5, action: reroute, by: verify, train: T6, to: s5}
  - {at: 1222.5, action: hold, by: verify, train: T6}
  - {at: 1282.5, action: resume, by: verify, train: T6}
  - {at: 1331.5, action: automatic_off, by: verify, signal: H11}
  - {at: 1351.5, action: automatic_on, by: verify, signal: H11}
  - {at: 1351.5, action: close_block, by: verify, block: t1}
  - {at: 1411.5, action: open_block, by: verify, block: t1}
  - {at: 1484, action: reroute, by: verify, train: T8, to: s18}
  - {at: 1623, action: emergency_stop, by: verify, train: T8}
  - {at: 1683, action: resume, by: verify, train: T8}
  - {at: 1756, action: reroute, by: verify, train: T8, to: s21}
  - {at: 1857, action: fail_section, by: verify, section: t14}
  - {at: 1917, action: mend_section, by: verify, section: t14}
  - {at: 2014, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 2076, action: release_train, by: verify, train: T8}
  - {at: 2081, action: throw_point, by: verify, point: m21, position: normal}
