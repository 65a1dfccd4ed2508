format: 1
layout: junction.layout.yaml
step: 0.2
seed: 1
stock:
  - {id: metro, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
  - {id: to-main, stock: metro, from: trunk-in, to: main-out, first: 0, every: 180, count: 5}
  - {id: from-main, stock: metro, from: main-in, to: trunk-out, first: 0, every: 180, count: 5}
  - {id: to-branch, stock: metro, from: trunk-in, to: branch-out, first: 90, every: 180, count: 5}
  - {id: from-branch, stock: metro, from: branch-in, to: trunk-out, first: 90, every: 180, count: 5}
