version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nolintlint, revive, unconvert, unparam]
  settings:
    misspell:
      # The protocol's error code keeps HTTP's spelling.
      ignore-rules: [unauthorized]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
