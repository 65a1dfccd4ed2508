package referee_test

import (
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/referee"
	"example.com/utcs/protocol"
)

// A faulty central unit welcomes a second train where the first one stands.
func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	r := referee.New(layout, referee.Options{})
	for i, id := range []string{"A", "B"} {
		train := r.Train(id, nil)
		train.Up(0, &protocol.Hello{ID: id, Length: 120, Front: protocol.Position{Block: "k", Offset: 300 + 100*float64(i)}})
		train.Down(0, &protocol.Welcome{})
	}
	fmt.Println(r.Violations()[0])
	// Output: S1 at 0.0 s: B took k while A holds k from 280.0 to 300.0 m
}
