package central

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// permit is what goes with a train's limit.
type permit struct {
	Reason          protocol.Reason
	Cause, WaitsFor string
	Exit            bool
	// ProofUntil is when the first status runs out on which the authority rests (S7).
	// It is set to 0 when anything else may have changed under the authority.
	ProofUntil time.Duration
	Question   question
}

// A bound is a place beyond which an authority may not reach, and why.
type bound struct {
	at              blocks.Distance
	reason          protocol.Reason
	cause, waitsFor string
}

func (b *bound) lower(to bound) {
	if to.at < b.at {
		*b = to
	}
}

const forever = time.Duration(math.MaxInt64)

// An authority ends for the reason "range" only once it is past both of these,
// so that its cost and size do not grow with the railway.
const (
	rangeBlocks   = 64
	rangeDistance = 10 * blocks.Kilometre
)

// control moves a train's limit: back if the ground for it has gone, and otherwise as far on as it may go.
func (u *Unit) control(t *train) {
	if t.Outdated || t.Change != nil {
		u.bringUpToDate(t)
	}
	if u.state.Now >= t.ProofUntil {
		u.review(t)
	}
	if t.trip.Idle = t.idle(); t.trip.Idle || t.Reversing || t.Question.ID != 0 || u.state.Orders.EmergencyBy != "" {
		if u.restrain(t) {
			return
		}
	}
	if t.Reason == protocol.ReasonStop && t.Limit == t.Goal.Reach && t.Limit <= t.trip.End && t.Cause == t.Goal.Name && t.Question.ID == 0 && !t.Goal.Out {
		return // it has all that it wants, as most trains have most of the time
	}
	if u.box != nil {
		u.callOn(t)
	}
	limit := u.nearestTrain(t, t.LimitLeg, t.Goal.Reach)
	for t.Next != nextNone && u.wantsStep(t, &limit) && u.planner.Request(t.trip, u.state.Now) {
		if t.Reversing = t.trip.Step().Turn; t.Reversing {
			u.restrain(t)
			return
		}
		u.follow(t)
		limit = u.nearestTrain(t, t.LimitLeg, t.Goal.Reach)
	}
	u.nearestPlace(t, &limit)
	t.Reason, t.Cause, t.WaitsFor = limit.reason, limit.cause, limit.waitsFor
	if limit.at > t.Limit {
		u.extend(t, limit.at)
	}
	t.Exit = t.Exit || t.Goal.Out && limit.at == t.Goal.Reach
	if t.Question.ID != 0 && t.Exit {
		t.Question = question{}
	}
}

// restrain deals with a train whose authority is not to grow, and reports whether it is one.
func (u *Unit) restrain(t *train) bool {
	reason, cause := protocol.Reason(""), ""
	switch {
	case t.StoppedBy != "" || u.state.Orders.EmergencyBy != "":
		reason, cause = protocol.ReasonEmergency, max(t.StoppedBy, u.state.Orders.EmergencyBy)
		u.cut(t, bound{at: t.Front, reason: reason, cause: cause})
	case t.Reversing:
		reason = protocol.ReasonReverse
	case t.HeldBy != "":
		reason, cause = protocol.ReasonHold, t.HeldBy
		u.askToHalt(t)
	case t.Question.ID != 0 && !t.Question.Cut:
		return true
	case !t.bound():
		reason = protocol.ReasonNoPath
	default:
		return false
	}
	t.Reason, t.Cause, t.WaitsFor = reason, cause, ""
	return true
}

// nearestTrain returns the train's goal, or the margin short of the first track
// before that which another holds. It searches on from one leg of the course.
func (u *Unit) nearestTrain(t *train, from int, goal blocks.Distance) (limit bound) {
	limit.at, limit.reason, limit.cause = goal, protocol.ReasonStop, t.Goal.Name
	horizon := min(goal, max(t.trip.End, t.Limit)) + u.rules.Margin
	for i := from; i < len(t.Legs) && t.Legs[i].Start < horizon; i++ {
		l := &t.Legs[i]
		id := l.On.Block()
		if holds := u.holds[id]; len(holds) > 1 || len(holds) == 1 && !holds[0].is(t, l.Start) {
			u.keepMargin(t, l, id, &limit)
		}
		block := &u.layout.Blocks[id]
		if block.IsPoint() && l.On.Direction() == blocks.Forward {
			// From the toe, a train on the other leg is a train ahead.
			u.keepMargin(t, l, u.table.Fouls(id)[0], &limit)
		}
		if limit.reason == protocol.ReasonTrain || l.Start >= goal && u.isGate(l.On) {
			break
		}
	}
	return limit
}

