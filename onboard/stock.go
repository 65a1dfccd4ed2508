package onboard

import (
	"fmt"
	"math"

	"example.com/utcs/blocks"
)

// Stock is a kind of train, as a scenario writes it. A nil pointer is a key that
// was left out, and takes the default named beside it.
type Stock struct {
	ID           string  `json:"id"`
	Length       float64 `json:"length" doc:"In metres."`
	MaxSpeedKMH  float64 `json:"max_speed_kmh"`
	Acceleration float64 `json:"acceleration" doc:"The greatest on the level, in m/s²."`
	Braking      float64 `json:"braking" doc:"The service rate on the level, in m/s²."`
	// Kinds are those by which a layout limits its speed, and bars track to it.
	Kinds []string `json:"kinds,omitempty" doc:"Such as freight or electric, for the layout's speed_limits and barred_to."`
	// Ideal means no position error, no delays and one braking rate. It is for
	// comparison with closed forms, and overrides the safe braking model.
	Ideal bool `json:"ideal,omitempty" doc:"No position error, no delays and one braking rate."`

	// The safe braking model, after IEEE 1474.1. The times follow one another.
	PositionError    *float64 `json:"position_error,omitempty"`    // 2 m
	ReactionTime     *float64 `json:"reaction_time,omitempty"`     // 0.5 s at full power, until protection acts
	CutoffTime       *float64 `json:"cutoff_time,omitempty"`       // 0.3 s more, until traction is off
	CoastTime        *float64 `json:"coast_time,omitempty"`        // 0.2 s with neither power nor brake
	BuildUpTime      *float64 `json:"build_up_time,omitempty"`     // 0.8 s for the brake to reach its rate
	EmergencyBraking *float64 `json:"emergency_braking,omitempty"` // guaranteed; 1.2 times Braking

	// ReversalTime is how long it takes to change ends: 5 s, or none if Ideal.
	ReversalTime *float64 `json:"reversal_time,omitempty"`

	// PushCuts asks the central unit to send a cut at once, and not with the answer to the next report.
	PushCuts bool `json:"push_cuts,omitempty" doc:"Ask to be told of a cut at once."`

	// MassT is in tonnes. TractiveEffortKN and ResistanceKN need it.
	MassT float64 `json:"mass_t,omitempty"`
	// RotatingMass is the inertia of wheels and motors, as a fraction of the mass.
	RotatingMass float64 `json:"rotating_mass,omitempty"`
	// TractiveEffortKN is points of [km/h, kN], joined by straight lines.
	TractiveEffortKN [][2]float64 `json:"tractive_effort_kn,omitempty" doc:"Points of [km/h, kN]."`
	// ResistanceKN is A, B and C of A + B·v + C·v², with v in km/h.
	ResistanceKN *[3]float64 `json:"resistance_kn,omitempty" doc:"A, B and C of A + B·v + C·v², with v in km/h."`
	// Regeneration is the share of the work of braking that is returned as electricity.
	Regeneration float64 `json:"regeneration,omitempty" doc:"The share of the work of braking that is returned, from 0 to 1."`
}

// A Complaint records a problem with the field at an address.
type Complaint = func(address any, format string, args ...any)

// Check complains of each value that is out of range, and of a stock that could
// not run everywhere on the layout: one that could not hold or climb its steepest gradient,
// or come to rest within the arrival window of its stops.
func (s *Stock) Check(layout *blocks.Layout, complain Complaint) {
	if s.CheckValues(complain) {
		prepare(layout, s, steepestGradients(layout)).checkAgainstLayout(s, complain)
	}
}

// CheckValues complains of each value that is out of range, and reports whether there is none.
func (s *Stock) CheckValues(complain Complaint) (sound bool) {
	sound = true
	s.checkValues(func(address any, format string, args ...any) {
		sound = false
		complain(address, "stock %q: "+format, append([]any{s.ID}, args...)...)
	})
	return sound
}

