package movement

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// askToHalt asks a train that is held to stop as soon as it comfortably can.
func (c *Control) askToHalt(t *Train) {
	at := t.haltingPlace(c.roundTrip(t, 0))
	// Short of that, asking again would only chase the train's own stopping place.
	if t.Shorten().ID == 0 && t.Limit()-at > t.Stock().Standoff+blocks.ArrivalWindow {
		c.core.AskToStop(t.View(), at)
	}
}

// haltingPlace returns where a train could comfortably stop, if it heard in some seconds that it should.
func (t *Train) haltingPlace(seconds float64) blocks.Distance {
	if t.Speed() == 0 {
		return t.Front()
	}
	return t.clearOfRoads(t.Front() + t.runAndStop(t.Speed(), seconds))
}

// clearOfRoads returns the first limit, from a place on, at which a train is on no road ahead of it.
func (t *Train) clearOfRoads(at blocks.Distance) blocks.Distance {
	for e := range t.AllElements() {
		if e.Kind == vital.Road && e.Start < at && e.End > t.Rear() {
			at = max(at, e.End+t.Room())
		}
	}
	return at
}

// hearAnswer follows a train's answer to a request to stop short.
func (c *Control) hearAnswer(t *Train, asked vital.ShortenRequest, agreed bool) {
	switch {
	case agreed && t.change == nil && (t.review.Asked || t.heldBy != "" || t.StoppedBy() != "" || t.Why().Reason == protocol.ReasonBlocked):
		c.retract(t)
	case !agreed && t.change != nil:
		// Even where the authority has been cut, a change does not wait for ever.
		if !asked.Cut {
			c.out.Note("declined", t.Name(), "%s cannot stop by %s, so it keeps its authority, and its points stay locked", t.Name(), t.Describe(asked.At))
		}
		c.settleChange(t, false)
	}
}
