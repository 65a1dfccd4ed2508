# The trap: T4 is called on toward a dead end, out of which T11 has been granted the line.
# Written by utcs verify.
format: 1
name: Seed 100404 on Random layout 100404
layout: called-on-toward-a-dead-end.layout.yaml
signalling: hybrid
step: 0.2
seed: 100404
radio: {delay: 0.4, jitter: 0.1, loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 60, max_speed_kmh: 140, acceleration: 0.89, braking: 0.99, position_error: 2, emergency_braking: 0.99}
  - {id: stock2, length: 20, max_speed_kmh: 140, acceleration: 0.59, braking: 1.29, position_error: 2, emergency_braking: 1.29}
services:
  - {id: T1, stock: stock2, from: j35, to: s10, stops: [s9, s10], dwell: 10, first: 822}
  - id: T2
    stock: stock2
    from: j35
    to: j35
    stops: [{stop: s9, reverse: true}, {stop: s10, reverse: true}, s9, s10]
    dwell: 30
    first: 1051
  - {id: T3, stock: stock1, from: j35, to: s9, stops: [s9], first: 160}
  - {id: T4, stock: stock2, from: j35, to: j33, stops: [s9, s10], dwell: 30, first: 205}
  - {id: T5, stock: stock1, from: j35, to: j35, stops: [s9], dwell: 60, first: 67}
  - {id: T6, stock: stock2, from: j35, to: j33, stops: [s9, s10], dwell: 30, first: 1153}
  - {id: T7, stock: stock1, from: s10, to: j35, dwell: 30, first: 1006}
  - {id: T8, stock: stock2, from: j33, to: j33, stops: [s8, St1], first: 258}
  - {id: T9, stock: stock1, from: j35, to: j35, stops: [{stop: s9, reverse: true}], dwell: 10, first: 722}
  - {id: T10, stock: stock2, from: j35, to: j33, stops: [{stop: s9, reverse: true}], dwell: 60, first: 378}
  - {id: T11, stock: stock2, from: j33, to: j33, stops: [s9, s10], dwell: 10, first: 281}
  - {id: T12, stock: stock2, from: j33, to: s7, stops: [s7], dwell: 60, first: 722, ending: stable}
  - {id: T13, stock: stock2, from: j33, to: j33, stops: [s1, s8], dwell: 60, first: 247}
  - {id: T14, stock: stock2, from: j33, to: s9, stops: [s9], dwell: 10, first: 1186}
  - id: T15
    stock: stock2
    from: j35
    to: j33
    stops: [s9, {stop: s10, reverse: true}, s9]
    dwell: 10
    first: 512
faults:
  - {kind: disconnection, at: 70.2, for: 20, train: T5}
  - {kind: low_adhesion, at: 86.8, for: 90, train: T5, rate: 0.99}
  - {kind: crash, at: 119, for: 10}
  - {kind: radio_disorder, at: 165.6, for: 90, point: p1, delay: 4}
  - {kind: disconnection, at: 184, for: 8, train: T5}
  - {kind: radio_disorder, at: 291.2, for: 20, crossing: x1, delay: 12}
  - {kind: disconnection, at: 335.4, for: 90, point: p2}
  - {kind: split_train, at: 372.2, for: 8, train: T13}
  - {kind: jammed_point, at: 398, for: 45, point: p5}
  - {kind: radio_disorder, at: 407.4, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 411.4, for: 45, crossing: x1}
  - {kind: radio_outage, at: 424.4, for: 8}
  - {kind: radio_disorder, at: 436, for: 30, point: p5, delay: 2}
  - {kind: silent_train, at: 480.6, for: 20, train: T5}
  - {kind: obstructed_crossing, at: 516.2, for: 20, crossing: x1}
  - {kind: crash, at: 540, for: 10}
  - {kind: radio_outage, at: 558.8, for: 90, train: T8}
  - {kind: failed_train, at: 573.4, for: 3, train: T4}
  - {kind: radio_outage, at: 589.6, for: 3, block: t17}
  - {kind: lost_detection, at: 669.8, for: 90, point: p1}
  - {kind: radio_outage, at: 671.2, for: 20, train: T8}
  - {kind: radio_outage, at: 693.8, for: 45, crossing: x1}
  - {kind: crash, at: 745, for: 40}
  - {kind: radio_disorder, at: 785.2, for: 20, point: p1, delay: 1}
  - {kind: low_adhesion, at: 860.8, for: 3, train: T13, rate: 1.29}
  - {kind: lost_detection, at: 957.2, for: 1, point: p2}
  - {kind: derailment, at: 957.6, for: 20, train: T13}
  - {kind: split_train, at: 972, train: T15}
  - {kind: silent_train, at: 972, train: T15}
  - {kind: radio_disorder, at: 982, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 986, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 1014.4, for: 30, point: p3, delay: 2}
  - {kind: failed_crossing, at: 1041.6, for: 90, crossing: x1}
  - {kind: derailment, at: 1084.4, for: 8, train: T4}
  - {kind: obstructed_crossing, at: 1098.8, for: 8, crossing: x1}
  - {kind: radio_outage, at: 1180, for: 20, train: T8}
  - {kind: disconnection, at: 1215.4, for: 20, point: p1}
  - {kind: radio_disorder, at: 1239.4, for: 30, point: p2, delay: 6}
  - {kind: silent_train, at: 1248.6, for: 20, train: T12}
  - {kind: radio_disorder, at: 1257.4, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 1261.4, for: 45, crossing: x1}
  - {kind: low_adhesion, at: 1338.8, for: 3, train: T10, rate: 1.29}
  - {kind: obstructed_crossing, at: 1344.2, for: 90, crossing: x1}
  - {kind: radio_disorder, at: 1376.4, for: 45, train: T7, delay: 1}
  - {kind: disconnection, at: 1400.2, for: 45, train: T10}
  - {kind: jammed_point, at: 1406, for: 3, point: p1}
  - {kind: lost_detection, at: 1460.8, for: 90, point: p1}
  - {kind: low_adhesion, at: 1484.2, for: 3, train: T4, rate: 1.29}
