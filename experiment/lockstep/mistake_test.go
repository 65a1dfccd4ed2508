package lockstep

import (
	"encoding/json"
	"testing"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/protocol"
)

// actAsHastyMachine is a point machine whose blades take no time. It returns the result that it is sent.
func actAsHastyMachine(socket *websocket.Conn) (*experiment.Result, error) {
	status := protocol.Status{Header: protocol.Header{Seq: 1}, Position: protocol.Normal}
	for {
		var m struct {
			Type     string
			Seq      uint64
			Position protocol.Detection
			Result   *experiment.Result
		}
		err := socket.ReadJSON(&m)
		switch {
		case err != nil || m.Type == "end":
			return m.Result, err
		case m.Type == "throw":
			status.Ack, status.Position = m.Seq, m.Position
		case m.Type == "step":
			status.Seq++
			_ = send(socket, &status) // a failure ends the next read
			_ = socket.WriteJSON(done{Type: "done", Ack: m.Seq})
		}
	}
}

func TestAProgramsMistakesReachTheResult(t *testing.T) {
	stage := listen(t, load(t, "passing-loop", 1), "point:W")
	socket := dial(t, stage, `{"type":"hello","seq":1,"protocol":1,"role":"point","id":"W"}`)
	told := make(chan *experiment.Result, 1)
	go func() {
		result, err := actAsHastyMachine(socket)
		assert.NoError(t, err)
		told <- result
	}()
	result, err := play(t.Context(), stage)
	require.NoError(t, err)
	require.Len(t, result.Mistakes, 1)
	text, err := json.Marshal(result.Mistakes[0])
	require.NoError(t, err)
	assert.Contains(t, string(text), `"client":"W","kind":"no_travel"`)
	assert.False(t, result.Failed())
	assert.Equal(t, result.Mistakes, (<-told).Mistakes)
}
