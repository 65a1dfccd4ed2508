# The trap: T6 runs 5 m past its stop while its path is cancelled.
# Written by utcs verify.
format: 1
name: Seed 180 on Jurczak station
layout: jurczak.layout.yaml
signalling: moving
step: 0.5
seed: 180
radio: {delay: 0.1, loss: 0.1}
stock:
  - {id: stock1, length: 220, max_speed_kmh: 50, acceleration: 0.6, braking: 1, ideal: true}
  - {id: stock2, length: 80, max_speed_kmh: 100, acceleration: 1, braking: 0.7, position_error: 2, emergency_braking: 0.56}
  - {id: stock3, length: 40, max_speed_kmh: 140, acceleration: 0.6, braking: 0.7, position_error: 2, emergency_braking: 0.91}
services:
  - {id: T1, stock: stock1, from: line-L, to: siding backward, stops: [siding backward], dwell: 30, first: 280}
  - {id: T2, stock: stock2, from: line-B, to: line-K, dwell: 10, first: 424}
  - {id: T3, stock: stock3, from: Jt3 forward, to: line-L, stops: [JtL forward], dwell: 10, first: 39}
  - {id: T4, stock: stock2, from: line-B, to: line-L, stops: [JtL forward], dwell: 10, first: 488}
  - id: T5
    stock: stock3
    from: line-L
    to: line-B
    stops: [siding backward, siding forward, {stop: JtL forward, reverse: true}]
    dwell: 60
    first: 565
  - {id: T6, stock: stock1, from: line-A, to: line-L, stops: [JtA forward, JtL forward], first: 106}
  - {id: T7, stock: stock1, from: Jt2 forward, to: line-K, dwell: 30, first: 101}
  - id: T8
    stock: stock2
    from: line-A
    to: line-B
    stops: [{stop: Jt2 forward, reverse: true}, JtB backward]
    dwell: 60
    first: 681
  - {id: T9, stock: stock2, from: line-K, to: line-B, stops: [JtB backward], dwell: 30, first: 110}
  - {id: T10, stock: stock2, from: line-K, to: line-B, stops: [JtK backward, JtB backward], first: 32}
  - {id: T11, stock: stock1, from: Jt3 backward, to: line-A, dwell: 30, first: 350}
  - {id: T12, stock: stock2, from: line-L, to: line-B, stops: [Jt3 backward, JtB backward], dwell: 60, first: 226}
  - {id: T13, stock: stock1, from: line-L, to: line-B, stops: [JtL backward, JtB backward], dwell: 60, first: 561}
  - {id: T14, stock: stock2, from: line-B, to: line-K, first: 682}
  - {id: T15, stock: stock3, from: JtB backward, to: line-B, dwell: 10, first: 509}
  - {id: T16, stock: stock3, from: line-A, to: line-K, first: 713}
  - id: T17
    stock: stock3
    from: line-L
    to: line-L
    stops: [{stop: siding backward, reverse: true}, Jt3 forward, JtL forward]
    dwell: 60
    first: 96
  - {id: T18, stock: stock1, from: line-L, to: line-B, stops: [Jt1 backward, JtB backward], dwell: 10, first: 647}
  - id: T19
    stock: stock2
    from: line-L
    to: line-L
    stops: [siding backward, {stop: siding forward, reverse: true}, siding backward, JtL forward]
    dwell: 10
    first: 100
  - {id: T20, stock: stock2, from: JtA backward, to: line-A, first: 407}
  - id: T21
    stock: stock2
    from: line-L
    to: line-B
    stops: [{stop: siding backward, reverse: true}, Station, {stop: JtL forward, reverse: true}, Station]
    dwell: 30
    first: 353
  - {id: T22, stock: stock2, from: line-K, to: line-B, stops: [JtB backward], dwell: 60, first: 613}
  - {id: T23, stock: stock3, from: JtK forward, to: line-K, first: 572}
  - {id: T24, stock: stock2, from: line-K, to: line-B, stops: [JtB backward], dwell: 10, first: 693}
  - {id: T25, stock: stock2, from: line-B, to: line-L, stops: [Jt1 forward, JtL forward], dwell: 30, first: 162}
  - {id: T26, stock: stock1, from: JtL backward, to: Station, stops: [Station], dwell: 30, first: 456}
  - {id: T27, stock: stock2, from: line-B, to: line-K, stops: [JtB forward, Station, JtK forward], dwell: 30, first: 692}
  - {id: T28, stock: stock1, from: line-A, to: line-L, stops: [Station, JtL forward], dwell: 10, first: 249}
  - {id: T29, stock: stock2, from: line-B, to: line-K, stops: [JtB forward, Jt2 forward], dwell: 60, first: 200}
  - {id: T30, stock: stock3, from: line-B, to: line-L, stops: [Station, JtL forward], dwell: 60, first: 87}
  - {id: T31, stock: stock2, from: line-B, to: line-L, stops: [Jt3 forward], first: 157}
  - {id: T32, stock: stock3, from: line-A, to: Station, stops: [Station], first: 310}
  - {id: T33, stock: stock2, from: line-B, to: line-K, dwell: 10, first: 535}
  - {id: T34, stock: stock2, from: line-L, to: line-A, stops: [Jt3 backward], first: 461}
  - {id: T35, stock: stock2, from: line-A, to: line-K, stops: [JtA forward, JtK forward], dwell: 60, first: 203}
  - {id: T36, stock: stock3, from: line-K, to: JtB backward, stops: [JtK backward, JtB backward], first: 39}
  - {id: T37, stock: stock3, from: line-K, to: line-B, stops: [JtB backward], dwell: 10, first: 637}
  - id: T38
    stock: stock3
    from: line-K
    to: line-B
    stops: [Station, {stop: JtB backward, stable: true}]
    first: 243
  - {id: T39, stock: stock1, from: line-L, to: line-A, stops: [JtL backward, JtA backward], first: 135}
  - {id: T40, stock: stock1, from: line-L, to: line-B, stops: [JtB backward], dwell: 60, first: 182}
  - {id: T41, stock: stock2, from: JtL forward, to: line-L, dwell: 60, first: 540}
  - {id: T42, stock: stock3, from: line-A, to: line-K, stops: [JtK forward], dwell: 60, first: 115}
  - {id: T43, stock: stock1, from: JtL backward, to: line-A, stops: [Station, JtA backward], dwell: 30, first: 283}
  - id: T44
    stock: stock3
    from: line-L
    to: line-L
    stops: [{stop: siding backward, reverse: true}, siding forward, Jt3 forward, JtL forward]
    dwell: 30
    first: 226
  - {id: T45, stock: stock1, from: line-K, to: line-B, dwell: 60, first: 466}
