# The trap: T28 stops with its reported front just past the edge of a road, and has room beyond it only with the
# point ahead.
# Written by utcs verify.
format: 1
name: Seed 1072 on Jurczak station
layout: jurczak.layout.yaml
signalling: moving
step: 0.5
seed: 1072
radio: {delay: 0.1, jitter: 0.3, loss: 0.1}
stock:
  - {id: stock1, length: 60, max_speed_kmh: 80, acceleration: 1, braking: 0.7, ideal: true}
  - {id: stock2, length: 60, max_speed_kmh: 80, acceleration: 0.6, braking: 1, position_error: 0.5, emergency_braking: 0.8}
  - {id: stock3, length: 80, max_speed_kmh: 100, acceleration: 0.6, braking: 0.7, position_error: 2, emergency_braking: 0.7}
services:
  - id: T1
    stock: stock3
    from: JtL backward
    to: line-B
    stops: [{stop: siding backward, reverse: true}, {stop: JtL forward, reverse: true}, Jt1 backward]
    first: 312
  - {id: T2, stock: stock3, from: line-L, to: line-A, first: 490}
  - {id: T3, stock: stock3, from: line-B, to: line-K, stops: [JtK forward], first: 548}
  - {id: T4, stock: stock3, from: JtK forward, to: line-K, dwell: 10, first: 71}
  - {id: T5, stock: stock1, from: line-L, to: Station, stops: [Station], first: 304}
  - {id: T6, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], dwell: 30, first: 186}
  - {id: T7, stock: stock2, from: line-B, to: line-K, dwell: 10, first: 883}
  - {id: T8, stock: stock1, from: line-K, to: line-A, stops: [Jt2 backward], dwell: 60, first: 560}
  - {id: T9, stock: stock2, from: line-B, to: line-L, stops: [Jt3 forward, JtL forward], dwell: 10, first: 168}
  - {id: T10, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], dwell: 30, first: 454}
  - id: T11
    stock: stock2
    from: line-L
    to: line-L
    stops: [{stop: Jt1 backward, reverse: true}]
    dwell: 10
    first: 219
  - {id: T12, stock: stock3, from: line-A, to: line-L, first: 679}
  - {id: T13, stock: stock3, from: line-L, to: line-A, stops: [JtA backward], first: 15}
  - {id: T14, stock: stock1, from: line-L, to: line-A, stops: [JtA backward], first: 359}
  - {id: T15, stock: stock2, from: line-B, to: line-L, stops: [JtL forward], first: 838}
  - {id: T16, stock: stock3, from: line-A, to: line-L, stops: [Jt3 forward, JtL forward], dwell: 10, first: 627}
  - {id: T17, stock: stock2, from: Jt2 backward, to: line-B, stops: [JtB backward], dwell: 60, first: 301}
  - {id: T18, stock: stock2, from: line-K, to: line-B, stops: [JtK backward, JtB backward], dwell: 60, first: 601}
  - id: T19
    stock: stock1
    from: line-B
    to: line-L
    stops: [{stop: Jt1 forward, stable: true}]
    dwell: 60
    first: 880
  - {id: T20, stock: stock3, from: line-A, to: line-L, first: 409}
  - {id: T21, stock: stock1, from: line-L, to: line-B, stops: [JtB backward], dwell: 10, first: 666}
  - {id: T22, stock: stock3, from: line-K, to: line-B, stops: [JtB backward], dwell: 60, first: 842}
  - {id: T23, stock: stock3, from: line-L, to: line-B, stops: [JtB backward], dwell: 60, first: 888}
  - {id: T24, stock: stock2, from: line-B, to: line-K, dwell: 60, first: 326}
  - {id: T25, stock: stock3, from: line-A, to: line-K, stops: [JtA forward], first: 306}
  - {id: T26, stock: stock1, from: line-B, to: Station, stops: [Station], dwell: 30, first: 867}
  - id: T27
    stock: stock3
    from: line-A
    to: line-L
    stops: [{stop: Jt3 forward, stable: true}, JtL forward]
    dwell: 60
    first: 630
  - {id: T28, stock: stock3, from: line-B, to: line-K, dwell: 60, first: 467}
  - {id: T29, stock: stock1, from: line-A, to: line-L, first: 142}
  - id: T30
    stock: stock2
    from: line-B
    to: line-L
    stops: [{stop: JtL forward, reverse: true}, siding backward, Jt3 forward, JtL forward]
    dwell: 30
    first: 500
  - {id: T31, stock: stock2, from: line-A, to: line-K, stops: [Jt2 forward, JtK forward], dwell: 60, first: 752}
  - {id: T32, stock: stock2, from: line-L, to: line-B, stops: [JtB backward], dwell: 60, first: 500}
  - {id: T33, stock: stock2, from: line-B, to: line-L, stops: [Station, JtL forward], dwell: 10, first: 263}
  - id: T34
    stock: stock2
    from: JtA forward
    to: line-L
    stops: [Jt1 forward, {stop: JtL forward, stable: true}]
    dwell: 10
    first: 732
  - {id: T35, stock: stock3, from: line-K, to: line-A, stops: [JtA backward], dwell: 10, first: 570}
  - {id: T36, stock: stock3, from: line-A, to: line-K, dwell: 60, first: 672}
  - id: T37
    stock: stock1
    from: line-A
    to: line-A
    stops: [{stop: JtA forward, reverse: true}, JtA backward]
    dwell: 60
    first: 525
  - {id: T38, stock: stock1, from: line-K, to: line-B, stops: [JtK backward, JtB backward], dwell: 10, first: 220}
  - {id: T39, stock: stock3, from: line-B, to: Station, stops: [JtB forward, Station], dwell: 10, first: 625}
  - {id: T40, stock: stock2, from: line-K, to: line-B, dwell: 30, first: 417}
  - {id: T41, stock: stock3, from: line-A, to: line-L, dwell: 10, first: 867}
  - {id: T42, stock: stock1, from: JtL forward, to: line-L, first: 485}
  - {id: T43, stock: stock2, from: line-L, to: line-L, stops: [siding backward, Jt3 forward], dwell: 60, first: 428}
  - id: T44
    stock: stock3
    from: line-L
    to: line-L
    stops: [{stop: JtL backward, reverse: true}, JtL forward]
    dwell: 60
    first: 762
  - {id: T45, stock: stock2, from: line-B, to: line-L, stops: [Jt1 forward, JtL forward], dwell: 60, first: 621}
  - id: T46
    stock: stock2
    from: line-B
    to: line-B
    stops: [Station, {stop: JtL forward, reverse: true}]
    first: 25
  - {id: T47, stock: stock1, from: line-B, to: line-K, stops: [JtK forward], dwell: 30, first: 513}
  - id: T48
    stock: stock3
    from: line-A
    to: line-B
    stops: [{stop: Jt3 forward, reverse: true}, JtB backward]
    first: 278
  - {id: T49, stock: stock1, from: line-B, to: line-K, dwell: 10, first: 842}
