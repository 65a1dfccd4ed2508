# The trap: six trains need their stored plan after a restart.
# Written by utcs verify.
format: 1
name: Seed 22080 on Random layout 22080
layout: six-trains-need-their-plan.layout.yaml
signalling: hybrid
step: 0.2
seed: 22080
radio: {loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 20, max_speed_kmh: 140, acceleration: 1.12, braking: 1.12, position_error: 0.5, emergency_braking: 1.42}
  - {id: stock2, length: 220, max_speed_kmh: 80, acceleration: 1.12, braking: 1.12, position_error: 2, emergency_braking: 1.42}
services:
  - {id: T1, stock: stock1, from: j1, to: j1, dwell: 30, first: 655}
  - id: T2
    stock: stock2
    from: j1
    to: j1
    stops: [St3, {stop: s2, reverse: true}, s2]
    dwell: 10
    first: 37
  - id: T3
    stock: stock1
    from: j1
    to: s11
    stops: [s12, {stop: s7, reverse: true}, s11]
    dwell: 60
    first: 864
  - {id: T4, stock: stock2, from: j1, to: j1, stops: [St2], dwell: 30, first: 341}
  - {id: T5, stock: stock1, from: j1, to: j1, stops: [{stop: s1, stable: true}], dwell: 60, first: 980}
  - {id: T6, stock: stock1, from: j1, to: j1, stops: [St2, St5, St6], first: 1113}
  - {id: T7, stock: stock2, from: j1, to: s5, stops: [s5], dwell: 30, first: 283}
  - {id: T8, stock: stock2, from: j1, to: j1, dwell: 30, first: 944}
  - {id: T9, stock: stock1, from: j1, to: j1, stops: [St2], dwell: 10, first: 1172}
  - {id: T10, stock: stock1, from: j1, to: j1, stops: [St5, {stop: s3, reverse: true}, s3], first: 525}
  - id: T11
    stock: stock2
    from: j1
    to: j1
    stops: [{stop: s11, reverse: true}, {stop: s2, reverse: true}]
    dwell: 60
    first: 613
  - {id: T12, stock: stock2, from: j1, to: j1, stops: [St2], dwell: 30, first: 149}
  - id: T13
    stock: stock1
    from: s11
    to: j1
    stops: [{stop: s6, reverse: true}, s11]
    dwell: 60
    first: 1114
faults:
  - {kind: lost_detection, at: 45.6, for: 3, point: p1}
  - {kind: lost_detection, at: 72.8, for: 45, point: p1}
  - {kind: radio_disorder, at: 101.8, for: 1, train: T2, delay: 12}
  - {kind: low_adhesion, at: 104.2, for: 8, train: T2, rate: 1.42}
  - {kind: radio_disorder, at: 116, for: 30, point: p2, delay: 2}
  - {kind: lost_detection, at: 120, for: 1, point: p2}
  - {kind: disconnection, at: 142.2, for: 20, train: T2}
  - {kind: derailment, at: 161.4, for: 1, train: T12}
  - {kind: silent_train, at: 261.8, for: 20, train: T2}
  - {kind: disconnection, at: 270.2, for: 3, point: p3}
  - {kind: radio_outage, at: 280.8, for: 90}
  - {kind: split_train, at: 281.8, train: T12}
  - {kind: silent_train, at: 281.8, train: T12}
  - {kind: radio_disorder, at: 345.8, for: 30, point: p2, delay: 2}
  - {kind: lost_detection, at: 354.2, for: 20, point: p9}
  - {kind: silent_train, at: 369.8, for: 8, train: T2}
  - {kind: lost_detection, at: 390.8, for: 8, point: p3}
  - {kind: radio_outage, at: 403.4, for: 20, point: p3}
  - {kind: failed_train, at: 435, for: 3, train: T2}
  - {kind: disconnection, at: 444.2, for: 90, train: T2}
  - {kind: radio_outage, at: 462.6, for: 90, train: T4}
  - {kind: low_adhesion, at: 523.4, for: 1, train: T7, rate: 1.42}
  - {kind: radio_disorder, at: 529.6, for: 8, block: t1, delay: 12}
  - {kind: radio_disorder, at: 596.6, for: 90, delay: 1}
  - {kind: jammed_point, at: 610.2, for: 90, point: m4}
  - {kind: lost_detection, at: 620, for: 3, point: p2}
  - {kind: radio_disorder, at: 646.4, for: 30, point: m4, delay: 2}
  - {kind: radio_outage, at: 666.4, for: 90, train: T1}
  - {kind: derailment, at: 698.2, for: 45, train: T4}
  - {kind: low_adhesion, at: 705, for: 1, train: T2, rate: 1.42}
  - {kind: silent_train, at: 726.8, for: 45, train: T11}
  - {kind: lost_detection, at: 776, for: 1, point: p3}
  - {kind: disconnection, at: 843, for: 3, train: T2}
  - {kind: crash, at: 937, for: 40}
  - {kind: radio_outage, at: 977.2, for: 20, point: p6}
  - {kind: silent_train, at: 988.2, for: 90, train: T8}
  - {kind: radio_disorder, at: 1022.4, for: 30, point: m4, delay: 6}
  - {kind: lost_detection, at: 1026.4, for: 8, point: m4}
  - {kind: low_adhesion, at: 1051.8, for: 45, train: T11, rate: 1.42}
  - {kind: radio_outage, at: 1087.6, for: 3, train: T4}
  - {kind: jammed_point, at: 1102.4, for: 45, point: p6}
  - {kind: jammed_point, at: 1110.6, for: 45, point: p9}
  - {kind: radio_disorder, at: 1128, for: 1, delay: 12}
  - {kind: disconnection, at: 1142.6, for: 3, train: T8}
  - {kind: silent_train, at: 1161, for: 8, train: T10}
  - {kind: disconnection, at: 1199, for: 45, train: T3}
  - {kind: failed_train, at: 1222.2, for: 45, train: T13}
  - {kind: failed_train, at: 1239, for: 20, train: T2}
  - {kind: radio_disorder, at: 1287.8, for: 3, point: p3, delay: 12}
  - {kind: lost_detection, at: 1346.8, for: 20, point: p8}
  - {kind: disconnection, at: 1360.2, for: 3, train: T11}
  - {kind: disconnection, at: 1375.2, for: 1, train: T10}
  - {kind: low_adhesion, at: 1400.2, for: 8, train: T4, rate: 1.42}
  - {kind: radio_disorder, at: 1418.8, for: 30, point: p8, delay: 6}
  - {kind: radio_disorder, at: 1467.2, for: 8, point: p1, delay: 12}
  - {kind: derailment, at: 1491, for: 3, train: T2}
