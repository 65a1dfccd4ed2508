package vital

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"example.com/utcs/protocol"
)

// An invariant is one thing that must be true, and what it means if it is not.
type invariant struct {
	holds  bool
	broken string
}

func firstBroken(invariants ...invariant) error {
	if i := slices.IndexFunc(invariants, func(v invariant) bool { return !v.holds }); i >= 0 {
		return errors.New(invariants[i].broken)
	}
	return nil
}

// Check returns the first invariant of the core's state that is broken, or nil.
func (c *Core) Check() error {
	holds := 0
	for _, name := range slices.Sorted(maps.Keys(c.trains)) {
		t := c.trains[name]
		if err := errors.Join(c.checkTrain(t), c.checkDerived(t)); err != nil {
			return fmt.Errorf("train %q: %w", t.Name, err)
		}
		if t.OnTrack {
			holds += len(t.allHolds())
		}
	}
	for _, listed := range c.holds {
		holds -= len(listed)
	}
	warnsUnbidden := func(x Crossing) bool { return x.Warning && x.Commanded != protocol.CrossingClosed }
	return firstBroken(
		invariant{holds == 0, "the block table has a hold that no train has"},
		invariant{!slices.ContainsFunc(c.state.Crossings, warnsUnbidden), "the warning of a crossing is counted, though it has not been told to close"},
	)
}

// checkTrain checks what is stored of a train.
func (c *Core) checkTrain(t *train) error {
	if t.FrontLeg < 0 || t.FrontLeg >= t.HeldLegs || t.HeldLegs > len(t.Legs) {
		return errors.New("its front is not on a leg that it holds")
	}
	for i, l := range t.Legs {
		if l.End-l.Start != c.length(l.On) || i > 0 && (l.Start != t.Legs[i-1].End || !slices.Contains(c.layout.Next(t.Legs[i-1].On), l.On)) {
			return errors.New("the track that it holds is not as the layout has it")
		}
	}
	front, last := t.Legs[t.FrontLeg], t.Legs[t.HeldLegs-1]
	atBorder := t.HeldTo == last.End && c.layout.LeadsOut(last.On)
	return firstBroken(
		invariant{t.Name != "" && cmp.Or(c.trains[t.Name], t) == t, "its name is not its own"},
		invariant{t.Length > 0 && t.Error <= t.Allowed, "its length or its position error is out of range"},
		invariant{t.Rear < t.Front && t.Rear < t.Legs[0].End, "its rear is not behind its front, on its first leg"},
		invariant{front.Start <= t.Front && t.Front <= front.End || atBorder && t.Front > last.End, "its front is off its leg"},
		invariant{min(t.Front, t.HeldTo) <= t.Limit && t.Limit <= t.HeldTo, "its limit is behind its front, or beyond what it holds"},
		invariant{last.Start <= t.HeldTo && t.HeldTo <= last.End, "what it holds does not end on its last held leg"},
		invariant{!t.Exit || atBorder && t.Limit == t.HeldTo, "it may run past a limit that is no border"},
		invariant{t.FarFront >= t.Front && t.Envelope.Since <= c.state.Now, "its front or its envelope is not bounded"},
		invariant{(t.Doubts&Shrunk != 0) == (t.ClaimedLength > 0), "it claims a lesser length without being doubted"},
	)
}

// checkDerived checks what the core works out about a train.
func (c *Core) checkDerived(t *train) error {
	fresh := *t
	fresh.elements = nil
	c.survey(&fresh)
	c.rename(&fresh)
	listed := !slices.ContainsFunc(t.allHolds(), func(h hold) bool { return slices.Contains(c.holds[h.On.Block()], h) != t.OnTrack })
	return firstBroken(
		invariant{listed, "the block table does not list what it holds"},
		invariant{slices.Equal(t.elements, fresh.elements) && t.nextElement == fresh.nextElement, "its elements are not those of its course"},
		invariant{slices.Equal(t.passages, fresh.passages), "its passages do not name its course"},
		invariant{t.FarFront <= t.HeldTo || t.Overhang != nil || len(c.layout.Next(t.Legs[t.HeldLegs-1].On)) == 0, "its front may be on track that it does not hold"},
		invariant{t.limitLeg == t.legAt(t.Limit, t.FrontLeg), "its limit is off its leg"},
		invariant{t.dirty == slices.Contains(c.dirtyTrains, t) && (t.dirty || t.stored == t.OnTrack), "the store will not hear of it"},
	)
}
