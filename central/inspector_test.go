package central_test

import (
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// An inspector checks the safety rules on a transcript, from nothing but the
// messages that pass and the unit's tables.
type inspector struct {
	*rig
	terminals []string
	// What each terminal was last told, by which message, and what it last said.
	told   map[string]string
	toldBy map[string]uint64
	said   map[string]saying

	words    []string
	before   map[string]central.TrainRow
	answered bool // the line got an authority
}

type saying struct {
	state string
	ack   uint64
	at    time.Duration
}

func newInspector(r *rig) *inspector {
	in := &inspector{rig: r, told: map[string]string{}, toldBy: map[string]uint64{}, said: map[string]saying{}}
	for _, m := range r.layout.Machines {
		in.terminals, in.told[m.Name] = append(in.terminals, m.Name), "normal"
	}
	for _, c := range r.layout.Crossings {
		in.terminals, in.told[c.Name] = append(in.terminals, c.Name), "open"
	}
	r.watch = in.inspect
	return in
}

func (in *inspector) play(words []string) {
	in.words, in.answered = words, false
	switch name := words[0]; {
	case name == "restart":
		clear(in.said)
		clear(in.toldBy)
	case words[1] == "disconnect":
		delete(in.said, name)
		delete(in.toldBy, name)
	case words[1] == "status":
		s := saying{words[2], 0, in.now}
		if p := in.peers[name]; p != nil {
			s.ack = p.command
		}
		if len(words) > 3 {
			s.ack = uint64(options{"": strings.TrimPrefix(words[3], "ack=")}.number(""))
		}
		before := in.said[name]
		in.said[name] = s
		defer func() {
			if slices.Contains(in.out, name+": error implausible") {
				in.said[name] = before
			}
		}()
	}
	in.rig.play(words)
}

// proven reports whether a terminal has freshly shown a state, with no contrary command still unanswered.
func (in *inspector) proven(name, state string) bool {
	s := in.said[name]
	return s.state == state && in.now-s.at < in.layout.Rules.Timeout && (in.toldBy[name] == 0 || in.told[name] == state && s.ack >= in.toldBy[name])
}

func (in *inspector) inspect(effects *central.Effects) {
	rows := map[string]central.TrainRow{}
	for _, row := range in.unit.Tables().Trains {
		rows[row.ID] = row
	}
	for _, envelope := range effects.Send {
		name := in.links[envelope.Link].name
		switch m := envelope.Message.(type) {
		case *protocol.Throw:
			in.command(name, m.Position.String(), m.Seq)
			in.requireFree(rows, "S3", func(e central.Extent) bool { return in.machine(e) == name })
		case *protocol.Close:
			in.command(name, "closed", m.Seq)
		case *protocol.Open:
			in.command(name, "open", m.Seq)
			in.requireFree(rows, "S5", func(e central.Extent) bool { return slices.Contains(in.roads(e), name) })
		case *protocol.Authority:
			in.answered = true
			in.inspectAuthority(rows[name], m, rows)
		}
	}
	for name, row := range in.before {
		if !in.mayFree(name, effects) {
			require.Empty(in.t, without(row.Held, rows[name].Held), "S2: track of %s is freed without evidence", name)
		}
	}
	if s := in.said[in.words[0]]; s.state == in.told[in.words[0]] && s.ack >= in.toldBy[in.words[0]] {
		delete(in.toldBy, in.words[0]) // it has obeyed
	}
	in.before = rows
}

func (in *inspector) command(name, state string, seq uint64) {
	if in.told[name] != state {
		in.told[name], in.toldBy[name] = state, seq
	}
}

func (in *inspector) mayFree(name string, effects *central.Effects) bool {
	if in.words[0] == "order" {
		return effects.Verdict.Accepted && in.words[1] == "release_train" && in.words[2] == "train="+name
	}
	return in.words[0] == name && slices.ContainsFunc(effects.Send, func(e central.Envelope) bool {
		kind := e.Message.Type()
		return kind == "farewell" || kind == "authority" && (!slices.Contains(in.words, "incomplete") || slices.Contains(in.words, "shortened"))
	})
}

func (in *inspector) inspectAuthority(row central.TrainRow, a *protocol.Authority, rows map[string]central.TrainRow) {
	if row.State == central.TrainOffered {
		require.Zero(in.t, a.Distance, "an offered train has authority")
		return
	}
	require.Equal(in.t, a.Limit.Block, a.Blocks[len(a.Blocks)-1].Block)
	require.InDelta(in.t, a.Distance, metres(row.Authority), 0.002)
	require.Empty(in.t, without(row.Authority, row.Held), "S1: an authority is not held")
	for _, e := range row.Authority {
		if machine := in.machine(e); machine != "" {
			require.True(in.t, in.proven(machine, in.block(e).Lie.String()), "S4: %s is not proven", e.Block)
		}
		for _, road := range in.roads(e) {
			require.True(in.t, in.proven(road, "closed"), "S5: %s is not proven", road)
		}
		for _, other := range rows {
			clash := slices.ContainsFunc(other.Held, func(held central.Extent) bool { return in.sameTrack(e, held) })
			require.False(in.t, clash && other.ID != row.ID, "S1: %s has authority over track of %s, in %s", row.ID, other.ID, e.Block)
		}
	}
}

func (in *inspector) requireFree(rows map[string]central.TrainRow, rule string, under func(central.Extent) bool) {
	for _, row := range rows {
		require.False(in.t, slices.ContainsFunc(row.Held, under), "%s: a terminal is moved under %s", rule, row.ID)
	}
}

func (in *inspector) block(e central.Extent) *blocks.Block {
	id, _ := in.layout.BlockNamed(e.Block)
	return &in.layout.Blocks[id]
}

// machine names the machine under an extent, if there is one.
func (in *inspector) machine(e central.Extent) string {
	if block := in.block(e); block.IsPoint() {
		return in.layout.Machines[in.layout.Points[block.Point].Machine].Name
	}
	return ""
}

func (in *inspector) roads(e central.Extent) (names []string) {
	for _, r := range in.block(e).Roads {
		if e.From < r.To.Metres() && r.From.Metres() < e.To {
			names = append(names, in.layout.Crossings[r.Crossing].Name)
		}
	}
	return names
}

func (in *inspector) sameTrack(a, b central.Extent) bool {
	x, y := in.block(a), in.block(b)
	id, _ := in.layout.BlockNamed(b.Block)
	return x.IsPoint() && x.Point == y.Point || slices.Contains(x.Crosses, id) || x == y && a.From < b.To && b.From < a.To
}

func metres(extents []central.Extent) (sum float64) {
	for _, e := range extents {
		sum += e.To - e.From
	}
	return sum
}

// without returns what is left of some extents when others are taken away.
func without(extents, others []central.Extent) []central.Extent {
	for _, other := range others {
		var left []central.Extent
		for _, e := range extents {
			if e.Block != other.Block {
				left = append(left, e)
				continue
			}
			before, after := e, e
			before.To, after.From = min(e.To, other.From), max(e.From, other.To)
			left = append(left, before, after)
		}
		extents = slices.DeleteFunc(left, func(e central.Extent) bool { return e.From >= e.To })
	}
	return extents
}
