# A flat double junction with its diamond, and a triangle on the branch.
format: 1
name: Flat junction
speed_kmh: 80
ends: {w1: border, w2: border, e1: border, e2: border, n1: border, n2: border, depot: buffer}
tracks:
  - {id: down-w, from: w1, to: a, length: 800, one_way: true}
  - {id: down-x, from: a-n, to: x1, length: 80, one_way: true}
  - {id: down-e, from: x1, to: e1, length: 1500, one_way: true}
  - {id: up-e, from: e2, to: b-n, length: 1600, one_way: true}
  - {id: up-w, from: b, to: w2, length: 800, one_way: true}
  - {id: branch-down, from: a-r, to: c, length: 500}
  - {id: branch-mid, from: c-n, to: d-n, length: 300}
  - {id: branch-far, from: d, to: n1, length: 500}
  - {id: chord-w, from: c-r, to: e-n, length: 250}
  - {id: chord-e, from: d-r, to: e-r, length: 350}
  - {id: spur, from: e, to: depot, length: 200}
  - {id: branch-up, from: n2, to: x2, length: 1200, one_way: true}
  - {id: branch-x, from: x2, to: b-r, length: 80, one_way: true, crosses: [down-x]}
points:
  - {id: A, toe: a, normal: a-n, reverse: a-r, length: 40}
  - {id: B, toe: b, normal: b-n, reverse: b-r, length: 40}
  - {id: C, toe: c, normal: c-n, reverse: c-r, length: 40}
  - {id: D, toe: d, normal: d-n, reverse: d-r, length: 40}
  - {id: E, toe: e, normal: e-n, reverse: e-r, length: 40}
