package locking

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// Detection is what a point machine shows.
type Detection uint8

// The detections.
const (
	Lost Detection = iota
	Moving
	AtNormal
	AtReverse
)

func detectionOf(lie blocks.Lie) Detection { return AtNormal + Detection(lie) }

// SectionState is what is known of a track circuit.
type SectionState struct {
	Section routes.SectionID `json:"section"`
	// Occupied is what the interlocking goes by: a train, a fault, or the clear delay after either.
	Occupied bool          `json:"occupied,omitempty"`
	Train    bool          `json:"train,omitempty"`
	Failed   bool          `json:"failed,omitempty"`
	ClearAt  time.Duration `json:"clear_at_ns,omitempty"`
}

// DeviceState is what is known of a point machine or a derailer.
type DeviceState struct {
	Device    routes.Device `json:"device"`
	Detection Detection     `json:"detection,omitempty"`
	Commanded blocks.Lie    `json:"commanded,omitempty"`
	Locked    bool          `json:"locked,omitempty"` // singly
	// Only a derailer has these: that its detection has failed, and when it will have moved.
	Failed    bool          `json:"failed,omitempty"`
	ArrivesAt time.Duration `json:"arrives_at_ns,omitempty"`
}

// Section returns the state of a section.
func (x *Interlocking) Section(id routes.SectionID) SectionState { return x.sections[id].SectionState }

// Occupy notes whether there is a train in a section. One that is vacated counts as clear after the layout's clear_delay.
func (x *Interlocking) Occupy(id routes.SectionID, train bool) {
	section := &x.sections[id]
	changed := section.Train != train && section.Occupied
	x.shunt(section, &section.Train, train)
	if changed && section.Occupied {
		x.reviewAll(section.watchers) // it showed occupied already
	}
}

// FailSection breaks or mends a track circuit. A broken one shows occupied.
func (x *Interlocking) FailSection(id routes.SectionID, failed bool) {
	section := &x.sections[id]
	x.shunt(section, &section.Failed, failed)
}

func (x *Interlocking) shunt(section *section, cause *bool, on bool) {
	if *cause == on {
		return
	}
	*cause, section.ClearAt = on, 0
	if !section.Train && !section.Failed {
		if section.ClearAt = x.now + x.table.Layout.Rules.ClearDelay; section.ClearAt > x.now {
			x.wake(timer{at: section.ClearAt, section: section.Section})
		}
	}
	x.settle(section)
}

func (x *Interlocking) settle(section *section) {
	occupied := section.Train || section.Failed || section.ClearAt > x.now
	if occupied == section.Occupied {
		return
	}
	change := 1
	if section.Occupied = occupied; !occupied {
		change, section.ClearAt = -1, 0
	}
	if section.line != blocks.None {
		x.lines[section.line].occupied += change
	}
	x.reviewAll(section.watchers)
}

func (x *Interlocking) reviewAll(settings holders) {
	for _, s := range slices.Clone(settings) {
		x.review(s)
	}
}

// Detect notes what a point machine shows.
func (x *Interlocking) Detect(machine blocks.MachineID, detection Detection) {
	d := &x.devices[machine]
	if d.Detection == detection {
		return
	}
	d.Detection = detection
	// A machine that no route holds may have been moved by other means.
	if detection >= AtNormal && len(d.held[d.Commanded]) == 0 {
		d.Commanded = blocks.Lie(detection - AtNormal)
	}
	x.reviewAll(d.held[d.Commanded])
}

// Prove notes whether a level crossing is proven closed.
func (x *Interlocking) Prove(id blocks.CrossingID, closed bool) {
	if c := &x.crossings[id]; c.closed != closed {
		c.closed = closed
		x.reviewAll(c.held)
	}
}

// FailLamp breaks or mends a signal's lamp.
func (x *Interlocking) FailLamp(id blocks.SignalID, failed bool) { x.signals[id].failed = failed }

// FailDistant breaks or mends the lamp of one of the layout's distant signals.
func (x *Interlocking) FailDistant(index int32, failed bool) { x.distants[index] = failed }

// Throw moves one point machine, outside any route. The error is a *Refusal.
func (x *Interlocking) Throw(machine blocks.MachineID, lie blocks.Lie) error {
	lock := routes.Lock{Device: routes.Device(machine), Lie: lie}
	if refusal := x.immovable(lock, nil); refusal != nil {
		return refusal
	}
	x.command(lock)
	return nil
}

// LockPoint locks one point machine where it lies, or unlocks it. Routes may still be set over it in that position.
func (x *Interlocking) LockPoint(machine blocks.MachineID, locked bool) {
	x.devices[machine].Locked = locked
}

func (d *device) mustMove(lie blocks.Lie) bool {
	return d.Commanded != lie || d.Detection == detectionOf(lie.Other())
}

func (x *Interlocking) command(lock routes.Lock) {
	d := &x.devices[lock.Device]
	if !d.mustMove(lock.Lie) {
		return
	}
	if x.table.IsDerailer(lock.Device) {
		x.workDerailer(d, lock.Lie)
		return
	}
	d.Commanded = lock.Lie
	// What it showed before the command proves nothing.
	d.Detection = Moving
	x.tell(Event{Kind: ThrowPoint, Machine: blocks.MachineID(lock.Device), Lie: lock.Lie})
}
