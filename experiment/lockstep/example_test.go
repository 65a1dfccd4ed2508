package lockstep_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gorilla/websocket"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/lockstep"
	"example.com/utcs/experiment/scenario"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// watch is a dispatcher that takes a turn every ten minutes, and gives no orders.
func watch(url string) {
	socket, _, err := new(websocket.Dialer).Dial(url, nil)
	if err != nil {
		log.Fatal(err)
	}
	defer socket.Close()
	reply := `{"type":"hello","seq":1,"protocol":1,"role":"operator","id":"watcher"}`
	for socket.WriteMessage(websocket.TextMessage, []byte(reply)) == nil {
		var message struct {
			Type      string
			Seq, Time float64
		}
		for message.Type != "step" {
			if socket.ReadJSON(&message) != nil {
				return
			}
		}
		fmt.Println("a turn at", message.Time)
		reply = fmt.Sprintf(`{"type":"done","ack":%g,"until":%g}`, message.Seq, message.Time+600)
	}
}

func ExampleListen() {
	s := must(scenario.Load("../../examples/study/station.scenario.yaml"))
	stage := must(lockstep.Listen("127.0.0.1:0", s, []string{lockstep.Dispatcher}))
	go watch(stage.URL())
	sim := must(experiment.Start(s, must(stage.Wait(context.Background(), experiment.Options{}))))
	for sim.Step() {
		if err := stage.Dispatch(sim); err != nil {
			log.Fatal(err)
		}
	}
	stage.Close(sim.Result())
	// Output:
	// a turn at 0
	// a turn at 600
	// a turn at 1200
}
