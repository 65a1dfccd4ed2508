package central

import (
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/profile"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// Each message of a train goes to the vital core as it came, and movement is then told what the core made of it.

func (u *Unit) greetTrain(in *Input, l *link, hello *protocol.Hello) *protocol.Error {
	if in.Forgive && l.role == "" {
		u.forgive(in, hello)
	}
	var had vital.Connection
	known := u.control.Train(hello.ID)
	if most := u.options.MaxTrains; known == nil && most > 0 && len(u.control.Trains()) >= most {
		return vital.Refusal(protocol.CodeOverLimit, "this central unit already has its limit of %d trains", most)
	}
	asleep := known != nil && known.Stabled()
	if known != nil {
		had = known.Connection()
	}
	v, err := u.core.Hello(vital.Link(in.Link), in.Connection, hello)
	if v == (vital.Train{}) {
		return u.withCure(err, hello.Front)
	}
	if asleep && !v.Stabled() {
		u.note("woken", hello.ID, "%s is awake", hello.ID)
	}
	l.train, u.disturbed = u.control.Greeted(v, hello.Kinds, u.takeOver(had, in.Link)), true
	if u.core.Found()&vital.Heard != 0 { // it is not late, or repeated
		l.describeTrack = hello.DescribeTrack
		l.conduct.Hello()
	}
	return nil
}

func (u *Unit) course(t *movement.Train) profile.Course {
	return profile.Course{Layout: u.layout, Train: t.View(), Kinds: t.Kinds()}
}

// withCure adds to the refusal of a position the name of the block that was meant.
func (u *Unit) withCure(err *protocol.Error, front protocol.Position) *protocol.Error {
	if err != nil && err.Code == protocol.CodeUnknownBlock {
		if _, known := u.layout.BlockNamed(front.Block); !known {
			err.Message += "; " + movement.BlockCure(u.layout, front.Block)
		}
	}
	return err
}

func (u *Unit) fromTrain(from Link, l *link, m protocol.Message) *protocol.Error {
	switch m.(type) {
	case *protocol.Report, *protocol.Path, *protocol.Leave, *protocol.Stable, *protocol.Join:
	default:
		return vital.Refusal(protocol.CodeUnexpected, "a train sends hello, path, report, leave, stable and join, not %s", m.Type())
	}
	t := l.train
	if t == nil || t.Removed() { // it has missed its farewell
		u.send(from, &protocol.Farewell{Ack: m.Head().Seq})
		return nil
	}
	switch m := m.(type) {
	case *protocol.Report:
		return u.report(vital.Link(from), t, m)
	case *protocol.Path:
		return u.control.AskPath(t, m, u.randomPlanner != nil)
	case *protocol.Leave:
		return u.leave(vital.Link(from), t, m.Seq)
	case *protocol.Join:
		return u.join(vital.Link(from), t, m.Seq)
	}
	return u.stable(vital.Link(from), t, m.Head().Seq)
}

func (u *Unit) report(from vital.Link, t *movement.Train, r *protocol.Report) *protocol.Error {
	asked, doubted := t.Shorten(), t.Doubts() != 0
	err := u.core.Report(from, t.View(), r)
	if t.Removed() {
		u.control.Left(t, vital.Connection{Link: from, Connected: true}, r.Seq)
		return nil
	}
	u.disturbed = u.control.Heard(t, r) || u.disturbed
	if err != nil {
		if err.Code == protocol.CodeImplausible && t.Doubts()&vital.Jumped != 0 {
			err.Message += "; it was at " + t.Describe(t.Front()) + ", with authority to " + t.Describe(t.Limit())
		}
		if err.Code == protocol.CodeImplausible && r.Reversed {
			err.Message += "; a train changes ends only when it is told to, at rest and complete"
		}
		return u.withCure(err, r.Front)
	}
	if doubted && t.Doubts() == 0 {
		u.note("trusted", t.Name(), "%s reports soundly again", t.Name())
	}
	if u.randomPlanner != nil {
		u.randomPlanner.Plan(t.View())
	} else {
		u.control.Move(t, asked)
	}
	if u.randomBox != nil {
		u.randomBox.Signal(t.View())
	}
	u.core.Authorise(u.control.Guidance(t))
	u.watchReport(Link(from), t, r)
	return nil
}

func (u *Unit) leave(from vital.Link, t *movement.Train, seq uint64) *protocol.Error {
	if u.core.AtRest(from, t.View(), seq) == nil && !u.control.MayLeave(t) {
		return vital.Refusal(protocol.CodeRefused, "a train leaves only at a stop or a border; elsewhere it may stable")
	}
	had := t.Connection()
	if err := u.core.Leave(from, t.View(), seq); err != nil {
		return err
	}
	u.control.Left(t, had, seq)
	return nil
}

func (u *Unit) join(from vital.Link, t *movement.Train, seq uint64) *protocol.Error {
	if u.core.AtRest(from, t.View(), seq) == nil && u.randomPlanner == nil && !u.control.MayJoin(t) {
		return vital.Refusal(protocol.CodeRefused, "a train joins only the partner that its path names, once it has closed up to that")
	}
	had := t.Connection()
	if err := u.core.Join(from, t.View(), seq); err != nil {
		return err
	}
	u.control.Joined(t, had, seq)
	return nil
}

func (u *Unit) stable(from vital.Link, t *movement.Train, seq uint64) *protocol.Error {
	awake := !t.Stabled()
	if err := u.core.Stable(from, t.View(), seq); err != nil {
		return err
	}
	u.control.Stabled(t, seq, awake)
	if awake {
		u.note("stabled", t.Name(), "%s is stabled at %s", t.Name(), t.Describe(t.Front()))
	}
	u.send(Link(from), &protocol.Farewell{Ack: seq})
	return nil
}
