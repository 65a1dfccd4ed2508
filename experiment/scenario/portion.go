package scenario

import (
	"cmp"
	"slices"

	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// couplingLinker tells the trains of a scenario, which have their journeys, of each other.
type couplingLinker struct {
	*builder
	byID map[string]*Train
	// own is, by train, its calls and those of the rest of its working, and how they end.
	own map[string]Stage
}

// linkCouplings fills in every coupling, and lets each train announce the calls that follow its own.
func (b *builder) linkCouplings() {
	if !slices.ContainsFunc(b.Trains, func(t Train) bool { return t.Coupling != nil }) {
		return
	}
	l := couplingLinker{b, map[string]*Train{}, map[string]Stage{}}
	for i := range b.Trains {
		t := &b.Trains[i]
		l.byID[t.ID], l.own[t.ID] = t, Stage{Calls: slices.Concat(t.Calls, t.Onward), Ending: cmp.Or(t.OnwardEnding, t.Ending)}
	}
	for _, t := range l.byID {
		if t.Coupling != nil && t.Coupling.Divides {
			l.byID[t.With].FormedBy = t.ID
		}
	}
	reached := map[string]bool{}
	for i := range b.Trains {
		if t := &b.Trains[i]; t.FormedBy == "" {
			l.passName(t, reached)
		}
	}
	for i := range b.Trains {
		t := &b.Trains[i]
		if !reached[t.ID] {
			b.doc.Errorf(&t.Service.ID, "formed_by and divides_from lead in a circle, so %s never comes onto the track; give one service of the circle a fleet", t.ID)
			return
		}
		if t.Coupling != nil {
			t.Coupling.Partner = l.byID[t.With].Working
		}
	}
	for i := range b.Trains {
		if t := &b.Trains[i]; t.Coupling != nil {
			l.link(t)
		}
	}
}

// passName follows a train's vehicles through the day. A front portion and a joined train keep the name of the train that forms them.
func (l *couplingLinker) passName(t *Train, reached map[string]bool) {
	for ; t != nil; t = l.byID[t.Forms] {
		reached[t.ID] = true
		if next := l.byID[t.Forms]; next != nil && len(l.stopsOf(next.From)) > 0 {
			next.Working = t.Working
		}
		if t.Coupling != nil && t.Coupling.Divides {
			l.passName(l.byID[t.With], reached)
		}
	}
}

// sinceCoupling returns a train, and those before it in its working back to where that entered, divided or was joined.
func (l *couplingLinker) sinceCoupling(t *Train) []*Train {
	trains := []*Train{t}
	for former := l.byID[t.FormedBy]; former != nil && former.Working == t.Working && former.Coupling == nil; former = l.byID[former.FormedBy] {
		trains = append(trains, former)
	}
	return trains
}

// first returns the train with which the vehicles of another last entered, divided or were joined.
func (l *couplingLinker) first(t *Train) *Train {
	trains := l.sinceCoupling(t)
	return trains[len(trains)-1]
}

// last returns the train with which they next divide or are joined, or nil if they finish first.
func (l *couplingLinker) last(t *Train) *Train {
	for t.Coupling == nil {
		next := l.byID[t.Forms]
		if next == nil || next.Working != t.Working {
			return nil
		}
		t = next
	}
	return t
}

// formedAt returns the trains that start at a train's coupling: the front portion or the joined train, and any rear portion.
func (l *couplingLinker) formedAt(t *Train) []*Train {
	other := l.byID[t.With]
	if t.Coupling.Divides {
		return []*Train{l.byID[t.Forms], other}
	}
	return []*Train{l.byID[cmp.Or(t.Forms, other.Forms)]}
}

func (l *couplingLinker) link(t *Train) {
	k, formed := t.Coupling, l.formedAt(t)
	if k.Divides {
		k.Portion = l.portionOf(formed[1])
		k.Portion.From = ""
	} else {
		k.Portion = l.portionOf(l.first(l.byID[t.With]))
		k.Portion.Calls = k.Portion.Calls[:len(k.Portion.Calls)-1]
	}
	k.Later = l.later(t)
	next := l.own[formed[0].ID]
	for _, t := range l.sinceCoupling(t) {
		t.Onward, t.OnwardEnding = slices.Concat(t.Onward, next.Calls), next.Ending
	}
}

// later lists the trains for which traffic control should keep room beyond a train's coupling. That is all of them if they
// are few, and join no train from elsewhere. Room for a whole day of portions would keep every other train off the railway.
func (l *couplingLinker) later(t *Train) (later []protocol.Portion) {
	const most = 7 // the trains of three couplings
	root := t
	for n := 0; n < most; n++ {
		if former := l.byID[l.first(root).FormedBy]; former != nil && former.Coupling != nil {
			root = former
		}
	}
	all := l.descendants(root, most)
	fromElsewhere := slices.ContainsFunc(all, func(t *Train) bool {
		last := l.last(t)
		return last != nil && !last.Coupling.Divides && !slices.Contains(all, l.first(l.byID[last.With]))
	})
	if len(all) > most || fromElsewhere {
		return []protocol.Portion{l.portionOf(l.formedAt(t)[0])} // for its kinds, which may not be this train's
	}
	for _, t := range l.descendants(t, most) {
		p := l.portionOf(t)
		last := &p.Calls[len(p.Calls)-1]
		last.Divide, last.Join = "", "" // so that room is kept in that platform too
		later = append(later, p)
	}
	return later
}

// descendants returns the trains that start at a train's coupling and at those which follow from it. It stops once there are more than some.
func (l *couplingLinker) descendants(t *Train, most int) []*Train {
	found := l.formedAt(t)
	for i := 0; i < len(found) && len(found) <= most; i++ {
		if last := l.last(found[i]); last != nil && !slices.Contains(found, l.formedAt(last)[0]) {
			found = append(found, l.formedAt(last)...)
		}
	}
	return found
}

// portionOf describes a train and the rest of its working, as far as its next coupling.
func (l *couplingLinker) portionOf(t *Train) protocol.Portion {
	p := protocol.Portion{Length: t.Stock.Length, Kinds: t.Stock.Kinds, From: t.From}
	if former := l.byID[t.FormedBy]; former != nil && former.Coupling != nil {
		calls := l.own[former.ID].Calls
		p.Reverse = calls[len(calls)-1].Reverse
	}
	for _, call := range l.own[t.ID].Calls {
		stop := protocol.Call{To: call.To, Reverse: call.Reverse}
		if k := call.Coupling; k != nil && k.Divides {
			stop.Divide = k.Partner
		} else if k != nil {
			stop.Join = k.Partner
		}
		switch call.Kind {
		case onboard.Over:
			p.Via = append(p.Via, protocol.Waypoint{Track: call.To, After: len(p.Calls)})
		case onboard.Passing:
			p.Via = append(p.Via, protocol.Waypoint{Stop: call.To, After: len(p.Calls)})
		default:
			p.Calls = append(p.Calls, stop)
		}
	}
	return p
}
