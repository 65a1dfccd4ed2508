package experiment_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// branch is a single line from a border, by a station with two platforms, to a terminus.
const branch = `
format: 1
name: Branch
speed_kmh: 72
ends: {w: border, b: buffer}
tracks:
  - {id: west, from: w, to: p, length: 2000}
  - {id: one, from: pn, to: qn, length: 400}
  - {id: two, from: pr, to: qr, length: 400}
  - {id: east, from: q, to: b, length: 2000}
points:
  - {id: P, toe: p, normal: pn, reverse: pr, length: 40}
  - {id: Q, toe: q, normal: qn, reverse: qr, length: 40}
stops:
  - {id: M1e, station: Mid, track: one, at: 300, direction: forward}
  - {id: M2e, station: Mid, track: two, at: 300, direction: forward}
  - {id: M1w, station: Mid, track: one, at: 100, direction: backward}
  - {id: M2w, station: Mid, track: two, at: 100, direction: backward}
  - {id: End, track: east, at: 1950, direction: forward}
  - {id: Out, track: east, at: 1850, direction: backward}
`

func onBranch(t *testing.T, text string) *scenario.Scenario {
	t.Helper()
	return build(t, testbed.Parse(t, branch), text)
}

func TestAReturnWorkingWaitsForItsTrain(t *testing.T) {
	s := loadTimetable(t, "circulation")
	for _, c := range []struct{ turnaround, first, leaves float64 }{{0, 480, 957.5}, {180, 480, 957.5}, {300, 480, 1077.5}, {60, 3000, 3000}} {
		r := resultOf(t, changed(t, s, func(f *scenario.File) { f.Services[1].Turnaround, f.Services[1].First = c.turnaround, c.first }))
		out := journey(r, "out")
		assert.GreaterOrEqual(t, *out.Entered, c.leaves-0.05)
		assert.InDelta(t, c.leaves, *out.Entered, 1)
		assert.InDelta(t, c.leaves-c.first, *out.Delay, 1)
		assert.Equal(t, "in", out.FormedBy)
	}
}

func TestOneTrainRunsADayOfServices(t *testing.T) {
	for _, signalling := range signallings {
		s := onBranch(t, "signalling: "+signalling+`
services:
  - {id: up, stock: unit, from: M1e, to: End, every: 600, count: 4, formed_by: down, fleet: 1, turnaround: 60, first_delay: 300}
  - {id: down, stock: unit, from: End, to: Mid, first: 300, every: 600, count: 4, formed_by: up, turnaround: 60}
faults:
  - {kind: crash, at: 530, for: 5}
`)
		sim, r := runClean(t, s, func(sim *experiment.Simulation) { require.LessOrEqual(t, len(sim.Trains()), 1) })
		assert.Empty(t, sim.Unit().Tables().Trains)
		assert.Greater(t, *journey(r, "down.1").Delay, 150.0, "the delay carries over")
		assert.Less(t, *journey(r, "down.4").Delay, 1.0, "and is made up in the layovers")
		assert.Equal(t, "down.1", journey(r, "up.2").FormedBy)
	}
}

func TestAFormedTrainGoesToItsOriginFirst(t *testing.T) {
	s := onBranch(t, `
services:
  - {id: in, stock: ideal, from: Out, to: Mid}
  - {id: out, stock: ideal, from: M2e, to: End, first: 900, formed_by: in}
`)
	_, r := runClean(t, s, func(sim *experiment.Simulation) {
		if sim.Now() == 800*time.Second {
			assert.InDelta(t, 300, onTrack(sim, "in").Onboard.Front().Offset.Metres(), 0.1)
		}
	})
	out := journey(r, "out")
	assert.Equal(t, "M2w", journey(r, "in").Calls[0].Stop)
	assert.InDelta(t, 900, *out.Entered, 0.01)
	assert.InDelta(t, 2090/20.0+20, *out.Time, 0.5)
	assert.Len(t, out.Calls, 1)
}

func TestVehiclesThatLeaveByABorderComeBackAfterTheirTurnaround(t *testing.T) {
	r := resultOf(t, onBranch(t, `
services:
  - {id: out, stock: unit, from: M1w, to: w}
  - {id: in, stock: unit, from: w, to: End, first: 100, formed_by: out, turnaround: 240}
`))
	assert.InDelta(t, *journey(r, "out").Finished+240, *journey(r, "in").Entered, 0.21)
}

