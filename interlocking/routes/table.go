// Package routes derives the conventional interlocking table from a layout: its
// routes (Kuzu et al.; Wang et al.), what each locks, and which exclude each
// other (Jurczak). It also places signals on a layout that has none.
package routes

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	"example.com/utcs/blocks"
)

// Table is the conventional interlocking table of a layout. It does not depend on
// the order of the layout's lists. Nothing may change it, so goroutines can share one.
type Table struct {
	Layout   *blocks.Layout
	Routes   []*Route // by the names of their entries and exits, and then likewise those that are ByOrder
	Sections []Section
	Lines    []Line
	// Notes tell the designer what the table leaves out or cannot protect.
	Notes []string

	posts      [][]post // by Directed, in order of travel
	derailers  [][]int  // by block
	pieces     [][]Piece
	headings   []Heading // by block, for its forward direction
	overlaps   []Overlap // by signal
	searched   []uint8   // by Directed; scratch for the flank search
	from       [][]*Route
	shuntsFrom [][]*Route         // those that are ByOrder
	down       []blocks.Direction // by block
	named      map[string]*Route
	excluded   map[*Route][]Exclusion
}

// A post is a signal and how far into its block it stands.
type post struct {
	signal blocks.SignalID
	at     blocks.Distance
}

// An Exclusion is a route that the designer forbids to stand with another.
type Exclusion struct {
	Route *Route
	Why   string
}

// Options choose which table is derived.
type Options struct {
	// AllParallel keeps every parallel route, as a list for the designer to choose from.
	AllParallel bool
	// StationsOnly keeps what hybrid signalling uses: the routes from home signals, and those
	// from exit signals as far as their last point or diamond. A route from a home
	// signal that only leads over a junction to the open line is cut short likewise.
	StationsOnly bool
	// Sidings adds shunting routes from main signals into sidings, which no train route enters.
	Sidings bool
	// ToShuntSignals adds shunting routes from main signals to the shunt signals ahead of them.
	ToShuntSignals bool
}

// Derive works out the table of a layout. It fails if the layout keeps, drops or
// excludes a route that does not exist.
func Derive(layout *blocks.Layout, options Options) (*Table, error) {
	t := &Table{
		Layout: layout, searched: make([]uint8, 2*len(layout.Blocks)),
		shuntsFrom: make([][]*Route, len(layout.Signals)),
		from:       make([][]*Route, len(layout.Signals)), named: map[string]*Route{}, excluded: map[*Route][]Exclusion{},
	}
	t.placePosts()
	t.cutSections()
	t.findLines()
	t.findOverlaps()
	t.findDirections()
	choices := newChoices(layout)
	search := newSearch(t, options.Sidings)
	for _, signal := range t.signalsByName() {
		t.addRoutes(signal, search, choices, options)
	}
	// The layout's choices may name these, so they are sought even if they are not wanted.
	t.addRoutesToShuntSignals(search, choices, options)
	t.exclude(choices)
	if err := choices.unused().Err(); err != nil {
		return nil, err
	}
	if options.StationsOnly {
		t.keepStations()
	}
	if !options.ToShuntSignals {
		t.Routes = slices.DeleteFunc(t.Routes, func(r *Route) bool { return r.ByOrder })
	}
	t.indexRoutes()
	t.addLineSections()
	t.addLinesAhead()
	t.shareFlanks()
	t.trimFlankSections()
	t.addNonStopRuns()
	return t, nil
}

// indexRoutes numbers the routes, and lists them by name and by signal.
func (t *Table) indexRoutes() {
	clear(t.named)
	for _, r := range t.Routes {
		t.named[r.Name] = r
		if r.ByOrder {
			t.shuntsFrom[r.Entry] = append(t.shuntsFrom[r.Entry], r)
		} else {
			t.from[r.Entry] = append(t.from[r.Entry], r)
		}
	}
	number := 0
	for _, optional := range [...]bool{false, true} {
		for _, r := range t.Routes {
			if r.optional == optional {
				number++
				r.Number = number
			}
		}
	}
}

