# Six fast trains and six slow ones an hour, in turn, from rest at the border.
format: 1
layout: fast-and-slow.layout.yaml
stock:
  - {id: fast, length: 200, max_speed_kmh: 160, acceleration: 0.6, braking: 0.7, ideal: true}
  - {id: slow, length: 100, max_speed_kmh: 120, acceleration: 0.9, braking: 0.8, ideal: true}
services:
  - {id: F, stock: fast, from: W, to: E, first: 0, every: 600, count: 6}
  - {id: S, stock: slow, from: W, to: E, stops: [S1, S2], dwell: 45, first: 120, every: 600, count: 6}
