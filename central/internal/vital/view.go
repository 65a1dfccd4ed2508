//nolint:revive // The fields that these getters return carry the comments.
package vital

import (
	"iter"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Train is a read-only view of a train. Its zero value is no train. Holding and TrainState explain each value.
type Train struct{ t *train }

func (v Train) Name() string              { return v.t.Name }
func (v Train) Rear() blocks.Distance     { return v.t.Rear }
func (v Train) Front() blocks.Distance    { return v.t.Front }
func (v Train) Limit() blocks.Distance    { return v.t.Limit }
func (v Train) HeldTo() blocks.Distance   { return v.t.HeldTo }
func (v Train) FarFront() blocks.Distance { return v.t.FarFront }
func (v Train) Origin() blocks.Distance   { return v.t.Origin }
func (v Train) Exit() bool                { return v.t.Exit }
func (v Train) Shorten() ShortenRequest   { return v.t.Shorten }
func (v Train) Why() Why                  { return v.t.Why }

func (v Train) Stock() Stock                   { return v.t.Stock }
func (v Train) Room() blocks.Distance          { return v.t.room() }
func (v Train) PositionError() blocks.Distance { return v.t.Error }
func (v Train) Travelled() blocks.Distance     { return v.t.Travelled }
func (v Train) Speed() float64                 { return v.t.Speed }
func (v Train) Connection() Connection         { return v.t.Connection }
func (v Train) Doubts() Doubts                 { return v.t.Doubts }
func (v Train) OnTrack() bool                  { return v.t.OnTrack }
func (v Train) Reported() bool                 { return v.t.Reported }
func (v Train) Removed() bool                  { return v.t.removed }
func (v Train) Early() bool                    { return v.t.Early }
func (v Train) Vehicle() bool                  { return v.t.Vehicle }
func (v Train) Stabled() bool                  { return v.t.Stabled }
func (v Train) Partner() string                { return v.t.Partner }
func (v Train) Closing() bool                  { return v.t.Closing }
func (v Train) ClaimedLength() blocks.Distance { return v.t.ClaimedLength }
func (v Train) StoppedBy() string              { return v.t.StoppedBy }
func (v Train) Revision() uint64               { return v.t.revision }

func (v Train) Legs() int                  { return len(v.t.Legs) }
func (v Train) Leg(i int) Leg              { return v.t.Legs[i] }
func (v Train) HeldLegs() int              { return v.t.HeldLegs }
func (v Train) FrontLeg() int              { return v.t.FrontLeg }
func (v Train) LimitLeg() int              { return v.t.limitLeg }
func (v Train) Branches() []Part           { return slices.Clone(v.t.Branches) }
func (v Train) Overhang() []Part           { return slices.Clone(v.t.Overhang) }
func (v Train) Stray() []Part              { return slices.Clone(v.t.Stray) }
func (v Train) Gauge() (top, fall float64) { return v.t.Top, v.t.Fall }

// Given is how far the train has surely been let go.
func (v Train) Given() blocks.Distance { return v.t.given() }

// Place names a place on a leg of the course.
func (v Train) Place(leg int, at blocks.Distance) protocol.Place { return v.t.place(leg, at) }

// AllElements yields the points, diamonds and roads of the course, in order.
func (v Train) AllElements() iter.Seq[Element] { return slices.Values(v.t.elements) }

// Elements yields those that the front may not have passed.
func (v Train) Elements() iter.Seq[Element] { return slices.Values(v.t.elements[v.t.nextElement:]) }

// ElementsTo yields those that the limit has not passed, and that begin before a place.
func (v Train) ElementsTo(end blocks.Distance) iter.Seq[Element] {
	return func(yield func(Element) bool) { slices.Values(v.t.elementsTo(end))(yield) }
}
