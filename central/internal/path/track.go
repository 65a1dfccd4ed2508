package path

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
)

// Between returns the part of a train's course from one place to another, leg by leg. It may begin outside its first block.
func Between(t vital.Train, from, to blocks.Distance) (legs []Leg) {
	for i := range t.Legs() {
		l := t.Leg(i)
		if l.Start >= to && i > t.FrontLeg() {
			break
		}
		part := Leg{On: l.On, From: from - l.Start, To: min(to, l.End) - l.Start}
		if i > 0 {
			part.From = max(part.From, 0)
		}
		if l.End > from || l.End >= to && len(legs) == 0 && part.From <= part.To {
			legs = append(legs, part)
		}
	}
	return legs
}

// Legs returns parts of blocks as legs.
func Legs(parts []vital.Part) (legs []Leg) {
	for _, part := range parts {
		legs = append(legs, Leg(part))
	}
	return legs
}

// WidestMargin is the widest of a layout's margins.
func WidestMargin(l *blocks.Layout) blocks.Distance {
	return max(l.Rules.Margin, l.Rules.PointMargin, l.Rules.CrossingMargin)
}

// ClosingTime is how long before a train needs a crossing it must be told to close.
func ClosingTime(l *blocks.Layout, id blocks.CrossingID) time.Duration {
	c := &l.Crossings[id]
	return max(c.WarningTime+c.ClosingTime, l.Rules.MinWarning)
}
