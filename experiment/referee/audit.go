package referee

import (
	"cmp"
	"slices"
	"time"

	"example.com/utcs/central"
)

// Audit checks that the central unit's train table covers all that each train
// holds. It finds track that was freed too soon, or lost in a crash, even if no
// other train has asked for it yet. row is (*central.Unit).Train, and restarted
// says that the unit has just read its saved records.
func (r *Referee) Audit(now time.Duration, row func(train string) (central.TrainRow, bool), restarted bool) {
	for _, t := range r.trains {
		if t.parting == nil {
			listed, known := row(t.id)
			if p := t.standingPartner(); !known && t.joining && p != nil {
				listed, _ = row(p.id)
			}
			t.audit(now, listed.Held, restarted)
		}
	}
}

// Invariants takes the outcome of the central unit's check of its own state.
func (r *Referee) Invariants(now time.Duration, broken error) {
	if broken != nil {
		r.breach(now, "invariant", "", nil, "%v", broken)
	}
}

func (t *train) audit(now time.Duration, listed []central.Extent, restarted bool) {
	held := slices.SortedFunc(slices.Values(listed), func(a, b central.Extent) int { return cmp.Compare(a.From, b.From) })
	covers := func(b *block, missing span, why string) bool {
		for _, e := range held {
			if e.Block == b.Name && e.From <= missing.from+tolerance {
				missing.from = max(missing.from, e.To)
			}
		}
		switch {
		case missing.empty():
			return true
		case restarted:
			t.breach(now, "S8", b.Name, "the restarted unit has forgotten that %s holds %s at %.3f m", t.id, b.Name, missing.from)
		default:
			t.breach(now, "S2", b.Name, why, b.Name, missing.from, t.id)
		}
		return false
	}
	why := "the unit has freed %s at %.3f m, with no evidence that %s has given it up"
	if t.lying {
		why = "the unit has freed %s at %.3f m, which is more than a lie of %s may cost"
	}
	for i := range t.lane {
		if b := t.lane[i].block; !covers(b, b.heldBy(t.holder(&t.lane[i])).overlap(b.whole()), why) {
			return
		}
	}
	for _, b := range t.fixedOn {
		for _, h := range b.fixed {
			if h.train == t && !covers(b, h.span, "the unit does not hold %s at %.3f m, where it was told that %s may be") {
				return
			}
		}
	}
}
