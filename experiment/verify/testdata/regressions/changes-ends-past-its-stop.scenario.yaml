# The trap: T4 changes ends with its new front 12 m past the stop at which it is to leave.
# Written by utcs verify.
format: 1
name: Seed 210571 on Random layout 210571
layout: changes-ends-past-its-stop.layout.yaml
signalling: fixed
step: 0.5
seed: 210571
radio: {jitter: 0.06, loss: 0.01, trackside: true}
stock:
  - {id: stock1, length: 160, max_speed_kmh: 50, acceleration: 1.27, braking: 1.27, position_error: 0.5, emergency_braking: 1.57}
services:
  - {id: T1, stock: stock1, from: j83, to: St10, stops: [St10], dwell: 60, first: 481}
  - {id: T2, stock: stock1, from: j83, to: j83, stops: [{stop: s21, reverse: true}], dwell: 60, first: 73}
  - id: T3
    stock: stock1
    from: j83
    to: j83
    stops: [{stop: s27, reverse: true}, St9]
    dwell: 30
    first: 317
  - {id: T4, stock: stock1, from: j83, to: St9, stops: [St9], dwell: 10, first: 83}
  - {id: T5, stock: stock1, from: j83, to: s18, stops: [s18], dwell: 30, first: 393}
  - {id: T6, stock: stock1, from: j83, to: St6, stops: [St8, St6], dwell: 60, first: 48}
  - {id: T7, stock: stock1, from: j83, to: s33, stops: [St1, s33], dwell: 10, first: 238}
  - {id: T8, stock: stock1, from: j83, to: s25, stops: [s25], dwell: 10, first: 254}
  - {id: T9, stock: stock1, from: j83, to: j83, stops: [St8, s35, St7], dwell: 10, first: 280}
  - {id: T10, stock: stock1, from: j83, to: s13, stops: [s13], dwell: 10, first: 173}
  - {id: T11, stock: stock1, from: j83, to: s33, stops: [s29, s33], dwell: 30, first: 63}
  - {id: T12, stock: stock1, from: j83, to: St10, stops: [St4, St10], dwell: 10, first: 346}
  - {id: T13, stock: stock1, from: j83, to: s11, stops: [s23, s11], first: 478}
  - {id: T14, stock: stock1, from: j83, to: s35, stops: [s35], dwell: 30, first: 386}
faults:
  - {kind: radio_disorder, at: 84, for: 20, train: T6, delay: 12}
  - {kind: split_train, at: 107, for: 8, train: T11}
  - {kind: jammed_point, at: 262, for: 45, point: p25}
  - {kind: radio_outage, at: 345.5, for: 8, point: p25}
  - {kind: low_adhesion, at: 384, for: 3, train: T7, rate: 1.57}
  - {kind: radio_disorder, at: 419.5, for: 30, point: p25, delay: 2}
  - {kind: crash, at: 446, for: 2}
  - {kind: derailment, at: 512.5, for: 3, train: T8}
  - {kind: radio_disorder, at: 645, for: 90, delay: 12}
  - {kind: jammed_point, at: 723, for: 20, point: p24}
  - {kind: radio_disorder, at: 769, for: 20, block: p3.N, delay: 4}
commands:
  - {at: 48, action: fail_section, by: verify, section: p23}
  - {at: 108, action: mend_section, by: verify, section: p23}
  - {at: 165, action: hold, by: verify, train: T6}
  - {at: 185, action: resume, by: verify, train: T6}
  - {at: 304.5, action: reroute, by: verify, train: T4, to: s28}
  - {at: 333.5, action: throw_point, by: verify, point: p26, position: normal}
  - {at: 337.5, action: restrict_speed, by: verify, block: t36, extent: [29, 137], speed: 10}
  - {at: 338.5, action: lift_restriction, by: verify, block: t36}
  - {at: 341.5, action: close_block, by: verify, block: t38}
  - {at: 346.5, action: hold, by: verify, train: T6}
  - {at: 350, action: reroute, by: verify, train: T6, to: s16}
  - {at: 401.5, action: open_block, by: verify, block: t38}
  - {at: 406.5, action: resume, by: verify, train: T6}
  - {at: 421, action: throw_point, by: verify, point: p25, position: normal}
  - {at: 422, action: throw_point, by: verify, point: p25, position: normal}
  - {at: 423, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 426, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 426.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 427.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 428.5, action: throw_point, by: verify, point: p25, position: normal}
  - {at: 431.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 434.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 435, action: throw_point, by: verify, point: p25, position: normal}
  - {at: 437.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 440.5, action: throw_point, by: verify, point: p25, position: normal}
  - {at: 441.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 442.5, action: throw_point, by: verify, point: p25, position: reverse}
  - {at: 522, action: throw_point, by: verify, point: p24, position: reverse}
  - {at: 793, action: cancel_route, by: verify, signal: X21}
  - {at: 798, action: automatic_on, by: verify, signal: X21}
