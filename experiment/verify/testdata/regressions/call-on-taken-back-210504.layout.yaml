# Written by utcs verify.
format: 1
name: Random layout 210504
speed_kmh: 80
rules: {min_warning: 10, timeout: 10, claim: at_once}
ends: {j1: border, j22: buffer, j24: border, j26: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 432}
  - {id: t2, from: j2, to: j3, length: 179}
  - {id: t3, from: j3, to: j4, length: 706}
  - {id: t4, from: j5, to: j7, length: 319, one_way: true}
  - {id: t5, from: j8, to: j6, length: 319, one_way: true}
  - {id: t6, from: j11, to: j12, length: 11}
  - {id: t7, from: j9, to: j13, length: 467, one_way: true}
  - {id: t8, from: j14, to: j10, length: 467, one_way: true}
  - {id: t9, from: j15, to: j16, length: 1149}
  - {id: t10, from: j17, to: j19, length: 1069, speeds: [[210, 50], [712, 40]], gradients: [[0, 12], [457, -21]]}
  - {id: t11, from: j20, to: j22, length: 400}
  - {id: t12, from: j21, to: j23, length: 230}
  - {id: t13, from: j23, to: j24, length: 31}
  - {id: t14, from: j18, to: j25, length: 980, gradients: [[0, 15], [585, 12]]}
  - {id: t15, from: j25, to: j26, length: 89}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 42, reverse_speed_kmh: 25}
  - {id: p2, toe: j8, normal: j10, reverse: j11, length: 20, throw_time: 15}
  - {id: p3, toe: j9, normal: j7, reverse: j12, length: 20, reverse_speed_kmh: 25}
  - {id: p4, toe: j15, normal: j13, reverse: j14, length: 35, reverse_speed_kmh: 40}
  - {id: p5, toe: j18, normal: j16, reverse: j17, length: 49, reverse_speed_kmh: 25}
  - {id: p6, toe: j21, normal: j19, reverse: j20, length: 32, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 14, over: [{track: t1, at: 101}], warning_time: 0, closing_time: 5}
  - {id: x2, width: 12, over: [{track: t7, at: 345}, {track: t8, at: 345}]}
  - {id: x3, width: 7, over: [{track: t9, at: 872}], warning_time: 0, closing_time: 12}
  - {id: x4, width: 14, over: [{track: t12, at: 151}], warning_time: 5, closing_time: 12}
  - {id: x5, width: 6, over: [{track: t14, at: 509}]}
stops:
  - {id: s1, track: t2, at: 154, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t4, at: 289, direction: forward, station: St2}
  - {id: s4, track: t5, at: 307, direction: forward, station: St2}
  - {id: s5, track: t11, at: 388, direction: forward}
  - {id: s6, track: t11, at: 30, direction: backward}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 286, direction: forward, role: home}
  - {id: X1, track: t2, at: 164, direction: forward, role: exit}
  - {id: H2, track: t3, at: 656, direction: forward, role: home}
  - {id: H3, track: t3, at: 146, direction: backward, role: home}
  - {id: X2, track: t2, at: 15, direction: backward, role: exit}
  - {id: B2, track: t10, at: 509, direction: forward, role: block}
  - {id: H4, track: t10, at: 1019, direction: forward, role: home}
  - {id: B3, track: t10, at: 560, direction: backward, role: block}
  - {id: H5, track: t10, at: 50, direction: backward, role: home}
  - {id: X3, track: t11, at: 10, direction: backward, role: exit}
  - {id: B4, track: t13, at: 31, direction: backward, role: block}
  - {id: H6, track: t12, at: 10, direction: backward, role: home}
  - {id: B5, track: t14, at: 534, direction: forward, role: block}
  - {id: B6, track: t15, at: 89, direction: backward, role: block}
  - {id: B7, track: t14, at: 560, direction: backward, role: block}
  - {id: H7, track: t14, at: 50, direction: backward, role: home}
  - {id: X4, track: t4, at: 309, direction: forward, role: exit}
  - {id: X5, track: t5, at: 309, direction: forward, role: exit}
  - {id: H8, track: t7, at: 457, direction: forward, role: home}
  - {id: H9, track: t8, at: 457, direction: forward, role: home}
  - {id: B8, track: t9, at: 549, direction: forward, role: block}
  - {id: H10, track: t9, at: 1099, direction: forward, role: home}
  - {id: B9, track: t9, at: 600, direction: backward, role: block}
  - {id: H11, track: t9, at: 50, direction: backward, role: home}
