# Every key of the scenario's format 1. It is read, and never run.
format: 1
name: Every key
layout: every-key.layout.yaml
signalling: fixed
step: 0.5
seed: 7
radio: {delay: 0.2, jitter: 0.1, loss: 0.01}
stock:
  - {id: ideal, length: 60, max_speed_kmh: 80, acceleration: 1, braking: 0.8, ideal: true}
  - {id: unit, length: 80, max_speed_kmh: 90, acceleration: 1.1, braking: 0.9, position_error: 3, reaction_time: 0.6,
     cutoff_time: 0.4, coast_time: 0.3, build_up_time: 0.9, emergency_braking: 1.2, reversal_time: 40, mass_t: 120,
     rotating_mass: 0.08, tractive_effort_kn: [[0, 150], [90, 60]], resistance_kn: [1.5, 0.01, 0.0004]}
services:
  - {id: through, stock: unit, from: west, to: east, dwell: 20, extra_dwell: 5, first: 10, every: 200, count: 2, first_delay: 15,
     stops: [{stop: Mill, arrive: 120, depart: 150, dwell: 25}]}
  - {id: shunt, stock: ideal, from: west, to: west, first: 600, stops: [{stop: Yard, dwell: 60, reverse: true, stable: true}]}
  - {id: last, stock: ideal, from: west, to: Yard 1, first: 1200, ending: stable}
faults:
  - {kind: radio_outage, block: line, at: 30, for: 4}
  - {kind: radio_disorder, train: through.1, at: 40, for: 10, delay: 1.5}
  - {kind: low_adhesion, at: 50, for: 20, rate: 0.7}
  - {kind: jammed_point, point: M, at: 60, for: 30}
  - {kind: failed_crossing, crossing: X, at: 400, for: 30}
commands:
  - {at: 70, action: restrict_speed, by: desk, block: down, extent: [50, 150], speed: 8}
  - {at: 80, action: reroute, train: through.2, to: east}
  - {at: 500, action: throw_point, point: P, position: reverse}
  - {at: 510, action: set_route, signal: A, exit: B}
  - {at: 520, action: cancel_route, route: A-B}
  - {at: 530, action: fail_section, section: L}
