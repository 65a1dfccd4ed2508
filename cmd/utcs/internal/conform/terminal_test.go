package conform

import (
	"maps"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

func terminalPlayer(b *Bench, role protocol.Role, q quirk) *player {
	p := &player{quirk: q, step: 50 * time.Millisecond, machine: terminals.NewCrossing(&b.layout.Crossings[0])}
	if role == protocol.RolePoint {
		p.machine = terminals.NewPointMachine(&b.layout.Machines[0])
	}
	return p
}

// showing makes a hook that shows another state, where lie names one.
func showing(d device, lie func(p *player, state string, m *protocol.Status) string) func(*player, protocol.Message) bool {
	return edit(func(p *player, m *protocol.Status) {
		if state := lie(p, d.state(m), m); state != "" && d.warns {
			m.State = protocol.CrossingState(state)
		} else if state != "" {
			m.Position = protocol.Detection(state)
		}
	})
}

func when(so bool, state string) string {
	if so {
		return state
	}
	return ""
}

// commands makes a hook that sees only commands.
func commands(d device, hook func(p *player, away bool, m protocol.Message)) func(*player, protocol.Message) bool {
	return func(p *player, m protocol.Message) bool {
		if t := m.Type(); t != "welcome" && t != "error" {
			away := d.away.command()
			away.Head().Seq = m.Head().Seq
			hook(p, string(encode(m)) == string(encode(away)), m)
		}
		return true
	}
}

// flickers loses a goal for one status, after the first time that it has come there from the other.
func flickers(d device, from, at goal) quirk {
	var left bool
	var statuses int
	return quirk{out: showing(d, func(_ *player, state string, _ *protocol.Status) string {
		left = left || state == from.state
		if left && state == at.state {
			statuses++
		}
		return when(state == at.state && statuses == 2, d.states[2])
	})}
}

func terminalQuirks(d device) map[string]quirk {
	between := d.states[2]
	quirks := map[string]quirk{
		"ack":        {out: edit(func(_ *player, m *protocol.Status) { m.Ack = 0 })},
		"superseded": {stubborn: true},
		d.away.rule:  flickers(d, d.home, d.away),
		d.home.rule:  flickers(d, d.away, d.home),
		"steady": {out: showing(d, func(p *player, _ string, m *protocol.Status) string {
			return when(m.Ack == 0 && p.connections == 1 && m.Seq == 7, between)
		})},
		"warning": {out: showing(d, func(_ *player, state string, _ *protocol.Status) string {
			return when(state == between, "closed")
		})},
		// It forgets its command while it has no connection.
		"hold": {out: showing(d, func(p *player, _ string, m *protocol.Status) string {
			return when(m.Ack == 0 && p.connections > 1, between)
		})},
	}

	var last protocol.Status
	quirks["heartbeat"] = quirk{out: on(func(_ *player, m *protocol.Status) bool {
		send := m.Ack != last.Ack || d.state(m) != d.state(&last) || m.Seq < last.Seq || m.Seq >= last.Seq+4
		if send {
			last = *m
		}
		return send
	})}

	// It leaves the answer to a command to its next regular status.
	var answered uint64
	quirks["prompt"] = quirk{out: on(func(_ *player, m *protocol.Status) bool {
		news := m.Ack != answered
		answered = m.Ack
		return !news
	})}

	// It starts its movement again when it is sent where it is.
	var wasAway bool
	var busyUntil time.Duration
	quirks["repeat"] = quirk{
		in: commands(d, func(p *player, away bool, _ protocol.Message) {
			if away && wasAway {
				busyUntil = p.now + time.Second
			}
			wasAway = away
		}),
		out: showing(d, func(p *player, _ string, _ *protocol.Status) string {
			return when(p.now < busyUntil && p.connections == 1, between)
		}),
	}

	// It obeys commands in the order in which they come.
	var own, given uint64
	quirks["reorder"] = quirk{
		in: commands(d, func(_ *player, _ bool, m protocol.Message) {
			own++
			given, m.Head().Seq = m.Head().Seq, own
		}),
		out: edit(func(_ *player, m *protocol.Status) {
			if m.Ack != 0 {
				m.Ack = given
			}
		}),
	}

	// It brings an ack from the last connection, or from the last epoch.
	keepsAck := func(after time.Duration) quirk {
		var kept bool
		var since time.Duration
		return quirk{out: edit(func(p *player, m *protocol.Status) {
			if m.Ack == 0 && p.connections > 1 && p.now-since >= after && !kept {
				m.Ack, kept = 9, true
			}
			since = p.now
		})}
	}
	quirks["reconnect"], quirks["epoch"] = keepsAck(0), keepsAck(3*time.Second)

	// The timer of a movement that was called back still runs out.
	var sentAt, arrivesAt time.Duration
	quirks["called_back"] = quirk{
		in: commands(d, func(p *player, away bool, _ protocol.Message) {
			if away {
				sentAt = p.now
			} else if sentAt > p.lostAt+time.Second && p.connections > 1 {
				arrivesAt = sentAt + 3*time.Second
			}
		}),
		out: showing(d, func(p *player, _ string, _ *protocol.Status) string {
			return when(arrivesAt != 0 && p.now > arrivesAt && p.now < arrivesAt+time.Second, between)
		}),
	}
	maps.Copy(quirks, sharedQuirks())
	return quirks
}

func TestEachRuleOfATerminalFailsAlone(t *testing.T) {
	for role, d := range map[protocol.Role]device{protocol.RolePoint: pointMachine, protocol.RoleCrossing: levelCrossing} {
		t.Run(string(role), func(t *testing.T) {
			assertEachRuleCanFail(t, terminalQuirks(d), func(t *testing.T, q quirk) *Result {
				bench := newBench(t, role, "")
				return try(t, bench, terminalPlayer(bench, role, q))
			})
		})
	}
}

func TestATerminalWithTheUsualTimesTakesUnderAMinute(t *testing.T) {
	for role, machine := range map[protocol.Role]terminals.Terminal{
		protocol.RolePoint:    terminals.NewPointMachine(&blocks.Machine{Name: "51", ThrowTime: 8 * time.Second}),
		protocol.RoleCrossing: terminals.NewCrossing(&blocks.Crossing{Name: "51", WarningTime: 8 * time.Second, ClosingTime: 20 * time.Second}),
	} {
		p := &player{machine: machine, step: 50 * time.Millisecond}
		result := try(t, newBench(t, role, "51"), p)
		assert.True(t, result.Passed, result.Text())
		assert.Less(t, p.now+grace*time.Second, time.Minute, "in virtual time")
	}
}

func TestAPointThatNeverLocksEndsTheTest(t *testing.T) {
	bench := newBench(t, protocol.RolePoint, "")
	p := terminalPlayer(bench, protocol.RolePoint, quirk{})
	p.machine.(terminals.Terminal).SetFault(terminals.Jammed, true)
	result := try(t, bench, p)
	assert.Equal(t, []string{"throw_reverse"}, result.With(Failed))
	assert.Contains(t, result.With(Untried), "called_back")
	assert.False(t, result.Rules[len(result.Rules)-1].Passed, "a rule that was not tried is not passed")
}

func TestOnlyTheNamedClientIsTested(t *testing.T) {
	bench := newBench(t, protocol.RolePoint, "west 7")
	stranger := &player{machine: terminals.NewPointMachine(&blocks.Machine{Name: "P"}), step: 20 * time.Millisecond}
	result := try(t, bench, stranger, terminalPlayer(bench, protocol.RoleCrossing, quirk{}), terminalPlayer(bench, protocol.RolePoint, quirk{}))
	assert.True(t, result.Passed, result.Text())
	assert.Equal(t, "west 7", result.ID)
}
