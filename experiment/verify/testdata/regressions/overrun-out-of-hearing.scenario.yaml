# The trap: T3 overruns a signal while out of hearing, and T6 is let in to face it.
# Written by utcs verify.
format: 1
name: Seed 12356 on Random layout 12356
layout: overrun-out-of-hearing.layout.yaml
signalling: fixed
step: 0.5
seed: 12356
radio: {delay: 0.1, loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 120, max_speed_kmh: 140, acceleration: 0.49, braking: 1.19, position_error: 4, emergency_braking: 1.49}
  - {id: stock2, length: 160, max_speed_kmh: 50, acceleration: 1.19, braking: 0.89, position_error: 0.5, emergency_braking: 1.1}
  - {id: stock3, length: 60, max_speed_kmh: 100, acceleration: 0.49, braking: 0.89, position_error: 2, emergency_braking: 0.75}
services:
  - {id: T1, stock: stock3, from: s6, to: j1, dwell: 60, first: 644}
  - {id: T2, stock: stock2, from: j1, to: j12, stops: [St1], dwell: 60, first: 1698}
  - id: T3
    stock: stock3
    from: j1
    to: s1
    stops: [{stop: s5, reverse: true}, s6, {stop: s1, reverse: true}, {stop: s2, reverse: true}, s1]
    dwell: 10
    first: 1228
  - {id: T4, stock: stock2, from: j12, to: j12, stops: [St1, s1], dwell: 60, first: 937}
  - id: T5
    stock: stock1
    from: j12
    to: j12
    stops: [{stop: s1, reverse: true}, s5]
    dwell: 30
    first: 1537
  - {id: T6, stock: stock1, from: j12, to: j12, stops: [{stop: s1, reverse: true}, s2], dwell: 60, first: 282}
  - {id: T7, stock: stock3, from: j1, to: St1, stops: [St1], dwell: 10, first: 851}
  - {id: T8, stock: stock2, from: j12, to: j12, stops: [St1, {stop: s1, reverse: true}, s3], first: 656}
  - {id: T9, stock: stock3, from: j12, to: j1, first: 1313}
  - id: T10
    stock: stock3
    from: j12
    to: j12
    stops: [s4, {stop: s1, reverse: true}, s5]
    dwell: 60
    first: 515
  - {id: T11, stock: stock1, from: j1, to: j12, stops: [s5], first: 1299}
  - {id: T12, stock: stock2, from: j12, to: j1, stops: [s6], dwell: 60, first: 430}
  - {id: T13, stock: stock2, from: j1, to: j12, stops: [St1], first: 242}
  - {id: T14, stock: stock3, from: j1, to: j12, stops: [s5], dwell: 10, first: 36}
  - {id: T15, stock: stock1, from: j12, to: j12, stops: [s1, s2, s3], dwell: 60, first: 1374}
  - id: T16
    stock: stock2
    from: j12
    to: j12
    stops: [{stop: s1, reverse: true}, St1]
    dwell: 60
    first: 708
  - {id: T17, stock: stock1, from: s5, to: j12, dwell: 60, first: 52}
  - {id: T18, stock: stock3, from: s6, to: j12, stops: [s1, s5], first: 1691}
  - id: T19
    stock: stock2
    from: j12
    to: j12
    stops: [{stop: s1, reverse: true}, s5]
    dwell: 30
    first: 475
  - {id: T20, stock: stock1, from: j12, to: j12, stops: [s6, s1], dwell: 10, first: 106}
  - {id: T21, stock: stock3, from: j1, to: j12, stops: [St1], dwell: 30, first: 1563}
  - {id: T22, stock: stock3, from: j12, to: j12, stops: [s4, s1], dwell: 30, first: 756}
  - id: T23
    stock: stock3
    from: j12
    to: j12
    stops: [St1, {stop: s1, reverse: true, stable: true}, s5]
    dwell: 30
    first: 824
  - {id: T24, stock: stock1, from: j1, to: j12, stops: [St1], first: 350}
  - {id: T25, stock: stock2, from: j12, to: j12, stops: [s1], dwell: 30, first: 544}
  - {id: T26, stock: stock3, from: j1, to: j12, stops: [St1], dwell: 10, first: 1623}
  - {id: T27, stock: stock2, from: j12, to: j12, stops: [s6, s1], dwell: 60, first: 100}
  - {id: T28, stock: stock2, from: j1, to: j12, stops: [s3], dwell: 10, first: 615}
  - {id: T29, stock: stock3, from: j1, to: j12, stops: [s3], dwell: 30, first: 1504}
  - {id: T30, stock: stock1, from: j1, to: j12, stops: [s3], first: 144}
