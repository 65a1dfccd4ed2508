# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 12588 on Random layout 12588
layout: call-on-taken-back-12588.layout.yaml
signalling: fixed
step: 0.2
seed: 12588
radio: {trackside: true, delay: 0.4, jitter: 0.1, loss: 0.01}
stock:
  - {id: stock1, length: 60, max_speed_kmh: 100, acceleration: 0.56, braking: 1.26, position_error: 2, emergency_braking: 1.26}
  - {id: stock2, length: 40, max_speed_kmh: 50, acceleration: 0.56, braking: 1.26, ideal: true}
services:
  - id: T1
    stock: stock1
    from: j24
    to: j24
    stops: [{stop: s2, reverse: true}, s1, s5]
    dwell: 10
    first: 805
  - {id: T2, stock: stock1, from: j24, to: j1, stops: [St3, St1], dwell: 30, first: 393}
  - {id: T3, stock: stock2, from: j1, to: j24, dwell: 30, first: 27}
  - {id: T4, stock: stock1, from: j1, to: j1, stops: [{stop: s5, reverse: true}, s4], first: 234}
  - {id: T5, stock: stock1, from: j1, to: j1, stops: [s3, {stop: s7, reverse: true}], first: 115}
  - {id: T6, stock: stock1, from: j24, to: j1, stops: [St3, St1], dwell: 10, first: 362}
  - {id: T7, stock: stock2, from: j24, to: j1, first: 380}
  - {id: T8, stock: stock1, from: j1, to: s4, stops: [{stop: s3, reverse: true}, s4], first: 30}
  - id: T9
    stock: stock1
    from: j1
    to: j1
    stops: [s3, s7, {stop: s2, stable: true}]
    dwell: 30
    first: 178
  - id: T10
    stock: stock2
    from: j1
    to: s7
    stops: [St3, {stop: s7, reverse: true}, {stop: s8, reverse: true}, s7]
    first: 760
  - {id: T11, stock: stock1, from: j24, to: j1, stops: [s6], first: 748}
  - {id: T12, stock: stock1, from: j1, to: j24, stops: [s1], dwell: 30, first: 809}
  - {id: T13, stock: stock2, from: s5, to: j1, stops: [{stop: s7, reverse: true}, s2], dwell: 10, first: 267}
  - {id: T14, stock: stock1, from: j24, to: j1, stops: [s2], first: 126}
  - {id: T15, stock: stock2, from: j24, to: j1, stops: [St3, St1], dwell: 60, first: 629}
  - {id: T16, stock: stock1, from: j1, to: j1, stops: [s7, s8], dwell: 30, first: 634}
  - {id: T17, stock: stock2, from: j1, to: j24, stops: [St1], dwell: 60, first: 712}
  - {id: T18, stock: stock1, from: j1, to: s8, stops: [{stop: s7, reverse: true}, s8], dwell: 30, first: 113}
  - id: T19
    stock: stock2
    from: j1
    to: j1
    stops: [St3, {stop: s7, reverse: true}, s2]
    dwell: 10
    first: 209
  - {id: T20, stock: stock1, from: j1, to: j1, stops: [s1, {stop: s7, reverse: true}], first: 689}
  - {id: T21, stock: stock2, from: j1, to: s7, stops: [s5, s7], dwell: 60, first: 291}
