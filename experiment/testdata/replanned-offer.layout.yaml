# Written by utcs verify.
format: 1
name: Random layout 10535
speed_kmh: 80
rules: {min_warning: 10, timeout: 10}
tracks:
  - {id: t1, from: j1, to: j2, length: 397, speeds: [[114, 30], [183, 40]]}
  - {id: t2, from: j2, to: j3, length: 360}
  - {id: t3, from: j3, to: j4, length: 449}
  - {id: t4, from: j5, to: j7, length: 280, one_way: true}
  - {id: t5, from: j8, to: j6, length: 280, one_way: true}
  - {id: t6, from: j11, to: j13, length: 30}
  - {id: t7, from: j12, to: j14, length: 30}
  - {id: t8, from: j15, to: j16, length: 33}
  - {id: t9, from: j17, to: j18, length: 36, crosses: [t8]}
  - {id: t10, from: j9, to: j19, length: 481, one_way: true}
  - {id: t11, from: j20, to: j10, length: 481, one_way: true}
  - {id: t12, from: j21, to: j22, length: 142}
  - {id: t13, from: j22, to: j1, length: 1241}
points:
  - {id: p1, toe: j4, normal: j5, reverse: j6, length: 33, throw_time: 0.5}
  - {id: p2, toe: j7, normal: j11, reverse: j15, length: 31, machine: m2}
  - {id: p3, toe: j10, normal: j14, reverse: j16, length: 24, reverse_speed_kmh: 25, machine: m2}
  - {id: p4, toe: j8, normal: j12, reverse: j17, length: 50, throw_time: 8}
  - {id: p5, toe: j9, normal: j13, reverse: j18, length: 40, reverse_speed_kmh: 25}
  - {id: p6, toe: j21, normal: j19, reverse: j20, length: 20, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 19, over: [{track: t3, at: 266}]}
  - {id: x2, width: 13, over: [{track: t4, at: 179}, {track: t5, at: 179}], warning_time: 0, closing_time: 5}
stops:
  - {id: s1, track: t2, at: 330, direction: forward, station: St1}
  - {id: s2, track: t2, at: 30, direction: backward, station: St1}
  - {id: s3, track: t4, at: 255, direction: forward, station: St2}
  - {id: s4, track: t5, at: 268, direction: forward, station: St2}
signals:
  - {id: B1, track: t13, at: 461, direction: forward, role: block}
  - {id: B2, track: t13, at: 1064, direction: forward, role: block}
  - {id: H1, track: t2, at: 30, direction: forward, role: home}
  - {id: X1, track: t2, at: 340, direction: forward, role: exit}
  - {id: H2, track: t3, at: 399, direction: forward, role: home}
  - {id: H3, track: t2, at: 330, direction: backward, role: home}
  - {id: X2, track: t2, at: 20, direction: backward, role: exit}
  - {id: B3, track: t13, at: 1075, direction: backward, role: block}
  - {id: B4, track: t13, at: 492, direction: backward, role: block}
  - {id: H4, track: t12, at: 50, direction: backward, role: home}
  - {id: H5, track: t10, at: 471, direction: forward, role: home}
  - {id: H6, track: t11, at: 471, direction: forward, role: home}
  - {id: X3, track: t4, at: 270, direction: forward, role: exit}
  - {id: X4, track: t5, at: 270, direction: forward, role: exit}
