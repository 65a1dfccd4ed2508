# Written by utcs verify.
format: 1
name: Seed 21140 on Random layout 21140
layout: offer-under-route.layout.yaml
signalling: hybrid
step: 0.5
seed: 21140
stock:
  - {id: stock1, length: 220, max_speed_kmh: 80, acceleration: 0.56, braking: 0.66, ideal: true}
  - {id: stock2, length: 40, max_speed_kmh: 100, acceleration: 0.86, braking: 0.66, position_error: 0.5, emergency_braking: 0.58}
  - {id: stock3, length: 20, max_speed_kmh: 80, acceleration: 0.56, braking: 0.66, position_error: 4, emergency_braking: 0.66}
services:
  - {id: T1, stock: stock1, from: s4, to: j41, stops: [St2], dwell: 10, first: 811}
  - {id: T2, stock: stock3, from: j22, to: St3, stops: [St3], dwell: 30, first: 219}
  - {id: T3, stock: stock3, from: j20, to: j22, dwell: 60, first: 556}
  - {id: T4, stock: stock1, from: s5, to: j41, dwell: 60, first: 238}
  - {id: T5, stock: stock3, from: j20, to: j22, first: 549}
  - {id: T6, stock: stock1, from: j41, to: j41, stops: [s6, St1, {stop: s7, reverse: true}], first: 622}
  - {id: T7, stock: stock1, from: j41, to: s8, stops: [s6, St1, s8], dwell: 60, first: 686}
  - {id: T8, stock: stock1, from: s2, to: s8, stops: [s8], first: 244}
  - {id: T9, stock: stock3, from: j22, to: j22, stops: [s2, s8], first: 471}
  - {id: T10, stock: stock3, from: s1, to: j41, stops: [s5], dwell: 30, first: 55}
  - id: T11
    stock: stock2
    from: j22
    to: s8
    stops: [{stop: s7, reverse: true}, {stop: s5, reverse: true, stable: true}, St1, s8]
    dwell: 60
    first: 136
  - {id: T12, stock: stock2, from: s1, to: j41, stops: [St2], first: 599}
  - {id: T13, stock: stock1, from: j41, to: St3, stops: [St3], dwell: 10, first: 236}
  - {id: T14, stock: stock1, from: j20, to: j22, dwell: 30, first: 497}
  - id: T15
    stock: stock3
    from: j22
    to: j41
    stops: [St1, {stop: s7, reverse: true}, s5]
    dwell: 10
    first: 256
  - {id: T16, stock: stock2, from: s7, to: j41, stops: [St1, St2], dwell: 30, first: 883}
  - {id: T17, stock: stock2, from: s7, to: j22, dwell: 10, first: 739}
  - {id: T18, stock: stock1, from: j22, to: s8, stops: [s8], dwell: 10, first: 88}
  - {id: T19, stock: stock2, from: j20, to: j22, dwell: 30, first: 312}
  - {id: T20, stock: stock1, from: j20, to: j22, dwell: 30, first: 885}
  - {id: T21, stock: stock1, from: j22, to: j20, dwell: 30, first: 588}
  - id: T22
    stock: stock1
    from: s7
    to: j22
    stops: [s4, {stop: s5, reverse: true}, s6, {stop: s2, reverse: true}]
    dwell: 30
    first: 6
  - id: T23
    stock: stock3
    from: j41
    to: j41
    stops: [St1, {stop: s8, reverse: true}]
    dwell: 10
    first: 50
  - id: T24
    stock: stock2
    from: j41
    to: j41
    stops: [s3, {stop: s7, reverse: true}]
    dwell: 60
    first: 546
