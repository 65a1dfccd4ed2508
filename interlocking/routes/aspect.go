package routes

import (
	"slices"

	"example.com/utcs/blocks"
)

// Aspect is what a signal shows, in the letters of Kuzu et al.
type Aspect string

// The aspects.
const (
	Red          Aspect = "R"    // stop
	Yellow       Aspect = "Y"    // be ready to stop at the next signal
	Green        Aspect = "G"    // the next signal is clear for the straight way
	YellowYellow Aspect = "YY"   // as Yellow, over points in reverse
	GreenYellow  Aspect = "GY"   // as Green, over points in reverse
	RedYellow    Aspect = "RY"   // on sight: the track may be occupied
	White        Aspect = "W"    // shunt
	Dark         Aspect = "dark" // a failed lamp, which means stop
)

// Proceed returns what the entry signal of a clear route shows, given what its exit signal shows.
func (t *Table) Proceed(r *Route, next Aspect) Aspect {
	switch {
	case r.Kind == Shunting:
		return White
	case slices.ContainsFunc(r.Steps, func(s Step) bool { return !t.Sections[s.Section].Detected }):
		return RedYellow
	}
	caution, free := Yellow, Green
	if slices.ContainsFunc(r.Points, func(l Lock) bool { return l.Lie == blocks.Reverse && !t.IsDerailer(l.Device) }) {
		switch headOf(&t.Layout.Signals[r.Entry]) {
		case blocks.High4:
			caution, free = YellowYellow, GreenYellow
		case blocks.High3:
			free = Yellow // it cannot show the turn, so it must not invite full speed
		}
	}
	if r.Exit != blocks.None && (next == Green || next == Yellow) {
		return free
	}
	return caution
}

// headOf gives a signal whose head is virtual or unstated the usual one for its role.
func headOf(s *blocks.Signal) blocks.SignalHead {
	switch {
	case s.Head != "" && s.Head != blocks.Virtual:
		return s.Head
	case s.Role == blocks.BlockSignal:
		return blocks.High3
	}
	return blocks.High4
}

// aspects lists all that a route's signal can show beside red, the freest first.
func (t *Table) aspects(r *Route) []Aspect {
	aspects := appendNew([]Aspect{t.Proceed(r, Green)}, t.Proceed(r, Red))
	if r.Kind != Shunting && t.endsOnStationTrack(r) {
		aspects = appendNew(aspects, RedYellow)
	}
	return aspects
}

// endsOnStationTrack reports whether a second train may be called on into a route's last section.
func (t *Table) endsOnStationTrack(r *Route) bool {
	if len(r.Steps) == 0 || !t.endsInStation(r) {
		return false
	}
	return slices.ContainsFunc(r.Way, func(s Span) bool {
		block := &t.Layout.Blocks[s.On.Block()]
		return s.From < s.To && (block.Station != "" || len(block.Stops) > 0)
	})
}
