# Written by utcs verify.
format: 1
name: Random layout 201738
speed_kmh: 40
ends: {j7: buffer}
tracks:
  - {id: t1, from: j1, to: j2, length: 1064}
  - {id: t2, from: j4, to: j5, length: 258, speeds: [[28, 50], [162, 100]]}
  - {id: t3, from: j5, to: j6, length: 199}
  - {id: t4, from: j6, to: j7, length: 400}
  - {id: t5, from: j3, to: j8, length: 435}
  - {id: t6, from: j8, to: j9, length: 103}
  - {id: t7, from: j9, to: j1, length: 812}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 46, reverse_speed_kmh: 40, throw_time: 8}
level_crossings:
  - {id: x1, width: 8, over: [{track: t1, at: 294}]}
  - {id: x2, width: 14, over: [{track: t2, at: 160}], warning_time: 5, closing_time: 30}
stops:
  - {id: s1, track: t4, at: 388, direction: forward}
  - {id: t1 forward, track: t1, at: 1049, direction: forward}
  - {id: t1 backward, track: t1, at: 15, direction: backward}
  - {id: t2 forward, track: t2, at: 243, direction: forward}
  - {id: t2 backward, track: t2, at: 15, direction: backward}
  - {id: t3 forward, track: t3, at: 184, direction: forward}
  - {id: t3 backward, track: t3, at: 15, direction: backward}
  - {id: t5 forward, track: t5, at: 420, direction: forward}
  - {id: t5 backward, track: t5, at: 15, direction: backward}
  - {id: t6 forward, track: t6, at: 88, direction: forward}
  - {id: t6 backward, track: t6, at: 15, direction: backward}
  - {id: t7 forward, track: t7, at: 797, direction: forward}
  - {id: t7 backward, track: t7, at: 15, direction: backward}
