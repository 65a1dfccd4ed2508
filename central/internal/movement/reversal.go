package movement

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// readyToTurn reports whether a train stands where its next step has it change ends.
func (t *Train) readyToTurn() bool {
	if t.Speed() > 0 || t.goal.Known || t.Doubts() != 0 || t.Early() || t.Shorten().ID != 0 {
		return false
	}
	stock := t.Stock()
	for step := range t.Trip.Ahead {
		return t.Trip.End-t.Rear() <= step.Length+stock.Standoff+blocks.ArrivalWindow+stock.Allowed
	}
	return false
}

// tellToTurn has a train change ends, for the step that it has been granted, as soon as it is at rest.
func (c *Control) tellToTurn(t *Train) {
	c.core.AllowReversal(t.View(), t.Trip.End-t.Trip.Step().Length-vital.TurnGap)
}

// turned follows a change of ends.
func (c *Control) turned(t *Train) {
	planned := t.reversing && t.Leg(t.HeldLegs()-1).Start < t.Trip.End
	t.reversing, t.turnDue, t.mayTurn, t.served, t.through = false, false, false, -vital.Far, -vital.Far
	c.out.Note("reversed", t.Name(), "%s has changed ends at %s", t.Name(), t.Describe(t.Front()))
	c.markDirty(t)
	c.noteHolding(t)
	if planned {
		c.follow(t)
	} else {
		c.replan(t)
	}
}
