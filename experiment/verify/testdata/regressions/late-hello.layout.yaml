# Written by utcs verify.
format: 1
name: Random layout 41171
speed_kmh: 40
ends: {j7: buffer}
tracks:
  - {id: t1, from: j2, to: j1, length: 691, speeds: [[57, 50], [296, 40]], gradients: [[0, 20], [315, -10]]}
  - {id: t2, from: j3, to: j5, length: 560, speeds: [[49, 50], [292, 60]]}
  - {id: t3, from: j5, to: j6, length: 125}
  - {id: t4, from: j6, to: j7, length: 200}
  - {id: t5, from: j4, to: j8, length: 115}
  - {id: t6, from: j8, to: j1, length: 813}
points:
  - {id: p1, toe: j4, normal: j2, reverse: j3, length: 24, reverse_speed_kmh: 40}
stops:
  - {id: s1, track: t4, at: 188, direction: forward}
  - {id: s2, track: t4, at: 25, direction: backward}
