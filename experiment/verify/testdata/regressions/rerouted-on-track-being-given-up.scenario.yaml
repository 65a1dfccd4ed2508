# The trap: T3 is rerouted by a change of ends on track that it is giving up.
# Written by utcs verify.
format: 1
name: Seed 60421 on Random layout 60421
layout: rerouted-on-track-being-given-up.layout.yaml
signalling: moving
step: 0.5
seed: 60421
radio: {delay: 0.1, jitter: 0.1, loss: 0.1}
stock:
  - {id: stock1, length: 60, max_speed_kmh: 50, acceleration: 0.86, braking: 0.96, position_error: 0.5, emergency_braking: 0.96}
services:
  - id: T1
    stock: stock1
    from: j51
    to: j51
    stops: [{stop: s22, reverse: true}, s21, s1, St2]
    dwell: 60
    first: 67
  - {id: T2, stock: stock1, from: j51, to: s12, stops: [s12], dwell: 60, first: 147}
  - {id: T3, stock: stock1, from: j51, to: St4, stops: [St4], dwell: 30, first: 423}
  - {id: T4, stock: stock1, from: j51, to: St4, stops: [St4], dwell: 10, first: 467}
  - {id: T5, stock: stock1, from: s20, to: s14, stops: [s14, St5, St1, s14], dwell: 30, first: 205}
  - {id: T6, stock: stock1, from: s21, to: j51, stops: [s17, St2], dwell: 30, first: 148}
  - {id: T7, stock: stock1, from: j51, to: St3, stops: [s22, s4, s2, s16, St3], dwell: 60, first: 76}
  - id: T8
    stock: stock1
    from: j51
    to: j51
    stops: [St5, St4, {stop: s10, reverse: true}, St5]
    first: 606
  - id: T9
    stock: stock1
    from: j51
    to: s7
    stops: [{stop: s22, reverse: true}, s11, s5, s7]
    dwell: 60
    first: 609
faults:
  - {kind: disconnection, at: 67.5, for: 8, point: p6}
  - {kind: radio_outage, at: 107, for: 8, train: T1}
  - {kind: disconnection, at: 113.5, for: 1, crossing: x3}
  - {kind: disconnection, at: 127.5, for: 3, train: T7}
  - {kind: radio_disorder, at: 134, for: 30, point: p13, delay: 2}
  - {kind: radio_disorder, at: 136.5, for: 1, point: p15, delay: 12}
  - {kind: lost_detection, at: 138, for: 45, point: p13}
  - {kind: obstructed_crossing, at: 215, for: 20, crossing: x2}
  - {kind: derailment, at: 256, for: 8, train: T6}
  - {kind: jammed_point, at: 265, for: 8, point: p21}
  - {kind: radio_disorder, at: 300.5, for: 30, crossing: x3, delay: 6}
  - {kind: obstructed_crossing, at: 304.5, for: 20, crossing: x3}
  - {kind: low_adhesion, at: 321, for: 3, train: T6, rate: 0.96}
  - {kind: radio_outage, at: 378.5, for: 20, train: T2}
  - {kind: failed_train, at: 387, for: 8, train: T7}
  - {kind: disconnection, at: 401, for: 1, train: T6}
  - {kind: radio_disorder, at: 429, for: 1, train: T7, delay: 1}
  - {kind: radio_disorder, at: 465.5, for: 90, block: t14, delay: 12}
  - {kind: radio_disorder, at: 489.5, for: 30, point: p15, delay: 6}
  - {kind: radio_outage, at: 503, for: 45, crossing: x2}
  - {kind: split_train, at: 518, for: 8, train: T5}
  - {kind: jammed_point, at: 534, for: 45, point: p2}
  - {kind: low_adhesion, at: 538.5, for: 45, train: T7, rate: 0.96}
  - {kind: radio_disorder, at: 548, for: 30, crossing: x3, delay: 2}
  - {kind: obstructed_crossing, at: 552, for: 90, crossing: x3}
  - {kind: disconnection, at: 587.5, for: 90, point: p8}
  - {kind: crash, at: 610, for: 0.5}
  - {kind: radio_outage, at: 649.5, for: 20, crossing: x3}
  - {kind: crash, at: 673, for: 10}
  - {kind: derailment, at: 704, train: T8}
  - {kind: silent_train, at: 704, train: T8}
  - {kind: radio_outage, at: 712.5, for: 8, point: p3}
  - {kind: silent_train, at: 722, for: 8, train: T1}
  - {kind: low_adhesion, at: 865, for: 45, train: T9, rate: 0.96}
  - {kind: obstructed_crossing, at: 873.5, for: 45, crossing: x2}
  - {kind: failed_train, at: 939.5, for: 3, train: T1}
  - {kind: disconnection, at: 940, for: 1, train: T6}
  - {kind: disconnection, at: 951, for: 3, train: T5}
  - {kind: radio_disorder, at: 991.5, for: 90, point: p8, delay: 1}
commands:
  - {at: 132, action: throw_point, by: verify, point: p16, position: normal}
  - {at: 154, action: hold, by: verify, train: T6}
  - {at: 159, action: resume, by: verify, train: T6}
  - {at: 202.5, action: close_block, by: verify, block: t24}
  - {at: 251.5, action: reroute, by: verify, train: T2, to: s12}
  - {at: 262.5, action: open_block, by: verify, block: t24}
  - {at: 284.5, action: restrict_speed, by: verify, block: t16, extent: [29, 118], speed: 5}
  - {at: 285.5, action: lift_restriction, by: verify, block: t16}
  - {at: 334, action: hold, by: verify, train: T6}
  - {at: 354, action: lock_point, by: verify, point: p1}
  - {at: 355, action: unlock_point, by: verify, point: p1}
  - {at: 365.5, action: reroute, by: verify, train: T1, to: s4}
  - {at: 394, action: resume, by: verify, train: T6}
  - {at: 410, action: hold, by: verify, train: T6}
  - {at: 412, action: cancel_path, by: verify, train: T6}
  - {at: 430, action: resume, by: verify, train: T6}
  - {at: 472, action: resume, by: verify, train: T6}
  - {at: 491, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 494, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 495, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 498, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 499, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 499.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 500, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 502.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 503.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 504.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 505, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 506, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 507, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 510, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 511, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 514, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 562.5, action: reroute, by: verify, train: T3, to: s15}
  - {at: 589.5, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 605.5, action: lock_point, by: verify, point: p3}
  - {at: 609.5, action: close_block, by: verify, block: t16}
  - {at: 625.5, action: unlock_point, by: verify, point: p3}
  - {at: 629.5, action: open_block, by: verify, block: t16}
  - {at: 740.5, action: release_train, by: verify, train: T8}
  - {at: 760, action: emergency_stop, by: verify}
  - {at: 780, action: resume, by: verify}
  - {at: 797.5, action: restrict_speed, by: verify, block: t16, speed: 10}
  - {at: 798.5, action: lift_restriction, by: verify, block: t16}
  - {at: 841.5, action: emergency_stop, by: verify, train: T7}
  - {at: 846.5, action: resume, by: verify, train: T7}
  - {at: 908.5, action: reroute, by: verify, train: T5, to: s1}
  - {at: 961, action: hold, by: verify, train: T5}
  - {at: 966, action: resume, by: verify, train: T5}
