# Written by utcs verify.
format: 1
name: Random layout 100404
speed_kmh: 40
rules: {margin: 5, point_margin: 0, crossing_margin: 20}
ends: {j28: buffer, j29: buffer, j30: buffer, j31: buffer, j33: border, j35: border, j36: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 935, gradients: [[0, 20], [541, -11]]}
  - {id: t2, from: j4, to: j5, length: 862}
  - {id: t3, from: j6, to: j8, length: 171, gradients: [[0, 30], [76, 3]]}
  - {id: t4, from: j9, to: j11, length: 292}
  - {id: t5, from: j12, to: j10, length: 292}
  - {id: t6, from: j15, to: j16, length: 40}
  - {id: t7, from: j13, to: j17, length: 271}
  - {id: t8, from: j18, to: j14, length: 271}
  - {id: t9, from: j19, to: j20, length: 837}
  - {id: t10, from: j20, to: j21, length: 330}
  - {id: t11, from: j22, to: j28, length: 400}
  - {id: t12, from: j24, to: j29, length: 200}
  - {id: t13, from: j26, to: j30, length: 300}
  - {id: t14, from: j27, to: j31, length: 200}
  - {id: t15, from: j7, to: j32, length: 1125, speeds: [[181, 30], [518, 40]], gradients: [[0, 16], [618, 1]]}
  - {id: t16, from: j32, to: j33, length: 130}
  - {id: t17, from: j3, to: j34, length: 240}
  - {id: t18, from: j34, to: j35, length: 270}
  - {id: t19, from: j1, to: j36, length: 120}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 27, reverse_speed_kmh: 40}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 37, reverse_speed_kmh: 40}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 30, throw_time: 15}
  - {id: p4, toe: j12, normal: j14, reverse: j15, length: 24, reverse_speed_kmh: 40}
  - {id: p5, toe: j13, normal: j11, reverse: j16, length: 50}
  - {id: p6, toe: j19, normal: j17, reverse: j18, length: 26, reverse_speed_kmh: 25, throw_time: 3}
  - {id: p7, toe: j21, normal: j22, reverse: j23, length: 30, throw_time: 15}
  - {id: p8, toe: j23, normal: j24, reverse: j25, length: 50}
  - {id: p9, toe: j25, normal: j26, reverse: j27, length: 23, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 10, over: [{track: t17, at: 188}]}
stops:
  - {id: s1, track: t4, at: 280, direction: forward, station: St1}
  - {id: s2, track: t4, at: 30, direction: backward, station: St1}
  - {id: s3, track: t5, at: 267, direction: forward, station: St1}
  - {id: s4, track: t5, at: 25, direction: backward, station: St1}
  - {id: s5, track: t11, at: 375, direction: forward, station: St2}
  - {id: s6, track: t12, at: 188, direction: forward, station: St2}
  - {id: s7, track: t13, at: 275, direction: forward, station: St2}
  - {id: s8, track: t14, at: 188, direction: forward, station: St2}
  - {id: s9, track: t19, at: 90, direction: forward}
  - {id: s10, track: t19, at: 30, direction: backward}
signals:
  - {id: X1, track: t19, at: 20, direction: backward, role: exit}
  - {id: B1, track: t1, at: 432, direction: forward, role: block}
  - {id: H1, track: t1, at: 885, direction: forward, role: home}
  - {id: H2, track: t1, at: 210, direction: backward, role: home}
  - {id: B2, track: t9, at: 558, direction: forward, role: block}
  - {id: H3, track: t10, at: 280, direction: forward, role: home}
  - {id: B3, track: t9, at: 609, direction: backward, role: block}
  - {id: H4, track: t9, at: 50, direction: backward, role: home}
  - {id: X2, track: t11, at: 0, direction: backward, role: exit}
  - {id: X3, track: t12, at: 0, direction: backward, role: exit}
  - {id: X4, track: t13, at: 0, direction: backward, role: exit}
  - {id: X5, track: t14, at: 0, direction: backward, role: exit}
  - {id: B4, track: t15, at: 627, direction: forward, role: block}
  - {id: B5, track: t16, at: 130, direction: backward, role: block}
  - {id: B6, track: t15, at: 653, direction: backward, role: block}
  - {id: H5, track: t15, at: 50, direction: backward, role: home}
  - {id: B7, track: t18, at: 270, direction: backward, role: block}
  - {id: H6, track: t17, at: 50, direction: backward, role: home}
  - {id: B8, track: t2, at: 406, direction: forward, role: block}
  - {id: H7, track: t2, at: 812, direction: forward, role: home}
  - {id: B9, track: t2, at: 456, direction: backward, role: block}
  - {id: H8, track: t2, at: 50, direction: backward, role: home}
  - {id: H9, track: t3, at: 171, direction: forward, role: home}
  - {id: H10, track: t3, at: 0, direction: backward, role: home}
  - {id: X6, track: t4, at: 292, direction: forward, role: exit}
  - {id: X7, track: t4, at: 0, direction: backward, role: exit}
  - {id: X8, track: t5, at: 292, direction: forward, role: exit}
  - {id: X9, track: t5, at: 0, direction: backward, role: exit}
  - {id: H11, track: t7, at: 271, direction: forward, role: home}
  - {id: H12, track: t7, at: 0, direction: backward, role: home}
  - {id: H13, track: t8, at: 271, direction: forward, role: home}
  - {id: H14, track: t8, at: 0, direction: backward, role: home}
