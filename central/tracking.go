package central

import (
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

const (
	// offsetSlack forgives a client's rounding at the ends of a block, in metres.
	offsetSlack    = 0.001
	farthestBeyond = 1e6
	// creep is how far a front may be from where it could be, beyond its position errors.
	creep = blocks.Metre
	// jitter is a roll back too slight for an alarm.
	jitter = 100 * blocks.Millimetre
	// surge is a bound on acceleration, in m/s², for a train that states none; one that does may also be on a fall.
	surge = 3.0
)

// A fix is a reported front, placed on the train's course.
type fix struct {
	leg int
	// behind and ahead are the same place, rounded each way.
	behind, ahead blocks.Distance
	error         blocks.Distance
}

func storageFailed() *protocol.Error {
	return refusal(protocol.CodeStorage, "the central unit cannot write to its disk, and grants nothing until it is restarted")
}

// track takes a report, and answers a sound one. This is the path that must stay quick.
func (u *Unit) track(l *link, r *protocol.Report) *protocol.Error {
	t := l.train
	switch {
	case r.Seq <= l.Report:
		return stale(r.Seq, l.Report)
	case u.state.Unsaved:
		return storageFailed()
	case !within(r.Speed, 0, highestSpeed) || !within(r.Error, 0, greatestError) || !within(r.DepartIn, 0, math.MaxInt32) || !within(r.Time, -math.MaxFloat64, math.MaxFloat64):
		return refusal(protocol.CodeImplausible, "speed must be from 0 to %v m/s, error from 0 to %v m, and depart_in 0 or more", highestSpeed, greatestError)
	}
	if r.Reversed && t.OnTrack {
		u.changeEnds(t, r)
	}
	var f fix
	found := t.locate(r, &f)
	if !found || r.Beyond != 0 {
		at, err := u.position(r.Front, r.Beyond)
		if err != nil {
			return err
		}
		if !found && r.Beyond == 0 {
			f, found = u.relocate(t, *r, at)
		}
	}
	l.Report = r.Seq
	if err := u.believe(t, r, &f, found); err != nil {
		return err
	}
	if u.gone(t) {
		u.dismiss(t, r.Seq)
		return nil
	}
	if t.OnTrack || u.admit(t) {
		if t.Question.ID != 0 {
			u.hearAnswer(t, r)
		}
		u.control(t)
	}
	u.authorise(t, l, r)
	return nil
}

// gone reports whether a train's rear has passed a border.
func (u *Unit) gone(t *train) bool {
	last := &t.Legs[t.Held-1]
	return t.Rear >= last.End && u.layout.LeadsOut(last.On)
}

// locate finds a reported front on the course: the first match that is not behind where the train was.
func (t *train) locate(r *protocol.Report, f *fix) bool {
	if f.error = 0; r.Error != 0 {
		f.error = blocks.MetresUp(r.Error)
	}
	least := t.Front - t.Error - f.error - creep
	i := t.FrontLeg
	for i > 0 && t.Legs[i].Start >= least {
		i--
	}
	for f.leg = i; f.leg < len(t.passages); f.leg++ {
		if p := &t.passages[f.leg]; p.Direction != r.Front.Direction || p.Block != r.Front.Block {
			continue
		}
		l := &t.Legs[f.leg]
		length := l.End - l.Start
		if !within(r.Front.Offset, -offsetSlack, float64(length)*0.001+offsetSlack) {
			break
		}
		low, high := min(max(blocks.MetresDown(r.Front.Offset), 0), length), min(max(blocks.MetresUp(r.Front.Offset), 0), length)
		if r.Front.Direction == blocks.Backward {
			low, high = length-high, length-low
		}
		if r.Beyond != 0 {
			if !within(r.Beyond, 0, farthestBeyond) {
				break
			}
			low, high = low+blocks.MetresDown(r.Beyond), high+blocks.MetresUp(r.Beyond)
		}
		if f.behind, f.ahead = l.Start+low, l.Start+high; f.ahead >= least {
			return true
		}
	}
	return false
}

// relocate finds a front that is not on the course as it is named: one at a joint,
// named by another block that meets there, or one that has rolled back.
func (u *Unit) relocate(t *train, r protocol.Report, at blocks.Position) (fix, bool) {
	into, positionError := u.layout.Into(at), blocks.MetresUp(r.Error)
	for _, on := range [...]blocks.Directed{at.On, at.On.Opposite()} {
		gap := u.length(on) - u.layout.Into(blocks.Position{On: on, Offset: at.Offset})
		if gap > positionError {
			continue
		}
		for _, next := range u.layout.Next(on) {
			joint, named := u.layout.At(next, 0), r
			if on != at.On {
				joint.On = next.Opposite()
			}
			named.Front = protocol.Position{Block: u.passage(next).Block, Offset: joint.Offset.Metres(), Direction: joint.On.Direction()}
			named.Error += gap.Metres()
			if f := (fix{}); t.locate(&named, &f) {
				return f, true
			}
		}
	}
	// A roll back is believed once it has been doubted, and the train has come to rest.
	for i := t.FrontLeg; i >= 0 && t.Doubts&jumped != 0 && r.Speed == 0; i-- {
		if l := &t.Legs[i]; l.On == at.On && l.Start+into < t.Front {
			return fix{i, l.Start + into, l.Start + into, positionError}, true
		}
	}
	return fix{error: positionError}, false
}

// believe moves a train to where it reports, unless it cannot be there (S9, H13).
func (u *Unit) believe(t *train, r *protocol.Report, f *fix, found bool) *protocol.Error {
	timed := r.Time > t.Clock && t.Clock != 0
	t.Interval, t.HeardAt = u.state.Now-t.HeardAt, u.state.Now
	t.Leeway += t.couldRun(r, timed)
	t.Speed, t.Clock, t.DepartIn, t.Silent, t.Stabled = r.Speed, r.Time, r.DepartIn, false, false

	t.trip.DepartIn = r.DepartIn

	outside := found && f.behind-f.error > t.Reach && (r.Beyond == 0 || t.Reach < t.Legs[f.leg].End)
	tooFar := f.behind-t.Front > t.Leeway+t.Error+f.error+creep
	switch {
	case !t.OnTrack && (!found || tooFar || outside):
		return refusal(protocol.CodeImplausible, "an offered train stays where its hello put it")
	case !found || outside && tooFar && f.behind-f.error > t.Reach+creep:
		at, _ := u.position(r.Front, r.Beyond)
		u.doubtPlace(t, at, f.error)
		return refusal(protocol.CodeImplausible, "the train cannot be there: it was at %s, with authority to %s", u.describe(t, t.Front), u.describe(t, t.Limit))
	case tooFar && timed:
		u.doubt(t, jumped, "%s has jumped %s ahead", t.Name, f.behind-t.Front)
		return refusal(protocol.CodeImplausible, "the train cannot have come %s since its last report", f.behind-t.Front)
	case outside:
		u.overrun(t, f)
	}
	if t.Doubts != 0 || !r.Complete {
		u.weighDoubts(t, r)
	}
	u.moveFront(t, f)
	u.moveRear(t, f)
	t.Error, t.Leeway, t.Reported = f.error, 0, true
	if t.NextMark < len(t.Marks) {
		t.passMarks()
	}
	return nil
}

// couldRun bounds how far a train can have come between its last report and this one.
func (t *train) couldRun(r *protocol.Report, timed bool) blocks.Distance {
	elapsed, speed := r.Time-t.Clock, greater(t.Speed, r.Speed)
	if !timed {
		// The radio may have held back the earlier report.
		elapsed = t.Interval.Seconds() + min(speed, 1)
	}
	if metres := (speed + greater(surge, t.Performance.Acceleration+1)*elapsed/2) * elapsed; metres < farthestBeyond {
		return blocks.Distance(metres * 1000)
	}
	return farthestBeyond * blocks.Metre
}

// greater is max without its care for NaN and signed zero, which is dear on the path of every report.
func greater(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

func (u *Unit) moveFront(t *train, f *fix) {
	front := f.ahead
	if front > t.Reach {
		if last := &t.Legs[t.Held-1]; t.Reach < last.End || !u.layout.LeadsOut(last.On) {
			front = t.Reach // by no more than its position error
		}
	}
	if front < t.Front {
		// What it has rolled back over lies ahead of it again, and needs proof like any other track.
		if t.NextMark, t.ProofUntil = 0, 0; t.Limit <= t.Front && !t.Exit {
			t.Limit = min(t.Limit, front)
			t.LimitLeg = t.legAt(t.Limit, min(f.leg, t.Held-1))
		}
		u.unsave(t)
	}
	t.Travelled += front - t.Front
	t.Front, t.FrontLeg = front, min(f.leg, t.Held-1)
	t.trip.Front = max(t.trip.Front, front)
	if t.Limit < front || t.LimitLeg < t.FrontLeg {
		t.Limit = max(t.Limit, min(front, t.Reach))
		t.LimitLeg = t.legAt(t.Limit, t.FrontLeg)
	}
}

// moveRear frees the track behind a train, on the evidence of a fresh report that it is complete (S2).
func (u *Unit) moveRear(t *train, f *fix) {
	if f.error > t.Allowed {
		// Room for more growth spares a search for the journey at every report.
		t.Allowed, t.Outdated = f.error, true
		if t.Reported {
			t.Allowed += f.error / 2
		}
	}
	switch rear := f.behind - t.Length - f.error; {
	case rear > t.Rear && t.Doubts == 0 && t.OnTrack:
		u.release(t, rear)
	case f.ahead+f.error-t.Length < t.Rear:
		// Even the most that its error allows leaves it behind where it was proven to be.
		if t.OnTrack && t.Rear-rear > jitter {
			u.alarm("rolled_back", t.Name, "%s has rolled back to %s", t.Name, u.describe(t, t.Front))
			if t.Limit <= t.Front && (t.Question.ID == 0 || t.Question.Cut) && !t.Exit {
				u.ask(t, t.Limit, true) // for the track that it has rolled off
			}
		}
		u.lengthen(t, rear)
	case rear < t.Rear && !t.Reported && f.error > t.Error:
		u.lengthen(t, rear)
	case rear < t.Rear && f.error > t.Error && t.OnTrack:
		u.retreat(t, rear)
	}
}

// overrun holds the track on which a train has run past all that it held.
func (u *Unit) overrun(t *train, f *fix) {
	if t.Speed == 0 || t.Reach == t.Limit && t.Question.ID == 0 {
		u.alarm("overrun", t.Name, "%s has passed the end of its authority at %s", t.Name, u.describe(t, t.Reach))
	}
	u.reachTo(t, min(f.ahead+f.error, t.Legs[len(t.Legs)-1].End))
	u.intrude(t)
	t.Outdated = t.Outdated || t.Reach > t.trip.End
	t.ProofUntil = 0
}

func (u *Unit) doubt(t *train, d doubts, format string, args ...any) {
	if t.Doubts&d == 0 {
		t.Doubts |= d
		u.alarm("suspect", t.Name, format+"; its rear is not advanced", args...)
		u.unsave(t)
	}
}

func (u *Unit) doubtPlace(t *train, at blocks.Position, positionError blocks.Distance) {
	u.doubt(t, jumped, "%s reports itself at %s:%v, where it cannot be", t.Name, u.passage(at.On).Block, at.Offset.Metres())
	u.stray(t, at, positionError)
}

// weighDoubts updates the doubts about a train that has given a plausible position.
func (u *Unit) weighDoubts(t *train, r *protocol.Report) {
	before := t.Doubts
	t.Doubts &^= jumped
	if r.Complete {
		t.Doubts &^= incomplete
		u.refix(t, &t.Stray, nil)
	} else {
		u.doubt(t, incomplete, "%s cannot vouch that it is complete", t.Name)
	}
	if before != 0 && t.Doubts == 0 {
		u.note("trusted", t.Name, "%s reports soundly again", t.Name)
		u.unsave(t)
	}
}
