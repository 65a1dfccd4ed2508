# A branch joins a main line, and the two go on as one track for 12 km.
#
#   main   >---------------- P ---------------- City -->
#   branch >----------------/
format: 1
name: Two lines merge
speed_kmh: 120
ends: {main: border, branch: border, east: border}
tracks:
  - {id: A, from: main, to: p-main, length: 4000}
  - {id: B, from: branch, to: p-branch, length: 2000}
  - {id: E, from: p, to: east, length: 12000}
points:
  - {id: P, toe: p, normal: p-main, reverse: p-branch, length: 40, reverse_speed_kmh: 60}
stops:
  - {id: City, track: E, at: 11000, direction: forward}
