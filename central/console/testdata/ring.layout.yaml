# A ring with a passing loop, and a branch that ends in a balloon loop.
format: 1
name: Ring and balloon
speed_kmh: 60
tracks:
  - {id: north-1, from: a-n, to: b-n, length: 300, station: North}
  - {id: north-2, from: a-r, to: b-r, length: 300, station: North}
  - {id: east, from: b, to: c, length: 500}
  - {id: south, from: c-n, to: s, length: 1500}
  - {id: west, from: s, to: a, length: 600}
  - {id: branch, from: c-r, to: d, length: 400}
  - {id: balloon-in, from: d-n, to: e, length: 200, station: Quay}
  - {id: balloon-out, from: e, to: d-r, length: 600}
points:
  - {id: A, toe: a, normal: a-n, reverse: a-r, length: 40}
  - {id: B, toe: b, normal: b-n, reverse: b-r, length: 40}
  - {id: C, toe: c, normal: c-n, reverse: c-r, length: 40}
  - {id: D, toe: d, normal: d-n, reverse: d-r, length: 40}
