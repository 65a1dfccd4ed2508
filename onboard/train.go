// Package onboard is a train.
package onboard

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Check reports each problem at the address of its field; pass (*yamlfile.Document).Errorf.
func (s *Stock) Check(*blocks.Layout, func(address any, format string, args ...any)) {}

// Class is a stock made ready for one layout. Its trains share it.
type Class struct{}

// NewClass checks a stock and prepares it.
func NewClass(*blocks.Layout, Stock) (*Class, error) { return &Class{}, nil }

// Performance is what its trains say in their Hello.
func (c *Class) Performance() protocol.Performance { return protocol.Performance{} }

// StoppingDistance is the safe braking distance from a speed, on a gradient (rise over run).
func (c *Class) StoppingDistance(speed, gradient float64) StoppingDistance { return StoppingDistance{} }

// StoppingDistance is the terms of the safe braking model, in metres.
type StoppingDistance struct{ PositionError, Reaction, Cutoff, Coast, BuildUp, Braking float64 }

// Total is their sum.
func (d StoppingDistance) Total() float64 { return 0 }

// Train is a pure state machine.
type Train struct{}

// NewTrain makes a train that is not on the track yet, with its link down.
func NewTrain(*Class, Plan) (*Train, error) { return &Train{}, nil }

// Connect says that a new connection is up.
func (t *Train) Connect() {}

// Disconnect says that it is gone.
func (t *Train) Disconnect() {}

// Send returns the messages due now, good until the next Send. One report is due after each Advance.
func (t *Train) Send() []protocol.Message { return nil }

// Receive takes a message. It keeps only an authority's slices.
func (t *Train) Receive(protocol.Message) {}

// Advance moves the train on to a time.
func (t *Train) Advance(time.Duration) {}

// Events returns what has happened since it was last called.
func (t *Train) Events() []Event { return nil }

// OnTrack reports whether any of the train is on the layout.
func (t *Train) OnTrack() bool { return false }

// Done reports whether the train has left or stabled, and been bidden farewell.
func (t *Train) Done() bool { return false }

// Wake gives a stabled train a new journey.
func (t *Train) Wake([]Call, protocol.Ending) error { return nil }

// Speed is the true speed.
func (t *Train) Speed() float64 { return 0 }

// Odometer is the true distance run, whichever way.
func (t *Train) Odometer() float64 { return 0 }

// Front is the true front, or the border once the front has passed it.
func (t *Train) Front() blocks.Position { return blocks.Position{} }

// Extent is a part of a block, in metres from where On enters it.
type Extent struct {
	On       blocks.Directed
	From, To float64
}

// Body appends the track truly under the train, rear to front. A split train leaves a gap.
func (t *Train) Body(into []Extent) []Extent { return into }

// Hindrance says whether the limit of its authority made the last step slower than it would have been.
func (t *Train) Hindrance() (reason protocol.Reason, cause string, hindered bool) {
	return "", "", false
}

// Authority is how far the limit lies ahead of the true front, and why.
func (t *Train) Authority() (distance float64, reason protocol.Reason, cause string) {
	return 0, "", ""
}

// BrakingDistance is how far the driver would need to stop from here, and how far protection would.
func (t *Train) BrakingDistance() (service, protection float64) { return 0, 0 }

// Fault is something that goes wrong with a train.
type Fault string

// The faults.
const (
	Silent   Fault = "silent"    // it neither sends nor hears
	Split    Fault = "split"     // its rear half stops dead; the front brakes and reports complete: false
	Failed   Fault = "failed"    // it brakes and stays, still reporting
	StopDead Fault = "stop_dead" // it stops at once and stays, still reporting
)

// SetFault begins or heals a fault.
func (t *Train) SetFault(Fault, bool) {}

// SetAdhesion caps the rate, in m/s², that the rails give to braking and traction. 0 lifts the cap.
func (t *Train) SetAdhesion(float64) {}
