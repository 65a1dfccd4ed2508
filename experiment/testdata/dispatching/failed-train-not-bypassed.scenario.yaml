format: 1
layout: failed-train-not-bypassed.layout.yaml
stock:
- {id: emu, length: 100, max_speed_kmh: 100, acceleration: 1, braking: 0.8}
services:
- {id: u, stock: emu, from: uw, to: ue, count: 2, every: 300}
faults:
- {kind: failed_train, train: u.1, at: 150, for: 3000}
