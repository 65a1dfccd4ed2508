package movement

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// search returns the ways of fulfilling a request, for a train that keeps its course as far as a place.
func (c *Control) search(t *Train, w *pathRequest, keep blocks.Distance) (*path.Journey, *protocol.Error) {
	after := max(t.served, t.Front()-t.PositionError()-blocks.ArrivalWindow)
	// The train acts on what it has been told of its next call, so the call stays on the same lap.
	if t.OnTrack() && w.to() == t.request.to() && len(w.Calls) == len(t.request.Calls) {
		after = max(after, t.through)
		if t.arrived() {
			keep = max(keep, t.goal.At)
		}
	}
	stock := t.Stock()
	it := path.Itinerary{
		Body: path.Between(t.View(), t.Rear(), keep), Start: t.Rear(), Front: t.Front(), After: after, Branches: path.Legs(t.Branches()), Offered: !t.OnTrack(),
		Length: stock.Length + stock.Allowed, Error: stock.Allowed, Standoff: stock.Standoff, MaxSpeed: stock.Performance.MaxSpeed,
		Reversible: stock.Reversible, Avoid: append(c.avoided(), t.review.Avoid...), Kinds: t.kinds,
		MayTurn: w != &t.request || t.served >= t.Rear() || t.mayTurn,
	}
	c.keepToTouched(t, &it)
	slices.Sort(it.Avoid)
	t.fitParting(&it)
	if t.Stabled() && len(w.Calls) == 0 {
		it.Ending = path.Stays
	} else if !t.OnTrack() && len(w.Calls) == 0 {
		it.Ending = path.Leaves // it cannot enter without a path, so it needs no way out
	}
	// A cancelled path is still the best guess at where the train will go, so room is kept for it.
	if len(w.Calls) > 0 {
		if err := c.visits(&it, w); err != nil {
			return nil, err
		}
		if err := c.fitCoupling(t, &it, w); err != nil {
			return nil, err
		}
		it.TurnFirst = t.turnDue && stock.Reversible
	}
	// A train keeps to the route that it is in, unless it is at its stop there, or cannot get to its next one so.
	keepFrom := -vital.Far
	switch {
	case t.Stabled():
		keepFrom = vital.Far
	case t.arrived():
		keepFrom = t.goal.At
	case t.served >= t.Rear():
		keepFrom = t.served
	}
	journey, err := c.searchFitted(t, it, keep, keepFrom)
	if err != nil && c.box.Extent() != signalbox.Nowhere {
		journey, err = c.searchFitted(t, it, keep, vital.Far)
	}
	if err != nil && w.Cancelled {
		return c.search(t, &pathRequest{}, keep)
	}
	if err != nil {
		return nil, vital.Refusal(protocol.CodeNoPath, "%v", err)
	}
	return journey, nil
}

func (c *Control) searchFitted(t *Train, it path.Itinerary, keep, keepFrom blocks.Distance) (*path.Journey, error) {
	it.Body = slices.Clone(it.Body)
	c.box.FitItinerary(&t.Train, &it, keep, keepFrom)
	it.Ahead = it.Start - keep
	for _, leg := range it.Body {
		it.Ahead += leg.To - leg.From
	}
	it.Ahead = max(it.Ahead, 0)
	journey, err := c.planner.Search(it)
	if err != nil && it.TurnFirst {
		it.TurnFirst = false // it has been stopped short of the place where it could
		return c.planner.Search(it)
	}
	return journey, err
}

// keepToTouched tells an itinerary of the track that its train holds off its course. A point there cannot be thrown, so the train should go as it lies.
func (c *Control) keepToTouched(t *Train, it *path.Itinerary) {
	if t.Vehicle() {
		it.Beside = path.Legs(t.Stray())
	}
	if !t.OnTrack() {
		return // its points are set before it enters
	}
	for _, leg := range c.touched(t) {
		id := leg.On.Block()
		it.Beside = append(it.Beside, leg)
		if block := &c.layout.Blocks[id]; block.IsPoint() && c.core.Machine(c.core.MachineOf(id)).Position == protocol.Locked(block.Lie.Other()) {
			it.Avoid = append(it.Avoid, id)
		}
	}
}

func (c *Control) visits(it *path.Itinerary, w *pathRequest) *protocol.Error {
	switch w.Ending {
	case protocol.EndingLeave:
		it.Ending = path.Leaves
	case protocol.EndingStable:
		it.Ending = path.Stays
	}
	it.Visits = make([]path.Visit, 0, len(w.Calls))
	for i, call := range w.Calls {
		if i == 0 {
			call.To = w.to()
		}
		to, err := c.layout.Destination(call.To)
		switch {
		case err != nil:
			return vital.Refusal(protocol.CodeUnknownDestination, "%v", err)
		case call.Reverse && !it.Reversible:
			return vital.Refusal(protocol.CodeNoPath, `to change ends at %q, the train's hello must say "reversible"`, call.To)
		}
		it.Visits = append(it.Visits, path.Visit{Name: call.To, To: to, Reverse: call.Reverse})
		if to.Border == blocks.None {
			continue
		}
		it.Ending = path.Leaves
		if i < len(w.Calls)-1 && (i > 0 || w.Diverted == "") {
			return vital.Refusal(protocol.CodeNoPath, "%q is a border, so it must be the last call", call.To)
		}
		break
	}
	return c.addWaypoints(it, w)
}

// journey returns the ways of fulfilling a train's request from all that it holds.
// If none is left, the train loses its path, and may ask again.
func (c *Control) journey(t *Train) *path.Journey {
	journey, err := c.search(t, &t.request, t.HeldTo())
	if err == nil {
		return journey
	}
	c.out.Alarm("no_path", t.Name(), "%s has lost its path: %s", t.Name(), err.Message)
	t.request, t.pathAccepted = pathRequest{}, 0
	journey, _ = c.search(t, &t.request, t.HeldTo()) // to stay put is always possible
	return journey
}

// replan gives a train a journey from all that it holds, and takes back what others were promised under it.
func (c *Control) replan(t *Train) {
	c.planner.Force(t.Trip, c.journey(t))
	c.embark(t)
	if !t.OnTrack() {
		return
	}
	for _, promised := range c.planner.Overlapping(t.Trip) {
		if other := c.trains[promised.Name]; !other.reversing && other.Rear() < promised.End && !promised.Step().Plain {
			c.planner.Force(promised, c.journey(other))
			c.embark(other)
		}
	}
}

// retract gives back what a train has been granted but does not hold, and looks
// for its way afresh, unless that could lead to deadlock.
func (c *Control) retract(t *Train) {
	if t.reversing || t.outdated {
		return
	}
	if c.tryAfresh(t) {
		c.embark(t)
	}
}

// tryAfresh gives traffic control a train's journey from all that it holds, unless that would lose it its plan.
func (c *Control) tryAfresh(t *Train) bool {
	journey, err := c.search(t, &t.request, t.HeldTo())
	return err == nil && c.planner.Try(t.Trip, journey)
}

// embark starts a train on the journey that traffic control has just been given.
func (c *Control) embark(t *Train) {
	t.visit, t.calls, t.waypoints, t.outdated, t.grantedTo = 0, nil, nil, false, -vital.Far
	t.closesUp = closesUp(t.Trip.Journey)
	t.Trip.Front, t.Trip.Reach, t.Trip.Idle = t.Front(), t.HeldTo(), t.idle()
	c.follow(t)
	c.markDirty(t)
}
