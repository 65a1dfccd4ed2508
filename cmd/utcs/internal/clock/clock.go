// Package clock is the wall clock of a live railway. It can run fast, pause and step.
package clock

import (
	"fmt"
	"sync"
	"time"
)

// The bounds of a clock's speed. Past the upper one, a millisecond's delay in
// the operating system is a second on the railway.
const (
	MinSpeed = 0.01
	MaxSpeed = 1000
)

// Clock counts railway time from zero. It never runs backward, and goroutines may share it.
type Clock struct {
	mu     sync.Mutex
	anchor time.Time     // the wall time of the last change
	base   time.Duration // the railway time then
	speed  float64
	paused bool
	halt   time.Duration // where a paused clock comes to rest
}

// CheckSpeed refuses a speed that a clock cannot take.
func CheckSpeed(speed float64) error {
	if speed >= MinSpeed && speed <= MaxSpeed {
		return nil
	}
	return fmt.Errorf("a speed of %v is out of range: give %v to %v, where 1 is real time", speed, MinSpeed, MaxSpeed)
}

// New starts a clock that runs speed times as fast as the wall's. The speed must pass CheckSpeed.
func New(speed float64) *Clock { return &Clock{anchor: time.Now(), speed: speed} }

// Now is the railway's time.
func (c *Clock) Now() time.Duration {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.at(time.Now())
}

func (c *Clock) at(wall time.Time) time.Duration {
	now := c.base + time.Duration(float64(wall.Sub(c.anchor))*c.speed)
	if c.paused {
		return min(now, c.halt)
	}
	return now
}

// Wall is how long a span of railway time lasts on the wall, while the clock runs.
func (c *Clock) Wall(span time.Duration) time.Duration {
	speed, _ := c.State()
	return time.Duration(float64(span) / speed)
}

// State returns the speed, and whether the clock is paused.
func (c *Clock) State() (speed float64, paused bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.speed, c.paused
}

// SetSpeed changes the speed, which must pass CheckSpeed.
func (c *Clock) SetSpeed(speed float64) { c.change(func() { c.speed = speed }) }

// SetPaused stops the clock, or starts it again.
func (c *Clock) SetPaused(paused bool) { c.change(func() { c.paused, c.halt = paused, c.base }) }

// Step lets the clock run on for a span, and then pauses it. It does not jump,
// since every authority would expire if it did.
func (c *Clock) Step(span time.Duration) {
	c.change(func() {
		if !c.paused {
			c.halt = c.base
		}
		c.paused, c.halt = true, c.halt+span
	})
}

func (c *Clock) change(apply func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	wall := time.Now()
	c.base, c.anchor = c.at(wall), wall
	apply()
}
