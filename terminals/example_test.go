package terminals_test

import (
	"fmt"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

func ExamplePointMachine() {
	machine := terminals.NewPointMachine(&blocks.Machine{Name: "51", ThrowTime: 6 * time.Second})
	speak := func() {
		for _, message := range machine.Send() {
			frame, _ := protocol.Encode(message)
			fmt.Println(string(frame))
		}
	}
	machine.Connect()
	speak()
	machine.Receive(&protocol.Welcome{Header: protocol.Header{Seq: 1}, Ack: 1, Epoch: 1, Timeout: 5})
	machine.Receive(&protocol.Throw{Header: protocol.Header{Seq: 2}, Position: blocks.Reverse})
	speak()
	machine.Advance(6 * time.Second)
	speak()
	// Output:
	// {"type":"hello","seq":1,"protocol":1,"role":"point","id":"51"}
	// {"type":"status","seq":2,"ack":2,"position":"moving"}
	// {"type":"status","seq":3,"ack":2,"position":"reverse"}
}
