package onboard

import (
	"fmt"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

const (
	standardGravity = 9.80665 // m/s²
	kmhPerMPS       = 3.6
)

// Class is a Stock made ready for one layout. It never changes, so trains and
// goroutines can share it.
type Class struct {
	layout        *blocks.Layout
	length        float64
	maxSpeed      float64
	acceleration  float64
	positionError float64
	reversalTime  time.Duration
	pushCuts      bool
	kinds         []string
	ideal         bool
	brakes        brakes

	// Forces are held as the accelerations that they give.
	gravity    float64      // for a gradient of 1
	effort     [][2]float64 // by speed in m/s
	resistance [3]float64

	inertia      float64 // t, with the rotating mass; 0 if the stock has no mass
	regeneration float64

	// gradients is what the braking model allows for. anywhere means that the layout has no worse.
	gradients
	anywhere bool
	graded   bool // the layout has some gradient
}

// NewClass checks a stock, as Stock.Check does, and prepares it to run anywhere on a layout. Rehearse makes a class for one journey.
func NewClass(layout *blocks.Layout, stock Stock) (*Class, error) {
	var problems problem.List
	stock.Check(layout, func(_ any, format string, args ...any) {
		problems = append(problems, problem.Problem{Text: fmt.Sprintf(format, args...)})
	})
	if err := problems.Err(); err != nil {
		return nil, err
	}
	return prepare(layout, &stock, steepestGradients(layout)), nil
}

func prepare(layout *blocks.Layout, s *Stock, worst gradients) *Class {
	// modelled is a value of the safe braking model, of which an ideal train has none.
	modelled := func(given *float64, usual float64) float64 {
		if s.Ideal {
			return 0
		}
		return orDefault(given, usual)
	}
	c := &Class{
		layout: layout, length: s.Length, maxSpeed: s.MaxSpeedKMH / kmhPerMPS, acceleration: s.Acceleration,
		positionError: modelled(s.PositionError, 2),
		reversalTime:  duration(orDefault(s.ReversalTime, modelled(nil, 5))),
		kinds:         s.Kinds,
		pushCuts:      s.PushCuts,
		ideal:         s.Ideal,
		gravity:       standardGravity / (1 + s.RotatingMass),
		inertia:       s.MassT * (1 + s.RotatingMass), regeneration: s.Regeneration,
	}
	whole := steepestGradients(layout)
	c.graded, c.anywhere = whole.sloped(), worst == whole

	inertia := c.inertia
	for _, point := range s.TractiveEffortKN {
		c.effort = append(c.effort, [2]float64{point[0] / kmhPerMPS, point[1] / inertia})
	}
	if r := s.ResistanceKN; r != nil {
		c.resistance = [3]float64{r[0] / inertia, r[1] * kmhPerMPS / inertia, r[2] * kmhPerMPS * kmhPerMPS / inertia}
	}

	c.brakes = brakes{
		service: s.Braking, emergency: s.Braking,
		reaction: modelled(s.ReactionTime, 0.5), cutoff: modelled(s.CutoffTime, 0.3),
		coast: modelled(s.CoastTime, 0.2), buildUp: modelled(s.BuildUpTime, 0.8),
	}
	if !s.Ideal {
		c.brakes.emergency = orDefault(s.EmergencyBraking, 1.2*s.Braking)
	}
	return c.on(worst)
}

func orDefault(given *float64, usual float64) float64 {
	if given == nil {
		return usual
	}
	return *given
}

func duration(seconds float64) time.Duration { return time.Duration(seconds * float64(time.Second)) }

func seconds(d time.Duration) float64 { return float64(d) * 1e-9 }

// Performance is what the class's trains say of themselves in a Hello. It holds
// on the steepest gradient that the class was made for.
func (c *Class) Performance() protocol.Performance {
	rate := c.brakes.service - c.gravity*c.falling.gradient
	return protocol.Performance{
		MaxSpeed: c.maxSpeed, Acceleration: c.acceleration, Braking: rate,
		Reaction: c.brakes.near.linear / rate,
		Standoff: c.standoff(c.falling.gradient),
	}
}

// standoff is the farthest short of a limit that the reported front comes to rest, on a falling gradient.
func (c *Class) standoff(fall float64) float64 {
	return c.positionError + (c.brakes.final.constant+c.brakes.startRoom)/(c.brakes.service-c.gravity*fall)
}

// pull is the acceleration at full power on the level.
func (c *Class) pull(speed float64) float64 {
	pull := c.acceleration
	if len(c.effort) > 0 {
		pull = min(pull, c.tractiveEffort(speed))
	}
	return pull - c.drag(speed)
}

func (c *Class) drag(speed float64) float64 {
	return c.resistance[0] + speed*(c.resistance[1]+speed*c.resistance[2])
}

// tractiveEffort reads the table, which is level beyond its ends.
func (c *Class) tractiveEffort(speed float64) float64 {
	above := slices.IndexFunc(c.effort, func(point [2]float64) bool { return point[0] > speed })
	switch above {
	case 0:
		return c.effort[0][1]
	case -1:
		return c.effort[len(c.effort)-1][1]
	}
	a, b := c.effort[above-1], c.effort[above]
	return a[1] + (b[1]-a[1])*(speed-a[0])/(b[0]-a[0])
}
