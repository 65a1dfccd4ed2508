package experiment_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// A single line, a station with two platforms, and a fork to two branches.
const twoBranches = `
format: 1
name: Two branches
speed_kmh: 72
ends: {west: border, north: border, south: border}
tracks:
  - {id: trunk, from: west, to: w, length: 3000}
  - {id: one, from: w-one, to: e-one, length: 400}
  - {id: two, from: w-two, to: e-two, length: 400}
  - {id: neck, from: e, to: y, length: 300}
  - {id: n, from: y-n, to: north, length: 2000}
  - {id: s, from: y-s, to: south, length: 3000}
points:
  - {id: W, toe: w, normal: w-one, reverse: w-two, length: 40}
  - {id: E, toe: e, normal: e-one, reverse: e-two, length: 40}
  - {id: Y, toe: y, normal: y-n, reverse: y-s, length: 40}
stops:
  - {id: J1, station: Junction, track: one, at: 350, direction: forward}
  - {id: J2, station: Junction, track: two, at: 50, direction: backward}
  - {id: North, track: n, at: 1800, direction: forward}
  - {id: South, track: s, at: 2800, direction: forward}
`

// pairs goes on the list of stock in the preamble.
const pairs = `  - {id: ideals, length: 200, max_speed_kmh: 72, acceleration: 1, braking: 1, ideal: true}
  - {id: units, length: 240, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
  - {id: most, length: 112, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
  - {id: trolley, length: 8, max_speed_kmh: 80, acceleration: 1, braking: 0.8}
audit: true
`

const dividing = `
  - {id: whole, stock: %[1]ss, from: west, to: %[2]s}
  - {id: front, stock: %[1]s, formed_by: whole, turnaround: 60, from: %[2]s, to: %[3]s}
  - {id: rear, stock: %[1]s, divides_from: whole, turnaround: 120, from: %[2]s, to: %[4]s}`

const joining = `
  - {id: first, stock: %[1]s, from: %[3]s, to: %[2]s}
  - {id: second, stock: %[1]s, from: %[4]s, first: 200, to: %[2]s, joins: first}
  - {id: both, stock: %[1]ss, formed_by: first, turnaround: 90, from: %[2]s, to: %[5]s}`

// With a = b = 1 m/s² and v = 20 m/s, a start or a stop loses 10 s. The stop is 2,000 m along a line of 3,000 m.
func TestATrainDivides(t *testing.T) {
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), pairs+"services:"+fmt.Sprintf(dividing, "ideal", "S", "east", "east")), nil)
	assert.InDelta(t, 120, *journey(r, "whole").Finished, 0.3)
	assert.InDelta(t, 120+60+10+1100/20.0, *journey(r, "front").Finished, 0.3)
	// The rear portion starts 100 m behind the stop.
	assert.InDelta(t, 120+120+10+1200/20.0, *journey(r, "rear").Finished, 0.3)
	assert.InDelta(t, 240, *journey(r, "rear").Delay, 0.3, "it was due at 0, and loses nothing on its way")
}

func TestTwoTrainsAreJoined(t *testing.T) {
	fastest := 0.0 // within 50 m of the first
	_, r := runClean(t, build(t, testbed.Parse(t, plainLine), pairs+"step: 0.05\nservices:"+fmt.Sprintf(joining, "ideal", "S", "west", "west", "east")),
		func(sim *experiment.Simulation) {
			if second := onTrack(sim, "second"); second != nil && second.Onboard.Odometer() > 1850 {
				fastest = max(fastest, second.Onboard.Speed())
			}
		})
	assert.InDelta(t, 2.5, fastest, 0.001)
	// It is down to 2.5 m/s at 1,850 m, which loses 17.5²/40 s, and runs 50 m at that speed to a stop.
	arrives := 200 + 10 + 1850/20.0 + 17.5*17.5/40 + 50/2.5 + 2.5/2
	assert.InDelta(t, arrives, *journey(r, "second").Finished, 0.3)
	assert.InDelta(t, arrives+90+10+1200/20.0, *journey(r, "both").Finished, 0.3)
}

