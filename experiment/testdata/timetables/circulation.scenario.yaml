format: 1
layout: circulation.layout.yaml
stock:
- {id: k, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 0.8, reversal_time: 180}
services:
- {id: in, stock: k, from: w, to: In, first_delay: 600}
- {id: out, stock: k, from: Out, to: w, first: 480, formed_by: in}
