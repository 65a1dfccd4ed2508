package experiment_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// These are the hazards that need moving trains. The others are tested on the kernel alone.

func TestH6ATrainThatReversesPartWayLeavesNoLock(t *testing.T) {
	for name, turn := range map[string]blocks.StopEntry{
		"beyond the point": {ID: "Turn", Track: "loop", At: 190},
		"just short of it": {ID: "Turn", Track: "west-line", At: 1985},
	} {
		t.Run(name, func(t *testing.T) {
			file := *testbed.Layout(t, "passing-loop").File
			file.Stops, file.Rules.Claim = []blocks.StopEntry{turn}, blocks.AtOnce
			layout, err := file.Build()
			require.NoError(t, err)
			sim, r := runClean(t, build(t, layout, `
services:
  - {id: A, stock: unit, from: west, stops: [{stop: Turn, reverse: true}], to: west, dwell: 20}
`), nil)
			assert.Equal(t, "Turn", r.Journeys[0].Calls[0].Stop)
			tables := sim.Unit().Tables()
			assert.Empty(t, tables.Trains)
			for _, b := range tables.Blocks {
				assert.Empty(t, b.HeldBy, b.ID)
			}
			for _, p := range tables.Points {
				assert.False(t, p.Locked || p.HeldBy != "" || p.ClaimedBy != "", "%+v", p)
			}
			assert.Equal(t, protocol.CrossingOpen, sim.Crossing(0))
		})
	}
}

func TestH7TheSecondTrainForADeadEndWaitsClearOfTheFirst(t *testing.T) {
	//	in  ----\
	//	out ---- P ---- stub ---Q--]
	layout := testbed.Parse(t, `
format: 1
name: Dead end
speed_kmh: 60
ends: {in: border, out: border, end: buffer}
tracks:
  - {id: in, from: in, to: a, length: 900, one_way: true}
  - {id: out, from: b, to: out, length: 900, one_way: true}
  - {id: stub, from: toe, to: end, length: 800}
points:
  - {id: P, toe: toe, normal: b, reverse: a, length: 40}
stops:
  - {id: Q, track: stub, at: 750, direction: forward}
`)
	waited := false
	runClean(t, build(t, layout, `
services:
  - {id: T, stock: unit, from: in, stops: [Q], to: out, dwell: 120, every: 30, count: 2}
`), func(sim *experiment.Simulation) {
		first, second := onTrack(sim, "T.1"), onTrack(sim, "T.2")
		if first != nil && second != nil && layout.Blocks[first.Onboard.Front().On.Block()].Name == "stub" {
			require.Equal(t, "in", layout.Blocks[second.Onboard.Front().On.Block()].Name)
			waited = waited || second.Onboard.Speed() == 0 && second.Onboard.Odometer() > 800
		}
	})
	assert.True(t, waited, "the second train should come up to the point, and wait there")
}

func TestH8MoreTrainsThanALoopHolds(t *testing.T) {
	for name, length := range map[string]float64{"that fit it": 120, "one way too long for it": 300} {
		t.Run(name, func(t *testing.T) {
			s := loadCase(t, "passing-loop")
			file := s.File.Clone()
			eastbound := file.Stock[0]
			eastbound.ID, eastbound.Length = "eastbound", length
			file.Stock, file.Services[0].Stock = append(file.Stock, eastbound), "eastbound"
			file.Step, file.Services[0].Count, file.Services[1].Count = new(0.5), new(16), new(16)
			s, err := file.Build(s.Layout)
			require.NoError(t, err)
			crossed := false
			_, r := runClean(t, s, func(sim *experiment.Simulation) {
				running := map[string]bool{}
				for _, train := range sim.Trains() {
					running[train.Service.ID] = running[train.Service.ID] || train.Onboard.OnTrack()
				}
				crossed = crossed || running["eastbound"] && running["westbound"]
			})
			assert.True(t, crossed, "opposing trains should cross at the loop")

			// A direction starves if the other goes on for as long as it has trains.
			slices.SortFunc(r.Journeys, func(a, b experiment.Journey) int { return cmp.Compare(*a.Finished, *b.Finished) })
			order := ""
			for _, j := range r.Journeys {
				order += j.Service[:1]
			}
			order = strings.TrimRight(order, order[len(order)-1:])
			assert.Contains(t, order, "ew")
			assert.Contains(t, order, "we")
			assert.NotContains(t, order, strings.Repeat("e", 9))
			assert.NotContains(t, order, strings.Repeat("w", 9))
		})
	}
}

