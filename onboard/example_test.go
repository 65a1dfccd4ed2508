package onboard_test

import (
	"fmt"
	"log"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// A train runs up to a limit of authority that never moves.
func ExampleTrain() {
	layout, err := blocks.Parse("line.yaml", []byte(`
format: 1
name: Line
speed_kmh: 80
ends: {west: border, east: border}
tracks: [{id: line, from: west, to: east, length: 1000}]
`))
	if err != nil {
		log.Fatal(err)
	}
	class, err := onboard.NewClass(layout, onboard.Stock{
		ID: "metro", Length: 120, MaxSpeedKMH: 80, Acceleration: 1, Braking: 1, Ideal: true,
	})
	if err != nil {
		log.Fatal(err)
	}
	train, err := onboard.NewTrain(class, onboard.Plan{ID: "A", From: "west", Calls: []onboard.Call{{To: "east"}}})
	if err != nil {
		log.Fatal(err)
	}

	train.Connect()
	var reply protocol.Header
	for now := time.Duration(0); now < time.Minute; now += 100 * time.Millisecond {
		train.Advance(now)
		for _, message := range train.Send() {
			reply.Seq++
			switch m := message.(type) {
			case *protocol.Hello:
				train.Receive(&protocol.Welcome{Header: reply, Ack: m.Seq, Epoch: 1, Timeout: 5})
			case *protocol.Report:
				train.Receive(&protocol.Authority{
					Header: reply, Ack: m.Seq, Blocks: []protocol.Passage{{Block: "line"}},
					Limit: protocol.Place{Block: "line", Offset: 400}, Distance: 400 - m.Front.Offset,
					Reason: protocol.ReasonTrain, Cause: "B",
				})
			}
		}
	}
	reason, cause, _ := train.Hindrance()
	fmt.Printf("at %.0f m, waiting for %s %s\n", train.Front().Offset.Metres(), reason, cause)
	// Output: at 400 m, waiting for train B
}
