package central

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// Bounds on what a train may say of itself, far beyond any real one.
const (
	longestTrain  = 20_000.0 // m
	greatestError = 1_000.0  // m
	highestSpeed  = 300.0    // m/s
)

// within is false for NaN.
func within(value, least, most float64) bool { return value >= least && value <= most }

// position finds a reported front on the layout.
func (u *Unit) position(front protocol.Position, beyond float64) (blocks.Position, *protocol.Error) {
	id, ok := u.layout.BlockNamed(front.Block)
	if !ok {
		return blocks.Position{}, u.unknownBlock(front.Block)
	}
	length := u.layout.Blocks[id].Length
	at := blocks.Position{On: id.Going(front.Direction & 1), Offset: min(max(blocks.Metres(front.Offset), 0), length)}
	switch {
	case front.Direction > blocks.Backward:
		return at, refusal(protocol.CodeMalformed, "a direction is forward or backward")
	case !within(front.Offset, -offsetSlack, length.Metres()+offsetSlack):
		return at, refusal(protocol.CodeImplausible, "offset %v is off block %q, which is %s long", front.Offset, front.Block, length)
	case beyond != 0 && (!within(beyond, 0, farthestBeyond) || !u.layout.LeadsOut(at.On) || u.layout.Into(at) < length):
		return at, refusal(protocol.CodeImplausible, "beyond is how far the front is past a border, and front must then be that border")
	}
	return at, nil
}

func (u *Unit) unknownBlock(name string) *protocol.Error {
	cure := problem.Cure(name, names(u.layout.Blocks, func(b *blocks.Block) string { return b.Name }), "name one that the layout has")
	return refusal(protocol.CodeUnknownBlock, "there is no block %q; %s", name, cure)
}

func stockOf(hello *protocol.Hello) (stock, *protocol.Error) {
	p := hello.Performance
	s := stock{
		Length: blocks.MetresUp(hello.Length), Reversible: hello.Reversible, Performance: p,
		Standoff: blocks.ArrivalWindow, Allowed: blocks.MetresUp(hello.Error),
	}
	switch {
	case !within(hello.Length, 0.001, longestTrain):
		return s, refusal(protocol.CodeImplausible, "a train's length must be above 0 and at most %v m", longestTrain)
	case !within(hello.Error, 0, greatestError):
		return s, refusal(protocol.CodeImplausible, "error must be from 0 to %v m", greatestError)
	case p == protocol.Performance{}:
		return s, nil
	case !within(p.MaxSpeed, 0.01, highestSpeed) || !within(p.Acceleration, 0.001, 100) || !within(p.Braking, 0.001, 100) ||
		!within(p.Reaction, 0, 600) || !within(p.Standoff, 0, greatestError):
		return s, refusal(protocol.CodeImplausible, "performance needs a max_speed, acceleration and braking above 0, and a reaction and standoff of 0 or more")
	}
	s.Standoff = blocks.MetresUp(p.Standoff)
	return s, nil
}

func (u *Unit) greetTrain(from Link, l *link, hello *protocol.Hello) *protocol.Error {
	stock, err := stockOf(hello)
	if err != nil {
		return err
	}
	at, err := u.position(hello.Front, hello.Beyond)
	if err != nil {
		return err
	}
	t := u.trains[hello.ID]
	if t != nil && t.OnTrack {
		u.rejoin(t, stock, hello, at)
	} else if t, err = u.welcome(t, stock, hello, at); t == nil {
		return err
	}
	u.connect(&t.connection, from)
	l.train, t.HeardAt, t.Clock = t, u.state.Now, 0
	return nil
}

// welcome takes in a train that is not on the track, in place of any earlier
// offer of it. It returns no train and no error for one that has already left.
func (u *Unit) welcome(offer *train, stock stock, hello *protocol.Hello, at blocks.Position) (*train, *protocol.Error) {
	if offer == nil && u.state.Options.MaxTrains > 0 && len(u.roster) >= u.state.Options.MaxTrains {
		return nil, refusal(protocol.CodeOverLimit, "this central unit already has its limit of %d trains", u.state.Options.MaxTrains)
	}
	if u.state.Unsaved {
		return nil, storageFailed()
	}
	t := &train{Name: hello.ID, stock: stock}
	at, behind := u.shortOfGate(at, hello)
	length := u.length(at.On)
	t.Legs, t.Held, t.Firm = []leg{{at.On, 0, length}}, 1, 1
	t.Error = stock.Allowed
	t.Front = u.layout.Into(at) + blocks.Metres(hello.Beyond)
	t.Rear, t.Limit, t.Reach = t.Front-t.Length-t.Error, min(t.Front, length), min(t.Front+t.Error, length)
	if t.Rear >= length {
		return nil, nil
	}
	if err := u.traceTail(t, behind); err != nil {
		return nil, err
	}
	if first := t.Legs[0]; t.Branches == nil && first.Start > t.Front-t.Length+t.Error && !u.layout.LeadsOut(first.On.Opposite()) {
		return nil, refusal(protocol.CodeImplausible, "a train of %s does not fit there: the track ends %s behind its front", t.Length, t.Front-first.Start)
	}
	if other, block := u.firstClash(t); other != nil && !hello.Offered {
		err := refusal(protocol.CodeOccupied, "train %q holds that track, in block %q", other.Name, u.layout.Blocks[block].Name)
		if t.Branches != nil {
			err.Message += `; if the tail is clear of it, name the blocks under the train in "behind"`
		}
		u.alarm("refused", t.Name, "%s is refused: %s", t.Name, err.Message)
		return nil, err
	}
	if offer != nil {
		t.connection, t.Wish, t.HeldBy, t.StoppedBy = offer.connection, offer.Wish, offer.HeldBy, offer.StoppedBy
		u.remove(offer)
	}
	u.enrol(t)
	t.Served, t.Through, t.Interval = -far, -far, time.Second/2
	if !hello.Offered {
		u.enter(t)
	}
	u.replan(t)
	return t, nil
}