func TestOrdersAndFailuresFollowTheWorking(t *testing.T) {
	s := onBranch(t, `
services:
  - {id: in, stock: unit, from: w, to: End}
  - {id: out, stock: unit, from: Out, to: M1w, first: 400, formed_by: in}
  - {id: last, stock: unit, from: Mid, to: w, first: 900, formed_by: out}
commands:
  - {at: 420, action: hold, train: out}
`)
	_, r := watch(t, s, nil)
	require.Len(t, r.Stuck, 2)
	assert.Equal(t, "out", r.Stuck[0].Train)
	assert.Equal(t, experiment.Stuck{Train: "last", WaitsFor: "out", Why: "is formed by out"}, r.Stuck[1])

	r = resultOf(t, changed(t, s, func(f *scenario.File) {
		f.Faults = []scenario.Fault{{Kind: scenario.SilentTrain, Train: "out", At: 430}}
		f.Commands = []scenario.Command{{At: 700, Order: protocol.Order{Action: protocol.ActionReleaseTrain, Train: "out"}}}
	}))
	assert.Equal(t, []int{1, 2}, []int{r.Arrived, r.Released})
}

func TestAConnectionIsHeldUpToItsLimit(t *testing.T) {
	const text = `
services:
  - {id: feeder, stock: ideal, from: w, to: M1e, first_delay: %v}
  - {id: link, stock: ideal, from: M2e, stops: [{stop: M2e, depart: 200, stable: %v, wait_for: {service: feeder, transfer: 60, at_most: 180}}], to: End}
`
	const running = 2340/20.0 + 20
	for _, stable := range []bool{false, true} {
		for _, c := range []struct {
			late, leaves float64
			kept         bool
		}{{0, 200, true}, {100, 100 + running + 60, true}, {200, 200 + running, false}, {400, 380, false}} {
			r := resultOf(t, onBranch(t, fmt.Sprintf(text, c.late, stable)))
			require.Len(t, r.Connections, 1)
			assert.InDelta(t, c.leaves, r.Connections[0].Departed, 0.9, "%v, stable %v", c, stable)
			assert.Equal(t, c.kept, r.Connections[0].Kept)
			assert.Equal(t, []bool{c.kept, !c.kept}, []bool{r.ConnectionsKept == 1, r.ConnectionsMissed == 1})
		}
	}
}

func TestAFormedTrainWaitsForAConnectionAtItsOrigin(t *testing.T) {
	s := onBranch(t, `
services:
  - {id: in, stock: ideal, from: Out, to: M2w, every: 900, count: 2}
  - {id: feeder, stock: ideal, from: w, to: M1e, first: 100, first_delay: 200, every: 900, count: 2}
  - id: out
    stock: ideal
    formed_by: in
    from: M2w
    stops: [{stop: Mid, depart: 300, wait_for: {service: feeder, transfer: 30}}]
    to: End
    every: 900
    count: 2
`)
	r := resultOf(t, s)
	assert.InDelta(t, journey(r, "feeder.1").Calls[0].Arrived+30, *journey(r, "out.1").Entered, 0.3)
	assert.InDelta(t, 1200, *journey(r, "out.2").Entered, 0.3)
	assert.Equal(t, 2, r.ConnectionsKept)
	assert.Equal(t, "feeder.2", r.Connections[1].Feeder)

	_, r = watch(t, changed(t, s, func(f *scenario.File) {
		f.Faults = []scenario.Fault{{Kind: scenario.FailedTrain, Train: "feeder.2", At: 1030}}
	}), nil)
	at := slices.IndexFunc(r.Stuck, func(s experiment.Stuck) bool { return s.Train == "out.2" })
	assert.Equal(t, "feeder.2", r.Stuck[at].WaitsFor)
}

func TestViaFixesTheWayThroughRestarts(t *testing.T) {
	for _, signalling := range signallings {
		for _, c := range []struct {
			service string
			want    []string
		}{
			{"stops: [End], to: w", []string{"one", "one"}},
			{"stops: [End], to: w, via: [two, one]", []string{"two", "one"}},
			{"stops: [End], to: w, via: [east, two]", []string{"one", "two"}},
			{"stops: [Mid, End, Mid], to: w, via: [two, east, two]", []string{"two", "two"}},
			{"stops: [{stop: M2e, pass: 150}], to: End", []string{"two"}},
		} {
			s := onBranch(t, "signalling: "+signalling+"\nservices:\n  - {id: T, stock: unit, from: w, "+c.service+"}\n")
			s = changed(t, s, func(f *scenario.File) {
				for at := 20.0; at < 700; at += 31 {
					f.Faults = append(f.Faults, scenario.Fault{Kind: scenario.Crash, At: at, For: new(1.0)})
				}
			})
			var over []string
			runClean(t, s, func(sim *experiment.Simulation) {
				if train := onTrack(sim, "T"); train != nil {
					over = append(over, s.Layout.Blocks[train.Onboard.Front().On.Block()].Name)
				}
			})
			assert.Equal(t, c.want, slices.DeleteFunc(slices.Compact(over), func(b string) bool { return b != "one" && b != "two" }), "%s: %s", signalling, c.service)
		}
	}
}
