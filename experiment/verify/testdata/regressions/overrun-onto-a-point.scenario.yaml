# The trap: T11 overruns a signal onto point 1a, by less than its position error.
# Written by utcs verify.
format: 1
name: Seed 342 on Kuzu station
layout: kuzu.layout.yaml
signalling: hybrid
step: 0.2
seed: 342
radio: {loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 160, max_speed_kmh: 100, acceleration: 0.6, braking: 1, position_error: 0.5, emergency_braking: 0.8}
  - {id: stock2, length: 80, max_speed_kmh: 140, acceleration: 1, braking: 0.4, position_error: 0.5, emergency_braking: 0.52}
services:
  - {id: T1, stock: stock2, from: DG, to: BG, stops: ["1DT backward", "1ST backward"], dwell: 60, first: 1114}
  - {id: T2, stock: stock2, from: DG, to: BG, dwell: 60, first: 315}
  - {id: T3, stock: stock2, from: BG, to: DG, dwell: 30, first: 959}
  - {id: T4, stock: stock1, from: BG, to: DG, dwell: 60, first: 610}
  - {id: T5, stock: stock2, from: BG, to: DG, dwell: 60, first: 1461}
  - id: T6
    stock: stock2
    from: BG
    to: BG
    stops: ["3ST forward", {stop: "1DT forward", reverse: true}, "1DT backward"]
    dwell: 30
    first: 621
  - {id: T7, stock: stock2, from: DG, to: DG, stops: ["1ST backward", "(2B) backward"], dwell: 10, first: 345}
  - id: T8
    stock: stock1
    from: DG
    to: DG
    stops: [{stop: "1DT backward", reverse: true}, "1DT forward"]
    dwell: 60
    first: 1124
  - {id: T9, stock: stock1, from: DG, to: BG, stops: ["2ST backward"], dwell: 10, first: 362}
  - {id: T10, stock: stock2, from: DG, to: BG, stops: ["3ST backward"], dwell: 60, first: 228}
  - {id: T11, stock: stock1, from: "(2B) forward", to: DG, dwell: 30, first: 1302}
  - {id: T12, stock: stock1, from: DG, to: BG, stops: ["1DT backward", "1BT backward"], dwell: 30, first: 244}
  - id: T13
    stock: stock1
    from: DG
    to: "1BT backward"
    stops: ["1DT backward", "(2B) backward", {stop: "1ST forward", reverse: true}, "1BT backward"]
    dwell: 60
    first: 1586
  - {id: T14, stock: stock2, from: BG, to: DG, stops: ["1DT forward"], first: 883}
  - id: T15
    stock: stock2
    from: DG
    to: DG
    stops: [{stop: "(2B) backward", reverse: true}, "1ST forward"]
    first: 1507
  - {id: T16, stock: stock1, from: DG, to: BG, dwell: 60, first: 573}
  - {id: T17, stock: stock2, from: DG, to: BG, stops: [Station, "1BT backward"], dwell: 30, first: 795}
  - {id: T18, stock: stock1, from: BG, to: DG, first: 1271}
  - id: T19
    stock: stock1
    from: DG
    to: BG
    stops: ["(2B) backward", {stop: "1ST forward", reverse: true, stable: true}]
    dwell: 60
    first: 1014
  - {id: T20, stock: stock1, from: DG, to: BG, dwell: 60, first: 890}
  - {id: T21, stock: stock1, from: DG, to: "1BT backward", stops: ["2ST backward", "1BT backward"], dwell: 10, first: 790}
  - {id: T22, stock: stock1, from: BG, to: DG, stops: [Station, "1DT forward"], dwell: 30, first: 724}
  - {id: T23, stock: stock1, from: DG, to: BG, stops: ["1BT backward"], first: 246}
  - {id: T24, stock: stock2, from: BG, to: DG, stops: ["1DT forward"], first: 1029}
  - {id: T25, stock: stock2, from: DG, to: BG, stops: ["1DT backward"], first: 602}
  - {id: T26, stock: stock2, from: "2ST backward", to: "1BT backward", stops: ["1BT backward"], dwell: 30, first: 332}
  - {id: T27, stock: stock1, from: DG, to: BG, stops: [Station, "1BT backward"], dwell: 10, first: 1419}
  - {id: T28, stock: stock1, from: BG, to: BG, stops: [Station, "(2D) forward", "2ST backward", "1BT backward"], dwell: 10, first: 1016}
  - {id: T29, stock: stock1, from: DG, to: BG, first: 922}
  - id: T30
    stock: stock2
    from: DG
    to: DG
    stops: ["2ST backward", {stop: "1BT backward", reverse: true}, Station]
    dwell: 10
    first: 876
  - {id: T31, stock: stock1, from: BG, to: DG, first: 1774}
  - id: T32
    stock: stock2
    from: BG
    to: BG
    stops: [{stop: "(2D) forward", reverse: true}, "1BT backward"]
    dwell: 10
    first: 1639
  - id: T33
    stock: stock1
    from: BG
    to: BG
    stops: [{stop: "1DT forward", reverse: true}]
    dwell: 30
    first: 655
  - {id: T34, stock: stock1, from: "(2B) forward", to: BG, stops: [Station, "(2D) forward", "1BT backward"], dwell: 60, first: 554}
  - id: T35
    stock: stock2
    from: BG
    to: BG
    stops: [{stop: "2ST forward", reverse: true}]
    dwell: 10
    first: 1428
