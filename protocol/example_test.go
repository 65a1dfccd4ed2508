package protocol_test

import (
	"fmt"

	"example.com/utcs/protocol"
)

func Example() {
	frame, _ := protocol.Encode(&protocol.Path{Header: protocol.Header{Seq: 2}, Call: protocol.Call{To: "Q"}})
	fmt.Println(string(frame))

	m, _ := protocol.Decode([]byte(`{"type":"status","seq":3,"ack":2,"position":"moving"}`))
	if status, ok := m.(*protocol.Status); ok {
		fmt.Println(status.Position)
	}

	_, err := protocol.Decode([]byte(`{"type":"status","seq":4,"position":"normal"}`))
	fmt.Println(err)
	// Output:
	// {"type":"path","seq":2,"to":"Q"}
	// moving
	// malformed: "ack" is required, and must be a whole number from 0
}
