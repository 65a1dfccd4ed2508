# The trap: T35 comes to stand where T28 has been told that it may enter.
# Written by utcs verify.
format: 1
name: Seed 29 on Jurczak station
layout: jurczak.layout.yaml
signalling: hybrid
step: 0.5
seed: 29
radio: {delay: 0.1, loss: 0.1, trackside: true}
stock:
  - {id: stock1, length: 20, max_speed_kmh: 140, acceleration: 0.3, braking: 0.7, position_error: 0.5, emergency_braking: 0.56}
services:
  - id: T1
    stock: stock1
    from: Jt1 backward
    to: line-K
    stops: [{stop: JtA backward, reverse: true}, JtK forward]
    dwell: 10
    first: 153
  - {id: T2, stock: stock1, from: line-B, to: line-L, first: 313}
  - id: T3
    stock: stock1
    from: line-L
    to: line-K
    stops: [{stop: JtB backward, reverse: true}, Station, JtK forward]
    first: 288
  - {id: T4, stock: stock1, from: line-A, to: line-K, stops: [Jt2 forward], dwell: 10, first: 151}
  - {id: T5, stock: stock1, from: line-K, to: line-A, first: 196}
  - {id: T6, stock: stock1, from: line-K, to: line-A, stops: [Jt2 backward], dwell: 10, first: 107}
  - {id: T7, stock: stock1, from: JtB backward, to: line-B, dwell: 30, first: 190}
  - {id: T8, stock: stock1, from: line-B, to: line-K, stops: [Station, JtK forward], first: 107}
  - id: T9
    stock: stock1
    from: line-A
    to: line-L
    stops: [{stop: Jt3 forward, reverse: true}, {stop: siding backward, reverse: true}]
    dwell: 10
    first: 23
  - {id: T10, stock: stock1, from: line-A, to: line-L, first: 270}
  - id: T11
    stock: stock1
    from: line-A
    to: line-L
    stops: [{stop: Jt3 forward, reverse: true}, {stop: siding backward, reverse: true}]
    first: 106
  - {id: T12, stock: stock1, from: line-L, to: JtB backward, stops: [JtB backward], first: 105}
  - id: T13
    stock: stock1
    from: line-B
    to: line-A
    stops: [Jt1 forward, {stop: JtL forward, reverse: true}]
    dwell: 10
    first: 51
  - {id: T14, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], first: 85}
  - {id: T15, stock: stock1, from: line-B, to: line-L, dwell: 60, first: 274}
  - {id: T16, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], first: 423}
  - {id: T17, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], dwell: 60, first: 373}
  - {id: T18, stock: stock1, from: line-B, to: line-K, stops: [JtK forward], first: 199}
  - id: T19
    stock: stock1
    from: line-L
    to: line-K
    stops: [{stop: JtB backward, reverse: true}, Jt2 forward, JtK forward]
    first: 358
  - {id: T20, stock: stock1, from: line-B, to: line-K, stops: [Jt2 forward, JtK forward], dwell: 10, first: 329}
  - {id: T21, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], dwell: 10, first: 420}
  - {id: T22, stock: stock1, from: line-K, to: line-A, stops: [JtA backward], dwell: 10, first: 208}
  - id: T23
    stock: stock1
    from: line-A
    to: line-A
    stops: [{stop: Jt2 forward, reverse: true}, JtA backward]
    first: 406
  - id: T24
    stock: stock1
    from: line-A
    to: line-A
    stops: [{stop: JtA forward, reverse: true}, JtA backward]
    dwell: 60
    first: 389
  - {id: T25, stock: stock1, from: line-A, to: line-L, stops: [Station], dwell: 10, first: 374}
  - {id: T26, stock: stock1, from: line-K, to: line-A, stops: [JtK backward, JtA backward], dwell: 10, first: 110}
  - id: T27
    stock: stock1
    from: line-B
    to: line-A
    stops: [{stop: Jt1 forward, reverse: true}]
    dwell: 10
    first: 4
  - {id: T28, stock: stock1, from: siding forward, to: line-L, stops: [Jt3 forward], dwell: 30, first: 390}
  - {id: T29, stock: stock1, from: JtB forward, to: line-K, dwell: 60, first: 241}
  - {id: T30, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], first: 273}
  - {id: T31, stock: stock1, from: line-K, to: line-B, stops: [JtK backward], dwell: 60, first: 271}
  - {id: T32, stock: stock1, from: line-A, to: line-K, stops: [Station, JtK forward], dwell: 10, first: 424}
  - id: T33
    stock: stock1
    from: line-A
    to: line-B
    stops: [{stop: Jt1 forward, reverse: true}]
    dwell: 60
    first: 116
  - {id: T34, stock: stock1, from: line-L, to: line-A, dwell: 10, first: 213}
  - id: T35
    stock: stock1
    from: line-L
    to: line-L
    stops: [Jt3 backward, {stop: siding backward, reverse: true}]
    first: 110
  - {id: T36, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], dwell: 10, first: 41}
  - {id: T37, stock: stock1, from: line-K, to: JtB backward, stops: [JtB backward], dwell: 10, first: 199}
  - id: T38
    stock: stock1
    from: line-A
    to: line-A
    stops: [{stop: JtL forward, reverse: true}, JtA backward]
    dwell: 10
    first: 45
  - {id: T39, stock: stock1, from: line-L, to: Station, stops: [Station], first: 215}
  - {id: T40, stock: stock1, from: Jt3 forward, to: line-L, stops: [JtL forward], first: 79}
  - {id: T41, stock: stock1, from: line-K, to: line-B, stops: [JtB backward], dwell: 10, first: 178}
  - id: T42
    stock: stock1
    from: line-L
    to: line-L
    stops: [JtL backward, {stop: Jt1 backward, reverse: true, stable: true}]
    dwell: 30
    first: 377
  - {id: T43, stock: stock1, from: line-A, to: line-K, stops: [Jt2 forward, JtK forward], dwell: 10, first: 140}
  - {id: T44, stock: stock1, from: line-L, to: line-B, first: 268}
  - {id: T45, stock: stock1, from: line-A, to: line-L, stops: [JtL forward], dwell: 60, first: 290}
  - {id: T46, stock: stock1, from: line-L, to: line-B, dwell: 10, first: 67}
  - {id: T47, stock: stock1, from: line-A, to: JtK forward, stops: [JtK forward], dwell: 60, first: 85}
  - {id: T48, stock: stock1, from: line-B, to: line-K, stops: [Jt2 forward], dwell: 60, first: 437}
  - {id: T49, stock: stock1, from: line-K, to: line-B, stops: [JtK backward, JtB backward], dwell: 30, first: 199}
  - id: T50
    stock: stock1
    from: line-L
    to: line-L
    stops: [JtL backward, {stop: siding backward, reverse: true}]
    dwell: 60
    first: 236
