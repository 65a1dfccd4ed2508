# The trap: T4 gives up its route at the border, within the margin of the stop that T20 is bound for.
# Written by utcs verify.
format: 1
name: Seed 88 on Jurczak station
layout: jurczak.layout.yaml
signalling: fixed
step: 0.2
seed: 88
stock:
  - {id: stock1, length: 40, max_speed_kmh: 50, acceleration: 0.3, braking: 0.7, position_error: 2, emergency_braking: 0.91}
services:
  - {id: T1, stock: stock1, from: line-L, to: line-A, dwell: 60, first: 370}
  - {id: T2, stock: stock1, from: line-L, to: line-B, stops: [JtB backward], first: 388}
  - {id: T3, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], first: 494}
  - {id: T4, stock: stock1, from: line-B, to: line-K, stops: [JtK forward], dwell: 30, first: 209}
  - id: T5
    stock: stock1
    from: line-A
    to: line-A
    stops: [{stop: Jt1 forward, reverse: true}, JtA backward]
    dwell: 30
    first: 259
  - {id: T6, stock: stock1, from: JtB backward, to: line-B, dwell: 60, first: 594}
  - {id: T7, stock: stock1, from: line-K, to: line-A, dwell: 30, first: 497}
  - {id: T8, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], dwell: 60, first: 310}
  - {id: T9, stock: stock1, from: line-L, to: line-B, stops: [Station], dwell: 10, first: 411}
  - {id: T10, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], first: 475}
  - id: T11
    stock: stock1
    from: line-L
    to: line-A
    stops: [{stop: JtA backward, reverse: true}, {stop: JtA forward, reverse: true}, JtA backward]
    first: 525
  - id: T12
    stock: stock1
    from: line-L
    to: line-L
    stops: [{stop: siding backward, reverse: true}]
    dwell: 10
    first: 291
  - {id: T13, stock: stock1, from: line-B, to: line-K, stops: [JtK forward], dwell: 30, first: 415}
  - {id: T14, stock: stock1, from: line-B, to: line-L, stops: [JtL forward], dwell: 30, first: 426}
  - {id: T15, stock: stock1, from: line-A, to: line-L, stops: [Station], first: 409}
  - {id: T16, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], dwell: 10, first: 187}
  - id: T17
    stock: stock1
    from: line-L
    to: line-L
    stops: [{stop: JtB backward, reverse: true}, Station]
    dwell: 10
    first: 388
  - {id: T18, stock: stock1, from: line-A, to: line-K, stops: [JtK forward], dwell: 60, first: 33}
  - {id: T19, stock: stock1, from: line-L, to: line-A, stops: [JtA backward], dwell: 30, first: 519}
  - {id: T20, stock: stock1, from: line-K, to: JtB backward, stops: [JtK backward, Jt2 backward, JtB backward], dwell: 10, first: 228}
  - id: T21
    stock: stock1
    from: line-K
    to: line-L
    stops: [{stop: JtA backward, reverse: true}, JtL forward]
    dwell: 30
    first: 4
  - {id: T22, stock: stock1, from: line-K, to: line-A, stops: [JtK backward, JtA backward], first: 217}
  - {id: T23, stock: stock1, from: line-L, to: line-B, stops: [Jt3 backward], dwell: 60, first: 292}
  - {id: T24, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], first: 155}
  - {id: T25, stock: stock1, from: line-A, to: line-K, stops: [JtA forward, Jt2 forward], first: 258}
  - {id: T26, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], dwell: 60, first: 149}
  - {id: T27, stock: stock1, from: line-B, to: line-K, stops: [Jt2 forward, JtK forward], first: 580}
  - {id: T28, stock: stock1, from: line-A, to: line-K, stops: [JtA forward, JtK forward], dwell: 30, first: 595}
  - {id: T29, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], dwell: 60, first: 238}
  - id: T30
    stock: stock1
    from: line-B
    to: line-B
    stops: [Jt1 forward, {stop: JtL forward, reverse: true}]
    dwell: 10
    first: 241
  - {id: T31, stock: stock1, from: line-K, to: line-A, stops: [JtK backward, JtA backward], dwell: 30, first: 475}
  - {id: T32, stock: stock1, from: JtB backward, to: line-B, dwell: 10, first: 297}
  - {id: T33, stock: stock1, from: line-L, to: Station, stops: [Station], dwell: 30, first: 361}
  - id: T34
    stock: stock1
    from: Jt1 forward
    to: line-L
    stops:
      - {stop: JtL forward, reverse: true}
      - {stop: Jt3 backward, reverse: true}
      - {stop: JtL forward, stable: true}
    dwell: 30
    first: 137
  - {id: T35, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], first: 387}
  - {id: T36, stock: stock1, from: JtL forward, to: line-L, dwell: 60, first: 591}
  - {id: T37, stock: stock1, from: siding backward, to: line-L, stops: [JtL forward], dwell: 30, first: 216}
  - {id: T38, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], first: 581}
  - {id: T39, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], dwell: 30, first: 497}
