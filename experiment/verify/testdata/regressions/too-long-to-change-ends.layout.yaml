# Written by utcs verify.
format: 1
name: Random layout 110697
speed_kmh: 60
rules: {margin: 80, point_margin: 0, crossing_margin: 5}
ends: {j12: border, j15: buffer, j20: border, j22: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 638}
  - {id: t2, from: j3, to: j5, length: 450}
  - {id: t3, from: j4, to: j6, length: 90}
  - {id: t4, from: j7, to: j8, length: 503, gradients: [[0, 29], [189, 17]]}
  - {id: t5, from: j11, to: j9, length: 1119, gradients: [[0, 3], [485, 12]]}
  - {id: t6, from: j11, to: j12, length: 40}
  - {id: t7, from: j14, to: j15, length: 200}
  - {id: t8, from: j16, to: j13, length: 584}
  - {id: t9, from: j18, to: j19, length: 501, speeds: [[4, 20], [267, 100]]}
  - {id: t10, from: j19, to: j20, length: 335}
  - {id: t11, from: j17, to: j21, length: 714, gradients: [[0, -20], [298, -25]]}
  - {id: t12, from: j21, to: j22, length: 255}
  - {id: t13, from: j23, to: j24, length: 889}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 27, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 29, throw_time: 8}
  - {id: p3, toe: j10, normal: j8, reverse: j9, length: 33}
  - {id: p4, toe: j10, normal: j13, reverse: j14, length: 31, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p5, toe: j16, normal: j17, reverse: j18, length: 32, throw_time: 0.5}
  - {id: p6, toe: j1, normal: j23, reverse: j24, length: 49}
level_crossings:
  - {id: x1, width: 8, over: [{track: t11, at: 483}]}
stops:
  - {id: s1, track: t2, at: 425, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t3, at: 60, direction: forward, station: St1}
  - {id: s4, track: t3, at: 12, direction: backward, station: St1}
  - {id: s5, track: t7, at: 175, direction: forward}
  - {id: s6, track: t7, at: 12, direction: backward}
  - {id: s7, track: t13, at: 859, direction: forward, station: St2}
  - {id: s8, track: t13, at: 30, direction: backward, station: St2}
signals:
  - {id: H1, track: t1, at: 588, direction: forward, role: home}
  - {id: H2, track: t1, at: 50, direction: backward, role: home}
  - {id: B1, track: t9, at: 418, direction: forward, role: block}
  - {id: B2, track: t10, at: 335, direction: backward, role: block}
  - {id: H3, track: t9, at: 50, direction: backward, role: home}
  - {id: B3, track: t11, at: 474, direction: forward, role: block}
  - {id: B4, track: t12, at: 255, direction: backward, role: block}
  - {id: B5, track: t11, at: 510, direction: backward, role: block}
  - {id: H4, track: t11, at: 50, direction: backward, role: home}
  - {id: H5, track: t13, at: 559, direction: forward, role: home}
  - {id: X1, track: t13, at: 889, direction: forward, role: exit}
  - {id: H6, track: t13, at: 330, direction: backward, role: home}
  - {id: X2, track: t13, at: 0, direction: backward, role: exit}
  - {id: X3, track: t2, at: 450, direction: forward, role: exit}
  - {id: X4, track: t2, at: 0, direction: backward, role: exit}
  - {id: X5, track: t3, at: 90, direction: forward, role: exit}
  - {id: X6, track: t3, at: 0, direction: backward, role: exit}
  - {id: H7, track: t4, at: 453, direction: forward, role: home}
  - {id: H8, track: t4, at: 50, direction: backward, role: home}
  - {id: B6, track: t6, at: 40, direction: backward, role: block}
  - {id: B7, track: t5, at: 514, direction: forward, role: block}
  - {id: H9, track: t5, at: 1069, direction: forward, role: home}
  - {id: B8, track: t5, at: 540, direction: backward, role: block}
  - {id: X7, track: t7, at: 0, direction: backward, role: exit}
  - {id: H10, track: t8, at: 534, direction: forward, role: home}
  - {id: H11, track: t8, at: 50, direction: backward, role: home}
