# The trap: the signaller takes back a call-on or a shunt that the plan counts on.
format: 1
name: Seed 220640 on Random layout 220640
layout: call-on-taken-back-220640.layout.yaml
signalling: hybrid
step: 0.5
seed: 220640
stock:
  - {id: stock1, length: 120, max_speed_kmh: 50, acceleration: 0.88, braking: 0.68, position_error: 0.5, emergency_braking: 0.8}
  - {id: stock2, length: 160, max_speed_kmh: 50, acceleration: 0.88, braking: 0.68, ideal: true}
services:
  - {id: T1, stock: stock2, from: j57, to: j1, stops: [{stop: s13, stable: true}, St2], dwell: 10, first: 266}
  - {id: T2, stock: stock2, from: j1, to: j57, stops: [s12], dwell: 10, first: 286}
  - {id: T3, stock: stock1, from: s15, to: j1, stops: [St2], dwell: 10, first: 241}
  - {id: T4, stock: stock1, from: j57, to: j1, stops: [s15, St2], dwell: 60, first: 115}
  - {id: T5, stock: stock2, from: j1, to: j67, stops: [St4], first: 366}
  - {id: T6, stock: stock1, from: j57, to: j1, stops: [St3, St2], dwell: 10, first: 446}
  - id: T7
    stock: stock1
    from: j67
    to: j67
    stops: [{stop: s17, reverse: true}, s16]
    dwell: 10
    first: 165
  - {id: T8, stock: stock1, from: j67, to: j1, stops: [St2], dwell: 30, first: 61}
  - {id: T9, stock: stock2, from: j1, to: j67, stops: [s18], dwell: 60, first: 105}
  - {id: T10, stock: stock1, from: s4, to: s1, stops: [s5, s1], dwell: 60, first: 170}
  - {id: T11, stock: stock2, from: j1, to: j57, stops: [St3], dwell: 10, first: 57}
  - {id: T12, stock: stock2, from: j1, to: j57, stops: [s10], dwell: 30, first: 294}
  - {id: T13, stock: stock2, from: j57, to: j1, stops: [s15, s9], dwell: 60, first: 273}
  - {id: T14, stock: stock2, from: j57, to: j1, stops: [s15], dwell: 30, first: 434}
faults:
  - {kind: low_adhesion, at: 57.5, for: 3, train: T11, rate: 0.68}
  - {kind: radio_outage, at: 72.5, for: 3}
  - {kind: radio_disorder, at: 83.5, for: 3, delay: 1}
  - {kind: failed_train, at: 86.5, for: 3, train: T8}
  - {kind: lost_detection, at: 98, for: 20, point: p20}
  - {kind: radio_disorder, at: 147.5, for: 20, crossing: x1, delay: 4}
  - {kind: disconnection, at: 154, for: 90, train: T9}
  - {kind: jammed_point, at: 168, for: 1, point: p4}
  - {kind: radio_outage, at: 206, for: 8, point: p5}
  - {kind: crash, at: 212, for: 40}
  - {kind: radio_disorder, at: 262.5, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 266.5, for: 90, crossing: x1}
  - {kind: derailment, at: 269, for: 1, train: T8}
  - {kind: crash, at: 276, for: 2}
  - {kind: failed_crossing, at: 301, for: 90, crossing: x1}
  - {kind: radio_disorder, at: 339.5, for: 30, point: p2, delay: 2}
  - {kind: lost_detection, at: 343.5, for: 8, point: p2}
  - {kind: radio_disorder, at: 351.5, for: 20, train: T13, delay: 1}
  - {kind: jammed_point, at: 373, for: 90, point: p2}
  - {kind: low_adhesion, at: 387.5, for: 1, train: T12, rate: 0.68}
  - {kind: disconnection, at: 412, for: 8, train: T2}
  - {kind: crash, at: 414, for: 0.5}
  - {kind: disconnection, at: 440.5, for: 3, crossing: x1}
  - {kind: silent_train, at: 447, for: 20, train: T5}
  - {kind: silent_train, at: 478.5, for: 45, train: T3}
  - {kind: radio_disorder, at: 481, for: 30, point: p7, delay: 6}
  - {kind: lost_detection, at: 485, for: 3, point: p7}
  - {kind: radio_disorder, at: 485, for: 3, train: T11, delay: 1}
  - {kind: radio_disorder, at: 547, for: 3, point: p6, delay: 1}
  - {kind: radio_disorder, at: 577, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 581, for: 1, crossing: x1}
  - {kind: derailment, at: 661.5, train: T13}
  - {kind: silent_train, at: 661.5, train: T13}
  - {kind: jammed_point, at: 680, for: 3, point: p19}
  - {kind: failed_crossing, at: 685.5, for: 3, crossing: x1}
  - {kind: disconnection, at: 730, for: 90, crossing: x1}
  - {kind: radio_outage, at: 736, for: 20, crossing: x1}
  - {kind: radio_outage, at: 739.5, for: 45, train: T1}
  - {kind: disconnection, at: 742, for: 90, train: T11}
