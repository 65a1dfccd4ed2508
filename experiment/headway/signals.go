package headway

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/folder"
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

func (s Signals) flags() []string {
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
	if err := s.check(); err != nil {
		return nil, "", err
	}
	own := slices.ContainsFunc(layout.Signals, func(s blocks.Signal) bool { return s.Role != blocks.ShuntSignal })
	if own && s == (Signals{}) {
		return layout, "", nil
	}
	rule := routes.Placement{BlockLength: blocks.Metres(s.BlockLength), HomeDistance: blocks.Metres(s.HomeDistance)}
	if signalled, err = routes.Place(layout, rule); err != nil {
		return nil, "", err
	}
	why := "The layout has no signals, so %d were placed for hybrid and fixed: %s."
	if own {
		why = "For hybrid and fixed, %d signals were placed instead of the layout's own: %s."
	}
	return signalled, fmt.Sprintf(why, len(signalled.Signals), rule), nil
}

func (r *Result) signalledLayout() (*blocks.Layout, error) {
	layout := r.scenario.Layout
	if written := folder.LayoutFile(r.scenario); written != layout.File {
		var err error
		if layout, err = written.Build(); err != nil {
			return nil, err
		}
	}
	layout, note, err := r.options.Signals.On(layout)
	if note != "" {
		r.Notes = append(r.Notes, note)
	}
	return layout, err
}