faults:
  - {kind: radio_outage, at: 32.5, for: 90, point: "3/4"}
  - {kind: disconnection, at: 52, for: 45, train: T3}
  - {kind: radio_disorder, at: 55, for: 1, delay: 4}
  - {kind: derailment, at: 81.5, for: 20, train: T10}
  - {kind: radio_disorder, at: 87, for: 20, crossing: Road, delay: 4}
  - {kind: radio_disorder, at: 116, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 120, for: 90, crossing: Road}
  - {kind: obstructed_crossing, at: 126.5, for: 20, crossing: Road}
  - {kind: split_train, at: 157, for: 45, train: T30}
  - {kind: radio_disorder, at: 158.5, for: 1, train: T10, delay: 4}
  - {kind: radio_outage, at: 173.5, for: 90, point: "1"}
  - {kind: radio_disorder, at: 214, for: 20, point: "1", delay: 12}
  - {kind: low_adhesion, at: 241, for: 45, train: T42, rate: 0.91}
  - {kind: crash, at: 252, for: 0.5}
  - {kind: radio_disorder, at: 253, for: 30, point: "3/4", delay: 2}
  - {kind: lost_detection, at: 257, for: 20, point: "3/4"}
  - {kind: disconnection, at: 273.5, for: 20, crossing: Road}
  - {kind: failed_crossing, at: 280, for: 45, crossing: Road}
  - {kind: radio_disorder, at: 286.5, for: 90, delay: 1}
  - {kind: radio_disorder, at: 289, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 293, for: 45, crossing: Road}
  - {kind: low_adhesion, at: 297, for: 1, train: T9, rate: 0.56}
  - {kind: radio_disorder, at: 303, for: 30, point: "2cd", delay: 2}
  - {kind: lost_detection, at: 307, for: 90, point: "2cd"}
  - {kind: jammed_point, at: 309, for: 45, point: "8"}
  - {kind: jammed_point, at: 358, for: 20, point: "8"}
  - {kind: disconnection, at: 358.5, for: 1, train: T6}
  - {kind: jammed_point, at: 367.5, for: 8, point: "3/4"}
  - {kind: radio_outage, at: 395.5, for: 90, block: "2cd.N"}
  - {kind: split_train, at: 407, for: 8, train: T11}
  - {kind: silent_train, at: 424, for: 1, train: T11}
  - {kind: disconnection, at: 449.5, for: 8, train: T28}
  - {kind: radio_disorder, at: 452, for: 3, crossing: Road, delay: 12}
  - {kind: obstructed_crossing, at: 453, for: 1, crossing: Road}
  - {kind: radio_disorder, at: 514.5, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 518.5, for: 1, crossing: Road}
  - {kind: low_adhesion, at: 541, for: 45, train: T35, rate: 0.56}
  - {kind: derailment, at: 562.5, for: 1, train: T20}
  - {kind: silent_train, at: 583, for: 3, train: T45}
  - {kind: jammed_point, at: 606, for: 1, point: "1"}
  - {kind: radio_disorder, at: 612, for: 3, point: "5", delay: 12}
  - {kind: radio_outage, at: 642, for: 90}
  - {kind: radio_disorder, at: 669.5, for: 3, train: T2, delay: 4}
  - {kind: radio_disorder, at: 697, for: 30, point: "5", delay: 6}
  - {kind: lost_detection, at: 701, for: 3, point: "5"}
  - {kind: lost_detection, at: 708.5, for: 90, point: "3/4"}
  - {kind: radio_disorder, at: 732.5, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 736.5, for: 90, crossing: Road}
  - {kind: failed_crossing, at: 778, for: 1, crossing: Road}
  - {kind: failed_train, at: 836, for: 8, train: T31}
  - {kind: silent_train, at: 860.5, for: 90, train: T2}
  - {kind: radio_outage, at: 883.5, for: 8, train: T17}
  - {kind: lost_detection, at: 926.5, for: 20, point: "5"}
  - {kind: radio_outage, at: 930, for: 3}
  - {kind: disconnection, at: 931, for: 90, point: "2ab"}
  - {kind: obstructed_crossing, at: 941, for: 3, crossing: Road}
  - {kind: radio_disorder, at: 945.5, for: 30, point: "5", delay: 6}
  - {kind: jammed_point, at: 957.5, for: 45, point: "1"}
  - {kind: radio_outage, at: 958.5, for: 20, block: "2cd.R"}
  - {kind: low_adhesion, at: 959.5, for: 45, train: T17, rate: 0.91}
  - {kind: failed_train, at: 977, for: 90, train: T15}
  - {kind: radio_disorder, at: 993.5, for: 45, point: "1", delay: 1}
  - {kind: radio_disorder, at: 994.5, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 998.5, for: 3, crossing: Road}
