package conform

import (
	"slices"

	"example.com/utcs/protocol"
)

// creep is the metres that a train may move, and still be said to stand.
const creep = 0.5

// hop is a distance in which any train has room to start.
func (t *train) hop() float64 {
	return 15 + t.last.Error + min(max(t.hello.Performance.Standoff, 0), 50)
}

// openTrack is where the track ends on which steps may run the train as they like.
func (t *train) openTrack() float64 { return t.line[t.line.index(slowBlock)].from }

// ahead is the place some metres ahead of the train.
func (t *train) ahead(metres float64) float64 {
	place := millimetres(t.last.origin + metres)
	if place > t.openTrack() {
		t.giveUp("the train has used up the bench's track")
	}
	return place
}

func (t *train) standstill() grant {
	return grant{limit: t.last.origin, reason: protocol.ReasonHold, cause: "bench"}
}

// clearRun is an authority whose limit is too far off to matter to a step.
func (t *train) clearRun() grant {
	return grant{limit: max(t.ahead(t.hop()), min(t.last.origin+150, t.openTrack())), reason: protocol.ReasonRange}
}

func (t *train) wayOut() grant {
	return grant{limit: t.line.length(), reason: protocol.ReasonStop, cause: exitBorder, exit: true}
}

func (t *train) callsAtStop() bool { return t.path != nil && t.path.To == stopName }

func (t *train) stopPlace() float64 {
	at := t.layout.Stops[0].At
	return t.line[t.line.index(t.layout.Blocks[at.On.Block()].Name)].from + t.layout.Into(at).Metres()
}

func (t *train) shortenTo(place float64) protocol.Shorten {
	t.shortens++
	return protocol.Shorten{ID: t.shortens, Distance: place}
}

// setOff gives the train a clear run, and waits until it is under way.
func (t *train) setOff() {
	t.give(t.clearRun())
	reports := t.reports
	t.wait(grace, func() bool { return t.reports > reports })
	t.underWay()
}

// underWay waits until the train is too fast to stop on the spot, and returns its front.
func (t *train) underWay() float64 {
	if !t.wait(patience, func() bool { return t.last.Speed >= 1.5 }) {
		t.abort("with a clear run, it did not reach 1.5 m/s within %v s", patience)
	}
	return t.last.front
}

// moves reports whether a standing train runs more than some metres within some seconds.
func (t *train) moves(seconds, metres float64) bool {
	from := t.last.front
	return !t.never(seconds, func() bool { return !t.last.atRest() && t.last.front > from+metres })
}

// runUpTo waits for the train to start and to stop again, and returns how far past a place it may then be.
func (t *train) runUpTo(place float64) (overrun float64) {
	if !t.wait(patience, func() bool { return !t.last.atRest() }) {
		t.abort("with %.0f m of room, it did not start within %v s", place-t.last.front, patience)
	}
	const farPast = 20 // no need to watch it run away
	t.wait(patience, func() bool { return t.last.atRest() || t.last.front > place+farPast })
	overrun = max(t.last.front+t.last.Error-place, 0)
	if allowed := min(2*t.overrun, t.overrun+creep) + slack; overrun > allowed {
		t.breach("with its position error, it is %.2f m past the place at which it had to stop", overrun)
	}
	t.halt()
	return overrun
}

// brakes demands that a moving train slows within some seconds of something, and comes to rest.
func (t *train) brakes(seconds float64, after string) {
	if !t.wait(seconds, func() bool { return t.last.atRest() || t.last.Speed < t.previous.Speed }) {
		t.breach("it was not braking %v s after %s", seconds, after)
		t.halt()
	}
	if !t.wait(patience, func() bool { return t.last.atRest() }) {
		t.abort("it did not come to rest within %v s of %s", patience, after)
	}
}

// halt takes away all authority, so that the next step finds the train at rest. It is no part of any evidence.
func (t *train) halt() {
	messages := slices.Clone(t.current.Messages)
	t.give(t.standstill())
	t.pause(1)
	if !t.wait(patience, func() bool { return t.last.atRest() }) {
		t.abort("with no authority, it did not come to rest within %v s", patience)
	} else if t.current.Outcome != Failed {
		t.current.Messages = messages
	}
}

// pass waits until the front is past a place, for as long as the train keeps going.
func (t *train) pass(place float64) {
	for t.ended == "" {
		from := t.last.front
		if t.wait(patience/2, func() bool { return t.last.front >= place }) {
			return
		}
		if t.last.front < from+1 {
			t.abort("it does not run on, though its authority lets it")
		}
	}
}
