package vital

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

const (
	// offsetSlack forgives a client's rounding at the ends of a block, in metres.
	offsetSlack    = 0.001
	farthestBeyond = 1e6
	// creep is how far a front may be from where it could be, beyond its position errors.
	creep = blocks.Metre
)

// A fix is a reported front, placed on the train's course.
type fix struct {
	leg int
	// behind and ahead are the same place, rounded each way.
	behind, ahead blocks.Distance
	error         blocks.Distance
}

// position finds a reported front on the layout.
func (c *Core) position(front protocol.Position, beyond float64) (blocks.Position, *protocol.Error) {
	id, ok := c.layout.BlockNamed(front.Block)
	if !ok {
		return blocks.Position{}, Refusal(protocol.CodeUnknownBlock, "there is no block %q", front.Block)
	}
	length := c.layout.Blocks[id].Length
	at := blocks.Position{On: id.Going(front.Direction & 1), Offset: min(max(blocks.Metres(front.Offset), 0), length)}
	switch {
	case front.Direction > blocks.Backward:
		return at, Refusal(protocol.CodeMalformed, "a direction is forward or backward")
	case !Within(front.Offset, -offsetSlack, length.Metres()+offsetSlack):
		return at, Refusal(protocol.CodeImplausible, "offset %v is off block %q, which is %s long", front.Offset, front.Block, length)
	case beyond != 0 && (!Within(beyond, 0, farthestBeyond) || !c.layout.LeadsOut(at.On) || c.layout.Into(at) < length):
		return at, Refusal(protocol.CodeImplausible, "beyond is how far the front is past a border, and front must then be that border")
	}
	return at, nil
}

// locate finds a reported front on the course: the first match that is not behind where the train was.
func (t *train) locate(r *protocol.Report) (f fix, found bool) {
	f.error = blocks.MetresUp(r.Error)
	least := t.NearFront - f.error - creep
	f.leg = t.FrontLeg
	for f.leg > 0 && t.Legs[f.leg].Start >= least {
		f.leg--
	}
	for ; f.leg < len(t.Legs); f.leg++ {
		if p := &t.passages[f.leg]; p.Direction != r.Front.Direction || p.Block != r.Front.Block {
			continue
		}
		l := &t.Legs[f.leg]
		length := l.End - l.Start
		if !Within(r.Front.Offset, -offsetSlack, length.Metres()+offsetSlack) {
			break
		}
		low, high := min(max(blocks.MetresDown(r.Front.Offset), 0), length), min(max(blocks.MetresUp(r.Front.Offset), 0), length)
		f.behind, f.ahead = l.Along(low, high)
		if r.Beyond != 0 {
			f.behind, f.ahead = f.behind+blocks.MetresDown(r.Beyond), f.ahead+blocks.MetresUp(r.Beyond)
		}
		if f.ahead >= least {
			return f, true
		}
	}
	return f, false
}

// relocate finds a front that is not on the course as it is named: one within its
// error of a joint, named by another block that meets there and on which it has not strayed, or one that has rolled back.
func (c *Core) relocate(t *train, r protocol.Report, at blocks.Position) (fix, bool) {
	into, positionError := c.layout.Into(at), blocks.MetresUp(r.Error)
	for _, on := range [...]blocks.Directed{at.On, at.On.Opposite()} {
		gap := c.length(on) - c.layout.Into(blocks.Position{On: on, Offset: at.Offset})
		if gap > positionError || !r.Reversed && slices.ContainsFunc(t.Stray, func(p Part) bool { return p.On == at.On }) {
			continue
		}
		for _, next := range c.layout.Next(on) {
			joint, named := c.layout.At(next, 0), r
			if on != at.On {
				joint.On = next.Opposite()
			}
			named.Front = protocol.Position{Block: c.passage(next).Block, Offset: joint.Offset.Metres(), Direction: joint.On.Direction()}
			named.Error += gap.Metres()
			if f, found := t.locate(&named); found {
				if on != at.On { // it is past the joint
					f = fix{f.leg, f.behind + gap, f.ahead + gap, positionError}
				}
				return f, true
			}
		}
	}
	// A roll back is believed once it has been doubted, and the train has come to rest.
	for i := t.FrontLeg; i >= 0 && t.Doubts&Jumped != 0 && r.Speed == 0; i-- {
		if l := &t.Legs[i]; l.On == at.On && l.Start+into < t.Front {
			return fix{i, l.Start + into, l.Start + into, positionError}, true
		}
	}
	return fix{error: positionError}, false
}

// find places a report on a train's course. It refuses one that names no place on the layout.
func (c *Core) find(t *train, r *protocol.Report) (f fix, found bool, err *protocol.Error) {
	f, found = t.locate(r)
	if found && r.Beyond == 0 {
		return f, true, nil
	}
	at, err := c.position(r.Front, r.Beyond)
	if err == nil && r.Beyond == 0 {
		f, found = c.relocate(t, *r, at)
	}
	return f, found, err
}
