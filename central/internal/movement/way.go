package movement

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"slices"

	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/vital"
)

// Traffic control's journeys, grants and plan are stored exactly, so that a restart changes nothing in them.

// storedWay is a train's records of those, as they are read.
type storedWay struct {
	journey records.Journey
	way     records.Way
	plan    records.Plan
}

// A wayMark changes whenever the record of a train's way must be written again.
type wayMark struct {
	steps               uint64
	outdated, reversing bool
}

func (c *Control) noteWay(t *Train) {
	if mark := (wayMark{t.Trip.Steps, t.outdated, t.reversing}); mark != t.wayMark {
		t.wayMark = mark
		c.storeAgain(t)
	}
}

// numbering is a checksum of what the numbers in an itinerary stand for.
func (c *Control) numbering() uint32 {
	if c.checksum == 0 {
		sum := crc32.NewIEEE()
		layout, _ := json.Marshal(c.layout.File) // it was read from a file of that shape
		fmt.Fprintf(sum, "%s %d %s", c.box.Extent(), len(c.layout.Signals), layout)
		c.checksum = sum.Sum32()
	}
	return c.checksum
}

func shapeOf(j *path.Journey) (sum uint32) {
	var data []byte
	for i := range j.Steps {
		step := &j.Steps[i]
		data = data[:0]
		for _, n := range [...]int{int(step.LastBlock()), int(step.Length), step.Route, len(step.Claims), len(step.Calls), len(step.Next)} {
			data = binary.AppendVarint(data, int64(n))
		}
		for _, next := range step.Next {
			data = binary.AppendVarint(data, int64(next))
		}
		sum = crc32.Update(sum, crc32.IEEETable, data)
	}
	return sum
}

func (c *Control) appendPlan(changes []records.Record, trip *plan.Train, news plan.Unsaved) []records.Record {
	if news&plan.NewJourney != 0 {
		itinerary, _ := json.Marshal(&trip.Journey.Itinerary) // it holds only text and numbers that have been checked
		journey := records.Journey{Itinerary: itinerary, Layout: crc32.Update(c.numbering(), crc32.IEEETable, itinerary), Steps: shapeOf(trip.Journey)}
		changes = append(changes, records.Record{Key: records.JourneyKey + trip.Name, Value: journey.Encode()})
	}
	moves := records.Convert(trip.Plan, func(m plan.Move) records.Move { return records.Move{Step: int(m.Step), Key: m.Key} })
	return append(changes, records.Record{Key: records.PlanKey + trip.Name, Value: records.Plan{Planned: trip.Planned, Moves: moves}.Encode()})
}

func (t *Train) wayRecord() records.Way {
	return records.Way{
		Stages: records.Convert(t.Trip.Granted, func(s plan.Stage) records.Stage { return records.Stage{Step: int32(s.Step), End: s.End} }),
		Rear:   t.Trip.Rear, Front: t.Trip.Front, MovesLeft: len(t.Trip.Plan), Visit: t.visit, Waypoints: t.waypoints,
		Calls:    records.Convert(t.calls, func(call path.Call) records.Call { return records.Call(call) }),
		Outdated: t.outdated, Reversing: t.reversing, Passes: t.StoredPasses(),
	}
}

// trip returns what a train's records say of it, or nil if they do not suit.
func (c *Control) trip(t *Train, s *storedWay) *plan.Stored {
	var it path.Itinerary
	if s == nil || s.journey.Layout != crc32.Update(c.numbering(), crc32.IEEETable, s.journey.Itinerary) || json.Unmarshal(s.journey.Itinerary, &it) != nil {
		return nil
	}
	journey, err := c.planner.Search(it)
	w := &s.way
	if err != nil || shapeOf(journey) != s.journey.Steps || w.MovesLeft < 0 || w.MovesLeft > len(s.plan.Moves) ||
		w.Visit < 0 || t.hasPath() && w.Visit >= len(it.Visits) ||
		slices.ContainsFunc(w.Calls, func(call records.Call) bool { return call.Stop < 0 || int(call.Stop) >= len(c.layout.Stops) }) {
		return nil
	}
	stored := &plan.Stored{
		Journey: journey, Rear: w.Rear, Front: w.Front, Planned: s.plan.Planned,
		Granted: records.Convert(w.Stages, func(s records.Stage) plan.Stage { return plan.Stage{Step: path.StepID(s.Step), End: s.End} }),
		Plan:    records.Convert(s.plan.Moves[:w.MovesLeft], func(m records.Move) plan.Move { return plan.Move{Step: path.StepID(m.Step), Key: m.Key} }),
	}
	if !stored.Sound() {
		return nil
	}
	return stored
}

// restoreWays gives every train the journey, the grants and the plan that it had. A plan is one whole,
// so if any part is missing, each train starts from what it holds, and is planned when it first asks for more.
func (c *Control) restoreWays(ways map[string]*storedWay) {
	trips := records.Convert(c.roster, func(t *Train) *plan.Stored { return c.trip(t, ways[t.Name()]) })
	if slices.Contains(trips, nil) {
		c.planAfresh()
		return
	}
	for i, t := range c.roster {
		w := &ways[t.Name()].way
		c.planner.Reinstate(t.Trip, trips[i])
		t.Trip.Rear, t.Trip.Front, t.Trip.Reach, t.Trip.Idle = max(w.Rear, t.Rear()), max(w.Front, t.Front()), t.HeldTo(), t.idle()
		t.visit, t.waypoints, t.outdated, t.reversing = w.Visit, w.Waypoints, w.Outdated, w.Reversing
		t.calls = records.Convert(w.Calls, func(call records.Call) path.Call { return path.Call(call) })
		c.core.Truncate(t.View(), -vital.Far)
		for _, stage := range t.Trip.Granted {
			step := &t.Trip.Journey.Steps[stage.Step]
			c.layStep(t, step, stage.End-step.Length)
		}
		c.box.Regrant(&t.Train, w.Passes)
		t.grantedTo = t.Leg(t.Legs() - 1).End
		if t.reversing {
			t.next = nextTurn
			c.tellToTurn(t)
		} else {
			c.lookAhead(t)
		}
		c.aim(t)
	}
}

func (c *Control) planAfresh() {
	for _, t := range c.roster {
		t.reversing = false
		c.planner.Place(t.Trip, c.journey(t))
		c.embark(t)
	}
}
