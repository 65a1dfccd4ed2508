package central

import (
	"fmt"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// outlet is the unit as its parts speak through it. It keeps these methods out of the unit's own.
type outlet struct{ *Unit }

func (o outlet) Send(to vital.Link, m protocol.Message) uint64 { return o.send(Link(to), m) }
func (o outlet) Note(kind, subject, format string, args ...any) {
	o.note(kind, subject, format, args...)
}
func (o outlet) Alarm(kind, subject, format string, args ...any) {
	o.alarm(kind, subject, format, args...)
}

func (u *Unit) note(kind, subject, format string, args ...any) {
	u.effects.Events = append(u.effects.Events, u.event(kind, subject, format, args...))
}

func (u *Unit) alarm(kind, subject, format string, args ...any) {
	e := u.event(kind, subject, format, args...)
	if kind == "cut" {
		e.Text += ": it " + u.control.WhyLimit(u.control.Train(subject))
	}
	e.Alarm = true
	u.effects.Events = append(u.effects.Events, e)
}

func (u *Unit) event(kind, subject, format string, args ...any) Event {
	return Event{At: u.core.Now().Seconds(), Kind: kind, Subject: subject, Text: fmt.Sprintf(format, args...)}
}
