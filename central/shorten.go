package central

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A question asks a train whether it will stop short of a place: the closed loop
// of Saito et al. (section 3.3), which takes the place of timed approach locking.
type question struct {
	ID uint64
	At blocks.Distance
	// Cut means that the limit has been moved there already, and only the track is still held.
	Cut bool
	// Lapses is when a train that goes on reporting without an answer is taken to decline; 0 until it has been asked.
	Lapses time.Duration
}

func (u *Unit) ask(t *train, at blocks.Distance, cut bool) {
	u.state.Questions++
	// The epoch keeps an answer given before a restart from fitting a question asked after it.
	t.Question = question{ID: u.state.Options.Epoch%(1<<16)<<36 + u.state.Questions, At: at, Cut: cut}
	u.unsave(t)
}

// cut moves a limit back at once. The track beyond stays held until the train confirms (S2).
func (u *Unit) cut(t *train, to bound) {
	at := min(max(to.at, t.Front), t.Reach)
	if at >= t.Limit && !t.Exit {
		return
	}
	t.Limit, t.LimitLeg, t.Exit = at, t.legAt(at, t.FrontLeg), false
	t.Reason, t.Cause, t.WaitsFor = to.reason, to.cause, to.waitsFor
	u.ask(t, at, true)
	u.alarm("cut", t.Name, "%s's authority is cut to %s: it %s", t.Name, u.describe(t, at), u.whyLimit(t))
}

// askToStop asks a train to give up its authority beyond a place, and reports whether there is any to give up.
func (u *Unit) askToStop(t *train, at blocks.Distance) bool {
	limit := bound{at: at}
	u.keepOffRoads(t, t.Marks[t.NextMark:], t.Front, &limit)
	at = max(limit.at, t.Front+t.Error)
	if at >= t.Limit {
		return false
	}
	u.ask(t, at, false)
	return true
}

// askToHalt asks a train that is held to stop as soon as it comfortably can.
func (u *Unit) askToHalt(t *train) {
	at := t.haltingPlace(u.roundTrip(t, 0))
	// Short of that, asking again would only chase the train's own stopping place.
	if t.Question.ID == 0 && t.Limit-at > t.Standoff+blocks.ArrivalWindow {
		u.askToStop(t, at)
	}
}

// haltingPlace returns where a train could comfortably stop, if it heard in some seconds that it should.
func (t *train) haltingPlace(seconds float64) blocks.Distance {
	if t.Speed == 0 {
		return t.Front
	}
	return t.clearOfRoads(t.Front + t.runAndStop(t.Speed, seconds))
}

// clearOfRoads returns the first limit, from a place on, at which a train is on no road ahead of it.
func (t *train) clearOfRoads(at blocks.Distance) blocks.Distance {
	for i := range t.Marks {
		if m := &t.Marks[i]; m.Kind == roadMark && m.Start < at && m.End > t.Rear {
			at = max(at, m.End+t.room())
		}
	}
	return at
}

func (u *Unit) hearAnswer(t *train, r *protocol.Report) {
	q := t.Question
	passed := t.Front > q.At+t.Error
	switch {
	case r.Shortened == q.ID && !passed:
		t.Question = question{}
		u.giveUp(t, q.At)
		u.note("shortened", t.Name, "%s will stop by %s, and the track beyond is free", t.Name, u.describe(t, t.Limit))
		if t.Change == nil && (t.HeldBy != "" || t.StoppedBy != "" || t.Reason == protocol.ReasonBlocked) {
			u.retract(t)
		}
	case q.Cut && t.Front > q.At:
		// It cannot stop in time, so it is asked about where it is now.
		u.ask(t, t.Front, true)
	case !q.Cut && (passed || r.Declined == q.ID || q.Lapses != 0 && u.state.Now > q.Lapses):
		t.Question = question{}
		if t.Change != nil {
			u.note("declined", t.Name, "%s cannot stop by %s, so it keeps its authority, and its points stay locked", t.Name, u.describe(t, q.At))
			u.settleChange(t, false)
		}
	case q.Lapses == 0:
		t.Question.Lapses = u.state.Now + u.rules.Timeout
	case u.state.Now > q.Lapses && t.Change != nil:
		// The cut stands, but a change does not wait for ever on its confirmation.
		u.settleChange(t, false)
	}
}
