package routes

import (
	"cmp"
	"iter"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
)

// SectionID indexes Table.Sections.
type SectionID int32

// A Section is the track that one track circuit watches. It is the layout's
// section of that name, except that a signal inside one divides it into NAME/1, NAME/2 and so on.
type Section struct {
	Name     string
	Extents  []Extent
	Detected bool
	Junction bool        // it holds a point or a diamond
	Crosses  []SectionID // at a diamond
	// Within is None, except for the part of a plain section that an overlap
	// covers. That has a track circuit of its own, but is locked as part of the whole.
	Within SectionID
}

// An Extent is a part of a block between two offsets.
type Extent struct {
	Block    blocks.BlockID
	From, To blocks.Distance
}

// A Piece is the part of one block that lies in a section.
type Piece struct {
	Extent
	Section SectionID
}

// Pieces returns the sections over a block: its own in order of offset, and then those of overlaps.
func (t *Table) Pieces(block blocks.BlockID) []Piece { return t.pieces[block] }

// ExtentOf returns the offsets between which a span lies.
func (t *Table) ExtentOf(s Span) Extent {
	a, b := t.Layout.At(s.On, s.From).Offset, t.Layout.At(s.On, s.To).Offset
	return Extent{s.On.Block(), min(a, b), max(a, b)}
}

// SectionNamed finds a section.
func (t *Table) SectionNamed(name string) (SectionID, bool) {
	i := slices.IndexFunc(t.Sections, func(s Section) bool { return s.Name == name })
	return SectionID(i), i >= 0
}

// Along yields the sections that a span runs through, in order, each with its part of the span.
func (t *Table) Along(span Span) iter.Seq2[SectionID, Span] {
	return func(yield func(SectionID, Span) bool) {
		pieces := t.pieces[span.On.Block()]
		for i := range pieces {
			p := pieces[i]
			if span.On.Direction() == blocks.Backward {
				p = pieces[len(pieces)-1-i]
				p.From, p.To = t.length(span.On)-p.To, t.length(span.On)-p.From
			}
			part := Span{span.On, max(span.From, p.From), min(span.To, p.To)}
			if part.From < part.To && t.Sections[p.Section].Within == blocks.None && !yield(p.Section, part) {
				return
			}
		}
	}
}

// SectionBefore returns the section in which a train stands with its front at a position, or None at an end.
func (t *Table) SectionBefore(p blocks.Position) SectionID {
	on, into := p.On, t.Layout.Into(p)
	if into == 0 {
		behind := t.Layout.Next(on.Opposite())
		if len(behind) == 0 {
			return blocks.None
		}
		on = behind[0].Opposite()
		into = t.length(on)
	}
	for section := range t.Along(Span{on, into - blocks.Millimetre, into}) {
		return section
	}
	return blocks.None
}

// cutSections cuts every block at its signals, and gathers the pieces into sections.
func (t *Table) cutSections() {
	l := t.Layout
	t.pieces = make([][]Piece, len(l.Blocks))
	order := byName[blocks.BlockID](l.Blocks, func(b *blocks.Block) string { return b.Name })
	members := map[string][]*Piece{}
	var names []string
	for _, id := range order {
		cuts := []blocks.Distance{0, l.Blocks[id].Length}
		for _, signal := range l.Blocks[id].Signals {
			cuts = append(cuts, l.Signals[signal].At.Offset)
		}
		slices.Sort(cuts)
		cuts = slices.Compact(cuts)
		name := t.sectionName(id)
		if members[name] == nil {
			names = append(names, name)
		}
		t.pieces[id] = make([]Piece, len(cuts)-1)
		for i := range t.pieces[id] {
			t.pieces[id][i] = Piece{Extent{id, cuts[i], cuts[i+1]}, blocks.None}
			members[name] = append(members[name], &t.pieces[id][i])
		}
	}
	slices.Sort(names)
	for _, name := range names {
		if !slices.ContainsFunc(members[name], t.borderedBySignal) {
			t.addSection(name, members[name])
			continue
		}
		part := 0
		for _, p := range members[name] {
			for p.Section == blocks.None {
				part++
				if numbered := name + "/" + strconv.Itoa(part); members[numbered] == nil {
					t.addSection(numbered, t.joined(p))
				}
			}
		}
	}
	for _, id := range order {
		t.addDiamonds(id)
	}
}