faults:
  - {kind: radio_disorder, at: 7.2, for: 45, train: T21, delay: 12}
  - {kind: disconnection, at: 23, for: 8, train: T21}
  - {kind: crash, at: 93, for: 40}
  - {kind: jammed_point, at: 133.2, for: 20, point: "2cd"}
  - {kind: split_train, at: 154.6, for: 3, train: T26}
  - {kind: crash, at: 156, for: 0.5}
  - {kind: failed_crossing, at: 160.8, for: 3, crossing: Road}
  - {kind: derailment, at: 161, for: 1, train: T34}
  - {kind: disconnection, at: 163.6, for: 8, point: "2cd"}
  - {kind: radio_disorder, at: 168.8, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 172.8, for: 20, crossing: Road}
  - {kind: crash, at: 174, for: 10}
  - {kind: low_adhesion, at: 196.6, for: 90, train: T34, rate: 0.91}
  - {kind: lost_detection, at: 229.8, for: 8, point: "8"}
  - {kind: radio_outage, at: 275.2, for: 1, crossing: Road}
  - {kind: radio_disorder, at: 295.2, for: 30, point: "1", delay: 6}
  - {kind: lost_detection, at: 299.2, for: 8, point: "1"}
  - {kind: radio_disorder, at: 317, for: 1, train: T22, delay: 4}
  - {kind: radio_disorder, at: 317.2, for: 20, point: "3/4", delay: 12}
  - {kind: radio_outage, at: 337.6, for: 20, train: T4}
  - {kind: low_adhesion, at: 339.2, for: 8, train: T37, rate: 0.91}
  - {kind: disconnection, at: 346.4, for: 20, point: "2cd"}
  - {kind: radio_disorder, at: 347.2, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 351.2, for: 3, crossing: Road}
  - {kind: radio_disorder, at: 369.2, for: 20, block: JtA, delay: 12}
  - {kind: failed_train, at: 428.2, for: 45, train: T34}
  - {kind: jammed_point, at: 498, for: 90, point: "8"}
  - {kind: split_train, at: 528.4, for: 1, train: T21}
  - {kind: radio_disorder, at: 610, for: 8, delay: 1}
  - {kind: radio_disorder, at: 619.4, for: 30, point: "2ab", delay: 2}
  - {kind: obstructed_crossing, at: 632.2, for: 90, crossing: Road}
  - {kind: obstructed_crossing, at: 632.4, for: 8, crossing: Road}
  - {kind: silent_train, at: 641.8, for: 20, train: T18}
  - {kind: failed_crossing, at: 645.8, for: 45, crossing: Road}
  - {kind: radio_outage, at: 658.2, for: 1, train: T18}
  - {kind: lost_detection, at: 676.4, for: 45, point: "3/4"}
  - {kind: lost_detection, at: 700.2, for: 20, point: "3/4"}
  - {kind: radio_disorder, at: 717.6, for: 1, point: "2ab", delay: 4}
  - {kind: radio_disorder, at: 735, for: 30, crossing: Road, delay: 6}
  - {kind: obstructed_crossing, at: 739, for: 90, crossing: Road}
  - {kind: low_adhesion, at: 745.2, for: 45, train: T20, rate: 0.91}
  - {kind: disconnection, at: 767.6, for: 90, train: T4}
  - {kind: radio_outage, at: 773.6, for: 20, train: T6}
  - {kind: obstructed_crossing, at: 780.8, for: 90, crossing: Road}
  - {kind: silent_train, at: 803.2, for: 90, train: T37}
  - {kind: radio_disorder, at: 837.8, for: 30, point: "5", delay: 2}
  - {kind: lost_detection, at: 841.8, for: 8, point: "5"}
  - {kind: radio_disorder, at: 886.2, for: 90, train: T4, delay: 12}