func TestH9ALoneTrainKeepsMovingOnARingAndABalloonLoop(t *testing.T) {
	for _, c := range []struct {
		name, layout, service string
		metres                float64
	}{
		// The first call is where the train stands, and each of the others a lap later.
		{"ring", `
tracks:
  - {id: a, from: x, to: y, length: 300}
  - {id: b, from: y, to: x, length: 300}
stops:
  - {id: S, track: a, at: 200, direction: forward}`, "from: S, stops: [S, S, S, S], to: S", 3 * 600},
		{"ring of one track", `
tracks:
  - {id: a, from: x, to: x, length: 600}
stops:
  - {id: S, track: a, at: 200, direction: forward}`, "from: S, stops: [S, S, S, S], to: S", 3 * 600},
		{"balloon loop", `
ends: {west: border}
tracks:
  - {id: stem, from: west, to: toe, length: 500}
  - {id: loop, from: n, to: r, length: 600, one_way: true}
points:
  - {id: P, toe: toe, normal: n, reverse: r, length: 40}`, "from: west, to: west", 500 + 40 + 600 + 40 + 500 + 100},
	} {
		t.Run(c.name, func(t *testing.T) {
			layout := testbed.Parse(t, "format: 1\nname: Round\nspeed_kmh: 36"+c.layout)
			odometer := 0.0
			_, r := runClean(t, build(t, layout, "services:\n  - {id: A, stock: ideal, "+c.service+"}"), func(sim *experiment.Simulation) {
				for _, train := range sim.Trains() {
					odometer = train.Onboard.Odometer()
				}
			})
			assert.InDelta(t, c.metres, odometer, 10)
			// At 10 m/s, each start and stop costs 10 s.
			assert.Less(t, *r.Journeys[0].Time, c.metres/10+3*10+5)
		})
	}
}

const roadAfterStop = `
format: 1
name: Road after a stop
speed_kmh: 72
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: east, length: 3000}
level_crossings:
  - {id: X, width: 10, closing_time: 20, over: [{track: a, at: 1560}]}
stops:
  - {id: S, track: a, at: 1500, direction: forward}
`

// closures runs a scenario, and returns when its one road was shut and opened.
func closures(t *testing.T, services string) (spells [][2]float64, r *experiment.Result) {
	shut := false
	_, r = runClean(t, build(t, testbed.Parse(t, roadAfterStop), services), func(sim *experiment.Simulation) {
		was := shut
		if shut = sim.Crossing(0) != protocol.CrossingOpen; shut && !was {
			spells = append(spells, [2]float64{sim.Now().Seconds()})
		} else if was && !shut {
			spells[len(spells)-1][1] = sim.Now().Seconds()
		}
	})
	return spells, r
}

func TestH11ADwellDoesNotHoldTheRoadShut(t *testing.T) {
	spells, r := closures(t, "services:\n  - {id: A, stock: unit, from: west, stops: [S], to: east, dwell: 300}")
	require.Len(t, spells, 1)
	call := r.Journeys[0].Calls[0]
	assert.Greater(t, spells[0][0], call.Arrived+250, "the road should be open through the dwell")
	assert.InDelta(t, call.Arrived+300, *call.Departed, 1, "and shut in time for the train to leave")
}

func TestH11TheRoadDoesNotOpenBetweenTwoTrains(t *testing.T) {
	// One train shuts the road for about 45 s. Whatever the interval, it stays shut or opens for long enough to use.
	for every := 20; every <= 70; every += 5 {
		spells, _ := closures(t, fmt.Sprintf("services:\n  - {id: A, stock: unit, from: west, to: east, every: %d, count: 2}", every))
		if every <= 40 {
			assert.Len(t, spells, 1, "every %d s", every)
		} else if len(spells) > 1 {
			assert.GreaterOrEqual(t, spells[1][0]-spells[0][1], 5.0, "every %d s", every)
		}
	}
}

func TestH12ASilentTrainKeepsAllItsTrack(t *testing.T) {
	// A falls silent at full speed, 130 m short of point 51, and comes to rest beyond it. B wants the other leg.
	layout := testbed.Layout(t, "figure4")
	s := build(t, layout, `
step: 0.5
services:
  - {id: A, stock: unit, from: west, to: Q}
  - {id: B, stock: unit, from: west, to: P, first: 30}
faults:
  - {kind: silent_train, train: A, at: 51, for: 3600}
`)
	var before central.TrainRow
	rolledOver := false
	_, r := runClean(t, s, func(sim *experiment.Simulation) {
		now := sim.Now().Seconds()
		if now == 51 {
			before, _ = sim.Unit().Train("A")
			require.Equal(t, "k", before.Front.Block)
		}
		if now == 100 || now == 3650 {
			row, _ := sim.Unit().Train("A")
			require.Equal(t, before.Held, row.Held)
			require.Equal(t, protocol.Normal, sim.Unit().Tables().Points[0].Position)
			rolledOver = layout.Blocks[onTrack(sim, "A").Onboard.Front().On.Block()].Name == "n"
		}
	})
	assert.True(t, rolledOver)
	assert.Greater(t, *journey(r, "B").Finished, 3651.0)
}

