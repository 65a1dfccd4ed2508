// Package conduct watches what trains and terminals say, and finds their mistakes. It decides nothing.
//
// A finding must rest on what the client itself has said, so that no loss or delay on the radio is taken
// for a mistake. Only a silence cannot be proved so, and it is given many chances.
package conduct

import (
	"fmt"
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/profile"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/vital"
)

type kind uint8

const (
	overspeed kind = iota
	acceleration
	hardBraking
	weakBraking
	unansweredShorten
	unacknowledged
	uncommanded
	noTravel
	noWarning
)

// Kinds names the kinds of mistake.
var Kinds = [len(records.Conduct{}.QuietUntil)]string{
	overspeed: "overspeed", acceleration: "acceleration", hardBraking: "hard_braking", weakBraking: "weak_braking", unansweredShorten: "unanswered_shorten",
	unacknowledged: "unacknowledged", uncommanded: "uncommanded", noTravel: "no_travel", noWarning: "no_warning",
}

// remembered is how long a mistake is shown, and how soon one of its kind is told again.
const remembered = time.Minute

// A Watch judges the clients of one layout.
type Watch struct {
	layout *blocks.Layout
	// slope is the most that gravity gives or takes anywhere, in m/s².
	slope float64
	tell  func(kind, id, text string)
	zones []profile.Zone // scratch
}

// New returns a watch that tells of each mistake that it finds.
func New(layout *blocks.Layout, tell func(kind, id, text string)) *Watch {
	w := &Watch{layout: layout, tell: tell}
	for i := range layout.Blocks {
		for _, step := range layout.Blocks[i].Gradients {
			w.slope = max(w.slope, vital.Gravity*math.Abs(step.Value))
		}
	}
	return w
}

// A Client is what is remembered of one connection. The zero value is a new one.
type Client struct {
	records.Conduct
	floor speedFloor
}

// Mistake returns the client's latest mistake in words, if it has made one lately.
func (c *Client) Mistake(now time.Duration) string {
	if now >= c.ShownUntil {
		return ""
	}
	return c.Latest
}

// A hearing is the judging of one message.
type hearing struct {
	*Watch
	*Client
	id  string
	now time.Duration
}

func (h *hearing) find(k kind, format string, args ...any) {
	h.ShownUntil = h.now + remembered
	if h.now < h.QuietUntil[k] {
		return
	}
	h.QuietUntil[k], h.Latest = h.now+remembered, fmt.Sprintf(format, args...)
	h.tell(Kinds[k], h.id, h.Latest)
}
