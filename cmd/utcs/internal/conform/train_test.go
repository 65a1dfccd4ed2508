package conform

import (
	"maps"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

var (
	tram     = onboard.Stock{ID: "tram", Length: 60, MaxSpeedKMH: 80, Acceleration: 1, Braking: 1, Ideal: true, PushCuts: true}
	stopping = onboard.Plan{ID: "A", From: entryBorder, Calls: []onboard.Call{{To: stopName, Dwell: 2 * time.Second}, {To: exitBorder}}}
)

func tryTrain(t *testing.T, stock onboard.Stock, plan onboard.Plan, step time.Duration, q quirk) *Result {
	bench := newBench(t, protocol.RoleTrain, "")
	known := newBench(t, protocol.RoleTrain, "").layout
	if slow, _ := known.BlockNamed(slowBlock); q.blind {
		known.Blocks[slow].Speeds[0].Value = 12
	}
	class, err := onboard.NewClass(known, stock)
	require.NoError(t, err)
	machine, err := onboard.NewTrain(class, plan)
	require.NoError(t, err)
	return try(t, bench, &player{quirk: q, machine: machine, step: step})
}

func trainQuirks(t *testing.T) map[string]quirk {
	track := lineOf(newBench(t, protocol.RoleTrain, "").layout)
	// lengthen moves an authority's limit on by some metres.
	lengthen := func(m *protocol.Authority, metres float64) {
		leg := track[track.index(m.Limit.Block)]
		_, limit, _ := track.locate(protocol.Position{Block: leg.Block, Offset: m.Limit.Offset})
		m.Blocks, m.Limit = track.reach(track.index(m.Blocks[0].Block), limit+metres)
		m.Distance += metres
	}
	authorities := func(change func(p *player, m *protocol.Authority)) quirk { return quirk{in: edit(change)} }
	reports := func(change func(m *protocol.Report)) quirk {
		return quirk{out: edit(func(_ *player, m *protocol.Report) { change(m) })}
	}
	train := func(p *player) *onboard.Train { return p.machine.(*onboard.Train) }

	// remembering keeps the reports of a connection, for a hook on authorities.
	remembering := func(hook func(p *player, m *protocol.Authority, answered, latest *protocol.Report) bool) quirk {
		sent, latest := map[uint64]*protocol.Report{}, &protocol.Report{}
		return quirk{
			out: edit(func(_ *player, m *protocol.Report) { sent[m.Seq], latest = m, m }),
			in:  on(func(p *player, m *protocol.Authority) bool { return hook(p, m, sent[m.Ack], latest) }),
		}
	}
	quirks := map[string]quirk{
		"speed_limit": {blind: true},
		"position": reports(func(m *protocol.Report) {
			if m.Front.Block == "c" {
				m.Front.Direction = track[1].Direction
			}
		}),
		"entry": authorities(func(p *player, m *protocol.Authority) {
			if m.Reason == protocol.ReasonEntry {
				m.Reason = protocol.ReasonRange
				lengthen(m, max(3-train(p).Odometer(), 0))
			}
		}),
		"limit": authorities(func(_ *player, m *protocol.Authority) {
			if m.Reason == protocol.ReasonTrain {
				lengthen(m, 1)
			}
		}),
		"origin": remembering(func(_ *player, m *protocol.Authority, answered, latest *protocol.Report) bool {
			if m.Reason == protocol.ReasonBlocked {
				lengthen(m, latest.Front.Offset-answered.Front.Offset)
			}
			return true
		}),
		// It takes an old answer for a fresh one.
		"late": remembering(func(_ *player, m *protocol.Authority, answered, latest *protocol.Report) bool {
			if answered.Speed == 0 && latest.Time-answered.Time > 2 {
				m.Ack = latest.Seq
			}
			return true
		}),
		"shorten": authorities(func(_ *player, m *protocol.Authority) {
			if m.Shorten.ID == 1<<36+1 {
				m.Shorten.Distance += 2
			}
		}),
		"decline": reports(func(m *protocol.Report) { m.Shortened, m.Declined = max(m.Shortened, m.Declined), 0 }),
		"cut": authorities(func(_ *player, m *protocol.Authority) {
			if m.Reason == protocol.ReasonPoint {
				lengthen(m, 60)
			}
		}),
		"reconnect": {out: edit(func(p *player, m *protocol.Hello) {
			if p.connections == 2 {
				m.Front.Offset = 0
			}
		})},
		"reversal":    reports(func(m *protocol.Report) { m.Reversed = false }),
		"epoch":       {in: edit(func(_ *player, m *protocol.Welcome) { m.Timeout = 4 })},
		"restriction": authorities(func(_ *player, m *protocol.Authority) { m.Restrictions = nil }),
		"stop":        authorities(func(_ *player, m *protocol.Authority) { m.Stop.Distance += 3 }),
		"leave":       {in: on(func(*player, *protocol.Farewell) bool { return false })},
	}

	var reportedAt time.Duration
	quirks["pace"] = quirk{out: on(func(p *player, _ *protocol.Report) bool {
		due := p.now >= reportedAt+1400*time.Millisecond || p.now > 15*time.Second
		if due {
			reportedAt = p.now
		}
		return due
	})}

	var asked *protocol.Path
	quirks["path"] = quirk{out: on(func(p *player, m *protocol.Path) bool {
		repeat := asked != nil && asked.To == m.To && p.connections == 1
		asked = m
		return !repeat
	})}

	// While it moves, it renews its last authority by itself.
	var last protocol.Authority
	var heardAt time.Duration
	var renewals uint64
	quirks["expiry"] = quirk{
		in: func(p *player, m protocol.Message) bool {
			m.Head().Seq += renewals
			if authority, ok := m.(*protocol.Authority); ok {
				last, heardAt = *authority, p.now
			}
			return true
		},
		out: edit(func(p *player, m *protocol.Report) {
			if m.Speed > 0 && p.now-heardAt > 2*time.Second && last.Reason == protocol.ReasonRange {
				renewals++
				last.Seq, last.Ack = last.Seq+1, m.Seq
				p.machine.Receive(&last)
			}
		}),
	}

	// It takes authorities in the order in which they come.
	var heard, newest uint64
	quirks["reorder"] = quirk{in: func(_ *player, m protocol.Message) bool {
		seq := m.Head().Seq
		m.Head().Seq = 2 * seq
		if authority, ok := m.(*protocol.Authority); ok && seq == heard-1 {
			authority.Seq, authority.Ack = 2*heard+1, newest
		} else if ok {
			heard, newest = seq, authority.Ack
		}
		return true
	}}

	var answered uint64
	quirks["push_cuts"] = quirk{in: on(func(_ *player, m *protocol.Authority) bool {
		second := m.Ack == answered
		answered = m.Ack
		return !second
	})}
	maps.Copy(quirks, sharedQuirks())
	return quirks
}

func TestEachRuleOfATrainFailsAlone(t *testing.T) {
	assertEachRuleCanFail(t, trainQuirks(t), func(t *testing.T, q quirk) *Result {
		return tryTrain(t, tram, stopping, 400*time.Millisecond, q)
	})
}

func TestSoundTrainsOfEveryKindPass(t *testing.T) {
	toStop := func(ending protocol.Ending) onboard.Plan {
		return onboard.Plan{ID: "A", From: entryBorder, Calls: []onboard.Call{{To: stopName}}, Ending: ending}
	}
	through := onboard.Plan{ID: "A", From: entryBorder, Calls: []onboard.Call{{To: exitBorder}}}
	atSpeed := through
	atSpeed.EntrySpeed, atSpeed.EnterAt = 10, 20*time.Second
	metro := onboard.Stock{ID: "metro", Length: 120, MaxSpeedKMH: 80, Acceleration: 1, Braking: 1}
	freight := onboard.Stock{ID: "freight", Length: 300, MaxSpeedKMH: 60, Acceleration: 0.2, Braking: 0.3, PositionError: new(3.0)}
	brisk := onboard.Stock{ID: "brisk", Length: 20, MaxSpeedKMH: 160, Acceleration: 1.5, Braking: 0.7}
	for name, c := range map[string]struct {
		stock   onboard.Stock
		plan    onboard.Plan
		step    time.Duration
		skipped []string
	}{
		"a metro train that calls": {metro, stopping, 200 * time.Millisecond, []string{"push_cuts"}},
		"one that leaves":          {metro, toStop(protocol.EndingLeave), time.Second, []string{"push_cuts"}},
		"one that stables":         {tram, toStop(protocol.EndingStable), 500 * time.Millisecond, nil},
		"a long freight train":     {freight, through, 500 * time.Millisecond, []string{"push_cuts", "stop"}},
		"one with poor brakes":     {brisk, stopping, time.Second, []string{"push_cuts"}},
		"one that comes at speed":  {metro, atSpeed, 500 * time.Millisecond, []string{"push_cuts", "stop"}},
	} {
		t.Run(name, func(t *testing.T) {
			result := tryTrain(t, c.stock, c.plan, c.step, quirk{})
			assert.True(t, result.Passed, result.Text())
			assert.Equal(t, c.skipped, result.With(Skipped))
		})
	}
}

func TestFeaturesThatATrainLacksAreSkipped(t *testing.T) {
	result := tryTrain(t, tram, stopping, 500*time.Millisecond, quirk{out: edit(func(_ *player, m *protocol.Hello) {
		m.Offered, m.Reversible, m.PushCuts, m.Performance = false, false, false, protocol.Performance{}
	})})
	assert.True(t, result.Passed, result.Text())
	assert.Equal(t, []string{"entry", "push_cuts", "reversal"}, result.With(Skipped))
}

func TestATrainThatFallsSilentFailsTheRuleInHand(t *testing.T) {
	result := tryTrain(t, tram, stopping, 500*time.Millisecond, quirk{in: edit(func(p *player, m *protocol.Authority) {
		p.gone = m.Shorten.ID != 0
	})})
	assert.Equal(t, []string{"shorten"}, result.With(Failed))
	assert.Contains(t, result.With(Untried), "leave")
}
