package plan

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/protocol"
)

// Outlook is what is known of how a train will run. Times are in seconds. Only choices rest on it, never the guarantee.
type Outlook struct {
	Speed, Acceleration, Braking float64
	// Approach is how far it is still short of the border by which it enters.
	Approach blocks.Distance
	// DepartIn is how much longer it will dwell. StoodFor is how long it has stood since its dwell, and StalledFor how long with authority to go.
	DepartIn, StoodFor, StalledFor float64
	// Calls and Via are those that it has still to make and to pass. Visit is the index in its journey of the first call.
	Calls []protocol.Call
	Via   []protocol.Waypoint
	Visit int
	// Clock is the time on its own clock. Late is how late it was last known to be, if Timed.
	Clock, Late float64
	Timed       bool
	// Departing means that it is at, or just past, a stop from which it has a booked departure: at Departs, unless that is its origin.
	Departing   bool
	DepartsFrom blocks.Distance
	Departs     float64
	Precedence
}

// Precedence is a train's standing in dispatching.
type Precedence struct {
	Priority int
	Ordered  bool // an operator has set the priority
	// AheadOf and Behind name the trains with which an operator has settled its order.
	AheadOf, Behind []string
}

// IsOrdered reports whether an operator has had a say in it.
func (p *Precedence) IsOrdered() bool { return p.Ordered || len(p.AheadOf)+len(p.Behind) > 0 }

// What a forecast assumes where a train has not said.
const (
	usualRate  = 0.5 // m/s²
	usualDwell = 30
	turnTime   = 60
	// stalledAfter is how long a train stands with authority to go before it is taken to have failed.
	stalledAfter = 20
	// forEver stands for the wait behind a train that is not expected to move.
	forEver = 3600
	// settingTime is how long before it must brake for a place a train asks for it.
	settingTime = 10
)

// A forecast is how a train would run along a way, if no other held it back.
type forecast struct {
	train   *Train
	way     []Stage
	timings []timing // in order
	booked  []lateness
}

// A timing is when the front leaves a place, and how it runs from there to the next.
type timing struct {
	at                        blocks.Distance
	time, speed, acceleration float64
}

// lateness is how late a train will be at a place where it has a booked time.
type lateness struct {
	at     blocks.Distance
	late   float64
	leaves bool
}

// stuck reports whether a train is not expected to move.
func (t *Train) stuck() bool { return t.Idle || t.Stalled() }

// Stalled reports whether a train has long had authority to go, and has not.
func (o *Outlook) Stalled() bool { return o.StalledFor > stalledAfter }

func (t *Train) step(s Stage) *path.Step { return &t.Journey.Steps[s.Step] }

func (t *Train) start(s Stage) blocks.Distance { return s.End - t.step(s).Length }

// then returns a way with one more step.
func (t *Train) then(way []Stage, id path.StepID) []Stage {
	end := t.End
	if len(way) > 0 {
		end = way[len(way)-1].End
	}
	return append(way, Stage{id, t.Journey.Steps[id].EndsAt(end)})
}

// following returns the steps that may come after a way.
func (t *Train) following(way []Stage) []path.StepID {
	if len(way) == 0 {
		return t.next()
	}
	return t.step(way[len(way)-1]).Next
}

// bestWay returns what a train has been granted, some given steps, and at most some more by the best way.
func (t *Train) bestWay(more int, given ...path.StepID) []Stage {
	way := append(make([]Stage, 0, len(t.Granted)+len(given)+more), t.Granted...)
	for _, id := range given {
		way = t.then(way, id)
	}
	for ; more > 0 && len(t.following(way)) > 0; more-- {
		way = t.then(way, t.following(way)[0])
	}
	return way
}

func (p *Planner) forecast(t *Train, way []Stage) *forecast {
	f := &forecast{train: t, way: way, timings: []timing{{at: t.Front - t.Approach, time: t.DepartIn, speed: t.Speed}}}
	if t.stuck() {
		f.timings[0].time = forEver
	}
	via := t.Via
	for _, stage := range way {
		step, at := t.step(stage), t.start(stage)
		if step.Turn && at > t.Front {
			f.timings = append(f.timings, timing{at: at + min(t.Journey.Length, step.Length), time: f.last().time + turnTime})
		}
		calls := step.Calls
		for _, leg := range step.Legs {
			at += leg.To - leg.From
			speed := p.Speed(&t.Journey.Itinerary, leg.On)
			for ; len(calls) > 0 && t.start(stage)+calls[0].At <= at; calls = calls[1:] {
				f.call(t.start(stage)+calls[0].At, speed, calls[0].Visit-t.Visit)
			}
			f.run(at, speed)
		}
		for _, along := range step.Waypoints {
			if place := t.start(stage) + along; place > t.Front && len(via) > 0 {
				f.pass(place, via[0].Pass)
				via = via[1:]
			}
		}
	}
	slices.SortStableFunc(f.booked, func(a, b lateness) int { return cmp.Compare(a.at, b.at) })
	// Beyond its way a train keeps its speed, unless it has left the track or stays on it.
	if last := f.last(); last.speed == 0 && t.Journey.Ending == path.Stays {
		last.time += forEver
	}
	return f
}

