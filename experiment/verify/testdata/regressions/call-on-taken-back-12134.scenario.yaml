# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 12134 on Random layout 12134
layout: call-on-taken-back-12134.layout.yaml
signalling: fixed
step: 0.2
seed: 12134
radio: {trackside: true, delay: 0.4, jitter: 0.1, loss: 0.1}
stock:
  - {id: stock1, length: 80, max_speed_kmh: 140, acceleration: 0.56, braking: 0.66, position_error: 2, emergency_braking: 0.78}
  - {id: stock2, length: 220, max_speed_kmh: 100, acceleration: 0.86, braking: 0.96, position_error: 0.5, emergency_braking: 0.82}
  - {id: stock3, length: 220, max_speed_kmh: 80, acceleration: 0.86, braking: 0.96, position_error: 0.5, emergency_braking: 0.82}
services:
  - {id: T1, stock: stock2, from: j48, to: j1, dwell: 10, first: 660}
  - {id: T2, stock: stock1, from: j48, to: s4, stops: [s4], dwell: 10, first: 1145}
  - id: T3
    stock: stock3
    from: j1
    to: j48
    stops: [{stop: s1, stable: true}, St2, St4]
    dwell: 60
    first: 273
  - {id: T4, stock: stock3, from: j48, to: j1, dwell: 60, first: 985}
  - {id: T5, stock: stock2, from: j48, to: j1, stops: [St1], dwell: 10, first: 1158}
  - {id: T6, stock: stock3, from: j1, to: j48, stops: [St1, St4], dwell: 30, first: 771}
  - {id: T7, stock: stock2, from: j48, to: j1, stops: [s2], dwell: 30, first: 712}
  - {id: T8, stock: stock1, from: j22, to: j1, stops: [s4], dwell: 60, first: 899}
  - {id: T9, stock: stock3, from: j1, to: j48, stops: [s9, {stop: s11, stable: true}], dwell: 10, first: 1018}
  - {id: T10, stock: stock3, from: j1, to: j48, stops: [s7, s11], dwell: 30, first: 206}
  - {id: T11, stock: stock2, from: j48, to: j1, stops: [St1], first: 1199}
  - {id: T12, stock: stock1, from: j48, to: j1, dwell: 60, first: 428}
  - {id: T13, stock: stock3, from: j22, to: j1, dwell: 10, first: 880}
  - {id: T14, stock: stock3, from: j22, to: j1, dwell: 10, first: 118}
  - {id: T15, stock: stock1, from: s11, to: j48, dwell: 10, first: 228}
  - {id: T16, stock: stock1, from: j48, to: j1, stops: [St1], dwell: 30, first: 747}
  - {id: T17, stock: stock3, from: j22, to: j1, dwell: 30, first: 1185}
  - {id: T18, stock: stock3, from: j22, to: j1, first: 354}
  - id: T19
    stock: stock2
    from: s10
    to: j48
    stops: [{stop: s2, reverse: true}, s7]
    dwell: 30
    first: 331
  - id: T20
    stock: stock1
    from: j48
    to: j48
    stops: [{stop: s4, reverse: true}, s9, St4]
    dwell: 60
    first: 898
  - {id: T21, stock: stock3, from: j22, to: j1, stops: [s8, St1], dwell: 60, first: 355}
  - {id: T22, stock: stock1, from: s12, to: j1, stops: [s8, s6], dwell: 60, first: 463}
  - {id: T23, stock: stock1, from: j1, to: j48, stops: [s7, s11], dwell: 10, first: 141}
  - {id: T24, stock: stock3, from: j48, to: j1, stops: [St1], dwell: 60, first: 1079}
