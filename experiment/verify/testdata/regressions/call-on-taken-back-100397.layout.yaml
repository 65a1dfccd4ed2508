# Written by utcs verify.
format: 1
name: Random layout 100397
speed_kmh: 80
rules: {claim: at_once}
ends: {j1: border, j21: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 754, speeds: [[159, 20], [396, 100]], gradients: [[0, -25], [335, 2]]}
  - {id: t2, from: j3, to: j5, length: 546}
  - {id: t3, from: j6, to: j4, length: 546}
  - {id: t4, from: j9, to: j10, length: 30}
  - {id: t5, from: j7, to: j11, length: 553}
  - {id: t6, from: j12, to: j8, length: 553}
  - {id: t7, from: j13, to: j14, length: 936, speeds: [[83, 20], [497, 40]]}
  - {id: t8, from: j15, to: j17, length: 300}
  - {id: t9, from: j16, to: j18, length: 90}
  - {id: t10, from: j20, to: j19, length: 1148, gradients: [[0, -11], [466, 1]]}
  - {id: t11, from: j20, to: j21, length: 368}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 31, throw_time: 0.5}
  - {id: p2, toe: j5, normal: j7, reverse: j9, length: 36, machine: m2}
  - {id: p3, toe: j8, normal: j6, reverse: j10, length: 48, reverse_speed_kmh: 25, throw_time: 3, machine: m2}
  - {id: p4, toe: j13, normal: j11, reverse: j12, length: 23}
  - {id: p5, toe: j14, normal: j15, reverse: j16, length: 50, throw_time: 0.5}
  - {id: p6, toe: j19, normal: j17, reverse: j18, length: 38, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 7, over: [{track: t10, at: 77}]}
stops:
  - {id: s1, track: t5, at: 523, direction: forward, station: St1}
  - {id: s2, track: t5, at: 30, direction: backward, station: St1}
  - {id: s3, track: t6, at: 528, direction: forward, station: St1}
  - {id: s4, track: t6, at: 25, direction: backward, station: St1}
  - {id: s5, track: t8, at: 270, direction: forward, station: St2}
  - {id: s6, track: t8, at: 25, direction: backward, station: St2}
  - {id: s7, track: t9, at: 60, direction: forward, station: St2}
  - {id: s8, track: t9, at: 12, direction: backward, station: St2}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 704, direction: forward, role: home}
  - {id: B2, track: t11, at: 368, direction: backward, role: block}
  - {id: B3, track: t10, at: 365, direction: forward, role: block}
  - {id: H2, track: t10, at: 1098, direction: forward, role: home}
  - {id: B4, track: t10, at: 390, direction: backward, role: block}
  - {id: H3, track: t2, at: 496, direction: forward, role: home}
  - {id: H4, track: t2, at: 50, direction: backward, role: home}
  - {id: H5, track: t3, at: 496, direction: forward, role: home}
  - {id: H6, track: t3, at: 50, direction: backward, role: home}
  - {id: X1, track: t5, at: 543, direction: forward, role: exit}
  - {id: X2, track: t5, at: 10, direction: backward, role: exit}
  - {id: X3, track: t6, at: 543, direction: forward, role: exit}
  - {id: X4, track: t6, at: 10, direction: backward, role: exit}
  - {id: B5, track: t7, at: 443, direction: forward, role: block}
  - {id: H7, track: t7, at: 886, direction: forward, role: home}
  - {id: B6, track: t7, at: 493, direction: backward, role: block}
  - {id: H8, track: t7, at: 50, direction: backward, role: home}
  - {id: X5, track: t8, at: 290, direction: forward, role: exit}
  - {id: X6, track: t8, at: 10, direction: backward, role: exit}
  - {id: X7, track: t9, at: 80, direction: forward, role: exit}
  - {id: X8, track: t9, at: 10, direction: backward, role: exit}