commands:
  - {at: 77.5, action: close_block, by: verify, block: p19.N}
  - {at: 82.5, action: open_block, by: verify, block: p19.N}
  - {at: 90, action: hold, by: verify, train: T8}
  - {at: 101, action: cancel_route, by: verify, signal: B1}
  - {at: 110, action: resume, by: verify, train: T8}
  - {at: 128, action: throw_point, by: verify, point: p19, position: reverse}
  - {at: 171.5, action: fail_section, by: verify, section: t12/2}
  - {at: 191.5, action: mend_section, by: verify, section: t12/2}
  - {at: 198, action: cancel_path, by: verify, train: T11}
  - {at: 203, action: resume, by: verify, train: T11}
  - {at: 252, action: reroute, by: verify, train: T11, to: s10}
  - {at: 285, action: cancel_route, by: verify, signal: H3}
  - {at: 300, action: emergency_stop, by: verify, train: T11}
  - {at: 305, action: resume, by: verify, train: T11}
  - {at: 330.5, action: restrict_speed, by: verify, block: p15.N, extent: [3, 21], speed: 5}
  - {at: 331.5, action: lift_restriction, by: verify, block: p15.N}
  - {at: 340.5, action: throw_point, by: verify, point: p2, position: normal}
  - {at: 342.5, action: cancel_route, by: verify, signal: H3}
  - {at: 369, action: automatic_off, by: verify, signal: H33}
  - {at: 428.5, action: hold, by: verify, train: T8}
  - {at: 429, action: automatic_on, by: verify, signal: H33}
  - {at: 433.5, action: resume, by: verify, train: T8}
  - {at: 436, action: close_block, by: verify, block: t23}
  - {at: 443.5, action: cancel_path, by: verify, train: T9}
  - {at: 456, action: open_block, by: verify, block: t23}
  - {at: 503.5, action: resume, by: verify, train: T9}
  - {at: 509.5, action: throw_point, by: verify, point: p9, position: reverse}
  - {at: 567, action: release_route, by: verify, signal: X13}
  - {at: 640, action: emergency_stop, by: verify, train: T8}
  - {at: 645, action: resume, by: verify, train: T8}
  - {at: 650, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 659.5, action: call_on, by: verify, signal: H9, exit: H5}
  - {at: 670.5, action: restrict_speed, by: verify, block: t21, extent: [119, 325], speed: 2}
  - {at: 675.5, action: lift_restriction, by: verify, block: t21}
  - {at: 685.5, action: fail_section, by: verify, section: t25/2}
  - {at: 687.5, action: reroute, by: verify, train: T12, to: s11}
  - {at: 705.5, action: mend_section, by: verify, section: t25/2}
  - {at: 709, action: release_route, by: verify, signal: H23}
  - {at: 719.5, action: emergency_release, by: verify, signal: H9}
  - {at: 720.5, action: automatic_on, by: verify, signal: H9}
  - {at: 727, action: release_train, by: verify, train: T13}
  - {at: 732, action: hold, by: verify, train: T11}
  - {at: 748.5, action: reroute, by: verify, train: T14, to: s10}
  - {at: 769, action: automatic_on, by: verify, signal: H23}
  - {at: 792, action: resume, by: verify, train: T11}
  - {at: 851, action: emergency_release, by: verify, signal: H9}
  - {at: 852, action: automatic_on, by: verify}
