# Written by utcs verify.
format: 1
name: Seed 10144 on Random layout 10144
layout: reroute-on-restart.layout.yaml
signalling: fixed
step: 0.5
seed: 10144
radio: {delay: 0.4, jitter: 0.3, trackside: true}
stock:
  - {id: stock1, length: 40, max_speed_kmh: 50, acceleration: 0.53, braking: 0.63, position_error: 0.5, emergency_braking: 0.55}
  - {id: stock2, length: 20, max_speed_kmh: 100, acceleration: 1.23, braking: 0.93, ideal: true}
  - {id: stock3, length: 20, max_speed_kmh: 100, acceleration: 0.53, braking: 0.63, position_error: 2, emergency_braking: 0.55}
services:
  - {id: T3, stock: stock3, from: j1, to: St3, stops: [St3], first: 410}
  - id: T4
    stock: stock2
    from: j1
    to: j1
    stops: [{stop: s13, reverse: true}, s8, s2]
    dwell: 60
    first: 240
  - {id: T5, stock: stock1, from: j1, to: j1, stops: [{stop: s13, reverse: true}, St2, St1], first: 614}
  - {id: T7, stock: stock3, from: j1, to: St3, stops: [St3], dwell: 30, first: 85}
  - {id: T10, stock: stock2, from: s6, to: j1, stops: [s2], dwell: 60, first: 519}
  - id: T12
    stock: stock1
    from: j1
    to: j1
    stops: [s3, St2, {stop: s9, reverse: true}, s8]
    dwell: 60
    first: 622
  - id: T13
    stock: stock1
    from: s12
    to: j1
    stops: [s6, {stop: s4, reverse: true}, {stop: s11, reverse: true, stable: true}, St1]
    first: 395
  - {id: T17, stock: stock1, from: j1, to: St1, stops: [St1], first: 817}
faults:
  - {kind: disconnection, at: 217, for: 90, train: T7}
  - {kind: disconnection, at: 359, for: 45, point: p3}
  - {kind: disconnection, at: 491.5, for: 90, train: T4}
  - {kind: lost_detection, at: 821.5, for: 90, point: p2}
  - {kind: disconnection, at: 886.5, for: 45, train: T5}
  - {kind: crash, at: 1357, for: 40}
commands:
  - {at: 170.5, action: reroute, by: verify, train: T7, to: s11}
  - {at: 174, action: automatic_on, by: verify, signal: B3}
  - {at: 434, action: reroute, by: verify, train: T4, to: s11}
  - {at: 435.5, action: emergency_stop, by: verify}
  - {at: 455.5, action: resume, by: verify}
  - {at: 473, action: restrict_speed, by: verify, block: t7, extent: [54, 172], speed: 5}
  - {at: 1397, action: reroute, by: verify, train: T12, to: s5}
