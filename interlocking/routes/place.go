package routes

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
)

// The distances by which signals are placed.
const (
	// DefaultBlockLength is the longest way from a signal to the next, unless a Placement gives another.
	DefaultBlockLength = 800 * blocks.Metre
	// DefaultHomeDistance is how far before a stop its home signal stands, unless a Placement gives another.
	DefaultHomeDistance = 300 * blocks.Metre

	leastSpacing = 50 * blocks.Metre  // a shorter track between points is part of their junction
	exitBeyond   = 10 * blocks.Metre  // from a stop to its exit signal
	exitReach    = 100 * blocks.Metre // a signal this near beyond a stop serves as its exit signal
)

// Placement is the rule by which Place puts up signals. A zero stands for the default.
type Placement struct {
	BlockLength  blocks.Distance
	HomeDistance blocks.Distance
}

func (p Placement) withDefaults() Placement {
	p.BlockLength = cmp.Or(p.BlockLength, DefaultBlockLength)
	p.HomeDistance = cmp.Or(p.HomeDistance, min(DefaultHomeDistance, p.BlockLength))
	return p
}

// String states the rule.
func (p Placement) String() string {
	p = p.withDefaults()
	return fmt.Sprintf("a signal at each border and before each junction, a home signal %s before each stop and an exit signal %s beyond it, "+
		"and block signals at most %s apart", p.HomeDistance, exitBeyond, p.BlockLength)
}

// Place returns a copy of a layout with signals placed by a rule, in each direction
// that trains may run. Any signals that it had, and its choices of routes, are
// replaced. All else keeps its id. Lineside signals are spaced for DefaultBraking.
func Place(layout *blocks.Layout, rule Placement) (*blocks.Layout, error) {
	signalled, _, err := PlaceFor(layout, rule, AtLineSpeed(DefaultBraking))
	return signalled, err
}

// PlaceFor is Place for known stock, and also states the rule. If the layout gives its aspects, the
// stock's braking distance comes before the rule's distances. With no stock, braking plays no part.
func PlaceFor(layout *blocks.Layout, rule Placement, stock []Brakes) (signalled *blocks.Layout, stated string, err error) {
	rule, stated = rule.withDefaults(), rule.String()
	if layout.Rules.Aspects == 0 {
		stock = nil
	} else if len(stock) > 0 {
		stated += fmt.Sprintf(", or farther where braking needs it with %d aspects", layout.Rules.Aspects)
	}
	if rule.BlockLength < leastSpacing || rule.HomeDistance < exitBeyond {
		return nil, "", problem.In("", 0, "cannot place signals with blocks of %s and home signals %s before a stop; give at least %s and %s",
			rule.BlockLength, rule.HomeDistance, leastSpacing, exitBeyond)
	}
	file := *layout.File
	file.Signals, file.DropRoutes, file.KeepRoutes, file.ExcludeRoutes = nil, nil, nil, nil
	file.DistantSignals = nil
	counts := map[blocks.SignalRole]int{}
	for _, r := range runsOf(layout) {
		for _, tracks := range [2][]blocks.Directed{r.tracks, reversed(r.tracks)} {
			s := newStretch(layout, rule, tracks, r.ring)
			s.stock = stock
			for _, site := range s.sites() {
				at := s.position(site.at)
				if !layout.Permits(at.On) {
					continue
				}
				file.Signals = append(file.Signals, blocks.SignalEntry{
					ID: freeName(layout, site.role, counts), Track: layout.Blocks[at.On.Block()].Name,
					At: at.Offset.Metres(), Direction: at.On.Direction(), Role: site.role,
				})
			}
		}
	}
	signalled, err = file.Build()
	return signalled, stated, err
}

// freeName numbers a signal within its role: H1, X1, B1. It passes over the names of ends, which are exits too.
func freeName(layout *blocks.Layout, role blocks.SignalRole, counts map[blocks.SignalRole]int) string {
	letter := map[blocks.SignalRole]string{blocks.HomeSignal: "H", blocks.ExitSignal: "X", blocks.BlockSignal: "B"}[role]
	for {
		counts[role]++
		name := letter + strconv.Itoa(counts[role])
		if _, taken := layout.EndNamed(name); !taken {
			return name
		}
	}
}

