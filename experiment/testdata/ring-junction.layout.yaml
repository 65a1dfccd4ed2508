# Written by utcs verify.
format: 1
name: Random layout 31740
speed_kmh: 120
ends: {j23: border, j52: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 840}
  - {id: t2, from: j3, to: j5, length: 382}
  - {id: t3, from: j6, to: j4, length: 382}
  - {id: t4, from: j9, to: j11, length: 54}
  - {id: t5, from: j8, to: j12, length: 36, crosses: [t4]}
  - {id: t6, from: j12, to: j13, length: 351}
  - {id: t7, from: j10, to: j14, length: 351}
  - {id: t8, from: j15, to: j16, length: 1106, speeds: [[332, 50], [694, 60]]}
  - {id: t9, from: j17, to: j19, length: 250}
  - {id: t10, from: j18, to: j20, length: 90}
  - {id: t11, from: j21, to: j22, length: 372, speeds: [[66, 30], [139, 60]]}
  - {id: t12, from: j22, to: j23, length: 228}
  - {id: t13, from: j7, to: j24, length: 226}
  - {id: t14, from: j25, to: j11, length: 226}
  - {id: t15, from: j26, to: j27, length: 344, gradients: [[0, 22], [220, -11]]}
  - {id: t16, from: j28, to: j30, length: 250}
  - {id: t17, from: j29, to: j31, length: 300}
  - {id: t18, from: j32, to: j33, length: 725}
  - {id: t19, from: j34, to: j38, length: 450}
  - {id: t20, from: j36, to: j39, length: 250}
  - {id: t21, from: j37, to: j40, length: 150}
  - {id: t22, from: j42, to: j43, length: 438, speeds: [[56, 20], [223, 100]]}
  - {id: t23, from: j44, to: j46, length: 250}
  - {id: t24, from: j45, to: j47, length: 90}
  - {id: t25, from: j48, to: j49, length: 164}
  - {id: t26, from: j50, to: j52, length: 400}
  - {id: t27, from: j51, to: j53, length: 233, gradients: [[0, -8], [143, 9]]}
  - {id: t28, from: j53, to: j54, length: 281}
  - {id: t29, from: j54, to: j1, length: 714}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 23, reverse_speed_kmh: 25}
  - {id: p2, toe: j5, normal: j7, reverse: j8, length: 23, throw_time: 15}
  - {id: p3, toe: j6, normal: j9, reverse: j10, length: 21, reverse_speed_kmh: 25, throw_time: 15}
  - {id: p4, toe: j15, normal: j13, reverse: j14, length: 26}
  - {id: p5, toe: j16, normal: j17, reverse: j18, length: 37, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p6, toe: j21, normal: j19, reverse: j20, length: 41}
  - {id: p7, toe: j26, normal: j24, reverse: j25, length: 41, throw_time: 0.5}
  - {id: p8, toe: j27, normal: j28, reverse: j29, length: 43, reverse_speed_kmh: 40, throw_time: 3}
  - {id: p9, toe: j32, normal: j30, reverse: j31, length: 50, reverse_speed_kmh: 25}
  - {id: p10, toe: j33, normal: j34, reverse: j35, length: 40, throw_time: 8}
  - {id: p11, toe: j35, normal: j36, reverse: j37, length: 34}
  - {id: p12, toe: j41, normal: j39, reverse: j40, length: 33}
  - {id: p13, toe: j42, normal: j38, reverse: j41, length: 32}
  - {id: p14, toe: j43, normal: j44, reverse: j45, length: 35, reverse_speed_kmh: 25}
  - {id: p15, toe: j48, normal: j46, reverse: j47, length: 27}
  - {id: p16, toe: j51, normal: j49, reverse: j50, length: 26, reverse_speed_kmh: 40}
level_crossings:
  - {id: x1, width: 9, over: [{track: t2, at: 211}, {track: t3, at: 211}], warning_time: 0, closing_time: 30}
  - {id: x2, width: 16, over: [{track: t22, at: 163}]}
stops:
  - {id: s1, track: t9, at: 225, direction: forward, station: St1}
  - {id: s2, track: t9, at: 12, direction: backward, station: St1}
  - {id: s3, track: t10, at: 65, direction: forward, station: St1}
  - {id: s4, track: t10, at: 30, direction: backward, station: St1}
  - {id: s5, track: t16, at: 225, direction: forward, station: St2}
  - {id: s6, track: t16, at: 12, direction: backward, station: St2}
  - {id: s7, track: t17, at: 288, direction: forward, station: St2}
  - {id: s8, track: t17, at: 12, direction: backward, station: St2}
  - {id: s9, track: t23, at: 238, direction: forward, station: St4}
  - {id: s10, track: t23, at: 30, direction: backward, station: St4}
  - {id: s11, track: t24, at: 60, direction: forward, station: St4}
  - {id: s12, track: t24, at: 30, direction: backward, station: St4}
  - {id: s13, track: t26, at: 388, direction: forward}
