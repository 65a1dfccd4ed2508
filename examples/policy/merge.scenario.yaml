# The freight comes to the junction just before the express, which is booked first and has the higher priority.
# So the timetable conflicts with itself, as "utcs run" warns. Try --dispatch priority, and timetable.
format: 1
layout: merge.layout.yaml
stock:
  - {id: goods, length: 400, max_speed_kmh: 60, acceleration: 0.3, braking: 0.5}
  - {id: intercity, length: 200, max_speed_kmh: 160, acceleration: 0.8, braking: 0.8}
services:
  - {id: freight, stock: goods, from: branch, to: City, stops: [{stop: City, arrive: 1000}]}
  - {id: express, stock: intercity, from: main, to: City, stops: [{stop: City, arrive: 545}], first: 40, priority: 1}