func TestH18TheLeaderStopsDeadOnAFallingGradient(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Descent
speed_kmh: 80
ends: {top: border, foot: border}
tracks:
  - {id: hill, from: top, to: foot, length: 6000, gradients: [[0, -30]]}
`)
	const derailment = `
services:
  - {id: T, stock: unit, from: top, to: foot, every: 1, count: 2}
faults:
  - {kind: derailment, train: T.1, at: 200, for: 300}
`
	t.Run("the follower stops short", func(t *testing.T) {
		gap := 0.0
		runClean(t, build(t, layout, derailment), func(sim *experiment.Simulation) {
			switch sim.Now().Seconds() {
			case 200:
				require.InDelta(t, 80, onTrack(sim, "T.2").Onboard.Speed()*3.6, 3)
			case 400:
				gap = onTrack(sim, "T.1").Onboard.Odometer() - 120 - onTrack(sim, "T.2").Onboard.Odometer()
			}
		})
		assert.GreaterOrEqual(t, gap, 50.0)
		assert.Less(t, gap, 70.0)
	})
	t.Run("at the guaranteed rate too", func(t *testing.T) {
		runClean(t, build(t, layout, derailment+"  - {kind: low_adhesion, at: 190, rate: 0.96}"), nil)
	})
	t.Run("below it, the referee reports the overrun", func(t *testing.T) {
		_, r := watch(t, build(t, layout, derailment+"  - {kind: low_adhesion, at: 190, for: 200, rate: 0.45}"), nil)
		require.NotEmpty(t, r.Violations)
		assert.Equal(t, "S6", r.Violations[0].Rule)
		assert.Contains(t, r.Violations[0].Text, "T.2 overran its limit")
		assert.True(t, r.Failed())
	})
}

func TestH19TheLowestSpeedLimitHoldsUntilTheRearIsClear(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Slow
speed_kmh: 72
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1000, speeds: [[800, 36]]}
  - {id: b, from: ab, to: east, length: 2000, speeds: [[0, 18], [50, 54], [200, 72]]}
`)
	// In m/s, by metres from the west. The last is temporary, and overlaps two of the others.
	limits := []struct{ from, to, speed float64 }{{800, 1000, 10}, {1000, 1050, 5}, {1050, 1200, 15}, {1100, 1300, 8}}
	fastest := map[float64]float64{}
	runClean(t, build(t, layout, `
services:
  - {id: A, stock: long, from: west, to: east, first: 1}
commands:
  - {at: 0, action: restrict_speed, block: b, extent: [100, 300], speed: 8}
`), func(sim *experiment.Simulation) {
		if train := onTrack(sim, "A"); train != nil {
			front, lowest := train.Onboard.Odometer(), 20.0
			for _, l := range limits {
				if front > l.from && front-300 < l.to {
					lowest = min(lowest, l.speed)
				}
			}
			require.LessOrEqual(t, train.Onboard.Speed(), lowest+1e-6, "at %.1f m", front)
			fastest[lowest] = max(fastest[lowest], train.Onboard.Speed())
		}
	})
	for _, limit := range []float64{5, 8, 10, 20} {
		assert.Greater(t, fastest[limit], 0.85*limit, "the train should use a limit of %g m/s", limit)
	}
}

func TestH20ATimetableThatCannotBeRunNamesWhoWaitsForWhom(t *testing.T) {
	layout := testbed.Parse(t, plainLine)
	t.Run("a train stables on the only line", func(t *testing.T) {
		_, r := watch(t, build(t, layout, `
services:
  - {id: A, stock: unit, from: west, to: S, ending: stable}
  - {id: B, stock: unit, from: west, to: east, first: 300}
`), nil)
		assert.True(t, r.Failed())
		assert.Equal(t, 1, r.Arrived)
		require.Len(t, r.Stuck, 1)
		assert.Equal(t, []string{"B", "A"}, []string{r.Stuck[0].Train, r.Stuck[0].WaitsFor})
	})
}