faults:
  - {kind: disconnection, at: 10, for: 90, point: p1}
  - {kind: radio_outage, at: 34.5, for: 45, train: T22}
  - {kind: radio_disorder, at: 58, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 62, for: 1, crossing: x1}
  - {kind: obstructed_crossing, at: 76, for: 1, crossing: x2}
  - {kind: silent_train, at: 105.5, for: 8, train: T18}
  - {kind: disconnection, at: 110, for: 90, train: T10}
  - {kind: radio_disorder, at: 110.5, for: 45, train: T10, delay: 1}
  - {kind: jammed_point, at: 118.5, for: 20, point: m8}
  - {kind: jammed_point, at: 126.5, for: 45, point: m6}
  - {kind: disconnection, at: 149, for: 3, crossing: x3}
  - {kind: radio_disorder, at: 157, for: 30, point: p10, delay: 2}
  - {kind: low_adhesion, at: 220, for: 3, train: T22, rate: 0.66}
  - {kind: split_train, at: 242, for: 3, train: T23}
  - {kind: low_adhesion, at: 257, for: 45, train: T8, rate: 0.66}
  - {kind: failed_train, at: 266, for: 90, train: T8}
  - {kind: radio_disorder, at: 284, for: 30, point: p10, delay: 2}
  - {kind: lost_detection, at: 288, for: 1, point: p10}
  - {kind: radio_disorder, at: 300.5, for: 1, block: p4.N, delay: 12}
  - {kind: radio_disorder, at: 343.5, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 347.5, for: 8, crossing: x2}
  - {kind: radio_disorder, at: 379, for: 90, train: T19, delay: 4}
  - {kind: disconnection, at: 386.5, for: 45, point: p10}
  - {kind: radio_disorder, at: 450.5, for: 20, crossing: x1, delay: 1}
  - {kind: derailment, at: 451, train: T23}
  - {kind: silent_train, at: 451, train: T23}
  - {kind: radio_outage, at: 461, for: 20, point: p1}
  - {kind: disconnection, at: 466.5, for: 1, point: p10}
  - {kind: radio_disorder, at: 498, for: 3, crossing: x3, delay: 1}
  - {kind: split_train, at: 498.5, for: 8, train: T11}
  - {kind: radio_outage, at: 500, for: 3, train: T19}
  - {kind: radio_disorder, at: 504, for: 90, point: p5, delay: 12}
  - {kind: jammed_point, at: 511, for: 1, point: p10}
  - {kind: disconnection, at: 523, for: 3, train: T13}
  - {kind: crash, at: 548, for: 2}
  - {kind: radio_outage, at: 565.5, for: 3, block: t10}
  - {kind: split_train, at: 571.5, for: 8, train: T11}
  - {kind: low_adhesion, at: 597.5, for: 20, train: T11, rate: 0.58}
  - {kind: lost_detection, at: 600.5, for: 3, point: m6}
  - {kind: derailment, at: 607.5, train: T24}
  - {kind: silent_train, at: 607.5, train: T24}
  - {kind: crash, at: 613, for: 2}
  - {kind: split_train, at: 682, for: 45, train: T5}
  - {kind: disconnection, at: 683.5, for: 45, crossing: x1}
  - {kind: disconnection, at: 687, for: 3, crossing: x3}
  - {kind: crash, at: 707, for: 40}
  - {kind: radio_disorder, at: 747.5, for: 30, point: p5, delay: 2}
  - {kind: radio_disorder, at: 762, for: 30, crossing: x3, delay: 2}
  - {kind: obstructed_crossing, at: 766, for: 45, crossing: x3}
  - {kind: disconnection, at: 769, for: 1, train: T5}
  - {kind: radio_disorder, at: 802, for: 30, crossing: x3, delay: 2}
  - {kind: obstructed_crossing, at: 806, for: 1, crossing: x3}
  - {kind: jammed_point, at: 891.5, for: 90, point: p5}
  - {kind: radio_outage, at: 943, for: 8, crossing: x2}
  - {kind: radio_disorder, at: 960.5, for: 30, point: p3, delay: 2}
  - {kind: radio_outage, at: 993.5, for: 1}
  - {kind: radio_outage, at: 994.5, for: 3, train: T9}
  - {kind: low_adhesion, at: 997, for: 1, train: T17, rate: 0.58}
  - {kind: disconnection, at: 1003.5, for: 90, point: p10}
  - {kind: lost_detection, at: 1027.5, for: 90, point: p10}
  - {kind: disconnection, at: 1030.5, for: 45, train: T12}
  - {kind: radio_disorder, at: 1051, for: 90, crossing: x2, delay: 4}
  - {kind: failed_train, at: 1051.5, for: 1, train: T17}
  - {kind: failed_train, at: 1089.5, for: 8, train: T22}
  - {kind: jammed_point, at: 1110.5, for: 90, point: p3}
  - {kind: obstructed_crossing, at: 1112.5, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 1122.5, for: 1, train: T11, delay: 4}
  - {kind: radio_outage, at: 1130.5, for: 20, block: t12}
  - {kind: radio_disorder, at: 1150.5, for: 1, point: p2, delay: 1}
  - {kind: disconnection, at: 1168, for: 3, point: p2}
