# Written by utcs verify.
format: 1
name: Random layout 203345
speed_kmh: 60
rules: {claim: at_once}
ends: {j1: border, j27: border}
tracks:
  - {id: t1, from: j2, to: j1, length: 863, speeds: [[212, 50], [309, 100]]}
  - {id: t2, from: j3, to: j5, length: 583, one_way: true}
  - {id: t3, from: j6, to: j4, length: 583, one_way: true}
  - {id: t4, from: j9, to: j11, length: 30}
  - {id: t5, from: j10, to: j12, length: 30}
  - {id: t6, from: j13, to: j14, length: 25}
  - {id: t7, from: j15, to: j16, length: 27, crosses: [t6]}
  - {id: t8, from: j7, to: j17, length: 382, one_way: true}
  - {id: t9, from: j18, to: j8, length: 382, one_way: true}
  - {id: t10, from: j21, to: j22, length: 18}
  - {id: t11, from: j19, to: j23, length: 296, one_way: true}
  - {id: t12, from: j24, to: j20, length: 296, one_way: true}
  - {id: t13, from: j25, to: j26, length: 196}
  - {id: t14, from: j26, to: j27, length: 200}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 37, reverse_speed_kmh: 40}
  - {id: p2, toe: j5, normal: j9, reverse: j13, length: 21, reverse_speed_kmh: 40, machine: m2}
  - {id: p3, toe: j8, normal: j12, reverse: j14, length: 29, reverse_speed_kmh: 25, machine: m2}
  - {id: p4, toe: j6, normal: j10, reverse: j15, length: 45, throw_time: 15, machine: m4}
  - {id: p5, toe: j7, normal: j11, reverse: j16, length: 28, reverse_speed_kmh: 25, throw_time: 15, machine: m4}
  - {id: p6, toe: j17, normal: j19, reverse: j21, length: 29, reverse_speed_kmh: 40, throw_time: 0.5, machine: m6}
  - {id: p7, toe: j20, normal: j18, reverse: j22, length: 39, throw_time: 15, machine: m6}
  - {id: p8, toe: j25, normal: j23, reverse: j24, length: 44, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 15, over: [{track: t8, at: 279}, {track: t9, at: 279}]}
stops:
  - {id: s1, track: t2, at: 558, direction: forward, station: St1}
  - {id: s2, track: t3, at: 553, direction: forward, station: St1}
