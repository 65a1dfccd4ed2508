# One track that divides for two platforms. Each has room for the overlap before the trailing point.
#
#                      /--[ Platform 2 ]--\
#   west ----------- W ---[ Platform 1 ]--- E ----------- east
format: 1
name: Two platforms behind a point
speed_kmh: 80
ends: {west: border, east: border}
tracks:
  - {id: approach, from: west, to: w, length: 1460, one_way: true}
  - {id: main, from: w-main, to: e-main, length: 200, one_way: true}
  - {id: loop, from: w-loop, to: e-loop, length: 200, one_way: true}
  - {id: onward, from: e, to: east, length: 1260, one_way: true}
points:
  - {id: W, toe: w, normal: w-main, reverse: w-loop, length: 40, reverse_speed_kmh: 60, throw_time: 5}
  - {id: E, toe: e, normal: e-main, reverse: e-loop, length: 40, reverse_speed_kmh: 60, throw_time: 5}
stops:
  - {id: Platform 1, station: Station, track: main, at: 130, direction: forward}
  - {id: Platform 2, station: Station, track: loop, at: 130, direction: forward}
