# The trap: twelve trains need their stored plan after a restart.
# Written by utcs verify.
format: 1
name: Seed 62225 on Random layout 62225
layout: twelve-trains-need-their-plan.layout.yaml
signalling: moving
step: 0.5
seed: 62225
radio: {loss: 0.1}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 100, acceleration: 0.57, braking: 1.27, ideal: true}
  - {id: stock2, length: 40, max_speed_kmh: 140, acceleration: 1.27, braking: 0.67, ideal: true}
  - {id: stock3, length: 80, max_speed_kmh: 50, acceleration: 1.27, braking: 0.97, position_error: 2, emergency_braking: 1.18}
services:
  - {id: T1, stock: stock3, from: j31, to: s19, stops: [s19], first: 268}
  - {id: T2, stock: stock2, from: j31, to: St1, stops: [s12, s6, St1], dwell: 30, first: 110}
  - {id: T3, stock: stock1, from: j31, to: j31, stops: [St3, s19], dwell: 10, first: 222}
  - {id: T4, stock: stock2, from: j31, to: s2, stops: [St3, s2], dwell: 10, first: 313}
  - {id: T5, stock: stock1, from: j31, to: s16, stops: [s16], first: 451}
  - {id: T6, stock: stock2, from: s6, to: s19, stops: [St1, s19], dwell: 30, first: 279}
  - {id: T7, stock: stock1, from: s10, to: j31, stops: [{stop: s19, reverse: true}], dwell: 30, first: 137}
  - id: T8
    stock: stock1
    from: j31
    to: j31
    stops: [{stop: s19, reverse: true}, s1]
    dwell: 60
    first: 113
  - {id: T9, stock: stock3, from: j31, to: j31, stops: [St2, {stop: s4, reverse: true}, s15], first: 140}
  - {id: T10, stock: stock3, from: j31, to: s19, stops: [St1, s19], first: 294}
  - id: T11
    stock: stock1
    from: j31
    to: St3
    stops: [{stop: s2, reverse: true}, s1, St3]
    dwell: 10
    first: 499
  - id: T12
    stock: stock2
    from: j31
    to: j31
    stops: [{stop: s19, reverse: true}, s20, s13]
    dwell: 60
    first: 427
  - id: T13
    stock: stock3
    from: j31
    to: j31
    stops: [s16, St1, {stop: s19, reverse: true, stable: true}]
    dwell: 30
    first: 268
  - {id: T14, stock: stock1, from: j31, to: j31, stops: [{stop: s10, reverse: true}], dwell: 30, first: 152}
  - id: T15
    stock: stock2
    from: j31
    to: j31
    stops: [{stop: s19, reverse: true}, {stop: s17, reverse: true}, {stop: s19, reverse: true}]
    first: 414
  - {id: T16, stock: stock3, from: j31, to: j31, stops: [St3, St2, St1, s19], dwell: 30, first: 251}
  - {id: T17, stock: stock1, from: s18, to: s2, stops: [s2], first: 32}
faults:
  - {kind: split_train, at: 32.5, train: T17}
  - {kind: silent_train, at: 32.5, train: T17}
  - {kind: low_adhesion, at: 36.5, for: 1, train: T17, rate: 1.27}
  - {kind: lost_detection, at: 81, for: 8, point: p3}
  - {kind: radio_disorder, at: 100, for: 45, train: T17, delay: 4}
  - {kind: radio_outage, at: 118.5, for: 45, crossing: x1}
  - {kind: silent_train, at: 124, for: 1, train: T2}
  - {kind: obstructed_crossing, at: 182, for: 1, crossing: x1}
  - {kind: disconnection, at: 199.5, for: 20, train: T9}
  - {kind: lost_detection, at: 201.5, for: 1, point: p7}
  - {kind: crash, at: 238, for: 0.5}
  - {kind: radio_disorder, at: 333.5, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 337.5, for: 1, crossing: x1}
  - {kind: radio_disorder, at: 357, for: 8, block: t12, delay: 12}
  - {kind: silent_train, at: 381, for: 90, train: T13}
  - {kind: crash, at: 412, for: 40}
  - {kind: radio_disorder, at: 452.5, for: 30, point: p8, delay: 6}
  - {kind: radio_disorder, at: 459.5, for: 90, point: p6, delay: 12}
  - {kind: disconnection, at: 465, for: 45, train: T15}
  - {kind: radio_outage, at: 473.5, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 474.5, for: 30, point: p8, delay: 6}
  - {kind: lost_detection, at: 478.5, for: 20, point: p8}
  - {kind: radio_outage, at: 527, for: 90, train: T9}
  - {kind: radio_disorder, at: 588.5, for: 1, train: T12, delay: 12}
  - {kind: radio_disorder, at: 640.5, for: 45, crossing: x1, delay: 1}
  - {kind: derailment, at: 645.5, for: 20, train: T7}
  - {kind: low_adhesion, at: 649, for: 3, train: T12, rate: 0.67}
  - {kind: disconnection, at: 718.5, for: 8, point: p3}
  - {kind: radio_disorder, at: 790, for: 1, point: p8, delay: 1}
commands:
  - {at: 100, action: release_train, by: verify, train: T17}
  - {at: 110.5, action: cancel_path, by: verify, train: T2}
  - {at: 115.5, action: resume, by: verify, train: T2}
  - {at: 178.5, action: restrict_speed, by: verify, block: p7.R, speed: 5}
  - {at: 198.5, action: lift_restriction, by: verify, block: p7.R}
  - {at: 225.5, action: hold, by: verify, train: T3}
  - {at: 230.5, action: resume, by: verify, train: T3}
  - {at: 273.5, action: reroute, by: verify, train: T16, to: s12}
  - {at: 300, action: lock_point, by: verify, point: p7}
  - {at: 301, action: unlock_point, by: verify, point: p7}
  - {at: 303, action: close_block, by: verify, block: t12}
  - {at: 314, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 323, action: open_block, by: verify, block: t12}
  - {at: 336.5, action: emergency_stop, by: verify}
  - {at: 337.5, action: resume, by: verify}
  - {at: 454, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 454.5, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 457.5, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 458, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 460.5, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 461, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 462, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 463, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 466, action: throw_point, by: verify, point: p8, position: reverse}
  - {at: 469, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 470, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 471, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 474, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 474.5, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 477, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 530.5, action: close_block, by: verify, block: t2}
  - {at: 535.5, action: open_block, by: verify, block: t2}
  - {at: 590.5, action: reroute, by: verify, train: T6, to: s1}
  - {at: 620, action: restrict_speed, by: verify, block: t7, extent: [38, 183], speed: 10}
  - {at: 640, action: lift_restriction, by: verify, block: t7}
  - {at: 647.5, action: emergency_stop, by: verify, train: T8}
  - {at: 668.5, action: emergency_stop, by: verify, train: T16}
  - {at: 670.5, action: lock_point, by: verify, point: p2}
  - {at: 673.5, action: resume, by: verify, train: T16}
  - {at: 675.5, action: unlock_point, by: verify, point: p2}
  - {at: 707.5, action: resume, by: verify, train: T8}