faults:
  - {kind: crash, at: 43, for: 40}
  - {kind: lost_detection, at: 118.2, for: 90, point: p2}
  - {kind: lost_detection, at: 132.8, for: 3, point: p7}
  - {kind: failed_train, at: 151, for: 3, train: T14}
  - {kind: low_adhesion, at: 194.2, for: 8, train: T14, rate: 0.82}
  - {kind: lost_detection, at: 230.8, for: 20, point: p11}
  - {kind: obstructed_crossing, at: 240, for: 45, crossing: x1}
  - {kind: derailment, at: 264, train: T23}
  - {kind: silent_train, at: 264, train: T23}
  - {kind: radio_disorder, at: 265.4, for: 90, crossing: x1, delay: 4}
  - {kind: radio_disorder, at: 285.2, for: 30, point: m13, delay: 6}
  - {kind: radio_disorder, at: 296.4, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 300.4, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 302.2, for: 20, block: t5, delay: 12}
  - {kind: radio_outage, at: 346.6, for: 8, train: T19}
  - {kind: radio_outage, at: 352, for: 8}
  - {kind: split_train, at: 361, for: 1, train: T14}
  - {kind: split_train, at: 397.8, for: 20, train: T14}
  - {kind: lost_detection, at: 467, for: 45, point: p5}
  - {kind: disconnection, at: 479.4, for: 45, train: T3}
  - {kind: low_adhesion, at: 500.2, for: 8, train: T12, rate: 0.78}
  - {kind: lost_detection, at: 530.2, for: 3, point: p9}
  - {kind: obstructed_crossing, at: 577.2, for: 8, crossing: x1}
  - {kind: radio_disorder, at: 582.4, for: 30, point: p1, delay: 2}
  - {kind: derailment, at: 593.4, for: 45, train: T18}
  - {kind: failed_crossing, at: 614.2, for: 20, crossing: x2}
  - {kind: radio_disorder, at: 656.8, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 660.8, for: 20, crossing: x1}
  - {kind: lost_detection, at: 744.6, for: 20, point: p12}
  - {kind: disconnection, at: 760.2, for: 45, train: T1}
  - {kind: radio_disorder, at: 804.4, for: 3, block: t18, delay: 4}
  - {kind: silent_train, at: 831.8, for: 45, train: T12}
  - {kind: radio_disorder, at: 864.2, for: 45, train: T18, delay: 1}
  - {kind: radio_disorder, at: 872.8, for: 20, train: T16, delay: 12}
  - {kind: radio_disorder, at: 885.4, for: 8, block: t12, delay: 12}
  - {kind: lost_detection, at: 888.4, for: 1, point: p1}
  - {kind: failed_crossing, at: 901.8, for: 8, crossing: x1}
  - {kind: failed_train, at: 905.8, for: 3, train: T22}
  - {kind: radio_disorder, at: 914, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 918, for: 45, point: p1}
  - {kind: radio_disorder, at: 922.4, for: 1, point: p1, delay: 4}
  - {kind: low_adhesion, at: 937.4, for: 3, train: T19, rate: 0.82}
  - {kind: failed_crossing, at: 947.8, for: 45, crossing: x2}
  - {kind: jammed_point, at: 961.2, for: 3, point: p12}
  - {kind: radio_disorder, at: 964.2, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 968.2, for: 45, crossing: x1}
  - {kind: radio_outage, at: 969.8, for: 3, block: p1.N}
  - {kind: lost_detection, at: 977, for: 45, point: p7}
  - {kind: obstructed_crossing, at: 1008.8, for: 45, crossing: x2}
  - {kind: jammed_point, at: 1013.2, for: 20, point: p12}
  - {kind: split_train, at: 1014.2, for: 90, train: T10}
  - {kind: obstructed_crossing, at: 1021.4, for: 90, crossing: x1}
  - {kind: low_adhesion, at: 1050.6, for: 1, train: T21, rate: 0.82}
  - {kind: disconnection, at: 1060.6, for: 8, train: T22}
  - {kind: radio_disorder, at: 1069.6, for: 20, point: p12, delay: 12}
  - {kind: radio_disorder, at: 1148, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 1152, for: 3, crossing: x1}
  - {kind: radio_disorder, at: 1167.2, for: 30, point: p7, delay: 6}
  - {kind: silent_train, at: 1177.4, for: 45, train: T14}
  - {kind: radio_outage, at: 1181, for: 3, train: T10}
  - {kind: radio_disorder, at: 1209.8, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1213.8, for: 20, crossing: x1}
  - {kind: disconnection, at: 1218, for: 90, train: T19}
  - {kind: silent_train, at: 1246, for: 1, train: T16}
  - {kind: radio_disorder, at: 1261.4, for: 45, crossing: x1, delay: 12}
  - {kind: jammed_point, at: 1322.6, for: 1, point: p1}
  - {kind: lost_detection, at: 1335.2, for: 20, point: p7}
  - {kind: disconnection, at: 1351, for: 90, train: T13}
  - {kind: failed_crossing, at: 1351.8, for: 45, crossing: x1}
  - {kind: low_adhesion, at: 1366.8, for: 1, train: T13, rate: 0.82}
  - {kind: radio_disorder, at: 1389.6, for: 30, point: p15, delay: 6}
  - {kind: lost_detection, at: 1393.6, for: 45, point: p15}
  - {kind: radio_outage, at: 1410.6, for: 90, point: p1}
  - {kind: disconnection, at: 1423.4, for: 1, train: T13}
  - {kind: silent_train, at: 1438.6, for: 45, train: T3}
  - {kind: radio_outage, at: 1441.6, for: 1, train: T12}
  - {kind: failed_crossing, at: 1454.4, for: 90, crossing: x2}
  - {kind: derailment, at: 1468.4, for: 20, train: T1}
  - {kind: disconnection, at: 1499, for: 90, crossing: x2}