faults:
  - {kind: jammed_point, at: 15.5, for: 20, point: "3/4"}
  - {kind: radio_disorder, at: 16, for: 90, train: T13, delay: 4}
  - {kind: radio_disorder, at: 38.5, for: 3, train: T46, delay: 12}
  - {kind: disconnection, at: 69.5, for: 20, train: T46}
  - {kind: disconnection, at: 81, for: 20, crossing: Road}
  - {kind: radio_disorder, at: 84.5, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 88.5, for: 3, crossing: Road}
  - {kind: failed_crossing, at: 143, for: 90, crossing: Road}
  - {kind: radio_disorder, at: 149.5, for: 30, point: "8", delay: 2}
  - {kind: low_adhesion, at: 153, for: 45, train: T46, rate: 0.8}
  - {kind: silent_train, at: 171.5, for: 45, train: T13}
  - {kind: lost_detection, at: 176.5, for: 8, point: "5"}
  - {kind: split_train, at: 183, for: 90, train: T9}
  - {kind: jammed_point, at: 184, for: 1, point: "5"}
  - {kind: disconnection, at: 260.5, for: 3, train: T46}
  - {kind: disconnection, at: 263, for: 1, train: T29}
  - {kind: radio_disorder, at: 290, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 294, for: 3, crossing: Road}
  - {kind: radio_disorder, at: 305, for: 30, point: "3/4", delay: 2}
  - {kind: lost_detection, at: 309, for: 90, point: "3/4"}
  - {kind: radio_outage, at: 352.5, for: 3, crossing: Road}
  - {kind: radio_outage, at: 353.5, for: 1}
  - {kind: lost_detection, at: 368.5, for: 20, point: "8"}
  - {kind: low_adhesion, at: 376.5, for: 90, train: T6, rate: 0.7}
  - {kind: obstructed_crossing, at: 407.5, for: 3, crossing: Road}
  - {kind: silent_train, at: 418.5, for: 90, train: T48}
  - {kind: failed_train, at: 436, for: 45, train: T40}
  - {kind: lost_detection, at: 464, for: 3, point: "8"}
  - {kind: disconnection, at: 467.5, for: 90, point: "2ab"}
  - {kind: jammed_point, at: 499.5, for: 20, point: "8"}
  - {kind: silent_train, at: 528, for: 3, train: T24}
  - {kind: radio_disorder, at: 547.5, for: 45, delay: 4}
  - {kind: radio_disorder, at: 560.5, for: 1, delay: 1}
  - {kind: radio_disorder, at: 603.5, for: 3, point: "1", delay: 4}
  - {kind: radio_disorder, at: 604.5, for: 20, block: "1.N", delay: 1}
  - {kind: jammed_point, at: 605, for: 3, point: "2ab"}
  - {kind: radio_disorder, at: 611, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 615, for: 45, crossing: Road}
  - {kind: derailment, at: 620, train: T48}
  - {kind: silent_train, at: 620, train: T48}
  - {kind: derailment, at: 632.5, for: 90, train: T20}
  - {kind: failed_crossing, at: 662.5, for: 45, crossing: Road}
  - {kind: disconnection, at: 668.5, for: 8, crossing: Road}
  - {kind: radio_disorder, at: 670.5, for: 30, point: "2cd", delay: 2}
  - {kind: lost_detection, at: 674.5, for: 8, point: "2cd"}
  - {kind: low_adhesion, at: 678.5, for: 20, train: T20, rate: 0.7}
  - {kind: failed_crossing, at: 710.5, for: 45, crossing: Road}
  - {kind: disconnection, at: 735, for: 8, train: T35}
  - {kind: crash, at: 764, for: 2}
  - {kind: split_train, at: 768.5, for: 8, train: T16}
  - {kind: lost_detection, at: 799, for: 20, point: "2ab"}
  - {kind: low_adhesion, at: 851.5, for: 1, train: T43, rate: 0.8}
  - {kind: radio_outage, at: 854, for: 3, point: "5"}
  - {kind: disconnection, at: 855, for: 20, train: T30}
  - {kind: radio_outage, at: 880.5, for: 8, train: T34}
  - {kind: radio_disorder, at: 891.5, for: 30, point: "3/4", delay: 2}
  - {kind: obstructed_crossing, at: 894.5, for: 8, crossing: Road}
  - {kind: radio_disorder, at: 910.5, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 914.5, for: 8, crossing: Road}
  - {kind: silent_train, at: 936.5, for: 20, train: T28}
  - {kind: lost_detection, at: 940.5, for: 1, point: "2ab"}
  - {kind: radio_disorder, at: 984.5, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 988.5, for: 90, crossing: Road}
  - {kind: radio_disorder, at: 993.5, for: 20, crossing: Road, delay: 12}
  - {kind: obstructed_crossing, at: 994.5, for: 1, crossing: Road}
  - {kind: lost_detection, at: 1005.5, for: 8, point: "8"}
  - {kind: lost_detection, at: 1015, for: 45, point: "2cd"}
  - {kind: split_train, at: 1016.5, for: 45, train: T37}
  - {kind: silent_train, at: 1047, for: 1, train: T47}
  - {kind: radio_outage, at: 1072, for: 45}
  - {kind: jammed_point, at: 1096.5, for: 1, point: "1"}
  - {kind: radio_disorder, at: 1185.5, for: 30, point: "2ab", delay: 6}
  - {kind: low_adhesion, at: 1187, for: 20, train: T28, rate: 0.7}
  - {kind: disconnection, at: 1199.5, for: 1, train: T32}
