package lockstep

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"os/exec"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

func load(t *testing.T, name string, trains int) *scenario.Scenario {
	s, err := scenario.Load(testbed.Case(t, name+".scenario.yaml"))
	require.NoError(t, err)
	file := s.File.Clone()
	file.Step = new(0.5)
	for i := range file.Services {
		file.Services[i].Count = &trains
	}
	s, err = file.Build(s.Layout)
	require.NoError(t, err)
	return s
}

func listen(t *testing.T, s *scenario.Scenario, parts ...string) *Stage {
	stage, err := Listen("127.0.0.1:0", s, parts)
	require.NoError(t, err)
	t.Cleanup(func() { stage.Close(nil) })
	return stage
}

func play(ctx context.Context, stage *Stage) (result *experiment.Result, err error) {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()
	defer func() { stage.Close(result) }()
	options, err := stage.Wait(ctx, experiment.Options{})
	if err != nil {
		return nil, err
	}
	sim, err := experiment.Start(stage.scenario, options)
	if err != nil {
		return nil, err
	}
	for err == nil && sim.Step() {
		err = stage.Dispatch(sim)
	}
	return sim.Result(), errors.Join(err, sim.Err())
}

func dial(t *testing.T, stage *Stage, frames ...string) *websocket.Conn {
	socket, _, err := new(websocket.Dialer).Dial(stage.URL(), nil)
	require.NoError(t, err)
	t.Cleanup(func() { socket.Close() })
	for _, frame := range frames {
		require.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(frame)))
	}
	return socket
}

// python starts an example, and returns a way to wait for it.
func python(t *testing.T, script string, args ...string) func() {
	for _, name := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(name, "-c", "import websockets").Run() != nil {
			continue
		}
		var output []byte
		ended := make(chan error, 1)
		cmd := exec.CommandContext(t.Context(), name, append([]string{testbed.Path(t, "examples", "lockstep", script)}, args...)...)
		go func() {
			var err error
			output, err = cmd.CombinedOutput()
			ended <- err
		}()
		return func() {
			err := <-ended
			require.NoError(t, err, "%s", output)
		}
	}
	testbed.Lacks(t, "Python with the websockets package")
	return nil
}

func TestThePythonTrainRunsBehindASimulatedOne(t *testing.T) {
	s := load(t, "metro", 2)
	s.Trains[1].Start = 30 * time.Second
	stage := listen(t, s, "train:out.2")
	wait := python(t, "train.py", stage.URL(), "out.2")
	result, err := play(t.Context(), stage)
	wait()
	require.NoError(t, err)
	assert.False(t, result.Failed(), "%v %v", result.Violations, result.Stuck)
	require.Equal(t, 2, result.Arrived)
	// Alone it would take 2520/20 + 20/1.8 = 137 s and finish first, as it makes no stop.
	assert.Greater(t, *result.Journeys[1].Finished, *result.Journeys[0].Finished+(120+50)/20.0)
}

func TestThePythonDispatcherEvensOutDepartures(t *testing.T) {
	stage := listen(t, load(t, "metro", 3), Dispatcher)
	wait := python(t, "dispatcher.py", stage.URL(), "T2", "390", "200")
	result, err := play(t.Context(), stage)
	wait()
	require.NoError(t, err)
	require.Equal(t, 3, result.Arrived)
	assert.InDelta(t, 200, *result.Journeys[2].Calls[0].Departed-*result.Journeys[1].Calls[0].Departed, 1, "they came 120 s apart")
	assert.Equal(t, "regulator", result.Commands[0].By)
}

// actAsMachine is the library's own point machine, behind a socket and slow to answer.
func actAsMachine(socket *websocket.Conn, machine *terminals.PointMachine) error {
	machine.Connect()
	for _, hello := range machine.Send() {
		if err := send(socket, hello); err != nil {
			return err
		}
	}
	for {
		_, frame, err := socket.ReadMessage()
		if err != nil {
			return err
		}
		if message, err := protocol.Decode(frame); err == nil {
			machine.Receive(message)
			continue
		}
		var turn step
		if err = json.Unmarshal(frame, &turn); err != nil || turn.Type == "end" {
			return err
		}
		if turn.Seq%100 == 0 {
			time.Sleep(20 * time.Millisecond)
		}
		machine.Advance(scenario.Seconds(turn.Time))
		for _, message := range machine.Send() {
			err = errors.Join(err, send(socket, message))
		}
		if err := errors.Join(err, socket.WriteJSON(done{Type: "done", Ack: turn.Seq})); err != nil {
			return err
		}
	}
}

func TestAnOutsideTerminalChangesNothingInVirtualTime(t *testing.T) {
	s := load(t, "passing-loop", 1)
	s.File.Radio = scenario.Radio{}
	want, err := experiment.Run(t.Context(), s, experiment.Options{})
	require.NoError(t, err)

	stage := listen(t, s, "point:E")
	socket, ended := dial(t, stage), make(chan error, 1)
	id, _ := s.Layout.MachineNamed("E")
	go func() { ended <- actAsMachine(socket, terminals.NewPointMachine(&s.Layout.Machines[id])) }()
	got, err := play(t.Context(), stage)
	require.NoError(t, err)
	require.NoError(t, <-ended)
	assert.Empty(t, got.Violations)
	assert.Equal(t, want.Journeys, got.Journeys)
}

const operatorHello = `{"type":"hello","seq":1,"protocol":1,"role":"operator","id":"x"}`

func TestAProgramThatBreaksStepEndsTheRunWithAReason(t *testing.T) {
	for frame, want := range map[string]string{
		`{"type":"done","ack":7}`:  `send {"type":"done","ack":1}`,
		`{"type":"command"`:        "which is malformed",
		`{"type":"leave","seq":2}`: "sends only commands",
		"":                         "hung up",
	} {
		stage := listen(t, load(t, "metro", 1), Dispatcher)
		if socket := dial(t, stage, operatorHello); frame == "" {
			require.NoError(t, socket.Close())
		} else {
			require.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(frame)))
		}
		_, err := play(t.Context(), stage)
		assert.ErrorIs(t, err, ErrProgram)
		assert.ErrorContains(t, err, want)
	}
}

func TestAnInterruptEndsTheWaitForASilentProgram(t *testing.T) {
	stage := listen(t, load(t, "metro", 1), Dispatcher)
	socket := dial(t, stage, operatorHello)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		_, _, _ = socket.ReadMessage()
		cancel()
	}()
	_, err := play(ctx, stage)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestOnlyTheNamedPartsAreAdmitted(t *testing.T) {
	s := load(t, "metro", 2)
	for part, want := range map[string]string{"train:out.9": "did you mean", "signal:G1": "is no part", "point:W": `no point "W"`} {
		_, err := Listen("127.0.0.1:0", s, []string{part})
		assert.ErrorContains(t, err, want)
	}
	_, err := Listen(":0", s, []string{Dispatcher})
	assert.ErrorContains(t, err, "loopback")

	stage := listen(t, s, "train:out.1")
	var refusal protocol.Error
	require.NoError(t, dial(t, stage, operatorHello).ReadJSON(&refusal))
	assert.Equal(t, protocol.CodeUnknownID, refusal.Code)
	assert.Contains(t, refusal.Message, "train:out.1")

	for _, header := range []http.Header{{"Origin": {"http://page.example"}}, {"Host": {"page.example"}, "Origin": {"http://page.example"}}} {
		_, response, err := new(websocket.Dialer).Dial(stage.URL(), header)
		require.Error(t, err)
		assert.Equal(t, http.StatusForbidden, response.StatusCode)
	}
}
