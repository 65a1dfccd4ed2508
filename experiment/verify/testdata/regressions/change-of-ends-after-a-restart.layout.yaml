# Written by utcs verify.
format: 1
name: Random layout 21783
speed_kmh: 120
rules: {margin: 20, point_margin: 0, crossing_margin: 20}
ends: {j7: buffer}
tracks:
  - {id: t1, from: j2, to: j1, length: 599, gradients: [[0, -22], [357, -25]]}
  - {id: t2, from: j2, to: j3, length: 364}
  - {id: t3, from: j3, to: j4, length: 214}
  - {id: t4, from: j5, to: j6, length: 573, one_way: true}
  - {id: t5, from: j1, to: j7, length: 200}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 46, reverse_speed_kmh: 40, throw_time: 0.5}
stops:
  - {id: s1, track: t2, at: 352, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t4, at: 561, direction: forward, station: St2}
  - {id: s4, track: t5, at: 188, direction: forward}
signals:
  - {id: H1, track: t2, at: 330, direction: backward, role: home}
  - {id: X1, track: t2, at: 20, direction: backward, role: exit}
  - {id: H2, track: t1, at: 487, direction: forward, role: home}
  - {id: B1, track: t1, at: 374, direction: backward, role: block}
  - {id: H3, track: t2, at: 52, direction: forward, role: home}
  - {id: X2, track: t2, at: 362, direction: forward, role: exit}
  - {id: H4, track: t3, at: 164, direction: forward, role: home}
  - {id: X3, track: t4, at: 573, direction: forward, role: exit}