// keepMargin lowers a limit to the margin short of what is held ahead of a train, in a block that lies along a leg.
func (u *Unit) keepMargin(t *train, l *leg, id blocks.BlockID, limit *bound) {
	for i := range u.holds[id] {
		h := &u.holds[id][i]
		from, to := h.span(l.On.Direction(), l.End-l.Start)
		if h.is(t, l.Start) || l.Start+to <= t.Front && (from < to || l.Start+to < t.Front) {
			continue
		}
		at, name := l.Start+from-u.rules.Margin, h.train.Name
		if at == l.End && u.layout.LeadsOut(l.On) {
			at -= blocks.Millimetre // a limit at a border leads on past it, where that train stands
		}
		if at < limit.at || at == limit.at && limit.reason == protocol.ReasonTrain && name < limit.cause {
			limit.at, limit.reason, limit.cause, limit.waitsFor = at, protocol.ReasonTrain, name, name
		}
	}
}

// nearestPlace lowers a limit for points, crossings, closed blocks and traffic
// control, and sets going the points and crossings that the train could then pass.
func (u *Unit) nearestPlace(t *train, limit *bound) {
	marks := t.Marks[t.NextMark:]
	if len(marks) > 0 {
		marks = t.marksAhead()
		for i := range marks {
			if m := &marks[i]; m.Start >= t.trip.End {
				limit.lower(u.before(t, m))
			}
		}
	}
	if u.box != nil {
		u.nearestSignal(t, limit)
	}
	if end := min(t.trip.End, t.Legs[max(t.Firm, t.Held)-1].End); end < limit.at {
		blocker := t.blocker()
		*limit = bound{end, protocol.ReasonTraffic, blocker, blocker}
	}
	if edge := t.rangeEnd(); edge < limit.at || edge <= t.trip.End && limit.reason == protocol.ReasonTraffic {
		*limit = bound{at: min(edge, limit.at), reason: protocol.ReasonRange}
	}
	if len(u.state.Orders.Closed) > 0 {
		u.nearestClosed(t, t.LimitLeg, t.Limit, limit)
	}
	if len(marks) == 0 {
		return
	}
	u.keepOffRoads(t, marks, t.given(), limit)
	u.callMarks(t, marks, limit)
	u.keepOffRoads(t, marks, t.given(), limit)
}

// marksAhead returns the marks that the limit has not passed, as far as the goal.
func (t *train) marksAhead() []mark {
	marks := t.Marks[t.NextMark:]
	for len(marks) > 0 && marks[0].End <= t.Limit {
		marks = marks[1:]
	}
	end := t.Goal.Reach
	if t.Next == nextTurn {
		end = min(end, t.trip.End) // it must get right up to where it changes ends
	}
	for len(marks) > 0 && marks[len(marks)-1].Start >= end {
		marks = marks[:len(marks)-1]
	}
	return marks
}

// given returns how far a train has surely been let go. A limit that has only
// followed its reported front may be past the edge of a road by the position error.
func (t *train) given() blocks.Distance {
	if t.Limit > t.Front {
		return t.Limit
	}
	return t.Front - t.Error - blocks.Millimetre
}

func (t *train) rangeEnd() blocks.Distance {
	if i := t.FrontLeg + rangeBlocks; i < t.Firm {
		return max(t.Legs[i].Start, t.Front+rangeDistance)
	}
	return far
}

// before returns the limit of a train that may not enter a mark.
func (u *Unit) before(t *train, m *mark) bound {
	if m.Kind == roadMark {
		return bound{at: m.Start - u.rules.CrossingMargin, reason: protocol.ReasonLevelCrossing, cause: u.layout.Crossings[m.Crossing].Name}
	}
	waitsFor := ""
	other := u.fouler(t, m)
	if other == nil && m.Kind == pointMark && u.proofUntil(m) <= u.state.Now {
		other = u.machineHolder(u.machineOf(m.Block))
	}
	if other != nil {
		waitsFor = other.Name
	} else if m.Start >= t.trip.End {
		waitsFor = t.blocker()
	}
	if m.Kind == pointMark {
		return bound{m.Start - u.rules.PointMargin, protocol.ReasonPoint, u.layout.Points[u.layout.Blocks[m.Block].Point].Name, waitsFor}
	}
	if other != nil {
		return bound{m.Start - u.rules.Margin, protocol.ReasonTrain, waitsFor, waitsFor}
	}
	return bound{m.Start - u.rules.Margin, protocol.ReasonTraffic, waitsFor, waitsFor}
}

// fouler returns a train that holds track which counts as a mark's own (S1, S3).
func (u *Unit) fouler(t *train, m *mark) *train {
	switch m.Kind {
	case pointMark:
		return u.holder(t, m.Start, m.Block, u.table.Fouls(m.Block)[0])
	case diamondMark:
		return u.holder(t, m.Start, u.table.Fouls(m.Block)...)
	}
	return nil
}

// proofUntil returns how long a mark's terminal is known to be as a train needs it; 0 if it is not (S4, S5).
func (u *Unit) proofUntil(m *mark) time.Duration {
	switch m.Kind {
	case pointMark:
		return u.lockedUntil(u.machineOf(m.Block), u.layout.Blocks[m.Block].Lie)
	case roadMark:
		return u.closedUntil(m.Crossing)
	}
	return forever
}

// prepare commands a mark's terminal for a train.
func (u *Unit) prepare(t *train, m *mark) {
	switch m.Kind {
	case pointMark:
		u.drive(u.machineOf(m.Block), u.layout.Blocks[m.Block].Lie)
	case roadMark:
		u.wantClosed(t, m.Crossing)
	}
}

