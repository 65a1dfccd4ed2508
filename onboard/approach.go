package onboard

import (
	"fmt"
	"math"
	"time"
)

// approach is the run up to a border of a train that enters at speed. The border is at 0 on its course.
type approach struct {
	// speed is what the train keeps to outside. It is 0 once the front has passed the border.
	speed float64
	// settlesBy, if not 0, is how long a train that had no time to approach waits to learn how fast it may be.
	settlesBy time.Duration
}

// askingTime is more than a hello, a path and the first few reports take.
const askingTime = 10 * time.Second

// ApproachTime is how long before it is due at a border a train must begin to ask for
// its way, for that to be set before it would have to brake from its entry speed.
func (c *Class) ApproachTime(speed float64) time.Duration {
	if speed <= 0 {
		return 0
	}
	rules, setting := c.layout.Rules, time.Duration(0)
	for i := range c.layout.Machines {
		setting = max(setting, c.layout.Machines[i].ThrowTime)
	}
	for i := range c.layout.Crossings {
		x := &c.layout.Crossings[i]
		setting = max(setting, x.WarningTime+x.ClosingTime, rules.MinWarning)
	}
	braking := c.positionError + c.brakes.driverNeed(speed)/(c.brakes.service-c.gravity*c.falling.gradient)
	return duration(braking/speed) + setting + rules.ClearDelay + askingTime
}

// beginApproach puts a train that stands at a border where its approach has brought it by now.
func (t *Train) beginApproach(plan *Plan) error {
	speed, now := plan.EntrySpeed, t.now
	if place, _ := t.class.layout.Destination(plan.From); len(place.Stops) > 0 {
		return fmt.Errorf("it starts at the stop %q, and only at a border can a train enter at speed", plan.From)
	}
	if limit := t.course.zones[0].speed; !(speed > 0 && speed <= limit+hair) {
		return fmt.Errorf("it cannot enter at %.4g km/h; give a speed up to its limit at %q, which is %.4g km/h", speed*kmhPerMPS, plan.From, limit*kmhPerMPS)
	}
	t.now = min(now, plan.EnterAt-t.class.ApproachTime(speed))
	if t.now < 0 && now == 0 {
		t.now, t.approach.settlesBy = 0, t.class.layout.Rules.Timeout
	}
	t.approach.speed, t.speed = speed, speed
	t.front = -speed * seconds(max(plan.EnterAt-t.now, 0))
	t.odometer, t.journey.departAt = t.front, t.now
	// It needs no permission to run up to the border.
	t.authority.limit.at, t.authority.expires = 0, math.MaxInt64
	t.Advance(now)
	return nil
}

// settle gives a train that had no time to approach the speed that its first authority allows. It reports whether the train may go on.
func (t *Train) settle() bool {
	a := &t.authority
	cleared := t.phase == running && (!a.hinders || t.class.brakes.driverNeed(t.speed) <= t.roomTo(t.currentGoal(), t.class.brakes.service))
	if !cleared && t.now < t.approach.settlesBy {
		return false
	}
	t.speed, t.approach.settlesBy = min(t.speed, t.PermittedSpeed()), 0
	return true
}

// outside reports whether the train is on its approach.
func (t *Train) outside() bool { return t.approach.speed > 0 }

// noticeEntry ends the approach of a train whose front has passed the border, in a move at some mean speed.
func (t *Train) noticeEntry(speed float64) {
	if t.front <= 0 {
		return
	}
	t.approach.speed, t.limits.until = 0, math.Inf(-1)
	at := t.now - duration(min(t.front/speed, longestStep.Seconds()))
	t.note(Event{Kind: Entered, At: at, Place: t.journey.standing})
	t.note(Event{Kind: Departed, At: at, Place: t.journey.standing})
	t.journey.standing = ""
}
