package conform

import "example.com/utcs/protocol"

func (t *terminal) script() []step {
	script := append(t.opening(),
		step{"heartbeat", "It sends a status at least once a second.", func() { t.tryPace("statuses", &t.statuses) }},
		step{"steady", "It does not move until it is told to.", t.trySteady},
		step{ruleAck, "A status has the seq of the latest command that it has acted on, or 0.", t.tryAck},
		step{"prompt", "A command is answered at once, and not by the next regular status.", t.blaming(ruleRepeat, t.tryPrompt)},
		step{t.away.rule, t.away.text, t.tryAway},
	)
	if t.warns {
		script = append(script, step{ruleWarning, "It warns the road before it is closed.", nil})
	}
	return append(script,
		step{ruleRepeat, "A command that is repeated is acknowledged, and moves nothing.", t.blaming(ruleRepeat, t.tryRepeat)},
		step{"reorder", "A command that was overtaken is ignored.", t.blaming("reorder", t.tryReorder)},
		step{"unknown", "It skips keys and types that it does not know.", t.blaming("unknown", t.tryUnknown)},
		step{"reconnect", "After a lost connection it says hello again, and counts commands afresh.", t.blaming("reconnect", t.tryReconnect)},
		step{"epoch", "It keeps trying while the central unit is down, and obeys it in a new epoch.", t.blaming("epoch", t.tryEpoch)},
		step{ruleHold, "With no connection, it stays as it was last told.", nil},
		step{t.home.rule, t.home.text, func() { t.move(t.home) }},
		step{"called_back", "Called back part-way, it ends as the later command says, and stays so.", t.tryCallBack},
		step{"superseded", "Once another has taken its place, it does not come back.", t.trySuperseded},
	)
}

func (t *terminal) trySteady() {
	if t.shown == "" {
		t.abort("it has sent no sound status")
	}
	if !t.never(watch, func() bool { return t.settled != "" && t.shown != t.settled }) {
		t.breach("it went from %q to %q with no command", t.settled, t.shown)
	}
}

func (t *terminal) tryAck() {
	t.command(t.home)
	t.arrive(t.home)
}

// tryPrompt sends a command just after a status, so that the next regular one is too late to pass for its answer.
func (t *terminal) tryPrompt() {
	const tries, soon = 10, 0.3
	for range tries {
		sent := t.now()
		if !t.command(t.home) {
			t.skip("it does not acknowledge the commands by which this is tried")
			return
		}
		if t.now()-sent < soon {
			t.arrive(t.home)
			return
		}
	}
	t.breach("none of %d commands was answered within %v s", tries, soon)
}

func (t *terminal) tryAway() {
	began := t.waited
	t.move(t.away)
	t.travel = t.waited - began - watch
}

func (t *terminal) tryRepeat() {
	t.command(t.away)
	t.stay(t.away, watch)
}

func (t *terminal) tryReorder() {
	overtaken := t.home.command()
	overtaken.Head().Seq = t.nextSeq()
	t.blaming(ruleRepeat, t.sendAway)()
	t.send(overtaken)
	t.showLast()
	t.stay(t.away, watch)
}

func (t *terminal) tryUnknown()   { t.withNovelties(t.sendAway) }
func (t *terminal) tryReconnect() { t.comeBack(0) }

// comeBack interrupts the connection for some seconds, while the terminal is away from home.
func (t *terminal) comeBack(seconds float64) {
	t.interrupt(seconds)
	if !t.wait(grace, func() bool { return t.statuses > 0 }) {
		t.abort("it sent no status after the welcome")
	}
	if t.shown != t.away.state {
		t.fail(ruleHold, "it came back %q, but was last told to be %s", t.shown, t.away.state)
	} else if seconds > 0 {
		t.uphold(ruleHold)
	}
	if !t.command(t.away) && !t.broken(ruleAck) && !t.broken(ruleRepeat) {
		t.abort("it does not obey on the new connection")
	}
	t.arrive(t.away)
}

func (t *terminal) tryEpoch() {
	t.epoch++
	t.comeBack(t.timeout + 1.5)
}

func (t *terminal) tryCallBack() {
	const longestWatch = 6
	t.command(t.away)
	t.wait(grace, func() bool { return t.shown != t.home.state })
	t.command(t.home)
	t.arrive(t.home)
	// The movement that was called back would have ended by then.
	t.stay(t.home, min(t.travel+1, longestWatch))
}

func (t *terminal) trySuperseded() {
	t.parted = true
	t.send(&protocol.Error{Code: protocol.CodeSuperseded, Message: "a later connection has this id; the test is over"})
	t.showLast()
	hellos := t.hellos
	// It is given time to read that, as a close may overtake what is unread.
	t.wait(1, func() bool { return t.link == nil })
	t.hangUp()
	if t.wait(grace, func() bool { return t.hellos != hellos }) {
		t.breach("it said hello again, so two copies of it would keep displacing each other")
	}
}
