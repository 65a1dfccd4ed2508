# The trap: T27 was called on behind T4, with no overlap, before a restart.
# Written by utcs verify.
format: 1
name: Seed 22970 on Random layout 22970
layout: called-on-before-a-restart.layout.yaml
signalling: hybrid
step: 0.5
seed: 22970
radio: {delay: 0.1, jitter: 0.1, trackside: true}
stock:
  - {id: stock1, length: 120, max_speed_kmh: 80, acceleration: 1.26, braking: 0.66, ideal: true}
  - {id: stock2, length: 220, max_speed_kmh: 80, acceleration: 0.86, braking: 1.26, ideal: true}
  - {id: stock3, length: 220, max_speed_kmh: 50, acceleration: 0.56, braking: 0.96, position_error: 2, emergency_braking: 1.17}
services:
  - {id: T1, stock: stock3, from: j17, to: j1, dwell: 30, first: 241}
  - {id: T2, stock: stock3, from: j1, to: j36, stops: [St1], dwell: 30, first: 256}
  - {id: T3, stock: stock1, from: j17, to: j1, first: 417}
  - {id: T4, stock: stock1, from: j17, to: j1, dwell: 60, first: 1}
  - {id: T5, stock: stock1, from: j1, to: j36, stops: [St1], dwell: 30, first: 170}
  - {id: T6, stock: stock2, from: j1, to: j17, dwell: 60, first: 312}
  - {id: T7, stock: stock1, from: j36, to: j1, dwell: 60, first: 471}
  - {id: T8, stock: stock1, from: j17, to: j1, first: 374}
  - {id: T9, stock: stock3, from: j1, to: j36, stops: [s1], dwell: 10, first: 31}
  - {id: T10, stock: stock1, from: j17, to: j1, dwell: 10, first: 489}
  - {id: T11, stock: stock2, from: j1, to: j36, stops: [St1], dwell: 30, first: 418}
  - {id: T12, stock: stock1, from: s1, to: j36, first: 340}
  - {id: T13, stock: stock1, from: s1, to: j36, dwell: 30, first: 231}
  - {id: T14, stock: stock1, from: j1, to: j36, stops: [St1], first: 245}
  - {id: T15, stock: stock2, from: j1, to: j36, stops: [St1], dwell: 30, first: 247}
  - {id: T16, stock: stock1, from: j17, to: j1, dwell: 10, first: 408}
  - {id: T17, stock: stock2, from: j36, to: j1, stops: [St1], dwell: 30, first: 49}
  - {id: T18, stock: stock2, from: j1, to: j36, stops: [s1], dwell: 30, first: 220}
  - {id: T19, stock: stock2, from: s1, to: j36, dwell: 10, first: 422}
  - {id: T20, stock: stock3, from: j36, to: j1, stops: [s2], first: 188}
  - {id: T21, stock: stock2, from: s2, to: j1, dwell: 30, first: 342}
  - {id: T22, stock: stock3, from: j17, to: j1, dwell: 30, first: 165}
  - {id: T23, stock: stock1, from: j17, to: j1, dwell: 60, first: 12}
  - {id: T24, stock: stock2, from: j36, to: j1, stops: [s2], dwell: 30, first: 70}
  - {id: T25, stock: stock1, from: j1, to: j36, stops: [s1], dwell: 30, first: 489}
  - {id: T26, stock: stock3, from: j36, to: j1, stops: [s2], dwell: 60, first: 59}
  - {id: T27, stock: stock3, from: j17, to: j1, dwell: 10, first: 119}
  - {id: T28, stock: stock1, from: s1, to: j36, dwell: 30, first: 488}
  - {id: T29, stock: stock3, from: j36, to: j1, stops: [s2], dwell: 10, first: 353}
  - {id: T30, stock: stock1, from: j36, to: j1, stops: [St1], dwell: 60, first: 380}
  - {id: T31, stock: stock1, from: j36, to: j1, stops: [St1], first: 146}
  - {id: T32, stock: stock1, from: s1, to: j36, dwell: 60, first: 30}
  - {id: T33, stock: stock1, from: j36, to: j1, stops: [St1], dwell: 30, first: 418}
  - {id: T34, stock: stock1, from: j36, to: j1, dwell: 60, first: 496}
  - {id: T35, stock: stock3, from: j1, to: j36, stops: [s1], dwell: 30, first: 506}
  - {id: T36, stock: stock1, from: j17, to: j1, dwell: 60, first: 68}
  - {id: T37, stock: stock3, from: j1, to: j36, stops: [St1], dwell: 10, first: 100}
