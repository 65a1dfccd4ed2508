# Sixteen hours, run by two units and a railcar. Each hour the units leave City together and divide
# at Junction. Each turns back at the end of its branch, and they are joined again for the way home.
# The railcar to Moor waits at Junction for passengers from City.
#
# In the third hour, coast.3 fails for 21 minutes. That delays its return working, from-coast.3,
# then the joined train up.3, then down.4, which that forms, and to-moor.4, which waits for down.4.
format: 1
layout: branches.layout.yaml
step: 0.5
stock:
  - {id: unit, length: 80, max_speed_kmh: 100, acceleration: 0.8, braking: 0.8, mass_t: 130, resistance_kn: [2, 0.02, 0.0005], regeneration: 0.6}
  - {id: pair, length: 160, max_speed_kmh: 100, acceleration: 0.8, braking: 0.8, mass_t: 260, resistance_kn: [4, 0.04, 0.0007], regeneration: 0.6}
  - {id: railcar, length: 40, max_speed_kmh: 80, acceleration: 0.6, braking: 0.8, mass_t: 70, resistance_kn: [1, 0.01, 0.0004]}
services:
  - {id: down, stock: pair, formed_by: up, fleet: 1, turnaround: 240, from: City down, stops: [Mill], to: Junction down, dwell: 30,
     every: 3600, count: 16, allowance: 0.07}

  - {id: coast, stock: unit, formed_by: down, turnaround: 90, from: Junction down, stops: [Dunes], to: Coast, dwell: 30,
     first: 0:10, every: 3600, count: 16, allowance: 0.07}
  - {id: hills, stock: unit, divides_from: down, turnaround: 90, from: Junction down, to: Hills,
     first: 0:12, every: 3600, count: 16, allowance: 0.07}

  - {id: from-coast, stock: unit, formed_by: coast, turnaround: 240, from: Coast, stops: [Dunes], to: Junction up, dwell: 30,
     first: 0:28, every: 3600, count: 16, allowance: 0.07}
  - {id: from-hills, stock: unit, formed_by: hills, turnaround: 240, joins: from-coast, from: Hills, to: Junction up,
     first: 0:33, every: 3600, count: 16, allowance: 0.07}

  - {id: up, stock: pair, formed_by: from-coast, turnaround: 120, from: Junction up, stops: [{stop: Mill, pass: 0:48:15}], to: City up,
     first: 0:45, every: 3600, count: 16, allowance: 0.07}

  - {id: to-moor, stock: railcar, formed_by: from-moor, fleet: 1, turnaround: 120, from: Bay, to: Moor,
     stops: [{stop: Bay, wait_for: {service: down, transfer: 120, at_most: 300}}], first: 0:11, every: 3600, count: 16}
  - {id: from-moor, stock: railcar, formed_by: to-moor, turnaround: 120, from: Moor, to: Bay, first: 0:30, every: 3600, count: 16}
faults:
  - {kind: failed_train, train: coast.3, at: 2:14, for: 1260}
