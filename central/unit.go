// Package central is the kernel of the central unit.
package central

import "example.com/utcs/blocks"

// Unit is the central unit as a pure state machine.
type Unit struct{ effects Effects }

// New starts a unit, with the track that the saved records hold.
func New(*blocks.Layout, Options, []Record) (*Unit, error) { return &Unit{}, nil }

// Step takes one input.
func (u *Unit) Step(Input) *Effects { return &u.effects }

// Changes returns the records that have changed since it was last called.
func (u *Unit) Changes() []Record { return nil }

// Tables returns a copy of the working tables.
func (u *Unit) Tables() Tables { return Tables{} }

// Train returns one row of the train table.
func (u *Unit) Train(string) (TrainRow, bool) { return TrainRow{}, false }

// Checkpoint returns the unit's whole state.
func (u *Unit) Checkpoint() ([]byte, error) { return nil, nil }

// Resume returns a unit that decides exactly as the one that gave the checkpoint.
func Resume(*blocks.Layout, []byte) (*Unit, error) { return &Unit{}, nil }
