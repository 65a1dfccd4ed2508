# Written by utcs verify.
format: 1
name: Random layout 22973
speed_kmh: 120
rules: {margin: 20, point_margin: 5, crossing_margin: 20, min_warning: 30, timeout: 10, claim: at_once}
ends: {j1: border, j19: border, j8: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 743, speeds: [[84, 20], [270, 40]]}
  - {id: t2, from: j3, to: j5, length: 706, gradients: [[0, 10], [256, -29]]}
  - {id: t3, from: j6, to: j8, length: 300}
  - {id: t4, from: j9, to: j11, length: 300}
  - {id: t5, from: j10, to: j12, length: 300}
  - {id: t6, from: j14, to: j13, length: 446}
  - {id: t7, from: j14, to: j15, length: 141}
  - {id: t8, from: j16, to: j17, length: 319}
  - {id: t9, from: j18, to: j4, length: 340, gradients: [[0, -4], [139, 27]]}
  - {id: t10, from: j18, to: j19, length: 124}
points:
  - {id: p1, toe: j4, normal: j2, reverse: j3, length: 44, reverse_speed_kmh: 40}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 25, throw_time: 15}
  - {id: p3, toe: j7, normal: j9, reverse: j10, length: 40, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p4, toe: j13, normal: j11, reverse: j12, length: 47}
  - {id: p5, toe: j15, normal: j16, reverse: j17, length: 40, reverse_speed_kmh: 40}
level_crossings:
  - {id: x1, width: 16, over: [{track: t2, at: 522}]}
stops:
  - {id: s1, track: t3, at: 275, direction: forward}
  - {id: s2, track: t4, at: 270, direction: forward, station: St1}
  - {id: s3, track: t4, at: 25, direction: backward, station: St1}
  - {id: s4, track: t5, at: 270, direction: forward, station: St1}
  - {id: s5, track: t5, at: 25, direction: backward, station: St1}
  - {id: s6, track: t8, at: 294, direction: forward, station: St2}
  - {id: s7, track: t8, at: 25, direction: backward, station: St2}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 693, direction: forward, role: home}
  - {id: B2, track: t10, at: 124, direction: backward, role: block}
  - {id: H2, track: t9, at: 335, direction: forward, role: home}
  - {id: H3, track: t2, at: 656, direction: forward, role: home}
  - {id: H4, track: t2, at: 50, direction: backward, role: home}
  - {id: X1, track: t3, at: 5, direction: backward, role: exit}
  - {id: X2, track: t4, at: 295, direction: forward, role: exit}
  - {id: X3, track: t4, at: 5, direction: backward, role: exit}
  - {id: X4, track: t5, at: 295, direction: forward, role: exit}
  - {id: X5, track: t5, at: 5, direction: backward, role: exit}
  - {id: H5, track: t6, at: 396, direction: forward, role: home}
  - {id: H6, track: t7, at: 91, direction: forward, role: home}
  - {id: X6, track: t8, at: 314, direction: forward, role: exit}
  - {id: X7, track: t8, at: 5, direction: backward, role: exit}