commands:
  - {at: 37, action: close_block, by: verify, block: p1.N}
  - {at: 57, action: open_block, by: verify, block: p1.N}
  - {at: 71.8, action: fail_section, by: verify, section: t12/2}
  - {at: 101, action: emergency_stop, by: verify, train: T2}
  - {at: 127.4, action: lock_point, by: verify, point: p3}
  - {at: 131.8, action: mend_section, by: verify, section: t12/2}
  - {at: 147.4, action: unlock_point, by: verify, point: p3}
  - {at: 153.4, action: automatic_off, by: verify, signal: H11}
  - {at: 154.4, action: automatic_on, by: verify, signal: H11}
  - {at: 159.8, action: restrict_speed, by: verify, block: t2, extent: [35, 243], speed: 5}
  - {at: 160.8, action: lift_restriction, by: verify, block: t2}
  - {at: 161, action: resume, by: verify, train: T2}
  - {at: 210.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 227.4, action: cancel_path, by: verify, train: T12}
  - {at: 230.4, action: cancel_path, by: verify, train: T2}
  - {at: 230.8, action: cancel_route, by: verify, signal: H1}
  - {at: 232.4, action: resume, by: verify, train: T12}
  - {at: 242.8, action: fail_lamp, by: verify, signal: B1}
  - {at: 250.4, action: resume, by: verify, train: T2}
  - {at: 250.8, action: automatic_on, by: verify, signal: H1}
  - {at: 302.8, action: mend_lamp, by: verify, signal: B1}
  - {at: 303.2, action: hold, by: verify, train: T12}
  - {at: 305.6, action: cancel_path, by: verify, train: T12}
  - {at: 308.2, action: resume, by: verify, train: T12}
  - {at: 310.6, action: resume, by: verify, train: T12}
  - {at: 315.6, action: cancel_path, by: verify, train: T12}
  - {at: 316.6, action: resume, by: verify, train: T12}
  - {at: 322.6, action: release_train, by: verify, train: T12}
  - {at: 346, action: emergency_stop, by: verify, train: T7}
  - {at: 347.6, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 348.6, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 351.6, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 351.8, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 352, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 355, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 356, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 359, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 360, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 360.2, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 360.8, action: fail_section, by: verify, section: t9/3}
  - {at: 361.2, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 361.4, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 363.4, action: restrict_speed, by: verify, block: p6.N, speed: 10}
  - {at: 364.4, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 365.4, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 365.6, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 365.8, action: mend_section, by: verify, section: t9/3}
  - {at: 366.6, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 367.6, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 368.4, action: lift_restriction, by: verify, block: p6.N}
  - {at: 368.6, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 373, action: close_block, by: verify, block: p4.N}
  - {at: 393, action: open_block, by: verify, block: p4.N}
  - {at: 411.4, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 460, action: shunt, by: verify, signal: H1, exit: H10}
  - {at: 465, action: emergency_release, by: verify, signal: H1}
  - {at: 466, action: automatic_on, by: verify, signal: H1}
  - {at: 474.2, action: emergency_stop, by: verify}
  - {at: 479.2, action: resume, by: verify}
  - {at: 482.8, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 516.2, action: automatic_off, by: verify, signal: X6}
  - {at: 542.8, action: restrict_speed, by: verify, block: t8, speed: 10}
  - {at: 575.6, action: fail_lamp, by: verify, signal: B1}
  - {at: 576.2, action: automatic_on, by: verify, signal: X6}
  - {at: 576.4, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 580.6, action: mend_lamp, by: verify, signal: B1}
  - {at: 602.8, action: lift_restriction, by: verify, block: t8}
  - {at: 624.2, action: close_block, by: verify, block: t2}
  - {at: 625.2, action: open_block, by: verify, block: t2}
  - {at: 648.2, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 648.6, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 651.6, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 652.6, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 653.6, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 654.6, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 655.6, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 655.8, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 656.8, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 659.8, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 660, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 663, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 663.2, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 666.2, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 669.2, action: throw_point, by: verify, point: m4, position: reverse}
  - {at: 669.4, action: throw_point, by: verify, point: m4, position: normal}
  - {at: 727, action: cancel_path, by: verify, train: T11}
  - {at: 747, action: resume, by: verify, train: T11}
  - {at: 778.2, action: lock_point, by: verify, point: p2}
  - {at: 779, action: hold, by: verify, train: T2}
  - {at: 784, action: resume, by: verify, train: T2}
  - {at: 833.4, action: hold, by: verify, train: T10}
  - {at: 838.2, action: unlock_point, by: verify, point: p2}
  - {at: 853.4, action: resume, by: verify, train: T10}
  - {at: 892.6, action: fail_section, by: verify, section: t9/4 beyond X8}
  - {at: 893.6, action: mend_section, by: verify, section: t9/4 beyond X8}
  - {at: 906.8, action: reroute, by: verify, train: T3, to: s11}
  - {at: 921.4, action: restrict_speed, by: verify, block: t4, speed: 5}
  - {at: 981.4, action: lift_restriction, by: verify, block: t4}
  - {at: 989.4, action: fail_section, by: verify, section: t10/2}
  - {at: 1021.8, action: close_block, by: verify, block: p2.R}
  - {at: 1031.8, action: reroute, by: verify, train: T2, to: s3}
  - {at: 1049.4, action: mend_section, by: verify, section: t10/2}
  - {at: 1051.8, action: lock_point, by: verify, point: p6}
  - {at: 1068.2, action: lock_point, by: verify, point: p2}
  - {at: 1071.8, action: automatic_off, by: verify, signal: H7}
  - {at: 1076.8, action: automatic_on, by: verify, signal: H7}
  - {at: 1080.4, action: emergency_stop, by: verify, train: T2}
  - {at: 1081.8, action: open_block, by: verify, block: p2.R}
  - {at: 1086.6, action: reroute, by: verify, train: T11, to: s11}
  - {at: 1088.2, action: unlock_point, by: verify, point: p2}
  - {at: 1090.6, action: fail_lamp, by: verify, signal: H6}
  - {at: 1095.6, action: mend_lamp, by: verify, signal: H6}
  - {at: 1111.8, action: unlock_point, by: verify, point: p6}
  - {at: 1140.4, action: resume, by: verify, train: T2}
  - {at: 1165.6, action: hold, by: verify, train: T10}
  - {at: 1166.6, action: resume, by: verify, train: T10}
  - {at: 1183.4, action: cancel_path, by: verify, train: T3}
  - {at: 1188.4, action: resume, by: verify, train: T3}
  - {at: 1201, action: close_block, by: verify, block: p7.N}
  - {at: 1206, action: open_block, by: verify, block: p7.N}
  - {at: 1225.2, action: fail_section, by: verify, section: t10/1}
  - {at: 1245.2, action: mend_section, by: verify, section: t10/1}
  - {at: 1254.4, action: fail_lamp, by: verify, signal: H15}
  - {at: 1259.4, action: mend_lamp, by: verify, signal: H15}
  - {at: 1266.2, action: hold, by: verify, train: T13}
  - {at: 1267.2, action: resume, by: verify, train: T13}
  - {at: 1277.4, action: hold, by: verify, train: T8}
  - {at: 1293.8, action: reroute, by: verify, train: T3, to: s11}
  - {at: 1297.4, action: resume, by: verify, train: T8}
  - {at: 1373.8, action: restrict_speed, by: verify, block: p5.N, speed: 10}
  - {at: 1378.6, action: lock_point, by: verify, point: p3}
  - {at: 1383.6, action: unlock_point, by: verify, point: p3}
  - {at: 1420.6, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1423.6, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 1426.6, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1427.6, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 1427.8, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 1430.8, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1433.8, action: lift_restriction, by: verify, block: p5.N}
  - {at: 1434, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1434.8, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1435.8, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1438.8, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 1441.8, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 1453.4, action: lock_point, by: verify, point: p9}
  - {at: 1473.4, action: unlock_point, by: verify, point: p9}
