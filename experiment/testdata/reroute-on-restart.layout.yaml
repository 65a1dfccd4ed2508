# Written by utcs verify.
format: 1
name: Random layout 10144
speed_kmh: 60
ends: {j1: border, j22: buffer, j23: buffer, j24: buffer, j25: buffer}
tracks:
  - {id: t1, from: j2, to: j1, length: 984}
  - {id: t2, from: j3, to: j5, length: 90}
  - {id: t3, from: j4, to: j6, length: 90}
  - {id: t4, from: j7, to: j8, length: 744}
  - {id: t5, from: j9, to: j11, length: 150}
  - {id: t6, from: j10, to: j12, length: 150}
  - {id: t7, from: j14, to: j13, length: 222, speeds: [[74, 30], [129, 100]], gradients: [[0, 4], [127, 23]]}
  - {id: t8, from: j14, to: j15, length: 33}
  - {id: t9, from: j16, to: j22, length: 120}
  - {id: t10, from: j18, to: j23, length: 120}
  - {id: t11, from: j20, to: j24, length: 300}
  - {id: t12, from: j21, to: j25, length: 200}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 30}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 33, reverse_speed_kmh: 40}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 22, reverse_speed_kmh: 25}
  - {id: p4, toe: j13, normal: j11, reverse: j12, length: 37}
  - {id: p5, toe: j15, normal: j16, reverse: j17, length: 29, reverse_speed_kmh: 40}
  - {id: p6, toe: j17, normal: j18, reverse: j19, length: 27, reverse_speed_kmh: 40}
  - {id: p7, toe: j19, normal: j20, reverse: j21, length: 28, reverse_speed_kmh: 40}
stops:
  - {id: s1, track: t2, at: 78, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t3, at: 60, direction: forward, station: St1}
  - {id: s4, track: t3, at: 25, direction: backward, station: St1}
  - {id: s5, track: t5, at: 138, direction: forward, station: St2}
  - {id: s6, track: t5, at: 30, direction: backward, station: St2}
  - {id: s7, track: t6, at: 125, direction: forward, station: St2}
  - {id: s8, track: t6, at: 12, direction: backward, station: St2}
  - {id: s9, track: t9, at: 90, direction: forward, station: St3}
  - {id: s10, track: t9, at: 30, direction: backward, station: St3}
  - {id: s11, track: t10, at: 108, direction: forward, station: St3}
  - {id: s12, track: t10, at: 12, direction: backward, station: St3}
  - {id: s13, track: t11, at: 288, direction: forward, station: St3}
  - {id: s14, track: t12, at: 188, direction: forward, station: St3}
signals:
  - {id: B1, track: t1, at: 492, direction: forward, role: block}
  - {id: B2, track: t1, at: 984, direction: backward, role: block}
  - {id: B3, track: t1, at: 517, direction: backward, role: block}
  - {id: H1, track: t1, at: 50, direction: backward, role: home}
  - {id: X1, track: t10, at: 10, direction: backward, role: exit}
  - {id: X2, track: t11, at: 10, direction: backward, role: exit}
  - {id: X3, track: t12, at: 10, direction: backward, role: exit}
  - {id: X4, track: t2, at: 80, direction: forward, role: exit}
  - {id: X5, track: t2, at: 10, direction: backward, role: exit}
  - {id: X6, track: t3, at: 80, direction: forward, role: exit}
  - {id: X7, track: t3, at: 10, direction: backward, role: exit}
  - {id: H2, track: t4, at: 694, direction: forward, role: home}
  - {id: H3, track: t4, at: 50, direction: backward, role: home}
  - {id: X8, track: t5, at: 140, direction: forward, role: exit}
  - {id: X9, track: t5, at: 10, direction: backward, role: exit}
  - {id: X10, track: t6, at: 140, direction: forward, role: exit}
  - {id: X11, track: t6, at: 10, direction: backward, role: exit}
  - {id: H4, track: t7, at: 212, direction: forward, role: home}
  - {id: H5, track: t8, at: 23, direction: forward, role: home}
  - {id: X12, track: t9, at: 10, direction: backward, role: exit}
