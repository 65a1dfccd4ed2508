package central

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// mission is where a train is going: its row of the paper's path table.
type mission struct {
	Wish wish
	// Change is a new wish that waits for the train to give up track that does not suit it.
	Change *change
	// Outdated means that its journey must be searched for again.
	Outdated bool
	// AsideAt is when an offered train that another keeps out stops waiting its turn; 0 if none does.
	AsideAt time.Duration `json:",omitempty"`

	Visit int            // the index in its journey of Wish's first call
	Calls []traffic.Call // those in the steps that it has been granted
	Goal  goal
	Next  nextStep
	// Served is the stop at which it last called; a second call there is on the next lap.
	Served blocks.Distance
	// Through is how far it has been granted its way with no call. The plan may have it pass its stop, and call a lap later.
	Through   blocks.Distance
	TurnDue   bool // that call was to end with a change of ends
	MayTurn   bool // its journey lets it change ends where it is, and the plan may count on that
	Reversing bool // it has been told to change ends
}

// A wish is the path that a train asked for, with what an operator has made of it.
type wish struct {
	Calls     []protocol.Call `json:"calls"`
	Ending    protocol.Ending `json:"ending,omitempty"`
	Number    int             `json:"number,omitempty"`
	Diverted  string          `json:"diverted,omitempty"` // in place of the first call
	Cancelled bool            `json:"cancelled,omitempty"`
}

// A goal is the train's next call.
type goal struct {
	Known  bool // it has been granted the way there
	Border bool
	Name   string
	At     blocks.Distance
	// Reach is where its authority ends: At, unless it would stand there on a level crossing.
	Reach blocks.Distance
	// Out means that Reach is a border, by which the train is to leave, or must if it is to get clear of a road.
	Out bool
}

// bound reports whether the train has somewhere to go.
func (m *mission) bound() bool { return len(m.Wish.Calls) > 0 && !m.Wish.Cancelled }

// to names the place of the first call.
func (w *wish) to() string {
	if w.Diverted != "" || len(w.Calls) == 0 {
		return w.Diverted
	}
	return w.Calls[0].To
}

// matches reports whether a message asks for what is left of a wish after some calls.
func (w *wish) matches(p *protocol.Path, made int) bool {
	return len(w.Calls) == made+1+len(p.Then) && w.Calls[made] == p.Call && w.Ending == p.Ending &&
		(made > 0 || w.Number == p.Number) && slices.Equal(w.Calls[made+1:], p.Then)
}

func (u *Unit) askPath(l *link, p *protocol.Path) *protocol.Error {
	t := l.train
	switch {
	case p.Seq == l.PathAccepted:
		return nil
	case p.Seq <= l.Path:
		return stale(p.Seq, l.Path)
	case p.Ending != "" && p.Ending != protocol.EndingLeave && p.Ending != protocol.EndingStable:
		return refusal(protocol.CodeMalformed, "%q is no ending; use leave or stable, or leave it out", p.Ending)
	}
	l.Path = p.Seq
	switch {
	case t.Change != nil && t.Change.By == "" && t.Change.Wish.matches(p, 0):
		t.Change.Seq = p.Seq
		return nil
	case t.Wish.matches(p, 0):
		if t.Change != nil && t.Change.By == "" {
			u.dropChange(t)
		}
	case t.Wish.matches(p, 1) && !t.Wish.Cancelled && t.Visit+1 < len(t.trip.Journey.Visits):
		u.dropChange(t)
		u.serve(t, true)
		t.Wish = wish{Calls: t.Wish.Calls[1:], Ending: p.Ending, Number: p.Number}
		t.Visit++
		u.aim(t)
	default:
		u.serve(t, p.Number > t.Wish.Number)
		w := wish{Calls: append([]protocol.Call{p.Call}, p.Then...), Ending: p.Ending, Number: p.Number}
		_, err := u.redirect(t, &change{Wish: w, Seq: p.Seq})
		return err
	}
	l.PathAccepted = p.Seq
	return nil
}

// atStop reports whether a train is as near to the stop of its next call as counts for arrival.
func (t *train) atStop() bool {
	return t.Goal.Known && !t.Goal.Border && t.Front+t.Error >= t.Goal.At-max(blocks.ArrivalWindow, t.Standoff)
}

func (t *train) arrived() bool { return t.Speed == 0 && t.atStop() }

// serve notes that a train which asks for another path has made its call, if it is there.
func (u *Unit) serve(t *train, numbered bool) {
	if t.atStop() {
		t.TurnDue = t.Wish.Calls[0].Reverse
		if numbered {
			t.Served = t.Goal.At
		}
	}
	t.pathUnsaved = true
	u.unsave(t)
}

// aim finds the train's goal, if it lies in what the train has been granted.
func (u *Unit) aim(t *train) {
	for len(t.Calls) > 0 && t.Calls[0].Visit < t.Visit {
		t.Calls = t.Calls[1:]
	}
	t.Goal, t.trip.CallAt, t.Through = goal{At: far, Reach: far}, far, t.trip.End
	if len(t.Calls) > 0 {
		t.Through = t.Calls[0].At - 1
	}
	// An authority that runs on to clear a road must name its stop even once the path is cancelled, or the train would pass it.
	if passes := len(t.Calls) > 0 && t.Calls[0].At < t.Limit; !t.bound() && !passes || !t.trip.Entered() {
		return
	}
	visit, last := &t.trip.Journey.Visits[t.Visit], t.Legs[t.Firm-1]
	switch exit := t.trip.Step().Exit && u.layout.LeadsOut(last.On); {
	case len(t.Calls) > 0:
		call := t.Calls[0]
		t.Goal = goal{Known: true, Name: u.layout.Stops[call.Stop].Name, At: call.At, Reach: t.clearOfRoads(call.At)}
		if t.trip.CallAt = call.At; t.Next == nextNone || t.Next == nextTurn {
			t.Goal.Out = exit && t.Goal.Reach > t.trip.End
			t.Goal.Reach = min(t.Goal.Reach, t.trip.End)
		}
	case exit && u.layout.EndOf(last.On) == visit.To.Border:
		t.Goal = goal{Known: true, Border: true, Out: true, Name: visit.Name, At: last.End, Reach: last.End}
	}
}

