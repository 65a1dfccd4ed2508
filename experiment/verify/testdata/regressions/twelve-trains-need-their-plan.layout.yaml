# Written by utcs verify.
format: 1
name: Random layout 62225
speed_kmh: 120
rules: {margin: 5, point_margin: 0, crossing_margin: 5}
ends: {j31: border, j34: buffer, j35: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 759, gradients: [[0, -20], [468, 17]]}
  - {id: t2, from: j3, to: j5, length: 450}
  - {id: t3, from: j4, to: j6, length: 450}
  - {id: t4, from: j8, to: j7, length: 1184}
  - {id: t5, from: j10, to: j11, length: 449}
  - {id: t6, from: j12, to: j16, length: 150}
  - {id: t7, from: j14, to: j17, length: 250}
  - {id: t8, from: j15, to: j18, length: 450}
  - {id: t9, from: j21, to: j25, length: 250}
  - {id: t10, from: j23, to: j26, length: 150}
  - {id: t11, from: j24, to: j27, length: 250}
  - {id: t12, from: j30, to: j29, length: 828, gradients: [[0, -28], [296, -18]]}
  - {id: t13, from: j30, to: j31, length: 248}
  - {id: t14, from: j9, to: j32, length: 737, gradients: [[0, 5], [309, -10]]}
  - {id: t15, from: j32, to: j33, length: 292}
  - {id: t16, from: j33, to: j34, length: 120}
  - {id: t17, from: j1, to: j35, length: 120}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 29, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 34, reverse_speed_kmh: 40}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 27, throw_time: 8}
  - {id: p4, toe: j11, normal: j12, reverse: j13, length: 26}
  - {id: p5, toe: j13, normal: j14, reverse: j15, length: 29}
  - {id: p6, toe: j19, normal: j17, reverse: j18, length: 43}
  - {id: p7, toe: j20, normal: j16, reverse: j19, length: 47, throw_time: 0.5}
  - {id: p8, toe: j20, normal: j21, reverse: j22, length: 50}
  - {id: p9, toe: j22, normal: j23, reverse: j24, length: 40, reverse_speed_kmh: 25, throw_time: 0.5}
  - {id: p10, toe: j28, normal: j26, reverse: j27, length: 25, throw_time: 0.5}
  - {id: p11, toe: j29, normal: j25, reverse: j28, length: 40, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 7, over: [{track: t4, at: 302}], warning_time: 0, closing_time: 30}
stops:
  - {id: s1, track: t2, at: 438, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t3, at: 425, direction: forward, station: St1}
  - {id: s4, track: t3, at: 30, direction: backward, station: St1}
  - {id: s5, track: t6, at: 125, direction: forward, station: St2}
  - {id: s6, track: t6, at: 30, direction: backward, station: St2}
  - {id: s7, track: t7, at: 238, direction: forward, station: St2}
  - {id: s8, track: t7, at: 30, direction: backward, station: St2}
  - {id: s9, track: t8, at: 425, direction: forward, station: St2}
  - {id: s10, track: t8, at: 25, direction: backward, station: St2}
  - {id: s11, track: t9, at: 238, direction: forward, station: St3}
  - {id: s12, track: t9, at: 30, direction: backward, station: St3}
  - {id: s13, track: t10, at: 120, direction: forward, station: St3}
  - {id: s14, track: t10, at: 30, direction: backward, station: St3}
  - {id: s15, track: t11, at: 220, direction: forward, station: St3}
  - {id: s16, track: t11, at: 12, direction: backward, station: St3}
  - {id: s17, track: t16, at: 90, direction: forward}
  - {id: s18, track: t16, at: 30, direction: backward}
  - {id: s19, track: t17, at: 95, direction: forward}
  - {id: s20, track: t17, at: 25, direction: backward}
