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

	// Only a signal that the layout gives them has the flashing aspects. With four aspects, every signal has the first.
	FlashingGreen  Aspect = "FG" // the next signal is clear, and the one after it may not be
	FlashingYellow Aspect = "FY" // the next signal is clear over points in reverse
	FlashingRed    Aspect = "FR" // on sight, into track that has no detection
)

// allAspects are those that a train may meet at a main signal, the freest first.
var allAspects = [...]Aspect{Green, FlashingGreen, FlashingYellow, Yellow, GreenYellow, YellowYellow, RedYellow, FlashingRed, Red}

// Straight reports whether an aspect lets a train pass its signal at full speed.
func (a Aspect) Straight() bool {
	return a == Green || a == Yellow || a == FlashingGreen || a == FlashingYellow
}

// Announce returns what a distant signal shows, given what its main signal shows.
func Announce(main Aspect) Aspect {
	if main.Straight() {
		return Green
	}
	return Yellow
}

// Proceed returns what the entry signal of a clear route shows, given what its exit signal shows.
func (t *Table) Proceed(r *Route, next Aspect) Aspect {
	signal := &t.Layout.Signals[r.Entry]
	if r.Exit == blocks.None {
		next = Red
	}
	switch diverges := t.diverges(r); {
	case r.Kind == Shunting:
		return White
	case t.onSight(r) && signal.Flashing:
		return FlashingRed
	case t.onSight(r):
		return RedYellow
	case diverges && headOf(signal) == blocks.High3:
		return Yellow // it cannot show the turn, so it must not invite full speed
	case diverges && headOf(signal) == blocks.High4 && next.Straight():
		return GreenYellow
	case diverges && headOf(signal) == blocks.High4:
		return YellowYellow
	case (signal.Flashing || t.Layout.Rules.Aspects == 4) && (next == Yellow || next == FlashingYellow):
		return FlashingGreen
	case signal.Flashing && (next == GreenYellow || next == YellowYellow):
		return FlashingYellow
	case next.Straight():
		return Green
	}
	return Yellow
}

// onSight reports whether a route runs over track that nothing can prove clear.
func (t *Table) onSight(r *Route) bool {
	return slices.ContainsFunc(r.Steps, func(s Step) bool { return !t.Sections[s.Section].Detected })
}

func (t *Table) diverges(r *Route) bool {
	return slices.ContainsFunc(r.Points, func(l Lock) bool { return l.Lie == blocks.Reverse && !t.IsDerailer(l.Device) })
}

// A Condition is an aspect of a route's signal, and the aspects of the next signal with which it shows that.
type Condition struct {
	Aspect Aspect   `json:"aspect"`
	Next   []Aspect `json:"next"`
}

// Conditions says how a train route's aspect follows the next signal's, of those that
// the next signal can show. It is empty if the route has one aspect whatever that shows.
func (t *Table) Conditions(r *Route) (conditions []Condition) {
	if r.Exit == blocks.None || t.Proceed(r, Green) == t.Proceed(r, Red) {
		return nil
	}
	for _, aspect := range r.Aspects {
		c := Condition{Aspect: aspect}
		for _, next := range allAspects {
			shows := func(onward *Route) bool { return r.heeds(onward) && slices.Contains(onward.Aspects, next) }
			if t.Proceed(r, next) == aspect && (next == Red || slices.ContainsFunc(t.from[r.Exit], shows)) {
				c.Next = append(c.Next, next)
			}
		}
		if c.Next != nil {
			conditions = append(conditions, c)
		}
	}
	return conditions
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
	var aspects []Aspect
	for _, next := range [...]Aspect{Green, Yellow, GreenYellow, Red} {
		aspects = appendNew(aspects, t.Proceed(r, next))
	}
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
