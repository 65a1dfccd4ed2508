package scenario

import (
	"cmp"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/internal/yamlfile"
)

// Dispatch is the name of the scenario's dispatching policy, or "random".
func (s *Scenario) Dispatch() string {
	if s.File.Random == Policy {
		return "random"
	}
	return cmp.Or(s.File.Dispatch, dispatch.Default)
}

// SetDispatch puts a built-in policy in place of the file's, even if that is random.
func (f *File) SetDispatch(name string) {
	f.Dispatch = name
	if f.Random == Policy {
		f.Random = ""
	}
}

// LongestHold is the most time for which dispatching holds a train at one place.
func (s *Scenario) LongestHold() time.Duration {
	return Seconds(yamlfile.Or(s.File.LongestHold, central.DefaultHold))
}

// Misroutes reports whether trains may be sent anywhere when this part is random.
func (p Part) Misroutes() bool { return p == Planner || p == SignalBox }

func (b *builder) checkAheadOf(c *Command) {
	if c.AheadOf != "" && c.AheadOf == c.Train {
		b.doc.Errorf(&c.AheadOf, "%q cannot go ahead of itself; name another train", c.Train)
	} else {
		b.checkTrain(&c.AheadOf)
	}
}
