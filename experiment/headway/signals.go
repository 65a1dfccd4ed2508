package headway

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// Signals is the rule by which signals are placed, in metres, with 0 for a default.
// The zero value keeps a layout's own signals, if it has any. Any other replaces them.
type Signals struct {
	// BlockLength is the longest way from one signal to the next.
	BlockLength float64
	// HomeDistance is how far before a stop its home signal stands.
	HomeDistance float64
}

const maxSpacing = 1e6 // m

func (s Signals) check() error {
	for _, distance := range []float64{s.BlockLength, s.HomeDistance} {
		if !(distance == 0 || 1 <= distance && distance <= maxSpacing) {
			return fmt.Errorf("cannot place signals %g m apart; give a distance from 1 to %.0f m", distance, maxSpacing)
		}
	}
	return nil
}

// Flags returns the flags of `utcs headway` and `utcs capacity` that ask for the rule.
func (s Signals) Flags() []string {
	var flags []string
	if s.BlockLength != 0 {
		flags = append(flags, "--block-length", strconv.FormatFloat(s.BlockLength, 'f', -1, 64))
	}
	if s.HomeDistance != 0 {
		flags = append(flags, "--home-distance", strconv.FormatFloat(s.HomeDistance, 'f', -1, 64))
	}
	return flags
}

// On returns a layout with signals, and a sentence that says what was placed, if anything was.
func (s Signals) On(layout *blocks.Layout) (signalled *blocks.Layout, note string, err error) {
	return s.For(layout, routes.AtLineSpeed(routes.DefaultBraking))
}

// For is On for known stock, whose braking spaces any lineside signals.
func (s Signals) For(layout *blocks.Layout, stock []routes.Brakes) (signalled *blocks.Layout, note string, err error) {
	if err := s.check(); err != nil {
		return nil, "", err
	}
	own := slices.ContainsFunc(layout.Signals, func(s blocks.Signal) bool { return s.Role != blocks.ShuntSignal })
	if own && s == (Signals{}) {
		return layout, "", nil
	}
	rule := routes.Placement{BlockLength: blocks.Metres(s.BlockLength), HomeDistance: blocks.Metres(s.HomeDistance)}
	signalled, stated, err := routes.PlaceFor(layout, rule, stock)
	if err != nil {
		return nil, "", err
	}
	modes := "hybrid and fixed"
	if layout.Rules.Aspects > 0 && len(stock) > 0 {
		modes = "fixed"
	} else if layout.Rules.Aspects > 0 {
		modes = "hybrid"
	}
	why := "The layout has no signals, so %[2]d were placed for %[1]s: %[3]s."
	if own {
		why = "For %s, %d signals were placed instead of the layout's own: %s."
	}
	return signalled, fmt.Sprintf(why, modes, len(signalled.Signals), stated), nil
}
