// Package routes derives the conventional interlocking table from a layout: its
// routes (Kuzu et al.; Wang et al.), what each locks, and which exclude each
// other (Jurczak). It also places signals on a layout that has none.
package routes

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
)

// Table is the conventional interlocking table of a layout. It does not depend on
// the order of the layout's lists. Nothing may change it, so goroutines can share one.
type Table struct {
	Layout   *blocks.Layout
	Routes   []*Route // by the names of their entries and exits
	Sections []Section
	Lines    []Line
	// Notes tell the designer what the table leaves out or cannot protect.
	Notes []string

	posts     [][]post // by Directed, in order of travel
	derailers [][]int  // by block
	pieces    [][]Piece
	headings  []Heading // by block, for its forward direction
	overlaps  []Overlap // by signal
	searched  []uint8   // by Directed; scratch for the flank search
	from      [][]*Route
	named     map[string]*Route
	excluded  map[*Route][]Exclusion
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
}

// Derive works out the table of a layout. It fails if the layout keeps, drops or
// excludes a route that does not exist.
func Derive(layout *blocks.Layout, options Options) (*Table, error) {
	t := &Table{
		Layout: layout, searched: make([]uint8, 2*len(layout.Blocks)),
		from: make([][]*Route, len(layout.Signals)), named: map[string]*Route{}, excluded: map[*Route][]Exclusion{},
	}
	t.placePosts()
	t.cutSections()
	t.findLines()
	t.findOverlaps()
	choices := newChoices(layout)
	search := newSearch(t, options.Sidings)
	for _, signal := range t.signalsByName() {
		t.addRoutes(signal, search, choices, options)
	}
	t.exclude(choices)
	if err := choices.unused().Err(); err != nil {
		return nil, err
	}
	if options.StationsOnly {
		t.keepStations()
	}
	t.addLineSections()
	t.shareFlanks()
	t.trimFlankSections()
	for _, r := range t.Routes {
		t.from[r.Entry], t.named[r.Name] = append(t.from[r.Entry], r), r
	}
	return t, nil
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
	groups, bounded := search.from(entry)
	if bounded {
		t.notef("the search from signal %s reached its bound of %d ways over one block, so longer parallel routes are left out", signal.Name, MaxParallel)
	}
	if len(groups) == 0 && !search.atEnd {
		t.notef("no route leads from signal %s", signal.Name)
	}
	for _, group := range groups {
		kept := choices.choose(signal.Name, group, false)
		ranks := kept
		if options.AllParallel {
			ranks = choices.choose(signal.Name, group, true)
		}
		for _, rank := range ranks {
			kind := kindOf(signal.Role)
			if group.ends[rank].sidings > 0 {
				kind = Shunting
			}
			r := t.build(kind, entry, group.exit, group.way(rank))
			r.Parallel = len(group.ends) - 1
			r.spare = !slices.Contains(kept, rank)
			r.optional = r.spare || kind != kindOf(signal.Role)
			base := signal.Name + "-" + group.name
			r.Name = base
			// A parallel route is named by its rank, which dropping another does not change.
			for n := rank + 1; n > 1 && r.Name == base || t.named[r.Name] != nil; n++ {
				r.Name = base + "/" + strconv.Itoa(n)
			}
			t.Routes, t.named[r.Name] = append(t.Routes, r), r
		}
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
	clear(t.named)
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
		r.FlankSections, r.openFlanks = short.FlankSections, short.openFlanks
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

// From returns the routes that start at a signal.
func (t *Table) From(signal blocks.SignalID) []*Route { return t.from[signal] }

// Named finds a route.
func (t *Table) Named(name string) (*Route, bool) {
	r, ok := t.named[name]
	return r, ok
}

// Excluded returns the routes that the designer forbids to stand with a route.
func (t *Table) Excluded(r *Route) []Exclusion { return t.excluded[r] }

// Through returns the fewest routes that lead, one after another, from a signal
// to the signal or end with a name.
func (t *Table) Through(entry blocks.SignalID, exit string) ([]*Route, error) {
	reachedBy := map[blocks.SignalID]*Route{entry: nil}
	for queue := []blocks.SignalID{entry}; len(queue) > 0; queue = queue[1:] {
		for _, r := range t.from[queue[0]] {
			if t.ExitName(r) == exit {
				var chain []*Route
				for ; r != nil; r = reachedBy[r.Entry] {
					chain = append(chain, r)
				}
				slices.Reverse(chain)
				return chain, nil
			}
			if _, seen := reachedBy[r.Exit]; !seen && r.Exit != blocks.None {
				reachedBy[r.Exit], queue = r, append(queue, r.Exit)
			}
		}
	}
	return nil, problem.In("", 0, "no route leads from signal %s to %q; its exits are %q", t.Layout.Signals[entry].Name, exit, t.Exits(entry))
}

// Exits names the signals and ends to which one route leads from a signal.
func (t *Table) Exits(entry blocks.SignalID) []string {
	exits := []string{}
	for _, r := range t.from[entry] {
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
