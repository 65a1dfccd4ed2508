package movement

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// mission is where a train is going: its row of the paper's path table.
type mission struct {
	request pathRequest
	// change is a new request that waits for the train to give up track that does not suit it.
	change *change
	// outdated means that its journey must be searched for again.
	outdated bool
	// asideAt is when an offered train that another keeps out stops waiting its turn; 0 if none does.
	asideAt time.Duration

	visit int         // the index in its journey of the request's first call
	calls []path.Call // those in the steps that it has been granted
	// waypoints is where the waypoints lie that it has been granted the way to, and has not passed.
	waypoints []blocks.Distance
	goal      Goal
	next      nextStep
	// served is the stop at which it last called; a second call there is on the next lap.
	served blocks.Distance
	// through is how far it has been granted its way with no call. The plan may have it pass its stop, and call a lap later.
	through   blocks.Distance
	turnDue   bool // that call was to end with a change of ends
	mayTurn   bool // its journey lets it change ends where it is, and the plan may count on that
	reversing bool // it has been told to change ends
	closesUp  bool // it is the second of two trains that are to be joined
}

// A pathRequest is the path that a train asked for, with what an operator has made of it.
type pathRequest struct {
	Calls     []protocol.Call
	Via       []protocol.Waypoint
	Passed    int // of Via
	Ending    protocol.Ending
	Number    int
	Diverted  string // in place of the first call
	Cancelled bool
	Portion   protocol.Portion
	Later     []protocol.Portion
	Joined    bool // its partner at the first call has joined it
}

func requestOf(p *protocol.Path) pathRequest {
	return pathRequest{Calls: append([]protocol.Call{p.Call}, p.Then...), Via: slices.Clone(p.Via), Ending: p.Ending, Number: p.Number, Portion: p.Portion, Later: p.Later}
}

// A Goal is the train's next call.
type Goal struct {
	Known  bool // it has been granted the way there
	Border bool
	Name   string
	At     blocks.Distance
	// AuthorityTo is where its authority ends: At, unless it would stand there on a level crossing.
	AuthorityTo blocks.Distance
	// Out means that AuthorityTo is a border, by which the train is to leave, or must if it is to get clear of a road.
	Out bool
}

// hasPath reports whether the train has somewhere to go.
func (m *mission) hasPath() bool { return len(m.request.Calls) > 0 && !m.request.Cancelled }

// to names the place of the first call.
func (w *pathRequest) to() string {
	if w.Diverted != "" || len(w.Calls) == 0 {
		return w.Diverted
	}
	return w.Calls[0].To
}

// matches reports whether a message asks for what is left of a request after some calls.
func (w *pathRequest) matches(p *protocol.Path, made int) bool {
	return len(w.Calls) == made+1+len(p.Then) && w.Calls[made] == p.Call && w.Ending == p.Ending &&
		(made > 0 || w.Number == p.Number) && slices.Equal(w.Calls[made+1:], p.Then) && samePortion(w.Portion, p.Portion) && slices.EqualFunc(w.Later, p.Later, samePortion)
}

// AskPath takes a train's path. If it is to be ignored, it is only acknowledged.
func (c *Control) AskPath(t *Train, p *protocol.Path, ignore bool) *protocol.Error {
	switch latest := max(t.pathSeq, t.Connection().Hello); {
	case p.Seq == t.pathAccepted:
		return nil
	case p.Seq <= latest:
		return vital.Stale(p.Seq, latest)
	case p.Ending != "" && p.Ending != protocol.EndingLeave && p.Ending != protocol.EndingStable:
		return vital.Refusal(protocol.CodeMalformed, "%q is no ending; use leave or stable, or leave it out", p.Ending)
	case !soundTimes(p):
		return vital.Refusal(protocol.CodeMalformed, "a path's times must be within %g s of 0, and a dwell may not be negative", latestTime)
	}
	t.pathSeq = p.Seq
	c.noteAnnounced(t, p)
	switch {
	case ignore:
	case t.change != nil && t.change.by == "" && t.change.request.matches(p, 0) && slices.Equal(t.change.request.Via, p.Via):
		t.change.seq = p.Seq
		return nil
	case t.request.matches(p, 0) && t.keepsVia(p, 0):
		if t.change != nil && t.change.by == "" {
			c.dropChange(t)
		}
	case t.request.matches(p, 1) && t.keepsVia(p, 1) && !t.request.Cancelled && t.visit+1 < len(t.Trip.Journey.Visits):
		c.dropChange(t)
		c.serve(t, true)
		t.nextRequest(p)
		t.visit++
		c.aim(t)
	case t.atCoupling():
		c.awaitPlan(t, &change{request: requestOf(p), seq: p.Seq})
		return nil
	default:
		c.serve(t, p.Number > t.request.Number)
		_, err := c.redirect(t, &change{request: requestOf(p), seq: p.Seq})
		return err
	}
	t.pathAccepted = p.Seq
	return nil
}

// atStop reports whether a train is as near to the stop of its next call as counts for arrival.
func (t *Train) atStop() bool {
	return t.goal.Known && !t.goal.Border && t.Front()+t.PositionError() >= t.goal.At-max(blocks.ArrivalWindow, t.Stock().Standoff)
}

func (t *Train) arrived() bool { return t.Speed() == 0 && t.atStop() }

// serve notes that a train which asks for another path has made its call, if it is there.
func (c *Control) serve(t *Train, numbered bool) {
	if t.atStop() {
		t.turnDue = t.request.Calls[0].Reverse
		t.noteServed(t.request.Calls[0])
		if numbered {
			t.served = t.goal.At
		}
	}
	c.markDirty(t)
}

// aim finds the train's goal, if it lies in what the train has been granted.
func (c *Control) aim(t *Train) {
	t.noteCalls()
	for len(t.calls) > 0 && t.calls[0].Visit < t.visit {
		t.calls = t.calls[1:]
	}
	through := t.Trip.End
	if len(t.calls) > 0 {
		through = t.calls[0].At - 1
	}
	if through != t.through {
		c.storeAgain(t)
	}
	t.goal, t.Trip.CallAt, t.through = Goal{At: vital.Far, AuthorityTo: vital.Far}, vital.Far, through
	// An authority that runs on to clear a road must name its stop even once the path is cancelled, or the train would pass it.
	if passes := len(t.calls) > 0 && t.calls[0].At < t.Limit(); !t.hasPath() && !passes || !t.Trip.Entered() {
		return
	}
	visit, last := &t.Trip.Journey.Visits[t.visit], t.Leg(t.grantedLegs()-1)
	switch exit := t.Trip.Step().Exit && c.layout.LeadsOut(last.On); {
	case len(t.calls) > 0:
		call := t.calls[0]
		t.goal = Goal{Known: true, Name: c.layout.Stops[call.Stop].Name, At: call.At, AuthorityTo: t.clearOfRoads(call.At)}
		t.Trip.CallAt = call.At
		if t.next == nextNone || t.next == nextTurn {
			t.goal.Out = exit && t.goal.AuthorityTo > t.Trip.End
			t.goal.AuthorityTo = min(t.goal.AuthorityTo, t.Trip.End)
		}
	case exit && c.layout.EndOf(last.On) == visit.To.Border:
		t.goal = Goal{Known: true, Border: true, Out: true, Name: visit.Name, At: last.End, AuthorityTo: last.End}
	}
}
