// Package blocks is the track: the layout file, its checks, and the blocks,
// points, crossings, stops and signals that it describes.
package blocks

import (
	"iter"
	"maps"
	"slices"

	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

// Layout is a checked railway. Nothing may change it, so goroutines can share one.
type Layout struct {
	Name      string
	Rules     Rules
	Blocks    []Block
	Points    []Point
	Machines  []Machine
	Crossings []Crossing
	Stops     []Stop
	Signals   []Signal
	Distants  []Distant
	Derailers []Derailer
	Ends      []End // in order of name
	File      *File // what it was built from

	next [][]Directed // by Directed
	end  []EndID      // by Directed

	routeSources map[*RouteEntry]problem.Problem

	blockIDs    map[string]BlockID
	machineIDs  map[string]MachineID
	crossingIDs map[string]CrossingID
	stopIDs     map[string]StopID
	signalIDs   map[string]SignalID
	distantIDs  map[string]int32
	endIDs      map[string]EndID
	stations    map[string][]StopID
}

// Load reads and checks a layout file. The error lists every problem, each with its line.
func Load(path string) (*Layout, error) {
	data, err := yamlfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// Parse is Load for a file that is already in memory. Errors call it by name.
func Parse(name string, data []byte) (*Layout, error) {
	var file File
	doc, err := yamlfile.Decode(name, data, Format, &file)
	if err != nil {
		return nil, err
	}
	return build(&file, doc)
}

// Build checks a layout that was made in memory. The layout keeps the file, which must not change afterwards.
func (f *File) Build() (*Layout, error) { return build(f, yamlfile.Unread(f.Name)) }

// Next returns the blocks that follow d: two at the toe of a point, normal
// first, none at an end, and otherwise one. It does not heed one-way tracks.
func (l *Layout) Next(d Directed) []Directed { return l.next[d] }

// EndOf returns the end that d runs into, or None.
func (l *Layout) EndOf(d Directed) EndID { return l.end[d] }

// LeadsOut reports whether d runs into a border.
func (l *Layout) LeadsOut(d Directed) bool { return l.end[d] != None && l.Ends[l.end[d]].Border }

// Permits reports whether trains may travel d.
func (l *Layout) Permits(d Directed) bool {
	return d.Direction() == Forward || !l.Blocks[d.Block()].OneWay
}

// Into returns how far a position lies from where its direction enters its block.
func (l *Layout) Into(p Position) Distance {
	if p.On.Direction() == Forward {
		return p.Offset
	}
	return l.Blocks[p.On.Block()].Length - p.Offset
}

// At returns the position that lies a distance into d. It is the inverse of Into.
func (l *Layout) At(d Directed, into Distance) Position {
	return Position{On: d, Offset: l.Into(Position{On: d, Offset: into})}
}

// Length returns the length of all blocks, both legs of each point included.
func (l *Layout) Length() Distance {
	var total Distance
	for i := range l.Blocks {
		total += l.Blocks[i].Length
	}
	return total
}

// BlockNamed finds a block.
func (l *Layout) BlockNamed(name string) (BlockID, bool) { return find(l.blockIDs, name) }

// MachineNamed finds a point machine.
func (l *Layout) MachineNamed(name string) (MachineID, bool) { return find(l.machineIDs, name) }

// CrossingNamed finds a level crossing.
func (l *Layout) CrossingNamed(name string) (CrossingID, bool) { return find(l.crossingIDs, name) }

// StopNamed finds a stop.
func (l *Layout) StopNamed(name string) (StopID, bool) { return find(l.stopIDs, name) }

// SignalNamed finds a signal.
func (l *Layout) SignalNamed(name string) (SignalID, bool) { return find(l.signalIDs, name) }

// EndNamed finds a border or a buffer.
func (l *Layout) EndNamed(name string) (EndID, bool) { return find(l.endIDs, name) }

func find[ID ~int32](ids map[string]ID, name string) (ID, bool) {
	if id, ok := ids[name]; ok {
		return id, true
	}
	return None, false
}

// A Destination is where a train can be sent: any one of some stops, or a border.
type Destination struct {
	Stops  []StopID
	Border EndID // None unless Stops is empty
}

// Destination resolves the name of a stop, a station or a border, in that order.
func (l *Layout) Destination(name string) (Destination, error) {
	if stop, ok := l.stopIDs[name]; ok {
		return Destination{Stops: []StopID{stop}, Border: None}, nil
	}
	if stops, ok := l.stations[name]; ok {
		return Destination{Stops: stops, Border: None}, nil
	}
	end, ok := l.endIDs[name]
	if ok && l.Ends[end].Border {
		return Destination{Border: end}, nil
	}
	cure := "a buffer is no destination, so add a stop before it"
	if !ok {
		cure = problem.Cure(name, l.destinationNames(), "name one that the layout has")
	}
	return Destination{Border: None}, problem.In("", 0, "%q is no stop, station or border; %s", name, cure)
}

func (l *Layout) destinationNames() iter.Seq[string] {
	names := slices.AppendSeq(slices.Collect(maps.Keys(l.stopIDs)), maps.Keys(l.stations))
	return slices.Values(slices.AppendSeq(names, maps.Keys(l.endIDs)))
}
