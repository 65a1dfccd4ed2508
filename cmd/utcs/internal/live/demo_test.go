package live_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rs/zerolog"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/cmd/utcs/internal/live"
	"example.com/utcs/examples"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// running is the built-in demo, on the fastest clock.
type running struct {
	*testing.T
	scenario *scenario.Scenario
	url      string
	progress bytes.Buffer
	stop     context.CancelFunc
	result   func() *experiment.Result
}

type state struct {
	Time    float64 `json:"time_s"`
	Paused  bool
	Added   string
	Message string
	Faults  []struct{ Target, ID, Fault string }
}

func start(t *testing.T, options live.DemoOptions) *running {
	s, err := examples.Demo()
	require.NoError(t, err)
	return startOn(t, s, options)
}

func startOn(t *testing.T, s *scenario.Scenario, options live.DemoOptions) *running {
	t.Parallel()
	r := &running{T: t, scenario: s}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	options.Speed, options.Progress, options.Log = clock.MaxSpeed, &r.progress, zerolog.Nop()
	d, err := live.OpenDemo(r.scenario, listener, options)
	require.NoError(t, err)
	ctx, stop := context.WithTimeout(t.Context(), 8*time.Minute)
	r.url, r.stop = d.URL(), stop
	r.result = sync.OnceValue(func() *experiment.Result {
		result, err := d.Run(ctx)
		assert.NoError(t, err)
		return result
	})
	go r.result()
	t.Cleanup(func() { stop(); r.result() })
	return r
}

func call[T any](r *running, path, body string) (answer T, status int) {
	method := http.MethodPost
	if body == "" {
		method = http.MethodGet
	}
	request, err := http.NewRequest(method, r.url+"/api/v1/"+path, strings.NewReader(body))
	require.NoError(r, err)
	request.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(request)
	require.NoError(r, err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	require.NoError(r, err)
	require.NoError(r, json.Unmarshal(text, &answer), string(text))
	return answer, response.StatusCode
}

func (r *running) control(path, body string) state {
	s, status := call[state](r, "demo"+path, body)
	require.Equal(r, http.StatusOK, status, s.Message)
	return s
}

// step runs a paused demo on for some seconds.
func (r *running) step(seconds string) {
	span, err := time.ParseDuration(seconds + "s")
	require.NoError(r, err)
	until := r.control("", "").Time + span.Seconds()
	r.control("/clock", `{"step":`+seconds+`}`)
	for deadline := time.Now().Add(4 * time.Minute); r.control("", "").Time < until-0.01; time.Sleep(5 * time.Millisecond) {
		require.True(r, time.Now().Before(deadline), "the clock never reached %v s", until)
	}
}

func (r *running) train(id string) central.TrainRow {
	tables, _ := call[central.Tables](r, "tables/trains", "")
	at := slices.IndexFunc(tables.Trains, func(row central.TrainRow) bool { return row.ID == id })
	require.GreaterOrEqual(r, at, 0, "the central unit does not know %s", id)
	return tables.Trains[at]
}

func TestTheDemoShowsTheIdeaAndAgreesWithVirtualTime(t *testing.T) {
	r := start(t, live.DemoOptions{})
	result := r.result()
	require.False(t, result.Failed(), "%v %v", result.Violations, result.Stuck)
	for _, line := range []string{`blue.1 +approach .* point A`, `green.1 +approach .* train red.1`, `level_crossing X`, `green.3 +arrived`} {
		assert.Regexp(t, line, r.progress.String())
	}
	virtual, err := experiment.Run(t.Context(), r.scenario, experiment.Options{})
	require.NoError(t, err)
	require.Equal(t, len(virtual.Journeys), result.Arrived)
	for i, j := range virtual.Journeys {
		assert.InDelta(t, *j.Finished, *result.Journeys[i].Finished, 15, j.Train)
	}
}

func TestBreakingThingsInTheDemo(t *testing.T) {
	r := start(t, live.DemoOptions{Paused: true})
	s := r.control("/faults", `{"target":"point","id":"A","fault":"undetected"}`)
	assert.Equal(t, "point A undetected", s.Faults[0].Target+" "+s.Faults[0].ID+" "+s.Faults[0].Fault)
	r.step("100")
	red := r.train("red.1")
	assert.Equal(t, []any{protocol.ReasonPoint, "A", 0.0}, []any{red.Reason, red.Cause, red.Speed})

	// An operator takes a dead train off the track, and the referee must hear of it.
	r.control("/faults", `{"target":"train","id":"red.1","fault":"silent"}`)
	r.step("60")
	verdict, _ := call[protocol.Verdict](r, "commands", `{"action":"release_train","train":"red.1","by":"test"}`)
	require.True(t, verdict.Accepted, verdict.Message)
	r.control("/faults", `{"target":"point","id":"A","fault":"undetected","on":false}`)
	assert.Equal(t, "green.4", r.control("/trains", `{"service":"green"}`).Added)

	for path, body := range map[string]string{
		"/clock": `{"speed":0}`, "/trains": `{"servce":"red"}`, "/faults": `{"target":"crossing","id":"Y","fault":"failed"}`,
	} {
		s, status := call[state](r, "demo"+path, body)
		assert.Equal(t, http.StatusBadRequest, status)
		assert.NotEmpty(t, s.Message)
	}

	r.control("/clock", `{"paused":false}`)
	result := r.result()
	assert.False(t, result.Failed(), "%v %v", result.Violations, result.Stuck)
	assert.Equal(t, []int{10, 9, 1}, []int{result.Trains, result.Arrived, result.Released})
}

func TestADemoThatKeepsRunningRepeatsItsTimetable(t *testing.T) {
	r := start(t, live.DemoOptions{Paused: true, KeepRunning: true})
	r.step("340")
	r.stop()
	assert.Greater(t, r.result().Trains, 9)
	assert.Regexp(t, `red.4 +main`, r.progress.String())
}

func TestTheDemoGivesATerminalUpToAnotherClient(t *testing.T) {
	r := start(t, live.DemoOptions{Paused: true})
	r.step("5")
	crossing := terminals.NewCrossing(&r.scenario.Layout.Crossings[0])
	crossing.SetFault(terminals.Obstructed, true)
	ctx, cancel := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- terminals.Client{URL: r.url}.Run(ctx, crossing) }()
	require.Eventually(t, func() bool {
		tables, _ := call[central.Tables](r, "tables/crossings", "")
		return tables.Crossings[0].State == protocol.CrossingObstructed
	}, time.Minute, 5*time.Millisecond)
	r.step("150")
	assert.Equal(t, protocol.ReasonLevelCrossing, r.train("red.1").Reason)
	cancel()
	assert.ErrorIs(t, <-ended, context.Canceled, "the built-in crossing must not take its place back")
}
