package experiment_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

var everySignalling = []central.Signalling{central.Moving, central.Hybrid, central.Fixed}

// amended loads a scenario of testdata, and changes it.
func amended(t *testing.T, name string, changes ...func(*scenario.File)) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Load("testdata/" + name + ".scenario.yaml")
	require.NoError(t, err)
	file := s.File.Clone()
	for _, change := range changes {
		change(file)
	}
	s, err = file.Build(s.Layout)
	require.NoError(t, err)
	return s
}

func service(f *scenario.File, id string) *scenario.Service {
	return &f.Services[slices.IndexFunc(f.Services, func(s scenario.Service) bool { return s.ID == id })]
}

// under chooses the signalling and the policy, and gives some services priority.
func under(signalling central.Signalling, policy string, first ...string) func(*scenario.File) {
	return func(f *scenario.File) {
		f.Signalling, f.Dispatch = signalling, policy
		for _, id := range first {
			service(f, id).Priority = 1
		}
	}
}

func only(id string) func(*scenario.File) {
	return func(f *scenario.File) { f.Services = []scenario.Service{*service(f, id)} }
}

func finishes(t *testing.T, s *scenario.Scenario, train string) float64 {
	t.Helper()
	_, r := runClean(t, s, nil)
	return *journey(r, train).Finished
}

// Each right value is what the train does when the better way is forced on it, or when it runs alone.
func TestTrainsAreDispatchedAsASignallerWould(t *testing.T) {
	all, ordered := []string{"first_come", "priority", "timetable"}, []string{"priority", "timetable"}
	for _, c := range []struct {
		name, service, train string
		policies             []string
		finishes             float64
	}{
		{"dispatching/origin-waits-for-distant-train", "new", "new", all, 407.5}, // it enters at 30
		{"dispatching/overtake-only-with-signals", "f", "f", all, 810.8},
		{"dispatching/through-train-ignores-free-loop", "f", "f", all, 810.8},
		{"dispatching/failed-train-not-bypassed", "u", "u.2", all, 615.6},
		{"dispatching/long-train-short-platform", "next", "next", all, 289.8},
		{"dispatching/junction-order", "f", "f", ordered, 538.5},
		{"timetables/late-overtake", "IC", "IC", ordered, 1309.6},
	} {
		for _, policy := range c.policies {
			t.Run(c.name+"/"+policy, func(t *testing.T) {
				t.Parallel()
				times := map[central.Signalling]float64{}
				for _, signalling := range everySignalling {
					times[signalling] = finishes(t, amended(t, c.name, under(signalling, policy, c.service)), c.train)
					assert.LessOrEqual(t, times[signalling], c.finishes+1, signalling)
				}
				// To ask a train to give track back takes two reports.
				assert.LessOrEqual(t, times[central.Moving], times[central.Fixed]+0.5)
			})
		}
	}
}

func TestAnExpressRunsAsIfAloneWheneverAFreightComesToTheMerge(t *testing.T) {
	const name, appears = "dispatching/junction-order", 200
	start := func(freight float64) func(*scenario.File) {
		return func(f *scenario.File) {
			service(f, "f").First, service(f, "f").Stops, service(f, "s").First, service(f, "s").Stops = appears, nil, freight, nil
		}
	}
	// The freight runs 2 km at 60 km/h after a start at 0.3 m/s², and brakes at 0.5 m/s². It is past stopping 130 s after it starts.
	// Under signals it has its route earlier: before it must brake for the signal, which stands short of the point.
	for signalling, committed := range map[central.Signalling]float64{central.Moving: 122, central.Hybrid: 110, central.Fixed: 110} {
		t.Run(string(signalling), func(t *testing.T) {
			t.Parallel()
			alone := finishes(t, amended(t, name, under(signalling, "priority", "f"), start(0), only("f")), "f")
			for freight := appears - committed; freight < appears+60; freight += 9 {
				assert.InDelta(t, alone, finishes(t, amended(t, name, under(signalling, "priority", "f"), start(freight)), "f"), 0.5, "the freight starts at %g s", freight)
			}
		})
	}
}

