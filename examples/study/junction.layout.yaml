# A double-track branch leaves a double-track main line on the level. Trains to
# the branch cross the path of trains from the main line, at a diamond.
#
#   trunk-in  >------- D ---------------------> main-out
#                       \
#   trunk-out <---- M ---X--------------------< main-in
#                    \    \-------------------> branch-out
#                     \-----------------------< branch-in
format: 1
name: Flat junction
speed_kmh: 80
ends: {trunk-in: border, trunk-out: border, main-in: border, main-out: border, branch-in: border, branch-out: border}
tracks:
  - {id: trunk-down, from: trunk-in, to: d, length: 1500, one_way: true}
  - {id: main-down, from: d-main, to: main-out, length: 1500, one_way: true}
  - {id: diamond-down, from: d-branch, to: x-branch, length: 40, speed_kmh: 60, one_way: true, crosses: [diamond-up]}
  - {id: branch-down, from: x-branch, to: branch-out, length: 1460, one_way: true}
  - {id: main-up, from: main-in, to: x-main, length: 1460, one_way: true}
  - {id: diamond-up, from: x-main, to: m-main, length: 40, one_way: true}
  - {id: branch-up, from: branch-in, to: m-branch, length: 1500, one_way: true}
  - {id: trunk-up, from: m, to: trunk-out, length: 1500, one_way: true}
points:
  - {id: D, toe: d, normal: d-main, reverse: d-branch, length: 40, reverse_speed_kmh: 60, throw_time: 5}
  - {id: M, toe: m, normal: m-main, reverse: m-branch, length: 40, reverse_speed_kmh: 60, throw_time: 5}
