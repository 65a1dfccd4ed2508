package verify

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/randomlayout"
)

// randomLayout returns a seed's layout. Under fixed signalling, some have lineside signals, not always spaced for their trains.
func randomLayout(d *dice, signalling central.Signalling, seed int64) (*blocks.Layout, error) {
	file := randomlayout.New(seed)
	if signalling != central.Fixed || d.chance(0.6) {
		return file.Build()
	}
	file.Rules.Aspects, file.Rules.SightingTime = new(3+d.IntN(2)), new(d.oneOf(0, 4, 10, 20))
	layout, err := file.Build()
	if err != nil {
		return nil, err
	}
	rule := routes.Placement{BlockLength: blocks.Metres(d.oneOf(200, 800))}
	layout, _, err = routes.PlaceFor(layout, rule, routes.AtLineSpeed(d.oneOf(0.5, 1, 5)))
	return layout, err
}
