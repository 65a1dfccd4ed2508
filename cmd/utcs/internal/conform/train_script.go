package conform

import (
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

const (
	ruleDecline = "decline"
	ruleLate    = "late"
)

// script is ordered so that a step which leaves the train moving comes before one that needs it to be.
func (t *train) script() []step {
	return append(t.opening(),
		step{rulePosition, "It reports a place on its way, facing the way that it runs.", nil},
		step{"pace", "It reports at least once a second.", t.tryReports},
		step{"entry", "Offered, it stays off the track while the reason is entry.", t.tryEntry},
		step{rulePath, "It sends its path again until an authority shows it.", t.tryPath},
		step{"limit", "It stops short of its limit, allowing for its position error.", t.tryLimit},
		step{"origin", "It measures an authority from the report that it answers.", t.tryOrigin},
		step{"unknown", "It skips keys and types that it does not know.", func() { t.withNovelties(t.setOff) }},
		step{"expiry", "When its authority expires, it brakes to rest.", t.tryExpiry},
		step{ruleLate, "An authority is good from when the report was sent, and not from when it comes.", t.tryLate},
		step{"reorder", "An authority that was overtaken is ignored.", t.tryReorder},
		step{"push_cuts", "If it asks for them, it takes a second answer to one report.", t.tryPushedCuts},
		step{"shorten", "Asked to stop short where it can, it agrees, and does.", t.tryShorten},
		step{"reconnect", "After a lost connection it says hello where it is, and counts afresh.", t.tryReconnect},
		step{ruleDecline, "Asked to stop short where it cannot, it declines.", t.tryDecline},
		step{"cut", "When its authority is cut it brakes, and confirms only a place that it will not pass.", t.tryCut},
		step{"reversal", "If it is reversible, it changes ends when told to, once, and says so until it is answered.", t.tryReversal},
		step{"epoch", "It keeps trying while the central unit is down, and takes the timeout of the new epoch.", t.tryEpoch},
		step{ruleRestriction, "It keeps to a temporary speed limit, with its whole length.", t.tryRestriction},
		step{ruleSpeedLimit, "It keeps to the layout's speed limits, with its whole length.", t.trySpeedLimit},
		step{"stop", "If it calls at a stop, it stands within 10 m before it.", t.tryStop},
		step{"leave", "It leaves at a border or a stop, or stables, and reports no more after the farewell.", t.tryLeave},
	)
}

func (t *train) tryReports() {
	t.tryPace("reports", &t.reports)
	if t.reports == 0 {
		t.abort("it sent no sound report")
	}
}

func (t *train) tryEntry() {
	if !t.hello.Offered {
		t.skip("its hello is not offered")
		return
	}
	t.give(t.grant)
	entered := func() bool { return t.last.front > t.grant.limit+creep }
	// One that is offered at speed must first come to rest outside.
	t.wait(patience, func() bool { return t.last.atRest() || entered() })
	if !t.never(1, entered) {
		t.breach("it ran %.1f m onto the track", t.last.front-t.grant.limit)
		t.halt()
	}
}

func (t *train) tryPath() {
	if !t.wait(2*grace, func() bool { return t.paths >= 2 }) {
		t.breach("it sent %d sound paths, and no authority showed one", t.paths)
	}
	t.deaf = false
	if t.path != nil {
		t.accepted = t.path.Seq
	}
}

func (t *train) tryLimit() {
	limit := t.ahead(t.hop())
	t.give(grant{limit: limit, reason: protocol.ReasonTrain, cause: "another"})
	t.overrun = t.runUpTo(limit)
}

func (t *train) tryOrigin() {
	limit := t.ahead(t.hop() + 15)
	t.give(grant{limit: limit, reason: protocol.ReasonBlocked, cause: slowBlock})
	t.delay(1.5)
	t.runUpTo(limit)
}

func (t *train) tryExpiry() {
	t.answer = func() {}
	t.record(t.now(), aside, "the bench answers no more reports")
	t.showLast()
	t.brakes(t.timeout+grace, "its last authority")
	t.halt()
}

func (t *train) tryLate() {
	if t.movesOnLateAnswers() {
		t.breach("it moved on an answer to a report that was more than %v s old", t.timeout)
		t.halt()
	}
}

func (t *train) movesOnLateAnswers() bool {
	t.give(t.clearRun())
	t.delay(t.timeout + 0.3)
	t.wait(t.timeout+grace, func() bool { return t.shown })
	moved := t.moves(grace, creep)
	if !moved {
		t.give(t.standstill())
	}
	return moved
}

// tryReorder holds back the answer to every other report, which would let the train go, until after the next.
func (t *train) tryReorder() {
	run := t.clearRun()
	t.give(t.standstill())
	t.answer = func() {
		if len(t.held) < 2 {
			return
		}
		overtaken := t.authority(t.held[0], run)
		overtaken.Seq = t.nextSeq()
		t.held = t.held[1:]
		t.sendPair(t.authority(t.held[0], t.grant), overtaken)
	}
	if t.moves(grace+1, creep) {
		t.breach("it moved on an authority with a lower seq than one that it had been sent")
	}
	t.halt()
}

func (t *train) tryPushedCuts() {
	if !t.hello.PushCuts {
		t.skip("its hello has no push_cuts")
		return
	}
	run := t.clearRun()
	t.give(t.standstill())
	t.answer = func() { t.sendPair(t.authority(t.last, run), t.authority(t.last, t.grant)) }
	// It may rightly start in the instant between the two.
	if t.moves(grace+2, 3) {
		t.breach("it runs on an authority that a second answer has cut")
	}
	t.halt()
}

func (t *train) sendPair(first, second *protocol.Authority) {
	shown := t.shown
	for _, m := range []*protocol.Authority{first, second} {
		t.send(m)
		t.shown = shown
		t.showOnce()
	}
	t.held = nil
}

// tryShorten asks in the very authority that lets a standing train go, so that any train can stop in time.
func (t *train) tryShorten() {
	g := t.clearRun()
	g.shorten = t.shortenTo(t.ahead(t.hop()))
	t.give(g)
	if !t.wait(grace, func() bool { return t.last.Shortened == g.shorten.ID }) {
		t.breach("it stood, and did not answer shortened")
		t.halt()
		return
	}
	t.runUpTo(g.shorten.Distance)
}

func (t *train) tryReconnect() {
	t.comeBack(0)
	t.setOff()
}

func (t *train) comeBack(seconds float64) {
	t.interrupt(seconds)
	_, place, err := t.line.locate(t.hello.Front)
	if off := place - t.last.front; err != nil || math.Abs(off) > 2*t.last.Error+creep {
		t.breach("its hello does not put it where it stands")
	}
}

// tryDecline names a place that the train was passing as it reported.
func (t *train) tryDecline() {
	g := t.grant
	g.shorten = t.shortenTo(t.underWay())
	t.give(g)
	switch answered := t.wait(grace, func() bool { return t.last.Declined == g.shorten.ID || t.last.Shortened == g.shorten.ID }); {
	case !answered:
		t.breach("it did not answer within %v s", grace)
	case t.last.Shortened == g.shorten.ID:
		t.breach("it answered shortened, for a place that it had passed")
	}
}

func (t *train) tryCut() {
	t.setOff()
	cut := func(place float64) uint64 {
		t.give(grant{limit: place, reason: protocol.ReasonPoint, cause: "P", shorten: t.shortenTo(place)})
		return t.shortens
	}
	id := cut(t.underWay())
	t.brakes(grace, "the cut")
	if t.last.Shortened == id && !t.broken(ruleDecline) {
		t.breach("it answered shortened, for a place that it had passed")
	}
	// As a central unit does, the bench asks a train that has overrun about where it is.
	id = cut(t.last.front + t.last.Error + slack)
	if !t.wait(grace, func() bool { return t.last.Shortened == id }) {
		t.breach("at rest, it did not answer shortened for the place where it stands")
	}
	t.halt()
}

func (t *train) tryReversal() {
	if !t.hello.Reversible {
		t.skip("its hello is not reversible")
		return
	}
	// Its rear must be on the line, to become its front.
	if short := t.hello.Length + t.last.Error - t.last.front; short > 0 {
		limit := t.ahead(short + t.hop())
		t.give(grant{limit: limit, reason: protocol.ReasonRange})
		t.runUpTo(limit)
	}
	t.turning = true
	t.changeEnds()
	t.changeEnds()
	t.turning = false
}

func (t *train) changeEnds() {
	before := t.last
	turned := func() bool { return t.last.line[0] != before.line[0] }
	t.give(grant{limit: before.front, reason: protocol.ReasonReverse})
	// One report is always left unanswered, so that its answer can come after the change.
	t.answer = func() {
		t.answerWhile(func(s sighting) bool { return s.Seq != t.last.Seq && s.line[0] == before.line[0] })
	}
	if !t.wait(patience, turned) {
		t.abort("it did not change ends within %v s", patience)
	}
	oldRear := t.line.length() - (before.front - t.hello.Length)
	if off := t.last.front - oldRear; math.Abs(off) > 2*t.last.Error+creep {
		t.breach("its new front is %.1f m from its old rear", math.Abs(off))
	}
	if !t.never(1.5, func() bool { return !t.last.Reversed || !turned() }) {
		t.breach("it must face the new way, with reversed: true, until one of those reports is answered")
	}
	if !turned() {
		t.abort("it changed ends twice")
	}
	t.give(t.standstill())
	if !t.wait(grace, func() bool { return !t.last.Reversed }) {
		t.breach("it still reports reversed, after that was answered")
	}
}

func (t *train) tryEpoch() {
	t.epoch++
	t.timeout /= 2
	t.comeBack(2)
	if !t.broken(ruleLate) && t.movesOnLateAnswers() {
		t.breach("it moved on an answer to a report that was older than the new timeout of %v s", t.timeout)
		t.halt()
	}
}

// tryRestriction runs the train until most of it is past a short restriction.
func (t *train) tryRestriction() {
	g := t.clearRun()
	from := t.ahead(20 + t.last.Error)
	g.restriction = protocol.Restriction{From: from, To: from + 1, Speed: 4}
	t.give(g)
	t.pass(from + min(t.hello.Length, 20))
}

func (t *train) trySpeedLimit() {
	if t.callsAtStop() {
		t.give(grant{limit: t.line.length() - 1, reason: protocol.ReasonStop, cause: stopName, stop: t.stopPlace()})
	} else {
		t.give(t.wayOut())
	}
	slow := t.line[t.line.index(slowBlock)]
	t.pass(slow.from)
	t.pass(slow.to + min(t.hello.Length, 40))
}

func (t *train) tryStop() {
	if t.grant.stop == 0 {
		t.skip("its path does not call at " + stopName)
		return
	}
	t.give(t.grant)
	stop := t.grant.stop
	if !t.wait(patience, func() bool { return t.last.atRest() && t.last.front >= stop-blocks.ArrivalWindow.Metres() }) {
		t.abort("it is %.1f m short of the stop", stop-t.last.front)
	}
	if past := t.last.front - stop; past > t.overrun+creep {
		t.breach("it stands %.1f m past the stop", past)
	}
}

func (t *train) tryLeave() {
	if t.farewells > 0 && t.grant.stop == 0 {
		t.abort("it sent %s away from any stop", t.parting.Type())
	}
	if !t.wait(patience, func() bool { return t.farewells > 0 || !t.callsAtStop() }) {
		t.abort("it did not leave, stable or ask for a path to %s within %v s", exitBorder, patience)
	}
	var last protocol.Message
	if t.farewells > 0 {
		last = t.leaveAtStop()
	} else {
		last = t.leaveAtBorder()
	}
	t.parted = true
	t.send(&protocol.Farewell{Ack: last.Head().Seq})
	t.showLast()
	hellos := t.hellos
	gone := func() bool { return t.link == nil || t.hellos != hellos }
	// What it sent before it heard the farewell may still come.
	t.wait(grace, gone)
	messages := t.reports + t.farewells
	if t.wait(1.5, func() bool { return gone() || t.reports+t.farewells != messages }) && !gone() {
		t.breach("it goes on after the farewell")
	}
}

func (t *train) leaveAtStop() protocol.Message {
	if !t.last.atRest() {
		t.breach("it sent %s, but last reported moving", t.parting.Type())
	}
	if !t.wait(2*grace, func() bool { return t.farewells > 1 }) {
		t.breach("it did not send %s again, though no farewell came", t.parting.Type())
	}
	return t.parting
}

func (t *train) leaveAtBorder() protocol.Message {
	t.give(t.wayOut())
	t.pass(t.line.length() + t.hello.Length + t.last.Error)
	return t.last.Report
}
