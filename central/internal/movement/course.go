package movement

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
)

// follow lays the step that a train has just been granted.
func (c *Control) follow(t *Train) {
	c.core.Truncate(t.View(), t.grantedTo)
	if t.Trip.Entered() {
		step := t.Trip.Step()
		start := t.Trip.End - step.Length
		c.layStep(t, step, start)
		if mayTurn := t.Stock().Reversible && t.Trip.Journey.MayTurn && step == t.Trip.Journey.Body(); mayTurn != t.mayTurn {
			t.mayTurn = mayTurn
			c.markDirty(t)
		}
		for _, call := range step.Calls {
			call.At += start
			t.calls = append(t.calls, call)
		}
		for _, at := range step.Waypoints {
			t.waypoints = append(t.waypoints, start+at)
		}
	}
	t.grantedTo = t.Leg(t.Legs() - 1).End
	c.box.Granted(&t.Train)
	c.lookAhead(t)
	c.aim(t)
}

// layStep proposes the blocks of a step that begins at start, apart from those that the course has already.
func (c *Control) layStep(t *Train, step *path.Step, start blocks.Distance) {
	for _, l := range step.Legs {
		if start-l.From == t.Leg(t.Legs()-1).End && c.layout.Permits(l.On) {
			c.core.Append(t.View(), l.On)
		}
		start += l.To - l.From
	}
}

// lookAhead lays the likeliest way on, so that points and crossings are seen in time, and trains within the margin.
func (c *Control) lookAhead(t *Train) {
	end := t.Trip.End
	sight := end + c.sight(t)
	t.next = nextNone
	for step := range t.Trip.Ahead {
		if t.next == nextNone {
			t.next = kindOf(step)
		}
		if step.Turn || end >= sight {
			break
		}
		c.layStep(t, step, end)
		end += step.Length
	}
	c.core.LookBeyond(t.View(), end)
}
