# The trap: T20's route out of a balloon loop needs the point by which it has yet to enter.
# Written by utcs verify.
format: 1
name: Seed 22973 on Random layout 22973
layout: route-out-of-a-balloon-loop.layout.yaml
signalling: hybrid
step: 0.2
seed: 22973
radio: {delay: 0.4, jitter: 0.3, loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 140, acceleration: 0.58, braking: 1.28, position_error: 2, emergency_braking: 1.08}
services:
  - {id: T1, stock: stock1, from: j1, to: j19, first: 218}
  - id: T2
    stock: stock1
    from: j19
    to: j19
    stops: [s1, {stop: s1, reverse: true}, {stop: s1, reverse: true, stable: true}]
    dwell: 60
    first: 488
  - {id: T3, stock: stock1, from: j1, to: j19, dwell: 60, first: 83}
  - {id: T4, stock: stock1, from: j1, to: j19, dwell: 60, first: 405}
  - {id: T5, stock: stock1, from: j19, to: j19, dwell: 10, first: 148}
  - {id: T6, stock: stock1, from: j1, to: j19, dwell: 60, first: 227}
  - {id: T7, stock: stock1, from: j19, to: j19, first: 483}
  - id: T8
    stock: stock1
    from: j19
    to: j19
    stops: [{stop: s4, reverse: true}, s5, {stop: s1, reverse: true}]
    dwell: 30
    first: 365
  - {id: T9, stock: stock1, from: j1, to: j19, dwell: 60, first: 27}
  - {id: T10, stock: stock1, from: j19, to: j19, stops: [St2], first: 448}
  - {id: T11, stock: stock1, from: j1, to: j19, first: 34}
  - {id: T12, stock: stock1, from: j1, to: j19, dwell: 60, first: 450}
  - {id: T13, stock: stock1, from: j19, to: j19, dwell: 60, first: 344}
  - {id: T14, stock: stock1, from: s6, to: j19, first: 119}
  - {id: T15, stock: stock1, from: j19, to: j19, first: 159}
  - {id: T16, stock: stock1, from: j19, to: j19, first: 233}
  - id: T17
    stock: stock1
    from: j19
    to: j19
    stops: [{stop: s2, reverse: true}, s1, {stop: s1, reverse: true}, s4]
    dwell: 30
    first: 87
  - {id: T18, stock: stock1, from: j1, to: j19, dwell: 10, first: 318}
  - {id: T19, stock: stock1, from: j1, to: j19, dwell: 60, first: 461}
  - {id: T20, stock: stock1, from: s7, to: j19, stops: [{stop: s3, reverse: true}, s3, s1, s5], first: 61}
  - {id: T21, stock: stock1, from: j19, to: j19, stops: [s1, s5], dwell: 60, first: 143}
  - {id: T22, stock: stock1, from: j1, to: j19, dwell: 60, first: 501}
  - {id: T23, stock: stock1, from: j1, to: j19, first: 307}
  - {id: T24, stock: stock1, from: j1, to: j19, first: 110}
  - {id: T25, stock: stock1, from: j19, to: j19, stops: [St2, s5], dwell: 10, first: 69}
  - id: T26
    stock: stock1
    from: j19
    to: j19
    stops: [{stop: s3, reverse: true}, s7]
    dwell: 10
    first: 119
  - {id: T27, stock: stock1, from: j1, to: j19, dwell: 60, first: 386}
  - {id: T28, stock: stock1, from: j1, to: j19, dwell: 30, first: 124}
  - {id: T29, stock: stock1, from: j19, to: j19, stops: [s6, s1], dwell: 10, first: 40}
  - {id: T30, stock: stock1, from: j1, to: j19, first: 406}
  - {id: T31, stock: stock1, from: j19, to: j19, stops: [St1, s5], first: 360}
  - {id: T32, stock: stock1, from: j1, to: j19, dwell: 10, first: 92}
  - {id: T33, stock: stock1, from: j1, to: j19, first: 277}
  - {id: T34, stock: stock1, from: j19, to: j19, stops: [s6, s5, s1], first: 156}
  - {id: T35, stock: stock1, from: j19, to: j19, stops: [{stop: s7, reverse: true}], dwell: 10, first: 199}
  - {id: T36, stock: stock1, from: j1, to: j19, dwell: 60, first: 247}
  - {id: T37, stock: stock1, from: j19, to: j19, dwell: 10, first: 180}
  - {id: T38, stock: stock1, from: j19, to: j19, stops: [s5, s1], dwell: 10, first: 57}
faults:
  - {kind: lost_detection, at: 93.2, for: 1, point: p1}
  - {kind: crash, at: 101, for: 0.5}
  - {kind: crash, at: 128, for: 10}
  - {kind: obstructed_crossing, at: 169.2, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 196.8, for: 3, block: p2.N, delay: 1}
  - {kind: crash, at: 256, for: 0.5}
  - {kind: radio_outage, at: 355, for: 20, point: p1}
  - {kind: split_train, at: 370.2, for: 8, train: T33}
  - {kind: lost_detection, at: 528.2, for: 1, point: p1}
  - {kind: disconnection, at: 603.6, for: 1, train: T20}
  - {kind: radio_disorder, at: 685, for: 30, point: p5, delay: 6}
commands:
  - {at: 27, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 29.4, action: cancel_path, by: verify, train: T9}
  - {at: 49.4, action: resume, by: verify, train: T9}
  - {at: 221.4, action: close_block, by: verify, block: p5.N}
  - {at: 281.4, action: open_block, by: verify, block: p5.N}
  - {at: 301.4, action: fail_lamp, by: verify, signal: H2}
  - {at: 321.4, action: mend_lamp, by: verify, signal: H2}
  - {at: 341.4, action: cancel_path, by: verify, train: T33}
  - {at: 361.4, action: resume, by: verify, train: T33}
  - {at: 392, action: fail_section, by: verify, section: t1/1 beyond B1}
  - {at: 393, action: mend_section, by: verify, section: t1/1 beyond B1}
  - {at: 685.6, action: automatic_off, by: verify, signal: B1}
  - {at: 686.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 687, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 687.2, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 688.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 688.6, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 688.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 689.8, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 690.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 691, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 691.2, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 694.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 697.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 697.4, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 698.4, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 698.6, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 699.6, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 699.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 700, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 701, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 702, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 702.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 702.4, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 705.4, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 705.6, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 705.8, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 706, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 707, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 708, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 708.2, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 745.6, action: automatic_on, by: verify, signal: B1}