func reversed(tracks []blocks.Directed) []blocks.Directed {
	back := make([]blocks.Directed, len(tracks))
	for i, d := range tracks {
		back[len(tracks)-1-i] = d.Opposite()
	}
	return back
}

// A stretch is a run in one direction, with all on it measured from its start.
type stretch struct {
	layout  *blocks.Layout
	rule    Placement
	stock   []Brakes // none unless the signals are at the lineside
	tracks  []blocks.Directed
	ends    []blocks.Distance // of each track
	length  blocks.Distance
	ring    bool
	stops   []blocks.Distance
	roads   [][2]blocks.Distance
	station bool // all of it is station track, or it is short and has a stop facing either way
	placed  []site
}

// A site is where a signal is to stand.
type site struct {
	at   blocks.Distance
	role blocks.SignalRole
}

func newStretch(l *blocks.Layout, rule Placement, tracks []blocks.Directed, ring bool) *stretch {
	s := &stretch{layout: l, rule: rule, tracks: tracks, ring: ring, station: true}
	anyStop := false
	for _, d := range tracks {
		block := &l.Blocks[d.Block()]
		along := func(offset blocks.Distance) blocks.Distance {
			return s.length + l.Into(blocks.Position{On: d, Offset: offset})
		}
		for _, stop := range block.Stops {
			if at := l.Stops[stop].At; at.On == d {
				s.stops = append(s.stops, along(at.Offset))
			}
		}
		for _, road := range block.Roads {
			a, b := along(road.From), along(road.To)
			s.roads = append(s.roads, [2]blocks.Distance{min(a, b), max(a, b)})
		}
		s.station, anyStop = s.station && block.Station != "", anyStop || len(block.Stops) > 0
		s.length += block.Length
		s.ends = append(s.ends, s.length)
	}
	slices.Sort(s.stops)
	s.station = !ring && (s.station || anyStop && s.length <= 2*DefaultHomeDistance)
	return s
}

// position prefers the end of a track to the start of the next, so that the track behind a signal is its approach.
func (s *stretch) position(at blocks.Distance) blocks.Position {
	i, _ := slices.BinarySearch(s.ends, at)
	return s.layout.At(s.tracks[i], at-s.ends[i]+s.layout.Blocks[s.tracks[i].Block()].Length)
}

// sites returns the stretch's signals in order. Those placed first take precedence where two would crowd each other.
func (s *stretch) sites() []site {
	l := s.layout
	fromBorder := l.LeadsOut(s.tracks[0].Opposite())
	toJunction := !s.ring && l.EndOf(s.tracks[len(s.tracks)-1]) == blocks.None
	betweenJunctions := toJunction && l.EndOf(s.tracks[0].Opposite()) == blocks.None
	if betweenJunctions && s.length < leastSpacing && len(s.stops) == 0 && !s.isBalloon() {
		return nil
	}
	if toJunction {
		s.placeBeforeJunction()
	}
	for _, stop := range slices.Backward(s.stops) {
		s.placeExit(stop, toJunction)
	}
	for _, stop := range s.stops {
		// In a station, or just past a junction, the signal before the junction is the home signal.
		at, shortest := s.home(stop)
		at = s.offRoad(at)
		if !s.station && at >= shortest && (at >= exitReach || fromBorder) && !s.anyWithin(at-max(leastSpacing, shortest), stop) {
			s.add(at, blocks.HomeSignal)
		}
	}
	if fromBorder && !s.anyWithin(0, 1) || s.ring && len(s.placed) == 0 {
		s.add(0, blocks.BlockSignal)
	}
	s.fillGaps(toJunction)
	// The signal before an exit signal or a terminal platform lets trains into the station.
	for i := range s.placed {
		last := i == len(s.placed)-1
		entersStation := !last && s.placed[i+1].role == blocks.ExitSignal || last && len(s.stops) > 0 && s.stops[len(s.stops)-1] > s.placed[i].at
		if entersStation && s.placed[i].role == blocks.BlockSignal {
			s.placed[i].role = blocks.HomeSignal
		}
	}
	return s.placed
}

