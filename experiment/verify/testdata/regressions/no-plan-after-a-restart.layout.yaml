# Written by utcs verify.
format: 1
name: Random layout 50038
speed_kmh: 80
rules: {claim: at_once}
ends: {j1: border, j17: buffer, j40: border, j42: border, j7: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 988, gradients: [[0, 23], [581, 19]]}
  - {id: t2, from: j2, to: j3, length: 307}
  - {id: t3, from: j3, to: j4, length: 757}
  - {id: t4, from: j6, to: j7, length: 120}
  - {id: t5, from: j8, to: j5, length: 1150}
  - {id: t6, from: j9, to: j11, length: 250}
  - {id: t7, from: j10, to: j12, length: 300}
  - {id: t8, from: j14, to: j13, length: 1145, speeds: [[101, 50], [542, 40]]}
  - {id: t9, from: j16, to: j17, length: 200}
  - {id: t10, from: j15, to: j18, length: 776, gradients: [[0, 15], [264, 9]]}
  - {id: t11, from: j19, to: j21, length: 531, one_way: true}
  - {id: t12, from: j22, to: j20, length: 531, one_way: true}
  - {id: t13, from: j25, to: j27, length: 30}
  - {id: t14, from: j26, to: j28, length: 30}
  - {id: t15, from: j29, to: j30, length: 37}
  - {id: t16, from: j31, to: j32, length: 18, crosses: [t15]}
  - {id: t17, from: j23, to: j33, length: 468, one_way: true}
  - {id: t18, from: j34, to: j24, length: 468, one_way: true}
  - {id: t19, from: j35, to: j36, length: 167, gradients: [[0, -25], [55, -8]]}
  - {id: t20, from: j38, to: j39, length: 629}
  - {id: t21, from: j39, to: j40, length: 48}
  - {id: t22, from: j37, to: j41, length: 838, speeds: [[35, 30], [297, 40]], gradients: [[0, 6], [382, -15]]}
  - {id: t23, from: j41, to: j42, length: 73}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 23}
  - {id: p2, toe: j8, normal: j9, reverse: j10, length: 45, reverse_speed_kmh: 40}
  - {id: p3, toe: j13, normal: j11, reverse: j12, length: 46, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p4, toe: j14, normal: j15, reverse: j16, length: 32, reverse_speed_kmh: 40}
  - {id: p5, toe: j18, normal: j19, reverse: j20, length: 47, throw_time: 15}
  - {id: p6, toe: j21, normal: j25, reverse: j29, length: 42, reverse_speed_kmh: 40, machine: m6}
  - {id: p7, toe: j24, normal: j28, reverse: j30, length: 44, throw_time: 8, machine: m6}
  - {id: p8, toe: j22, normal: j26, reverse: j31, length: 33, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p9, toe: j23, normal: j27, reverse: j32, length: 20, reverse_speed_kmh: 25}
  - {id: p10, toe: j35, normal: j33, reverse: j34, length: 22}
  - {id: p11, toe: j36, normal: j37, reverse: j38, length: 21, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 15, over: [{track: t10, at: 354}]}
  - {id: x2, width: 14, over: [{track: t20, at: 434}]}
stops:
  - {id: s1, track: t2, at: 295, direction: forward, station: St1}
  - {id: s2, track: t2, at: 12, direction: backward, station: St1}
  - {id: s3, track: t4, at: 108, direction: forward}
  - {id: s4, track: t6, at: 238, direction: forward, station: St2}
  - {id: s5, track: t6, at: 12, direction: backward, station: St2}
  - {id: s6, track: t7, at: 288, direction: forward, station: St2}
  - {id: s7, track: t7, at: 30, direction: backward, station: St2}
  - {id: s8, track: t9, at: 188, direction: forward}
