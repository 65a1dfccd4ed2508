package terminals

import "time"

// drive is a terminal's motor, which moves blades or barriers, and its link.
type drive struct {
	link
	remaining time.Duration // until the movement is finished
	jammed    bool
}

// Advance moves the terminal on to a time.
func (d *drive) Advance(to time.Duration) {
	if to <= d.now {
		return
	}
	if !d.jammed {
		d.remaining = max(d.remaining-(to-d.now), 0)
	}
	d.now = to
}
