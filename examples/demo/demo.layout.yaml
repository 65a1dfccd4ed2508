# Two lines join, call at a station with two platforms, and leave over a level crossing.
#
#   north --- branch ---\                /--- platform-2 ---\
#   west ---- main ----- J - approach - A ---- platform-1 --- B --- onward ---X--- east
#
# The signals count only under hybrid and fixed signalling.
format: 1
name: Central
speed_kmh: 70
rules: {margin: 30, overlap: 0}
ends: {west: border, north: border, east: border}
tracks:
  - {id: main, from: west, to: j-main, length: 220, one_way: true}
  - {id: branch, from: north, to: j-branch, length: 220, one_way: true}
  - {id: approach, from: j, to: a, length: 180, one_way: true}
  - {id: platform-1, from: a-1, to: b-1, length: 160, one_way: true, station: Central}
  - {id: platform-2, from: a-2, to: b-2, length: 160, one_way: true, station: Central}
  - {id: onward, from: b, to: east, length: 600, one_way: true}
points:
  - {id: J, toe: j, normal: j-main, reverse: j-branch, length: 30, reverse_speed_kmh: 50, throw_time: 4}
  - {id: A, toe: a, normal: a-1, reverse: a-2, length: 30, reverse_speed_kmh: 50, throw_time: 4}
  - {id: B, toe: b, normal: b-1, reverse: b-2, length: 30, reverse_speed_kmh: 50, throw_time: 4}
level_crossings:
  - {id: X, width: 10, over: [{track: onward, at: 380}]}
stops:
  - {id: Central 1, track: platform-1, at: 135, direction: forward}
  - {id: Central 2, track: platform-2, at: 135, direction: forward}
signals:
  - {id: M, track: main, at: 205, direction: forward, role: home}
  - {id: N, track: branch, at: 205, direction: forward, role: home}
  - {id: H, track: approach, at: 165, direction: forward, role: home}
  - {id: E1, track: platform-1, at: 145, direction: forward, role: exit}
  - {id: E2, track: platform-2, at: 145, direction: forward, role: exit}
  - {id: O, track: onward, at: 250, direction: forward, role: block}
