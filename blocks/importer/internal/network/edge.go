package network

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"example.com/utcs/blocks"
)

// An Edge is plain track between two nodes, in metres and km/h.
type Edge struct {
	ID        string
	Length    float64
	OneWay    bool // from Start to Finish
	Siding    bool
	Speeds    []Span // the lowest holds where they overlap
	Gradients []Span // per mille, rising toward Finish
	Marks     []Mark
	Shape     []Vertex // in order of offset

	nodes [2]*Node
}

// A Span is a value that holds over part of an edge.
type Span struct{ From, To, Value float64 }

// MarkKind says what stands beside the track.
type MarkKind int

// The kinds of mark. The three that make stops come first, the best evidence of where trains stand before the worse.
const (
	StopPost MarkKind = iota
	PlatformEnd
	StationCentre
	Signal
	Road
	Derailer
)

// A Mark is something at one place on an edge.
type Mark struct {
	Label
	Kind   MarkKind
	At     float64
	Facing blocks.Direction // of the trains that a stop or signal is for

	Station  string
	Dwell    *float64
	Role     blocks.SignalRole // empty for a main signal whose job the source does not give
	Head     blocks.SignalHead
	Crossing *Crossing
}

func (m *Mark) isStop() bool { return m.Kind <= StationCentre }

// A Crossing is a road over one or more edges. Its zero values are things that the source does not say.
type Crossing struct {
	Label
	Width       float64
	ClosingTime float64
}

// AddBothWays adds a mark once for each direction.
func (e *Edge) AddBothWays(m Mark) {
	back := m
	m.Facing, back.Facing = blocks.Forward, blocks.Backward
	e.Marks = append(e.Marks, m, back)
}

// AddPlatform adds a stop at each end of a platform, for the trains that have run along it.
func (e *Edge) AddPlatform(station string, from, to float64) {
	e.Marks = append(e.Marks,
		Mark{Kind: PlatformEnd, Station: station, At: max(from, to), Facing: blocks.Forward},
		Mark{Kind: PlatformEnd, Station: station, At: min(from, to), Facing: blocks.Backward})
}

// Slice returns part of an edge, with loose ends. A mark on a cut goes with the track that leads up to it.
func (e *Edge) Slice(from, to float64) *Edge {
	part := &Edge{
		ID: e.ID, Length: round(to - from), OneWay: e.OneWay, Siding: e.Siding,
		Speeds: clip(e.Speeds, from, to), Gradients: clip(e.Gradients, from, to),
	}
	for _, m := range e.Marks {
		ownsFrom, ownsTo := from == 0 || m.Facing == blocks.Backward, to == e.Length || m.Facing == blocks.Forward
		if from < to && (m.At > from || m.At == from && ownsFrom) && (m.At < to || m.At == to && ownsTo) {
			m.At = round(m.At - from)
			part.Marks = append(part.Marks, m)
		}
	}
	if len(e.Shape) > 0 {
		part.Shape = []Vertex{{0, e.placeAt(from)}}
		for i := sort.Search(len(e.Shape), func(i int) bool { return e.Shape[i].At > from }); i < len(e.Shape) && e.Shape[i].At < to; i++ {
			part.Shape = append(part.Shape, Vertex{e.Shape[i].At - from, e.Shape[i].Place})
		}
		part.Shape = append(part.Shape, Vertex{part.Length, e.placeAt(to)})
	}
	return part
}

func clip(spans []Span, from, to float64) []Span {
	var inside []Span
	for _, s := range spans {
		if low, high := max(s.From, from), min(s.To, to); low < high {
			inside = append(inside, Span{low - from, high - from, s.Value})
		}
	}
	return inside
}

// extend adds to e the edge that is entered at a port.
func (e *Edge) extend(entry Port) {
	other, base := entry.Edge, e.Length
	at := func(offset float64) float64 { return round(base + entry.offset(offset)) }
	moved := func(s Span, value float64) Span {
		return Span{min(at(s.From), at(s.To)), max(at(s.From), at(s.To)), value}
	}
	rising := 1.0
	if entry.Side == Finish {
		rising = -1
	}
	for _, s := range other.Speeds {
		e.Speeds = append(e.Speeds, moved(s, s.Value))
	}
	for _, s := range other.Gradients {
		e.Gradients = append(e.Gradients, moved(s, rising*s.Value))
	}
	for _, m := range other.Marks {
		if m.At = at(m.At); entry.Side == Finish {
			m.Facing = m.Facing.Opposite()
		}
		e.Marks = append(e.Marks, m)
	}
	first := len(e.Shape)
	for _, v := range other.Shape {
		e.Shape = append(e.Shape, Vertex{at(v.At), v.Place})
	}
	if entry.Side == Finish {
		slices.Reverse(e.Shape[first:])
	}
	e.Length = round(base + other.Length)
}

// flatten turns spans that may overlap or leave gaps into ones that cover a length in order. Gaps get NaN.
func flatten(spans []Span, length float64) []Span {
	spans = clip(spans, 0, length)
	cuts := []float64{0, length}
	for _, s := range spans {
		cuts = append(cuts, round(s.From), round(s.To))
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	flat := make([]Span, len(cuts)-1)
	for i := range flat {
		flat[i] = Span{cuts[i], cuts[i+1], math.NaN()}
	}
	for _, s := range spans {
		first, _ := slices.BinarySearch(cuts, round(s.From))
		for i := first; i < len(flat) && flat[i].To <= round(s.To); i++ {
			if !(flat[i].Value <= s.Value) {
				flat[i].Value = s.Value
			}
		}
	}
	return flat
}

// steps writes flat spans as a layout does. The standard value need not be said at the start.
func steps(flat []Span, standard float64) [][2]float64 {
	var written [][2]float64
	for _, s := range flat {
		if value := round(s.Value); value != standard && round(s.From) < round(s.To) {
			written, standard = append(written, [2]float64{round(s.From), value}), value
		}
	}
	return written
}

func (e *Edge) sortMarks() {
	slices.SortStableFunc(e.Marks, func(a, b Mark) int { return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Facing, b.Facing)) })
}

// round gives whole millimetres, as a layout holds them.
func round(metres float64) float64 { return math.Round(metres*1000) / 1000 }