// shortOfGate names a front that is exactly at the start of a point or a diamond by
// the block before, so that the train neither holds it nor is bound to one leg.
func (u *Unit) shortOfGate(at blocks.Position, hello *protocol.Hello) (_ blocks.Position, behind []string) {
	before := u.layout.Next(at.On.Opposite())
	if !u.isGate(at.On) || u.layout.Into(at) > 0 || hello.Error > 0 || len(before) != 1 ||
		len(hello.Behind) > 0 && hello.Behind[0] != u.passage(before[0]).Block {
		return at, hello.Behind
	}
	return u.layout.At(before[0].Opposite(), u.length(before[0])), hello.Behind[min(1, len(hello.Behind)):]
}

// enter puts a train on the track.
func (u *Unit) enter(t *train) {
	t.OnTrack, t.pathUnsaved = true, true
	u.occupy(t)
	u.note("entered", t.Name, "%s is on the track at %s", t.Name, u.describe(t, t.Front))
	for h := range t.allHolds {
		for _, r := range u.layout.Blocks[h.On.Block()].Roads {
			u.mindCrossing(r.Crossing)
		}
	}
}

// rejoin hears a hello from a train that holds track. It frees none of it (H13).
func (u *Unit) rejoin(t *train, stock stock, hello *protocol.Hello, at blocks.Position) {
	grown := stock.Length - t.Length
	t.ClaimedLength, t.Doubts = 0, t.Doubts&^shrunk
	if grown != 0 {
		u.alarm("length", t.Name, "%s was %s long, and now says %s; the greater length stays protected", t.Name, t.Length, stock.Length)
	}
	if grown < 0 {
		t.ClaimedLength, stock.Length = stock.Length, t.Length
		t.Doubts |= shrunk
	}
	if stock.Allowed = t.Allowed; stock != t.stock {
		t.stock, t.Outdated = stock, true
	}
	if grown > 0 {
		u.lengthen(t, t.Rear-grown)
	}
	if t.Stabled {
		t.Stabled = false
		u.note("woken", t.Name, "%s is awake", t.Name)
	}
	if positionError := blocks.MetresUp(hello.Error); !u.holdsPlace(t, at, positionError) {
		u.doubtPlace(t, at, positionError)
	}
	// It has been out of hearing, so it may be anywhere within its authority.
	t.Leeway = max(t.Leeway, t.Reach-t.Front)
	u.unsave(t)
}

// holdsPlace reports whether a place is on a train's held course, whichever way it faces.
func (u *Unit) holdsPlace(t *train, at blocks.Position, slack blocks.Distance) bool {
	for _, l := range t.Legs[:min(t.Held+1, len(t.Legs))] {
		place := l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: at.Offset})
		if l.On.Block() == at.On.Block() && place >= t.Rear-slack && place <= t.Reach+slack {
			return true
		}
	}
	return false
}

// admit puts an offered train on the track once that is safe, and otherwise says for whom it waits.
func (u *Unit) admit(t *train) bool {
	if t.Outdated {
		u.replan(t)
	}
	t.Reason, t.Cause, t.WaitsFor = protocol.ReasonEntry, "", ""
	t.trip.Idle = false
	if !t.bound() || u.state.Orders.EmergencyBy != "" || t.idle() {
		return false
	}
	for _, l := range t.Legs[:t.Held] {
		if u.closed(l.On.Block()) {
			return false
		}
	}
	if u.standsAside(t) {
		return false
	}
	if !t.trip.Entered() {
		if !u.planner.Request(t.trip, u.state.Now) {
			t.Cause = t.blocker()
			t.WaitsFor = t.Cause
			return false
		}
		u.follow(t)
	}
	if other, _ := u.firstClash(t); other != nil {
		t.Cause, t.WaitsFor = other.Name, other.Name
		return false
	}
	if u.box != nil && !u.signalsAdmit(t) {
		return false
	}
	ready := true
	for i := range t.Marks {
		if m := &t.Marks[i]; m.Start < t.Reach && m.End > t.Rear {
			u.prepare(t, m)
			ready = ready && u.proofUntil(m) > u.state.Now && (m.Kind != roadMark || u.warned(m.Crossing, 0))
		}
	}
	if ready {
		u.enter(t)
	}
	return ready
}

