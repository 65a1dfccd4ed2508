# Written by utcs verify.
format: 1
name: Random layout 70160
speed_kmh: 80
ends: {j9: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 428, gradients: [[0, 30], [201, -1]]}
  - {id: t2, from: j3, to: j5, length: 300}
  - {id: t3, from: j4, to: j6, length: 300}
  - {id: t4, from: j7, to: j8, length: 946}
  - {id: t5, from: j8, to: j9, length: 194}
  - {id: t6, from: j10, to: j11, length: 717}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 45, reverse_speed_kmh: 40}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 36}
  - {id: p3, toe: j1, normal: j10, reverse: j11, length: 31}
stops:
  - {id: s1, track: t2, at: 270, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t3, at: 288, direction: forward, station: St1}
  - {id: s4, track: t3, at: 30, direction: backward, station: St1}
  - {id: s5, track: t6, at: 687, direction: forward, station: St2}
  - {id: s6, track: t6, at: 12, direction: backward, station: St2}
signals:
  - {id: H1, track: t1, at: 418, direction: forward, role: home}
  - {id: H2, track: t1, at: 10, direction: backward, role: home}
  - {id: X1, track: t2, at: 290, direction: forward, role: exit}
  - {id: X2, track: t2, at: 10, direction: backward, role: exit}
  - {id: X3, track: t3, at: 290, direction: forward, role: exit}
  - {id: X4, track: t3, at: 10, direction: backward, role: exit}
  - {id: B1, track: t4, at: 570, direction: forward, role: block}
  - {id: B2, track: t5, at: 194, direction: backward, role: block}
  - {id: B3, track: t4, at: 595, direction: backward, role: block}
  - {id: H3, track: t4, at: 50, direction: backward, role: home}
  - {id: H4, track: t6, at: 387, direction: forward, role: home}
  - {id: X5, track: t6, at: 707, direction: forward, role: exit}
  - {id: H5, track: t6, at: 312, direction: backward, role: home}
  - {id: X6, track: t6, at: 10, direction: backward, role: exit}
