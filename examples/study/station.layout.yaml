# One track through a station with one platform.
#
#   west ------------------[ Station ]------------------ east
format: 1
name: Plain station
speed_kmh: 80
ends: {west: border, east: border}
tracks:
  - {id: approach, from: west, to: a, length: 1500, one_way: true}
  - {id: platform, from: a, to: b, length: 200, one_way: true}
  - {id: onward, from: b, to: east, length: 1300, one_way: true}
stops:
  - {id: Platform, station: Station, track: platform, at: 130, direction: forward}
