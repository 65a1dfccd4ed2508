# A double track ends at two platforms, behind a scissors crossover.
#
#   in  >--------- A ----- B ---[ Platform 1 ]--|
#                    \   /
#                      X
#                    /   \
#   out <--------- C ----- D ---[ Platform 2 ]--|
format: 1
name: Terminus
speed_kmh: 80
ends: {in: border, out: border, buffer-1: buffer, buffer-2: buffer}
tracks:
  - {id: inbound, from: in, to: a, length: 1500, one_way: true}
  - {id: outbound, from: c, to: out, length: 1500, one_way: true}
  - {id: straight-1, from: a-straight, to: b-straight, length: 20}
  - {id: straight-2, from: d-straight, to: c-straight, length: 20}
  - {id: cross-in, from: a-cross, to: d-cross, length: 20, speed_kmh: 45, crosses: [cross-out]}
  - {id: cross-out, from: b-cross, to: c-cross, length: 20, speed_kmh: 45}
  - {id: platform-1, from: b, to: buffer-1, length: 200}
  - {id: platform-2, from: d, to: buffer-2, length: 200}
points:
  - {id: A, toe: a, normal: a-straight, reverse: a-cross, length: 30, reverse_speed_kmh: 45, throw_time: 5}
  - {id: B, toe: b, normal: b-straight, reverse: b-cross, length: 30, reverse_speed_kmh: 45, throw_time: 5}
  - {id: C, toe: c, normal: c-straight, reverse: c-cross, length: 30, reverse_speed_kmh: 45, throw_time: 5}
  - {id: D, toe: d, normal: d-straight, reverse: d-cross, length: 30, reverse_speed_kmh: 45, throw_time: 5}
stops:
  - {id: Platform 1, station: Terminus, track: platform-1, at: 150, direction: forward}
  - {id: Platform 2, station: Terminus, track: platform-2, at: 150, direction: forward}
