// Package railml reads the infrastructure of railML 2.2 to 2.5, 3.1 and 3.2.
package railml

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/blocks/importer/internal/xmlfile"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

type element = xmlfile.Element

// reader holds what both versions need.
type reader struct {
	*network.Network
	file     string
	problems problem.List
}

// Read makes a network of a railML text.
func Read(name string, text []byte) (*network.Network, error) {
	root, err := xmlfile.Parse(name, text)
	if err != nil {
		return nil, err
	}
	r := &reader{Network: network.New(), file: name}
	infrastructure := root.One("infrastructure")
	if root != nil && root.Is("infrastructure") {
		infrastructure = root
	}
	r.Name = infrastructure.Get("name")
	if title := root.One("metadata/title"); title != nil {
		r.Name = cmp.Or(r.Name, title.Text)
	}
	if strings.ContainsAny(r.Name, `\`) {
		r.Name = "" // a path on its author's machine
	}
	r.Read.Say("%s", strings.TrimSpace("railML "+root.Get("version")))
	if infrastructure.One("topology") != nil {
		readVersion3(r, root, infrastructure)
	} else {
		readVersion2(r, root, infrastructure)
	}
	if len(r.Edges) == 0 && len(r.problems) == 0 {
		return nil, problem.In(name, 0, "has no railML tracks or net elements; export the infrastructure, at the microscopic level")
	}
	if others := root.All("infrastructure"); len(others) > 1 {
		r.LeftOut.Count("infrastructures after the first", len(others)-1)
	}
	unseen := map[string]int{}
	root.Unseen(func(e *element) { unseen[e.Name]++ })
	r.LeftOut.Tally("other elements", unseen)
	return r.Network, r.problems.Err()
}

func (r *reader) errorf(e *element, format string, args ...any) {
	r.problems = append(r.problems, problem.Problem{File: r.file, Line: e.Line, Text: fmt.Sprintf(format, args...)})
}

// number reads an attribute that may be absent.
func (r *reader) number(e *element, name string) (float64, bool) {
	const largest = 1e9
	text := e.Get(name)
	number, ok := infile.Decimal(text)
	if ok = ok && math.Abs(number) < largest; !ok && text != "" {
		r.errorf(e, "%s of <%s> is %q; give a number, with a point for decimals and no unit", name, e.Name, text)
		return 0, false
	}
	return number, ok
}

func (r *reader) optional(e *element, name string) float64 {
	number, _ := r.number(e, name)
	return number
}

func (r *reader) required(e *element, name string) float64 {
	if e.Get(name) == "" {
		r.errorf(e, "<%s> %s has no %s; add it", e.Name, e.Get("id"), name)
	}
	return r.optional(e, name)
}

func (r *reader) connect(at *element, move network.Move) {
	if !network.Connect(move) {
		r.errorf(at, "more than %d tracks meet here; check the references", network.MaxLegs)
	}
}

func (r *reader) gather(at *element, a, b network.Port) {
	if !network.Gather(a, b) {
		r.errorf(at, "more than %d tracks meet here; check the references", network.MaxLegs)
	}
}

func unknown[V any](id string, known map[string]V) string {
	return fmt.Sprintf("%q, which the file does not have; %s", id, problem.Cure(id, maps.Keys(known), "correct the reference"))
}

var timeSpan = regexp.MustCompile(`^PT([\d.HMS]+)$`)

// seconds reads a duration such as PT1M30S, or returns 0.
func seconds(text string) float64 {
	if parts := timeSpan.FindStringSubmatch(text); parts != nil {
		if span, err := time.ParseDuration(strings.ToLower(parts[1])); err == nil && span < time.Hour {
			return span.Seconds()
		}
	}
	return 0
}

// roles are the functions of a main signal, in either version, that say what it is for.
var roles = map[string]blocks.SignalRole{
	"home": blocks.HomeSignal, "entry": blocks.HomeSignal, "junction": blocks.HomeSignal,
	"exit": blocks.ExitSignal, "group": blocks.ExitSignal,
	"blocking": blocks.BlockSignal, "block": blocks.BlockSignal, "blockinterface": blocks.BlockSignal,
	"shunting": blocks.ShuntSignal,
}

// addFacing adds a mark for the direction that a word of either version gives, or else for both.
func addFacing(e *network.Edge, m network.Mark, direction string) {
	switch direction {
	case "up", "normal":
		e.Marks = append(e.Marks, m)
	case "down", "reverse":
		m.Facing = blocks.Backward
		e.Marks = append(e.Marks, m)
	default:
		e.AddBothWays(m)
	}
}

// takesCalls reports whether an operational point of some type is a place where trains stop.
func takesCalls(kind string) bool {
	return !slices.Contains([]string{"junction", "crossover", "block", "blockpost", "blocksignal", "borderpoint"}, kind)
}

// notInUse reports whether a state is one in which a thing does not bind trains.
func notInUse(state string) bool {
	return slices.Contains([]string{"planned", "conceptual", "disabled", "closed", "dismantled", "withdrawn"}, state)
}

const (
	lowestSpeed   = "the lowest speed of all directions and profiles, wherever they differ"
	speedNotInUse = "speed limits that are planned or out of use"
	otherSignals  = "signals that are neither main nor shunting signals"
)
