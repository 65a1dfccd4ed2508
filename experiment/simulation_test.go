package experiment_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func TestAJourneyTakesItsClosedFormTime(t *testing.T) {
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), `
step: 0.1
services:
  - {id: A, stock: ideal, from: west, stops: [{stop: S, arrive: 120}], to: east, dwell: 30, first: 7}
`), nil)
	// At 20 m/s and 1 m/s², each start and each stop costs 10 s. The rear must run 100 m more than the line.
	j := r.Journeys[0]
	assert.Equal(t, 7.0, *j.Entered)
	assert.InDelta(t, 7+2000.0/20+20, j.Calls[0].Arrived, 0.3)
	assert.InDelta(t, 7, *j.Delay, 0.3)
	assert.InDelta(t, 3100.0/20+30+30, *j.Time, 0.5)
	assert.Equal(t, *j.Time, r.TrainSeconds)
	assert.Zero(t, j.Hindered)
}

func TestARunRepeatsExactlyFromItsSeed(t *testing.T) {
	trace := func(seed int) string {
		var out bytes.Buffer
		_, err := experiment.Run(t.Context(), build(t, testbed.Layout(t, "passing-loop"), fmt.Sprintf(`
seed: %d
step: 1
radio: {delay: 0.2, jitter: 0.3, loss: 0.05}
services:
  - {id: A, stock: unit, from: west, stops: [Loop], to: east, extra_dwell: 10}
  - {id: B, stock: unit, from: east, stops: [Loop], to: west}
faults:
  - {kind: crash, at: 100, for: 5}
`, seed)), experiment.Options{Trace: &out})
		require.NoError(t, err)
		return out.String()
	}
	first, again, other := trace(1), trace(1), trace(2)
	assert.True(t, first == again)
	assert.False(t, first == other)
}

// probe is a stand-in for a point machine that measures the radio: it says hello at every step, and times the welcomes.
type probe struct {
	sent  []time.Duration
	trips []time.Duration
	acks  []uint64
}

func (p *probe) Exchange(now time.Duration, _ bool, arrived []protocol.Message) ([]protocol.Message, error) {
	for _, m := range arrived {
		ack := uint64(0)
		switch m := m.(type) {
		case *protocol.Welcome:
			ack = m.Ack
		case *protocol.Error:
			ack = m.Ack
		default:
			continue
		}
		p.trips, p.acks = append(p.trips, now-p.sent[ack-1]), append(p.acks, ack)
	}
	if n := len(p.sent); n > 0 && p.sent[n-1] == now {
		return nil, nil
	}
	p.sent = append(p.sent, now)
	return []protocol.Message{&protocol.Hello{Header: protocol.Header{Seq: uint64(len(p.sent))}, Protocol: 1, Role: protocol.RolePoint, ID: "51"}}, nil
}

func TestTheRadio(t *testing.T) {
	measure := func(text string) *probe {
		p := &probe{}
		s := build(t, testbed.Layout(t, "figure4"), "step: 0.01\nservices:\n  - {id: A, stock: unit, from: west, to: Q, first: 1000}\n"+text)
		sim, err := experiment.Start(s, experiment.Options{Machines: map[string]experiment.StandIn{"51": p}})
		require.NoError(t, err)
		for sim.Now() < 50*time.Second {
			require.True(t, sim.Step())
		}
		return p
	}
	t.Run("with no delay answers within the step", func(t *testing.T) {
		p := measure("")
		assert.Equal(t, make([]time.Duration, len(p.sent)), p.trips)
	})
	t.Run("delays each way, and keeps the order", func(t *testing.T) {
		p := measure("radio: {delay: 0.2, jitter: 0.1}")
		for _, trip := range p.trips {
			require.InDelta(t, 0.505, trip.Seconds(), 0.105)
		}
		assert.IsIncreasing(t, p.acks)
	})
	t.Run("loses each way", func(t *testing.T) {
		p := measure("radio: {loss: 0.1}")
		assert.InDelta(t, 0.9*0.9, float64(len(p.acks))/float64(len(p.sent)), 0.02)
	})
	t.Run("passes nothing in an outage", func(t *testing.T) {
		p := measure("faults: [{kind: radio_outage, point: 51, at: 10, for: 20}]")
		assert.Equal(t, len(p.sent)-2000, len(p.acks))
	})
	t.Run("repeats and reorders in disorder", func(t *testing.T) {
		p := measure("faults: [{kind: radio_disorder, point: 51, at: 10, for: 20}]")
		assert.Greater(t, len(p.acks), len(p.sent))
		assert.False(t, slices.IsSorted(p.acks))
	})
}

