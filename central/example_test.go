package central_test

import (
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// Two trains ask for the same stop. The second is kept the margin short of the first.
func Example() {
	layout, err := blocks.Parse("line", []byte(`
format: 1
name: Line
speed_kmh: 80
ends: {west: border, east: buffer}
tracks: [{id: a, from: west, to: east, length: 2000}]
stops: [{id: S, track: a, at: 1900, direction: forward}]
`))
	if err != nil {
		log.Fatal(err)
	}
	unit, err := central.New(layout, central.Options{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for link, offset := range []float64{1000, 300} {
		id, front := []string{"A", "B"}[link], protocol.Position{Block: "a", Offset: offset}
		for seq, message := range []protocol.Message{
			&protocol.Hello{Protocol: protocol.Version, Role: protocol.RoleTrain, ID: id, Length: 120, Front: front},
			&protocol.Path{Call: protocol.Call{To: "S"}},
			&protocol.Report{Front: front, Complete: true},
		} {
			message.Head().Seq = uint64(seq + 1)
			// A server would store unit.Changes() here, before it sent anything.
			for _, sent := range unit.Step(central.Input{Link: central.Link(link), Message: message}).Send {
				if a, ok := sent.Message.(*protocol.Authority); ok {
					fmt.Printf("%s may run %v m, to %s:%v (%s %s)\n", id, a.Distance, a.Limit.Block, a.Limit.Offset, a.Reason, a.Cause)
				}
			}
		}
	}
	// Output:
	// A may run 900 m, to a:1900 (stop S)
	// B may run 530 m, to a:830 (train A)
}