func (f *forecast) last() *timing { return &f.timings[len(f.timings)-1] }

// run takes the train on to a place, within a speed limit.
func (f *forecast) run(to blocks.Distance, limit float64) {
	from := f.last()
	if to <= from.at {
		return
	}
	f.slowTo(limit)
	if from.speed < limit {
		from.acceleration = cmp.Or(f.train.Acceleration, usualRate)
		full := from.at + blocks.MetresUp((limit*limit-from.speed*from.speed)/(2*from.acceleration))
		f.timings = append(f.timings, from.reach(min(full, to)))
	}
	if from = f.last(); from.at < to {
		f.timings = append(f.timings, from.reach(to))
	}
}

// slowTo charges the time that braking has cost, at the place where it ends.
func (f *forecast) slowTo(speed float64) {
	if last := f.last(); last.speed > speed {
		last.time += (last.speed - speed) * (last.speed - speed) / (2 * cmp.Or(f.train.Braking, usualRate) * last.speed)
		last.speed = speed
	}
}

// call stops the train for the nth of the calls that it has still to make.
func (f *forecast) call(at blocks.Distance, limit float64, n int) {
	t := f.train
	if n < 0 || n >= len(t.Calls) || n == 0 && t.DepartIn > 0 && at-t.Front <= blocks.ArrivalWindow+t.Journey.Standoff {
		return
	}
	f.run(at, limit)
	f.slowTo(0)
	call, last := &t.Calls[n], f.last()
	if call.Arrive != 0 {
		f.booked = append(f.booked, lateness{at, t.Clock + last.time - call.Arrive, false})
	}
	if call.Depart == 0 {
		last.time += cmp.Or(call.Dwell, usualDwell)
		return
	}
	last.time = max(last.time+call.Dwell, call.Depart-t.Clock)
	f.booked = append(f.booked, lateness{at, t.Clock + last.time - call.Depart, true})
}

// pass notes how late the train is at a waypoint, if it has a booked time there.
func (f *forecast) pass(at blocks.Distance, booked float64) {
	if booked != 0 {
		f.booked = append(f.booked, lateness{at, f.train.Clock + f.at(at).time - booked, false})
	}
}

func (from *timing) reach(at blocks.Distance) timing {
	run := (at - from.at).Metres()
	speed := math.Sqrt(from.speed*from.speed + 2*from.acceleration*run)
	if speed == 0 {
		return timing{at: at, time: from.time}
	}
	return timing{at: at, time: from.time + 2*run/(from.speed+speed), speed: speed}
}

// at returns when the front comes to a place, and how fast.
func (f *forecast) at(place blocks.Distance) timing {
	i, _ := slices.BinarySearchFunc(f.timings, place, func(t timing, place blocks.Distance) int { return cmp.Compare(t.at, place) })
	if i == 0 {
		return timing{at: place, speed: f.train.Speed}
	}
	return f.timings[i-1].reach(place)
}

// clears returns when the rear has passed a place.
func (f *forecast) clears(place blocks.Distance) float64 {
	return f.at(place + f.train.Journey.Length).time
}

// needs returns when the train must have the track beyond a place, if it is not to brake for it.
func (f *forecast) needs(place blocks.Distance) float64 {
	there := f.at(place + blocks.Millimetre)
	return there.time - there.speed/(2*cmp.Or(f.train.Braking, usualRate)) - settingTime
}

// late returns how late the train will be at a place. Just after a booked departure that decides, and elsewhere the next booked time.
func (f *forecast) late(place blocks.Distance) float64 {
	const station = 2 * blocks.Kilometre
	t := f.train
	next, _ := slices.BinarySearchFunc(f.booked, place+1, func(l lateness, place blocks.Distance) int { return cmp.Compare(l.at, place) })
	switch {
	case next > 0 && (next == len(f.booked) || f.booked[next-1].leaves && place-f.booked[next-1].at <= station):
		return f.booked[next-1].late
	case next == len(f.booked), next == 0 && t.Departing && place-t.DepartsFrom <= station:
		return t.Late
	}
	return f.booked[next].late
}
