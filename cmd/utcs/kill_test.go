package main

import (
	"context"
	"encoding/json"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/cmd/utcs/internal/load"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

// A witness is a train or a terminal on a fast clock, which remembers its latest authority.
type witness struct {
	wsclient.Machine
	role      protocol.Role
	now       time.Duration
	authority *protocol.Authority
	heard     func(extended bool)
}

// Advance takes half a second for each step of the client.
func (w *witness) Advance(time.Duration) {
	w.now += 500 * time.Millisecond
	w.Machine.Advance(w.now)
}

func (w *witness) Receive(m protocol.Message) {
	if a, ok := m.(*protocol.Authority); ok && a.Reason != protocol.ReasonEntry {
		w.heard(w.authority != nil && a.Limit != w.authority.Limit)
		w.authority = a
	}
	w.Machine.Receive(m)
}

// Each kill comes just as a train hears that its limit has moved, which is when
// a grant that was sent before it was stored would be lost. No client reconnects
// until the restored tables have been checked.
func TestS8FiftyKillsLoseNoGrant(t *testing.T) {
	t.Parallel()
	railway, err := load.NewRailway(8, 10*time.Minute)
	require.NoError(t, err)
	layout, data := filepath.Join(t.TempDir(), "layout.yaml"), t.TempDir()
	require.NoError(t, os.WriteFile(layout, yamlfile.Encode(railway.Layout.File, ""), 0o600))
	var trains, all []*witness
	for _, plan := range railway.Plans {
		train, err := onboard.NewTrain(railway.Class, plan)
		require.NoError(t, err)
		trains = append(trains, &witness{Machine: train, role: protocol.RoleTrain})
	}
	for i := range railway.Layout.Machines {
		all = append(all, &witness{Machine: terminals.NewPointMachine(&railway.Layout.Machines[i]), role: protocol.RolePoint})
	}
	for i := range railway.Layout.Crossings {
		all = append(all, &witness{Machine: terminals.NewCrossing(&railway.Layout.Crossings[i]), role: protocol.RoleCrossing})
	}
	all = append(all, trains...)

	random, aimed := rand.New(rand.NewPCG(8, 8)), 0
	for kills := 0; ; kills++ {
		p, site := serveProcess(t, layout, data, "--speed", "50")
		var restored central.Tables
		require.NoError(t, json.Unmarshal([]byte(site.Get("/api/v1/tables")), &restored))
		for _, w := range trains {
			requireProtected(t, railway.Layout, restored, w)
		}
		if kills == 50 {
			break
		}
		if killUnderTraffic(t, p, all, int64(16+random.IntN(48))) {
			aimed++
		}
	}
	run := 0.0
	for _, w := range trains {
		run += w.Machine.(*onboard.Train).Odometer()
	}
	t.Logf("%d kills came as a limit moved, and the trains ran %.0f m", aimed, run)
	assert.Greater(t, aimed, 25)
	assert.Greater(t, run, 1000.0)
	assert.Contains(t, exits(t, exitOK, "replay", data), "every decision is the same")
}

// killUnderTraffic kills at the first limit to move after some authorities, and reports whether one did.
func killUnderTraffic(t *testing.T, p *load.Process, clients []*witness, after int64) bool {
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()
	var authorities atomic.Int64
	now := make(chan bool, 1)
	for _, w := range clients {
		w.heard = func(extended bool) {
			if n := authorities.Add(1); extended && n > after || n > 4*after {
				select {
				case now <- extended:
				default:
				}
			}
		}
		running.Go(func() {
			err := wsclient.Client{URL: p.URL, Role: w.role, Step: 10 * time.Millisecond}.Run(ctx, w)
			assert.ErrorIs(t, err, context.Canceled)
		})
	}
	select {
	case extended := <-now:
		cancel() // before the port is free for anybody else
		p.Kill()
		return extended
	case <-time.After(wire.Patience):
		t.Fatal("the trains got no authorities after a restart")
		return false
	}
}

// requireProtected demands that a train holds the track under it, and from there to its limit.
func requireProtected(t *testing.T, layout *blocks.Layout, restored central.Tables, w *witness) {
	t.Helper()
	a, train := w.authority, w.Machine.(*onboard.Train)
	if a == nil {
		return
	}
	row := slices.IndexFunc(restored.Trains, func(r central.TrainRow) bool { return r.ID == train.ID() })
	require.GreaterOrEqual(t, row, 0, "%s has been forgotten", train.ID())
	held := restored.Trains[row].Held
	holds := func(on blocks.Directed, from, to float64) {
		block := &layout.Blocks[on.Block()]
		if on.Direction() == blocks.Backward {
			from, to = block.Length.Metres()-to, block.Length.Metres()-from
		}
		covered := to <= from || slices.ContainsFunc(held, func(e central.Extent) bool {
			return e.Block == block.Name && e.From <= from+1e-6 && to-1e-6 <= e.To
		})
		require.True(t, covered, "%s may be on %s from %v to %v, but holds %v", train.ID(), block.Name, from, to, held)
	}
	for _, part := range train.Body(nil) {
		holds(part.On, part.From, part.To)
	}
	if a.Shorten.ID != 0 && a.Shorten.Distance < a.Distance {
		return // it may have given up the rest
	}
	front := train.Front()
	from, ahead := layout.Into(front).Metres(), false
	for i, passage := range a.Blocks {
		id, _ := layout.BlockNamed(passage.Block)
		on, to := id.Going(passage.Direction), layout.Blocks[id].Length.Metres()
		if i == len(a.Blocks)-1 && passage.Direction == blocks.Forward {
			to = a.Limit.Offset
		} else if i == len(a.Blocks)-1 {
			to -= a.Limit.Offset
		}
		if ahead = ahead || on == front.On; ahead {
			holds(on, from, to)
			from = 0
		}
	}
}
