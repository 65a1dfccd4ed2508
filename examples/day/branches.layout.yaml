# A single line that forks beyond Junction. A third line ends there in a bay of its own.
#
#                                         /---- coast ---- Dunes ---- Coast
#   City ---- main ---- Mill ---- Junction ---- P
#                                  bay    \---- hills ------------- Hills
#                                   \---------- moor -------------- Moor
format: 1
name: A day on a branching line
speed_kmh: 90
ends: {city: buffer, sea: buffer, top: buffer, bay: buffer, heath: buffer}
tracks:
  - {id: main, from: city, to: j, length: 8000}
  - {id: platform, from: j, to: p, length: 500, station: Junction}
  - {id: coast, from: p-coast, to: sea, length: 9000, speed_kmh: 80, gradients: [[0, 0], [1000, -8], [7000, 0]]}
  - {id: hills, from: p-hills, to: top, length: 6000, speed_kmh: 60, gradients: [[0, 0], [500, 18], [5500, 0]]}
  - {id: moor, from: bay, to: heath, length: 10000, speed_kmh: 60}
points:
  - {id: P, toe: p, normal: p-coast, reverse: p-hills, length: 40, reverse_speed_kmh: 40}
stops:
  - {id: City down, station: City, track: main, at: 190, direction: forward}
  - {id: City up, station: City, track: main, at: 25, direction: backward}
  - {id: Mill down, station: Mill, track: main, at: 4160, direction: forward}
  - {id: Mill up, station: Mill, track: main, at: 4000, direction: backward}
  - {id: Junction down, station: Junction, track: platform, at: 340, direction: forward}
  - {id: Junction up, station: Junction, track: platform, at: 160, direction: backward}
  - {id: Dunes down, station: Dunes, track: coast, at: 5080, direction: forward}
  - {id: Dunes up, station: Dunes, track: coast, at: 5000, direction: backward}
  - {id: Coast, track: coast, at: 8975, direction: forward}
  - {id: Hills, track: hills, at: 5975, direction: forward}
  - {id: Bay, station: Junction, track: moor, at: 25, direction: backward}
  - {id: Moor, track: moor, at: 9975, direction: forward}