faults:
  - {kind: radio_disorder, at: 40, for: 90, train: T14, delay: 4}
  - {kind: radio_disorder, at: 44.5, for: 45, point: p2, delay: 1}
  - {kind: silent_train, at: 61.5, for: 1, train: T14}
  - {kind: silent_train, at: 69.5, for: 3, train: T14}
  - {kind: lost_detection, at: 80.5, for: 8, point: p3}
  - {kind: low_adhesion, at: 153, for: 8, train: T30, rate: 1.49}
  - {kind: radio_disorder, at: 156, for: 30, point: p3, delay: 2}
  - {kind: obstructed_crossing, at: 160, for: 90, crossing: x1}
  - {kind: radio_disorder, at: 209, for: 20, train: T27, delay: 12}
  - {kind: radio_disorder, at: 223.5, for: 45, crossing: x1, delay: 4}
  - {kind: radio_disorder, at: 244, for: 20, point: p1, delay: 12}
  - {kind: split_train, at: 266, train: T30}
  - {kind: silent_train, at: 266, train: T30}
  - {kind: radio_outage, at: 267, for: 45, block: t5}
  - {kind: radio_disorder, at: 270, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 274, for: 8, crossing: x1}
  - {kind: radio_disorder, at: 285.5, for: 20, train: T30, delay: 4}
  - {kind: radio_disorder, at: 294, for: 30, point: p2, delay: 6}
  - {kind: jammed_point, at: 309, for: 45, point: p2}
  - {kind: derailment, at: 311, for: 8, train: T27}
  - {kind: disconnection, at: 346, for: 90, train: T14}
  - {kind: silent_train, at: 352, for: 1, train: T27}
  - {kind: obstructed_crossing, at: 367, for: 20, crossing: x1}
  - {kind: disconnection, at: 370, for: 90, train: T14}
  - {kind: radio_disorder, at: 416, for: 8, point: p2, delay: 1}
  - {kind: low_adhesion, at: 421, for: 90, train: T24, rate: 1.49}
  - {kind: radio_disorder, at: 422.5, for: 30, crossing: x1, delay: 2}
  - {kind: jammed_point, at: 423.5, for: 1, point: p2}
  - {kind: obstructed_crossing, at: 426.5, for: 20, crossing: x1}
  - {kind: radio_outage, at: 431.5, for: 90, crossing: x1}
  - {kind: split_train, at: 528, for: 45, train: T24}
  - {kind: radio_outage, at: 531.5, for: 90, block: t3}
  - {kind: failed_train, at: 599.5, for: 20, train: T13}
  - {kind: radio_disorder, at: 639.5, for: 30, crossing: x1, delay: 6}
  - {kind: jammed_point, at: 641.5, for: 8, point: p3}
  - {kind: obstructed_crossing, at: 643.5, for: 8, crossing: x1}
  - {kind: failed_crossing, at: 659, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 696.5, for: 3, block: t3, delay: 12}
  - {kind: low_adhesion, at: 711, for: 1, train: T24, rate: 1.49}
  - {kind: radio_outage, at: 718.5, for: 3, point: p1}
  - {kind: failed_crossing, at: 722, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 731, for: 30, point: p1, delay: 6}
  - {kind: radio_outage, at: 763.5, for: 1, block: t6}
  - {kind: lost_detection, at: 777, for: 3, point: p2}
  - {kind: radio_disorder, at: 789, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 793, for: 20, crossing: x1}
  - {kind: failed_crossing, at: 846, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 855.5, for: 30, point: p1, delay: 6}
  - {kind: silent_train, at: 858, for: 20, train: T27}
  - {kind: lost_detection, at: 859.5, for: 20, point: p1}
  - {kind: radio_disorder, at: 865.5, for: 3, point: p3, delay: 4}
  - {kind: radio_disorder, at: 870, for: 1, delay: 12}
  - {kind: low_adhesion, at: 878.5, for: 3, train: T27, rate: 1.1}
  - {kind: lost_detection, at: 888, for: 3, point: p3}
  - {kind: radio_disorder, at: 897.5, for: 90, crossing: x1, delay: 4}
  - {kind: radio_disorder, at: 922, for: 45, train: T20, delay: 1}
  - {kind: disconnection, at: 926.5, for: 90, point: p2}
  - {kind: failed_train, at: 936, for: 1, train: T20}
  - {kind: disconnection, at: 937.5, for: 3, train: T7}
  - {kind: jammed_point, at: 946.5, for: 3, point: p1}
  - {kind: radio_disorder, at: 960.5, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 964.5, for: 8, crossing: x1}
  - {kind: jammed_point, at: 970, for: 90, point: p1}
  - {kind: obstructed_crossing, at: 1020.5, for: 90, crossing: x1}
  - {kind: derailment, at: 1028, for: 3, train: T1}
  - {kind: radio_disorder, at: 1028.5, for: 30, point: p3, delay: 2}
  - {kind: lost_detection, at: 1032.5, for: 90, point: p3}
  - {kind: jammed_point, at: 1035.5, for: 8, point: p3}
  - {kind: disconnection, at: 1050.5, for: 1, crossing: x1}
  - {kind: radio_disorder, at: 1064, for: 3, block: p1.R, delay: 12}
  - {kind: low_adhesion, at: 1092, for: 45, train: T7, rate: 0.75}
  - {kind: derailment, at: 1111.5, for: 3, train: T7}
  - {kind: radio_outage, at: 1170, for: 45, train: T7}
  - {kind: disconnection, at: 1189.5, for: 3, train: T1}
  - {kind: silent_train, at: 1194, for: 3, train: T7}
  - {kind: silent_train, at: 1202.5, for: 45, train: T1}
  - {kind: lost_detection, at: 1222, for: 8, point: p2}
  - {kind: radio_outage, at: 1236, for: 90, point: p2}
  - {kind: radio_disorder, at: 1252.5, for: 30, point: p2, delay: 6}
  - {kind: radio_disorder, at: 1259.5, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 1263.5, for: 1, crossing: x1}
  - {kind: radio_disorder, at: 1284.5, for: 1, train: T3, delay: 1}
  - {kind: lost_detection, at: 1291.5, for: 45, point: p2}
  - {kind: low_adhesion, at: 1301.5, for: 1, train: T11, rate: 1.49}
  - {kind: failed_crossing, at: 1305.5, for: 3, crossing: x1}
  - {kind: radio_disorder, at: 1360.5, for: 1, crossing: x1, delay: 4}
  - {kind: radio_disorder, at: 1430, for: 45, delay: 1}
  - {kind: radio_outage, at: 1436, for: 90, train: T6}
  - {kind: failed_crossing, at: 1468.5, for: 45, crossing: x1}
  - {kind: disconnection, at: 1515.5, for: 1, train: T11}
  - {kind: lost_detection, at: 1548.5, for: 90, point: p2}
  - {kind: radio_disorder, at: 1550.5, for: 30, crossing: x1, delay: 2}
  - {kind: radio_outage, at: 1553.5, for: 90, train: T3}
  - {kind: obstructed_crossing, at: 1554.5, for: 3, crossing: x1}
  - {kind: crash, at: 1602, for: 2}
  - {kind: radio_disorder, at: 1617.5, for: 30, point: p1, delay: 2}
  - {kind: radio_outage, at: 1637.5, for: 8, point: p1}
  - {kind: lost_detection, at: 1657.5, for: 20, point: p1}
  - {kind: failed_train, at: 1661.5, for: 8, train: T3}
  - {kind: radio_outage, at: 1672, for: 20, block: p2.N}
  - {kind: low_adhesion, at: 1679, for: 3, train: T1, rate: 0.75}
  - {kind: failed_train, at: 1704.5, for: 90, train: T11}
  - {kind: disconnection, at: 1708.5, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 1743, for: 20, crossing: x1, delay: 12}
  - {kind: split_train, at: 1757.5, for: 1, train: T3}
  - {kind: radio_disorder, at: 1789, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1793, for: 90, crossing: x1}
  - {kind: silent_train, at: 1800, for: 8, train: T29}
  - {kind: radio_disorder, at: 1805.5, for: 1, train: T6, delay: 12}
  - {kind: disconnection, at: 1809, for: 8, train: T12}
  - {kind: low_adhesion, at: 1825, for: 1, train: T11, rate: 1.49}
  - {kind: radio_outage, at: 1852.5, for: 20, point: p1}
  - {kind: radio_disorder, at: 1854, for: 30, point: p3, delay: 6}
  - {kind: jammed_point, at: 1860.5, for: 1, point: p1}
  - {kind: disconnection, at: 1884, for: 3, crossing: x1}
  - {kind: radio_outage, at: 1891, for: 1, block: t3}
  - {kind: radio_outage, at: 1893.5, for: 3, point: p1}
  - {kind: radio_disorder, at: 1898, for: 30, point: p3, delay: 6}
  - {kind: lost_detection, at: 1902, for: 3, point: p3}
  - {kind: disconnection, at: 1916.5, for: 45, point: p2}
  - {kind: radio_disorder, at: 1921.5, for: 20, train: T11, delay: 1}
  - {kind: derailment, at: 1965, for: 3, train: T6}
  - {kind: radio_disorder, at: 1981, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1985, for: 20, crossing: x1}
  - {kind: derailment, at: 1985, for: 45, train: T6}
  - {kind: obstructed_crossing, at: 1998.5, for: 8, crossing: x1}
  - {kind: failed_crossing, at: 1999.5, for: 1, crossing: x1}
  - {kind: lost_detection, at: 2017, for: 8, point: p1}
  - {kind: low_adhesion, at: 2045.5, for: 20, train: T6, rate: 1.49}
  - {kind: radio_outage, at: 2075.5, for: 20}
  - {kind: radio_outage, at: 2078, for: 45, block: t4}
  - {kind: jammed_point, at: 2090, for: 20, point: p2}
