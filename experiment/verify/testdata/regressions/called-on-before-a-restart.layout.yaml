# Written by utcs verify.
format: 1
name: Random layout 22970
speed_kmh: 80
ends: {j1: border, j17: border, j36: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 434, gradients: [[0, 10], [272, -5]]}
  - {id: t2, from: j3, to: j5, length: 442}
  - {id: t3, from: j6, to: j4, length: 442}
  - {id: t4, from: j9, to: j11, length: 38}
  - {id: t5, from: j8, to: j12, length: 47, crosses: [t4]}
  - {id: t6, from: j12, to: j13, length: 308}
  - {id: t7, from: j10, to: j14, length: 308}
  - {id: t8, from: j15, to: j16, length: 288}
  - {id: t9, from: j16, to: j17, length: 315}
  - {id: t10, from: j7, to: j18, length: 217}
  - {id: t11, from: j19, to: j11, length: 217}
  - {id: t12, from: j22, to: j24, length: 30}
  - {id: t13, from: j23, to: j25, length: 30}
  - {id: t14, from: j26, to: j27, length: 23}
  - {id: t15, from: j28, to: j29, length: 26, crosses: [t14]}
  - {id: t16, from: j20, to: j30, length: 282}
  - {id: t17, from: j31, to: j21, length: 282}
  - {id: t18, from: j33, to: j32, length: 186}
  - {id: t19, from: j33, to: j34, length: 364}
  - {id: t20, from: j35, to: j34, length: 766, gradients: [[0, 17], [265, -26]]}
  - {id: t21, from: j35, to: j36, length: 379}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 36, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p2, toe: j5, normal: j7, reverse: j8, length: 43, reverse_speed_kmh: 25}
  - {id: p3, toe: j6, normal: j9, reverse: j10, length: 46, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p4, toe: j15, normal: j13, reverse: j14, length: 31}
  - {id: p5, toe: j18, normal: j22, reverse: j26, length: 42, machine: m5}
  - {id: p6, toe: j21, normal: j25, reverse: j27, length: 30, throw_time: 8, machine: m5}
  - {id: p7, toe: j19, normal: j23, reverse: j28, length: 23, reverse_speed_kmh: 40, machine: m7}
  - {id: p8, toe: j20, normal: j24, reverse: j29, length: 45, reverse_speed_kmh: 40, machine: m7}
  - {id: p9, toe: j32, normal: j30, reverse: j31, length: 23, throw_time: 8}
level_crossings:
  - {id: x1, width: 14, over: [{track: t10, at: 75}, {track: t11, at: 75}]}
  - {id: x2, width: 18, over: [{track: t16, at: 88}, {track: t17, at: 88}]}
stops:
  - {id: s1, track: t19, at: 352, direction: forward, station: St1}
  - {id: s2, track: t19, at: 12, direction: backward, station: St1}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 424, direction: forward, role: home}
  - {id: H2, track: t10, at: 207, direction: forward, role: home}
  - {id: H3, track: t10, at: 10, direction: backward, role: home}
  - {id: H4, track: t11, at: 207, direction: forward, role: home}
  - {id: H5, track: t11, at: 10, direction: backward, role: home}
  - {id: H6, track: t16, at: 272, direction: forward, role: home}
  - {id: H7, track: t16, at: 10, direction: backward, role: home}
  - {id: H8, track: t17, at: 272, direction: forward, role: home}
  - {id: H9, track: t17, at: 10, direction: backward, role: home}
  - {id: B2, track: t21, at: 379, direction: backward, role: block}
  - {id: B3, track: t20, at: 219, direction: forward, role: block}
  - {id: H10, track: t19, at: 312, direction: backward, role: home}
  - {id: X1, track: t19, at: 2, direction: backward, role: exit}
  - {id: H11, track: t18, at: 136, direction: forward, role: home}
  - {id: H12, track: t19, at: 52, direction: forward, role: home}
  - {id: X2, track: t19, at: 362, direction: forward, role: exit}
  - {id: B4, track: t20, at: 195, direction: backward, role: block}
  - {id: H13, track: t2, at: 432, direction: forward, role: home}
  - {id: H14, track: t2, at: 10, direction: backward, role: home}
  - {id: H15, track: t3, at: 432, direction: forward, role: home}
  - {id: H16, track: t3, at: 10, direction: backward, role: home}
  - {id: H17, track: t6, at: 298, direction: forward, role: home}
  - {id: H18, track: t6, at: 10, direction: backward, role: home}
  - {id: H19, track: t7, at: 298, direction: forward, role: home}
  - {id: H20, track: t7, at: 10, direction: backward, role: home}
  - {id: B5, track: t9, at: 315, direction: backward, role: block}
  - {id: H21, track: t8, at: 50, direction: backward, role: home}