commands:
  - {at: 6, action: fail_lamp, by: verify, signal: X5}
  - {at: 37, action: reroute, by: verify, train: T22, to: s4}
  - {at: 43.5, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 66, action: mend_lamp, by: verify, signal: X5}
  - {at: 70, action: reroute, by: verify, train: T10, to: s5}
  - {at: 114.5, action: fail_section, by: verify, section: t22/5}
  - {at: 134.5, action: mend_section, by: verify, section: t22/5}
  - {at: 157, action: emergency_stop, by: verify, train: T18}
  - {at: 158.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 161.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 162, action: resume, by: verify, train: T18}
  - {at: 162.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 163.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 164, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 165, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 166, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 166.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 167, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 167.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 168, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 168.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 169, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 169.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 172.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 173.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 174.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 175.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 178.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 181.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 190.5, action: close_block, by: verify, block: p9.N}
  - {at: 214.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 230.5, action: hold, by: verify, train: T2}
  - {at: 239, action: restrict_speed, by: verify, block: t16, extent: [6, 30], speed: 5}
  - {at: 240, action: lift_restriction, by: verify, block: t16}
  - {at: 250.5, action: open_block, by: verify, block: p9.N}
  - {at: 266.5, action: close_block, by: verify, block: p8.N}
  - {at: 271.5, action: open_block, by: verify, block: p8.N}
  - {at: 290.5, action: resume, by: verify, train: T2}
  - {at: 309, action: hold, by: verify, train: T10}
  - {at: 329, action: hold, by: verify, train: T19}
  - {at: 330, action: resume, by: verify, train: T19}
  - {at: 338.5, action: cancel_path, by: verify, train: T18}
  - {at: 343.5, action: resume, by: verify, train: T18}
  - {at: 369, action: resume, by: verify, train: T10}
  - {at: 371, action: fail_section, by: verify, section: t16}
  - {at: 372, action: mend_section, by: verify, section: t16}
  - {at: 394.5, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 395, action: cancel_path, by: verify, train: T2}
  - {at: 397.5, action: shunt, by: verify, signal: H4, exit: B3}
  - {at: 400, action: resume, by: verify, train: T2}
  - {at: 402.5, action: emergency_release, by: verify, signal: H4}
  - {at: 403.5, action: automatic_on, by: verify, signal: H4}
  - {at: 419, action: restrict_speed, by: verify, block: p10.R, speed: 2}
  - {at: 439, action: lift_restriction, by: verify, block: p10.R}
  - {at: 461.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 487.5, action: automatic_off, by: verify, signal: B1}
  - {at: 509, action: close_block, by: verify, block: t9}
  - {at: 513.5, action: cancel_path, by: verify, train: T19}
  - {at: 520, action: hold, by: verify, train: T14}
  - {at: 529, action: open_block, by: verify, block: t9}
  - {at: 530.5, action: release_train, by: verify, train: T23}
  - {at: 544, action: fail_section, by: verify, section: t22/3 beyond H13}
  - {at: 547.5, action: automatic_on, by: verify, signal: B1}
  - {at: 573.5, action: resume, by: verify, train: T19}
  - {at: 574.5, action: hold, by: verify, train: T11}
  - {at: 579.5, action: resume, by: verify, train: T11}
  - {at: 580, action: resume, by: verify, train: T14}
  - {at: 589, action: reroute, by: verify, train: T24, to: s4}
  - {at: 590.5, action: release_train, by: verify, train: T23}
  - {at: 604, action: mend_section, by: verify, section: t22/3 beyond H13}
  - {at: 636.5, action: restrict_speed, by: verify, block: t9, speed: 5}
  - {at: 640, action: fail_lamp, by: verify, signal: B6}
  - {at: 641, action: mend_lamp, by: verify, signal: B6}
  - {at: 655, action: release_train, by: verify, train: T24}
  - {at: 656.5, action: lift_restriction, by: verify, block: t9}
  - {at: 696, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 830, action: release_train, by: verify, train: T24}
  - {at: 749, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 750, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 753, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 753.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 754.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 755, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 757.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 757.5, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 758, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 758.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 759, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 759.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 760, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 760.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 761, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 763.5, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 764, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 765, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 766, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 769, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 769.5, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 770, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 770.5, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 815, action: restrict_speed, by: verify, block: t2, extent: [147, 452], speed: 10}
  - {at: 831, action: set_route, by: verify, signal: H1, exit: X8}
  - {at: 835, action: lift_restriction, by: verify, block: t2}
  - {at: 851, action: emergency_release, by: verify, signal: H1}
  - {at: 852, action: automatic_on, by: verify, signal: H1}
  - {at: 929, action: close_block, by: verify, block: t15}
  - {at: 930, action: open_block, by: verify, block: t15}
  - {at: 941.5, action: lock_point, by: verify, point: p5}
  - {at: 954.5, action: emergency_stop, by: verify, train: T6}
  - {at: 962, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 963, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 966, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 966.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 969.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 970.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 973.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 976.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 977, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 977.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 980, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 980.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 981, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 983.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 984, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1001.5, action: unlock_point, by: verify, point: p5}
  - {at: 1014.5, action: resume, by: verify, train: T6}
  - {at: 1035, action: fail_section, by: verify, section: p2}
  - {at: 1040.5, action: reroute, by: verify, train: T1, to: s6}
  - {at: 1091, action: emergency_stop, by: verify}
  - {at: 1092, action: resume, by: verify}
  - {at: 1095, action: mend_section, by: verify, section: p2}
  - {at: 1101.5, action: cancel_path, by: verify, train: T7}
  - {at: 1105.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1106.5, action: resume, by: verify, train: T7}
  - {at: 1119.5, action: cancel_path, by: verify, train: T21}
  - {at: 1135.5, action: emergency_stop, by: verify, train: T22}
  - {at: 1146, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1149, action: fail_lamp, by: verify, signal: H14}
  - {at: 1169, action: mend_lamp, by: verify, signal: H14}
  - {at: 1179.5, action: resume, by: verify, train: T21}
  - {at: 1195.5, action: resume, by: verify, train: T22}