commands:
  - {at: 107.5, action: close_block, by: verify, block: Jt3}
  - {at: 112.5, action: open_block, by: verify, block: Jt3}
  - {at: 125.5, action: hold, by: verify, train: T46}
  - {at: 131, action: throw_point, by: verify, point: "1", position: normal}
  - {at: 132.5, action: hold, by: verify, train: T13}
  - {at: 133.5, action: resume, by: verify, train: T13}
  - {at: 145.5, action: resume, by: verify, train: T46}
  - {at: 149.5, action: restrict_speed, by: verify, block: "8.R", speed: 2}
  - {at: 150.5, action: lift_restriction, by: verify, block: "8.R"}
  - {at: 151, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 152, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 152.5, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 153, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 153.5, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 154, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 157, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 160, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 163, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 166, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 169, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 172, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 172.5, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 181, action: cancel_path, by: verify, train: T29}
  - {at: 197.5, action: lock_point, by: verify, point: "3/4"}
  - {at: 209, action: cancel_path, by: verify, train: T46}
  - {at: 210, action: resume, by: verify, train: T46}
  - {at: 217.5, action: unlock_point, by: verify, point: "3/4"}
  - {at: 239, action: reroute, by: verify, train: T11, to: Jt2 backward}
  - {at: 241, action: resume, by: verify, train: T29}
  - {at: 263.5, action: restrict_speed, by: verify, block: Jt1, speed: 10}
  - {at: 268.5, action: lift_restriction, by: verify, block: Jt1}
  - {at: 293, action: close_block, by: verify, block: "8.R"}
  - {at: 353, action: open_block, by: verify, block: "8.R"}
  - {at: 383, action: emergency_stop, by: verify, train: T48}
  - {at: 386, action: reroute, by: verify, train: T9, to: Jt1 backward}
  - {at: 388, action: resume, by: verify, train: T48}
  - {at: 404.5, action: hold, by: verify, train: T17}
  - {at: 424.5, action: resume, by: verify, train: T17}
  - {at: 487, action: throw_point, by: verify, point: "1", position: normal}
  - {at: 488.5, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 492.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 531, action: restrict_speed, by: verify, block: JtA, speed: 10}
  - {at: 561, action: hold, by: verify, train: T17}
  - {at: 581, action: resume, by: verify, train: T17}
  - {at: 591, action: lift_restriction, by: verify, block: JtA}
  - {at: 631, action: close_block, by: verify, block: Jt3}
  - {at: 645, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 652.5, action: cancel_path, by: verify, train: T28}
  - {at: 670.5, action: release_train, by: verify, train: T48}
  - {at: 681, action: reroute, by: verify, train: T5, to: Jt2 backward}
  - {at: 682, action: hold, by: verify, train: T28}
  - {at: 689.5, action: close_block, by: verify, block: "5.N"}
  - {at: 691, action: open_block, by: verify, block: Jt3}
  - {at: 712.5, action: resume, by: verify, train: T28}
  - {at: 742, action: resume, by: verify, train: T28}
  - {at: 749.5, action: open_block, by: verify, block: "5.N"}
  - {at: 811.5, action: throw_point, by: verify, point: "1", position: reverse}
  - {at: 814, action: emergency_stop, by: verify}
  - {at: 819, action: resume, by: verify}
  - {at: 826.5, action: cancel_path, by: verify, train: T17}
  - {at: 846.5, action: resume, by: verify, train: T17}
  - {at: 889, action: throw_point, by: verify, point: "1", position: normal}
  - {at: 893, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 894, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 895, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 896.5, action: cancel_path, by: verify, train: T37}
  - {at: 898, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 899, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 899.5, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 900, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 900.5, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 901.5, action: resume, by: verify, train: T37}
  - {at: 903, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 903, action: restrict_speed, by: verify, block: "4.R", extent: [10, 35], speed: 5}
  - {at: 904, action: lift_restriction, by: verify, block: "4.R"}
  - {at: 906, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 909, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 909.5, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 912, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 912.5, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 913, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 915.5, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 916, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 923.5, action: emergency_stop, by: verify}
  - {at: 924.5, action: resume, by: verify}
  - {at: 946, action: reroute, by: verify, train: T8, to: Jt2 backward}
  - {at: 984.5, action: lock_point, by: verify, point: "2ab"}
  - {at: 989.5, action: unlock_point, by: verify, point: "2ab"}
  - {at: 1012, action: emergency_stop, by: verify, train: T16}
  - {at: 1051, action: hold, by: verify, train: T14}
  - {at: 1056, action: resume, by: verify, train: T14}
  - {at: 1072, action: resume, by: verify, train: T16}
  - {at: 1096.5, action: close_block, by: verify, block: "2cd.N"}
  - {at: 1097.5, action: open_block, by: verify, block: "2cd.N"}
  - {at: 1111.5, action: cancel_path, by: verify, train: T18}
  - {at: 1131.5, action: resume, by: verify, train: T18}
  - {at: 1137.5, action: restrict_speed, by: verify, block: Jt1, extent: [68, 574], speed: 5}
  - {at: 1142.5, action: lift_restriction, by: verify, block: Jt1}
  - {at: 1165.5, action: lock_point, by: verify, point: "2ab"}
  - {at: 1187, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1190, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1191, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1191.5, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1192.5, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1193, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1195.5, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1196, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1199, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1200, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1201, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1201.5, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1204, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1207, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 1208, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1208.5, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 1225.5, action: unlock_point, by: verify, point: "2ab"}