faults:
  - {kind: radio_disorder, at: 27.2, for: 3, point: p1, delay: 12}
  - {kind: silent_train, at: 41.8, for: 8, train: T3}
  - {kind: disconnection, at: 42.8, for: 20, point: p2}
  - {kind: disconnection, at: 125.4, for: 1, train: T8}
  - {kind: radio_disorder, at: 143.8, for: 3, block: t4, delay: 4}
  - {kind: radio_outage, at: 168.2, for: 1, train: T18}
  - {kind: derailment, at: 195.8, for: 45, train: T9}
  - {kind: jammed_point, at: 228.4, for: 20, point: p1}
  - {kind: radio_disorder, at: 277.2, for: 30, point: p3, delay: 6}
  - {kind: low_adhesion, at: 277.8, for: 8, train: T14, rate: 1.26}
  - {kind: lost_detection, at: 281.2, for: 1, point: p3}
  - {kind: radio_disorder, at: 286.2, for: 8, point: p4, delay: 4}
  - {kind: radio_disorder, at: 296.2, for: 30, point: p4, delay: 2}
  - {kind: radio_disorder, at: 339.8, for: 1, block: t1, delay: 12}
  - {kind: low_adhesion, at: 347.4, for: 45, train: T3, rate: 1.26}
  - {kind: crash, at: 387, for: 0.5}
  - {kind: radio_disorder, at: 421, for: 90, train: T9, delay: 1}
  - {kind: disconnection, at: 430.2, for: 90, point: p4}
  - {kind: disconnection, at: 459.6, for: 45, train: T5}
  - {kind: derailment, at: 461, for: 90, train: T14}
  - {kind: jammed_point, at: 488.4, for: 8, point: p6}
  - {kind: silent_train, at: 502.4, for: 20, train: T9}
  - {kind: split_train, at: 549, for: 8, train: T14}
  - {kind: disconnection, at: 570.8, for: 90, train: T3}
  - {kind: disconnection, at: 583.2, for: 45, train: T14}
  - {kind: radio_disorder, at: 603, for: 30, point: p1, delay: 2}
  - {kind: silent_train, at: 631.4, for: 90, train: T18}
  - {kind: jammed_point, at: 681, for: 8, point: p6}
  - {kind: lost_detection, at: 700, for: 1, point: p6}
  - {kind: lost_detection, at: 738, for: 45, point: p6}
  - {kind: low_adhesion, at: 755.8, for: 1, train: T5, rate: 1.26}
  - {kind: radio_disorder, at: 760.6, for: 1, train: T14, delay: 1}
  - {kind: failed_train, at: 798.2, for: 90, train: T9}
  - {kind: disconnection, at: 817.2, for: 20, train: T19}
  - {kind: radio_outage, at: 855.6, for: 45, train: T9}
  - {kind: radio_outage, at: 868, for: 20, point: p2}
  - {kind: jammed_point, at: 898.2, for: 1, point: p5}
  - {kind: radio_disorder, at: 900.6, for: 30, point: p6, delay: 2}
  - {kind: lost_detection, at: 904.6, for: 90, point: p6}
  - {kind: derailment, at: 911, for: 45, train: T13}
  - {kind: jammed_point, at: 913.4, for: 3, point: p5}
  - {kind: low_adhesion, at: 961.4, for: 45, train: T9, rate: 1.26}
  - {kind: radio_outage, at: 1002.8, for: 20}
  - {kind: radio_outage, at: 1113.8, for: 45, block: p6.N}
  - {kind: split_train, at: 1120.8, for: 3, train: T13}
  - {kind: low_adhesion, at: 1146, for: 8, train: T6, rate: 1.26}
  - {kind: derailment, at: 1159, for: 90, train: T7}
  - {kind: jammed_point, at: 1161.4, for: 3, point: p7}
  - {kind: radio_disorder, at: 1162.2, for: 30, point: p2, delay: 2}
  - {kind: lost_detection, at: 1166.2, for: 45, point: p2}
