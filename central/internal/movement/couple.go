package movement

import (
	"hash/crc32"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// A train's journey is searched only as far as its next coupling: the first call at which it divides or is joined.
// Of two trains that are to be joined, the first stands at the stop, and the second closes up to it.

// coupling returns the index of a request's first call with a coupling, or -1.
func (w *pathRequest) coupling() int {
	return slices.IndexFunc(w.Calls, func(call protocol.Call) bool { return call.Divide != "" || call.Join != "" })
}

func samePortion(a, b *protocol.Portion) bool {
	return a.Length == b.Length && a.From == b.From && slices.Equal(a.Calls, b.Calls) && slices.Equal(a.Via, b.Via)
}

// partnerOf returns the train on the track that one is to be joined with next, if that one's path says the same; or nil.
func (c *Control) partnerOf(t *Train, w *pathRequest) *Train {
	i := w.coupling()
	if i < 0 || w.Joined {
		return nil
	}
	p := c.trains[w.Calls[i].Join]
	if p == nil || p == t || !p.OnTrack() && p.parting == nil {
		return nil
	}
	if j := p.request.coupling(); j < 0 || p.request.Calls[j].Join != t.Name() || p.request.Calls[j].To != w.Calls[i].To {
		return nil
	}
	return p
}

// endAtCoupling ends an itinerary at the first coupling of its request, if there is one, and returns the index of that.
func (c *Control) endAtCoupling(it *path.Itinerary, w *pathRequest) (int, *protocol.Error) {
	i := w.coupling()
	if i < 0 || i >= len(it.Visits) {
		return -1, nil
	}
	call, visit := w.Calls[i], &it.Visits[i]
	switch {
	case call.Divide != "" && call.Join != "":
		return i, vital.Refusal(protocol.CodeMalformed, `a call may have "divide" or "join", and not both`)
	case len(visit.To.Stops) != 1:
		return i, vital.Refusal(protocol.CodeNoPath, "a train divides or is joined at one stop, and %q is not one", visit.Name)
	case call.Join != "" && visit.Name != call.To:
		return i, vital.Refusal(protocol.CodeRefused, "it is to be joined with %s at %s, and can be sent nowhere else", call.Join, call.To)
	}
	visit.Reverse = false // not before the coupling is made
	it.Visits, it.Ending, it.Coupling = it.Visits[:i+1], path.Leaves, &path.Coupling{Stop: visit.To.Stops[0]}
	it.Waypoints = slices.DeleteFunc(it.Waypoints, func(via path.Waypoint) bool { return via.Visit > i })
	return i, nil
}

// fitCoupling makes an itinerary keep room for all that its train's next coupling needs.
func (c *Control) fitCoupling(t *Train, it *path.Itinerary, w *pathRequest) *protocol.Error {
	i, err := c.endAtCoupling(it, w)
	if i < 0 || err != nil {
		return err
	}
	if !vital.Within(w.Portion.Length, 0, vital.LongestTrain) {
		return vital.Refusal(protocol.CodeMalformed, "a portion's length must be above 0 and at most %v m", vital.LongestTrain)
	}
	call, k, other := w.Calls[i], it.Coupling, blocks.MetresUp(w.Portion.Length)
	onward := pathRequest{Calls: w.Calls[i+1:], Via: w.viaAfter(i + 1)}
	if call.Join != "" && !w.Joined {
		k.Pair = crc32.ChecksumIEEE([]byte(min(t.Name(), call.Join)+"\n"+max(t.Name(), call.Join))) | 1
	}
	switch p := c.partnerOf(t, w); {
	case w.Joined:
		return c.keepRoom(it, &onward, 0, it.Length, call.Reverse)
	case p != nil && p.closesUp:
		k.Followed = true
		return nil
	case p != nil:
		first := p.Stock()
		first.Length = p.ownLength()
		k.Behind = first.Length + 2*first.Allowed + max(first.Standoff, blocks.ArrivalWindow)
		return c.keepRoom(it, &onward, 0, it.Length+first.Length, call.Reverse)
	case other == 0 || call.Join != "" && w.Portion.From == "":
		it.Ending = path.Stays // nothing is known of what it waits for
		return nil
	case call.Join != "":
		if err := c.keepRoomToJoin(it, &w.Portion, call.To); err != nil {
			return err
		}
		return c.keepRoom(it, &onward, 0, it.Length+other, call.Reverse)
	case other >= t.ownLength():
		return vital.Refusal(protocol.CodeNoPath, "a train of %s cannot give up a portion of %s", t.ownLength(), other)
	}
	if err := c.keepRoom(it, &onward, 0, it.Length-other, call.Reverse); err != nil {
		return err
	}
	turns := false
	if len(k.Others) > 0 {
		k.Others[0].MayTurn = false
		turns = c.planner.TurnsFirst(k.Others[0]) // the front portion could not pass the rear one
	}
	return c.keepRoom(it, &pathRequest{Calls: w.Portion.Calls, Via: w.Portion.Via}, t.ownLength()-other, other+it.Error, turns)
}

// keepRoom adds to a coupling the calls of a train of some length, whose front then stands some way before the stop.
func (c *Control) keepRoom(it *path.Itinerary, w *pathRequest, before, length blocks.Distance, turns bool) *protocol.Error {
	body, err := c.planner.Before(it.Coupling.Stop, before+length, before)
	if err != nil {
		return vital.Refusal(protocol.CodeNoPath, "%v", err)
	}
	return c.addOther(it, w, body, length, turns)
}

// keepRoomToJoin adds to a coupling the way there of a partner that is not on its way yet.
func (c *Control) keepRoomToJoin(it *path.Itinerary, partner *protocol.Portion, stop string) *protocol.Error {
	from, err := c.layout.Destination(partner.From)
	if err != nil {
		return vital.Refusal(protocol.CodeUnknownDestination, "%v", err)
	}
	length := blocks.MetresUp(partner.Length)
	var body []path.Leg
	if len(from.Stops) == 0 {
		body = []path.Leg{{On: c.layout.Ends[from.Border].Outward[0].Opposite(), From: -length}}
	} else {
		body, _ = c.planner.Before(from.Stops[0], length, 0) // as much of it as is on plain track
	}
	if len(body) == 0 {
		at := c.layout.Stops[from.Stops[0]].At
		body = []path.Leg{{On: at.On}}
	}
	w := pathRequest{Calls: append(slices.Clip(partner.Calls), protocol.Call{To: stop}), Via: partner.Via}
	return c.addOther(it, &w, body, length, false)
}

func (c *Control) addOther(it *path.Itinerary, w *pathRequest, body []path.Leg, length blocks.Distance, turns bool) *protocol.Error {
	if len(w.Calls) == 0 {
		return nil
	}
	other := path.Itinerary{
		Body: body, Front: length, After: length, Length: length, Error: it.Error, Standoff: it.Standoff, MaxSpeed: it.MaxSpeed, Kinds: it.Kinds,
		Reversible: it.Reversible, MayTurn: true, TurnFirst: turns, Avoid: c.parkedOn(), Ending: path.Leaves,
	}
	if err := c.visits(&other, w); err != nil {
		return err
	}
	_, err := c.endAtCoupling(&other, w)
	it.Coupling.Others = append(it.Coupling.Others, other)
	return err
}

// parkedOn returns, in order, the blocks on which trains stay for good, or are to.
func (c *Control) parkedOn() (parked []blocks.BlockID) {
	for _, t := range c.roster {
		if j := t.Trip.Journey; j != nil && j.Ending == path.Stays && j.Coupling == nil {
			for step := range j.Best() {
				if step.Last {
					parked = append(parked, step.LastBlock().Block())
				}
			}
		}
	}
	slices.Sort(parked)
	return parked
}