commands:
  - {at: 137.6, action: set_route, by: verify, signal: H2, exit: H17}
  - {at: 142.6, action: emergency_release, by: verify, signal: H2}
  - {at: 143.6, action: automatic_on, by: verify, signal: H2}
  - {at: 144.8, action: close_block, by: verify, block: t9}
  - {at: 149.8, action: open_block, by: verify, block: t9}
  - {at: 170.6, action: cancel_path, by: verify, train: T14}
  - {at: 173.2, action: restrict_speed, by: verify, block: t9, speed: 2}
  - {at: 185.2, action: reroute, by: verify, train: T23, to: s7}
  - {at: 190.6, action: resume, by: verify, train: T14}
  - {at: 220.4, action: cancel_route, by: verify, signal: H2}
  - {at: 233.2, action: lift_restriction, by: verify, block: t9}
  - {at: 280.4, action: automatic_on, by: verify, signal: H2}
  - {at: 280.8, action: lock_point, by: verify, point: p11}
  - {at: 285.8, action: unlock_point, by: verify, point: p11}
  - {at: 287, action: throw_point, by: verify, point: m13, position: normal}
  - {at: 290, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 293, action: throw_point, by: verify, point: m13, position: normal}
  - {at: 294, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 297, action: throw_point, by: verify, point: m13, position: normal}
  - {at: 300, action: throw_point, by: verify, point: m13, position: normal}
  - {at: 303, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 304, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 304.2, action: throw_point, by: verify, point: m13, position: normal}
  - {at: 304.4, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 305.4, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 308.4, action: throw_point, by: verify, point: m13, position: reverse}
  - {at: 317.8, action: emergency_stop, by: verify, train: T14}
  - {at: 323.8, action: release_train, by: verify, train: T23}
  - {at: 327.4, action: lock_point, by: verify, point: p1}
  - {at: 332.4, action: unlock_point, by: verify, point: p1}
  - {at: 337.8, action: resume, by: verify, train: T14}
  - {at: 339.6, action: fail_section, by: verify, section: t23/2}
  - {at: 343.4, action: cancel_route, by: verify, signal: B6}
  - {at: 359.6, action: mend_section, by: verify, section: t23/2}
  - {at: 387.8, action: hold, by: verify, train: T19}
  - {at: 392.8, action: resume, by: verify, train: T19}
  - {at: 394, action: cancel_path, by: verify, train: T14}
  - {at: 399, action: resume, by: verify, train: T14}
  - {at: 412, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 435.8, action: set_route, by: verify, signal: B5, exit: B6}
  - {at: 537.8, action: close_block, by: verify, block: t22}
  - {at: 542.8, action: open_block, by: verify, block: t22}
  - {at: 584.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 587.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 588.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 588.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 591.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 592.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 593.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 593.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 596.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 597.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 598.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 599, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 599.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 599.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 600.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 601, action: fail_section, by: verify, section: t23/1 beyond X3}
  - {at: 601.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 602, action: mend_section, by: verify, section: t23/1 beyond X3}
  - {at: 602.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 605.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 605.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 606.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 615.8, action: cancel_route, by: verify, signal: X1}
  - {at: 617.4, action: reroute, by: verify, train: T22, to: s9}
  - {at: 740.8, action: emergency_stop, by: verify, train: T7}
  - {at: 741.8, action: resume, by: verify, train: T7}
  - {at: 776.8, action: emergency_stop, by: verify, train: T12}
  - {at: 777.8, action: shunt, by: verify, signal: H14, exit: X9}
  - {at: 797.8, action: emergency_release, by: verify, signal: H14}
  - {at: 798.2, action: restrict_speed, by: verify, block: t22, extent: [129, 338], speed: 10}
  - {at: 798.8, action: automatic_on, by: verify, signal: H14}
  - {at: 802.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 807.8, action: fail_lamp, by: verify, signal: H16}
  - {at: 812.8, action: mend_lamp, by: verify, signal: H16}
  - {at: 816.8, action: cancel_path, by: verify, train: T1}
  - {at: 821.8, action: resume, by: verify, train: T1}
  - {at: 827, action: close_block, by: verify, block: t23}
  - {at: 828, action: open_block, by: verify, block: t23}
  - {at: 836.8, action: resume, by: verify, train: T12}
  - {at: 850.4, action: fail_section, by: verify, section: t6/2 beyond H14}
  - {at: 854.6, action: emergency_stop, by: verify, train: T22}
  - {at: 858.2, action: lift_restriction, by: verify, block: t22}
  - {at: 862.6, action: set_route, by: verify, signal: X7, exit: H14}
  - {at: 874.6, action: resume, by: verify, train: T22}
  - {at: 877.2, action: restrict_speed, by: verify, block: p6.N, extent: [7, 18], speed: 5}
  - {at: 878.2, action: lift_restriction, by: verify, block: p6.N}
  - {at: 889.6, action: lock_point, by: verify, point: p7}
  - {at: 908.4, action: lock_point, by: verify, point: p7}
  - {at: 910.4, action: mend_section, by: verify, section: t6/2 beyond H14}
  - {at: 932.4, action: emergency_stop, by: verify, train: T3}
  - {at: 941.6, action: automatic_off, by: verify, signal: B3}
  - {at: 949.6, action: unlock_point, by: verify, point: p7}
  - {at: 952.4, action: resume, by: verify, train: T3}
  - {at: 953.4, action: reroute, by: verify, train: T16, to: s1}
  - {at: 961.6, action: automatic_on, by: verify, signal: B3}
  - {at: 992.4, action: hold, by: verify, train: T22}
  - {at: 1004.2, action: reroute, by: verify, train: T7, to: s4}
  - {at: 1012.4, action: resume, by: verify, train: T22}
  - {at: 1043.8, action: fail_section, by: verify, section: p5}
  - {at: 1044.8, action: cancel_path, by: verify, train: T12}
  - {at: 1048.8, action: mend_section, by: verify, section: p5}
  - {at: 1058, action: release_route, by: verify, signal: X12}
  - {at: 1088.8, action: close_block, by: verify, block: t2}
  - {at: 1104.8, action: resume, by: verify, train: T12}
  - {at: 1108.8, action: open_block, by: verify, block: t2}
  - {at: 1112, action: release_route, by: verify, signal: H2}
  - {at: 1114.4, action: hold, by: verify, train: T18}
  - {at: 1119.4, action: resume, by: verify, train: T18}
  - {at: 1154.2, action: restrict_speed, by: verify, block: p1.N, extent: [6, 29], speed: 10}
  - {at: 1156, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1169, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1172, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1172.2, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1174, action: shunt, by: verify, signal: B9, exit: H13}
  - {at: 1175.2, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1175.4, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1176.4, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1177.4, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1179, action: emergency_release, by: verify, signal: B9}
  - {at: 1180, action: automatic_on, by: verify, signal: B9}
  - {at: 1180.4, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1181.4, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1181.8, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1184.8, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1185.8, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1188.8, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1189.8, action: throw_point, by: verify, point: p7, position: reverse}
  - {at: 1192.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 1204.6, action: fail_section, by: verify, section: t15/1}
  - {at: 1205.6, action: mend_section, by: verify, section: t15/1}
  - {at: 1206.4, action: hold, by: verify, train: T3}
  - {at: 1207.4, action: resume, by: verify, train: T3}
  - {at: 1214.2, action: lift_restriction, by: verify, block: p1.N}
  - {at: 1232.2, action: fail_lamp, by: verify, signal: H3}
  - {at: 1237.2, action: mend_lamp, by: verify, signal: H3}
  - {at: 1262.6, action: cancel_route, by: verify, signal: B3}
  - {at: 1265.2, action: reroute, by: verify, train: T20, to: s2}
  - {at: 1265.4, action: cancel_route, by: verify, signal: X12}
  - {at: 1292.8, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 1293.2, action: emergency_stop, by: verify}
  - {at: 1294.2, action: resume, by: verify}
  - {at: 1351.2, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1359.4, action: close_block, by: verify, block: t6}
  - {at: 1364.4, action: open_block, by: verify, block: t6}
  - {at: 1369, action: restrict_speed, by: verify, block: t6, extent: [9, 62], speed: 2}
  - {at: 1387.4, action: cancel_path, by: verify, train: T22}
  - {at: 1389, action: lift_restriction, by: verify, block: t6}
  - {at: 1392.4, action: resume, by: verify, train: T22}
  - {at: 1451.4, action: fail_lamp, by: verify, signal: B4}
  - {at: 1452.4, action: mend_lamp, by: verify, signal: B4}
  - {at: 1463.4, action: cancel_path, by: verify, train: T10}
  - {at: 1478.6, action: fail_section, by: verify, section: t5/1}
  - {at: 1485.6, action: close_block, by: verify, block: t1}
  - {at: 1523.4, action: resume, by: verify, train: T10}
  - {at: 1538.6, action: mend_section, by: verify, section: t5/1}
  - {at: 1545.6, action: open_block, by: verify, block: t1}
  - {at: 1604, action: emergency_release, by: verify, signal: B5}
  - {at: 1604, action: emergency_release, by: verify, signal: B9}
  - {at: 1604, action: emergency_release, by: verify, signal: H14}
  - {at: 1604, action: emergency_release, by: verify, signal: H2}
  - {at: 1604, action: emergency_release, by: verify, signal: X7}
  - {at: 1605, action: automatic_on, by: verify}