commands:
  - {at: 99.6, action: cancel_route, by: verify, signal: H7}
  - {at: 102.8, action: fail_section, by: verify, section: t8/1}
  - {at: 122.6, action: close_block, by: verify, block: t1}
  - {at: 127.6, action: open_block, by: verify, block: t1}
  - {at: 129.2, action: emergency_stop, by: verify, train: T14}
  - {at: 130.2, action: resume, by: verify, train: T14}
  - {at: 150, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 162.8, action: mend_section, by: verify, section: t8/1}
  - {at: 167.6, action: fail_lamp, by: verify, signal: X6}
  - {at: 173.6, action: call_on, by: verify, signal: H9, exit: H4}
  - {at: 185.8, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 220.2, action: hold, by: verify, train: T3}
  - {at: 226, action: reroute, by: verify, train: T9, to: s4}
  - {at: 227.6, action: mend_lamp, by: verify, signal: X6}
  - {at: 239.4, action: restrict_speed, by: verify, block: t3, speed: 5}
  - {at: 279.6, action: cancel_path, by: verify, train: T13}
  - {at: 280.2, action: resume, by: verify, train: T3}
  - {at: 284.6, action: resume, by: verify, train: T13}
  - {at: 287, action: shunt, by: verify, signal: H9, exit: H4}
  - {at: 298, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 298.2, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 299.2, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 299.4, action: lift_restriction, by: verify, block: t3}
  - {at: 299.6, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 299.8, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 302.6, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 305.6, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 305.8, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 308.8, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 309.8, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 310, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 313, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 313.2, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 314.2, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 315.2, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 315.4, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 315.6, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 315.8, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 316.8, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 319.8, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 321.4, action: hold, by: verify, train: T9}
  - {at: 341.4, action: cancel_path, by: verify, train: T3}
  - {at: 361.4, action: resume, by: verify, train: T3}
  - {at: 381.4, action: resume, by: verify, train: T9}
  - {at: 381.4, action: emergency_stop, by: verify, train: T3}
  - {at: 396.8, action: close_block, by: verify, block: p5.R}
  - {at: 397.8, action: open_block, by: verify, block: p5.R}
  - {at: 439.8, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 441.4, action: resume, by: verify, train: T3}
  - {at: 451.8, action: fail_section, by: verify, section: t4/1}
  - {at: 460.4, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 471.8, action: mend_section, by: verify, section: t4/1}
  - {at: 489.8, action: restrict_speed, by: verify, block: p7.N, extent: [13, 40], speed: 5}
  - {at: 490.8, action: lift_restriction, by: verify, block: p7.N}
  - {at: 503.6, action: fail_lamp, by: verify, signal: X3}
  - {at: 508.6, action: mend_lamp, by: verify, signal: X3}
  - {at: 520.6, action: release_route, by: verify, signal: X6}
  - {at: 530, action: cancel_path, by: verify, train: T3}
  - {at: 531, action: resume, by: verify, train: T3}
  - {at: 541.4, action: restrict_speed, by: verify, block: t3, extent: [28, 180], speed: 5}
  - {at: 542.6, action: shunt, by: verify, signal: X1, exit: H3}
  - {at: 562.6, action: emergency_release, by: verify, signal: X1}
  - {at: 563.6, action: automatic_on, by: verify, signal: X1}
  - {at: 574, action: cancel_path, by: verify, train: T14}
  - {at: 575, action: resume, by: verify, train: T14}
  - {at: 579.4, action: reroute, by: verify, train: T19, to: s6}
  - {at: 601.4, action: lift_restriction, by: verify, block: t3}
  - {at: 604.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 605, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 608, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 611, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 612, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 613, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 613.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 613.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 616.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 616.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 617, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 617.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 618.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 618.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 619.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 620.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 622.2, action: close_block, by: verify, block: t4}
  - {at: 623.2, action: open_block, by: verify, block: t4}
  - {at: 623.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 624.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 624.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 624.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 627.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 643.4, action: fail_section, by: verify, section: t10/1}
  - {at: 648.4, action: mend_section, by: verify, section: t10/1}
  - {at: 654, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 666.2, action: automatic_off, by: verify, signal: H11}
  - {at: 674.6, action: hold, by: verify, train: T14}
  - {at: 686.2, action: automatic_on, by: verify, signal: H11}
  - {at: 694.6, action: resume, by: verify, train: T14}
  - {at: 743.8, action: emergency_stop, by: verify, train: T5}
  - {at: 744.8, action: call_on, by: verify, signal: H12, exit: H7}
  - {at: 751.6, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 763.8, action: resume, by: verify, train: T5}
  - {at: 774.2, action: shunt, by: verify, signal: H8, exit: H11}
  - {at: 788.8, action: reroute, by: verify, train: T19, to: s6}
  - {at: 791.2, action: restrict_speed, by: verify, block: p5.N, speed: 2}
  - {at: 793.8, action: automatic_off, by: verify, signal: H7}
  - {at: 796.2, action: lift_restriction, by: verify, block: p5.N}
  - {at: 834.2, action: emergency_release, by: verify, signal: H8}
  - {at: 835.2, action: automatic_on, by: verify, signal: H8}
  - {at: 835.6, action: release_route, by: verify, signal: X7}
  - {at: 840.8, action: emergency_stop, by: verify}
  - {at: 853.8, action: automatic_on, by: verify, signal: H7}
  - {at: 890.4, action: fail_section, by: verify, section: p7}
  - {at: 900.8, action: resume, by: verify}
  - {at: 901.6, action: close_block, by: verify, block: t10}
  - {at: 910.4, action: mend_section, by: verify, section: p7}
  - {at: 911, action: emergency_stop, by: verify, train: T19}
  - {at: 916, action: resume, by: verify, train: T19}
  - {at: 921.6, action: open_block, by: verify, block: t10}
  - {at: 1006.4, action: cancel_path, by: verify, train: T4}
  - {at: 1017, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 1066.4, action: resume, by: verify, train: T4}
  - {at: 1080.2, action: lock_point, by: verify, point: p5}
  - {at: 1081.2, action: unlock_point, by: verify, point: p5}
  - {at: 1115.2, action: cancel_route, by: verify, signal: B3}
  - {at: 1144.6, action: close_block, by: verify, block: t8}
  - {at: 1145.6, action: open_block, by: verify, block: t8}
  - {at: 1168.6, action: hold, by: verify, train: T4}
  - {at: 1173.6, action: resume, by: verify, train: T4}
  - {at: 1186.4, action: reroute, by: verify, train: T13, to: s4}
  - {at: 1194.2, action: hold, by: verify, train: T6}
  - {at: 1198.6, action: automatic_off, by: verify, signal: H9}
  - {at: 1214.2, action: resume, by: verify, train: T6}
  - {at: 1258.6, action: automatic_on, by: verify, signal: H9}
  - {at: 1317, action: emergency_release, by: verify, signal: H12}
  - {at: 1317, action: emergency_release, by: verify, signal: H8}
  - {at: 1317, action: emergency_release, by: verify, signal: H9}
  - {at: 1317, action: emergency_release, by: verify, signal: X1}
  - {at: 1318, action: automatic_on, by: verify}
