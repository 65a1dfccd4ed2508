# Written by utcs verify.
format: 1
name: Random layout 22311
speed_kmh: 40
rules: {margin: 20, point_margin: 5, crossing_margin: 0, claim: at_once}
ends: {j10: buffer, j7: buffer, j9: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 855, speeds: [[18, 50], [383, 100]]}
  - {id: t2, from: j2, to: j3, length: 345}
  - {id: t3, from: j3, to: j4, length: 1143, gradients: [[0, -24], [505, 15]]}
  - {id: t4, from: j6, to: j7, length: 200}
  - {id: t5, from: j8, to: j5, length: 416, speeds: [[63, 20], [176, 40]]}
  - {id: t6, from: j8, to: j9, length: 374}
  - {id: t7, from: j1, to: j10, length: 400}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 34}
level_crossings:
  - {id: x1, width: 14, over: [{track: t1, at: 489}]}
stops:
  - {id: s1, track: t2, at: 333, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t4, at: 170, direction: forward}
  - {id: s4, track: t7, at: 388, direction: forward}
  - {id: s5, track: t7, at: 30, direction: backward}
signals:
  - {id: X1, track: t7, at: 20, direction: backward, role: exit}
  - {id: B1, track: t1, at: 434, direction: forward, role: block}
  - {id: H1, track: t2, at: 33, direction: forward, role: home}
  - {id: X2, track: t2, at: 343, direction: forward, role: exit}
  - {id: B2, track: t3, at: 545, direction: forward, role: block}
  - {id: H2, track: t3, at: 1093, direction: forward, role: home}
  - {id: B3, track: t3, at: 564, direction: backward, role: block}
  - {id: H3, track: t2, at: 330, direction: backward, role: home}
  - {id: X3, track: t2, at: 20, direction: backward, role: exit}
  - {id: B4, track: t1, at: 394, direction: backward, role: block}
  - {id: H4, track: t7, at: 88, direction: forward, role: home}
  - {id: X4, track: t4, at: 5, direction: backward, role: exit}
  - {id: B5, track: t6, at: 374, direction: backward, role: block}
  - {id: H5, track: t5, at: 366, direction: forward, role: home}
