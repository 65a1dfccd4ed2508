# Written by utcs verify.
format: 1
name: Random layout 10295
speed_kmh: 80
rules: {claim: at_once}
ends: {j1: border, j10: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 255, gradients: [[0, -14], [157, 27]]}
  - {id: t2, from: j2, to: j3, length: 297}
  - {id: t3, from: j3, to: j4, length: 976, speeds: [[313, 50], [346, 60]], gradients: [[0, 28], [382, -10]]}
  - {id: t4, from: j7, to: j6, length: 496, gradients: [[0, 14], [189, 2]]}
  - {id: t5, from: j8, to: j10, length: 400}
  - {id: t6, from: j9, to: j11, length: 97}
  - {id: t7, from: j12, to: j13, length: 400, one_way: true}
  - {id: t8, from: j14, to: j16, length: 247}
  - {id: t9, from: j17, to: j15, length: 247}
  - {id: t10, from: j19, to: j21, length: 538}
  - {id: t11, from: j22, to: j20, length: 538}
  - {id: t12, from: j25, to: j26, length: 12}
  - {id: t13, from: j23, to: j27, length: 660}
  - {id: t14, from: j28, to: j24, length: 660}
  - {id: t15, from: j30, to: j29, length: 405}
  - {id: t16, from: j30, to: j31, length: 167}
  - {id: t17, from: j32, to: j33, length: 439}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 22, reverse_speed_kmh: 40}
  - {id: p2, toe: j9, normal: j7, reverse: j8, length: 34, reverse_speed_kmh: 40}
  - {id: p3, toe: j11, normal: j12, reverse: j13, length: 23, throw_time: 15}
  - {id: p4, toe: j5, normal: j14, reverse: j15, length: 50, reverse_speed_kmh: 25}
  - {id: p5, toe: j18, normal: j16, reverse: j17, length: 20}
  - {id: p6, toe: j18, normal: j19, reverse: j20, length: 43, reverse_speed_kmh: 25}
  - {id: p7, toe: j21, normal: j23, reverse: j25, length: 30}
  - {id: p8, toe: j24, normal: j22, reverse: j26, length: 21, reverse_speed_kmh: 25}
  - {id: p9, toe: j29, normal: j27, reverse: j28, length: 22, reverse_speed_kmh: 25}
  - {id: p10, toe: j31, normal: j32, reverse: j33, length: 48, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 18, over: [{track: t8, at: 164}, {track: t9, at: 164}]}
stops:
  - {id: s1, track: t2, at: 272, direction: forward, station: St1}
  - {id: s2, track: t2, at: 12, direction: backward, station: St1}
  - {id: s3, track: t5, at: 370, direction: forward}
  - {id: s4, track: t7, at: 388, direction: forward, station: St2}
  - {id: s5, track: t10, at: 526, direction: forward, station: St3}
  - {id: s6, track: t10, at: 30, direction: backward, station: St3}
  - {id: s7, track: t11, at: 526, direction: forward, station: St3}
  - {id: s8, track: t11, at: 30, direction: backward, station: St3}
  - {id: s9, track: t17, at: 409, direction: forward, station: St4}
  - {id: s10, track: t17, at: 30, direction: backward, station: St4}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 227, direction: forward, role: home}
  - {id: X1, track: t2, at: 282, direction: forward, role: exit}
  - {id: B2, track: t3, at: 455, direction: forward, role: block}
  - {id: H2, track: t3, at: 926, direction: forward, role: home}
  - {id: B3, track: t3, at: 496, direction: backward, role: block}
  - {id: H3, track: t3, at: 15, direction: backward, role: home}
  - {id: X2, track: t2, at: 2, direction: backward, role: exit}
  - {id: X3, track: t10, at: 528, direction: forward, role: exit}
  - {id: X4, track: t10, at: 10, direction: backward, role: exit}
  - {id: X5, track: t11, at: 528, direction: forward, role: exit}
  - {id: X6, track: t11, at: 10, direction: backward, role: exit}
  - {id: H4, track: t13, at: 610, direction: forward, role: home}
  - {id: H5, track: t13, at: 50, direction: backward, role: home}
  - {id: H6, track: t14, at: 610, direction: forward, role: home}
  - {id: H7, track: t14, at: 50, direction: backward, role: home}
  - {id: H8, track: t15, at: 355, direction: forward, role: home}
  - {id: H9, track: t16, at: 117, direction: forward, role: home}
  - {id: X7, track: t17, at: 429, direction: forward, role: exit}
  - {id: X8, track: t17, at: 10, direction: backward, role: exit}
  - {id: H10, track: t4, at: 486, direction: forward, role: home}
  - {id: H11, track: t4, at: 10, direction: backward, role: home}
  - {id: X9, track: t5, at: 10, direction: backward, role: exit}
  - {id: H12, track: t6, at: 87, direction: forward, role: home}
  - {id: H13, track: t6, at: 10, direction: backward, role: home}
  - {id: X10, track: t7, at: 390, direction: forward, role: exit}
  - {id: H14, track: t8, at: 237, direction: forward, role: home}
  - {id: H15, track: t8, at: 10, direction: backward, role: home}
  - {id: H16, track: t9, at: 237, direction: forward, role: home}
  - {id: H17, track: t9, at: 10, direction: backward, role: home}
