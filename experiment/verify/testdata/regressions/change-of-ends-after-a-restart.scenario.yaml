# The trap: T3's plan has it change ends, which is no longer a good way after a restart.
# Written by utcs verify.
format: 1
name: Seed 21783 on Random layout 21783
layout: change-of-ends-after-a-restart.layout.yaml
signalling: hybrid
step: 0.2
seed: 21783
radio: {delay: 0.1, loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 80, acceleration: 1.25, braking: 0.95, position_error: 0.5, emergency_braking: 1.16}
  - {id: stock2, length: 20, max_speed_kmh: 80, acceleration: 1.25, braking: 0.65, position_error: 0.5, emergency_braking: 0.65}
services:
  - {id: T1, stock: stock1, from: s4, to: s2, stops: [s1, s2], dwell: 10, first: 427}
  - {id: T2, stock: stock2, from: s3, to: s4, stops: [s2, s4], first: 444}
  - {id: T3, stock: stock2, from: s4, to: s2, stops: [s4, s1, s4, St1, s2], dwell: 30, first: 3}
  - id: T4
    stock: stock2
    from: s2
    to: s2
    stops: [{stop: s4, reverse: true}, s4, s4, s2]
    dwell: 60
    first: 49
  - id: T5
    stock: stock1
    from: s1
    to: s2
    stops: [{stop: s4, reverse: true}, s4, {stop: s2, reverse: true}, St2, s2]
    dwell: 60
    first: 11
  - {id: T6, stock: stock1, from: s4, to: St1, stops: [St1, s4, St1, s4, St1], first: 268}
  - id: T7
    stock: stock2
    from: s3
    to: s1
    stops: [s4, St1, {stop: s4, reverse: true}, {stop: s4, reverse: true}, s1]
    dwell: 60
    first: 215
  - {id: T8, stock: stock2, from: s2, to: s4, stops: [s4], first: 116}
  - {id: T9, stock: stock2, from: s2, to: s4, stops: [s4, s4], first: 197}
  - {id: T10, stock: stock2, from: s3, to: s4, stops: [s4], dwell: 60, first: 141}
  - id: T11
    stock: stock1
    from: s2
    to: St2
    stops: [{stop: s4, reverse: true}, St1, s2, s4, St2]
    dwell: 10
    first: 392
  - id: T12
    stock: stock1
    from: s1
    to: St1
    stops: [St2, {stop: s4, reverse: true}, St1]
    dwell: 10
    first: 10
  - id: T13
    stock: stock2
    from: s4
    to: St1
    stops: [s2, {stop: s4, reverse: true}, {stop: s4, reverse: true}, St1]
    dwell: 30
    first: 432
  - {id: T14, stock: stock1, from: s2, to: s4, stops: [s4, s4], first: 224}
  - {id: T15, stock: stock1, from: s1, to: St2, stops: [s4, St1, s4, St2], first: 107}
faults:
  - {kind: radio_disorder, at: 3.2, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 7.2, for: 90, point: p1}
  - {kind: disconnection, at: 14.4, for: 3, train: T12}
  - {kind: silent_train, at: 55.6, for: 90, train: T3}
  - {kind: low_adhesion, at: 91.6, for: 3, train: T12, rate: 1.16}
  - {kind: crash, at: 132, for: 10}
  - {kind: crash, at: 133, for: 10}
  - {kind: jammed_point, at: 159.8, for: 20, point: p1}
  - {kind: jammed_point, at: 209.8, for: 8, point: p1}
  - {kind: jammed_point, at: 225.6, for: 90, point: p1}
  - {kind: crash, at: 274, for: 40}
  - {kind: disconnection, at: 314.2, for: 45, train: T12}
  - {kind: radio_outage, at: 314.8, for: 8}
  - {kind: failed_train, at: 366.8, for: 20, train: T3}
  - {kind: radio_disorder, at: 539.6, for: 30, point: p1, delay: 6}
  - {kind: split_train, at: 565.4, for: 3, train: T6}
  - {kind: silent_train, at: 646, for: 8, train: T10}
  - {kind: disconnection, at: 701.8, for: 3, train: T10}
commands:
  - {at: 65.4, action: restrict_speed, by: verify, block: t1, speed: 5}
  - {at: 85.4, action: lift_restriction, by: verify, block: t1}
  - {at: 95.8, action: automatic_off, by: verify, signal: H3}
  - {at: 96.8, action: automatic_on, by: verify, signal: H3}
  - {at: 129, action: close_block, by: verify, block: t2}
  - {at: 143, action: fail_section, by: verify, section: t2/1}
  - {at: 148.6, action: emergency_stop, by: verify}
  - {at: 149.6, action: resume, by: verify}
  - {at: 163, action: mend_section, by: verify, section: t2/1}
  - {at: 189, action: open_block, by: verify, block: t2}
  - {at: 331.4, action: cancel_path, by: verify, train: T6}
  - {at: 351.4, action: resume, by: verify, train: T6}
  - {at: 379.4, action: hold, by: verify, train: T3}
  - {at: 391.8, action: cancel_path, by: verify, train: T6}
  - {at: 426.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 439.4, action: resume, by: verify, train: T3}
  - {at: 451.8, action: resume, by: verify, train: T6}
  - {at: 495.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 541.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 544.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 545.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 546.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 549, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 549.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 549.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 552.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 555.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 558.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 559, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 560, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 563, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 564, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 564.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 564.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 585.8, action: fail_section, by: verify, section: p1}
  - {at: 645.8, action: mend_section, by: verify, section: p1}
  - {at: 667.4, action: emergency_stop, by: verify, train: T10}
  - {at: 680, action: reroute, by: verify, train: T2, to: s2}
  - {at: 687.4, action: resume, by: verify, train: T10}