commands:
  - {at: 4, action: lock_point, by: verify, point: "2ab"}
  - {at: 24, action: unlock_point, by: verify, point: "2ab"}
  - {at: 46.8, action: hold, by: verify, train: T21}
  - {at: 133, action: resume, by: verify, train: T21}
  - {at: 135.4, action: set_route, by: verify, signal: F, exit: line-A}
  - {at: 152, action: throw_point, by: verify, point: "3/4", position: reverse}
  - {at: 185, action: hold, by: verify, train: T21}
  - {at: 189.8, action: fail_section, by: verify, section: siding}
  - {at: 190.8, action: mend_section, by: verify, section: siding}
  - {at: 195.4, action: emergency_release, by: verify, signal: F}
  - {at: 196.4, action: automatic_on, by: verify, signal: F}
  - {at: 209.8, action: close_block, by: verify, block: JtL}
  - {at: 210.8, action: open_block, by: verify, block: JtL}
  - {at: 213.2, action: cancel_path, by: verify, train: T18}
  - {at: 245, action: resume, by: verify, train: T21}
  - {at: 265.6, action: restrict_speed, by: verify, block: JtL, speed: 2}
  - {at: 270.6, action: lift_restriction, by: verify, block: JtL}
  - {at: 273.2, action: resume, by: verify, train: T18}
  - {at: 307.6, action: cancel_path, by: verify, train: T21}
  - {at: 308.6, action: resume, by: verify, train: T21}
  - {at: 310.8, action: fail_lamp, by: verify, signal: K}
  - {at: 330.8, action: mend_lamp, by: verify, signal: K}
  - {at: 355.4, action: call_on, by: verify, signal: E, exit: line-L}
  - {at: 360.4, action: emergency_release, by: verify, signal: E}
  - {at: 361.4, action: automatic_on, by: verify, signal: E}
  - {at: 367.4, action: lock_point, by: verify, point: "8"}
  - {at: 387.4, action: unlock_point, by: verify, point: "8"}
  - {at: 397.8, action: cancel_path, by: verify, train: T37}
  - {at: 402.8, action: resume, by: verify, train: T37}
  - {at: 410.2, action: restrict_speed, by: verify, block: "8.N", speed: 10}
  - {at: 426, action: cancel_path, by: verify, train: T12}
  - {at: 430.2, action: lift_restriction, by: verify, block: "8.N"}
  - {at: 437, action: close_block, by: verify, block: siding}
  - {at: 441.2, action: throw_point, by: verify, point: "3/4", position: normal}
  - {at: 442, action: open_block, by: verify, block: siding}
  - {at: 486, action: resume, by: verify, train: T12}
  - {at: 517.6, action: fail_section, by: verify, section: Jt3}
  - {at: 518.6, action: mend_section, by: verify, section: Jt3}
  - {at: 576.6, action: emergency_stop, by: verify}
  - {at: 587.2, action: hold, by: verify, train: T18}
  - {at: 596.6, action: resume, by: verify}
  - {at: 607.2, action: resume, by: verify, train: T18}
  - {at: 621.2, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 624.2, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 627.2, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 627.6, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 627.8, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 628.8, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 631.8, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 632, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 633, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 636, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 639, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 640, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 640.2, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 643.2, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 644.2, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 660, action: cancel_path, by: verify, train: T4}
  - {at: 665, action: resume, by: verify, train: T4}
  - {at: 667.4, action: close_block, by: verify, block: "1.N"}
  - {at: 670.2, action: restrict_speed, by: verify, block: JtA, extent: [85, 287], speed: 10}
  - {at: 674.6, action: automatic_off, by: verify, signal: L}
  - {at: 675.6, action: automatic_on, by: verify, signal: L}
  - {at: 687.4, action: open_block, by: verify, block: "1.N"}
  - {at: 691.4, action: throw_point, by: verify, point: "8", position: reverse}
  - {at: 693, action: lock_point, by: verify, point: "2cd"}
  - {at: 713, action: unlock_point, by: verify, point: "2cd"}
  - {at: 730.2, action: lift_restriction, by: verify, block: JtA}
  - {at: 735.8, action: fail_section, by: verify, section: Jt2}
  - {at: 795.8, action: mend_section, by: verify, section: Jt2}
  - {at: 831.2, action: emergency_stop, by: verify, train: T30}
  - {at: 851.2, action: resume, by: verify, train: T30}
  - {at: 853.8, action: hold, by: verify, train: T12}
  - {at: 858.8, action: resume, by: verify, train: T12}
  - {at: 870.8, action: automatic_off, by: verify, signal: C}
  - {at: 871.2, action: cancel_path, by: verify, train: T37}
  - {at: 872.2, action: resume, by: verify, train: T37}
  - {at: 873.8, action: reroute, by: verify, train: T30, to: Jt1 forward}
  - {at: 875.8, action: automatic_on, by: verify, signal: C}
