# The layout of "utcs conform". A train runs from west to east, and block b is laid against it.
# The point and the crossing have a line of their own.
#
#   west ---- a ----|------- b -------|- slow -|-- c -- Halt -- east
#
#   north ---X--- branch ---- P ---- main ---- south
#                              \---- spur ----]
format: 1
name: Test bench for trains and terminals
speed_kmh: 72
rules: {timeout: 4, min_warning: 3}
ends: {west: border, east: border, north: border, south: border, spur-end: buffer}
tracks:
  - {id: a, from: west, to: a-b, length: 150}
  - {id: b, from: b-slow, to: a-b, length: 330}
  - {id: slow, from: b-slow, to: slow-c, length: 20, speed_kmh: 36}
  - {id: c, from: slow-c, to: east, length: 120}
  - {id: branch, from: north, to: toe, length: 600}
  - {id: main, from: heel-main, to: south, length: 300}
  - {id: spur, from: heel-spur, to: spur-end, length: 300}
points:
  - {id: P, toe: toe, normal: heel-main, reverse: heel-spur, length: 40, throw_time: 3}
level_crossings:
  - {id: X, width: 10, warning_time: 2, closing_time: 2, over: [{track: branch, at: 300}]}
stops:
  - {id: Halt, track: c, at: 100, direction: forward}
