package movement

import (
	"maps"
	"slices"

	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/protocol"
)

// An offered train holds no track, so it is forgotten when its link ends or the unit restarts.
// The orders that it has been given are not: they wait for a train of its name (H30).

// keepOrders notes the orders that now stand for an offered train.
func (c *Control) keepOrders(t *Train) {
	if t.OnTrack() || t.Removed() || t.heldBy == "" && t.StoppedBy() == "" && !t.request.Cancelled && t.request.Diverted == "" && !t.Trip.IsOrdered() {
		c.forgetOrders(t.Name())
		return
	}
	c.awaited[t.Name()] = records.Awaited{
		Train: t.Name(), HeldBy: t.heldBy, StoppedBy: t.StoppedBy(), Request: records.PathRequest(t.request),
		Precedence: records.Precedence(t.Trip.Precedence),
	}
}

func (c *Control) forgetOrders(name string) {
	if _, kept := c.awaited[name]; kept {
		delete(c.awaited, name)
		c.ordersDirty = true
	}
}

// handOrders gives a new train the orders that have waited for it.
func (c *Control) handOrders(t *Train) {
	if kept, ok := c.awaited[t.Name()]; ok {
		t.heldBy, t.request, t.Trip.Precedence = kept.HeldBy, pathRequest(kept.Request), plan.Precedence(kept.Precedence)
		c.core.Stop(t.View(), kept.StoppedBy)
	}
}

// orderAwaited carries out an order about a train that has orders, and is not connected.
func (c *Control) orderAwaited(o *protocol.Order) protocol.Verdict {
	if o.Action != protocol.ActionResume && o.Action != protocol.ActionReleaseTrain {
		return deny("%s was offered, and is not connected; its orders stand until it is back, or until resume lifts them", o.Train)
	}
	c.forgetOrders(o.Train)
	return accept("the orders that waited for %s are lifted", o.Train)
}

func (c *Control) awaitedRecords() []records.Awaited {
	return records.Convert(slices.Sorted(maps.Keys(c.awaited)), func(name string) records.Awaited { return c.awaited[name] })
}

func (c *Control) restoreAwaited(stored []records.Awaited) {
	for _, kept := range stored {
		c.awaited[kept.Train] = kept
	}
}
