// Package railjson reads the infrastructure files of OSRD.
package railjson

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

type reader struct {
	*network.Network
	infra
	file     string
	source   []byte
	tracks   map[string]*network.Edge
	problems problem.List
}

// Read makes a network of a RailJSON text.
func Read(name string, source []byte) (*network.Network, error) {
	r := &reader{Network: network.New(), file: name, source: source, tracks: map[string]*network.Edge{}}
	if err := json.Unmarshal(source, &r.infra); err != nil {
		return nil, r.syntaxProblem(err)
	}
	if len(r.TrackSections) == 0 {
		return nil, problem.In(name, 0, "has no track_sections; export the infrastructure from OSRD")
	}
	r.Read.Say("%s", strings.TrimSpace("RailJSON "+string(r.Version)))
	r.readTracks()
	r.readSwitches()
	r.readSpeeds()
	r.readLineside()
	r.countUnread()
	return r.Network, r.problems.Err()
}

func (r *reader) syntaxProblem(err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return problem.In(r.file, infile.LineAt(r.source, int(syntax.Offset)), "not valid JSON: %v; check the brackets, commas and quotes", err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return problem.In(r.file, infile.LineAt(r.source, int(mismatch.Offset)), "%s is a JSON %s, which RailJSON does not allow there; export the file again", mismatch.Field, mismatch.Value)
	}
	return problem.In(r.file, 0, "not valid JSON: %v", err)
}

// errorf records a problem with the object that has an id. The decoder keeps no lines, so it looks for the id.
func (r *reader) errorf(id text, format string, args ...any) {
	const most = 100 // each searches the file
	if len(r.problems) >= most {
		return
	}
	line, quoted := 0, []byte(`"`+id+`"`)
	for from := 0; line == 0; {
		at := bytes.Index(r.source[from:], quoted)
		if at < 0 {
			break
		}
		if at += from; bytes.HasSuffix(bytes.TrimRight(r.source[:at], ": \t\n"), []byte(`"id"`)) {
			line = infile.LineAt(r.source, at)
		}
		from = at + 1
	}
	r.problems = append(r.problems, problem.Problem{File: r.file, Line: line, Text: fmt.Sprintf("%q: ", id) + fmt.Sprintf(format, args...)})
}

func (r *reader) required(owner text, key string, n number) float64 {
	value, ok := n.value()
	if !ok {
		r.errorf(owner, "%s is %q; give a number, with a point for decimals and no unit", key, n)
		return 0
	}
	return value
}

func (r *reader) track(owner, id text) *network.Edge {
	edge := r.tracks[string(id)]
	if edge == nil && len(r.problems) < 100 {
		r.errorf(owner, "there is no track section %q; %s", id, problem.Cure(string(id), maps.Keys(r.tracks), "name one that the file has"))
	}
	return edge
}

func (r *reader) span(owner text, e extent, value float64) network.Span {
	begin, end := r.required(owner, "begin", e.Begin), r.required(owner, "end", e.End)
	return network.Span{From: min(begin, end), To: max(begin, end), Value: value}
}

func (r *reader) readTracks() {
	var origin *network.Globe
	for _, t := range r.TrackSections {
		edge := r.Add(&network.Edge{ID: string(t.ID), Length: r.required(t.ID, "length", t.Length)})
		if r.tracks[edge.ID] != nil || edge.Length < 0 {
			r.errorf(t.ID, "give each track section an id of its own, and a length above 0")
		}
		r.tracks[edge.ID] = edge
		for _, slope := range t.Slopes {
			edge.Gradients = append(edge.Gradients, r.span(t.ID, slope.extent, r.required(t.ID, "gradient", slope.Gradient)))
		}
		r.LeftOut.Count("curves", len(t.Curves))
		var line []blocks.Coordinate
		for _, pair := range t.Geo.Coordinates {
			if len(pair) >= 2 {
				place := network.Globe{Lon: r.required(t.ID, "a longitude", pair[0]), Lat: r.required(t.ID, "a latitude", pair[1])}
				origin = cmp.Or(origin, &place)
				line = append(line, place.From(*origin))
			}
		}
		edge.Draw(line)
	}
}

// builtIn lists the pairs of ports that each of OSRD's own types of switch joins, the straight ones first.
var builtIn = map[string][][2]string{
	"link":               {{"A", "B"}},
	"point_switch":       {{"A", "B1"}, {"A", "B2"}},
	"crossing":           {{"A1", "B1"}, {"A2", "B2"}},
	"single_slip_switch": {{"A1", "B1"}, {"A2", "B2"}, {"A1", "B2"}},
	"double_slip_switch": {{"A1", "B1"}, {"A2", "B2"}, {"A1", "B2"}, {"A2", "B1"}},
}

func (r *reader) readSwitches() {
	types := maps.Clone(builtIn)
	for _, t := range slices.Concat(r.SwitchTypes, r.ExtendedTypes) {
		types[t.ID.word()] = nil
		for _, group := range slices.Sorted(maps.Keys(t.Groups)) {
			for _, pair := range t.Groups[group] {
				types[t.ID.word()] = append(types[t.ID.word()], [2]string{string(pair.Src), string(pair.Dst)})
			}
		}
	}
	nodes := slices.Concat(r.Switches, r.TrackNodes)
	for _, l := range r.Links {
		nodes = append(nodes, trackNode{ID: l.Src.Track, SwitchType: "link", Ports: map[string]endpoint{"A": l.Src, "B": l.Dst}})
	}
	for _, s := range nodes {
		pairs, known := types[s.SwitchType.word()]
		if !known {
			r.errorf(s.ID, "there is no switch type %q; %s", s.SwitchType, problem.Cure(string(s.SwitchType), maps.Keys(types), "define it under extended_switch_types"))
		}
		r.readSwitch(s, pairs)
	}
}

