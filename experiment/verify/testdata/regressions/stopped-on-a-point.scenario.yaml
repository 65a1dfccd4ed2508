# The trap: T1 is stopped on a point, short of where it was to change ends.
# Written by utcs verify.
format: 1
name: Seed 41175 on Random layout 41175
layout: stopped-on-a-point.layout.yaml
signalling: moving
step: 0.5
seed: 41175
radio: {delay: 0.1, loss: 0.1}
stock:
  - {id: stock1, length: 160, max_speed_kmh: 80, acceleration: 1.26, braking: 0.66, position_error: 0.5, emergency_braking: 0.78}
services:
  - {id: T1, stock: stock1, from: j34, to: s8, stops: [s8], dwell: 10, first: 11}
  - id: T2
    stock: stock1
    from: j71
    to: j71
    stops: [s13, s2, {stop: s13, reverse: true}]
    dwell: 60
    first: 510
  - {id: T3, stock: stock1, from: j34, to: St4, stops: [St4], dwell: 60, first: 573}
  - id: T4
    stock: stock1
    from: j34
    to: j34
    stops: [{stop: s13, reverse: true}, St3, St2]
    dwell: 60
    first: 239
  - {id: T5, stock: stock1, from: j34, to: St3, stops: [St5, s14, s2, St3], dwell: 10, first: 581}
  - {id: T6, stock: stock1, from: j71, to: s13, stops: [s17, St4, s17, s13], dwell: 10, first: 322}
  - {id: T7, stock: stock1, from: j71, to: s13, stops: [St1, s3, s13], dwell: 60, first: 400}
  - {id: T8, stock: stock1, from: j71, to: s18, stops: [s18], first: 355}
  - id: T9
    stock: stock1
    from: j64
    to: j34
    stops: [{stop: s18, reverse: true}, {stop: s5, stable: true}]
    dwell: 30
    first: 280
faults:
  - {kind: derailment, at: 21.5, for: 20, train: T1}
  - {kind: disconnection, at: 25.5, for: 45, train: T1}
  - {kind: radio_disorder, at: 79.5, for: 30, crossing: x3, delay: 6}
  - {kind: obstructed_crossing, at: 83.5, for: 3, crossing: x3}
  - {kind: radio_outage, at: 108.5, for: 20, block: t10}
  - {kind: radio_outage, at: 113, for: 20, crossing: x3}
  - {kind: failed_train, at: 113.5, for: 1, train: T1}
  - {kind: low_adhesion, at: 115, for: 90, train: T1, rate: 0.78}
  - {kind: crash, at: 117, for: 0.5}
  - {kind: radio_outage, at: 210.5, for: 45, point: p6}
  - {kind: lost_detection, at: 211, for: 3, point: p6}
  - {kind: crash, at: 241, for: 40}
  - {kind: radio_outage, at: 306.5, for: 1, crossing: x3}
  - {kind: radio_disorder, at: 385.5, for: 8, delay: 4}
  - {kind: crash, at: 403, for: 2}
  - {kind: jammed_point, at: 422, for: 45, point: p19}
  - {kind: radio_disorder, at: 469.5, for: 30, point: p2, delay: 2}
  - {kind: radio_disorder, at: 486, for: 30, point: p15, delay: 6}
  - {kind: radio_disorder, at: 532, for: 20, delay: 12}
  - {kind: silent_train, at: 544.5, for: 20, train: T9}
  - {kind: jammed_point, at: 545.5, for: 3, point: p15}
  - {kind: radio_outage, at: 562, for: 8, point: p20}
  - {kind: derailment, at: 602.5, train: T9}
  - {kind: silent_train, at: 602.5, train: T9}
  - {kind: lost_detection, at: 658, for: 3, point: p11}
  - {kind: disconnection, at: 725, for: 1, crossing: x3}
  - {kind: disconnection, at: 759, for: 90, train: T2}
commands:
  - {at: 153.5, action: close_block, by: verify, block: p7.R}
  - {at: 154.5, action: open_block, by: verify, block: p7.R}
  - {at: 172.5, action: throw_point, by: verify, point: p4, position: reverse}
  - {at: 222.5, action: reroute, by: verify, train: T1, to: s10}
  - {at: 281, action: hold, by: verify, train: T4}
  - {at: 286, action: resume, by: verify, train: T4}
  - {at: 316.5, action: restrict_speed, by: verify, block: p18.R, extent: [4, 26], speed: 5}
  - {at: 355, action: reroute, by: verify, train: T9, to: s16}
  - {at: 376.5, action: lift_restriction, by: verify, block: p18.R}
  - {at: 411, action: throw_point, by: verify, point: p16, position: normal}
  - {at: 434, action: hold, by: verify, train: T4}
  - {at: 435, action: resume, by: verify, train: T4}
  - {at: 471, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 472, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 473, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 474, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 477, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 477.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 478.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 479.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 480.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 481.5, action: throw_point, by: verify, point: p2, position: reverse}
  - {at: 482, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 482.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 483, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 486, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 487, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 487.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 488, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 488.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 489, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 489.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 490, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 490.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 491, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 491.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 492, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 492, action: restrict_speed, by: verify, block: t25, extent: [70, 197], speed: 2}
  - {at: 492.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 493, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 493.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 494, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 494.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 496, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 499, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 499.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 500, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 502.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 503.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 504.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 505, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 505.5, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 508.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 509, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 510, action: throw_point, by: verify, point: p15, position: reverse}
  - {at: 510.5, action: throw_point, by: verify, point: p15, position: normal}
  - {at: 512, action: lift_restriction, by: verify, block: t25}
  - {at: 535.5, action: emergency_stop, by: verify, train: T4}
  - {at: 595.5, action: resume, by: verify, train: T4}
  - {at: 665.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 680, action: release_train, by: verify, train: T9}
  - {at: 683.5, action: reroute, by: verify, train: T7, to: s1}
  - {at: 687.5, action: close_block, by: verify, block: p19.N}
  - {at: 707.5, action: open_block, by: verify, block: p19.N}
  - {at: 825, action: emergency_stop, by: verify, train: T6}
  - {at: 845, action: resume, by: verify, train: T6}
  - {at: 893, action: lock_point, by: verify, point: p16}
  - {at: 899.5, action: reroute, by: verify, train: T2, to: s13}
  - {at: 953, action: unlock_point, by: verify, point: p16}
