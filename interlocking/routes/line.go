package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// LineID indexes Table.Lines.
type LineID int32

// A Line is the plain track from one junction or end to the next. Its line block
// lets routes onto it in one direction at a time, as trains cannot pass there.
type Line struct {
	Name     string           // of the border that it reaches, or else of its first track
	Sections []SectionID      // those that its routes run through
	Kind     blocks.LineBlock // the strictest that any of its tracks has
}

// A Heading is a line and a way along it.
type Heading struct {
	Line      LineID           `json:"line"`
	Direction blocks.Direction `json:"direction"`
}

// A run is plain tracks in a row, with a junction or an end on either side unless it is a ring.
type run struct {
	tracks []blocks.Directed
	ring   bool
}

// runsOf divides a layout's plain tracks into runs. Each is directed as its first track by name.
func runsOf(l *blocks.Layout) []run {
	var runs []run
	taken := make([]bool, len(l.Blocks))
	plainAfter := func(d blocks.Directed) (blocks.Directed, bool) {
		next := l.Next(d)
		if len(next) != 1 || isJunction(&l.Blocks[next[0].Block()]) {
			return 0, false
		}
		return next[0], true
	}
	for _, id := range byName[blocks.BlockID](l.Blocks, func(b *blocks.Block) string { return b.Name }) {
		if taken[id] || isJunction(&l.Blocks[id]) {
			continue
		}
		var r run
		first := id.Going(blocks.Forward)
		for back, ok := plainAfter(first.Opposite()); ok && !r.ring; back, ok = plainAfter(back) {
			first, r.ring = back.Opposite(), back.Block() == id
		}
		for d, ok := first, true; ok && !taken[d.Block()]; d, ok = plainAfter(d) {
			r.tracks, taken[d.Block()] = append(r.tracks, d), true
		}
		runs = append(runs, r)
	}
	return runs
}

func (t *Table) findLines() {
	l := t.Layout
	t.headings = make([]Heading, len(l.Blocks))
	for id := range t.headings {
		t.headings[id].Line = blocks.None
	}
	for id, r := range runsOf(l) {
		line := Line{Name: l.Blocks[r.tracks[0].Block()].Name, Kind: blocks.AutomaticBlock}
		for _, outward := range [2]blocks.Directed{r.tracks[0].Opposite(), r.tracks[len(r.tracks)-1]} {
			if l.LeadsOut(outward) {
				line.Name = l.Ends[l.EndOf(outward)].Name
			}
		}
		for _, d := range r.tracks {
			t.headings[d.Block()] = Heading{LineID(id), d.Direction()}
			if kind := l.File.Tracks[d.Block()].LineBlock; kind == blocks.TelephoneBlock || kind != "" && line.Kind == blocks.AutomaticBlock {
				line.Kind = kind
			}
		}
		t.Lines = append(t.Lines, line)
	}
}

// addLine gives a line block to a route that ends on the open line: at a border,
// a block signal or a home signal, and not in a station.
func (t *Table) addLine(r *Route) {
	if t.endsInStation(r) || r.Exit == blocks.None && r.End == blocks.None {
		return
	}
	last := r.Way[len(r.Way)-1].On
	if r.Line = t.headings[last.Block()]; last.Direction() == blocks.Backward {
		r.Line.Direction = r.Line.Direction.Opposite()
	}
}

func (t *Table) addLineSections() {
	seen := make([]bool, len(t.Sections))
	for _, r := range t.Routes {
		for i := 0; i < len(r.Steps) && r.Line.Line != blocks.None; i++ {
			step, line := &r.Steps[i], &t.Lines[r.Line.Line]
			if t.headings[step.Way[0].On.Block()].Line == r.Line.Line && !seen[step.Section] && !t.Sections[step.Section].Junction {
				line.Sections, seen[step.Section] = append(line.Sections, step.Section), true
			}
		}
	}
}

// addLinesAhead finds the routes that lead onto a line. Where that takes one train
// at a time, they need all of it to be clear, as far as the next station or junction.
func (t *Table) addLinesAhead() {
	reached := make([]bool, len(t.Layout.Signals))
	for _, r := range t.Routes {
		if r.Line.Line != blocks.None && r.Exit != blocks.None && t.alongLine(r) != nil {
			reached[r.Exit] = true
		}
	}
	for _, r := range t.Routes {
		r.OpensLine = r.Line.Line != blocks.None && (!reached[r.Entry] || len(t.RouteLock(r)) > 0)
		if !r.OpensLine || t.Lines[r.Line.Line].Kind == blocks.AutomaticBlock {
			continue
		}
		// The count is for a ring, which has no end.
		for next := t.alongLine(r); next != nil && len(r.LineAhead) < len(t.Sections); next = t.alongLine(next) {
			r.LineAhead = append(r.LineAhead, next.Sections()...)
		}
	}
}

// alongLine returns the route that carries on from another over the plain track of the same line, or nil.
func (t *Table) alongLine(r *Route) *Route {
	if r.Exit == blocks.None {
		return nil
	}
	onward := t.from[r.Exit]
	if i := slices.IndexFunc(onward, func(next *Route) bool { return next.Line == r.Line && len(t.RouteLock(next)) == 0 }); i >= 0 {
		return onward[i]
	}
	return nil
}