// search returns the ways of fulfilling a wish, for a train that keeps its course as far as a place.
func (u *Unit) search(t *train, w *wish, keep blocks.Distance) (*traffic.Journey, *protocol.Error) {
	after := max(t.Served, t.Front-t.Error-blocks.ArrivalWindow)
	// The train acts on what it has been told of its next call, so the call stays on the same lap.
	if t.OnTrack && w.to() == t.Wish.to() && len(w.Calls) == len(t.Wish.Calls) {
		if after = max(after, t.Through); t.arrived() {
			keep = max(keep, t.Goal.At)
		}
	}
	it := traffic.Itinerary{
		Body: t.between(t.Rear, keep), Start: t.Rear, After: after, Branches: t.Branches, Offered: !t.OnTrack,
		Length: t.Length + t.Allowed, Error: t.Allowed, Standoff: t.Standoff, MaxSpeed: t.Performance.MaxSpeed,
		Reversible: t.Reversible, Avoid: u.avoided(),
		MayTurn: w != &t.Wish || t.Served >= t.Rear || t.MayTurn,
	}
	u.signalItinerary(t, &it, keep)
	if t.Stabled && len(w.Calls) == 0 {
		it.Ending = traffic.Stays
	} else if !t.OnTrack && len(w.Calls) == 0 {
		it.Ending = traffic.Leaves // it cannot enter without a path, so it needs no way out
	}
	// A cancelled path is still the best guess at where the train will go, so room is kept for it.
	if len(w.Calls) > 0 {
		if err := u.visits(&it, w); err != nil {
			return nil, err
		}
		it.TurnFirst = t.TurnDue && t.Reversible
	}
	journey, err := u.planner.Search(it)
	if err != nil && it.TurnFirst {
		it.TurnFirst = false // it has been stopped short of the place where it could
		journey, err = u.planner.Search(it)
	}
	if err != nil && w.Cancelled {
		return u.search(t, &wish{}, keep)
	}
	if err != nil {
		return nil, refusal(protocol.CodeNoPath, "%v", err)
	}
	return journey, nil
}

func (u *Unit) visits(it *traffic.Itinerary, w *wish) *protocol.Error {
	switch w.Ending {
	case protocol.EndingLeave:
		it.Ending = traffic.Leaves
	case protocol.EndingStable:
		it.Ending = traffic.Stays
	}
	it.Visits = make([]traffic.Visit, 0, len(w.Calls))
	for i, call := range w.Calls {
		if i == 0 {
			call.To = w.to()
		}
		to, err := u.layout.Destination(call.To)
		switch {
		case err != nil:
			return refusal(protocol.CodeUnknownDestination, "%v", err)
		case call.Reverse && !it.Reversible:
			return refusal(protocol.CodeNoPath, `to change ends at %q, the train's hello must say "reversible"`, call.To)
		}
		it.Visits = append(it.Visits, traffic.Visit{Name: call.To, To: to, Reverse: call.Reverse})
		if to.Border == blocks.None {
			continue
		}
		if it.Ending = traffic.Leaves; i < len(w.Calls)-1 && (i > 0 || w.Diverted == "") {
			return refusal(protocol.CodeNoPath, "%q is a border, so it must be the last call", call.To)
		}
		break
	}
	return nil
}

// journey returns the ways of fulfilling a train's wish from all that it holds.
// If none is left, the train loses its path, and may ask again.
func (u *Unit) journey(t *train) *traffic.Journey {
	journey, err := u.search(t, &t.Wish, t.Reach)
	if err == nil {
		return journey
	}
	u.alarm("no_path", t.Name, "%s has lost its path: %s", t.Name, err.Message)
	t.Wish = wish{}
	if t.Connected {
		u.state.Links[t.Link].PathAccepted = 0
	}
	journey, _ = u.search(t, &t.Wish, t.Reach) // to stay put is always possible
	return journey
}

// replan gives a train a journey from all that it holds, and takes back what others were promised under it.
func (u *Unit) replan(t *train) {
	u.planner.Force(t.trip, u.journey(t))
	u.embark(t)
	if !t.OnTrack {
		return
	}
	for _, promised := range u.planner.Overlapping(t.trip) {
		if other := u.trains[promised.Name]; !other.Reversing && other.Rear < promised.End && !promised.Step().Plain {
			u.planner.Force(promised, u.journey(other))
			u.embark(other)
		}
	}
}

// retract gives back what a train has been granted but does not hold, and looks
// for its way afresh, unless that could lead to deadlock.
func (u *Unit) retract(t *train) {
	if t.Reversing || t.Outdated {
		return
	}
	if journey, err := u.search(t, &t.Wish, t.Reach); err == nil && u.planner.Try(t.trip, journey) {
		u.embark(t)
	}
}

// embark starts a train on the journey that traffic control has just been given.
func (u *Unit) embark(t *train) {
	t.Visit, t.Calls, t.Outdated, t.Firm, t.pathUnsaved = 0, nil, false, t.Held, true
	t.trip.Front, t.trip.Idle = t.Front, t.idle()
	u.follow(t)
	u.unsave(t)
}