// holdersOf counts the trains that have been granted a place, by the central unit's own table.
func holdersOf(sim *experiment.Simulation, block string, offset float64) (holders int) {
	for _, row := range sim.Unit().Tables().Trains {
		for _, e := range row.Held {
			if e.Block == block && e.From < offset && offset < e.To {
				holders++
			}
		}
	}
	return holders
}

// The unit is killed at each step around the handover, with a radio that is slow enough for the crash to catch any message.
func TestNoTrackIsFreeOrHeldTwiceOverACrash(t *testing.T) {
	layout := testbed.Parse(t, plainLine)
	for name, c := range map[string]struct {
		services, ends string
	}{
		"divide": {fmt.Sprintf(dividing, "ideal", "S", "east", "east"), "whole"},
		"join":   {fmt.Sprintf(joining, "ideal", "S", "west", "west", "east"), "second"},
	} {
		text := pairs + "step: 0.5\nradio: {delay: 0.4}\nservices:" + c.services
		_, r := runClean(t, build(t, layout, text), nil)
		handover := math.Round(*journey(r, c.ends).Finished)
		for at := handover - 3; at < handover+6; at += 0.5 {
			runClean(t, build(t, layout, text+fmt.Sprintf("\nfaults: [{kind: crash, at: %v, for: 2}]", at)), func(sim *experiment.Simulation) {
				if now := sim.Now().Seconds(); now < handover-4 || now > handover+20 || sim.Unit() == nil {
					return
				}
				for _, offset := range []float64{300.5, 399.9, 399.9985, 399.9995, 400.0005, 400.1, 499.5} {
					require.Equal(t, 1, holdersOf(sim, "b", offset), "%s, with a crash at %v s: b:%v at %v", name, at, offset, sim.Now())
				}
			})
		}
	}
}

func TestADayOfPortionsUnderEverySignalling(t *testing.T) {
	const day = pairs + `radio: {delay: 0.2, jitter: 0.2, loss: 0.05}
services:
  - {id: down, stock: units, formed_by: up, fleet: 2, from: west, to: J1, %[1]s}
  - {id: north, stock: unit, formed_by: down, turnaround: 60, from: J1, to: North, %[1]s}
  - {id: south, stock: unit, divides_from: down, turnaround: 60, from: J1, to: South, %[1]s}
  - {id: up-n, stock: unit, formed_by: north, turnaround: %[2]d, from: North, to: J2, %[1]s}
  - {id: up-s, stock: unit, formed_by: south, turnaround: 60, from: South, to: J2, joins: up-n, %[1]s}
  - {id: up, stock: units, formed_by: up-n, turnaround: 90, from: J2, to: west, %[1]s}
  - {id: through, stock: long, from: south, to: west, first: 100, every: 700, count: 3}
`
	for _, signalling := range signallings {
		// Either portion may be back first.
		for _, turnaround := range []int{30, 600} {
			runClean(t, build(t, testbed.Parse(t, twoBranches), fmt.Sprintf(day, "every: 500, count: 4", turnaround)+"signalling: "+signalling), nil)
		}
	}
}

func TestWhicheverComesFirstStandsAndKeepsItsOrders(t *testing.T) {
	services := strings.Replace(fmt.Sprintf(joining, "unit", "J2", "north", "south", "west"), "from: north,", "from: north, first: 500,", 1)
	_, r := runClean(t, build(t, testbed.Parse(t, twoBranches), pairs+"services:"+services+`
commands: [{at: 720, action: hold, train: both}, {at: 1000, action: resume, train: both}]`), nil)
	assert.Less(t, journey(r, "second").Calls[0].Arrived, 500.0)
	assert.InDelta(t, 1000, *journey(r, "both").Entered, 10)
}

