# Written by utcs verify.
format: 1
name: Random layout 12813
speed_kmh: 80
rules: {margin: 20, point_margin: 5, crossing_margin: 0}
ends: {j1: border, j40: border, j5: buffer}
tracks:
  - {id: t1, from: j2, to: j1, length: 592}
  - {id: t2, from: j4, to: j5, length: 120}
  - {id: t3, from: j6, to: j3, length: 504, gradients: [[0, 24], [219, 16]]}
  - {id: t4, from: j7, to: j9, length: 412}
  - {id: t5, from: j10, to: j8, length: 412}
  - {id: t6, from: j13, to: j14, length: 29}
  - {id: t7, from: j11, to: j15, length: 616}
  - {id: t8, from: j16, to: j12, length: 616}
  - {id: t9, from: j19, to: j21, length: 30}
  - {id: t10, from: j20, to: j22, length: 30}
  - {id: t11, from: j23, to: j24, length: 16}
  - {id: t12, from: j25, to: j26, length: 38, crosses: [t11]}
  - {id: t13, from: j17, to: j27, length: 679}
  - {id: t14, from: j28, to: j18, length: 679}
  - {id: t15, from: j30, to: j34, length: 450}
  - {id: t16, from: j32, to: j35, length: 250}
  - {id: t17, from: j33, to: j36, length: 150}
  - {id: t18, from: j38, to: j39, length: 1040, speeds: [[71, 30], [514, 100]]}
  - {id: t19, from: j39, to: j40, length: 157}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 47, reverse_speed_kmh: 25, throw_time: 3}
  - {id: p2, toe: j6, normal: j7, reverse: j8, length: 22}
  - {id: p3, toe: j10, normal: j12, reverse: j13, length: 27, throw_time: 15, machine: m3}
  - {id: p4, toe: j11, normal: j9, reverse: j14, length: 45, reverse_speed_kmh: 40, machine: m3}
  - {id: p5, toe: j15, normal: j19, reverse: j23, length: 36, reverse_speed_kmh: 40, throw_time: 15, machine: m5}
  - {id: p6, toe: j18, normal: j22, reverse: j24, length: 32, machine: m5}
  - {id: p7, toe: j16, normal: j20, reverse: j25, length: 49, reverse_speed_kmh: 25}
  - {id: p8, toe: j17, normal: j21, reverse: j26, length: 31, reverse_speed_kmh: 40, throw_time: 15}
  - {id: p9, toe: j29, normal: j27, reverse: j28, length: 21, throw_time: 8}
  - {id: p10, toe: j29, normal: j30, reverse: j31, length: 42, reverse_speed_kmh: 25}
  - {id: p11, toe: j31, normal: j32, reverse: j33, length: 49, reverse_speed_kmh: 40, throw_time: 3}
  - {id: p12, toe: j37, normal: j35, reverse: j36, length: 32, reverse_speed_kmh: 25, throw_time: 15}
  - {id: p13, toe: j38, normal: j34, reverse: j37, length: 26, throw_time: 15}
level_crossings:
  - {id: x1, width: 17, over: [{track: t7, at: 508}, {track: t8, at: 508}], warning_time: 0, closing_time: 5}
stops:
  - {id: s1, track: t2, at: 90, direction: forward}
  - {id: s2, track: t7, at: 591, direction: forward, station: St1}
  - {id: s3, track: t7, at: 30, direction: backward, station: St1}
  - {id: s4, track: t8, at: 604, direction: forward, station: St1}
  - {id: s5, track: t8, at: 12, direction: backward, station: St1}
  - {id: s6, track: t13, at: 667, direction: forward, station: St2}
  - {id: s7, track: t13, at: 30, direction: backward, station: St2}
  - {id: s8, track: t14, at: 667, direction: forward, station: St2}
  - {id: s9, track: t14, at: 30, direction: backward, station: St2}
  - {id: s10, track: t15, at: 438, direction: forward, station: St3}
  - {id: s11, track: t15, at: 25, direction: backward, station: St3}
  - {id: s12, track: t16, at: 220, direction: forward, station: St3}
  - {id: s13, track: t16, at: 25, direction: backward, station: St3}
  - {id: s14, track: t17, at: 125, direction: forward, station: St3}
  - {id: s15, track: t17, at: 12, direction: backward, station: St3}
signals:
  - {id: B1, track: t1, at: 592, direction: backward, role: block}
  - {id: H1, track: t1, at: 50, direction: backward, role: home}
  - {id: H2, track: t13, at: 367, direction: forward, role: home}
  - {id: X1, track: t13, at: 674, direction: forward, role: exit}
  - {id: H3, track: t13, at: 330, direction: backward, role: home}
  - {id: X2, track: t13, at: 5, direction: backward, role: exit}
  - {id: H4, track: t14, at: 367, direction: forward, role: home}
  - {id: X3, track: t14, at: 674, direction: forward, role: exit}
  - {id: H5, track: t14, at: 330, direction: backward, role: home}
  - {id: X4, track: t14, at: 5, direction: backward, role: exit}
  - {id: X5, track: t15, at: 445, direction: forward, role: exit}
  - {id: X6, track: t15, at: 5, direction: backward, role: exit}
  - {id: X7, track: t16, at: 245, direction: forward, role: exit}
  - {id: X8, track: t16, at: 5, direction: backward, role: exit}
  - {id: X9, track: t17, at: 145, direction: forward, role: exit}
  - {id: X10, track: t17, at: 5, direction: backward, role: exit}
  - {id: B2, track: t18, at: 598, direction: forward, role: block}
  - {id: B3, track: t19, at: 157, direction: backward, role: block}
  - {id: B4, track: t18, at: 624, direction: backward, role: block}
  - {id: H6, track: t18, at: 50, direction: backward, role: home}
  - {id: X11, track: t2, at: 5, direction: backward, role: exit}
  - {id: H7, track: t3, at: 454, direction: forward, role: home}
  - {id: H8, track: t3, at: 50, direction: backward, role: home}
  - {id: H9, track: t4, at: 407, direction: forward, role: home}
  - {id: H10, track: t4, at: 5, direction: backward, role: home}
  - {id: H11, track: t5, at: 407, direction: forward, role: home}
  - {id: H12, track: t5, at: 5, direction: backward, role: home}
  - {id: H13, track: t7, at: 291, direction: forward, role: home}
  - {id: X12, track: t7, at: 611, direction: forward, role: exit}
  - {id: H14, track: t7, at: 330, direction: backward, role: home}
  - {id: X13, track: t7, at: 5, direction: backward, role: exit}
  - {id: H15, track: t8, at: 304, direction: forward, role: home}
  - {id: X14, track: t8, at: 611, direction: forward, role: exit}
  - {id: H16, track: t8, at: 312, direction: backward, role: home}
  - {id: X15, track: t8, at: 5, direction: backward, role: exit}