// asideAfter is how long an offered train that is kept out keeps its place in the plan.
const asideAfter = time.Minute

// standsAside reports whether an offered train has been kept off the track for so long that it gives up its
// turn. Traffic control takes it to be on the track already, and may have the very train that keeps it out wait for it.
func (u *Unit) standsAside(t *train) bool {
	keptOut := u.box != nil && u.box.routeUnder(t)
	if !keptOut && t.trip.Entered() {
		other, _ := u.firstClash(t)
		keptOut = other != nil
	}
	if !keptOut {
		t.AsideAt = 0
		return false
	}
	if t.AsideAt == 0 {
		t.AsideAt = u.state.Now + asideAfter
	}
	if u.state.Now >= t.AsideAt && (t.trip.Planned || t.trip.Entered()) {
		u.replan(t)
	}
	return u.state.Now >= t.AsideAt
}

// leave takes a train off the track, at the stop or border where it stands.
func (u *Unit) leave(l *link, m *protocol.Leave) *protocol.Error {
	t := l.train
	if err := u.atRest(l, m.Seq); err != nil {
		return err
	}
	if t.OnTrack && !t.atStop() && !u.atStopOrBorder(t) {
		return refusal(protocol.CodeRefused, "a train leaves only at a stop or a border; elsewhere it may stable")
	}
	u.dismiss(t, m.Seq)
	return nil
}

func (u *Unit) dismiss(t *train, ack uint64) {
	u.note("left", t.Name, "%s has left, at %s", t.Name, u.describe(t, t.Front))
	u.remove(t)
	if t.Connected {
		u.send(t.Link, &protocol.Farewell{Ack: ack})
	}
}

func (u *Unit) atRest(l *link, seq uint64) *protocol.Error {
	switch t := l.train; {
	case seq < l.Report || seq == l.Report && !t.Stabled:
		return stale(seq, l.Report)
	case u.state.Unsaved:
		return storageFailed()
	case t.OnTrack && (t.Speed > 0 || t.Doubts != 0 || !t.Reported || l.Report == 0 && !t.Stabled):
		return refusal(protocol.CodeRefused, "first report the train complete and at rest")
	}
	return nil
}

func (u *Unit) atStopOrBorder(t *train) bool {
	// A train that stood short of a stop, and has changed ends, may be as far past the one for the other direction.
	slack := blocks.ArrivalWindow + t.Standoff + t.Error
	near := func(at blocks.Distance) bool { return max(at-t.Front, t.Front-at) <= slack }
	for _, l := range t.Legs {
		if u.layout.LeadsOut(l.On) && (near(l.End) || t.Front > l.End) || u.layout.LeadsOut(l.On.Opposite()) && near(l.Start) {
			return true
		}
		for _, id := range u.layout.Blocks[l.On.Block()].Stops {
			if near(l.Start + u.layout.Into(blocks.Position{On: l.On, Offset: u.layout.Stops[id].At.Offset})) {
				return true
			}
		}
	}
	return false
}

// stable leaves a train where it stands, holding only the track under it.
func (u *Unit) stable(l *link, m *protocol.Stable) *protocol.Error {
	t := l.train
	if err := u.atRest(l, m.Seq); err != nil {
		return err
	}
	if !t.OnTrack {
		return refusal(protocol.CodeRefused, "the train is not on the track yet; send leave to withdraw it")
	}
	l.Report, l.Path = m.Seq, max(l.Path, m.Seq)
	if !t.Stabled {
		t.Stabled, t.Change, t.Question, t.trip.Idle = true, nil, question{}, true
		t.Reason, t.Cause, t.WaitsFor = protocol.ReasonNoPath, "", ""
		u.giveUp(t, t.Front)
		// Calls still to come are those that it will be woken for, so room is kept for them.
		done := len(t.Wish.Calls) <= 1 || t.Wish.Cancelled
		if done {
			t.Wish, t.TurnDue = wish{}, false
		}
		if done || t.Reversing {
			t.Reversing = false
			u.replan(t)
		}
		u.note("stabled", t.Name, "%s is stabled at %s", t.Name, u.describe(t, t.Front))
	}
	u.send(t.Link, &protocol.Farewell{Ack: m.Seq})
	return nil
}
