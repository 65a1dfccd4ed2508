package central

import (
	"fmt"
	"slices"
	"time"

	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

const (
	// An alarm is a repeat if the same one came within repeatWithin.
	repeatWithin = 10 * time.Second
	// countEvery is how often the count is given of an alarm that goes on repeating.
	countEvery = time.Minute
)

// outlet is the unit as its parts speak through it. It keeps these methods out of the unit's own.
type outlet struct{ *Unit }

func (o outlet) Send(to vital.Link, m protocol.Message) uint64 {
	l, seq := &o.links[to], o.send(Link(to), m)
	switch a, isAuthority := m.(*protocol.Authority); {
	case !isAuthority:
		l.conduct.Command(o.core.Now(), m)
	case l.describeTrack:
		a.Track = o.course(l.train).Describe()
	}
	return seq
}

func (o outlet) Note(kind, subject, format string, args ...any) {
	o.note(kind, subject, format, args...)
}

func (o outlet) Alarm(kind, subject, format string, args ...any) {
	o.alarm(kind, subject, format, args...)
}

// alarms are those that have been raised lately.
type alarms struct {
	recent []*records.Alarm // in order of raising
	byText map[alarmText]*records.Alarm
}

type alarmText struct{ kind, subject, text string }

func (a *alarms) add(alarm *records.Alarm) {
	if a.byText == nil {
		a.byText = map[alarmText]*records.Alarm{}
	}
	a.recent, a.byText[alarmText{alarm.Kind, alarm.Subject, alarm.Text}] = append(a.recent, alarm), alarm
}

func (u *Unit) log(e Event) {
	e.At = u.core.Now().Seconds()
	u.effects.Events = append(u.effects.Events, e)
}

func (u *Unit) note(kind, subject, format string, args ...any) {
	u.log(Event{Kind: kind, Subject: subject, Text: fmt.Sprintf(format, args...)})
}

// alarm raises an alarm, or counts it if it is a repeat.
func (u *Unit) alarm(kind, subject, format string, args ...any) {
	text, now := fmt.Sprintf(format, args...), u.core.Now()
	// The vital core leaves it to others to put places and reasons in words.
	switch t := u.control.Train(subject); kind {
	case "cut":
		text += " to " + t.Describe(t.Limit()) + ": it " + u.control.WhyLimit(t)
	case "overrun":
		text += " at " + t.Describe(t.HeldTo())
	case "rolled_back":
		text += " to " + t.Describe(t.Front())
	}
	u.disturbed = true
	if earlier := u.alarms.byText[alarmText{kind, subject, text}]; earlier != nil {
		earlier.Count, earlier.LastAt = earlier.Count+1, now
		return
	}
	u.alarms.add(&records.Alarm{Kind: kind, Subject: subject, Text: text, Count: 1, Told: 1, LastAt: now, ToldAt: now})
	u.log(Event{Kind: kind, Subject: subject, Text: text, Alarm: true})
}

// countAlarms gives the counts of alarms that have repeated, and forgets those that have ceased.
func (u *Unit) countAlarms() {
	now := u.core.Now()
	u.alarms.recent = slices.DeleteFunc(u.alarms.recent, func(a *records.Alarm) bool {
		ceased := now-a.LastAt > repeatWithin
		if a.Count > a.Told && (ceased || now-a.ToldAt >= countEvery) {
			a.Told, a.ToldAt = a.Count, now
			u.log(Event{Kind: a.Kind, Subject: a.Subject, Text: a.Text, Count: a.Count})
		}
		if ceased {
			delete(u.alarms.byText, alarmText{a.Kind, a.Subject, a.Text})
		}
		return ceased
	})
}