commands:
  - {at: 67, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 129, action: hold, by: verify, train: T5}
  - {at: 149, action: resume, by: verify, train: T5}
  - {at: 172.2, action: fail_lamp, by: verify, signal: H2}
  - {at: 192.2, action: mend_lamp, by: verify, signal: H2}
  - {at: 201, action: restrict_speed, by: verify, block: t1, speed: 2}
  - {at: 206, action: lift_restriction, by: verify, block: t1}
  - {at: 242.2, action: close_block, by: verify, block: t1}
  - {at: 249.2, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 262.2, action: open_block, by: verify, block: t1}
  - {at: 300.8, action: reroute, by: verify, train: T13, to: s3}
  - {at: 410.4, action: cancel_path, by: verify, train: T5}
  - {at: 415.4, action: resume, by: verify, train: T5}
  - {at: 437.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 438.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 441.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 444.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 445.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 446.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 447.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 448, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 448.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 448.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 448.6, action: fail_section, by: verify, section: t1/4}
  - {at: 451.4, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 451.6, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 451.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 452, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 452.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 453.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 453.6, action: mend_section, by: verify, section: t1/4}
  - {at: 456.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 457.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 457.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 458.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 459.4, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 460.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 478.2, action: automatic_off, by: verify, signal: H9}
  - {at: 498.2, action: automatic_on, by: verify, signal: H9}
  - {at: 558.2, action: hold, by: verify, train: T3}
  - {at: 563.2, action: resume, by: verify, train: T3}
  - {at: 563.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 571.6, action: restrict_speed, by: verify, block: t19, extent: [20, 111], speed: 2}
  - {at: 576.6, action: lift_restriction, by: verify, block: t19}
  - {at: 695, action: reroute, by: verify, train: T8, to: s8}
  - {at: 855.2, action: close_block, by: verify, block: t17}
  - {at: 860.2, action: open_block, by: verify, block: t17}
  - {at: 870.8, action: cancel_path, by: verify, train: T12}
  - {at: 875.8, action: resume, by: verify, train: T12}
  - {at: 888.8, action: shunt, by: verify, signal: H6, exit: H2}
  - {at: 908.8, action: emergency_release, by: verify, signal: H6}
  - {at: 909.8, action: automatic_on, by: verify, signal: H6}
  - {at: 932.2, action: fail_section, by: verify, section: t1/4}
  - {at: 933.2, action: mend_section, by: verify, section: t1/4}
  - {at: 949, action: fail_lamp, by: verify, signal: B7}
  - {at: 961.6, action: hold, by: verify, train: T15}
  - {at: 962.6, action: resume, by: verify, train: T15}
  - {at: 991, action: emergency_stop, by: verify}
  - {at: 992, action: resume, by: verify}
  - {at: 1009, action: mend_lamp, by: verify, signal: B7}
  - {at: 1016.2, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1017.2, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1017.6, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1018.6, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1021.6, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1022.6, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1025.4, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1026.4, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1026.8, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1029.8, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1030, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1033, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1033.2, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1033.4, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1034.4, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1034.6, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1034.8, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1037.8, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1038.8, action: release_train, by: verify, train: T15}
  - {at: 1039, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1039.2, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1039.4, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1072.6, action: lock_point, by: verify, point: p1}
  - {at: 1077.6, action: unlock_point, by: verify, point: p1}
  - {at: 1079.6, action: cancel_path, by: verify, train: T10}
  - {at: 1081.4, action: restrict_speed, by: verify, block: t1, extent: [261, 703], speed: 10}
  - {at: 1130.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1139.6, action: resume, by: verify, train: T10}
  - {at: 1141, action: fail_lamp, by: verify, signal: B8}
  - {at: 1141.4, action: lift_restriction, by: verify, block: t1}
  - {at: 1142, action: mend_lamp, by: verify, signal: B8}
  - {at: 1159.6, action: fail_section, by: verify, section: t1/1}
  - {at: 1164.6, action: mend_section, by: verify, section: t1/1}
  - {at: 1227.2, action: emergency_stop, by: verify, train: T8}
  - {at: 1241.2, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1244.2, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1245.2, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1246.8, action: close_block, by: verify, block: t2}
  - {at: 1248.2, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1251.2, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1254.2, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1254.4, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1255.4, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1255.8, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1256.8, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1257.8, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1258, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1259, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1262, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1266.8, action: open_block, by: verify, block: t2}
  - {at: 1287.2, action: resume, by: verify, train: T8}
  - {at: 1350.2, action: emergency_stop, by: verify, train: T1}
  - {at: 1370.2, action: resume, by: verify, train: T1}
  - {at: 1381.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1434.6, action: reroute, by: verify, train: T8, to: s4}
  - {at: 1485.8, action: restrict_speed, by: verify, block: t17, speed: 5}
  - {at: 1486.8, action: lift_restriction, by: verify, block: t17}