faults:
  - {kind: radio_outage, at: 228.2, for: 90, point: "53"}
  - {kind: radio_disorder, at: 242, for: 30, point: "53", delay: 6}
  - {kind: jammed_point, at: 320, for: 3, point: "51"}
  - {kind: radio_disorder, at: 397.8, for: 1, block: "1ST", delay: 12}
  - {kind: silent_train, at: 454.8, for: 45, train: T23}
  - {kind: derailment, at: 458.4, for: 45, train: T9}
  - {kind: radio_outage, at: 513.8, for: 45, block: "2ST"}
  - {kind: disconnection, at: 536, for: 3, train: T12}
  - {kind: radio_disorder, at: 578.2, for: 8, point: "1", delay: 12}
  - {kind: derailment, at: 633.4, train: T34}
  - {kind: silent_train, at: 633.4, train: T34}
  - {kind: low_adhesion, at: 655.8, for: 1, train: T23, rate: 0.8}
  - {kind: silent_train, at: 780.8, for: 45, train: T9}
  - {kind: radio_disorder, at: 808.2, for: 30, point: "55", delay: 6}
  - {kind: crash, at: 832, for: 0.5}
  - {kind: jammed_point, at: 834.4, for: 20, point: "1"}
  - {kind: radio_outage, at: 839.2, for: 8, train: T25}
  - {kind: low_adhesion, at: 902.2, for: 8, train: T6, rate: 0.52}
  - {kind: lost_detection, at: 914, for: 90, point: "51"}
  - {kind: derailment, at: 954.6, for: 1, train: T21}
  - {kind: radio_outage, at: 957.2, for: 8, block: "1BT"}
  - {kind: radio_disorder, at: 967.4, for: 3, train: T6, delay: 1}
  - {kind: lost_detection, at: 988.8, for: 1, point: "51"}
  - {kind: low_adhesion, at: 1059, for: 8, train: T21, rate: 0.8}
  - {kind: lost_detection, at: 1172.4, for: 1, point: "55"}
  - {kind: radio_outage, at: 1199.8, for: 20, train: T7}
  - {kind: lost_detection, at: 1268.2, for: 3, point: "51"}
  - {kind: radio_disorder, at: 1343.2, for: 30, point: "3", delay: 2}
  - {kind: lost_detection, at: 1347.2, for: 8, point: "3"}
  - {kind: split_train, at: 1352.2, for: 90, train: T4}
  - {kind: jammed_point, at: 1363.2, for: 3, point: "55"}
  - {kind: radio_outage, at: 1399.2, for: 90, train: T33}
  - {kind: silent_train, at: 1439, for: 90, train: T6}
  - {kind: disconnection, at: 1455.8, for: 90, train: T11}
  - {kind: jammed_point, at: 1576.4, for: 20, point: "1"}
  - {kind: crash, at: 1653, for: 2}
  - {kind: radio_outage, at: 1680.2, for: 90, train: T22}
  - {kind: lost_detection, at: 1844.4, for: 1, point: "1"}
  - {kind: split_train, at: 1878, for: 3, train: T3}
  - {kind: low_adhesion, at: 1920.2, for: 3, train: T3, rate: 0.52}
  - {kind: jammed_point, at: 1939.6, for: 45, point: "55"}
  - {kind: radio_disorder, at: 1960, for: 45, train: T30, delay: 4}
  - {kind: disconnection, at: 1960.4, for: 45, train: T22}
  - {kind: radio_disorder, at: 2081, for: 30, point: "3", delay: 2}
  - {kind: lost_detection, at: 2085, for: 90, point: "3"}
  - {kind: silent_train, at: 2085.2, for: 45, train: T18}
  - {kind: disconnection, at: 2097.2, for: 90, train: T3}