faults:
  - {kind: radio_outage, at: 48, for: 20, block: t8}
  - {kind: radio_disorder, at: 67.5, for: 3, point: p4, delay: 4}
  - {kind: split_train, at: 111, for: 8, train: T9}
  - {kind: crash, at: 171, for: 40}
  - {kind: radio_outage, at: 230.5, for: 20, point: p4}
  - {kind: radio_disorder, at: 263.5, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 267.5, for: 90, crossing: x2}
  - {kind: failed_crossing, at: 270, for: 45, crossing: x1}
  - {kind: crash, at: 302, for: 40}
  - {kind: failed_crossing, at: 342.5, for: 8, crossing: x2}
  - {kind: split_train, at: 369, train: T36}
  - {kind: silent_train, at: 369, train: T36}
  - {kind: radio_outage, at: 374.5, for: 1, block: t9}
  - {kind: lost_detection, at: 408.5, for: 1, point: p2}
  - {kind: failed_train, at: 433, for: 90, train: T22}
  - {kind: crash, at: 441, for: 40}
  - {kind: low_adhesion, at: 481.5, for: 3, train: T17, rate: 1.26}
  - {kind: radio_disorder, at: 534.5, for: 30, point: p3, delay: 6}
  - {kind: lost_detection, at: 538.5, for: 45, point: p3}
  - {kind: radio_disorder, at: 580.5, for: 1, train: T3, delay: 4}
  - {kind: derailment, at: 601, for: 1, train: T23}
  - {kind: radio_disorder, at: 647.5, for: 20, point: p1, delay: 12}
  - {kind: radio_disorder, at: 658.5, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 662.5, for: 20, crossing: x2}
  - {kind: radio_outage, at: 679, for: 45, train: T8}
  - {kind: low_adhesion, at: 682, for: 90, train: T22, rate: 1.17}
  - {kind: disconnection, at: 754, for: 45, crossing: x2}
  - {kind: disconnection, at: 768, for: 45, train: T4}
  - {kind: lost_detection, at: 805.5, for: 1, point: p9}
commands:
  - {at: 40.5, action: lock_point, by: verify, point: p9}
  - {at: 65, action: emergency_stop, by: verify, train: T32}
  - {at: 81, action: cancel_path, by: verify, train: T4}
  - {at: 86, action: resume, by: verify, train: T4}
  - {at: 87, action: hold, by: verify, train: T9}
  - {at: 88, action: resume, by: verify, train: T9}
  - {at: 100.5, action: unlock_point, by: verify, point: p9}
  - {at: 125, action: resume, by: verify, train: T32}
  - {at: 253.5, action: close_block, by: verify, block: t8}
  - {at: 254.5, action: open_block, by: verify, block: t8}
  - {at: 254.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 272.5, action: cancel_path, by: verify, train: T13}
  - {at: 277.5, action: resume, by: verify, train: T13}
  - {at: 385, action: shunt, by: verify, signal: H18, exit: H14}
  - {at: 402.5, action: release_train, by: verify, train: T36}
  - {at: 407.5, action: fail_section, by: verify, section: t20/2}
  - {at: 481, action: emergency_release, by: verify, signal: H18}
  - {at: 481.5, action: automatic_on, by: verify, signal: H18}
  - {at: 482, action: mend_section, by: verify, section: t20/2}
  - {at: 516, action: restrict_speed, by: verify, block: t21, speed: 2}
  - {at: 516.5, action: automatic_off, by: verify, signal: B2}
  - {at: 517, action: lift_restriction, by: verify, block: t21}
  - {at: 536.5, action: automatic_on, by: verify, signal: B2}
  - {at: 631, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 638.5, action: close_block, by: verify, block: t11}
  - {at: 677, action: automatic_off, by: verify, signal: H4}
  - {at: 697, action: automatic_on, by: verify, signal: H4}
  - {at: 698.5, action: open_block, by: verify, block: t11}
  - {at: 727.5, action: emergency_stop, by: verify}
  - {at: 732.5, action: resume, by: verify}
  - {at: 776.5, action: fail_lamp, by: verify, signal: B1}
  - {at: 781.5, action: mend_lamp, by: verify, signal: B1}
  - {at: 792, action: throw_point, by: verify, point: p1, position: normal}
