package eulynx

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

// Config says which machines of a layout are EULYNX points, and how to speak to them.
type Config struct {
	// Machines is all of the layout's if it is empty.
	Machines []string
	// RastaIDs and SCINames are by machine. One that has none goes by its own id.
	RastaIDs, SCINames map[string]string
	// Name is the gateway's own, in telegrams.
	Name      string
	Version   byte
	BigEndian bool
	// ByPing takes an answer to an HTTP/2 ping as a sign of life, and asks for no status but the first.
	ByPing bool
}

// point is what the gateway knows of a machine before it connects.
type point struct {
	codec
	timing
	machine   string
	positions [2]position // by lie
	throwTime time.Duration
	version   byte
	byPing    bool
}

// timing follows from the life of a status at the central unit.
type timing struct{ timeout time.Duration }

func (t timing) askEvery() time.Duration { return t.timeout / 5 }

// proofLife leaves half of the timeout for the central unit to hear of a loss, and to tell the trains.
func (t timing) proofLife() time.Duration { return t.timeout / 2 }

// pingWait ends a silent connection just as its last sign of life runs out.
func (t timing) pingWait() time.Duration { return t.proofLife() - t.askEvery() }

func (p *point) longestMove() time.Duration { return 2 * (p.throwTime + p.timeout) }

// points returns the machines to serve, by rasta-id, or every problem.
func (c *Config) points(layout source) (map[string]*point, error) {
	var known []string
	for _, machine := range layout.Machines {
		known = append(known, machine.Name)
	}
	if len(known) == 0 {
		return nil, fmt.Errorf("the layout %q has no points, so it needs no gateway", layout.Name)
	}
	var problems []error
	for _, id := range slices.Concat(c.Machines, slices.Sorted(maps.Keys(c.RastaIDs)), slices.Sorted(maps.Keys(c.SCINames))) {
		if !slices.Contains(known, id) {
			problems = append(problems, fmt.Errorf("there is no point machine %q; %s",
				id, problem.Cure(id, slices.Values(known), `"utcs table --kind points" lists them`)))
		}
	}
	own, err := newName(c.Name)
	if err != nil {
		problems = append(problems, fmt.Errorf("--name: %w", err))
	}
	points := map[string]*point{}
	for i := range layout.Machines {
		machine := &layout.Machines[i]
		if len(c.Machines) > 0 && !slices.Contains(c.Machines, machine.Name) {
			continue
		}
		p := &point{
			codec: codec{order: binary.LittleEndian, gateway: own}, timing: timing{layout.Rules.Timeout},
			machine: machine.Name, positions: layout.positionsOf(machine), throwTime: machine.ThrowTime, version: c.Version, byPing: c.ByPing,
		}
		if c.BigEndian {
			p.order = binary.BigEndian
		}
		if p.point, err = newName(cmp.Or(c.SCINames[machine.Name], machine.Name)); err != nil {
			problems = append(problems, fmt.Errorf("%w; give this machine another name with --sci-name", err))
		}
		id := cmp.Or(c.RastaIDs[machine.Name], machine.Name)
		if other := points[id]; other != nil {
			problems = append(problems, fmt.Errorf("machines %q and %q both have the rasta-id %q; give each its own", other.machine, machine.Name, id))
		}
		points[id] = p
	}
	return points, errors.Join(layout.doc.Err(), errors.Join(problems...))
}

// source is a layout with the lines of its file, which a Layout does not keep.
type source struct {
	*blocks.Layout
	written blocks.File
	doc     *yamlfile.Document
}

func load(path string) (s source, err error) {
	data, err := yamlfile.ReadFile(path)
	if err != nil {
		return s, err
	}
	if s.Layout, err = blocks.Parse(path, data); err != nil {
		return s, err
	}
	s.doc, err = yamlfile.Decode(path, data, blocks.Format, &s.written)
	return s, err
}

// positionsOf returns a machine's position for each lie. It never guesses, since the wrong hand would prove the wrong leg.
func (s source) positionsOf(machine *blocks.Machine) [2]position {
	stated := map[blocks.Hand]bool{}
	for _, id := range machine.Points {
		stated[s.written.Points[id].NormalHand] = true
	}
	first := &s.written.Points[machine.Points[0]]
	switch {
	case stated[blocks.Left] && stated[blocks.Right]:
		s.doc.Errorf(&first.ID, "the points of machine %q differ in normal_hand; state it only on the one by which the machine reports", machine.Name)
	case stated[blocks.Left]:
		return [2]position{left, right}
	case stated[blocks.Right]:
		return [2]position{right, left}
	default:
		s.doc.Errorf(&first.ID, `point %q does not say which hand is normal; add "normal_hand: left" or "normal_hand: right", or leave it out of --points`, first.ID)
	}
	return [2]position{}
}
