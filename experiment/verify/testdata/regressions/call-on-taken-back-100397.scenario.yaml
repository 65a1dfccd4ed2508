# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 100397 on Random layout 100397
layout: call-on-taken-back-100397.layout.yaml
signalling: hybrid
step: 0.5
seed: 100397
radio: {trackside: true, delay: 0.4, jitter: 0.3}
stock:
  - {id: stock1, length: 20, max_speed_kmh: 80, acceleration: 0.85, braking: 0.65, position_error: 0.5, emergency_braking: 0.77}
  - {id: stock2, length: 20, max_speed_kmh: 50, acceleration: 0.55, braking: 1.25, position_error: 2, emergency_braking: 1.05}
services:
  - {id: T1, stock: stock2, from: j1, to: j21, dwell: 10, first: 448}
  - {id: T2, stock: stock1, from: j21, to: j1, stops: [s6, St1], dwell: 30, first: 46}
  - {id: T3, stock: stock1, from: j1, to: j1, stops: [{stop: s4, reverse: true}], first: 361}
  - {id: T4, stock: stock2, from: j1, to: j21, dwell: 10, first: 546}
  - {id: T5, stock: stock1, from: j1, to: j21, stops: [s7], dwell: 10, first: 211}
  - {id: T6, stock: stock1, from: j21, to: j1, stops: [s3], dwell: 30, first: 668}
  - {id: T7, stock: stock2, from: j21, to: j1, stops: [s6, s3], dwell: 30, first: 50}
  - {id: T8, stock: stock1, from: j1, to: j1, stops: [{stop: s4, reverse: true}, s3], first: 445}
  - {id: T9, stock: stock2, from: j1, to: j1, stops: [{stop: s4, reverse: true}], dwell: 30, first: 519}
  - {id: T10, stock: stock1, from: j1, to: j1, stops: [{stop: s7, reverse: true}, s3], first: 679}
  - {id: T11, stock: stock2, from: s5, to: j21, dwell: 60, first: 443}
  - {id: T12, stock: stock1, from: j21, to: j1, stops: [s3], dwell: 10, first: 435}
  - {id: T13, stock: stock1, from: j1, to: j21, stops: [s7], dwell: 30, first: 191}
  - {id: T14, stock: stock2, from: j1, to: j21, stops: [St1, s7], dwell: 10, first: 515}
  - {id: T15, stock: stock2, from: j1, to: j21, stops: [St1, St2], dwell: 10, first: 589}
  - id: T16
    stock: stock2
    from: j1
    to: j21
    stops: [{stop: s7, reverse: true}, {stop: s3, reverse: true}, s4, s7]
    dwell: 60
    first: 646
  - {id: T17, stock: stock1, from: j21, to: j1, stops: [{stop: s8, stable: true}, s3], first: 369}
  - {id: T18, stock: stock1, from: s2, to: j1, dwell: 60, first: 458}
  - {id: T19, stock: stock1, from: j21, to: j1, stops: [St2, St1], first: 702}
faults:
  - {kind: radio_disorder, at: 58.5, for: 30, point: p6, delay: 2}
  - {kind: lost_detection, at: 136, for: 90, point: m2}
  - {kind: radio_outage, at: 157.5, for: 90}
  - {kind: silent_train, at: 179.5, for: 45, train: T7}
  - {kind: radio_disorder, at: 208.5, for: 8, block: t8, delay: 12}
  - {kind: disconnection, at: 231, for: 1, train: T7}
  - {kind: failed_train, at: 239, for: 8, train: T2}
  - {kind: crash, at: 244, for: 0.5}
  - {kind: lost_detection, at: 245, for: 20, point: p6}
  - {kind: crash, at: 284, for: 0.5}
  - {kind: obstructed_crossing, at: 290.5, for: 45, crossing: x1}
  - {kind: low_adhesion, at: 322.5, for: 90, train: T7, rate: 1.05}
  - {kind: crash, at: 395, for: 2}
  - {kind: radio_disorder, at: 407, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 411, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 432, for: 3, point: p6, delay: 1}
  - {kind: disconnection, at: 445.5, for: 45, crossing: x1}
  - {kind: jammed_point, at: 552.5, for: 90, point: p5}
  - {kind: radio_disorder, at: 571.5, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 575.5, for: 90, crossing: x1}
  - {kind: low_adhesion, at: 583, for: 8, train: T2, rate: 0.77}
  - {kind: disconnection, at: 591.5, for: 1, crossing: x1}
  - {kind: failed_train, at: 605, for: 8, train: T3}
  - {kind: radio_disorder, at: 659, for: 30, point: p4, delay: 2}
  - {kind: disconnection, at: 663, for: 20, train: T12}
  - {kind: disconnection, at: 688, for: 3, train: T11}
  - {kind: radio_outage, at: 702.5, for: 90, crossing: x1}
  - {kind: jammed_point, at: 736, for: 8, point: m2}
  - {kind: silent_train, at: 784, for: 45, train: T2}
  - {kind: radio_outage, at: 851.5, for: 20, block: t7}
  - {kind: jammed_point, at: 911.5, for: 1, point: p5}
  - {kind: lost_detection, at: 913, for: 90, point: p5}
  - {kind: radio_outage, at: 925.5, for: 90, crossing: x1}
