package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
)

// Train is a train as movement sees it: what it holds, and where it is going.
type Train struct {
	signalbox.Train
	mission
	// grantedTo is the end of the last leg of its course that traffic control has granted. The rest is the likeliest way on.
	grantedTo blocks.Distance
	// heldBy is the operator who has told it to wait.
	heldBy string
	// kinds are those of its stock, by its latest hello.
	kinds []string
	// parting is where it would part from its other portion, while a plan for that is searched for.
	parting *blocks.Distance

	review review

	departIn float64
	// approach is how far outside its border it is, by the report in hand.
	approach blocks.Distance
	// heardAt is when it last said anything, and interval how long it had been quiet before.
	heardAt, interval time.Duration
	// pathSeq is the seq of its latest path on this connection, and pathAccepted of the latest that was accepted.
	pathSeq, pathAccepted uint64

	touches  int    // how many points and diamonds its overhang was on, when that was last looked at
	revision uint64 // of its holding, when that was last looked at
	// dirty means that the store lacks its path, and stored that the store knows it at all.
	dirty, stored bool
	wayMark       wayMark
}

// HeardAt is when the train last said anything.
func (t *Train) HeardAt() time.Duration { return t.heardAt }

// Kinds are those of its stock. The caller must not change them.
func (t *Train) Kinds() []string { return t.kinds }

// View returns the vital core's view of the train.
func (t *Train) View() vital.Train { return t.Train.Train }

// idle reports whether it is not expected to move for now.
func (t *Train) idle() bool {
	return !t.hasPath() || t.Silent || t.Stabled() || t.heldBy != "" || t.StoppedBy() != ""
}

// grantedLegs counts the legs of its course that it holds, or that traffic control has granted.
func (t *Train) grantedLegs() int {
	n := t.Legs()
	for n > t.HeldLegs() && t.Leg(n-1).End > t.grantedTo {
		n--
	}
	return n
}

func (c *Control) enrol(v vital.Train) *Train {
	t := &Train{Train: signalbox.Train{Train: v, Trip: &plan.Train{Name: v.Name()}}, grantedTo: -vital.Far}
	c.roster = append(c.roster, t)
	c.trains[v.Name()] = t
	c.box.Add(&t.Train)
	return t
}

// Remove forgets a train that the vital core has removed.
func (c *Control) Remove(t *Train) {
	c.planner.Remove(t.Trip)
	c.box.Remove(&t.Train)
	c.roster = slices.DeleteFunc(c.roster, func(other *Train) bool { return other == t })
	c.dirty = slices.DeleteFunc(c.dirty, func(other *Train) bool { return other == t })
	delete(c.trains, t.Name())
}

// fallSilent notes that a train's authority has run out. All that it holds stays
// held (S2), but what it was only promised may go to others.
func (c *Control) fallSilent(t *Train) {
	t.Silent = true
	if t.OnTrack() {
		c.out.Alarm("silent", t.Name(), "%s has not reported for %s; its track stays held", t.Name(), c.rules.Timeout)
		c.retract(t)
	} else {
		c.planner.Place(t.Trip, t.Trip.Journey)
	}
	t.Trip.Idle = true
}
