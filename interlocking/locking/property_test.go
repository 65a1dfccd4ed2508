package locking_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/internal/station"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/randomlayout"
)

func panels(t *testing.T) []*panel {
	all := []*panel{
		newPanel(t, "kuzu", "overlap: 0", "overlap: 100"), newPanel(t, "jurczak", "overlap: 0", "overlap: 60"),
		newPanel(t, "jurczak", "drop_routes:", "exclude_routes: [{route: {entry: A, exit: D}, with: {entry: B, exit: C}}]\ndrop_routes:"),
	}
	for seed := range int64(12) {
		bare, err := randomlayout.New(seed).Build()
		require.NoError(t, err)
		layout, err := routes.Place(bare, routes.Placement{})
		require.NoError(t, err)
		all = append(all, panelOf(t, layout))
	}
	return all
}

// The table and the running interlocking find conflicts by separate means.
func TestTwoRoutesAreRefusedExactlyWhereTheTableHasAConflict(t *testing.T) {
	for _, p := range panels(t) {
		for i, conflicts := range p.table.Conflicts() {
			s := p.set(p.table.Routes[i].Name)
			for j, other := range p.table.Routes {
				hostile := slices.ContainsFunc(conflicts, func(c routes.Conflict) bool { return c.With == j })
				if why := p.refuses(other.Name); hostile != (why != "") {
					t.Fatalf("%s: %s then %s: conflict %v, refusal %q", p.table.Layout.Name, s.Name, other.Name, hostile, why)
				}
			}
			require.NoError(t, p.Cancel(s))
		}
	}
}

// meddle does one thing at random, whether it makes sense or not.
func (p *panel) meddle(random *rand.Rand) {
	l, settings := p.table.Layout, p.Settings()
	section := routes.SectionID(random.IntN(len(p.table.Sections)))
	switch n := random.IntN(20); {
	case n < 5:
		modes := []locking.Mode{locking.Main, locking.Main, locking.Main, locking.Caution, locking.CallOn, locking.Shunt}
		_, _ = p.try(p.table.Routes[random.IntN(len(p.table.Routes))].Name, modes[random.IntN(len(modes))])
	case n < 9:
		p.Occupy(section, random.IntN(6) == 0)
	case n < 10:
		p.FailSection(section, random.IntN(8) == 0)
	case n < 11 && len(l.Machines) > 0:
		machine := blocks.MachineID(random.IntN(len(l.Machines)))
		p.Detect(machine, locking.Detection(random.IntN(4)))
		_ = p.Throw(machine, blocks.Lie(random.IntN(2)))
	case n < 13 || len(settings) == 0:
		p.wait(time.Duration(random.IntN(20_000)) * time.Millisecond)
	default:
		s := settings[random.IntN(len(settings))]
		switch steps := s.Route.Steps; {
		case n < 16 && s.Reached < len(steps):
			p.Occupy(steps[s.Reached].Section, true)
		case n < 18 && s.Released < len(steps):
			p.Occupy(steps[s.Released].Section, false)
		case n < 19:
			_, _ = p.Release(s)
		default:
			p.ReleaseInEmergency(s)
		}
	}
	p.obey()
}

func TestS1S3UnderRandomInputsAndAcrossRestarts(t *testing.T) {
	cleared := 0
	for seed, p := range panels(t) {
		twin := *p
		twin.Interlocking = panelOf(t, p.table.Layout).Interlocking
		random, same := rand.New(rand.NewPCG(uint64(seed), 0)), rand.New(rand.NewPCG(uint64(seed), 0))
		for step := range 1500 {
			if step%50 == 0 {
				data, err := json.Marshal(twin.State())
				require.NoError(t, err)
				var state locking.State
				require.NoError(t, json.Unmarshal(data, &state))
				twin.Interlocking, err = locking.Restore(p.table, state)
				require.NoError(t, err)
				want, err := json.Marshal(p.State())
				require.NoError(t, err)
				require.Equal(t, string(want), string(data), "seed %d, step %d", seed, step)
			}
			p.meddle(random)
			twin.meddle(same)
			cleared += p.checkSafety()
		}
		assert.Equal(t, p.log, twin.log)
	}
	assert.Greater(t, cleared, 1000)
}

// checkSafety returns how many main signals are clear.
func (p *panel) checkSafety() (cleared int) {
	sections, lies := map[routes.SectionID]*locking.Setting{}, map[routes.Device]blocks.Lie{}
	for _, s := range p.Settings() {
		for _, step := range s.Steps() {
			if other := sections[step.Section]; other != nil && other != s {
				p.t.Fatalf("%s and %s hold one section", s.Name, other.Name)
			}
			sections[step.Section] = s
			for _, lock := range step.Points {
				if lie, held := lies[lock.Device]; held && lie != lock.Lie {
					p.t.Fatalf("%s needs a point that is held in the other position", s.Name)
				}
				lies[lock.Device] = lock.Lie
			}
		}
		if s.Phase != locking.Clear || s.Mode != locking.Main {
			continue
		}
		cleared++
		for _, id := range slices.Concat(s.Route.Sections(), s.Route.Overlap.Sections) {
			if p.Section(id).Occupied {
				p.t.Fatalf("%s is clear into an occupied section", s.Name)
			}
		}
		for _, d := range p.State().Devices {
			for _, lock := range s.Route.Locks() {
				if d.Device == lock.Device && d.Detection != locking.AtNormal+locking.Detection(lock.Lie) {
					p.t.Fatalf("%s is clear over an unproved point", s.Name)
				}
			}
		}
	}
	return cleared
}

func TestAStateOfAnotherLayoutOrVersionIsRefused(t *testing.T) {
	p := newPanel(t, "kuzu")
	p.set("2D-54D")
	state := p.State()
	_, err := locking.Restore(newPanel(t, "metro").table, state)
	assert.ErrorContains(t, err, "not of this layout")
	state.Format++
	_, err = locking.Restore(p.table, state)
	assert.ErrorContains(t, err, "has format 2")
}

// BenchmarkPassage is one route set and run through. Its cost should not grow with the number of tracks.
func BenchmarkPassage(b *testing.B) {
	for _, tracks := range []int{2, 2000} {
		b.Run(fmt.Sprint(tracks, " tracks"), func(b *testing.B) {
			layout, err := station.New(tracks, station.Ladders(2, 2), station.Ladders(2, 2)).Build()
			require.NoError(b, err)
			p := panelOf(b, layout)
			request := locking.Request{Route: found(p.table.Named("HW0-XE1"))}
			for b.Loop() {
				if _, err := p.Set(request); err != nil {
					b.Fatal(err)
				}
				for _, occupied := range []bool{true, false} {
					for _, step := range request.Route.Steps {
						p.Occupy(step.Section, occupied)
					}
				}
				p.wait(time.Minute)
				p.log = p.log[:0]
			}
		})
	}
}
