# A ring of one block, with a road over it, and a line that crosses it.
format: 1
name: ring
speed_kmh: 72
rules: {min_warning: 2}
ends: {north: border, south: border}
tracks:
  - {id: ring, from: seam, to: seam, length: 500}
  - {id: n, from: north, to: n-d, length: 200}
  - {id: d, from: n-d, to: d-s, length: 10, crosses: [ring]}
  - {id: s, from: d-s, to: south, length: 200}
level_crossings:
  - {id: X, width: 10, over: [{track: ring, at: 250}, {track: s, at: 195}]}
stops:
  - {id: Seam, track: ring, at: 0, direction: forward}
  - {id: R, track: ring, at: 270, direction: forward}
  - {id: Back, track: ring, at: 0, direction: backward}
  - {id: N, track: n, at: 200, direction: forward}
