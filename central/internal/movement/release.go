package movement

import (
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// longestName is the most bytes in the name of a vehicle, as in a client's id.
const longestName = 256

// placeVehicle holds track for a vehicle that cannot report (H26).
func (c *Control) placeVehicle(o *protocol.Order, id blocks.BlockID) protocol.Verdict {
	if o.Train == "" || len(o.Train) > longestName {
		return deny(`place_vehicle needs "train": a name for the vehicle, of at most %d bytes`, longestName)
	}
	from, to, sound := c.extent(o, id)
	if !sound {
		return c.badExtent(id)
	}
	v, placed := c.core.PlaceVehicle(o.Train, vital.Part{On: id.Going(blocks.Forward), From: from, To: to})
	if !placed {
		return deny("%s is a train that the unit knows; give the vehicle another name, or release that train first", o.Train)
	}
	t := c.trains[o.Train]
	if t == nil {
		t = c.welcome(v, nil)
		c.explain(t, vital.Why{Reason: protocol.ReasonNoPath})
	} else {
		c.replan(t)
		c.workCrossingsUnder(t)
	}
	c.noteHolding(t)
	if other, _ := c.core.Clash(v); other != "" {
		return accept("%s holds %s from %s to %s, where %s holds track too: see that it has stopped", o.Train, o.Block, from, to, other)
	}
	return accept("%s holds %s from %s to %s, until it is released", o.Train, o.Block, from, to)
}

// releaseTrain frees all of a train's track, on an operator's word alone (S2). Given for a
// train that has lost vehicles and still reports, it can only mean the track behind that train.
func (c *Control) releaseTrain(t *Train) protocol.Verdict {
	connection, split := t.Connection(), t.Doubts()&(vital.Incomplete|vital.Shrunk) != 0
	if c.core.ReleaseTrain(t.View()) {
		if connection.Connected {
			c.out.Send(connection.Link, vital.Refusal(protocol.CodeSuperseded, "an operator has released this train's track; connect again to be put back on it"))
		}
		c.Remove(t)
		c.endPrecedence(t)
		return accept("%s is taken to be off the track, and all that it held is free", t.Name())
	}
	if split && t.Doubts()&vital.Jumped == 0 && c.core.Now()-t.heardAt <= c.rules.Timeout {
		return c.releaseTail(t)
	}
	verdict := deny("%s may still be moving: if it gets no more authority, it must have stopped in %.0f s", t.Name(), math.Ceil(c.core.StopsIn(t.View()).Seconds()))
	if split {
		verdict.Message += "; release_tail frees only the track behind it"
	}
	return verdict
}

// releaseTail frees the track behind a train that has lost vehicles, on an operator's word alone (S2, H31).
func (c *Control) releaseTail(t *Train) protocol.Verdict {
	connection, length := t.Connection(), t.Stock().Length
	if !c.core.ReleaseTail(t.View()) {
		return deny("%s has not said that it has lost vehicles, so it holds no track behind it", t.Name())
	}
	t.outdated = t.outdated || t.Stock().Length != length
	c.noteHolding(t)
	if t.Removed() {
		c.Left(t, connection, 0)
	}
	return accept("the track behind %s is taken to be clear, and the train to be %s long", t.Name(), t.Stock().Length)
}

// Left bids farewell, over the connection that it had, to a train that the vital core has taken off the track.
func (c *Control) Left(t *Train, had vital.Connection, ack uint64) {
	c.out.Note("left", t.Name(), "%s has left, at %s", t.Name(), t.Describe(t.Front()))
	c.Remove(t)
	c.endPrecedence(t)
	c.forgetOrders(t.Name())
	if had.Connected {
		c.out.Send(had.Link, &protocol.Farewell{Ack: ack})
	}
}
