# The demo's railway as three processes: docker compose up --build
#
# The console is at http://127.0.0.1:8080. It asks for a token, which this prints:
#   docker compose exec central utcs token add --tokens /data/tokens.json operator me
#
# Held track outlasts the containers, so trains that were stopped part-way are
# still protected at the next start. To begin afresh: docker compose down --volumes
name: utcs

x-utcs: &utcs
  build: .
  read_only: true
  cap_drop: [ALL]
  environment:
    UTCS_SPEED: ${UTCS_SPEED:-1}

x-emulator: &emulator
  <<: *utcs
  volumes: ["keys:/keys:ro"]
  depends_on:
    central: {condition: service_healthy}

services:
  central:
    <<: *utcs
    # It makes its own tokens on the first start, and shares those of the emulators.
    command:
      - serve
      - /railway/demo.layout.yaml
      - --listen=0.0.0.0:8080
      - --data=/data/central
      - --tokens=/data/tokens.json
      - --keyring=/keys/keyring.json
      - --scenario=/railway/demo.scenario.yaml
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["data:/data", "keys:/keys"]
    healthcheck:
      test: [CMD, /bin/utcs, health, "--central=http://127.0.0.1:8080"]
      interval: 2s
      timeout: 2s
      retries: 15
    restart: unless-stopped

  terminals:
    <<: *emulator
    command: [terminals, /railway/demo.layout.yaml, "--central=http://central:8080", --keyring=/keys/keyring.json]
    restart: unless-stopped

  trains:
    <<: *emulator
    command: [trains, /railway/demo.scenario.yaml, "--central=http://central:8080", --keyring=/keys/keyring.json]

volumes:
  data:
  keys:
