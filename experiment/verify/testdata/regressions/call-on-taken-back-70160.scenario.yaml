# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 70160 on Random layout 70160
layout: call-on-taken-back-70160.layout.yaml
signalling: hybrid
step: 0.5
seed: 70160
stock:
  - {id: stock1, length: 20, max_speed_kmh: 140, acceleration: 0.89, braking: 0.99, position_error: 0.5, emergency_braking: 0.99}
  - {id: stock2, length: 40, max_speed_kmh: 100, acceleration: 1.29, braking: 0.99, position_error: 0.5, emergency_braking: 0.99}
  - {id: stock3, length: 80, max_speed_kmh: 80, acceleration: 0.89, braking: 1.29, position_error: 0.5, emergency_braking: 1.09}
services:
  - {id: T1, stock: stock2, from: j9, to: j9, stops: [s4, St2, St1], dwell: 10, first: 319}
  - {id: T2, stock: stock2, from: j9, to: j9, stops: [{stop: s5, reverse: true}, s1], dwell: 60, first: 69}
  - {id: T3, stock: stock2, from: j9, to: j9, dwell: 60, first: 384}
  - {id: T4, stock: stock1, from: j9, to: j9, stops: [{stop: s2, reverse: true}], dwell: 10, first: 132}
  - {id: T5, stock: stock1, from: j9, to: j9, stops: [St2, s3], dwell: 10, first: 669}
  - {id: T6, stock: stock1, from: j9, to: j9, stops: [St1], first: 516}
  - {id: T7, stock: stock2, from: j9, to: j9, stops: [St2, s3], dwell: 30, first: 44}
  - {id: T8, stock: stock3, from: j9, to: j9, dwell: 60, first: 374}
  - {id: T9, stock: stock3, from: s1, to: j9, first: 396}
  - {id: T10, stock: stock2, from: j9, to: j9, stops: [{stop: s6, stable: true}, St1], first: 662}
  - {id: T11, stock: stock3, from: j9, to: j9, stops: [{stop: s5, reverse: true}], dwell: 60, first: 221}
  - {id: T12, stock: stock3, from: j9, to: j9, stops: [{stop: s2, reverse: true}], first: 528}
  - {id: T13, stock: stock3, from: j9, to: j9, stops: [s3], dwell: 60, first: 303}
  - {id: T14, stock: stock2, from: j9, to: j9, stops: [St2, s3], dwell: 30, first: 424}
  - {id: T15, stock: stock2, from: j9, to: j9, stops: [St2, s3], dwell: 10, first: 492}
  - {id: T16, stock: stock1, from: j9, to: j9, stops: [St1], first: 412}
  - {id: T17, stock: stock2, from: s4, to: j9, stops: [St2, s1], dwell: 60, first: 628}
  - id: T18
    stock: stock1
    from: j9
    to: j9
    stops: [{stop: s3, reverse: true}, s6, St1]
    dwell: 60
    first: 314
  - {id: T19, stock: stock3, from: j9, to: j9, dwell: 30, first: 339}
  - {id: T20, stock: stock3, from: j9, to: St1, stops: [St1], first: 63}
  - {id: T21, stock: stock1, from: s1, to: j9, dwell: 10, first: 105}
  - {id: T22, stock: stock1, from: j9, to: j9, stops: [s4, St2], dwell: 30, first: 446}
  - {id: T23, stock: stock1, from: j9, to: j9, stops: [s5, s1], dwell: 30, first: 612}
  - {id: T24, stock: stock1, from: j9, to: j9, stops: [St2, St1], dwell: 30, first: 716}
faults:
  - {kind: radio_disorder, at: 83, for: 3, train: T20, delay: 4}
  - {kind: radio_outage, at: 149.5, for: 1, point: p2}
  - {kind: disconnection, at: 156.5, for: 3, train: T4}
  - {kind: radio_disorder, at: 178, for: 30, point: p2, delay: 2}
  - {kind: crash, at: 191, for: 2}
  - {kind: disconnection, at: 279.5, for: 20, train: T4}
  - {kind: radio_outage, at: 345, for: 1, point: p1}
  - {kind: low_adhesion, at: 345.5, for: 1, train: T11, rate: 1.09}
  - {kind: lost_detection, at: 409.5, for: 8, point: p3}
  - {kind: derailment, at: 425, for: 20, train: T4}
  - {kind: silent_train, at: 445.5, for: 3, train: T2}
  - {kind: lost_detection, at: 460.5, for: 8, point: p2}
  - {kind: lost_detection, at: 469, for: 1, point: p2}
  - {kind: failed_train, at: 513.5, for: 1, train: T2}
  - {kind: low_adhesion, at: 524, for: 3, train: T2, rate: 0.99}
  - {kind: radio_disorder, at: 618, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 622, for: 45, point: p1}
  - {kind: radio_outage, at: 644.5, for: 8, train: T11}
  - {kind: radio_disorder, at: 666.5, for: 90, train: T13, delay: 1}
  - {kind: radio_outage, at: 680, for: 20, point: p2}
  - {kind: radio_disorder, at: 698, for: 20, block: p1.N, delay: 4}
  - {kind: split_train, at: 745, for: 3, train: T11}
  - {kind: low_adhesion, at: 782, for: 20, train: T2, rate: 0.99}
  - {kind: jammed_point, at: 783.5, for: 20, point: p1}
  - {kind: radio_disorder, at: 819.5, for: 30, point: p3, delay: 2}
  - {kind: radio_outage, at: 843.5, for: 90, train: T18}
  - {kind: radio_disorder, at: 923.5, for: 1, delay: 4}
  - {kind: radio_disorder, at: 928.5, for: 20, block: p3.N, delay: 1}
  - {kind: lost_detection, at: 940, for: 8, point: p1}
  - {kind: split_train, at: 943, for: 45, train: T13}
  - {kind: jammed_point, at: 999, for: 8, point: p3}
  - {kind: failed_train, at: 1000, for: 3, train: T19}
