# Written by utcs verify.
format: 1
name: Random layout 22080
speed_kmh: 80
rules: {margin: 5, point_margin: 5, crossing_margin: 0}
ends: {j1: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 456, speeds: [[34, 30], [239, 100]], gradients: [[0, -12], [156, 0]]}
  - {id: t2, from: j3, to: j5, length: 250}
  - {id: t3, from: j4, to: j6, length: 250}
  - {id: t4, from: j7, to: j8, length: 399, speeds: [[99, 20], [227, 40]]}
  - {id: t5, from: j9, to: j11, length: 383}
  - {id: t6, from: j12, to: j10, length: 383}
  - {id: t7, from: j15, to: j16, length: 12}
  - {id: t8, from: j13, to: j17, length: 605}
  - {id: t9, from: j18, to: j14, length: 605}
  - {id: t10, from: j19, to: j20, length: 508}
  - {id: t11, from: j21, to: j23, length: 150}
  - {id: t12, from: j22, to: j24, length: 300}
  - {id: t13, from: j25, to: j26, length: 252}
  - {id: t14, from: j26, to: j27, length: 1095, speeds: [[262, 20], [523, 40]]}
  - {id: t15, from: j27, to: j28, length: 351}
  - {id: t16, from: j29, to: j30, length: 317}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 35, reverse_speed_kmh: 40}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 35, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 39}
  - {id: p4, toe: j11, normal: j13, reverse: j15, length: 45, throw_time: 0.5, machine: m4}
  - {id: p5, toe: j14, normal: j12, reverse: j16, length: 25, reverse_speed_kmh: 25, machine: m4}
  - {id: p6, toe: j19, normal: j17, reverse: j18, length: 42}
  - {id: p7, toe: j20, normal: j21, reverse: j22, length: 23, reverse_speed_kmh: 25}
  - {id: p8, toe: j25, normal: j23, reverse: j24, length: 49}
  - {id: p9, toe: j28, normal: j29, reverse: j30, length: 28, reverse_speed_kmh: 25}
stops:
  - {id: s1, track: t5, at: 353, direction: forward, station: St2}
  - {id: s2, track: t5, at: 12, direction: backward, station: St2}
  - {id: s3, track: t6, at: 353, direction: forward, station: St2}
  - {id: s4, track: t6, at: 30, direction: backward, station: St2}
  - {id: s5, track: t8, at: 593, direction: forward, station: St3}
  - {id: s6, track: t8, at: 25, direction: backward, station: St3}
  - {id: s7, track: t9, at: 575, direction: forward, station: St3}
  - {id: s8, track: t9, at: 25, direction: backward, station: St3}
  - {id: s9, track: t13, at: 227, direction: forward, station: St5}
  - {id: s10, track: t13, at: 30, direction: backward, station: St5}
  - {id: s11, track: t16, at: 292, direction: forward, station: St6}
  - {id: s12, track: t16, at: 25, direction: backward, station: St6}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 451, direction: forward, role: home}
  - {id: H2, track: t10, at: 458, direction: forward, role: home}
  - {id: H3, track: t10, at: 50, direction: backward, role: home}
  - {id: H4, track: t11, at: 145, direction: forward, role: home}
  - {id: H5, track: t11, at: 5, direction: backward, role: home}
  - {id: H6, track: t12, at: 295, direction: forward, role: home}
  - {id: H7, track: t12, at: 5, direction: backward, role: home}
  - {id: X1, track: t13, at: 237, direction: forward, role: exit}
  - {id: B2, track: t14, at: 690, direction: forward, role: block}
  - {id: H8, track: t15, at: 301, direction: forward, role: home}
  - {id: B3, track: t14, at: 762, direction: backward, role: block}
  - {id: H9, track: t14, at: 78, direction: backward, role: home}
  - {id: X2, track: t13, at: 5, direction: backward, role: exit}
  - {id: X3, track: t16, at: 312, direction: forward, role: exit}
  - {id: X4, track: t16, at: 5, direction: backward, role: exit}
  - {id: H10, track: t2, at: 245, direction: forward, role: home}
  - {id: H11, track: t2, at: 5, direction: backward, role: home}
  - {id: H12, track: t3, at: 245, direction: forward, role: home}
  - {id: H13, track: t3, at: 5, direction: backward, role: home}
  - {id: H14, track: t4, at: 394, direction: forward, role: home}
  - {id: H15, track: t4, at: 5, direction: backward, role: home}
  - {id: X5, track: t5, at: 378, direction: forward, role: exit}
  - {id: X6, track: t5, at: 5, direction: backward, role: exit}
  - {id: X7, track: t6, at: 378, direction: forward, role: exit}
  - {id: X8, track: t6, at: 5, direction: backward, role: exit}
  - {id: H16, track: t8, at: 293, direction: forward, role: home}
  - {id: X9, track: t8, at: 600, direction: forward, role: exit}
  - {id: H17, track: t8, at: 325, direction: backward, role: home}
  - {id: X10, track: t8, at: 5, direction: backward, role: exit}
  - {id: H18, track: t9, at: 275, direction: forward, role: home}
  - {id: X11, track: t9, at: 600, direction: forward, role: exit}
  - {id: H19, track: t9, at: 325, direction: backward, role: home}
  - {id: X12, track: t9, at: 5, direction: backward, role: exit}