// isBalloon reports whether both ends of the stretch meet points of one machine, which may have to move in between.
func (s *stretch) isBalloon() bool {
	l := s.layout
	a, b := l.Blocks[l.Next(s.tracks[0].Opposite())[0].Block()], l.Blocks[l.Next(s.tracks[len(s.tracks)-1])[0].Block()]
	return a.IsPoint() && b.IsPoint() && a.Lie != b.Lie && l.Points[a.Point].Machine == l.Points[b.Point].Machine
}

// placeBeforeJunction puts a signal an overlap short of the junction, which leaves that free for
// others, if the track is long or its last stop leaves room. Otherwise it stands point_margin short, to leave trains all the room there is.
func (s *stretch) placeBeforeJunction() {
	rules := &s.layout.Rules
	at, role := s.length-rules.PointMargin, blocks.HomeSignal
	if s.station {
		role = blocks.ExitSignal
	}
	clearOfJunction := min(at, s.length-rules.Overlap)
	if len(s.stops) == 0 {
		if !s.station && s.length >= 10*rules.Overlap {
			at = clearOfJunction
		}
		s.add(s.offRoad(max(at, 0)), role)
		return
	}
	last := s.stops[len(s.stops)-1]
	if clearOfJunction >= last+exitBeyond {
		at = clearOfJunction
	}
	if at = max(s.offRoad(at), last); at <= last+exitReach {
		role = blocks.ExitSignal
	}
	s.add(at, role)
}

func (s *stretch) placeExit(stop blocks.Distance, toJunction bool) {
	last := s.tracks[len(s.tracks)-1]
	atBuffer := !s.ring && !toJunction && !s.layout.LeadsOut(last) && (s.station || s.length-stop <= s.rule.HomeDistance)
	if !atBuffer && !s.anyWithin(stop, stop+exitReach+1) {
		s.add(max(stop, s.offRoad(min(stop+exitBeyond, s.length))), blocks.ExitSignal)
	}
}

// fillGaps divides equally each gap that is longer than a block. A ring gets three blocks or more, so that a train can run round it.
func (s *stretch) fillGaps(toJunction bool) {
	if s.station {
		return
	}
	bounds := make([]blocks.Distance, 0, len(s.placed)+2)
	longest := s.rule.BlockLength
	if !s.ring {
		bounds = append(bounds, 0)
	}
	for _, site := range s.placed {
		bounds = append(bounds, site.at)
	}
	switch {
	case s.ring:
		bounds, longest = append(bounds, bounds[0]+s.length), min(longest, s.length/3+1)
	case !toJunction:
		bounds = append(bounds, s.length)
	}
	for i, to := range bounds[1:] {
		from := bounds[i]
		// Between a home signal and its stop there is no block signal.
		if next, _ := slices.BinarySearch(s.stops, from+1); next < len(s.stops) && s.stops[next] <= to {
			to, _ = s.home(s.stops[next])
		}
		parts := (to - from + longest - 1) / longest
		if shortest := s.shortestBlock(from, to); shortest > 0 {
			parts = min(parts, (to-from)/shortest)
		}
		for k := blocks.Distance(1); k < parts; k++ {
			at := from + (to-from)*k/parts
			if at > leastSpacing {
				at -= at % blocks.Metre
			}
			if at = s.offRoad(at % s.length); !s.anyWithin(at, at+1) {
				s.add(at, blocks.BlockSignal)
			}
		}
	}
}

// offRoad moves a site back until a train that stands at it is clear of level crossings.
func (s *stretch) offRoad(at blocks.Distance) blocks.Distance {
	margin := s.layout.Rules.CrossingMargin
	for moved := true; moved; {
		moved = false
		for _, road := range s.roads {
			if before := road[0] - margin; at > before && at <= road[1]+margin && before >= 0 {
				at, moved = before, true
			}
		}
	}
	return at
}

// anyWithin reports whether a signal stands at or after from, and before to.
func (s *stretch) anyWithin(from, to blocks.Distance) bool {
	i := s.index(from)
	return i < len(s.placed) && s.placed[i].at < to
}

func (s *stretch) add(at blocks.Distance, role blocks.SignalRole) {
	s.placed = slices.Insert(s.placed, s.index(at), site{at, role})
}

func (s *stretch) index(at blocks.Distance) int {
	i, _ := slices.BinarySearchFunc(s.placed, at, func(s site, at blocks.Distance) int { return cmp.Compare(s.at, at) })
	return i
}
