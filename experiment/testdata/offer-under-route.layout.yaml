# Written by utcs verify.
format: 1
name: Random layout 21140
speed_kmh: 80
rules: {margin: 80, point_margin: 5, crossing_margin: 20}
ends: {j20: border, j22: border, j41: border, j44: buffer, j45: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 917, gradients: [[0, 17], [495, -26]]}
  - {id: t2, from: j3, to: j5, length: 476}
  - {id: t3, from: j6, to: j4, length: 476}
  - {id: t4, from: j9, to: j11, length: 43}
  - {id: t5, from: j8, to: j12, length: 42, crosses: [t4]}
  - {id: t6, from: j12, to: j13, length: 133}
  - {id: t7, from: j10, to: j14, length: 133}
  - {id: t8, from: j15, to: j16, length: 327}
  - {id: t9, from: j17, to: j19, length: 1016, speeds: [[41, 30], [630, 60]]}
  - {id: t10, from: j19, to: j20, length: 258}
  - {id: t11, from: j18, to: j21, length: 803, gradients: [[0, -13], [312, 9]]}
  - {id: t12, from: j21, to: j22, length: 184}
  - {id: t13, from: j7, to: j23, length: 653}
  - {id: t14, from: j24, to: j11, length: 653}
  - {id: t15, from: j27, to: j29, length: 30}
  - {id: t16, from: j28, to: j30, length: 30}
  - {id: t17, from: j31, to: j32, length: 22}
  - {id: t18, from: j33, to: j34, length: 25, crosses: [t17]}
  - {id: t19, from: j25, to: j35, length: 638}
  - {id: t20, from: j36, to: j26, length: 638}
  - {id: t21, from: j37, to: j38, length: 902}
  - {id: t22, from: j38, to: j39, length: 334}
  - {id: t23, from: j39, to: j40, length: 355, gradients: [[0, 4], [203, 5]]}
  - {id: t24, from: j40, to: j41, length: 354}
  - {id: t25, from: j42, to: j44, length: 300}
  - {id: t26, from: j43, to: j45, length: 120}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 48, throw_time: 0.5}
  - {id: p2, toe: j5, normal: j7, reverse: j8, length: 31, reverse_speed_kmh: 40}
  - {id: p3, toe: j6, normal: j9, reverse: j10, length: 25, reverse_speed_kmh: 25}
  - {id: p4, toe: j15, normal: j13, reverse: j14, length: 31, reverse_speed_kmh: 25}
  - {id: p5, toe: j18, normal: j16, reverse: j17, length: 49, throw_time: 15}
  - {id: p6, toe: j23, normal: j27, reverse: j31, length: 30, machine: m6}
  - {id: p7, toe: j26, normal: j30, reverse: j32, length: 34, reverse_speed_kmh: 25, machine: m6}
  - {id: p8, toe: j24, normal: j28, reverse: j33, length: 36, machine: m8}
  - {id: p9, toe: j25, normal: j29, reverse: j34, length: 31, reverse_speed_kmh: 25, throw_time: 8, machine: m8}
  - {id: p10, toe: j37, normal: j35, reverse: j36, length: 27, throw_time: 15}
  - {id: p11, toe: j1, normal: j42, reverse: j43, length: 38, reverse_speed_kmh: 40}
level_crossings:
  - {id: x1, width: 13, over: [{track: t2, at: 306}, {track: t3, at: 306}]}
  - id: x2
    width: 12
    over: [{track: t19, at: 229}, {track: t20, at: 229}]
    warning_time: 5
    closing_time: 5
  - {id: x3, width: 11, over: [{track: t21, at: 604}]}
stops:
  - {id: s1, track: t2, at: 446, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t3, at: 464, direction: forward, station: St1}
  - {id: s4, track: t3, at: 30, direction: backward, station: St1}
  - {id: s5, track: t22, at: 304, direction: forward, station: St2}
  - {id: s6, track: t22, at: 12, direction: backward, station: St2}
  - {id: s7, track: t25, at: 270, direction: forward, station: St3}
  - {id: s8, track: t26, at: 90, direction: forward, station: St3}
signals:
  - {id: B1, track: t1, at: 433, direction: forward, role: block}
  - {id: H1, track: t1, at: 867, direction: forward, role: home}
  - {id: B2, track: t1, at: 484, direction: backward, role: block}
  - {id: H2, track: t1, at: 50, direction: backward, role: home}
  - {id: B3, track: t9, at: 637, direction: forward, role: block}
  - {id: B4, track: t10, at: 258, direction: backward, role: block}
  - {id: B5, track: t9, at: 662, direction: backward, role: block}
  - {id: H3, track: t9, at: 50, direction: backward, role: home}
  - {id: B6, track: t11, at: 493, direction: forward, role: block}
  - {id: B7, track: t12, at: 184, direction: backward, role: block}
  - {id: B8, track: t11, at: 519, direction: backward, role: block}
  - {id: H4, track: t11, at: 50, direction: backward, role: home}
  - {id: H5, track: t13, at: 603, direction: forward, role: home}
  - {id: H6, track: t13, at: 50, direction: backward, role: home}
  - {id: H7, track: t14, at: 603, direction: forward, role: home}
  - {id: H8, track: t14, at: 50, direction: backward, role: home}
  - {id: H9, track: t19, at: 588, direction: forward, role: home}
  - {id: H10, track: t19, at: 50, direction: backward, role: home}
  - {id: X1, track: t2, at: 471, direction: forward, role: exit}
  - {id: X2, track: t2, at: 5, direction: backward, role: exit}
  - {id: H11, track: t20, at: 588, direction: forward, role: home}
  - {id: H12, track: t20, at: 50, direction: backward, role: home}
  - {id: B9, track: t21, at: 453, direction: forward, role: block}
  - {id: H13, track: t22, at: 4, direction: forward, role: home}
  - {id: X3, track: t22, at: 314, direction: forward, role: exit}
  - {id: B10, track: t24, at: 354, direction: backward, role: block}
  - {id: H14, track: t22, at: 312, direction: backward, role: home}
  - {id: X4, track: t22, at: 2, direction: backward, role: exit}
  - {id: B11, track: t21, at: 477, direction: backward, role: block}
  - {id: H15, track: t21, at: 50, direction: backward, role: home}
  - {id: X5, track: t25, at: 5, direction: backward, role: exit}
  - {id: X6, track: t26, at: 5, direction: backward, role: exit}
  - {id: X7, track: t3, at: 471, direction: forward, role: exit}
  - {id: X8, track: t3, at: 5, direction: backward, role: exit}
  - {id: H16, track: t6, at: 128, direction: forward, role: home}
  - {id: H17, track: t6, at: 5, direction: backward, role: home}
  - {id: H18, track: t7, at: 128, direction: forward, role: home}
  - {id: H19, track: t7, at: 5, direction: backward, role: home}
  - {id: H20, track: t8, at: 322, direction: forward, role: home}
  - {id: H21, track: t8, at: 5, direction: backward, role: home}