// Each fault holds the train up for about as long as it lasts, and then the train arrives (L1).
func TestEveryFaultDelaysATrainAndHeals(t *testing.T) {
	layout := testbed.Layout(t, "passing-loop")
	const service = "step: 0.5\nservices:\n  - {id: A, stock: unit, from: east, stops: [Loop 2], to: west}\n"
	_, undisturbed := runClean(t, build(t, layout, service), nil)
	for _, fault := range []string{
		"radio_outage", "radio_outage, train: A", "radio_outage, block: east-line", "radio_outage, point: E", "radio_outage, crossing: X",
		"disconnection, train: A", "disconnection, point: W", "silent_train, train: A", "split_train, train: A", "failed_train, train: A",
		"derailment, train: A", "jammed_point, point: E", "lost_detection, point: E", "failed_crossing, crossing: X",
		"obstructed_crossing, crossing: X", "crash",
	} {
		t.Run(fault, func(t *testing.T) {
			_, r := runClean(t, build(t, layout, service+"faults: [{at: 20, for: 1000, kind: "+fault+"}]"), nil)
			assert.Greater(t, r.Duration, 1020.0)
			assert.Less(t, r.Duration, 1020+undisturbed.Duration)
		})
	}
	t.Run("but not an outage in a place where it never goes", func(t *testing.T) {
		_, r := runClean(t, build(t, layout, service+"faults: [{at: 20, kind: radio_outage, block: main}]"), nil)
		assert.Equal(t, undisturbed.Journeys, r.Journeys)
	})
}

func TestAFaultThatNeverHealsIsNamed(t *testing.T) {
	_, r := watch(t, build(t, testbed.Parse(t, plainLine), `
step: 1
services:
  - {id: T, stock: unit, from: west, to: east, every: 30, count: 2}
faults:
  - {kind: failed_train, train: T.1, at: 60}
`), nil)
	require.Len(t, r.Stuck, 2)
	assert.Contains(t, r.Stuck[0].Why, "failed_train never heals")
	assert.Equal(t, "T.1", r.Stuck[1].WaitsFor)
}

func TestS2ASplitTrainBlocksTheLineUntilItIsReleased(t *testing.T) {
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), `
step: 1
services:
  - {id: T, stock: unit, from: west, to: east, every: 30, count: 2}
faults:
  - {kind: split_train, train: T.1, at: 60}
  - {kind: silent_train, train: T.1, at: 1900}
commands:
  - {at: 2000, action: release_train, train: T.1, by: controller}
`), nil)
	assert.Equal(t, experiment.Released, r.Journeys[0].Outcome)
	assert.True(t, r.Commands[0].Accepted, r.Commands[0].Message)
	assert.Greater(t, *r.Journeys[1].Finished, 2000.0)
}

func TestS8AnOrderOutlastsACrash(t *testing.T) {
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), `
step: 1
services:
  - {id: A, stock: unit, from: west, to: east, first: 1}
faults:
  - {kind: crash, at: 20, for: 5}
commands:
  - {at: 0, action: close_block, block: b}
  - {at: 900, action: open_block, block: b}
`), nil)
	assert.Greater(t, r.Duration, 900.0)
}

