package server

import (
	"cmp"
	"time"
)

// Limits bound what clients can ask of a server. A zero field takes its value from DefaultLimits.
type Limits struct {
	// FrameBytes bounds a frame, and the body of a request.
	FrameBytes int
	// Rate bounds the frames a second on one connection, each kibibyte counting as
	// one more. Four seconds' worth may come at once.
	Rate int
	// Connections bounds WebSockets. It is lowered to what the system lets the process open.
	Connections int
	// Trains bounds the trains that the unit knows, connected or not.
	Trains int
	// JournalBytes is about how much journal is kept.
	JournalBytes int64
}

// DefaultLimits returns limits that are well above real use.
func DefaultLimits() Limits {
	return Limits{FrameBytes: 64 << 10, Rate: 500, Connections: 30_000, Trains: 15_000, JournalBytes: 256 << 20}
}

// Sockets and files beyond Limits.Connections. Clients that are refused, the
// HTTP API and the journal must all still work when the WebSockets are used up.
const (
	spareSockets = 256
	spareFiles   = 64
)

func (l Limits) orDefaults() Limits {
	d := DefaultLimits()
	return Limits{
		FrameBytes:   cmp.Or(l.FrameBytes, d.FrameBytes),
		Rate:         cmp.Or(l.Rate, d.Rate),
		Connections:  min(cmp.Or(l.Connections, d.Connections), max(openFileLimit()-spareSockets-spareFiles, 16)),
		Trains:       cmp.Or(l.Trains, d.Trains),
		JournalBytes: cmp.Or(l.JournalBytes, d.JournalBytes),
	}
}

const burstSeconds = 4

// allowance is a token bucket. It fills by the wall's clock or the railway's,
// whichever has run faster, since clients of a fast railway send faster.
type allowance struct {
	spent   float64
	wall    time.Time
	railway time.Duration
}

func (a *allowance) take(cost float64, rate int, railway time.Duration) bool {
	wall := time.Now()
	passed := max(wall.Sub(a.wall), railway-a.railway)
	a.wall, a.railway = wall, railway
	a.spent = max(a.spent-passed.Seconds()*float64(rate), 0)
	if a.spent+1 > burstSeconds*float64(rate) {
		return false
	}
	a.spent += cost
	return true
}