func (t *Table) placePosts() {
	l := t.Layout
	t.posts, t.derailers = make([][]post, 2*len(l.Blocks)), make([][]int, len(l.Blocks))
	for _, id := range t.signalsByName() {
		at := l.Signals[id].At
		t.posts[at.On] = append(t.posts[at.On], post{id, l.Into(at)})
	}
	for _, posts := range t.posts {
		slices.SortStableFunc(posts, func(a, b post) int { return cmp.Compare(a.at, b.at) })
	}
	for i, d := range l.Derailers {
		t.derailers[d.Block] = append(t.derailers[d.Block], i)
	}
}

func (t *Table) signalsByName() []blocks.SignalID {
	return byName[blocks.SignalID](t.Layout.Signals, func(s *blocks.Signal) string { return s.Name })
}

func byName[ID ~int32, T any](items []T, name func(*T) string) []ID {
	ids := make([]ID, len(items))
	for i := range ids {
		ids[i] = ID(i)
	}
	slices.SortStableFunc(ids, func(a, b ID) int { return cmp.Compare(name(&items[a]), name(&items[b])) })
	return ids
}

// addRoutes adds the routes from one signal that the designer's choices leave.
func (t *Table) addRoutes(entry blocks.SignalID, search *search, choices *choices, options Options) {
	signal := &t.Layout.Signals[entry]
	groups, bounded := search.from(entry, signal.Role == blocks.ShuntSignal)
	if bounded {
		t.notef("the search from signal %s reached its bound of %d ways over one block, so longer parallel routes are left out", signal.Name, MaxParallel)
	}
	if len(groups) == 0 && !search.atEnd {
		t.notef("no route leads from signal %s", signal.Name)
	}
	for _, group := range groups {
		t.addGroup(entry, group, kindOf(signal.Role), choices, options)
	}
}

func (t *Table) addRoutesToShuntSignals(search *search, choices *choices, options Options) {
	isShunt := func(s blocks.Signal) bool { return s.Role == blocks.ShuntSignal }
	if !slices.ContainsFunc(t.Layout.Signals, isShunt) {
		return
	}
	first := len(t.Routes)
	for _, entry := range t.signalsByName() {
		if role := t.Layout.Signals[entry].Role; role != blocks.HomeSignal && role != blocks.ExitSignal {
			continue
		}
		groups, _ := search.from(entry, true)
		for _, group := range groups {
			if group.exit != blocks.None && isShunt(t.Layout.Signals[group.exit]) {
				t.addGroup(entry, group, Shunting, choices, options)
			}
		}
	}
	for _, r := range t.Routes[first:] {
		r.ByOrder = true
	}
}

// addGroup adds the routes from a signal to one exit.
func (t *Table) addGroup(entry blocks.SignalID, group *group, kind Kind, choices *choices, options Options) {
	signal, first := &t.Layout.Signals[entry], len(t.Routes)
	kept := choices.choose(signal.Name, group, false)
	ranks := kept
	if options.AllParallel {
		ranks = choices.choose(signal.Name, group, true)
	}
	for _, rank := range ranks {
		if group.ends[rank].sidings > 0 {
			kind = Shunting // as are all that rank below it
		}
		r := t.build(kind, entry, group.exit, group.way(rank))
		r.Parallel, r.spare = len(group.ends)-1, !slices.Contains(kept, rank)
		r.optional = r.spare || kind != kindOf(signal.Role)
		r.better = slices.DeleteFunc(slices.Clone(t.Routes[first:]), func(other *Route) bool { return other.spare && !r.spare })
		t.addButtons(r)
		base := signal.Name + "-" + group.name
		r.Name = base
		// A parallel route is named by its rank, which dropping another does not change.
		for n := rank + 1; n > 1 && r.Name == base || t.named[r.Name] != nil; n++ {
			r.Name = base + "/" + strconv.Itoa(n)
		}
		t.Routes, t.named[r.Name] = append(t.Routes, r), r
	}
}

func kindOf(role blocks.SignalRole) Kind {
	switch role {
	case blocks.HomeSignal:
		return Arrival
	case blocks.ExitSignal:
		return Departure
	case blocks.ShuntSignal:
		return Shunting
	}
	return Block
}

func (t *Table) notef(format string, args ...any) {
	t.Notes = append(t.Notes, fmt.Sprintf(format, args...))
}

