# Written by utcs verify.
format: 1
name: Random layout 12588
speed_kmh: 80
ends: {j1: border, j23: buffer, j24: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 418, speeds: [[99, 50], [263, 100]]}
  - {id: t2, from: j3, to: j5, length: 450}
  - {id: t3, from: j4, to: j6, length: 250}
  - {id: t4, from: j8, to: j7, length: 660, speeds: [[218, 20], [221, 100]]}
  - {id: t5, from: j9, to: j13, length: 150}
  - {id: t6, from: j11, to: j14, length: 450}
  - {id: t7, from: j12, to: j15, length: 300}
  - {id: t8, from: j18, to: j17, length: 846, gradients: [[0, -12], [341, 26]]}
  - {id: t9, from: j18, to: j19, length: 153}
  - {id: t10, from: j20, to: j19, length: 1173, speeds: [[362, 30], [541, 100]], gradients: [[0, -9], [764, -14]]}
  - {id: t11, from: j22, to: j23, length: 300}
  - {id: t12, from: j21, to: j24, length: 35}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 27, reverse_speed_kmh: 40}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 22}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 26, reverse_speed_kmh: 25, throw_time: 8}
  - {id: p4, toe: j10, normal: j11, reverse: j12, length: 28, reverse_speed_kmh: 40, throw_time: 0.5}
  - {id: p5, toe: j16, normal: j14, reverse: j15, length: 45, reverse_speed_kmh: 40}
  - {id: p6, toe: j17, normal: j13, reverse: j16, length: 39}
  - {id: p7, toe: j20, normal: j21, reverse: j22, length: 43, throw_time: 15}
stops:
  - {id: s1, track: t2, at: 425, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t3, at: 220, direction: forward, station: St1}
  - {id: s4, track: t3, at: 25, direction: backward, station: St1}
  - {id: s5, track: t9, at: 123, direction: forward, station: St3}
  - {id: s6, track: t9, at: 12, direction: backward, station: St3}
  - {id: s7, track: t11, at: 270, direction: forward}
  - {id: s8, track: t11, at: 25, direction: backward}
signals:
  - {id: B1, track: t1, at: 0, direction: forward, role: block}
  - {id: H1, track: t1, at: 408, direction: forward, role: home}
  - {id: B2, track: t10, at: 507, direction: forward, role: block}
  - {id: H2, track: t10, at: 1014, direction: forward, role: home}
  - {id: X1, track: t9, at: 2, direction: backward, role: exit}
  - {id: H3, track: t8, at: 796, direction: forward, role: home}
  - {id: H4, track: t8, at: 177, direction: backward, role: home}
  - {id: X2, track: t9, at: 133, direction: forward, role: exit}
  - {id: B3, track: t10, at: 622, direction: backward, role: block}
  - {id: H5, track: t10, at: 50, direction: backward, role: home}
  - {id: X3, track: t11, at: 10, direction: backward, role: exit}
  - {id: B4, track: t12, at: 35, direction: backward, role: block}
  - {id: H6, track: t12, at: 10, direction: backward, role: home}
  - {id: X4, track: t2, at: 440, direction: forward, role: exit}
  - {id: X5, track: t2, at: 10, direction: backward, role: exit}
  - {id: X6, track: t3, at: 240, direction: forward, role: exit}
  - {id: X7, track: t3, at: 10, direction: backward, role: exit}
  - {id: H7, track: t4, at: 610, direction: forward, role: home}
  - {id: H8, track: t4, at: 50, direction: backward, role: home}
  - {id: H9, track: t5, at: 140, direction: forward, role: home}
  - {id: H10, track: t5, at: 10, direction: backward, role: home}
  - {id: H11, track: t6, at: 440, direction: forward, role: home}
  - {id: H12, track: t6, at: 10, direction: backward, role: home}
  - {id: H13, track: t7, at: 290, direction: forward, role: home}
  - {id: H14, track: t7, at: 10, direction: backward, role: home}
