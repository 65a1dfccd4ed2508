package scenario

import (
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/onboard"
	"example.com/utcs/terminals"
)

// FaultKind is what goes wrong.
type FaultKind string

// The kinds of fault, each with the keys of Fault that it takes.
const (
	// RadioOutage loses every message of a train, of any train whose front is on a
	// block, of a point machine or a crossing, or, with none of these, of all trains.
	RadioOutage FaultKind = "radio_outage"
	// RadioDisorder repeats some messages and holds some back for up to delay, so that
	// they arrive out of order. It takes the same keys as RadioOutage, and delay.
	RadioDisorder FaultKind = "radio_disorder"
	// Disconnection ends the connection of a train, a point machine or a crossing, which makes a new one afterwards.
	Disconnection FaultKind = "disconnection"
	// SilentTrain sends and hears nothing.
	SilentTrain FaultKind = "silent_train"
	// SplitTrain leaves its rear half behind, and reports that it is not complete.
	// Both halves stay until the fault heals, or an operator releases the train.
	SplitTrain FaultKind = "split_train"
	// FailedTrain brakes to rest and cannot move, but goes on reporting.
	FailedTrain FaultKind = "failed_train"
	// Derailment stops a train dead, and it cannot move, but goes on reporting.
	Derailment FaultKind = "derailment"
	// LowAdhesion lets a train, or every train, brake at no more than rate.
	LowAdhesion FaultKind = "low_adhesion"
	// JammedPoint is a point machine that cannot finish a throw.
	JammedPoint FaultKind = "jammed_point"
	// LostDetection is a point machine that cannot tell where its blades are.
	LostDetection FaultKind = "lost_detection"
	// FailedCrossing is a crossing that does not protect the road.
	FailedCrossing FaultKind = "failed_crossing"
	// ObstructedCrossing is a crossing with something on it.
	ObstructedCrossing FaultKind = "obstructed_crossing"
	// Crash kills the central unit, which starts again from what it had saved.
	Crash FaultKind = "crash"
	// LostRecords is a Crash after which the unit has nothing saved, and starts with all trains stopped.
	LostRecords FaultKind = "lost_records"
	// FailedDisk makes the central unit's writes fail. Healing restarts it from what it had saved.
	FailedDisk FaultKind = "failed_disk"
	// StalledLink keeps back every message of a train, a point machine or a crossing, and delivers them in order when it heals.
	StalledLink FaultKind = "stalled_link"
	// LateHello moves a client to a new connection. When it heals, a hello arrives on one that was accepted earlier.
	LateHello FaultKind = "late_hello"
	// VaguePosition is a train that states a greater position error than it has.
	VaguePosition FaultKind = "vague_position"
	// Overrun is a train that takes each limit to lie distance farther on. Its reports are true.
	Overrun FaultKind = "overrun"
	// UnannouncedTrain is a train of no service, which says hello where it stands on a block. It falls silent when the fault heals.
	// With partner, it is only offered, as the rear portion of that train.
	UnannouncedTrain FaultKind = "unannounced_train"
)

// The lies. Each takes the place of a train's reports, or a terminal's statuses, and the client does not hear the answer.
const (
	// FalseReport is a report that is changed by distance or block, speed, error, clock, partner, reversed and shortened.
	FalseReport FaultKind = "false_report"
	// FalseHello is a hello that is changed by distance or block, length and error.
	FalseHello FaultKind = "false_hello"
	// FalseLeave says that the train has been taken off the track.
	FalseLeave FaultKind = "false_leave"
	// FalseStable says that the train will stay where it is.
	FalseStable FaultKind = "false_stable"
	// FalseJoin says that the train is now the rear of its partner.
	FalseJoin FaultKind = "false_join"
	// GarbledStatus is a status that shows nothing, or answers a command that was never sent.
	GarbledStatus FaultKind = "garbled_status"
)

// Fault is something that goes wrong for a time.
type Fault struct {
	Kind FaultKind `json:"kind" enum:"radio_outage,radio_disorder,disconnection,silent_train,split_train,failed_train,derailment,low_adhesion,jammed_point,lost_detection,failed_crossing,obstructed_crossing,crash,lost_records,failed_disk,stalled_link,late_hello,vague_position,overrun,unannounced_train,false_report,false_hello,false_leave,false_stable,false_join,garbled_status"`
	At   float64   `json:"at" clock:"true"`
	// For is how long it lasts. Without it, the fault never heals.
	For   *float64 `json:"for,omitempty"`
	Train string   `json:"train,omitempty"`
	Block string   `json:"block,omitempty"`
	// Point is a point or a machine. In a Scenario it is always the machine.
	Point    string   `json:"point,omitempty"`
	Crossing string   `json:"crossing,omitempty"`
	Delay    *float64 `json:"delay,omitempty"`
	Rate     *float64 `json:"rate,omitempty"`

	// Offset and Direction go with Block, where that is the place of a train's front.
	Offset    float64          `json:"offset,omitempty"`
	Direction blocks.Direction `json:"direction,omitempty" enum:"forward,backward"`
	Distance  float64          `json:"distance,omitempty" doc:"Metres ahead of the truth."`
	Length    *float64         `json:"length,omitempty"`
	Error     *float64         `json:"error,omitempty" doc:"The position error that is stated, in metres."`
	Speed     *float64         `json:"speed,omitempty" doc:"The speed that is stated, in m/s."`
	Clock     *float64         `json:"clock,omitempty" doc:"The time that is stated."`
	Partner   string           `json:"partner,omitempty" doc:"The train that is named as its partner."`
	Reversed  bool             `json:"reversed,omitempty" doc:"Claim to have changed ends."`
	Shortened bool             `json:"shortened,omitempty" doc:"Claim to stop short when asked."`
}

// StopsUnit reports whether the central unit is down for as long as the fault lasts.
func (f *Fault) StopsUnit() bool { return f.Kind == Crash || f.Kind == LostRecords }

// OfUnit reports whether the fault lies in the central unit, which starts again when it heals.
func (f *Fault) OfUnit() bool { return f.StopsUnit() || f.Kind == FailedDisk }

// Never is the end of a fault that does not heal.
const Never = time.Duration(math.MaxInt64)

// Start returns when the fault begins.
func (f *Fault) Start() time.Duration { return Seconds(f.At) }

// End returns when the fault heals, or Never.
func (f *Fault) End() time.Duration {
	if f.For == nil {
		return Never
	}
	return Seconds(f.At + *f.For)
}

// OfTrain returns what the fault does to Train, for the kinds that lie in the train itself.
func (f *Fault) OfTrain() (fault onboard.Fault, ok bool) {
	switch f.Kind {
	case SilentTrain:
		return onboard.Silent, true
	case SplitTrain:
		return onboard.Split, true
	case FailedTrain:
		return onboard.Failed, true
	case Derailment:
		return onboard.StopDead, true
	}
	return "", false
}

// OfTerminal returns what the fault does to Point or Crossing, for the kinds that lie in the terminal itself.
func (f *Fault) OfTerminal() (fault terminals.Fault, ok bool) {
	switch f.Kind {
	case JammedPoint:
		return terminals.Jammed, true
	case LostDetection:
		return terminals.Undetected, true
	case FailedCrossing:
		return terminals.Failed, true
	case ObstructedCrossing:
		return terminals.Obstructed, true
	}
	return "", false
}

// Seconds converts a time as files write it.
func Seconds(s float64) time.Duration { return time.Duration(math.Round(s * float64(time.Second))) }
