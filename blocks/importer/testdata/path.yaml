%YAML 1.2
---
schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2022.05"
paths:
  - id: lists
    characteristic_sections:
      - [3000, 120, 2.5]
      - [2000, 60, -4]
      - [0, 60, 0]
  - id: keys
    characteristic_sections:
      - {position: 0, speed: 120, resistance: 2.5}
      - {position: 1000, speed: 60}
      - {position: 3000}
