# The trap: a copy of T33's hello arrives just after it has left, and T12 is then given its place.
# Written by utcs verify.
format: 1
name: Seed 41171 on Random layout 41171
layout: late-hello.layout.yaml
signalling: moving
step: 0.5
seed: 41171
radio: {delay: 0.4, jitter: 0.3}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 140, acceleration: 0.8, braking: 0.6, position_error: 0.5, emergency_braking: 0.72}
  - {id: stock2, length: 80, max_speed_kmh: 140, acceleration: 0.8, braking: 1.2, position_error: 2, emergency_braking: 1.2}
  - {id: stock3, length: 40, max_speed_kmh: 100, acceleration: 1.2, braking: 0.9, position_error: 2, emergency_braking: 0.9}
services:
  - {id: T1, stock: stock1, from: s1, to: s1, stops: [s2, s1], dwell: 30, first: 448}
  - {id: T2, stock: stock1, from: s2, to: s2, stops: [{stop: s1, reverse: true}, s2], dwell: 60, first: 244}
  - id: T3
    stock: stock1
    from: s2
    to: s1
    stops: [{stop: s1, reverse: true}, s2, s1]
    dwell: 60
    first: 163
  - {id: T4, stock: stock1, from: s2, to: s1, stops: [s1], dwell: 60, first: 119}
  - id: T5
    stock: stock1
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, s1, s2, {stop: s1, reverse: true}, s2]
    first: 235
  - {id: T6, stock: stock1, from: s1, to: s1, stops: [s2, s1], dwell: 10, first: 191}
  - {id: T7, stock: stock2, from: s1, to: s1, stops: [{stop: s2, reverse: true}, s1, s2, s1], first: 100}
  - id: T8
    stock: stock3
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, s1, {stop: s2, reverse: true}, s1, s2]
    dwell: 30
    first: 217
  - id: T9
    stock: stock2
    from: s2
    to: s1
    stops: [s1, s2, {stop: s1, reverse: true}, {stop: s2, reverse: true}, s1]
    dwell: 10
    first: 208
  - id: T10
    stock: stock3
    from: s2
    to: s1
    stops: [{stop: s1, reverse: true}, s2, {stop: s1, reverse: true, stable: true}, s2, s1]
    dwell: 10
    first: 38
  - id: T11
    stock: stock3
    from: s2
    to: s2
    stops: [s1, s2, {stop: s1, reverse: true}, s2]
    dwell: 60
    first: 181
  - id: T12
    stock: stock3
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, {stop: s1, reverse: true}, s2]
    first: 8
  - {id: T13, stock: stock1, from: s1, to: s2, stops: [s2], dwell: 30, first: 19}
  - id: T14
    stock: stock2
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, {stop: s1, reverse: true}, s2]
    dwell: 10
    first: 294
  - {id: T15, stock: stock3, from: s2, to: s1, stops: [s1], dwell: 30, first: 111}
  - {id: T16, stock: stock2, from: s1, to: s2, stops: [s2], first: 413}
  - {id: T17, stock: stock1, from: s2, to: s1, stops: [s1], dwell: 60, first: 143}
  - {id: T18, stock: stock2, from: s1, to: s2, stops: [s2], dwell: 30, first: 191}
  - id: T19
    stock: stock2
    from: s2
    to: s2
    stops: [s1, s2, {stop: s1, reverse: true}, s2]
    dwell: 60
    first: 121
  - id: T20
    stock: stock3
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, s1, s2]
    dwell: 30
    first: 312
  - {id: T21, stock: stock2, from: s1, to: s2, stops: [s2], dwell: 10, first: 15}
  - {id: T22, stock: stock2, from: s1, to: s1, stops: [{stop: s2, reverse: true}, s1], dwell: 30, first: 117}
  - {id: T23, stock: stock1, from: s1, to: s2, stops: [s2, s1, s2], first: 421}
  - id: T24
    stock: stock2
    from: s2
    to: s1
    stops: [{stop: s1, reverse: true}, s2, s1, s2, s1]
    dwell: 60
    first: 329
  - {id: T25, stock: stock3, from: s1, to: s2, stops: [s2], dwell: 10, first: 397}
  - {id: T26, stock: stock2, from: s1, to: s1, stops: [s2, {stop: s1, reverse: true}, s2, s1], first: 347}
  - {id: T27, stock: stock1, from: s2, to: s2, stops: [{stop: s1, reverse: true}, s2], dwell: 30, first: 340}
  - {id: T28, stock: stock1, from: s2, to: s1, stops: [s1], dwell: 60, first: 89}
  - {id: T29, stock: stock1, from: s2, to: s1, stops: [s1, {stop: s2, reverse: true}, s1, s2, s1], first: 233}
  - {id: T30, stock: stock1, from: s2, to: s2, stops: [s1, s2], first: 312}
  - id: T31
    stock: stock1
    from: s1
    to: s2
    stops: [s2, {stop: s1, reverse: true}, s2]
    dwell: 60
    first: 157
  - id: T32
    stock: stock3
    from: s2
    to: s1
    stops: [{stop: s1, reverse: true}, s2, s1]
    dwell: 60
    first: 126
  - id: T33
    stock: stock3
    from: s1
    to: s2
    stops: [s2, {stop: s1, reverse: true}, s2]
    dwell: 60
    first: 5
  - {id: T34, stock: stock3, from: s1, to: s1, stops: [s2, s1], first: 337}
  - {id: T35, stock: stock2, from: s1, to: s2, stops: [s2], dwell: 60, first: 204}
  - {id: T36, stock: stock1, from: s2, to: s2, stops: [{stop: s1, reverse: true}, s2], first: 145}
  - {id: T37, stock: stock2, from: s2, to: s1, stops: [s1], dwell: 60, first: 386}
  - id: T38
    stock: stock2
    from: s1
    to: s2
    stops: [{stop: s2, reverse: true}, s1, {stop: s2, reverse: true}, s1, s2]
    dwell: 60
    first: 119
  - {id: T39, stock: stock1, from: s2, to: s1, stops: [s1], first: 78}
  - id: T40
    stock: stock2
    from: s2
    to: s2
    stops: [s1, {stop: s2, reverse: true}, s1, s2]
    dwell: 30
    first: 390