commands:
  - {at: 46, action: fail_section, by: verify, section: t9/2}
  - {at: 47, action: mend_section, by: verify, section: t9/2}
  - {at: 60, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 63, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 63.5, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 66.5, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 69.5, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 69.5, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 72.5, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 73, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 75.5, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 78.5, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 81.5, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 82, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 210.5, action: emergency_stop, by: verify, train: T2}
  - {at: 211.5, action: resume, by: verify, train: T2}
  - {at: 271, action: hold, by: verify, train: T2}
  - {at: 331, action: resume, by: verify, train: T2}
  - {at: 337.5, action: close_block, by: verify, block: t7}
  - {at: 357.5, action: open_block, by: verify, block: t7}
  - {at: 366, action: reroute, by: verify, train: T2, to: s1}
  - {at: 397, action: fail_lamp, by: verify, signal: H5}
  - {at: 427.5, action: fail_lamp, by: verify, signal: H7}
  - {at: 428.5, action: mend_lamp, by: verify, signal: H7}
  - {at: 442, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 450.5, action: cancel_path, by: verify, train: T1}
  - {at: 457, action: mend_lamp, by: verify, signal: H5}
  - {at: 457, action: restrict_speed, by: verify, block: t9, extent: [9, 75], speed: 2}
  - {at: 487.5, action: fail_section, by: verify, section: t9/2}
  - {at: 507.5, action: mend_section, by: verify, section: t9/2}
  - {at: 510.5, action: resume, by: verify, train: T1}
  - {at: 517, action: lift_restriction, by: verify, block: t9}
  - {at: 531, action: close_block, by: verify, block: t8}
  - {at: 551, action: open_block, by: verify, block: t8}
  - {at: 590.5, action: call_on, by: verify, signal: H1, exit: H6}
  - {at: 595.5, action: emergency_release, by: verify, signal: H1}
  - {at: 596.5, action: automatic_on, by: verify, signal: H1}
  - {at: 603, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 625.5, action: cancel_path, by: verify, train: T3}
  - {at: 626, action: reroute, by: verify, train: T17, to: s3}
  - {at: 645.5, action: resume, by: verify, train: T3}
  - {at: 649, action: emergency_stop, by: verify}
  - {at: 650, action: resume, by: verify}
  - {at: 660.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 662, action: restrict_speed, by: verify, block: t2, speed: 5}
  - {at: 663.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 664, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 665, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 666, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 669, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 672, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 672.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 673, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 673.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 674, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 674.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 675.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 676, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 676.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 679, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 682, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 710.5, action: emergency_stop, by: verify, train: T2}
  - {at: 722, action: lift_restriction, by: verify, block: t2}
  - {at: 770.5, action: resume, by: verify, train: T2}
  - {at: 788, action: throw_point, by: verify, point: p5, position: reverse}
  - {at: 825.5, action: set_route, by: verify, signal: H7, exit: X5}
  - {at: 830.5, action: emergency_release, by: verify, signal: H7}
  - {at: 831.5, action: automatic_on, by: verify, signal: H7}
  - {at: 859, action: release_route, by: verify, signal: B2}
  - {at: 959, action: close_block, by: verify, block: p4.R}
  - {at: 989.5, action: cancel_path, by: verify, train: T1}
  - {at: 997.5, action: throw_point, by: verify, point: p4, position: normal}
  - {at: 1019, action: open_block, by: verify, block: p4.R}
  - {at: 1049.5, action: resume, by: verify, train: T1}
  - {at: 1108, action: emergency_release, by: verify, signal: H1}
  - {at: 1108, action: emergency_release, by: verify, signal: H7}
  - {at: 1109, action: automatic_on, by: verify}
