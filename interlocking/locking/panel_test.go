package locking_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

// panel is a signaller's panel, with a trackside that obeys only when it is told to.
type panel struct {
	*locking.Interlocking
	t     testing.TB
	table *routes.Table
	now   time.Duration
	log   []locking.EventKind
}

// newPanel has every point detected normal. The pairs replace text in the case's layout.
func newPanel(t testing.TB, name string, pairs ...string) *panel {
	text, err := os.ReadFile(testbed.Case(t, name+".layout.yaml"))
	require.NoError(t, err)
	return panelOf(t, testbed.Parse(t, strings.NewReplacer(pairs...).Replace(string(text))))
}

func panelOf(t testing.TB, layout *blocks.Layout) *panel {
	table, err := routes.Derive(layout, routes.Options{})
	require.NoError(t, err)
	p := &panel{Interlocking: locking.New(table), t: t, table: table}
	for id := range layout.Machines {
		p.Detect(blocks.MachineID(id), locking.AtNormal)
	}
	return p
}

func found[T any](id T, ok bool) T {
	if !ok {
		panic(fmt.Sprintf("no such %T", id))
	}
	return id
}

func (p *panel) signal(name string) blocks.SignalID { return found(p.table.Layout.SignalNamed(name)) }
func (p *panel) machine(name string) blocks.MachineID {
	return found(p.table.Layout.MachineNamed(name))
}
func (p *panel) section(name string) routes.SectionID { return found(p.table.SectionNamed(name)) }
func (p *panel) shows(name string) string             { return string(p.Aspect(p.signal(name))) }

// obey carries out the interlocking's commands.
func (p *panel) obey() {
	for events := p.Events(); len(events) > 0; events = p.Events() {
		for _, e := range append([]locking.Event(nil), events...) {
			switch p.log = append(p.log, e.Kind); e.Kind {
			case locking.ThrowPoint:
				p.Detect(e.Machine, locking.AtNormal+locking.Detection(e.Lie))
			case locking.CloseCrossing, locking.OpenCrossing:
				p.Prove(e.Crossing, e.Kind == locking.CloseCrossing)
			}
		}
	}
}

func (p *panel) try(name string, mode locking.Mode) (*locking.Setting, error) {
	return p.Set(locking.Request{Route: found(p.table.Named(name)), Mode: mode})
}

func (p *panel) setFor(name string, mode locking.Mode) *locking.Setting {
	p.t.Helper()
	s, err := p.try(name, mode)
	require.NoError(p.t, err)
	p.obey()
	return s
}

func (p *panel) set(name string) *locking.Setting {
	p.t.Helper()
	return p.setFor(name, locking.Main)
}

// refuses returns why a route cannot be set, or "" if it can.
func (p *panel) refuses(name string) string {
	if refusal := p.Check(locking.Request{Route: found(p.table.Named(name))}); refusal != nil {
		return refusal.Error()
	}
	return ""
}

func obstacle(err error) locking.Obstacle {
	if refusal, ok := errors.AsType[*locking.Refusal](err); ok {
		return refusal.Obstacle
	}
	return ""
}

// train occupies the sections marked +, and vacates those marked -.
func (p *panel) train(changes string) {
	for change := range strings.SplitSeq(changes, ", ") {
		p.Occupy(p.section(change[1:]), change[0] == '+')
	}
	p.obey()
}

func (p *panel) wait(d time.Duration) {
	p.now += d
	p.Advance(p.now)
	p.obey()
}

func (p *panel) locked(s *locking.Setting) (names []string) {
	for _, step := range s.Steps() {
		names = append(names, p.table.Sections[step.Section].Name)
	}
	return names
}