commands:
  - {at: 36, action: restrict_speed, by: verify, block: p2.N, extent: [5, 35], speed: 5}
  - {at: 41, action: lift_restriction, by: verify, block: p2.N}
  - {at: 46.5, action: automatic_off, by: verify, signal: H1}
  - {at: 57, action: reroute, by: verify, train: T14, to: s4}
  - {at: 64.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 66.5, action: automatic_on, by: verify, signal: H1}
  - {at: 71, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 115.5, action: fail_section, by: verify, section: t3/4}
  - {at: 116.5, action: mend_section, by: verify, section: t3/4}
  - {at: 123, action: automatic_off, by: verify, signal: B5}
  - {at: 138, action: close_block, by: verify, block: t5}
  - {at: 143, action: automatic_on, by: verify, signal: B5}
  - {at: 145.5, action: emergency_stop, by: verify, train: T14}
  - {at: 146.5, action: resume, by: verify, train: T14}
  - {at: 157.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 158, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 158.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 159, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 160, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 161, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 161.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 162.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 165.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 166, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 168.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 169, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 169.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 170, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 170.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 173, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 176, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 177, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 178, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 178.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 179, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 179.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 180.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 198, action: open_block, by: verify, block: t5}
  - {at: 202.5, action: reroute, by: verify, train: T30, to: s6}
  - {at: 210.5, action: emergency_stop, by: verify}
  - {at: 211.5, action: resume, by: verify}
  - {at: 295.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 296.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 299.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 300, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 300.5, action: release_train, by: verify, train: T30}
  - {at: 301, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 302, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 305, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 305.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 308, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 308.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 311.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 312.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 313, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 313.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 316.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 317, action: hold, by: verify, train: T14}
  - {at: 337, action: resume, by: verify, train: T14}
  - {at: 338.5, action: restrict_speed, by: verify, block: p3.R, speed: 10}
  - {at: 339.5, action: lift_restriction, by: verify, block: p3.R}
  - {at: 401.5, action: call_on, by: verify, signal: H2, exit: j5}
  - {at: 409.5, action: emergency_stop, by: verify, train: T13}
  - {at: 410.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 411.5, action: close_block, by: verify, block: t5}
  - {at: 416.5, action: open_block, by: verify, block: t5}
  - {at: 418, action: fail_section, by: verify, section: t6/2}
  - {at: 421.5, action: emergency_release, by: verify, signal: H2}
  - {at: 422.5, action: automatic_on, by: verify, signal: H2}
  - {at: 423, action: mend_section, by: verify, section: t6/2}
  - {at: 437.5, action: reroute, by: verify, train: T24, to: s4}
  - {at: 459.5, action: automatic_off, by: verify, signal: B4}
  - {at: 460.5, action: automatic_on, by: verify, signal: B4}
  - {at: 460.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 461, action: reroute, by: verify, train: T13, to: s4}
  - {at: 469.5, action: resume, by: verify, train: T13}
  - {at: 475.5, action: restrict_speed, by: verify, block: t6, extent: [4, 62], speed: 5}
  - {at: 524, action: lock_point, by: verify, point: p1}
  - {at: 525, action: unlock_point, by: verify, point: p1}
  - {at: 532.5, action: reroute, by: verify, train: T24, to: s3}
  - {at: 535.5, action: lift_restriction, by: verify, block: t6}
  - {at: 617, action: reroute, by: verify, train: T24, to: s5}
  - {at: 645.5, action: lock_point, by: verify, point: p2}
  - {at: 650.5, action: unlock_point, by: verify, point: p2}
  - {at: 656, action: shunt, by: verify, signal: X2, exit: j12}
  - {at: 661, action: emergency_release, by: verify, signal: X2}
  - {at: 662, action: automatic_on, by: verify, signal: X2}
  - {at: 685, action: emergency_stop, by: verify, train: T13}
  - {at: 690, action: resume, by: verify, train: T13}
  - {at: 695, action: hold, by: verify, train: T28}
  - {at: 715, action: resume, by: verify, train: T28}
  - {at: 729, action: fail_section, by: verify, section: t4/3}
  - {at: 730, action: mend_section, by: verify, section: t4/3}
  - {at: 732.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 733, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 733.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 734, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 734.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 735.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 738.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 739.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 740, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 740.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 741, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 742, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 745, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 746, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 746.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 747, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 748, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 751, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 751.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 752, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 753, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 753.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 754.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 755, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 763.5, action: close_block, by: verify, block: t6}
  - {at: 764.5, action: open_block, by: verify, block: t6}
  - {at: 792, action: restrict_speed, by: verify, block: t6, extent: [17, 58], speed: 2}
  - {at: 810.5, action: fail_section, by: verify, section: t2/2}
  - {at: 811.5, action: mend_section, by: verify, section: t2/2}
  - {at: 837, action: set_route, by: verify, signal: B1, exit: j1}
  - {at: 852, action: lift_restriction, by: verify, block: t6}
  - {at: 857, action: emergency_release, by: verify, signal: B1}
  - {at: 858, action: automatic_on, by: verify, signal: B1}
  - {at: 865.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 886.5, action: hold, by: verify, train: T20}
  - {at: 888, action: cancel_path, by: verify, train: T1}
  - {at: 889, action: lock_point, by: verify, point: p3}
  - {at: 900.5, action: hold, by: verify, train: T7}
  - {at: 902.5, action: close_block, by: verify, block: p1.N}
  - {at: 905.5, action: resume, by: verify, train: T7}
  - {at: 924, action: reroute, by: verify, train: T20, to: s3}
  - {at: 946.5, action: resume, by: verify, train: T20}
  - {at: 948, action: resume, by: verify, train: T1}
  - {at: 962.5, action: open_block, by: verify, block: p1.N}
  - {at: 965, action: restrict_speed, by: verify, block: t2, speed: 10}
  - {at: 970, action: lift_restriction, by: verify, block: t2}
  - {at: 991, action: close_block, by: verify, block: t3}
  - {at: 996, action: open_block, by: verify, block: t3}
  - {at: 1022.5, action: fail_lamp, by: verify, signal: B4}
  - {at: 1039, action: hold, by: verify, train: T27}
  - {at: 1059, action: resume, by: verify, train: T27}
  - {at: 1069, action: cancel_path, by: verify, train: T27}
  - {at: 1082.5, action: mend_lamp, by: verify, signal: B4}
  - {at: 1107.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1112.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1124, action: fail_section, by: verify, section: t5/3 beyond H4}
  - {at: 1129, action: resume, by: verify, train: T27}
  - {at: 1144, action: mend_section, by: verify, section: t5/3 beyond H4}
  - {at: 1150.5, action: cancel_path, by: verify, train: T6}
  - {at: 1174, action: emergency_stop, by: verify}
  - {at: 1192, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1210.5, action: resume, by: verify, train: T6}
  - {at: 1222.5, action: emergency_stop, by: verify, train: T20}
  - {at: 1223.5, action: resume, by: verify, train: T20}
  - {at: 1234, action: resume, by: verify}
  - {at: 1254, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1257, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1257.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1258, action: cancel_path, by: verify, train: T20}
  - {at: 1260.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1263.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1266.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1269.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 1272.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1273, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1275.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1294.5, action: close_block, by: verify, block: p3.N}
  - {at: 1314.5, action: open_block, by: verify, block: p3.N}
  - {at: 1318, action: resume, by: verify, train: T20}
  - {at: 1332, action: hold, by: verify, train: T6}
  - {at: 1337, action: resume, by: verify, train: T6}
  - {at: 1353, action: restrict_speed, by: verify, block: t3, extent: [207, 766], speed: 5}
  - {at: 1354, action: lift_restriction, by: verify, block: t3}
  - {at: 1391, action: fail_section, by: verify, section: t3/5}
  - {at: 1394, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1411, action: mend_section, by: verify, section: t3/5}
  - {at: 1448, action: reroute, by: verify, train: T3, to: s6}
  - {at: 1453, action: fail_lamp, by: verify, signal: H3}
  - {at: 1454, action: mend_lamp, by: verify, signal: H3}
  - {at: 1460.5, action: cancel_path, by: verify, train: T20}
  - {at: 1461.5, action: resume, by: verify, train: T20}
  - {at: 1493.5, action: fail_lamp, by: verify, signal: B4}
  - {at: 1513.5, action: mend_lamp, by: verify, signal: B4}
  - {at: 1523, action: reroute, by: verify, train: T3, to: s4}
  - {at: 1531, action: restrict_speed, by: verify, block: t6, speed: 5}
  - {at: 1591, action: lift_restriction, by: verify, block: t6}
  - {at: 1614, action: close_block, by: verify, block: t3}
  - {at: 1615, action: open_block, by: verify, block: t3}
  - {at: 1619, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1619.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1622.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1623.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1624.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1626.5, action: hold, by: verify, train: T20}
  - {at: 1627.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1628, action: resume, by: verify, train: T20}
  - {at: 1630.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1631, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1631.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1632, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1635, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1635.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1638, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1641, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1641.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1691.5, action: emergency_stop, by: verify, train: T3}
  - {at: 1702.5, action: lock_point, by: verify, point: p1}
  - {at: 1704.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1707.5, action: fail_section, by: verify, section: t2/1}
  - {at: 1708.5, action: mend_section, by: verify, section: t2/1}
  - {at: 1709, action: restrict_speed, by: verify, block: p1.N, extent: [5, 22], speed: 2}
  - {at: 1711.5, action: resume, by: verify, train: T3}
  - {at: 1715.5, action: close_block, by: verify, block: t3}
  - {at: 1720.5, action: open_block, by: verify, block: t3}
  - {at: 1756.5, action: fail_lamp, by: verify, signal: B4}
  - {at: 1762.5, action: unlock_point, by: verify, point: p1}
  - {at: 1764, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 1769, action: lift_restriction, by: verify, block: p1.N}
  - {at: 1776.5, action: mend_lamp, by: verify, signal: B4}
  - {at: 1778, action: emergency_stop, by: verify, train: T29}
  - {at: 1779, action: resume, by: verify, train: T29}
  - {at: 1828, action: fail_section, by: verify, section: t3/3}
  - {at: 1833, action: mend_section, by: verify, section: t3/3}
  - {at: 1834.5, action: cancel_path, by: verify, train: T1}
  - {at: 1854.5, action: resume, by: verify, train: T1}
  - {at: 1855.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1856, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1857, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1857.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1858, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1860, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1863, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1866, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1869, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1869.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1872.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1873, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 1873.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1874, action: cancel_path, by: verify, train: T11}
  - {at: 1874.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1875.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1876, action: emergency_stop, by: verify, train: T12}
  - {at: 1876.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 1877, action: resume, by: verify, train: T12}
  - {at: 1879, action: resume, by: verify, train: T11}
  - {at: 1918.5, action: cancel_path, by: verify, train: T6}
  - {at: 1919.5, action: resume, by: verify, train: T6}
  - {at: 1931.5, action: automatic_off, by: verify, signal: B3}
  - {at: 1939.5, action: fail_section, by: verify, section: p1}
  - {at: 1946.5, action: cancel_path, by: verify, train: T12}
  - {at: 1959.5, action: mend_section, by: verify, section: p1}
  - {at: 1991.5, action: automatic_on, by: verify, signal: B3}
  - {at: 1999.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 2006.5, action: resume, by: verify, train: T12}
  - {at: 2011, action: hold, by: verify, train: T12}
  - {at: 2016, action: resume, by: verify, train: T12}
  - {at: 2041.5, action: restrict_speed, by: verify, block: t5, speed: 10}
  - {at: 2061.5, action: lift_restriction, by: verify, block: t5}
  - {at: 2067.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 2085, action: close_block, by: verify, block: p3.R}
  - {at: 2096, action: emergency_stop, by: verify, train: T12}
  - {at: 2097, action: resume, by: verify, train: T12}
  - {at: 2145, action: open_block, by: verify, block: p3.R}
