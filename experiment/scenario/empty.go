package scenario

import (
	"cmp"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/yamlfile"
)

// Empty returns a scenario with no trains, for a railway on which other programs run theirs. Signals are placed as for any scenario.
func Empty(layout *blocks.Layout, signalling central.Signalling) (*Scenario, error) {
	file := &File{Format: Format, Signalling: cmp.Or(signalling, central.Moving)}
	s := &Scenario{Layout: layout, Signalling: file.Signalling, File: file, Step: min(100*time.Millisecond, layout.Rules.Timeout/10)}
	b := builder{Scenario: s, doc: yamlfile.Unread("")}
	b.addSignals()
	if err := b.doc.Err(); err != nil {
		return nil, err
	}
	return s, nil
}