faults:
  - {kind: crash, at: 46, for: 40}
  - {kind: radio_disorder, at: 153.5, for: 3, train: T27, delay: 1}
  - {kind: obstructed_crossing, at: 170, for: 90, crossing: Road}
  - {kind: jammed_point, at: 172, for: 1, point: "5"}
  - {kind: derailment, at: 222.5, for: 20, train: T6}
  - {kind: crash, at: 255, for: 10}
  - {kind: obstructed_crossing, at: 302.5, for: 45, crossing: Road}
  - {kind: disconnection, at: 321.5, for: 90, train: T38}
  - {kind: low_adhesion, at: 384, for: 45, train: T46, rate: 0.56}
  - {kind: disconnection, at: 434, for: 90, point: "1"}
  - {kind: radio_disorder, at: 525.5, for: 30, crossing: Road, delay: 2}
  - {kind: obstructed_crossing, at: 529.5, for: 8, crossing: Road}
  - {kind: split_train, at: 629, for: 45, train: T35}
commands:
  - {at: 4, action: throw_point, by: verify, point: "2ab", position: reverse}
  - {at: 39, action: fail_section, by: verify, section: Jz8}
  - {at: 44, action: mend_section, by: verify, section: Jz8}
  - {at: 141.5, action: hold, by: verify, train: T6}
  - {at: 161.5, action: resume, by: verify, train: T6}
  - {at: 231, action: automatic_off, by: verify, signal: G}
  - {at: 236, action: automatic_on, by: verify, signal: G}
  - {at: 660.5, action: cancel_path, by: verify, train: T26}
  - {at: 691.5, action: emergency_stop, by: verify, train: T35}
  - {at: 715.5, action: throw_point, by: verify, point: "2ab", position: normal}
  - {at: 719, action: reroute, by: verify, train: T28, to: Jt1 forward}
  - {at: 720.5, action: resume, by: verify, train: T26}
  - {at: 751.5, action: resume, by: verify, train: T35}
