# Written by utcs verify.
format: 1
name: Random layout 12134
speed_kmh: 80
rules: {claim: at_once}
ends: {j1: border, j22: border, j48: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 1111, gradients: [[0, 6], [684, 11]]}
  - {id: t2, from: j3, to: j7, length: 300}
  - {id: t3, from: j5, to: j8, length: 150}
  - {id: t4, from: j6, to: j9, length: 90}
  - {id: t5, from: j11, to: j12, length: 317, speeds: [[15, 20], [209, 100]], gradients: [[0, 15], [178, 24]]}
  - {id: t6, from: j13, to: j15, length: 90}
  - {id: t7, from: j14, to: j16, length: 300}
  - {id: t8, from: j17, to: j18, length: 155, gradients: [[0, -20], [80, -15]]}
  - {id: t9, from: j20, to: j21, length: 856}
  - {id: t10, from: j21, to: j22, length: 61}
  - {id: t11, from: j19, to: j23, length: 639, speeds: [[122, 50], [422, 40]], gradients: [[0, -14], [289, 21]]}
  - {id: t12, from: j24, to: j26, length: 300}
  - {id: t13, from: j25, to: j27, length: 90}
  - {id: t14, from: j28, to: j29, length: 435, gradients: [[0, -26], [242, -9]]}
  - {id: t15, from: j30, to: j32, length: 263, one_way: true}
  - {id: t16, from: j33, to: j31, length: 263, one_way: true}
  - {id: t17, from: j36, to: j38, length: 30}
  - {id: t18, from: j37, to: j39, length: 30}
  - {id: t19, from: j40, to: j41, length: 30}
  - {id: t20, from: j42, to: j43, length: 18, crosses: [t19]}
  - {id: t21, from: j34, to: j44, length: 445, one_way: true}
  - {id: t22, from: j45, to: j35, length: 445, one_way: true}
  - {id: t23, from: j46, to: j47, length: 659, gradients: [[0, -1], [386, -24]]}
  - {id: t24, from: j47, to: j48, length: 340}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 34}
  - {id: p2, toe: j4, normal: j5, reverse: j6, length: 50, reverse_speed_kmh: 40}
  - {id: p3, toe: j10, normal: j8, reverse: j9, length: 27, reverse_speed_kmh: 40}
  - {id: p4, toe: j11, normal: j7, reverse: j10, length: 29, reverse_speed_kmh: 40}
  - {id: p5, toe: j12, normal: j13, reverse: j14, length: 29, reverse_speed_kmh: 40}
  - {id: p6, toe: j17, normal: j15, reverse: j16, length: 24, reverse_speed_kmh: 25}
  - {id: p7, toe: j18, normal: j19, reverse: j20, length: 27, reverse_speed_kmh: 25, throw_time: 3}
  - {id: p8, toe: j23, normal: j24, reverse: j25, length: 48, reverse_speed_kmh: 25}
  - {id: p9, toe: j28, normal: j26, reverse: j27, length: 44, reverse_speed_kmh: 25}
  - {id: p10, toe: j29, normal: j30, reverse: j31, length: 50, reverse_speed_kmh: 25}
  - {id: p11, toe: j32, normal: j36, reverse: j40, length: 44, reverse_speed_kmh: 40, throw_time: 3}
  - {id: p12, toe: j35, normal: j39, reverse: j41, length: 40, reverse_speed_kmh: 40}
  - {id: p13, toe: j33, normal: j37, reverse: j42, length: 25, machine: m13}
  - {id: p14, toe: j34, normal: j38, reverse: j43, length: 34, reverse_speed_kmh: 40, machine: m13}
  - {id: p15, toe: j46, normal: j44, reverse: j45, length: 30, reverse_speed_kmh: 40, throw_time: 8}
level_crossings:
  - {id: x1, width: 9, over: [{track: t9, at: 612}], warning_time: 5, closing_time: 30}
  - {id: x2, width: 17, over: [{track: t14, at: 293}]}
stops:
  - {id: s1, track: t2, at: 270, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t3, at: 125, direction: forward, station: St1}
  - {id: s4, track: t3, at: 30, direction: backward, station: St1}
  - {id: s5, track: t4, at: 78, direction: forward, station: St1}
  - {id: s6, track: t4, at: 30, direction: backward, station: St1}
  - {id: s7, track: t6, at: 78, direction: forward, station: St2}
  - {id: s8, track: t6, at: 12, direction: backward, station: St2}
  - {id: s9, track: t7, at: 270, direction: forward, station: St2}
  - {id: s10, track: t7, at: 30, direction: backward, station: St2}
  - {id: s11, track: t21, at: 420, direction: forward, station: St4}
  - {id: s12, track: t22, at: 420, direction: forward, station: St4}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: B2, track: t1, at: 530, direction: forward, role: block}
  - {id: H1, track: t1, at: 1061, direction: forward, role: home}
  - {id: B3, track: t1, at: 556, direction: backward, role: block}
  - {id: B4, track: t9, at: 458, direction: forward, role: block}
  - {id: B5, track: t10, at: 61, direction: backward, role: block}
  - {id: B6, track: t9, at: 484, direction: backward, role: block}
  - {id: H2, track: t9, at: 50, direction: backward, role: home}
  - {id: H3, track: t11, at: 589, direction: forward, role: home}
  - {id: H4, track: t11, at: 50, direction: backward, role: home}
  - {id: H5, track: t12, at: 290, direction: forward, role: home}
  - {id: H6, track: t12, at: 10, direction: backward, role: home}
  - {id: H7, track: t13, at: 80, direction: forward, role: home}
  - {id: H8, track: t13, at: 10, direction: backward, role: home}
  - {id: H9, track: t14, at: 425, direction: forward, role: home}
  - {id: H10, track: t14, at: 10, direction: backward, role: home}
  - {id: H11, track: t15, at: 253, direction: forward, role: home}
  - {id: H12, track: t16, at: 253, direction: forward, role: home}
  - {id: X1, track: t2, at: 290, direction: forward, role: exit}
  - {id: X2, track: t2, at: 10, direction: backward, role: exit}
  - {id: X3, track: t21, at: 435, direction: forward, role: exit}
  - {id: X4, track: t22, at: 435, direction: forward, role: exit}
  - {id: B7, track: t23, at: 499, direction: forward, role: block}
  - {id: B8, track: t24, at: 340, direction: backward, role: block}
  - {id: B9, track: t23, at: 525, direction: backward, role: block}
  - {id: H13, track: t23, at: 50, direction: backward, role: home}
  - {id: X5, track: t3, at: 140, direction: forward, role: exit}
  - {id: X6, track: t3, at: 10, direction: backward, role: exit}
  - {id: X7, track: t4, at: 80, direction: forward, role: exit}
  - {id: X8, track: t4, at: 10, direction: backward, role: exit}
  - {id: H14, track: t5, at: 307, direction: forward, role: home}
  - {id: H15, track: t5, at: 10, direction: backward, role: home}
  - {id: X9, track: t6, at: 80, direction: forward, role: exit}
  - {id: X10, track: t6, at: 10, direction: backward, role: exit}
  - {id: X11, track: t7, at: 290, direction: forward, role: exit}
  - {id: X12, track: t7, at: 10, direction: backward, role: exit}
  - {id: H16, track: t8, at: 145, direction: forward, role: home}
  - {id: H17, track: t8, at: 10, direction: backward, role: home}
