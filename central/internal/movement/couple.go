package movement

import (
	"cmp"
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

func samePortion(a, b protocol.Portion) bool {
	return a.Length == b.Length && a.From == b.From && a.Reverse == b.Reverse && slices.Equal(a.Kinds, b.Kinds) && slices.Equal(a.Calls, b.Calls) && slices.Equal(a.Via, b.Via)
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

// mostLater bounds the searches that one path can ask for.
const mostLater = 16

// fitCoupling makes an itinerary keep room for all that its train's next coupling needs.
func (c *Control) fitCoupling(t *Train, it *path.Itinerary, w *pathRequest) *protocol.Error {
	if w.Diverted != "" && !t.OnTrack() && (t.Partner() != "" || w.coupling() >= 0) {
		return vital.Refusal(protocol.CodeRefused, "room is kept for it on the way that it has announced, so it can be sent elsewhere only once it is on the track")
	}
	i, err := c.endAtCoupling(it, w)
	if i < 0 || err != nil {
		return err
	}
	absurd := func(p protocol.Portion) bool { return !vital.Within(p.Length, 0, vital.LongestTrain) }
	if absurd(w.Portion) || slices.ContainsFunc(w.Later, absurd) || len(w.Later) > mostLater {
		return vital.Refusal(protocol.CodeMalformed, `a portion's length must be from 0 to %v m, and "later" may list at most %d`, vital.LongestTrain, mostLater)
	}
	call, k := w.Calls[i], it.Coupling
	own := protocol.Portion{Length: t.ownLength().Metres(), Kinds: t.kinds, Reverse: call.Reverse, Calls: w.Calls[i+1:], Via: w.viaAfter(i + 1)}
	if call.Join != "" && !w.Joined {
		k.Pair = crc32.ChecksumIEEE([]byte(min(t.Name(), call.Join)+"\n"+max(t.Name(), call.Join))) | 1
		// The second comes to rest a margin behind the first before it closes up, and is let onto no road that it would then stand on.
		both := t.ownLength() + blocks.MetresUp(w.Portion.Length) + c.rules.Margin + 2*(2*it.Error+max(it.Standoff, blocks.ArrivalWindow))
		if c.planner.RoadBefore(k.Stop, both) {
			return vital.Refusal(protocol.CodeNoPath, "to be joined at %q, the two trains and their margin need %s before the stop with no level crossing", call.To, both)
		}
	}
	switch p := c.partnerOf(t, w); {
	case w.Joined:
		err = c.keepRoom(it, own, 0)
	case p != nil && p.closesUp:
		k.Followed = true
		return nil
	case p != nil:
		first := p.Stock()
		k.Behind = p.ownLength() + 2*first.Allowed + max(first.Standoff, blocks.ArrivalWindow)
		own.Length += p.ownLength().Metres()
		err = c.keepRoom(it, own, 0)
	case w.Portion.Length == 0 || call.Join != "" && w.Portion.From == "":
		it.Ending = path.Stays // nothing is known of what it waits for
		return nil
	case call.Join != "":
		err = c.keepRoomToJoin(it, own, w.Portion, call)
	default:
		err = c.keepRoomToDivide(t, it, own, w.Portion)
	}
	for _, later := range w.Later {
		err = cmp.Or(err, c.keepRoomFrom(it, later))
	}
	return err
}

// keepRoomToDivide adds to a coupling the ways of both portions.
func (c *Control) keepRoomToDivide(t *Train, it *path.Itinerary, front, rear protocol.Portion) *protocol.Error {
	if rear.Length >= front.Length {
		return vital.Refusal(protocol.CodeNoPath, "a train of %v m cannot give up a portion of %v m", front.Length, rear.Length)
	}
	front.Length -= rear.Length
	// Otherwise each could seem to be ahead of the other, and neither would move.
	if least := 4 * t.PositionError(); blocks.Metres(min(front.Length, rear.Length)) <= least {
		return vital.Refusal(protocol.CodeNoPath, "each portion must be longer than %s, which is four times the position error", least)
	}
	if err := c.keepRoom(it, front, 0); err != nil {
		return err
	}
	// The front portion turns back only if it must, since the rear one must then turn back too.
	if others := it.Coupling.Others; len(others) > 0 {
		others[0].MayTurn = false
		rear.Reverse = c.planner.TurnsFirst(others[0])
	}
	return c.keepRoom(it, rear, blocks.MetresUp(front.Length))
}

// keepRoomToJoin adds to a coupling the way there of a partner that is not on its way yet, and the way on of the joined train.
func (c *Control) keepRoomToJoin(it *path.Itinerary, own, partner protocol.Portion, call protocol.Call) *protocol.Error {
	partner.Calls = append(slices.Clip(partner.Calls), protocol.Call{To: call.To})
	if err := c.keepRoomFrom(it, partner); err != nil {
		return err
	}
	in := &it.Coupling.Others[0]
	in.Offered = true
	// One that is on the track already has a plan of its own, as far as an earlier coupling.
	known := c.trains[call.Join]
	if c.planner.PassesFirst(in, it.Coupling.Stop) && (known == nil || !known.OnTrack()) {
		return vital.Refusal(protocol.CodeNoPath, "its partner must run through the platform of %q before they are joined there, so that has to be on the track first", call.To)
	}
	own.Length += partner.Length
	return c.keepRoom(it, own, 0)
}

// keepRoom adds to a coupling the way of a train whose front then stands some distance before the stop.
func (c *Control) keepRoom(it *path.Itinerary, p protocol.Portion, before blocks.Distance) *protocol.Error {
	body, err := c.planner.Before(it.Coupling.Stop, before+blocks.MetresUp(p.Length)+it.Error, before)
	if err != nil {
		return vital.Refusal(protocol.CodeNoPath, "%v", err)
	}
	return c.addOther(it, p, body)
}

// keepRoomFrom adds to a coupling the way of a train from its own origin.
func (c *Control) keepRoomFrom(it *path.Itinerary, p protocol.Portion) *protocol.Error {
	from, err := c.layout.Destination(p.From)
	if err != nil {
		return vital.Refusal(protocol.CodeUnknownDestination, "%v", err)
	}
	length := blocks.MetresUp(p.Length) + it.Error
	if len(from.Stops) == 0 {
		return c.addOther(it, p, []path.Leg{{On: c.layout.Ends[from.Border].Outward[0].Opposite(), From: -length}})
	}
	body, _ := c.planner.Before(from.Stops[0], length, 0) // as much of it as is known
	if len(body) == 0 {
		body = []path.Leg{{On: c.layout.Stops[from.Stops[0]].At.On}}
	}
	return c.addOther(it, p, body)
}

func (c *Control) addOther(it *path.Itinerary, p protocol.Portion, body []path.Leg) *protocol.Error {
	if len(p.Calls) == 0 {
		return nil
	}
	w, length := &pathRequest{Calls: p.Calls, Via: p.Via}, blocks.MetresUp(p.Length)+it.Error
	other := path.Itinerary{
		Body: body, Front: length, After: length, Length: length, Error: it.Error, Standoff: it.Standoff, MaxSpeed: it.MaxSpeed, Kinds: p.Kinds,
		Reversible: it.Reversible, MayTurn: true, TurnFirst: p.Reverse, Avoid: c.parkedOn(), Ending: path.Leaves,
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