commands:
  - {at: 243.8, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 244, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 245, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 246, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 247, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 247.2, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 247.4, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 248.4, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 248.6, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 251.6, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 251.8, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 252, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 255, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 255.2, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 255.4, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 255.6, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 256.6, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 259.6, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 260.6, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 260.8, action: throw_point, by: verify, point: "53", position: reverse}
  - {at: 263.8, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 264, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 265, action: throw_point, by: verify, point: "53", position: normal}
  - {at: 295, action: reroute, by: verify, train: T10, to: "3ST backward"}
  - {at: 479.2, action: fail_lamp, by: verify, signal: D52B}
  - {at: 507.2, action: hold, by: verify, train: T23}
  - {at: 527.2, action: resume, by: verify, train: T23}
  - {at: 530.6, action: restrict_speed, by: verify, block: "55b.N", speed: 2}
  - {at: 539.2, action: mend_lamp, by: verify, signal: D52B}
  - {at: 579.8, action: close_block, by: verify, block: "1BT"}
  - {at: 584.8, action: open_block, by: verify, block: "1BT"}
  - {at: 589.6, action: throw_point, by: verify, point: "1", position: normal}
  - {at: 590.6, action: lift_restriction, by: verify, block: "55b.N"}
  - {at: 606.4, action: automatic_off, by: verify, signal: B2D}
  - {at: 607, action: lock_point, by: verify, point: "3"}
  - {at: 611.4, action: automatic_on, by: verify, signal: B2D}
  - {at: 621.6, action: fail_section, by: verify, section: "1DT"}
  - {at: 622.2, action: cancel_path, by: verify, train: T2}
  - {at: 632.6, action: emergency_stop, by: verify, train: T4}
  - {at: 637.6, action: resume, by: verify, train: T4}
  - {at: 660.2, action: hold, by: verify, train: T9}
  - {at: 661.2, action: resume, by: verify, train: T9}
  - {at: 681.6, action: mend_section, by: verify, section: "1DT"}
  - {at: 682.2, action: resume, by: verify, train: T2}
  - {at: 707.2, action: release_train, by: verify, train: T34}
  - {at: 724.6, action: cancel_path, by: verify, train: T4}
  - {at: 725, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 725.8, action: cancel_path, by: verify, train: T16}
  - {at: 726.8, action: resume, by: verify, train: T16}
  - {at: 744.6, action: resume, by: verify, train: T4}
  - {at: 750.8, action: emergency_stop, by: verify, train: T7}
  - {at: 768.4, action: fail_section, by: verify, section: "1DT"}
  - {at: 770.8, action: resume, by: verify, train: T7}
  - {at: 778.4, action: throw_point, by: verify, point: "51", position: reverse}
  - {at: 810, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 811, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 811.2, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 814.2, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 815.2, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 818.2, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 818.6, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 819.6, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 819.8, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 822.8, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 823.8, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 824.8, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 827.8, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 828, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 828.4, action: mend_section, by: verify, section: "1DT"}
  - {at: 831, action: throw_point, by: verify, point: "55", position: reverse}
  - {at: 832.6, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 833, action: throw_point, by: verify, point: "55", position: normal}
  - {at: 857.6, action: restrict_speed, by: verify, block: "55b.R", extent: [12, 26], speed: 5}
  - {at: 915.8, action: close_block, by: verify, block: "1DT"}
  - {at: 917.6, action: lift_restriction, by: verify, block: "55b.R"}
  - {at: 942.4, action: automatic_off, by: verify, signal: "52B"}
  - {at: 975.8, action: open_block, by: verify, block: "1DT"}
  - {at: 1002.4, action: automatic_on, by: verify, signal: "52B"}
  - {at: 1019.4, action: restrict_speed, by: verify, block: "3ST", speed: 2}
  - {at: 1036.8, action: shunt, by: verify, signal: "2BA", exit: BG}
  - {at: 1039.4, action: lift_restriction, by: verify, block: "3ST"}
  - {at: 1041.8, action: emergency_release, by: verify, signal: "2BA"}
  - {at: 1042.8, action: automatic_on, by: verify, signal: "2BA"}
  - {at: 1091.8, action: fail_section, by: verify, section: "3T"}
  - {at: 1095.6, action: cancel_path, by: verify, train: T21}
  - {at: 1115.6, action: resume, by: verify, train: T21}
  - {at: 1128.8, action: close_block, by: verify, block: "3ST"}
  - {at: 1133.8, action: open_block, by: verify, block: "3ST"}
  - {at: 1151.8, action: mend_section, by: verify, section: "3T"}
  - {at: 1157.8, action: cancel_path, by: verify, train: T7}
  - {at: 1217.8, action: resume, by: verify, train: T7}
  - {at: 1318.6, action: fail_lamp, by: verify, signal: "2D"}
  - {at: 1319.6, action: mend_lamp, by: verify, signal: "2D"}
  - {at: 1356.6, action: shunt, by: verify, signal: "4D", exit: "54D"}
  - {at: 1361.6, action: emergency_release, by: verify, signal: "4D"}
  - {at: 1362.6, action: automatic_on, by: verify, signal: "4D"}
  - {at: 1382.4, action: throw_point, by: verify, point: "1", position: reverse}
  - {at: 1399.8, action: hold, by: verify, train: T4}
  - {at: 1430.2, action: hold, by: verify, train: T6}
  - {at: 1435.2, action: resume, by: verify, train: T6}
  - {at: 1459.8, action: resume, by: verify, train: T4}
  - {at: 1516.2, action: lock_point, by: verify, point: "3"}
  - {at: 1523.6, action: reroute, by: verify, train: T22, to: "1ST forward"}
  - {at: 1541.4, action: cancel_path, by: verify, train: T11}
  - {at: 1546, action: emergency_stop, by: verify, train: T20}
  - {at: 1561.4, action: resume, by: verify, train: T11}
  - {at: 1570.8, action: lock_point, by: verify, point: "1"}
  - {at: 1576.2, action: unlock_point, by: verify, point: "3"}
  - {at: 1590.8, action: unlock_point, by: verify, point: "1"}
  - {at: 1606, action: resume, by: verify, train: T20}
  - {at: 1665.6, action: fail_section, by: verify, section: "53T"}
  - {at: 1725.6, action: mend_section, by: verify, section: "53T"}
  - {at: 1726.2, action: restrict_speed, by: verify, block: "1ST", extent: [34, 583], speed: 2}
  - {at: 1727.2, action: lift_restriction, by: verify, block: "1ST"}
  - {at: 1829, action: throw_point, by: verify, point: "1", position: reverse}
  - {at: 1851.6, action: close_block, by: verify, block: "53.N"}
  - {at: 1871.6, action: open_block, by: verify, block: "53.N"}
  - {at: 1960.4, action: hold, by: verify, train: T35}
  - {at: 2015.4, action: fail_lamp, by: verify, signal: B2D}
  - {at: 2016.4, action: mend_lamp, by: verify, signal: B2D}
  - {at: 2020.4, action: resume, by: verify, train: T35}
  - {at: 2098.4, action: restrict_speed, by: verify, block: "1BT", speed: 5}
  - {at: 2103.4, action: lift_restriction, by: verify, block: "1BT"}