func TestAFreightIsPutIntoALoopOnlyIfItFits(t *testing.T) {
	// It has no call there. The loop is 800 m long, and the IC alone takes 789.6 s.
	for _, signalling := range everySignalling {
		for length, passes := range map[float64]bool{600: true, 850: false} {
			s := amended(t, "timetables/late-overtake", under(signalling, "priority", "IC"), func(f *scenario.File) {
				f.Stock[0].Length, service(f, "F").Stops, service(f, "IC").FirstDelay = length, nil, 0
			})
			_, r := runClean(t, s, nil)
			ic, freight := *journey(r, "IC").Finished, *journey(r, "F").Finished
			assert.Equal(t, passes, ic < freight, "%s, %g m", signalling, length)
			if passes {
				assert.InDelta(t, 430+789.6, ic, 1, signalling)
			}
		}
	}
}

func TestAHeldTrainSaysWhy(t *testing.T) {
	var said []string
	runClean(t, amended(t, "timetables/late-overtake", under(central.Moving, "priority", "IC")), func(sim *experiment.Simulation) {
		if row, _ := sim.Unit().Train("F"); sim.Now().Seconds() == 810 {
			said = append(said, row.Why)
		}
	})
	// The IC starts at 520 s, loses 44.4 s in speeding up, and has 12,860 m to the point at 160 km/h: it is there at 854 s.
	require.Len(t, said, 1)
	assert.Regexp(t, `^is (to be )?held in Loop for IC, due in 4[345] s$`, said[0])
}

func TestTheBookedOrderIsGivenUpForATrainThatIsVeryLateOrGone(t *testing.T) {
	leaves := func(changes ...func(*scenario.File)) float64 {
		return finishes(t, amended(t, "timetables/late-overtake", append(changes, under(central.Moving, "timetable"))...), "F")
	}
	late := func(seconds float64) func(*scenario.File) {
		return func(f *scenario.File) { service(f, "IC").FirstDelay = seconds }
	}
	onTime := leaves(only("F"))
	assert.InDelta(t, onTime+62+210, leaves(late(300)), 5, "it waits for an IC that is 300 s late")
	assert.InDelta(t, onTime, leaves(late(300), func(f *scenario.File) { f.LongestHold = new(200.0) }), 0.5, "but not past the longest hold")
	assert.InDelta(t, onTime, leaves(func(f *scenario.File) {
		f.Faults = []scenario.Fault{{Kind: scenario.FailedTrain, Train: "IC", At: 560, For: new(900.0)}}
	}), 0.5, "nor for one that has failed")
}

func TestNoTrainStarves(t *testing.T) {
	// Expresses come to the merge every two minutes for an hour, and the freight would delay each.
	const longestHold = 300
	stream := func(f *scenario.File) {
		express := service(f, "f")
		express.Stops, express.Count, express.Every, service(f, "s").Stops, f.LongestHold = nil, new(30), new(120.0), nil, new(float64(longestHold))
	}
	for _, signalling := range everySignalling {
		policy := under(signalling, "priority", "f")
		alone := finishes(t, amended(t, "dispatching/junction-order", policy, stream, only("s")), "s")
		waited := finishes(t, amended(t, "dispatching/junction-order", policy, stream), "s") - alone
		assert.Greater(t, waited, longestHold-120.0, signalling)
		assert.Less(t, waited, longestHold+60.0, signalling)
	}
}

func TestAnOperatorSaysWhichGoesFirst(t *testing.T) {
	order := func(o protocol.Order) func(*scenario.File) {
		return func(f *scenario.File) {
			f.Commands, f.Faults = []scenario.Command{{At: 50, Order: o}}, []scenario.Fault{{Kind: scenario.Crash, At: 60, For: new(0.5)}}
		}
	}
	expressFirst := func(changes ...func(*scenario.File)) bool {
		return finishes(t, amended(t, "dispatching/junction-order", changes...), "f") < 600
	}
	assert.False(t, expressFirst(under(central.Moving, "first_come")))
	assert.True(t, expressFirst(under(central.Moving, "first_come"), order(protocol.Order{Action: protocol.ActionGoFirst, Train: "f", AheadOf: "s"})))
	assert.False(t, expressFirst(under(central.Moving, "priority", "f"), order(protocol.Order{Action: protocol.ActionGoFirst, Train: "s", AheadOf: "f"})))
	assert.True(t, expressFirst(under(central.Moving, "priority"), order(protocol.Order{Action: protocol.ActionSetPriority, Train: "f", Priority: 3})))
}