func TestATrainStablesAndWakes(t *testing.T) {
	var states []string
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), `
step: 1
services:
  - {id: A, stock: unit, from: west, stops: [{stop: S, stable: true, dwell: 2000}], to: east}
`), func(sim *experiment.Simulation) {
		if row, _ := sim.Unit().Train("A"); sim.Now() == 1000*time.Second {
			states = append(states, string(row.State))
		}
	})
	assert.Equal(t, []string{"stabled"}, states)
	call := r.Journeys[0].Calls[0]
	assert.InDelta(t, 2000, *call.Departed-call.Arrived, 5)
}

func TestTheTraceShowsMessagesEventsAndFaults(t *testing.T) {
	var out strings.Builder
	s := build(t, testbed.Parse(t, plainLine), "step: 1\nservices: [{id: A, stock: unit, from: west, to: S}]\nfaults: [{kind: radio_outage, at: 10, for: 1}]")
	_, err := experiment.Run(t.Context(), s, experiment.Options{Trace: &out})
	require.NoError(t, err)
	for _, line := range []string{`0.000 A +-> \{"type":"hello"`, `0.000 A +<- \{"type":"authority"`, `10.000 all +fault radio_outage begins`, `10.000 A +lost -> `, `A +arrived S`} {
		assert.True(t, regexp.MustCompile(line).MatchString(out.String()), line)
	}
}

func TestARunEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r, err := experiment.Run(ctx, loadCase(t, "metro"), experiment.Options{})
	require.ErrorIs(t, err, context.Canceled)
	assert.Zero(t, r.Arrived)
	assert.False(t, r.Failed())
}

type brokenStandIn struct{}

func (brokenStandIn) Exchange(time.Duration, bool, []protocol.Message) ([]protocol.Message, error) {
	return nil, errors.ErrUnsupported
}

func TestAStandInThatFailsEndsTheRun(t *testing.T) {
	s := loadCase(t, "metro")
	_, err := experiment.Run(t.Context(), s, experiment.Options{Trains: map[string]experiment.StandIn{"out.2": brokenStandIn{}}})
	require.ErrorIs(t, err, errors.ErrUnsupported)
	assert.ErrorContains(t, err, "out.2, at 120 s")
	_, err = experiment.Start(s, experiment.Options{Trains: map[string]experiment.StandIn{"nobody": brokenStandIn{}}})
	assert.ErrorContains(t, err, `no train "nobody"`)
}

func TestRealLinesRunToTheEnd(t *testing.T) {
	for name, trains := range map[string]int{"yizhuang": 30, "munich": 16} {
		t.Run(name, func(t *testing.T) {
			s, err := scenario.Load(testbed.Outside(t, "converted/"+name+".scenario.yaml"))
			require.NoError(t, err)
			_, r := runClean(t, s, nil)
			assert.Equal(t, trains, r.Arrived)
			if name == "yizhuang" {
				assert.Greater(t, *r.Journeys[0].Time, 1850.0)
			}
		})
	}
}

func TestS5TheRoadOpensWhenTheOperatorReleasesATrainThatHoldsIt(t *testing.T) {
	_, r := runClean(t, build(t, testbed.Parse(t, roadAfterStop), `
step: 1
signalling: fixed
services:
  - {id: A, stock: unit, from: west, to: east}
  - {id: B, stock: unit, from: west, to: east, first: 300}
faults:
  - {kind: derailment, train: A, at: 80}
  - {kind: silent_train, train: A, at: 80}
commands:
  - {at: 200, action: release_train, train: A}
`), func(sim *experiment.Simulation) {
		switch sim.Now().Seconds() {
		case 199:
			require.Equal(t, protocol.CrossingClosed, sim.Crossing(0))
		case 210:
			require.Equal(t, protocol.CrossingOpen, sim.Crossing(0))
		}
	})
	assert.Equal(t, 1, r.Released)
}
