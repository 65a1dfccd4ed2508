// Package conform plays the central unit against one train or terminal, and leads it through the rules of the protocol.
//
// It is a script, and shares nothing with the kernel, since it must do what a sound central unit
// does only over a bad radio: answer late, out of order, or not at all.
package conform

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/examples"
	"example.com/utcs/protocol"
)

// Bench is the test of one client.
type Bench struct {
	// Speed is how many times as fast as the wall's clock the client's runs.
	Speed float64
	// Patience is how many seconds on the wall's clock the client may take to connect.
	Patience float64
	// Note is told what the user should know before the result, and Progress how many of the rules have been tried.
	Note     func(text string)
	Progress func(tried, rules int)

	role   protocol.Role
	id     string
	layout *blocks.Layout
}

// New makes the bench for a role. With no id, it tests the first client of that role.
func New(role protocol.Role, id string) (*Bench, error) {
	if !slices.Contains([]protocol.Role{protocol.RoleTrain, protocol.RolePoint, protocol.RoleCrossing}, role) {
		return nil, fmt.Errorf("there is no test of a %q; choose train, point or crossing", role)
	}
	layout, err := layoutFor(role, id)
	if err != nil {
		return nil, fmt.Errorf("%q cannot be the id of a %s: %w", id, role, err)
	}
	return &Bench{Speed: 1, Patience: 300, Note: func(string) {}, Progress: func(int, int) {}, role: role, id: id, layout: layout}, nil
}

// layoutFor is the bench's layout, on which a terminal bears the client's id.
func layoutFor(role protocol.Role, id string) (*blocks.Layout, error) {
	all, err := examples.All()
	if err != nil {
		return nil, err
	}
	source := all[slices.IndexFunc(all, func(e examples.Example) bool { return e.Name == "conform" })].Files[0]
	layout, err := blocks.Parse(source.Name, source.Data)
	if err != nil || id == "" || role == protocol.RoleTrain {
		return layout, err
	}
	if role == protocol.RolePoint {
		layout.File.Points[0].ID = id
	} else {
		layout.File.LevelCrossings[0].ID = id
	}
	renamed, err := json.Marshal(layout.File)
	if err != nil {
		return nil, err
	}
	return blocks.Parse(source.Name, renamed)
}

// Run serves the client until every rule has been tried, the client can go no further, or the context ends.
// It closes the listener.
func (b *Bench) Run(ctx context.Context, listener net.Listener) *Result {
	events, stop := serve(listener, b.layout)
	defer stop()
	s := &session{
		Bench: b, ctx: ctx, events: events, clock: clock.New(b.Speed),
		epoch: 1, timeout: b.layout.Rules.Timeout.Seconds(),
	}
	var script []step
	switch b.role {
	case protocol.RoleTrain:
		script = newTrain(s).script()
	case protocol.RolePoint:
		script = newTerminal(s, pointMachine).script()
	default:
		script = newTerminal(s, levelCrossing).script()
	}
	return s.play(script)
}