commands:
  - {at: 48, action: restrict_speed, by: verify, block: JtK, speed: 10}
  - {at: 59.5, action: throw_point, by: verify, point: "8", position: normal}
  - {at: 68, action: lift_restriction, by: verify, block: JtK}
  - {at: 68, action: close_block, by: verify, block: JtL}
  - {at: 73, action: open_block, by: verify, block: JtL}
  - {at: 88.5, action: hold, by: verify, train: T36}
  - {at: 89.5, action: resume, by: verify, train: T36}
  - {at: 89.5, action: lock_point, by: verify, point: "8"}
  - {at: 99.5, action: reroute, by: verify, train: T30, to: Jt3 forward}
  - {at: 109.5, action: unlock_point, by: verify, point: "8"}
  - {at: 151, action: hold, by: verify, train: T30}
  - {at: 171, action: resume, by: verify, train: T30}
  - {at: 232, action: cancel_path, by: verify, train: T6}
  - {at: 252.5, action: resume, by: verify, train: T6}
  - {at: 268, action: cancel_path, by: verify, train: T30}
  - {at: 288, action: resume, by: verify, train: T30}
  - {at: 295, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 318.5, action: lock_point, by: verify, point: "8"}
  - {at: 323, action: close_block, by: verify, block: JtB}
  - {at: 328, action: open_block, by: verify, block: JtB}
  - {at: 337, action: emergency_stop, by: verify}
  - {at: 338, action: resume, by: verify}
  - {at: 338.5, action: unlock_point, by: verify, point: "8"}
  - {at: 361, action: restrict_speed, by: verify, block: JtB, extent: [30, 245], speed: 10}
  - {at: 366, action: lift_restriction, by: verify, block: JtB}
  - {at: 372, action: hold, by: verify, train: T36}
  - {at: 377, action: resume, by: verify, train: T36}
  - {at: 377, action: cancel_path, by: verify, train: T36}
  - {at: 378, action: resume, by: verify, train: T36}
  - {at: 442, action: close_block, by: verify, block: JtA}
  - {at: 455.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 502, action: open_block, by: verify, block: JtA}
  - {at: 507, action: reroute, by: verify, train: T32, to: Jt3 forward}
  - {at: 532.5, action: emergency_stop, by: verify}
  - {at: 533.5, action: resume, by: verify}
  - {at: 539.5, action: reroute, by: verify, train: T43, to: Jt3 backward}
  - {at: 561.5, action: lock_point, by: verify, point: "8"}
  - {at: 562.5, action: unlock_point, by: verify, point: "8"}
  - {at: 643, action: hold, by: verify, train: T45}
  - {at: 648, action: resume, by: verify, train: T45}
  - {at: 684.5, action: restrict_speed, by: verify, block: siding, extent: [41, 135], speed: 2}
  - {at: 689.5, action: lift_restriction, by: verify, block: siding}
  - {at: 732.5, action: lock_point, by: verify, point: "5"}
  - {at: 737.5, action: unlock_point, by: verify, point: "5"}
  - {at: 743.5, action: hold, by: verify, train: T45}
  - {at: 771.5, action: cancel_path, by: verify, train: T28}
  - {at: 803.5, action: resume, by: verify, train: T45}
  - {at: 831.5, action: resume, by: verify, train: T28}
  - {at: 847.5, action: close_block, by: verify, block: JtB}
  - {at: 848.5, action: open_block, by: verify, block: JtB}
  - {at: 893, action: restrict_speed, by: verify, block: JtB, extent: [89, 255], speed: 10}
  - {at: 894, action: lift_restriction, by: verify, block: JtB}
  - {at: 915, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 947, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 947.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 950.5, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 953.5, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 954, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 954.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 955, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 955.5, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 956, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 957, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 960, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 961.5, action: cancel_path, by: verify, train: T8}
  - {at: 963, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 964, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 964.5, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 965, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 965.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 967, action: hold, by: verify, train: T29}
  - {at: 968.5, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 969.5, action: throw_point, by: verify, point: "5", position: normal}
  - {at: 970, action: throw_point, by: verify, point: "5", position: reverse}
  - {at: 972, action: resume, by: verify, train: T29}
  - {at: 974, action: cancel_path, by: verify, train: T8}
  - {at: 1000.5, action: restrict_speed, by: verify, block: JtB, extent: [56, 216], speed: 5}
  - {at: 1010, action: close_block, by: verify, block: JtB}
  - {at: 1021.5, action: resume, by: verify, train: T8}
  - {at: 1030, action: open_block, by: verify, block: JtB}
  - {at: 1060.5, action: lift_restriction, by: verify, block: JtB}
