# Written by utcs verify.
format: 1
name: Random layout 12356
speed_kmh: 120
rules: {margin: 80, point_margin: 20, crossing_margin: 20, claim: at_once}
ends: {j1: border, j12: border, j5: buffer}
tracks:
  - {id: t1, from: j2, to: j1, length: 832, gradients: [[0, -11], [317, 19]]}
  - {id: t2, from: j3, to: j5, length: 200}
  - {id: t3, from: j6, to: j4, length: 953}
  - {id: t4, from: j7, to: j9, length: 90}
  - {id: t5, from: j8, to: j10, length: 250}
  - {id: t6, from: j11, to: j12, length: 65}
points:
  - {id: p1, toe: j4, normal: j2, reverse: j3, length: 24, reverse_speed_kmh: 40}
  - {id: p2, toe: j6, normal: j7, reverse: j8, length: 41, reverse_speed_kmh: 25}
  - {id: p3, toe: j11, normal: j9, reverse: j10, length: 23, reverse_speed_kmh: 40}
level_crossings:
  - {id: x1, width: 13, over: [{track: t1, at: 642}], warning_time: 5, closing_time: 5}
stops:
  - {id: s1, track: t2, at: 175, direction: forward}
  - {id: s2, track: t2, at: 12, direction: backward}
  - {id: s3, track: t4, at: 60, direction: forward, station: St1}
  - {id: s4, track: t4, at: 30, direction: backward, station: St1}
  - {id: s5, track: t5, at: 220, direction: forward, station: St1}
  - {id: s6, track: t5, at: 12, direction: backward, station: St1}
signals:
  - {id: B1, track: t1, at: 416, direction: forward, role: block}
  - {id: B2, track: t1, at: 832, direction: backward, role: block}
  - {id: H1, track: t1, at: 50, direction: backward, role: home}
  - {id: X1, track: t2, at: 12, direction: backward, role: exit}
  - {id: B3, track: t3, at: 451, direction: forward, role: block}
  - {id: H2, track: t3, at: 903, direction: forward, role: home}
  - {id: B4, track: t3, at: 502, direction: backward, role: block}
  - {id: H3, track: t3, at: 50, direction: backward, role: home}
  - {id: X2, track: t4, at: 70, direction: forward, role: exit}
  - {id: X3, track: t4, at: 20, direction: backward, role: exit}
  - {id: X4, track: t5, at: 230, direction: forward, role: exit}
  - {id: X5, track: t5, at: 12, direction: backward, role: exit}
  - {id: B5, track: t6, at: 65, direction: backward, role: block}
  - {id: H4, track: t6, at: 20, direction: backward, role: home}
