# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 210504 on Random layout 210504
layout: call-on-taken-back-210504.layout.yaml
signalling: fixed
step: 0.5
seed: 210504
radio: {trackside: true, jitter: 0.1}
stock:
  - {id: stock1, length: 20, max_speed_kmh: 140, acceleration: 1.21, braking: 0.91, ideal: true}
  - {id: stock2, length: 80, max_speed_kmh: 50, acceleration: 1.21, braking: 0.61, position_error: 2, emergency_braking: 0.61}
  - {id: stock3, length: 80, max_speed_kmh: 140, acceleration: 0.51, braking: 0.91, position_error: 0.5, emergency_braking: 0.91}
services:
  - {id: T1, stock: stock1, from: j1, to: j26, stops: [St1, s3], dwell: 10, first: 172}
  - {id: T2, stock: stock3, from: s2, to: j1, dwell: 10, first: 191}
  - {id: T3, stock: stock3, from: j1, to: j26, stops: [St1, s3], dwell: 60, first: 438}
  - {id: T4, stock: stock1, from: j24, to: j24, stops: [{stop: s5, reverse: true}, s6], first: 590}
  - {id: T5, stock: stock2, from: s1, to: j26, dwell: 60, first: 87}
  - {id: T6, stock: stock2, from: j24, to: j24, stops: [{stop: s5, reverse: true}, s6], dwell: 60, first: 332}
  - {id: T7, stock: stock3, from: j24, to: j24, stops: [{stop: s5, reverse: true}, s6], first: 381}
  - {id: T8, stock: stock2, from: s1, to: j26, stops: [s3], first: 111}
  - {id: T9, stock: stock1, from: j1, to: j1, stops: [{stop: s1, reverse: true}], first: 509}
  - {id: T10, stock: stock1, from: j24, to: j24, stops: [{stop: s5, reverse: true}], dwell: 60, first: 228}
  - {id: T11, stock: stock2, from: j1, to: j26, stops: [s3], first: 178}
  - {id: T12, stock: stock2, from: j26, to: j1, stops: [St2, s2], first: 365}
  - {id: T13, stock: stock1, from: j24, to: j26, dwell: 10, first: 157}
  - {id: T14, stock: stock1, from: j24, to: j26, first: 523}
  - {id: T15, stock: stock2, from: j1, to: j26, stops: [s1, {stop: s3, stable: true}], dwell: 10, first: 662}
  - {id: T16, stock: stock1, from: j26, to: s4, stops: [s4], dwell: 60, first: 248}
  - {id: T17, stock: stock2, from: j1, to: j26, stops: [St1, s3], first: 133}
  - {id: T18, stock: stock1, from: j1, to: j26, stops: [s1, s3], first: 143}
  - {id: T19, stock: stock1, from: j26, to: s2, stops: [St2, s2], dwell: 60, first: 461}
  - {id: T20, stock: stock1, from: s1, to: j26, stops: [St2], dwell: 30, first: 315}
  - id: T21
    stock: stock2
    from: j24
    to: s5
    stops: [{stop: s5, reverse: true}, {stop: s6, reverse: true}, s5]
    first: 250
  - {id: T22, stock: stock3, from: j24, to: j26, first: 60}
  - {id: T23, stock: stock3, from: j1, to: j26, dwell: 60, first: 471}
  - {id: T24, stock: stock2, from: s5, to: j24, stops: [s6], first: 121}
  - {id: T25, stock: stock3, from: j26, to: j1, stops: [St1], dwell: 60, first: 544}
  - {id: T26, stock: stock3, from: s1, to: j26, stops: [St2], first: 572}
  - {id: T27, stock: stock2, from: j24, to: j24, stops: [s5, s6], dwell: 60, first: 127}
  - {id: T28, stock: stock3, from: j1, to: j26, stops: [s3], dwell: 10, first: 514}
