format: 1
layout: origin-waits-for-distant-train.layout.yaml
stock:
- {id: emu, length: 100, max_speed_kmh: 100, acceleration: 1, braking: 0.8}
services:
- {id: run, stock: emu, from: w, to: e}
- {id: new, stock: emu, from: M, to: e, first: 30}
