# Plain line that meets itself, with no point and no end.
format: 1
name: Circle
speed_kmh: 60
tracks:
  - {id: a, from: one, to: two, length: 900}
  - {id: b, from: two, to: one, length: 1100}
