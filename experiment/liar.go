package experiment

import (
	"cmp"
	"math"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// liar stands between a sound client and its radio, and changes what it says. It keeps the
// answers to its lies from the client, which therefore goes on as if those messages had been lost.
type liar struct {
	faults []*scenario.Fault
	told   map[uint64]bool // the seq of each lie on this connection
	asked  uint64          // the id of the latest request to shorten, as heard in the answer to a lie
}

// take picks the liar's own from the faults that strike its client.
func (l *liar) take(faults []*scenario.Fault) {
	l.faults = l.faults[:0]
	for _, f := range faults {
		switch f.Kind {
		case scenario.FalseReport, scenario.FalseHello, scenario.FalseLeave, scenario.FalseStable, scenario.FalseJoin, scenario.GarbledStatus, scenario.VaguePosition:
			l.faults = append(l.faults, f)
		}
	}
}

func (l *liar) answersLie(m protocol.Message) bool {
	switch m := m.(type) {
	case *protocol.Authority:
		l.asked = m.Shorten.ID
		return l.told[m.Ack]
	case *protocol.Welcome:
		return l.told[m.Ack]
	case *protocol.Farewell:
		return l.told[m.Ack]
	case *protocol.Error:
		return l.told[m.Ack]
	}
	return false
}

// falsify returns what is sent in place of a message, and whether that is a lie.
func (c *client) falsify(m protocol.Message) (sent protocol.Message, untrue bool) {
	l := &c.liar
	for _, f := range l.faults {
		if f.Kind == scenario.VaguePosition {
			m = vague(m, *f.Error)
		} else if lie := c.lie(f, m); lie != nil {
			m, untrue = lie, true
		}
	}
	if untrue {
		if l.told == nil {
			l.told = map[uint64]bool{}
		}
		l.told[m.Head().Seq] = true
	}
	return m, untrue
}

// vague widens the position error of a message, which is then as true as it was.
func vague(m protocol.Message, positionError float64) protocol.Message {
	switch m := m.(type) {
	case *protocol.Report:
		report := *m
		report.Error = max(m.Error, positionError)
		return &report
	case *protocol.Hello:
		hello := *m
		hello.Error = max(m.Error, positionError)
		return &hello
	}
	return m
}

// lie returns what a fault makes of a message, or nil if it leaves it alone.
func (c *client) lie(f *scenario.Fault, m protocol.Message) protocol.Message {
	if status, ok := m.(*protocol.Status); ok {
		return garbled(*status)
	}
	report, ok := m.(*protocol.Report)
	if !ok || c.train == nil {
		return nil
	}
	switch f.Kind {
	case scenario.FalseLeave:
		return &protocol.Leave{Header: report.Header}
	case scenario.FalseStable:
		return &protocol.Stable{Header: report.Header}
	case scenario.FalseJoin:
		return &protocol.Join{Header: report.Header}
	case scenario.FalseHello:
		hello := *c.hello
		hello.Header, hello.Offered, hello.Behind = report.Header, !c.train.OnTrack(), nil
		hello.Front, hello.Beyond = c.falseFront(f)
		replace(&hello.Length, f.Length)
		replace(&hello.Error, f.Error)
		return &hello
	}
	lie := *report
	lie.Front, lie.Beyond = c.falseFront(f)
	lie.Reversed, lie.Partner = lie.Reversed || f.Reversed, cmp.Or(f.Partner, lie.Partner)
	replace(&lie.Speed, f.Speed)
	replace(&lie.Error, f.Error)
	replace(&lie.Time, f.Clock)
	if f.Shortened {
		lie.Shortened, lie.Declined = c.liar.asked, 0
	}
	return &lie
}

func (c *client) falseFront(f *scenario.Fault) (front protocol.Position, beyond float64) {
	switch {
	case f.Block != "":
		return protocol.Position{Block: f.Block, Offset: f.Offset, Direction: f.Direction}, 0
	case f.Reversed:
		front, _ = c.train.Ahead(-c.hello.Length - f.Distance)
		front.Direction = front.Direction.Opposite()
		return front, 0
	}
	return c.train.Ahead(f.Distance)
}

func replace(value, with *float64) {
	if with != nil {
		*value = *with
	}
}

// garbled spoils a status in each of two ways by turns.
func garbled(status protocol.Status) *protocol.Status {
	if status.Seq%2 == 0 {
		status.Ack = math.MaxInt32
	} else {
		status.Position, status.State = "", ""
	}
	return &status
}
