# The trap: T2 is due inside a route whose timed release is running for T5, and would end that early.
# Written by utcs verify.
format: 1
name: Seed 1178 on Random layout 1178
layout: enters-in-a-timed-release.layout.yaml
signalling: hybrid
step: 0.2
seed: 1178
stock:
  - {id: stock1, length: 220, max_speed_kmh: 100, acceleration: 0.86, braking: 1.26, ideal: true, push_cuts: true}
services:
  - {id: T1, stock: stock1, from: s5, to: s21, stops: [St7, St5, St1, St2, s21], dwell: 30, first: 600}
  - {id: T2, stock: stock1, from: s11, to: s17, stops: [St3, s17], first: 8}
  - {id: T3, stock: stock1, from: s16, to: St7, stops: [s17, St5, s21, s19, St7], dwell: 30, first: 435}
  - {id: T4, stock: stock1, from: s4, to: St7, stops: [s21, s13, s21, St7], dwell: 10, first: 198}
  - {id: T5, stock: stock1, from: s9, to: s2, stops: [St4, s10, s17, s21, s2], first: 7}
  - {id: T6, stock: stock1, from: s20, to: s21, stops: [s8, St8, s13, s21], first: 691}
  - {id: T7, stock: stock1, from: s6, to: St2, stops: [St7, s21, St2], dwell: 10, first: 323}
  - {id: T8, stock: stock1, from: s7, to: s19, stops: [s6, St1, St8, St7, s19], dwell: 30, first: 97}
  - {id: T9, stock: stock1, from: s11, to: s21, stops: [St3, St8, St5, s21], dwell: 60, first: 592}
faults:
  - {kind: radio_disorder, at: 7.2, for: 30, point: p12, delay: 6}
  - {kind: split_train, at: 24.8, for: 3, train: T5}
  - {kind: lost_detection, at: 26.6, for: 1, point: p12}
  - {kind: jammed_point, at: 35, for: 3, point: p11}
  - {kind: failed_crossing, at: 61.8, for: 3, crossing: x2}
  - {kind: low_adhesion, at: 62, for: 45, train: T5, rate: 1.26}
  - {kind: crash, at: 92, for: 10}
  - {kind: failed_train, at: 102.2, for: 10, train: T5}
  - {kind: disconnection, at: 106.6, for: 1, train: T8}
  - {kind: silent_train, at: 112.2, for: 3, train: T8}
  - {kind: failed_train, at: 140.6, for: 45, train: T5}
  - {kind: failed_train, at: 154.2, for: 90, train: T8}
  - {kind: crash, at: 212, for: 2}
  - {kind: radio_disorder, at: 214.4, for: 30, crossing: x1, delay: 6}
  - {kind: failed_train, at: 214.6, for: 25, train: T4}
  - {kind: obstructed_crossing, at: 218.4, for: 3, crossing: x1}
  - {kind: derailment, at: 226.2, train: T8}
  - {kind: silent_train, at: 226.2, train: T8}
  - {kind: disconnection, at: 227.6, for: 1, train: T5}
  - {kind: radio_outage, at: 251.8, for: 90, point: p1}
  - {kind: disconnection, at: 271.8, for: 45, train: T5}
  - {kind: radio_disorder, at: 275.4, for: 8, crossing: x2, delay: 12}
  - {kind: crash, at: 352, for: 2}
  - {kind: crash, at: 364, for: 40}
  - {kind: crash, at: 560, for: 0.5}
commands:
  - {at: 9, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 12, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 12.2, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 12.4, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 15.4, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 15.6, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 15.8, action: set_route, by: verify, route: X5-B7}
  - {at: 18.6, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 19.6, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 20.6, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 21.6, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 21.8, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 24.8, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 25, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 26, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 26.2, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 27.2, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 28.2, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 29.2, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 30.2, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 44, action: hold, by: verify, train: T2}
  - {at: 63.6, action: emergency_stop, by: verify, train: T5}
  - {at: 79, action: close_block, by: verify, block: t15}
  - {at: 83, action: fail_section, by: verify, section: t19/2}
  - {at: 83, action: cancel_path, by: verify, train: T2}
  - {at: 83.4, action: mend_section, by: verify, section: t19/2}
  - {at: 83.6, action: resume, by: verify, train: T5}
  - {at: 87, action: set_route, by: verify, route: H10-X6}
  - {at: 102, action: open_block, by: verify, block: t15}
  - {at: 104, action: resume, by: verify, train: T2}
  - {at: 110, action: fail_section, by: verify, section: t18/1}
  - {at: 110.8, action: mend_section, by: verify, section: t18/1}
  - {at: 119.8, action: set_route, by: verify, signal: H10, exit: X4}
  - {at: 130.2, action: restrict_speed, by: verify, block: t20, extent: [280, 635], speed: 2}
  - {at: 131.2, action: lift_restriction, by: verify, block: t20}
  - {at: 136.6, action: throw_point, by: verify, point: p13, position: reverse}
  - {at: 139.8, action: throw_point, by: verify, point: p13, position: reverse}
  - {at: 143, action: resume, by: verify, train: T2}
  - {at: 147, action: emergency_release, by: verify, route: H10-X6}
  - {at: 155.6, action: fail_section, by: verify, section: p11}
  - {at: 156, action: mend_section, by: verify, section: p11}
  - {at: 160.8, action: shunt, by: verify, signal: H9, exit: H11}
  - {at: 170.2, action: fail_section, by: verify, section: t20/1}
  - {at: 171, action: mend_section, by: verify, section: t20/1}
  - {at: 176.4, action: fail_section, by: verify, section: t20/1}
  - {at: 179.2, action: mend_section, by: verify, section: t20/1}
  - {at: 207, action: release_route, by: verify, signal: H9}
  - {at: 216, action: fail_section, by: verify, section: t19/2}
  - {at: 216.6, action: mend_section, by: verify, section: t19/2}
  - {at: 227, action: automatic_on, by: verify, signal: H9}
  - {at: 237.8, action: call_on, by: verify, route: X3-B7}
  - {at: 244, action: release_route, by: verify, signal: H1}
  - {at: 254.2, action: call_on, by: verify, route: X4-H8}
  - {at: 258, action: fail_section, by: verify, section: t35/2}
  - {at: 259, action: mend_section, by: verify, section: t35/2}
  - {at: 271.8, action: fail_section, by: verify, section: t8/2}
  - {at: 273.8, action: fail_section, by: verify, section: t16/1}
  - {at: 276.6, action: mend_section, by: verify, section: t16/1}
  - {at: 276.8, action: mend_section, by: verify, section: t8/2}
  - {at: 280.8, action: fail_lamp, by: verify, signal: X8}
  - {at: 285.8, action: mend_lamp, by: verify, signal: X8}
  - {at: 290, action: release_train, by: verify, train: T8}
  - {at: 304, action: automatic_on, signal: H1}
  - {at: 314.2, action: emergency_release, route: X4-H8}
audit: true
