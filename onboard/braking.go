package onboard

import (
	"math"
	"time"
)

// Braking is reckoned in energy for each unit of mass, so that gradients need no
// integration. Between two places a brake of rate b absorbs b·distance, and
// gravity absorbs g·(the rise of the train's mean height). Their sum is the
// room. A curve gives the room that a speed needs, and the train may have any
// speed whose need fits.

// curve is the need square·v² + linear·v + constant.
type curve struct{ square, linear, constant float64 }

func (c *curve) need(v float64) float64 { return (c.square*v+c.linear)*v + c.constant }

// speedFor solves need(v) + lead·v = room. It is negative if even rest does not fit.
func (c *curve) speedFor(room, lead float64) float64 {
	room -= c.constant
	if room <= 0 {
		return -1
	}
	linear := c.linear + lead
	return 2 * room / (linear + math.Sqrt(linear*linear+4*c.square*room))
}

// plainCurve is braking with no delay, which the driver uses for speed limits.
var plainCurve = curve{square: 0.5}

// brakes is the safe braking model, and the driver's curve that stays under it.
type brakes struct {
	service, emergency               float64 // m/s²
	reaction, cutoff, coast, buildUp float64 // s

	// delay is from a trip until the emergency brake counts as applied.
	delay time.Duration
	// protection is in room at the emergency rate.
	protection curve
	// The driver's curve is in room at the service rate. Above knee it is far: full
	// service braking, which meets the protection curve at a tangent. Below, it is
	// near, which follows that curve. Since near never quite reaches rest, final ends it.
	far, near, final curve
	knee             float64
	// startRoom is the least spare room for which a standing train moves.
	startRoom float64
}

func (c *Class) deriveCurves() {
	b := &c.brakes
	b.service = min(b.service, b.emergency) // the driver may count on no more than is guaranteed

	// In the worst case the train runs away at full power, and then coasts. A brake
	// that builds up evenly is no worse than one that comes on fully half-way.
	powered, unbraked := b.reaction+b.cutoff, b.coast+b.buildUp/2
	fall := c.gravity * c.falling.gradient
	runaway := c.acceleration + fall
	// A metre under power costs the traction's energy as well as the brake's absence.
	poweredCost := c.acceleration + b.emergency
	b.delay = duration(powered + unbraked)
	b.protection = curve{
		square: 0.5,
		linear: poweredCost*powered + b.emergency*unbraked,
		constant: poweredCost*runaway*powered*powered/2 +
			b.emergency*(runaway*powered*unbraked+fall*unbraked*unbraked/2),
	}

	// In metres: how far the driver keeps under protection, how much sooner it
	// comes to rest, and the shortest move that it makes.
	clearance, finish, shortestMove := 0.2, 0.4, 0.2
	if c.ideal {
		clearance, finish, shortestMove = 0.001, 0, 0.002
		if c.sloped() {
			clearance = 0.05 // a step takes the gradient as constant
		}
	}
	// Room at the emergency rate is at least gain times room at the service rate.
	gain := 1 + (b.emergency-b.service)/(b.service+c.gravity*c.rising.gradient)
	b.near = curve{0.5 / gain, b.protection.linear / gain, b.protection.constant/gain + b.service*clearance}
	b.final = curve{square: 0.5, constant: b.near.constant + b.service*finish}
	b.far, b.knee = b.final, math.Inf(1)
	if gain > 1 {
		b.knee = b.protection.linear / (gain - 1)
		b.far.constant = b.near.need(b.knee) - b.knee*b.knee/2
	}
	b.startRoom = b.service * shortestMove
}

// driverNeed is the room in which the driver stops from a speed.
func (b *brakes) driverNeed(v float64) float64 {
	if v > b.knee {
		return max(b.far.need(v), b.final.need(v))
	}
	return max(b.near.need(v), b.final.need(v))
}

// driverSpeed is speedFor on the driver's curve.
func (b *brakes) driverSpeed(room, lead float64) float64 {
	v := b.near.speedFor(room, lead)
	if v > b.knee {
		v = b.far.speedFor(room, lead)
	}
	if b.final.need(v)+lead*v > room {
		v = b.final.speedFor(room, lead)
	}
	return v
}

// StoppingDistance is the terms of the safe braking model, in metres.
type StoppingDistance struct {
	PositionError float64 `json:"position_error_m"`
	Reaction      float64 `json:"reaction_m"`
	Cutoff        float64 `json:"cutoff_m"`
	Coast         float64 `json:"coast_m"`
	BuildUp       float64 `json:"build_up_m"`
	Braking       float64 `json:"braking_m"` // at the guaranteed emergency rate
}

// Total is the sum of the terms.
func (d StoppingDistance) Total() float64 {
	return d.PositionError + d.Reaction + d.Cutoff + d.Coast + d.BuildUp + d.Braking
}

// StoppingDistance is how far beyond its reported front a train could come to
// rest in the worst case, from a speed, on an even gradient given as rise over run.
func (c *Class) StoppingDistance(speed, gradient float64) StoppingDistance {
	slope := c.gravity * gradient
	run := func(span, acceleration float64) float64 {
		if speed+acceleration*span < 0 {
			span = -speed / acceleration
		}
		distance := speed*span + acceleration*span*span/2
		speed += acceleration * span
		return distance
	}
	b := &c.brakes
	d := StoppingDistance{PositionError: c.positionError}
	d.Reaction = run(b.reaction, c.acceleration-slope)
	d.Cutoff = run(b.cutoff, c.acceleration-slope)
	d.Coast = run(b.coast, -slope)
	d.BuildUp = run(b.buildUp/2, -slope)
	d.Braking = speed * speed / (2 * max(b.emergency+slope, 0))
	return d
}

// BrakingDistance is how far ahead of its reported front the driver and protection
// each need the limit to lie, at the present speed and on the gradient under the train.
func (t *Train) BrakingDistance() (driver, protection float64) {
	c := t.class
	return c.positionError + c.brakes.driverNeed(t.speed)/(c.brakes.service+t.slope),
		c.positionError + c.brakes.protection.need(t.speed)/(c.brakes.emergency+t.slope)
}