// keepStations cuts the table down for hybrid signalling.
func (t *Table) keepStations() {
	t.Routes = slices.DeleteFunc(t.Routes, func(r *Route) bool {
		if r.Kind == Shunting || r.Kind == Arrival && !t.leadsToOpenLine(r) {
			r.Line.Line = blocks.None
			return false
		}
		last := len(r.Way) - 1
		for last >= 0 && !isJunction(&t.Layout.Blocks[r.Way[last].On.Block()]) {
			last--
		}
		if last < 0 || r.Kind == Block {
			return true
		}
		short := t.build(r.Kind, r.Entry, blocks.None, r.Way[:last+1])
		r.Steps, r.Points, r.Flank, r.Crossings = short.Steps, short.Points, short.Flank, short.Crossings
		r.FlankSections, r.openFlanks, r.Interlocked = short.FlankSections, short.openFlanks, short.Interlocked
		r.Way, r.Length, r.Overlap, r.Line.Line = short.Way, short.Length, Overlap{}, blocks.None
		return false
	})
}

// leadsToOpenLine reports whether a route ends at a block signal or a border, and passes no stop.
func (t *Table) leadsToOpenLine(r *Route) bool {
	if t.endsInStation(r) || r.Exit != blocks.None && t.Layout.Signals[r.Exit].Role == blocks.HomeSignal {
		return false
	}
	return !slices.ContainsFunc(r.Way, func(s Span) bool {
		return slices.ContainsFunc(t.Layout.Blocks[s.On.Block()].Stops, func(id blocks.StopID) bool {
			at := t.Layout.Stops[id].At
			return at.On == s.On && s.From < t.Layout.Into(at) && t.Layout.Into(at) <= s.To
		})
	})
}

// endsInStation reports whether a route ends at an exit signal or a buffer.
func (t *Table) endsInStation(r *Route) bool {
	if r.Exit != blocks.None {
		return t.Layout.Signals[r.Exit].Role == blocks.ExitSignal
	}
	return r.End != blocks.None && !t.Layout.Ends[r.End].Border
}

func isJunction(block *blocks.Block) bool { return block.IsPoint() || len(block.Crosses) > 0 }

// From returns the routes that start at a signal, apart from those that are ByOrder.
func (t *Table) From(signal blocks.SignalID) []*Route { return t.from[signal] }

// Named finds a route.
func (t *Table) Named(name string) (*Route, bool) {
	r, ok := t.named[name]
	return r, ok
}

// Excluded returns the routes that the designer forbids to stand with a route.
func (t *Table) Excluded(r *Route) []Exclusion { return t.excluded[r] }

// Exits names the signals and ends to which one route leads from a signal.
func (t *Table) Exits(entry blocks.SignalID) []string {
	exits := []string{}
	for _, r := range slices.Concat(t.from[entry], t.shuntsFrom[entry]) {
		exits = appendNew(exits, t.ExitName(r))
	}
	return exits
}

// EntryName names a route's entry signal.
func (t *Table) EntryName(r *Route) string { return t.Layout.Signals[r.Entry].Name }

// ExitName names the signal or the end at which a route ends.
func (t *Table) ExitName(r *Route) string {
	if r.Exit != blocks.None {
		return t.Layout.Signals[r.Exit].Name
	}
	return t.Layout.Ends[r.End].Name
}

// Devices returns how many devices there are.
func (t *Table) Devices() int { return len(t.Layout.Machines) + len(t.Layout.Derailers) }

// IsDerailer reports whether a device is a derailer, and not a point machine.
func (t *Table) IsDerailer(d Device) bool { return int(d) >= len(t.Layout.Machines) }

// DeviceName names a point machine or a derailer.
func (t *Table) DeviceName(d Device) string {
	if t.IsDerailer(d) {
		return t.Layout.Derailers[int(d)-len(t.Layout.Machines)].Name
	}
	return t.Layout.Machines[d].Name
}

// ThrowTime returns how long a point machine or a derailer takes to move.
func (t *Table) ThrowTime(d Device) time.Duration {
	if t.IsDerailer(d) {
		return t.Layout.Derailers[int(d)-len(t.Layout.Machines)].ThrowTime
	}
	return t.Layout.Machines[d].ThrowTime
}