// sectionName keeps apart a track and a point that share an id and name no section.
func (t *Table) sectionName(id blocks.BlockID) string {
	block := &t.Layout.Blocks[id]
	if block.IsPoint() && t.Layout.File.Points[block.Point].Section == "" {
		track, ok := t.Layout.BlockNamed(block.Section)
		if ok && !t.Layout.Blocks[track].IsPoint() && t.Layout.File.Tracks[track].Section == "" {
			return "point " + block.Section
		}
	}
	return block.Section
}

// neighbours yields the pieces of the same written section that touch a piece, and whether a signal stands between.
func (t *Table) neighbours(p *Piece) iter.Seq2[*Piece, bool] {
	return func(yield func(*Piece, bool) bool) {
		l, name := t.Layout, t.sectionName(p.Block)
		block := &l.Blocks[p.Block]
		if block.IsPoint() && !yield(&t.pieces[l.Points[block.Point].Legs[block.Lie.Other()]][0], false) {
			return
		}
		for direction, edge := range [2]bool{p.To == block.Length, p.From == 0} {
			on := p.Block.Going(blocks.Direction(direction))
			for _, next := range l.Next(on) {
				if !edge || t.sectionName(next.Block()) != name {
					continue
				}
				pieces := t.pieces[next.Block()]
				other := &pieces[int(next.Direction())*(len(pieces)-1)]
				if !yield(other, t.signalAtEnd(on) || t.signalAtEnd(next.Opposite())) {
					return
				}
			}
		}
	}
}

// signalAtEnd reports whether a signal, facing either way, stands where d leaves its block.
func (t *Table) signalAtEnd(d blocks.Directed) bool {
	end := t.Layout.At(d, t.length(d)).Offset
	return slices.ContainsFunc(t.Layout.Blocks[d.Block()].Signals, func(s blocks.SignalID) bool {
		return t.Layout.Signals[s].At.Offset == end
	})
}

// borderedBySignal reports whether a signal parts a piece from the rest of its written section.
func (t *Table) borderedBySignal(p *Piece) bool {
	for other, signal := range t.neighbours(p) {
		if signal && other != p {
			return true
		}
	}
	return len(t.pieces[p.Block]) > 1
}

// joined returns the pieces that can be reached from one without passing a signal or leaving its written section.
func (t *Table) joined(first *Piece) []*Piece {
	found := []*Piece{first}
	for i := 0; i < len(found); i++ {
		for other, signal := range t.neighbours(found[i]) {
			if !signal {
				found = appendNew(found, other)
			}
		}
	}
	return found
}

func (t *Table) addSection(name string, pieces []*Piece) {
	section := Section{Name: name, Within: blocks.None}
	for _, p := range pieces {
		block := &t.Layout.Blocks[p.Block]
		p.Section = SectionID(len(t.Sections))
		section.Extents = append(section.Extents, p.Extent)
		section.Detected = section.Detected || block.Detected
		section.Junction = section.Junction || isJunction(block)
	}
	t.Sections = append(t.Sections, section)
}

// addDiamonds notes which sections cross. The layout does not say where two tracks cross, so all of each counts.
func (t *Table) addDiamonds(id blocks.BlockID) {
	for _, p := range t.pieces[id] {
		section := &t.Sections[p.Section]
		for _, other := range t.Layout.Blocks[id].Crosses {
			for _, q := range t.pieces[other] {
				if q.Section != p.Section {
					section.Crosses = appendNew(section.Crosses, q.Section)
				}
			}
		}
		slices.SortFunc(section.Crosses, cmp.Compare)
	}
}

// SectionsUnder returns the sections in which a device lies. While one is occupied, the device may not move.
func (t *Table) SectionsUnder(d Device) []SectionID {
	l := t.Layout
	var sections []SectionID
	if !t.IsDerailer(d) {
		for _, point := range l.Machines[d].Points {
			sections = appendNew(sections, t.pieces[l.Points[point].Legs[blocks.Normal]][0].Section)
		}
		return sections
	}
	derailer := &l.Derailers[int(d)-len(l.Machines)]
	for _, p := range t.pieces[derailer.Block] {
		// Wagons stand in a siding behind its derailer, so only a junction's track circuit locks one.
		if t.Sections[p.Section].Junction && p.From <= derailer.Offset && derailer.Offset <= p.To {
			sections = append(sections, p.Section)
		}
	}
	return sections
}