// If the stopping train were let in between the two, it would stand between them for good.
func TestAStandingPartnerLetsNoTrainIntoItsPartnersWay(t *testing.T) {
	for _, signalling := range signallings {
		_, r := runClean(t, build(t, testbed.Parse(t, plainLine), pairs+"signalling: "+signalling+"\nservices:"+
			fmt.Sprintf(joining, "unit", "S", "west", "west", "east")+`
  - {id: between, stock: unit, from: west, first: 100, stops: [S], to: east}
  - {id: against, stock: unit, from: east, first: 100, to: west}`), nil)
		assert.Greater(t, *journey(r, "between").Entered, *journey(r, "second").Entered)
	}
}

// A train from the south that must use platform 1 would meet the rear portion head on, though it could pass the front one.
func TestNoTrainIsLetIntoTheWayOfAPortionThatHasYetToPart(t *testing.T) {
	for _, signalling := range signallings {
		runClean(t, build(t, testbed.Parse(t, twoBranches), pairs+"signalling: "+signalling+"\nservices:"+
			fmt.Sprintf(dividing, "unit", "J1", "north", "south")+`
  - {id: against, stock: unit, from: south, first: 130, via: [one], to: west}`), nil)
	}
}

func TestBothPortionsTurnBackWhereTheyDivide(t *testing.T) {
	for _, signalling := range signallings {
		_, r := runClean(t, build(t, testbed.Parse(t, twoBranches), pairs+"signalling: "+signalling+"\nservices:"+fmt.Sprintf(dividing, "unit", "J1", "west", "west")), nil)
		assert.Less(t, *journey(r, "rear").Finished, *journey(r, "front").Finished)
	}
}

func TestCouplingsThatCannotBeMadeAreRefused(t *testing.T) {
	divide, join := fmt.Sprintf(dividing, "unit", "J1", "north", "south"), fmt.Sprintf(joining, "unit", "J2", "north", "south", "west")
	without := func(services, id string) string {
		return strings.Join(slices.DeleteFunc(strings.Split(services, "\n"), func(line string) bool { return strings.Contains(line, "id: "+id) }), "\n")
	}
	for services, want := range map[string]string{
		strings.Replace(divide, "units", "long", 1):                              `"whole" is 300 m long, and its portions "front" and "rear" make 240 m`,
		strings.Replace(divide, "divides_from: whole", "divides_from: hole", 1):  `did you mean "whole"?`,
		strings.Replace(divide, "120, from: J1", "120, from: North", 1):          `divides or is joined at "J1"; name that stop here too`,
		strings.ReplaceAll(divide, "J1", "Junction"):                             "name one stop",
		strings.Replace(divide, "to: south", "to: south, every: 9, count: 2", 1): "the same count",
		strings.Replace(divide, "to: north", "to: J1", 1):                        "goes nowhere",
		strings.NewReplacer("units", "unit", "front, stock: unit", "front, stock: most", "rear, stock: unit", "rear, stock: trolley").Replace(divide): "longer than 8 m",
		without(divide, "front"): "add one with formed_by: whole",
		without(join, "both"):    "add one with formed_by: first",
		strings.Replace(join, "formed_by: first", "formed_by: second", 1): `it is "first" that forms the joined train`,
		strings.Replace(join, "joins: first", "joins: second", 1):         `"second" cannot join "second"`,
		strings.NewReplacer("J2", "Road").Replace(join):                   "before the stop with no level crossing",
		strings.NewReplacer("J2", "Tight").Replace(join):                  "of plain track before the stop",
	} {
		_, err := scenario.Parse("s", []byte(preamble+pairs+"services:"+services), func(string) (*blocks.Layout, error) {
			return testbed.Parse(t, twoBranches+"  - {id: Tight, track: two, at: 200, direction: backward}\n"+
				"  - {id: Road, track: trunk, at: 1000, direction: backward}\nlevel_crossings: [{id: X, width: 10, over: [{track: trunk, at: 1280}]}]"), nil
		})
		require.ErrorContains(t, err, want, services)
	}
}
