package movement

import (
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// releaseTrain frees track on an operator's word alone (S2): all of a dead
// train's, or what a train that is still running has left behind it.
func (c *Control) releaseTrain(t *Train) protocol.Verdict {
	connection, length := t.Connection(), t.Stock().Length
	if c.core.ReleaseTrain(t.View()) {
		if connection.Connected {
			c.out.Send(connection.Link, vital.Refusal(protocol.CodeSuperseded, "an operator has released this train's track; connect again to be put back on it"))
		}
		c.Remove(t)
		return accept("%s is taken to be off the track, and all that it held is free", t.Name())
	}
	if !c.core.ReleaseTail(t.View()) {
		return deny("%s may still be moving: its authority is good until %s after its last report", t.Name(), c.rules.Timeout)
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
	if had.Connected {
		c.out.Send(had.Link, &protocol.Farewell{Ack: ack})
	}
}