faults:
  - {kind: crash, at: 39, for: 40}
  - {kind: radio_disorder, at: 184, for: 90, delay: 1}
  - {kind: radio_outage, at: 193, for: 90, point: p6}
  - {kind: derailment, at: 198, for: 3, train: T8}
  - {kind: obstructed_crossing, at: 213.5, for: 1, crossing: x1}
  - {kind: low_adhesion, at: 224, for: 20, train: T22, rate: 0.91}
  - {kind: radio_disorder, at: 232.5, for: 90, train: T1, delay: 4}
  - {kind: jammed_point, at: 237, for: 90, point: p5}
  - {kind: failed_train, at: 246.5, for: 45, train: T22}
  - {kind: obstructed_crossing, at: 296.5, for: 45, crossing: x3}
  - {kind: radio_disorder, at: 297, for: 20, point: p4, delay: 1}
  - {kind: radio_disorder, at: 297.5, for: 30, crossing: x4, delay: 6}
  - {kind: obstructed_crossing, at: 301.5, for: 1, crossing: x4}
  - {kind: radio_disorder, at: 302.5, for: 90, block: t2, delay: 1}
  - {kind: radio_disorder, at: 389.5, for: 30, point: p6, delay: 6}
  - {kind: lost_detection, at: 393.5, for: 3, point: p6}
  - {kind: radio_disorder, at: 395.5, for: 30, crossing: x5, delay: 2}
  - {kind: jammed_point, at: 396, for: 20, point: p4}
  - {kind: obstructed_crossing, at: 399.5, for: 20, crossing: x5}
  - {kind: disconnection, at: 410.5, for: 8, crossing: x1}
  - {kind: crash, at: 441, for: 10}
  - {kind: silent_train, at: 451.5, for: 1, train: T3}
  - {kind: disconnection, at: 509.5, for: 1, train: T16}
  - {kind: derailment, at: 513, train: T27}
  - {kind: silent_train, at: 513, train: T27}
  - {kind: radio_disorder, at: 551.5, for: 30, point: p6, delay: 6}
  - {kind: lost_detection, at: 555.5, for: 1, point: p6}
  - {kind: radio_disorder, at: 557.5, for: 3, crossing: x1, delay: 4}
  - {kind: low_adhesion, at: 598, for: 8, train: T13, rate: 0.91}
  - {kind: disconnection, at: 677, for: 45, train: T17}
  - {kind: lost_detection, at: 686, for: 1, point: p1}
  - {kind: derailment, at: 698.5, for: 1, train: T8}
  - {kind: radio_disorder, at: 700, for: 8, delay: 1}
  - {kind: radio_outage, at: 770, for: 8, point: p6}
  - {kind: disconnection, at: 796.5, for: 1, train: T10}
  - {kind: radio_disorder, at: 818.5, for: 30, crossing: x3, delay: 2}
  - {kind: obstructed_crossing, at: 822.5, for: 90, crossing: x3}
  - {kind: disconnection, at: 837.5, for: 45, train: T3}
  - {kind: disconnection, at: 859, for: 8, train: T1}
  - {kind: radio_outage, at: 866, for: 90, point: p5}
  - {kind: failed_crossing, at: 875, for: 3, crossing: x5}
  - {kind: radio_outage, at: 904.5, for: 8, point: p3}
  - {kind: radio_disorder, at: 911, for: 1, crossing: x1, delay: 1}
  - {kind: radio_disorder, at: 960, for: 30, point: p1, delay: 6}
  - {kind: derailment, at: 963.5, for: 90, train: T2}
  - {kind: lost_detection, at: 964, for: 3, point: p1}
  - {kind: radio_outage, at: 964, for: 8, point: p6}
  - {kind: low_adhesion, at: 1012, for: 3, train: T1, rate: 0.91}
  - {kind: derailment, at: 1018, for: 1, train: T1}
