format: 1
name: Random layout 30221
speed_kmh: 40
ends: {j6: buffer, j7: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 327}
  - {id: t2, from: j2, to: j3, length: 335}
  - {id: t3, from: j3, to: j4, length: 180, gradients: [[0, 25], [85, -24]]}
  - {id: t4, from: j4, to: j5, length: 226}
  - {id: t5, from: j5, to: j6, length: 120}
  - {id: t6, from: j1, to: j7, length: 300}
stops:
  - {id: s1, track: t2, at: 310, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t5, at: 95, direction: forward}
  - {id: s4, track: t5, at: 30, direction: backward}
  - {id: s5, track: t6, at: 288, direction: forward}
  - {id: s6, track: t6, at: 12, direction: backward}
