# Written by utcs verify.
format: 1
name: Random layout 10513
speed_kmh: 80
ends: {j10: border, j15: border, j29: border, j6: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 1181}
  - {id: t2, from: j4, to: j5, length: 223, gradients: [[0, 5], [100, 22]]}
  - {id: t3, from: j5, to: j6, length: 30}
  - {id: t4, from: j7, to: j9, length: 607}
  - {id: t5, from: j9, to: j10, length: 47}
  - {id: t6, from: j8, to: j11, length: 850, speeds: [[47, 30], [541, 40]], gradients: [[0, 5], [396, 23]]}
  - {id: t7, from: j14, to: j13, length: 580, gradients: [[0, -4], [349, 14]]}
  - {id: t8, from: j14, to: j15, length: 44}
  - {id: t9, from: j12, to: j16, length: 901}
  - {id: t10, from: j17, to: j19, length: 250}
  - {id: t11, from: j18, to: j20, length: 150}
  - {id: t12, from: j21, to: j22, length: 282}
  - {id: t13, from: j23, to: j25, length: 90}
  - {id: t14, from: j24, to: j26, length: 300}
  - {id: t15, from: j27, to: j28, length: 755, speeds: [[9, 50], [498, 60]]}
  - {id: t16, from: j28, to: j29, length: 322}
  - {id: t17, from: j30, to: j31, length: 434}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 41, reverse_speed_kmh: 25}
  - {id: p2, toe: j8, normal: j3, reverse: j7, length: 45, reverse_speed_kmh: 25}
  - {id: p3, toe: j11, normal: j12, reverse: j13, length: 26, reverse_speed_kmh: 25, throw_time: 0.5}
  - {id: p4, toe: j16, normal: j17, reverse: j18, length: 35, reverse_speed_kmh: 40, throw_time: 3}
  - {id: p5, toe: j21, normal: j19, reverse: j20, length: 27}
  - {id: p6, toe: j22, normal: j23, reverse: j24, length: 38, reverse_speed_kmh: 25}
  - {id: p7, toe: j27, normal: j25, reverse: j26, length: 26, reverse_speed_kmh: 40}
  - {id: p8, toe: j1, normal: j30, reverse: j31, length: 39, throw_time: 15}
level_crossings:
  - {id: x1, width: 19, over: [{track: t15, at: 633}], warning_time: 5, closing_time: 30}
stops:
  - {id: s1, track: t10, at: 225, direction: forward, station: St1}
  - {id: s2, track: t10, at: 12, direction: backward, station: St1}
  - {id: s3, track: t11, at: 125, direction: forward, station: St1}
  - {id: s4, track: t11, at: 12, direction: backward, station: St1}
  - {id: s5, track: t13, at: 78, direction: forward, station: St2}
  - {id: s6, track: t13, at: 30, direction: backward, station: St2}
  - {id: s7, track: t14, at: 270, direction: forward, station: St2}
  - {id: s8, track: t14, at: 30, direction: backward, station: St2}
  - {id: s9, track: t17, at: 409, direction: forward, station: St3}
  - {id: s10, track: t17, at: 30, direction: backward, station: St3}
signals:
  - {id: B1, track: t1, at: 565, direction: forward, role: block}
  - {id: H1, track: t1, at: 1131, direction: forward, role: home}
  - {id: B2, track: t1, at: 616, direction: backward, role: block}
  - {id: H2, track: t1, at: 50, direction: backward, role: home}
  - {id: X1, track: t10, at: 240, direction: forward, role: exit}
  - {id: X2, track: t10, at: 10, direction: backward, role: exit}
  - {id: X3, track: t11, at: 140, direction: forward, role: exit}
  - {id: X4, track: t11, at: 10, direction: backward, role: exit}
  - {id: H3, track: t12, at: 272, direction: forward, role: home}
  - {id: H4, track: t12, at: 10, direction: backward, role: home}
  - {id: X5, track: t13, at: 80, direction: forward, role: exit}
  - {id: X6, track: t13, at: 10, direction: backward, role: exit}
  - {id: X7, track: t14, at: 290, direction: forward, role: exit}
  - {id: X8, track: t14, at: 10, direction: backward, role: exit}
  - {id: B3, track: t15, at: 538, direction: forward, role: block}
  - {id: B4, track: t16, at: 322, direction: backward, role: block}
  - {id: B5, track: t15, at: 564, direction: backward, role: block}
  - {id: H5, track: t15, at: 50, direction: backward, role: home}
  - {id: X9, track: t17, at: 424, direction: forward, role: exit}
  - {id: X10, track: t17, at: 10, direction: backward, role: exit}
  - {id: B6, track: t3, at: 30, direction: backward, role: block}
  - {id: H6, track: t2, at: 10, direction: backward, role: home}
  - {id: B7, track: t5, at: 47, direction: backward, role: block}
  - {id: H7, track: t4, at: 50, direction: backward, role: home}
  - {id: H8, track: t6, at: 800, direction: forward, role: home}
  - {id: H9, track: t6, at: 50, direction: backward, role: home}
  - {id: B8, track: t8, at: 44, direction: backward, role: block}
  - {id: H10, track: t7, at: 530, direction: forward, role: home}
  - {id: B9, track: t9, at: 425, direction: forward, role: block}
  - {id: H11, track: t9, at: 851, direction: forward, role: home}
  - {id: B10, track: t9, at: 476, direction: backward, role: block}
  - {id: H12, track: t9, at: 50, direction: backward, role: home}