commands:
  - {at: 79, action: throw_point, by: verify, point: p5, position: normal}
  - {at: 92, action: cancel_path, by: verify, train: T22}
  - {at: 128, action: cancel_route, by: verify, signal: H6}
  - {at: 152, action: resume, by: verify, train: T22}
  - {at: 188, action: automatic_on, by: verify, signal: H6}
  - {at: 201, action: hold, by: verify, train: T1}
  - {at: 240.5, action: call_on, by: verify, signal: B7, exit: H7}
  - {at: 249.5, action: reroute, by: verify, train: T17, to: s3}
  - {at: 257.5, action: hold, by: verify, train: T17}
  - {at: 258, action: close_block, by: verify, block: t15}
  - {at: 261, action: resume, by: verify, train: T1}
  - {at: 262, action: throw_point, by: verify, point: p6, position: reverse}
  - {at: 262.5, action: resume, by: verify, train: T17}
  - {at: 263, action: open_block, by: verify, block: t15}
  - {at: 303, action: release_route, by: verify, signal: B7}
  - {at: 315.5, action: restrict_speed, by: verify, block: t13, speed: 10}
  - {at: 320.5, action: lift_restriction, by: verify, block: t13}
  - {at: 346, action: fail_section, by: verify, section: t3/1}
  - {at: 406, action: mend_section, by: verify, section: t3/1}
  - {at: 429, action: fail_lamp, by: verify, signal: B5}
  - {at: 434, action: mend_lamp, by: verify, signal: B5}
  - {at: 475, action: restrict_speed, by: verify, block: p1.N, extent: [9, 38], speed: 5}
  - {at: 498.5, action: emergency_stop, by: verify}
  - {at: 518.5, action: resume, by: verify}
  - {at: 535, action: lift_restriction, by: verify, block: p1.N}
  - {at: 584.5, action: release_train, by: verify, train: T27}
  - {at: 592, action: release_route, by: verify, signal: H2}
  - {at: 606.5, action: cancel_path, by: verify, train: T13}
  - {at: 608, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 609, action: set_route, by: verify, signal: H10, exit: B5}
  - {at: 623, action: emergency_stop, by: verify}
  - {at: 626.5, action: resume, by: verify, train: T13}
  - {at: 639, action: lock_point, by: verify, point: p3}
  - {at: 643, action: resume, by: verify}
  - {at: 644.5, action: fail_section, by: verify, section: p1}
  - {at: 645.5, action: mend_section, by: verify, section: p1}
  - {at: 669, action: emergency_release, by: verify, signal: H10}
  - {at: 670, action: automatic_on, by: verify, signal: H10}
  - {at: 699, action: unlock_point, by: verify, point: p3}
  - {at: 706.5, action: cancel_path, by: verify, train: T17}
  - {at: 711.5, action: resume, by: verify, train: T17}
  - {at: 735, action: close_block, by: verify, block: p5.N}
  - {at: 771, action: fail_section, by: verify, section: t1/1}
  - {at: 775.5, action: cancel_path, by: verify, train: T10}
  - {at: 780.5, action: resume, by: verify, train: T10}
  - {at: 785.5, action: emergency_stop, by: verify, train: T10}
  - {at: 789, action: restrict_speed, by: verify, block: p5.N, speed: 5}
  - {at: 790.5, action: resume, by: verify, train: T10}
  - {at: 795, action: open_block, by: verify, block: p5.N}
  - {at: 800, action: emergency_stop, by: verify, train: T26}
  - {at: 801, action: throw_point, by: verify, point: p6, position: normal}
  - {at: 809, action: lift_restriction, by: verify, block: p5.N}
  - {at: 816, action: close_block, by: verify, block: p1.N}
  - {at: 821, action: open_block, by: verify, block: p1.N}
  - {at: 831, action: mend_section, by: verify, section: t1/1}
  - {at: 860, action: resume, by: verify, train: T26}
  - {at: 933, action: cancel_route, by: verify, signal: H1}
  - {at: 940, action: shunt, by: verify, signal: H2, exit: X4}
  - {at: 945, action: emergency_release, by: verify, signal: H2}
  - {at: 946, action: automatic_on, by: verify, signal: H2}
  - {at: 949, action: fail_lamp, by: verify, signal: B5}
  - {at: 1002, action: lock_point, by: verify, point: p1}
  - {at: 1005, action: cancel_path, by: verify, train: T11}
  - {at: 1009, action: mend_lamp, by: verify, signal: B5}
  - {at: 1022, action: unlock_point, by: verify, point: p1}
  - {at: 1025, action: resume, by: verify, train: T11}
  - {at: 1084, action: emergency_release, by: verify, signal: B7}
  - {at: 1084, action: emergency_release, by: verify, signal: H10}
  - {at: 1084, action: emergency_release, by: verify, signal: H2}
  - {at: 1085, action: automatic_on, by: verify}
