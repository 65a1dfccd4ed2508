format: 1
name: Every key
speed_kmh: 80
rules:
  margin: 40
  point_margin: 12
  crossing_margin: 11
  min_warning: 21
  overlap: 45
  clear_delay: 3
  timeout: 6
  claim: at_once
ends: {east: border, north: border, south: border, up-end: buffer, west: border}
tracks:
  - {id: line, from: west, to: p, length: 900, speed_kmh: 70, speeds: [[700, 60]], gradients: [[0, 2.5], [500, 0]], section: L}
  - {id: diamond, from: p-down, to: d, length: 30, crosses: [across]}
  - {id: down, from: d, to: east, length: 400, station: Mill}
  - {id: across, from: north, to: south, length: 30, one_way: true}
  - {id: up, from: p-up, to: up-end, length: 300, detected: false, siding: true, via: [[960, 20]]}
points:
  - {id: P, toe: p, normal: p-down, reverse: p-up, length: 40, speed_kmh: 60, reverse_speed_kmh: 40, throw_time: 4, machine: M, section: J, blocks: [straight, curved]}
derailers:
  - {id: D, track: up, at: 10}
level_crossings:
  - {id: X, width: 10, over: [{track: line, at: 300}], warning_time: 5, closing_time: 17}
stops:
  - {id: Mill 1, track: down, at: 200, direction: forward, usual_dwell: 25}
  - {id: Yard 1, track: up, at: 280, direction: forward, station: Yard}
signals:
  - {id: A, track: line, at: 800, direction: forward, role: home, head: high4}
  - {id: B, track: down, at: 220, direction: forward, role: exit, head: high3}
  - {id: C, track: up, at: 20, direction: backward, role: shunt, head: dwarf}
  - {id: E, track: line, at: 100, direction: forward, role: block, head: virtual}
drop_routes:
  - {entry: C, exit: west}
keep_routes:
  - {entry: A, exit: B, via: [diamond]}
exclude_routes:
  - {route: {entry: E, exit: A}, with: {entry: B, exit: east}, why: one power supply}
coordinates: {east: [1370, 0], p: [900, 0], west: [0, 0]}