func TestATrainGivesUpPointsToGoRoundOneThatFailsBeyondThem(t *testing.T) {
	// Points are claimed at once, so the slow train has its whole way before the other fails on it.
	text, err := os.ReadFile("testdata/dispatching/failed-train-not-bypassed.layout.yaml")
	require.NoError(t, err)
	s := build(t, testbed.Parse(t, string(text)+"rules: {claim: at_once}\n"), `
  - {id: slow, length: 100, max_speed_kmh: 36, acceleration: 1, braking: 1}
services:
  - {id: first, stock: unit, from: uw, to: ue}
  - {id: second, stock: slow, from: uw, to: ue, first: 100}
faults: [{kind: failed_train, train: first, at: 150, for: 3000}]
`)
	asked := false
	_, r := runClean(t, s, func(sim *experiment.Simulation) {
		asked = asked || slices.ContainsFunc(sim.Events(), func(e central.Event) bool { return e.Kind == "shortened" && e.Subject == "second" })
	})
	assert.True(t, asked)
	// It is slower than the crossovers, so it runs 7,040 m and its own length at 10 m/s, and loses 5 s in starting.
	assert.InDelta(t, 100+714+5, *journey(r, "second").Finished, 2)
}

type coin struct{ *rand.Rand }

func (c coin) GivesWay(dispatch.Conflict) bool { return c.IntN(4) > 0 }

func TestAPolicyThatAnswersAtRandomCausesNoDeadlock(t *testing.T) {
	tracks, points := loops(4, "")
	layout := testbed.Parse(t, "format: 1\nname: Line\nspeed_kmh: 80\nends: {e0: border, w5: border}\n"+tracks+points)
	for seed, signalling := range everySignalling {
		s := build(t, layout, fmt.Sprintf(`
step: 1
signalling: %s
services:
  - {id: east, stock: unit, from: e0, to: w5, every: 200, count: 6}
  - {id: west, stock: long, from: w5, to: e0, every: 250, count: 6}
`, signalling))
		sim, err := experiment.Start(s, experiment.Options{Policy: coin{rand.New(rand.NewPCG(uint64(seed), 0))}})
		require.NoError(t, err)
		held := 0
		for sim.Step() {
			if sim.Now()%10e9 == 0 && slices.ContainsFunc(sim.Unit().Tables().Trains, func(row central.TrainRow) bool { return strings.Contains(row.Why, "held") }) {
				held++
			}
		}
		r := sim.Result()
		assert.Empty(t, r.Violations, signalling)
		assert.Equal(t, 12, r.Arrived, signalling)
		assert.Positive(t, held, signalling)
	}
}

func TestATrainWaitsForTheOtherLineRatherThanFollowAFailedOne(t *testing.T) {
	// A train is coming along the other line as u.2 gets to the crossover, and is past it some 90 s later.
	for _, signalling := range everySignalling {
		s := amended(t, "dispatching/failed-train-not-bypassed", under(signalling, "first_come"), func(f *scenario.File) {
			f.Services = append(f.Services, scenario.Service{ID: "down", Stock: "emu", From: "de", To: "dw", First: 250})
		})
		assert.Less(t, finishes(t, s, "u.2"), 615.6+150, signalling)
	}
}

func TestNoTrainIsHeldForOneThatIsAheadOfIt(t *testing.T) {
	stream := func(f *scenario.File) {
		f.Services = []scenario.Service{{ID: "f", Stock: "fast", From: "a", To: "e", First: 100, Every: new(60.0), Count: new(3), EntrySpeedKMH: new(120.0)}}
	}
	last := func(policy string) float64 {
		return finishes(t, amended(t, "dispatching/junction-order", under(central.Moving, policy), stream), "f.3")
	}
	assert.InDelta(t, last("first_come"), last("timetable"), 0.01)
}
