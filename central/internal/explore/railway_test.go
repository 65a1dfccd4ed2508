package explore

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Time is coarse. Each of these is so much longer than the one before that no number of those adds up to it.
// A step is long enough for a train to run from one spot to the next.
const (
	stepTime    = 30 * time.Second
	warningTime = 1000 * stepTime
	timeout     = 1000 * warningTime
)

const (
	cell        = 5 * blocks.Metre
	trainLength = 2 * cell
)

// track is a set of cells.
type track uint64

func (t track) meets(other track) bool  { return t&other != 0 }
func (t track) within(other track) bool { return t&^other == 0 }

// A railway is a layout with at most one terminal, and what its two trains can do on it.
type railway struct {
	*blocks.Layout
	services  [2]service
	firstCell []int // by block
	// gate is both legs of the point, or both tracks of the diamond.
	gate, road track
	legs       [2]track // by lie
	pastRoad   track    // trains run backward over a road
	// disorderly makes the terminal obey a command that has been overtaken, to show that the search can fail.
	disorderly bool
}

// A service is a train, and every spot at which it can be. It starts at the first.
type service struct {
	name            string
	error           blocks.Distance
	offered, pushes bool
	absent          bool
	ways            []way
	spots           []spot
}

// A way runs from the start of a train's first block to a border. Places on it are on the train's odometer.
type way []blocks.Directed

type spot struct {
	name   string
	at     blocks.Distance
	front  protocol.Position
	beyond float64
	ways   []int // that lead through it
	next   []int // spots
	// body is wherever the train may be, given its position error. ahead is all that lies before its front, on every way.
	body, ahead track
}

func newRailway(t *testing.T, layout string) *railway {
	l, err := blocks.Parse("layout", []byte("format: 1\nname: tiny\nspeed_kmh: 40\nrules: {margin: 10, point_margin: 10, crossing_margin: 10}\n"+layout))
	require.NoError(t, err)
	l.Rules.Timeout, l.Rules.MinWarning = timeout, warningTime
	r, cells := &railway{Layout: l}, 0
	for id, b := range l.Blocks {
		r.firstCell, cells = append(r.firstCell, cells), cells+int(b.Length/cell)
		on := blocks.BlockID(id).Going(blocks.Forward)
		if b.IsPoint() || len(b.Crosses) > 0 {
			r.gate |= r.part(on, 0, b.Length)
		}
		if b.IsPoint() {
			r.legs[b.Lie] = r.part(on, 0, b.Length)
		}
		for _, road := range b.Roads {
			r.road |= r.part(on, road.From, road.To)
			r.pastRoad |= r.part(on, 0, road.From)
		}
	}
	require.LessOrEqual(t, cells, 64)
	return r
}

// serve adds a train that starts in a block, may take every way from there, and can be at some places on each and beyond its border.
func (r *railway) serve(i int, s service, block string, direction blocks.Direction, metres ...blocks.Distance) {
	id, _ := r.BlockNamed(block)
	s.name, s.ways = string(rune('A'+i)), r.waysFrom(id.Going(direction))
	for n, w := range s.ways {
		var places []blocks.Distance
		for _, m := range metres {
			places = append(places, m*blocks.Metre)
		}
		previous := -1
		for _, at := range append(places, r.length(w)+trainLength+s.error) {
			here := r.spotAt(w, at, s.error)
			j := slices.IndexFunc(s.spots, func(other spot) bool { return other.name == here.name })
			if j < 0 {
				j, s.spots = len(s.spots), append(s.spots, here)
				if previous >= 0 {
					s.spots[previous].next = append(s.spots[previous].next, j)
				}
			}
			s.spots[j].ways = append(s.spots[j].ways, n)
			s.spots[j].ahead |= r.along(w, at, r.length(w))
			previous = j
		}
	}
	r.services[i] = s
}

func (r *railway) waysFrom(on blocks.Directed) (ways []way) {
	for _, next := range r.Next(on) {
		for _, rest := range r.waysFrom(next) {
			ways = append(ways, append(way{on}, rest...))
		}
	}
	if ways == nil {
		return []way{{on}}
	}
	return ways
}

func (r *railway) spotAt(w way, at, positionError blocks.Distance) spot {
	s := spot{at: at, body: r.along(w, at-trainLength-positionError, at+positionError)}
	for len(w) > 1 && at > r.length(w[:1]) {
		w, at = w[1:], at-r.length(w[:1])
	}
	into := min(at, r.length(w[:1]))
	s.front = protocol.Position{Block: r.Blocks[w[0].Block()].Name, Offset: r.At(w[0], into).Offset.Metres(), Direction: w[0].Direction()}
	s.name, s.beyond = s.front.Block+":"+blocks.Metres(s.front.Offset).String(), (at - into).Metres()
	if s.beyond > 0 {
		s.name = "beyond " + s.name
	}
	return s
}

func (r *railway) length(w way) (sum blocks.Distance) {
	for _, on := range w {
		sum += r.Blocks[on.Block()].Length
	}
	return sum
}

// part returns the cells that are touched between two distances into a block.
func (r *railway) part(on blocks.Directed, from, to blocks.Distance) track {
	length := r.Blocks[on.Block()].Length
	from, to = max(from, 0), min(to, length)
	if from >= to {
		return 0
	}
	if on.Direction() == blocks.Backward {
		from, to = length-to, length-from
	}
	return (track(1)<<((to+cell-1)/cell) - track(1)<<(from/cell)) << r.firstCell[on.Block()]
}

func (r *railway) along(w way, from, to blocks.Distance) (t track) {
	for i, on := range w {
		t |= r.part(on, from, to)
		from, to = from-r.length(w[i:i+1]), to-r.length(w[i:i+1])
	}
	return t
}
