package verify

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/onboard"
)

// walk is a random journey, which one train could make if it had the railway to itself.
type walk struct {
	*dice
	layout *blocks.Layout
	routes *routes.Table // may be nil
	// length is the train's. It needs room to stand, and clearance to follow its own tail.
	length, room, clearance blocks.Distance

	front   blocks.Position
	trail   []blocks.Directed // since it last changed ends
	service scenario.Service
	// last is the stop at which it ends, if it does and is sent there by name.
	last    blocks.StopID
	touched []blocks.Directed
	metres  float64
	// platforms is the tracks of its stops, and passable those of its calls that it could run through.
	platforms []blocks.Directed
	passable  []int
}

// leg is a way to a stop or a border.
type leg struct {
	name   string
	stop   blocks.StopID // None for a border
	to     blocks.Position
	direct bool // it lies ahead on the same block
	length blocks.Distance
}

func newWalk(d *dice, t *traffic, stock *onboard.Stock) *walk {
	layout := t.layout
	length := blocks.Metres(stock.Length)
	room := length + blocks.ArrivalWindow + blocks.Metres(2*positionError(stock)+1)
	rules := layout.Rules
	return &walk{
		dice: d, layout: layout, routes: t.routes, length: length, room: room, clearance: room + max(rules.Margin, rules.PointMargin, rules.Overlap) + 2*blocks.ArrivalWindow,
		service: scenario.Service{Stock: stock.ID}, last: blocks.None,
	}
}

// run walks from a random origin by up to some calls, and reports whether that made a journey.
func (w *walk) run(calls int) bool {
	if w.service.From == "" && !w.begin() {
		return false
	}
	// A train that starts facing the buffers changes ends first.
	if len(w.legs(reachFrom(w.layout, w.front.On))) == 0 && fits(w.layout, w.front, w.room, true) {
		w.changeEnds()
	}
	for {
		next, found := w.choose(len(w.service.Stops) >= calls)
		if !found {
			return false
		}
		if next.stop == blocks.None {
			w.service.To = next.name
			return true
		}
		call := scenario.Call{Stop: next.name}
		canEnd := !nearRoad(w.layout, next.to.On.Opposite(), w.layout.Into(blocks.Position{On: next.to.On.Opposite(), Offset: next.to.Offset}), w.room)
		canReverse, canGoOn := fits(w.layout, next.to, w.room, true), len(w.legs(reachFrom(w.layout, w.front.On))) > 0
		ends := len(w.service.Stops) >= calls || !canGoOn && !canReverse
		call.Reverse = !ends && canReverse && (!canGoOn || w.chance(0.15))
		call.Stable = !ends && fits(w.layout, next.to, w.room, false) && w.chance(0.04)
		if station := w.layout.Stops[next.stop].Station; !call.Reverse && !call.Stable && w.isStation(station) && w.chance(0.5) {
			call.Stop = station
		}
		reverses := call.Reverse
		// Where there is no way on, the central unit must see for itself that the train is to change ends.
		call.Reverse = reverses && (canGoOn || call.Stable || w.chance(0.5))
		if !ends && !reverses && !call.Stable {
			w.passable = append(w.passable, len(w.service.Stops))
		}
		w.service.Stops, w.platforms = append(w.service.Stops, call), append(w.platforms, next.to.On)
		if ends {
			if w.service.To = call.Stop; call.Stop == next.name {
				w.last = next.stop
			}
			return canEnd
		}
		if reverses {
			w.changeEnds()
		}
	}
}

// isStation reports whether a name means a station, and one that the journey has not just called at.
func (w *walk) isStation(name string) bool {
	if _, isStop := w.layout.StopNamed(name); isStop || name == "" {
		return false
	}
	previous := w.service.From
	if n := len(w.service.Stops); n > 0 {
		previous = w.service.Stops[n-1].Stop
	}
	id, isStop := w.layout.StopNamed(previous)
	return previous != name && (!isStop || w.layout.Stops[id].Station != name)
}

func (w *walk) begin() bool {
	var borders, stops []leg
	for _, end := range w.layout.Ends {
		if inward := end.Outward[0].Opposite(); w.usable(&end) && len(end.Outward) == 1 && w.layout.Permits(inward) {
			borders = append(borders, leg{name: end.Name, to: w.layout.At(inward, 0)})
		}
	}
	for _, stop := range w.layout.Stops {
		if fits(w.layout, stop.At, w.room, false) {
			stops = append(stops, leg{name: stop.Name, to: stop.At})
		}
	}
	origin, found := w.prefer(borders, stops, 0.85)
	w.service.From, w.front, w.trail, w.touched = origin.name, origin.to, []blocks.Directed{origin.to.On}, []blocks.Directed{origin.to.On}
	return found
}

