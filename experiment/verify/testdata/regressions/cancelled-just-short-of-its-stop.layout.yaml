# Written by utcs verify.
format: 1
name: Random layout 203489
speed_kmh: 60
rules: {min_warning: 30, timeout: 3, claim: at_once}
ends: {j36: border, j38: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 500}
  - {id: t2, from: j3, to: j5, length: 213, one_way: true}
  - {id: t3, from: j6, to: j4, length: 213, one_way: true}
  - {id: t4, from: j9, to: j10, length: 33}
  - {id: t5, from: j7, to: j11, length: 243, one_way: true}
  - {id: t6, from: j12, to: j8, length: 243, one_way: true}
  - {id: t7, from: j14, to: j16, length: 456, one_way: true}
  - {id: t8, from: j17, to: j15, length: 456, one_way: true}
  - {id: t9, from: j18, to: j19, length: 185, speeds: [[18, 50], [82, 60]], gradients: [[0, 21], [95, -30]]}
  - {id: t10, from: j20, to: j22, length: 762}
  - {id: t11, from: j23, to: j27, length: 450}
  - {id: t12, from: j25, to: j28, length: 250}
  - {id: t13, from: j26, to: j29, length: 150}
  - {id: t14, from: j31, to: j32, length: 266, gradients: [[0, 17], [149, 23]]}
  - {id: t15, from: j34, to: j35, length: 282}
  - {id: t16, from: j35, to: j36, length: 211}
  - {id: t17, from: j33, to: j37, length: 625, speeds: [[36, 20], [288, 60]]}
  - {id: t18, from: j37, to: j38, length: 266}
  - {id: t19, from: j21, to: j39, length: 359, gradients: [[0, 13], [232, -27]]}
  - {id: t20, from: j39, to: j40, length: 30}
  - {id: t21, from: j40, to: j1, length: 657}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 36, reverse_speed_kmh: 40, throw_time: 15}
  - {id: p2, toe: j6, normal: j8, reverse: j9, length: 37, reverse_speed_kmh: 25}
  - {id: p3, toe: j7, normal: j5, reverse: j10, length: 48, reverse_speed_kmh: 40, throw_time: 8}
  - {id: p4, toe: j13, normal: j11, reverse: j12, length: 20, reverse_speed_kmh: 25}
  - {id: p5, toe: j13, normal: j14, reverse: j15, length: 33, throw_time: 0.5}
  - {id: p6, toe: j18, normal: j16, reverse: j17, length: 36, reverse_speed_kmh: 25}
  - {id: p7, toe: j21, normal: j19, reverse: j20, length: 45}
  - {id: p8, toe: j22, normal: j23, reverse: j24, length: 27}
  - {id: p9, toe: j24, normal: j25, reverse: j26, length: 36}
  - {id: p10, toe: j30, normal: j28, reverse: j29, length: 33, reverse_speed_kmh: 25, throw_time: 3}
  - {id: p11, toe: j31, normal: j27, reverse: j30, length: 22, reverse_speed_kmh: 40, throw_time: 3}
  - {id: p12, toe: j32, normal: j33, reverse: j34, length: 40, reverse_speed_kmh: 25, throw_time: 8}
level_crossings:
  - {id: x1, width: 19, over: [{track: t2, at: 150}, {track: t3, at: 150}]}
  - {id: x2, width: 6, over: [{track: t5, at: 188}, {track: t6, at: 188}], warning_time: 0, closing_time: 5}
  - {id: x3, width: 7, over: [{track: t7, at: 321}, {track: t8, at: 321}], warning_time: 5, closing_time: 12}
  - {id: x4, width: 18, over: [{track: t9, at: 111}]}
  - {id: x5, width: 16, over: [{track: t15, at: 116}], warning_time: 5, closing_time: 5}
stops:
  - {id: s1, track: t21, at: 632, direction: forward}
  - {id: s2, track: t21, at: 30, direction: backward}
