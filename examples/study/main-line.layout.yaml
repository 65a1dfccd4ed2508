# One direction of a 24 km main line, with two halts and, between them, a station with a loop.
#
#                                /--[ Middle 2 ]--\
#   west ---[ Ash ]----------- W ---[ Middle 1 ]--- E -----------[ Elm ]--- east
format: 1
name: Main line
speed_kmh: 160
rules: {overlap: 180}
ends: {west: border, east: border}
tracks:
  - {id: west-line, from: west, to: w, length: 11000, one_way: true}
  - {id: main, from: w-main, to: e-main, length: 1900, one_way: true}
  - {id: loop, from: w-loop, to: e-loop, length: 1900, speed_kmh: 80, one_way: true}
  - {id: east-line, from: e, to: east, length: 11000, one_way: true}
points:
  - {id: W, toe: w, normal: w-main, reverse: w-loop, length: 50, reverse_speed_kmh: 80, throw_time: 5}
  - {id: E, toe: e, normal: e-main, reverse: e-loop, length: 50, reverse_speed_kmh: 80, throw_time: 5}
stops:
  - {id: Ash, track: west-line, at: 6000, direction: forward}
  - {id: Middle 1, station: Middle, track: main, at: 1700, direction: forward}
  - {id: Middle 2, station: Middle, track: loop, at: 1700, direction: forward}
  - {id: Elm, track: east-line, at: 5000, direction: forward}
