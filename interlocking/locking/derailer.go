package locking

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// The interlocking works derailers itself, so they need no terminal. One takes its throw time
// to move, and goes back onto the rail when no route holds it off.

// Device returns the state of a point machine or a derailer.
func (x *Interlocking) Device(id routes.Device) DeviceState { return x.devices[id].DeviceState }

// DeviceLockedBy returns a route that holds a device where it has been sent, or nil.
func (x *Interlocking) DeviceLockedBy(id routes.Device) *Setting {
	d := &x.devices[id]
	return d.held[d.Commanded].first()
}

// FailDerailer breaks or mends the detection of a derailer.
func (x *Interlocking) FailDerailer(id routes.Device, failed bool) {
	d := &x.devices[id]
	d.Failed = failed
	x.detectDerailer(d)
}

// ReworkDerailers counts each derailer as just sent to its position. It is for a caller that has lost track of when they were.
func (x *Interlocking) ReworkDerailers() {
	for id := len(x.table.Layout.Machines); id < len(x.devices); id++ {
		x.workDerailer(&x.devices[id], x.devices[id].Commanded)
	}
}

func (x *Interlocking) workDerailer(d *device, lie blocks.Lie) {
	d.Commanded = lie
	if wait := x.table.ThrowTime(d.Device); wait > 0 {
		d.ArrivesAt = x.now + wait
		x.wakeDerailer(d)
	}
	d.Detection = d.shows(x.now)
}

func (x *Interlocking) wakeDerailer(d *device) {
	x.wake(timer{at: d.ArrivesAt, section: blocks.None, derailer: d.Device})
}

func (x *Interlocking) detectDerailer(d *device) {
	if d.ArrivesAt <= x.now {
		d.ArrivesAt = 0
	}
	if shows := d.shows(x.now); shows != d.Detection {
		d.Detection = shows
		x.reviewAll(d.held[d.Commanded])
	}
}

// shows returns what a derailer's detection shows.
func (d *device) shows(now time.Duration) Detection {
	switch {
	case d.Failed:
		return Lost
	case d.ArrivesAt > now:
		return Moving
	}
	return detectionOf(d.Commanded)
}
