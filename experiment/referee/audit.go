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
		listed, _ := row(t.id)
		held := slices.SortedFunc(slices.Values(listed.Held), func(a, b central.Extent) int { return cmp.Compare(a.From, b.From) })
		for i := range t.lane {
			b := t.lane[i].block
			missing := b.heldBy(t.holder(&t.lane[i])).overlap(b.whole())
			for _, e := range held {
				if e.Block == b.Name && e.From <= missing.from+tolerance {
					missing.from = max(missing.from, e.To)
				}
			}
			if missing.empty() {
				continue
			}
			if restarted {
				t.breach(now, "S8", b.Name, "the restarted unit has forgotten that %s holds %s at %.3f m", t.id, b.Name, missing.from)
			} else {
				t.breach(now, "S2", b.Name, "the unit has freed %s at %.3f m, with no evidence that %s has given it up", b.Name, missing.from, t.id)
			}
			break
		}
	}
}
