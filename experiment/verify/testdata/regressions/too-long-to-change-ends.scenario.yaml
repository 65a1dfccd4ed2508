# The trap: T2 is too long to change ends clear of points, though it nearly fits behind the signal.
# Written by utcs verify.
format: 1
name: Seed 110697 on Random layout 110697
layout: too-long-to-change-ends.layout.yaml
signalling: fixed
step: 0.5
seed: 110697
radio: {jitter: 0.3, loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 80, max_speed_kmh: 140, acceleration: 0.58, braking: 0.68, position_error: 2, emergency_braking: 0.6}
  - {id: stock2, length: 80, max_speed_kmh: 100, acceleration: 0.88, braking: 0.98, position_error: 0.5, emergency_braking: 0.84}
  - {id: stock3, length: 20, max_speed_kmh: 100, acceleration: 0.88, braking: 1.28, ideal: true}
services:
  - id: T1
    stock: stock1
    from: j20
    to: St1
    stops: [St1, s3, {stop: s5, reverse: true}, s8, St1]
    dwell: 30
    first: 454
  - {id: T2, stock: stock1, from: s8, to: s3, stops: [St1, s5, St1, s5, s3], dwell: 60, first: 277}
  - {id: T3, stock: stock3, from: s1, to: s5, stops: [s5], first: 179}
  - id: T4
    stock: stock2
    from: s2
    to: j20
    stops: [s7, {stop: s1, reverse: true}, {stop: s2, reverse: true}, s5]
    dwell: 60
    first: 14
  - {id: T5, stock: stock1, from: j20, to: j22, stops: [s2, s8], first: 487}
  - {id: T6, stock: stock2, from: j20, to: j22, dwell: 10, first: 331}
  - {id: T7, stock: stock3, from: j20, to: j12, dwell: 60, first: 481}
  - {id: T8, stock: stock2, from: s8, to: s6, stops: [s5, s6], dwell: 30, first: 197}
  - {id: T9, stock: stock2, from: j20, to: j22, stops: [s2, {stop: s5, reverse: true}, St1], first: 252}
  - {id: T10, stock: stock3, from: j22, to: j12, dwell: 60, first: 241}
  - {id: T11, stock: stock3, from: j20, to: j12, dwell: 60, first: 332}
  - {id: T12, stock: stock2, from: j22, to: j20, dwell: 10, first: 402}
  - {id: T13, stock: stock2, from: j22, to: j22, dwell: 60, first: 65}
  - {id: T14, stock: stock2, from: j22, to: j22, stops: [s2], dwell: 60, first: 131}
  - {id: T15, stock: stock2, from: j12, to: s5, stops: [s5, s8, s1, s5], dwell: 30, first: 417}
  - {id: T16, stock: stock1, from: j22, to: s2, stops: [St1, s1, s5, s2], dwell: 60, first: 435}
  - {id: T17, stock: stock2, from: j12, to: j12, stops: [s5, s3, s5], dwell: 60, first: 266}
faults:
  - {kind: low_adhesion, at: 26, for: 90, train: T4, rate: 0.84}
  - {kind: obstructed_crossing, at: 59.5, for: 90, crossing: x1}
  - {kind: radio_disorder, at: 125, for: 1, delay: 4}
  - {kind: radio_outage, at: 205.5, for: 3, point: p3}
  - {kind: crash, at: 276, for: 40}
  - {kind: failed_crossing, at: 479.5, for: 45, crossing: x1}
  - {kind: jammed_point, at: 549, for: 90, point: p4}
  - {kind: radio_outage, at: 565.5, for: 90}
  - {kind: silent_train, at: 568, for: 45, train: T9}
  - {kind: silent_train, at: 646.5, for: 90, train: T9}
  - {kind: lost_detection, at: 667, for: 3, point: p3}
  - {kind: radio_disorder, at: 690.5, for: 30, point: p3, delay: 2}
  - {kind: disconnection, at: 778.5, for: 8, train: T17}
  - {kind: radio_disorder, at: 791, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 795, for: 3, crossing: x1}
commands:
  - {at: 14, action: restrict_speed, by: verify, block: t10, speed: 10}
  - {at: 74, action: lift_restriction, by: verify, block: t10}
  - {at: 404, action: fail_lamp, by: verify, signal: X5}
  - {at: 445.5, action: shunt, by: verify, signal: B4, exit: B5}
  - {at: 450.5, action: emergency_release, by: verify, signal: B4}
  - {at: 451.5, action: automatic_on, by: verify, signal: B4}
  - {at: 460, action: hold, by: verify, train: T9}
  - {at: 464, action: mend_lamp, by: verify, signal: X5}
  - {at: 476.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 513.5, action: fail_section, by: verify, section: t4/1 beyond X5}
  - {at: 518.5, action: mend_section, by: verify, section: t4/1 beyond X5}
  - {at: 520, action: resume, by: verify, train: T9}
  - {at: 660, action: close_block, by: verify, block: t3}
  - {at: 692, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 692.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 695.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 698.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 699.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 700, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 700.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 703, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 704, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 705, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 708, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 708.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 711, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 711.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 714.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 720, action: open_block, by: verify, block: t3}
  - {at: 750.5, action: automatic_off, by: verify, signal: H11}
  - {at: 810.5, action: automatic_on, by: verify, signal: H11}
