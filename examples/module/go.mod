module example.com/radio-delay

go 1.26.0

require example.com/utcs v0.0.0

require (
	github.com/google/jsonschema-go v0.4.3 // indirect
	github.com/gorilla/websocket v1.5.3 // indirect
	go.yaml.in/yaml/v4 v4.0.0 // indirect
	golang.org/x/text v0.44.0 // indirect
)

// Point this at your clone of UTCS, and run "go mod tidy".
replace example.com/utcs => ../..