// callMarks commands the terminals before a limit, and lowers it to the first that is not ready.
func (u *Unit) callMarks(t *train, marks []mark, limit *bound) {
	open := limit.at
	needed := -far // a road before this must close too, for the train to get clear of one that is due
	for i := range marks {
		m := &marks[i]
		due := m.Kind != roadMark || m.Start < t.Limit || m.Start-u.rules.CrossingMargin < needed || u.due(t, m)
		if m.Kind == roadMark && (m.Start >= open || !due) {
			u.keepClosedFor(t, m)
		} else if m.Kind == roadMark {
			needed = m.End + t.room()
		}
		if m.Start-u.widest >= open {
			continue
		}
		if u.crossesOwn(marks[:i], m) {
			limit.lower(u.before(t, m))
			continue
		}
		if due && m.Start < t.trip.End && (m.Kind != roadMark || m.Start < open) {
			u.prepare(t, m)
		}
		if !due || u.fouler(t, m) != nil || u.proofUntil(m) <= u.state.Now ||
			m.Kind == roadMark && m.Start >= t.given() && !u.warned(m.Crossing, u.soonest(t, m)) {
			limit.lower(u.before(t, m))
		}
	}
}

// crossesOwn reports whether a mark must wait until the train has passed an
// earlier one, as round a balloon loop or a figure of eight.
func (u *Unit) crossesOwn(earlier []mark, m *mark) bool {
	if m.Kind == roadMark || len(earlier) == 0 {
		return false
	}
	fouls, opposers := u.table.Fouls(m.Block), u.table.Opposers(m.Block)
	for i := range earlier {
		if id := earlier[i].Block; earlier[i].Kind != roadMark && (slices.Contains(fouls, id) || slices.Contains(opposers, id)) {
			return true
		}
	}
	return false
}

// keepOffRoads lowers a limit to before any road, from a place on, of which the train could not get clear (S5).
func (u *Unit) keepOffRoads(t *train, marks []mark, from blocks.Distance, limit *bound) {
	if t.Goal.Out && limit.at == t.Goal.Reach {
		return
	}
	for i := range slices.Backward(marks) {
		if m := &marks[i]; m.Kind == roadMark && m.Start >= from && limit.at < m.End+t.room() {
			short := u.before(t, m)
			short.waitsFor = limit.waitsFor
			limit.lower(short)
		}
	}
}

// nearestClosed lowers a limit to before the first closed block that begins at or after a place.
func (u *Unit) nearestClosed(t *train, leg int, from blocks.Distance, limit *bound) {
	for i := leg; i < len(t.Legs) && t.Legs[i].Start < min(limit.at+u.rules.PointMargin, t.Goal.Reach); i++ {
		if l := &t.Legs[i]; l.Start >= from && u.closed(l.On.Block()) {
			limit.lower(bound{at: l.Start - u.rules.PointMargin, reason: protocol.ReasonBlocked, cause: t.passages[i].Block})
		}
	}
}

// extend moves a limit forward. The track is held before the train hears of it.
func (u *Unit) extend(t *train, to blocks.Distance) {
	for i := t.NextMark; i < len(t.Marks) && t.Marks[i].Start < to; i++ {
		if m := &t.Marks[i]; m.End > t.Limit {
			t.ProofUntil = min(t.ProofUntil, u.proofUntil(m))
			if m.Kind == roadMark {
				u.gotCrossing(t, m.Crossing)
			}
		}
	}
	if t.Question.ID != 0 {
		t.Question = question{}
		if to < t.Reach {
			u.ask(t, to, true)
		}
	}
	u.reachTo(t, to)
	t.Limit, t.LimitLeg = to, t.legAt(to, t.LimitLeg)
}

// review checks the whole of an authority again, and cuts it where its ground has gone (H10, H16).
func (u *Unit) review(t *train) {
	limit := bound{at: far}
	if near := u.nearestTrain(t, t.FrontLeg, t.Limit); near.reason == protocol.ReasonTrain && near.at+u.rules.Margin < t.Limit {
		limit = near
	}
	if len(u.state.Orders.Closed) > 0 {
		closed := bound{at: t.Limit - u.rules.PointMargin}
		if u.nearestClosed(t, t.FrontLeg, t.Front, &closed); closed.reason != "" {
			limit.lower(closed)
		}
	}
	if u.box != nil {
		u.reviewSignals(t, &limit)
	}
	t.ProofUntil = forever
	marks := t.Marks[t.NextMark:]
	for i := 0; i < len(marks) && marks[i].Start < t.Limit; i++ {
		m := &marks[i]
		if until := u.proofUntil(m); until > u.state.Now && u.fouler(t, m) == nil {
			t.ProofUntil = min(t.ProofUntil, until)
		} else if m.End > t.Front {
			limit.lower(u.before(t, m))
		}
	}
	if limit.at < t.Limit {
		u.keepOffRoads(t, marks, t.Front, &limit)
		u.cut(t, limit)
	}
}
