schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2022.05"
trains:
  - {id: pair, name: Two railcars and a coach, formation: [railcar, coach, railcar]}
vehicles:
  - id: railcar
    vehicle_type: multiple unit
    length: 25
    mass: 40
    load_limit: 10
    mass_traction: 20
    speed_limit: 120
    a_braking: -0.7
    rotation_mass: 1.1
    base_resistance: 3
    rolling_resistance: 1
    air_resistance: 5
    tractive_effort: [[0, 60000], [20, 60000], [40, 60000], [120, 20000]]
  - id: coach
    vehicle_type: passenger
    length: 20
    mass: 20
    load_limit: 5
    speed_limit: 100
    rotation_mass: 1.05
    base_resistance: 2
    rolling_resistance: 0.8
    air_resistance: 4