// usable reports whether an end is a border that no stop or station hides by having its name.
func (w *walk) usable(end *blocks.End) bool {
	destination, err := w.layout.Destination(end.Name)
	return err == nil && destination.Border != blocks.None
}

// prefer picks from the first list with some chance, and otherwise from the second, as far as each has any.
func (w *walk) prefer(first, second []leg, chance float64) (leg, bool) {
	if len(first) > 0 && (len(second) == 0 || w.chance(chance)) {
		second = first
	}
	if len(second) == 0 {
		return leg{}, false
	}
	return second[w.IntN(len(second))], true
}

// legs lists the stops and borders that the train can reach without reversing.
func (w *walk) legs(r *reach) []leg {
	var legs []leg
	here := w.layout.Into(w.front)
	add := func(name string, stop blocks.StopID, to blocks.Position) {
		l := leg{name: name, stop: stop, to: to, length: w.layout.Into(to) - here}
		// A stop within doubt of the front may be ahead or behind.
		doubt := w.room - w.length + blocks.ArrivalWindow
		if l.direct = to.On == w.front.On && l.length > -doubt; !l.direct && r.entry[to.On] != unreached {
			l.length += r.entry[to.On]
		} else if !l.direct {
			return
		}
		if l.length > doubt || stop == blocks.None {
			legs = append(legs, l)
		}
	}
	for i, stop := range w.layout.Stops {
		add(stop.Name, blocks.StopID(i), stop.At)
	}
	for _, end := range w.layout.Ends {
		if out := end.Outward[0]; w.usable(&end) {
			add(end.Name, blocks.None, w.layout.At(out, w.layout.Blocks[out.Block()].Length))
		}
	}
	if w.routes == nil {
		return legs
	}
	farthest := routed(w.routes, w.front)
	return slices.DeleteFunc(legs, func(l leg) bool { return farthest[l.to.On] < w.layout.Into(l.to) })
}

// choose moves the front to a random stop or border. A journey that is to end prefers a border.
func (w *walk) choose(ending bool) (leg, bool) {
	r := reachFrom(w.layout, w.front.On)
	var borders, stops []leg
	for _, l := range w.legs(r) {
		if l.stop == blocks.None {
			borders = append(borders, l)
		} else {
			stops = append(stops, l)
		}
	}
	chance := 0.0
	if ending {
		chance = 0.85
	}
	next, found := w.prefer(borders, stops, chance)
	if found && !next.direct {
		way := r.way(next.to.On)
		w.trail, w.touched = append(w.trail, way...), append(w.touched, way...)
	}
	w.front, w.metres = next.to, w.metres+next.length.Metres()
	return next, found && !blocksItself(w.layout, w.trail, w.clearance)
}

// changeEnds puts the front where the rear is. The train stands on plain track.
func (w *walk) changeEnds() {
	on := w.front.On.Opposite()
	into := w.layout.Into(blocks.Position{On: on, Offset: w.front.Offset}) + w.length
	for length := w.layout.Blocks[on.Block()].Length; into > length; length = w.layout.Blocks[on.Block()].Length {
		on, into = w.layout.Next(on)[0], into-length
	}
	w.front, w.trail = w.layout.At(on, into), []blocks.Directed{on}
}

// leastSeconds is a time that the journey cannot beat, even by a nearer platform than the walk's.
func (w *walk) leastSeconds(stock *onboard.Stock) float64 {
	const shortcut = 0.7
	metres, fastest := shortcut*w.metres, 0.0
	for _, on := range w.touched {
		for _, step := range w.layout.Blocks[on.Block()].Speeds {
			fastest = max(fastest, step.Value)
		}
	}
	running := max(metres/min(fastest, stock.MaxSpeedKMH/3.6), math.Sqrt(metres/stock.Acceleration))
	return running + w.service.Dwell*float64(len(w.service.Stops))
}

// mayStay reports whether a train could stand at the end of the walk for ever, in the way of none of the others.
func (w *walk) mayStay(all []*walk) bool {
	if w.last == blocks.None {
		return false
	}
	end := w.layout.EndOf(w.front.On)
	return end != blocks.None && !w.layout.Ends[end].Border && w.layout.Into(w.front) >= w.clearance &&
		!slices.ContainsFunc(all, func(other *walk) bool {
			return other != w && slices.ContainsFunc(other.touched, func(on blocks.Directed) bool { return on.Block() == w.front.On.Block() })
		})
}