func (r *reader) readSwitch(s trackNode, pairs [][2]string) {
	var first network.Port
	for _, pair := range pairs {
		a, hasA := r.port(s, pair[0])
		b, hasB := r.port(s, pair[1])
		if !hasA || !hasB {
			return
		}
		if first = cmp.Or(first, a); !network.Connect(network.Move{A: a, B: b}) || !network.Gather(first, a) {
			r.errorf(s.ID, "more than %d tracks meet here; check its ports", network.MaxLegs)
			return
		}
		a.Node().ID = string(s.ID)
		if s.Delay != "" {
			a.Node().ThrowTime = r.required(s.ID, "group_change_delay", s.Delay)
		}
	}
}

func (r *reader) port(s trackNode, name string) (network.Port, bool) {
	for key, e := range s.Ports {
		if !strings.EqualFold(infile.Trim(key), name) {
			continue
		}
		side := slices.Index([]string{"begin", "end"}, e.Endpoint.word())
		if side < 0 {
			r.errorf(s.ID, "the endpoint of port %s is %q; use BEGIN or END", name, e.Endpoint)
		}
		edge := r.track(s.ID, e.Track)
		return network.Port{Edge: edge, Side: network.Side(side)}, edge != nil && side >= 0
	}
	r.errorf(s.ID, "a %s needs the port %s; add it", s.SwitchType, name)
	return network.Port{}, false
}

func (r *reader) readSpeeds() {
	for _, s := range r.SpeedSections {
		if len(s.ByTag) > 0 {
			r.LeftOut.Add("speed limits for particular kinds of train", string(s.ID))
		}
		if len(s.OnRoutes) > 0 {
			r.LeftOut.Add("speed limits that hold on some routes only", string(s.ID))
		}
		if s.Limit == "" || len(s.OnRoutes) > 0 {
			continue
		}
		kmh := math.Round(r.required(s.ID, "speed_limit", s.Limit)*360) / 100
		for _, part := range s.Ranges {
			if edge := r.track(s.ID, part.Track); edge != nil {
				edge.Speeds = append(edge.Speeds, r.span(s.ID, part.extent, kmh))
			}
			if part.Directions != "" && part.Directions.word() != "both" {
				r.Assumed.Say("speed limits for one direction hold in both")
			}
		}
	}
}

// mark returns a mark at a place, and its edge unless there is a problem.
func (r *reader) mark(kind network.MarkKind, owner text, at located) (network.Mark, *network.Edge) {
	return network.Mark{Kind: kind, Label: network.Label{ID: string(owner)}, At: r.required(owner, "position", at.Position)}, r.track(owner, at.Track)
}

func (r *reader) readLineside() {
	for _, s := range r.Signals {
		m, edge := r.mark(network.Signal, s.ID, s.located)
		switch s.Direction.word() {
		case "start_to_stop":
		case "stop_to_start":
			m.Facing = blocks.Backward
		default:
			r.errorf(s.ID, "direction is %q; use START_TO_STOP or STOP_TO_START", s.Direction)
		}
		if len(s.Logical) == 1 && s.Logical[0].Settings["distant"].word() == "true" {
			r.LeftOut.Add("distant signals", m.ID)
		} else if edge != nil {
			edge.Marks = append(edge.Marks, m)
		}
	}
	for _, point := range r.OperationalPoints {
		for _, part := range point.Parts {
			if m, edge := r.mark(network.StationCentre, point.ID, part); edge != nil {
				m.Station = string(cmp.Or(point.Extensions.Identifier.Name, point.Name, point.ID))
				edge.AddBothWays(m)
			}
		}
	}
	for _, c := range r.LevelCrossings {
		crossing := &network.Crossing{Label: network.Label{ID: string(c.ID), Name: string(c.Name)}}
		for _, part := range c.Parts {
			if m, edge := r.mark(network.Road, c.ID, part); edge != nil {
				m.Crossing = crossing
				edge.Marks = append(edge.Marks, m)
			}
		}
	}
	for _, b := range r.BufferStops {
		if m, edge := r.mark(network.StopPost, b.ID, b); edge != nil {
			r.placeBuffer(m, edge)
		}
	}
}

func (r *reader) placeBuffer(m network.Mark, edge *network.Edge) {
	port := edge.Port(network.Start)
	if m.At > edge.Length/2 {
		port = port.Far()
	}
	if len(port.Onward()) > 0 {
		r.LeftOut.Add("buffer stops that are at no end of the track", m.ID)
		return
	}
	port.Node().Ending, port.Node().Label = network.Buffer, m.Label
	if min(m.At, edge.Length-m.At) > 1 {
		r.Assumed.Add("buffer stops moved to the end of their track", m.ID)
	}
}

// countUnread accounts for every list that is not read, whatever the version calls it.
func (r *reader) countUnread() {
	read := []string{
		"version", "track_sections", "switches", "track_nodes", "extended_switch_types", "switch_types", "track_section_links",
		"speed_sections", "signals", "buffer_stops", "operational_points", "level_crossings",
	}
	var lists map[string]json.RawMessage
	_ = json.Unmarshal(r.source, &lists) // it was read once already
	for _, key := range slices.Sorted(maps.Keys(lists)) {
		var items []struct{}
		if !slices.Contains(read, strings.ToLower(key)) && json.Unmarshal(lists[key], &items) == nil {
			r.LeftOut.Count(strings.ToLower(key), len(items))
		}
	}
}
