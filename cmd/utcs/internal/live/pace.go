// Package live runs scenarios by the wall's clock, against a central unit that is
// reached over WebSockets: the emulators, and the demo with its controls.
package live

import (
	"context"
	"time"

	"example.com/utcs/cmd/utcs/internal/clock"
)

const (
	// longestNap is how soon a change of the clock's speed is noticed.
	longestNap = 20 * time.Millisecond
	// catchUp is the most lost time, on the wall, that is made good. Beyond it the
	// railway runs late, which is better than a burst that nobody can answer.
	catchUp = 50 * time.Millisecond
)

// pace calls next once for each step of a clock, until it returns false or the context ends.
func pace(ctx context.Context, c *clock.Clock, step time.Duration, next func() bool) {
	for due := c.Now(); ctx.Err() == nil; {
		now := c.Now()
		speed, paused := c.State()
		if now < due {
			nap := longestNap
			if !paused {
				nap = min(nap, c.Wall(due-now))
			}
			time.Sleep(nap)
			continue
		}
		if !next() {
			return
		}
		// A paused clock that is stepped owes the whole step, however long it takes.
		if due += step; !paused {
			due = max(due, now-time.Duration(speed*float64(catchUp)))
		}
	}
}