faults:
  - {kind: radio_disorder, at: 19.5, for: 20, train: T33, delay: 4}
  - {kind: disconnection, at: 23.5, for: 8, point: p1}
  - {kind: radio_disorder, at: 55.5, for: 90, point: p1, delay: 12}
  - {kind: disconnection, at: 71.5, for: 3, train: T10}
  - {kind: jammed_point, at: 155.5, for: 1, point: p1}
  - {kind: low_adhesion, at: 183, for: 3, train: T12, rate: 0.9}
  - {kind: split_train, at: 195, for: 1, train: T33}
  - {kind: radio_disorder, at: 225.5, for: 90, block: t4, delay: 12}
  - {kind: split_train, at: 233.5, for: 8, train: T12}
  - {kind: crash, at: 281, for: 2}
  - {kind: radio_disorder, at: 315.5, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 319.5, for: 20, point: p1}
  - {kind: crash, at: 396, for: 40}
  - {kind: radio_disorder, at: 456, for: 20, delay: 4}
  - {kind: silent_train, at: 547.5, for: 45, train: T10}
  - {kind: radio_outage, at: 564, for: 20, block: t4}
  - {kind: lost_detection, at: 584.5, for: 1, point: p1}
  - {kind: radio_outage, at: 613, for: 3, point: p1}
  - {kind: derailment, at: 645.5, for: 3, train: T13}
  - {kind: radio_disorder, at: 679, for: 30, point: p1, delay: 2}
  - {kind: disconnection, at: 700.5, for: 90, point: p1}
  - {kind: disconnection, at: 705, for: 45, train: T10}
commands:
  - {at: 5.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 18, action: emergency_stop, by: verify, train: T12}
  - {at: 23, action: resume, by: verify, train: T12}
  - {at: 28.5, action: restrict_speed, by: verify, block: t4, speed: 10}
  - {at: 29.5, action: lift_restriction, by: verify, block: t4}
  - {at: 164, action: close_block, by: verify, block: t4}
  - {at: 169, action: open_block, by: verify, block: t4}
  - {at: 175.5, action: cancel_path, by: verify, train: T10}
  - {at: 195.5, action: resume, by: verify, train: T10}
  - {at: 255, action: emergency_stop, by: verify, train: T12}
  - {at: 265.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 273.5, action: cancel_path, by: verify, train: T12}
  - {at: 275, action: resume, by: verify, train: T12}
  - {at: 293.5, action: resume, by: verify, train: T12}
  - {at: 321.5, action: cancel_path, by: verify, train: T10}
  - {at: 341.5, action: resume, by: verify, train: T10}
  - {at: 365.5, action: close_block, by: verify, block: t4}
  - {at: 370.5, action: open_block, by: verify, block: t4}
  - {at: 386.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 507, action: restrict_speed, by: verify, block: t4, speed: 10}
  - {at: 512, action: lift_restriction, by: verify, block: t4}
  - {at: 566.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 612, action: emergency_stop, by: verify, train: T10}
  - {at: 672, action: resume, by: verify, train: T10}
  - {at: 680.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 683.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 684.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 687.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 687.5, action: cancel_path, by: verify, train: T39}
  - {at: 690.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 691, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 692, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 692.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 693, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 693.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 694, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 694.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 695, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 696, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 699, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 702, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 747.5, action: resume, by: verify, train: T39}
  - {at: 749.5, action: hold, by: verify, train: T13}
  - {at: 769.5, action: resume, by: verify, train: T13}