commands:
  - {at: 48, action: cancel_route, by: verify, signal: X2}
  - {at: 66.5, action: fail_section, by: verify, section: t6/2 beyond H5}
  - {at: 71.5, action: mend_section, by: verify, section: t6/2 beyond H5}
  - {at: 80, action: automatic_off, by: verify, signal: X2}
  - {at: 100, action: automatic_on, by: verify, signal: X2}
  - {at: 128.5, action: lock_point, by: verify, point: p2}
  - {at: 133.5, action: unlock_point, by: verify, point: p2}
  - {at: 162, action: reroute, by: verify, train: T2, to: s6}
  - {at: 179.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 180.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 181.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 184.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 187.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 188, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 189, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 193, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 195, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 195.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 196, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 198.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 199, action: hold, by: verify, train: T4}
  - {at: 201.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 202.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 259, action: resume, by: verify, train: T4}
  - {at: 272.5, action: lock_point, by: verify, point: p1}
  - {at: 275.5, action: close_block, by: verify, block: t3}
  - {at: 295.5, action: open_block, by: verify, block: t3}
  - {at: 313.5, action: reroute, by: verify, train: T2, to: s6}
  - {at: 339, action: restrict_speed, by: verify, block: t2, speed: 2}
  - {at: 358, action: hold, by: verify, train: T2}
  - {at: 363, action: resume, by: verify, train: T2}
  - {at: 399, action: lift_restriction, by: verify, block: t2}
  - {at: 475, action: close_block, by: verify, block: t4}
  - {at: 482.5, action: fail_section, by: verify, section: t4/1}
  - {at: 487.5, action: mend_section, by: verify, section: t4/1}
  - {at: 495, action: open_block, by: verify, block: t4}
  - {at: 515.5, action: lock_point, by: verify, point: p2}
  - {at: 535.5, action: unlock_point, by: verify, point: p2}
  - {at: 537.5, action: reroute, by: verify, train: T11, to: s6}
  - {at: 542.5, action: cancel_path, by: verify, train: T13}
  - {at: 547.5, action: resume, by: verify, train: T13}
  - {at: 550.5, action: emergency_stop, by: verify}
  - {at: 555.5, action: resume, by: verify}
  - {at: 561.5, action: release_route, by: verify, signal: B1}
  - {at: 642, action: cancel_route, by: verify, signal: H2}
  - {at: 659.5, action: restrict_speed, by: verify, block: p1.R, extent: [0, 41], speed: 10}
  - {at: 660.5, action: lift_restriction, by: verify, block: p1.R}
  - {at: 702, action: automatic_on, by: verify, signal: H2}
  - {at: 711, action: hold, by: verify, train: T13}
  - {at: 716, action: resume, by: verify, train: T13}
  - {at: 716, action: set_route, by: verify, signal: X5, exit: H1}
  - {at: 765.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 770.5, action: reroute, by: verify, train: T18, to: s1}
  - {at: 821, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 821.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 822, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 824, action: emergency_stop, by: verify}
  - {at: 824.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 825, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 825.5, action: resume, by: verify}
  - {at: 828, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 828.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 831, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 831.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 834.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 835.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 836, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 838.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 839.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 842.5, action: throw_point, by: verify, point: p3, position: reverse}
  - {at: 843.5, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 844, action: throw_point, by: verify, point: p3, position: normal}
  - {at: 863, action: lock_point, by: verify, point: p3}
  - {at: 879.5, action: automatic_off, by: verify, signal: X6}
  - {at: 880.5, action: automatic_on, by: verify, signal: X6}
  - {at: 891, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 901, action: cancel_path, by: verify, train: T11}
  - {at: 917.5, action: restrict_speed, by: verify, block: t1, speed: 5}
  - {at: 918.5, action: lift_restriction, by: verify, block: t1}
  - {at: 921, action: resume, by: verify, train: T11}
  - {at: 923, action: unlock_point, by: verify, point: p3}
  - {at: 937.5, action: fail_section, by: verify, section: t6/2}
  - {at: 957.5, action: mend_section, by: verify, section: t6/2}
  - {at: 958, action: shunt, by: verify, signal: H4, exit: X5}
  - {at: 960, action: set_route, by: verify, signal: X5, exit: H1}
  - {at: 962.5, action: close_block, by: verify, block: p2.N}
  - {at: 963.5, action: open_block, by: verify, block: p2.N}
  - {at: 978, action: emergency_release, by: verify, signal: H4}
  - {at: 979, action: automatic_on, by: verify, signal: H4}
  - {at: 987, action: hold, by: verify, train: T18}
  - {at: 1002.5, action: fail_lamp, by: verify, signal: B3}
  - {at: 1007, action: resume, by: verify, train: T18}
  - {at: 1007.5, action: mend_lamp, by: verify, signal: B3}
  - {at: 1067, action: automatic_on, by: verify}