func (s *Stock) checkValues(complain Complaint) {
	within := func(value *float64, key string, low, high float64) {
		if value != nil && !(*value >= low && *value <= high) {
			complain(value, "%s is %v, but must lie between %v and %v", key, *value, low, high)
		}
	}
	within(&s.Length, "length", 1, 10000)
	within(&s.MaxSpeedKMH, "max_speed_kmh", 1, 600)
	within(&s.Acceleration, "acceleration", 0.01, 5)
	within(&s.Braking, "braking", 0.05, 5)
	within(s.EmergencyBraking, "emergency_braking", 0.05, 6)
	within(s.PositionError, "position_error", 0, 100)
	within(s.ReactionTime, "reaction_time", 0, 60)
	within(s.CutoffTime, "cutoff_time", 0, 60)
	within(s.CoastTime, "coast_time", 0, 60)
	within(s.BuildUpTime, "build_up_time", 0, 60)
	within(s.ReversalTime, "reversal_time", 0, 3600)
	within(&s.MassT, "mass_t", 0, 100000)
	within(&s.RotatingMass, "rotating_mass", 0, 1)
	within(&s.Regeneration, "regeneration", 0, 1)
	if s.MassT == 0 && (s.TractiveEffortKN != nil || s.ResistanceKN != nil || s.Regeneration != 0) {
		complain(&s.ID, "tractive_effort_kn, resistance_kn and regeneration need mass_t, the train's mass in tonnes")
	}
	for i := range s.TractiveEffortKN {
		point := &s.TractiveEffortKN[i]
		within(&point[0], "a speed of tractive_effort_kn", 0, 1000)
		within(&point[1], "a force of tractive_effort_kn", 0, 100000)
		if i > 0 && point[0] <= s.TractiveEffortKN[i-1][0] {
			complain(&point[0], "the speeds of tractive_effort_kn must rise, but %v follows %v", point[0], s.TractiveEffortKN[i-1][0])
		}
	}
	if s.ResistanceKN != nil {
		for i := range s.ResistanceKN {
			within(&s.ResistanceKN[i], "a term of resistance_kn", 0, 10000)
		}
	}
}

// leastRate is what must be left of braking or traction on the steepest gradient, in m/s².
const leastRate = 0.01

const morePower = "raise acceleration or tractive_effort_kn, or lower mass_t"

func (c *Class) checkAgainstLayout(s *Stock, complain Complaint) {
	if problem := c.cannotHold(s, c.falling); problem != "" {
		complain(&s.Braking, "%s", problem)
		return
	}
	if problem := c.cannotStart(s, c.rising); problem != "" {
		complain(&s.Acceleration, "%s", problem)
	}
	for i := range c.layout.Stops {
		stop, fall := &c.layout.Stops[i], 0.0
		if c.graded {
			fall = steepestFallBehind(c.layout, stop.At, c.length+blocks.ArrivalWindow.Metres())
		}
		if problem := c.cannotCall(s, stop, fall); problem != "" {
			complain(&s.ID, "%s", problem)
			return
		}
	}
}

func (c *Class) holds(fall steepest) bool {
	return c.brakes.service-c.gravity*fall.gradient >= leastRate
}

// cannotHold says why a stock could not stop on a falling gradient. Like the next two, it is empty if the stock could.
func (c *Class) cannotHold(s *Stock, fall steepest) string {
	if c.holds(fall) {
		return ""
	}
	key := "braking"
	if c.brakes.service < s.Braking {
		key = "emergency_braking"
	}
	return fmt.Sprintf("stock %q could not stop on the falling gradient of %.4g‰ on %s: raise %s well above %.2f",
		s.ID, 1000*fall.gradient, fall.block, key, c.gravity*fall.gradient+leastRate)
}

func (c *Class) cannotStart(s *Stock, rise steepest) string {
	need := c.gravity * rise.gradient
	if c.pull(0)-need >= leastRate*s.Acceleration {
		return ""
	}
	where := "on the level"
	if need > 0 {
		where = "on " + rise.block
	}
	return fmt.Sprintf("stock %q could not start %s, where it needs more than %.2f m/s² and has %.2f: %s", s.ID, where, need, c.pull(0), morePower)
}

func (c *Class) cannotCall(s *Stock, stop *blocks.Stop, fall float64) string {
	short, window := c.standoff(fall)+c.positionError, blocks.ArrivalWindow.Metres()
	if short <= window {
		return ""
	}
	return fmt.Sprintf("stock %q could come to rest %.1f m short of stop %q, and must be within %v m: "+
		"lower position_error (it counts twice), reaction_time, cutoff_time or build_up_time, or raise braking",
		s.ID, math.Ceil(short*10)/10, stop.Name, window)
}
