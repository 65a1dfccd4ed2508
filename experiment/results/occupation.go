package results

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// spells follows which of some things are so, from one look to the next.
type spells[K comparable] struct {
	open  []K // in order of beginning
	since map[K]float64
	seen  map[K]bool
	// ended is told of each spell. Its until is NaN if it outlasts the run.
	ended func(key K, from, until float64)
}

func newSpells[K comparable](ended func(key K, from, until float64)) *spells[K] {
	return &spells[K]{since: map[K]float64{}, seen: map[K]bool{}, ended: ended}
}

func (s *spells[K]) see(now time.Duration, key K) {
	if _, open := s.since[key]; !open {
		s.open, s.since[key] = append(s.open, key), now.Seconds()
	}
	s.seen[key] = true
}

// sweep ends the spells that have not been seen since the last sweep.
func (s *spells[K]) sweep(now float64) {
	s.open = slices.DeleteFunc(s.open, func(key K) bool {
		if !s.seen[key] {
			s.ended(key, s.since[key], now)
			delete(s.since, key)
		}
		return !s.seen[key]
	})
	clear(s.seen)
}

func spellCells(from, until float64) []tidy.Cell {
	return []tidy.Cell{tidy.Number(from), tidy.Number(until), tidy.Number(until - from)}
}

// occupation is when each block had a train on it, and when the central unit held it for one.
type occupation struct {
	layout         *blocks.Layout
	occupied, held *spells[visit]
	// onTrack outlasts the simulation's list, for a train that stables stays where it is.
	onTrack []*onboard.Train
	listed  map[*onboard.Train]bool
	body    []onboard.Extent
}

type visit struct{ block, train string }

func newOccupation(f *folder.Folder, layout *blocks.Layout) *occupation {
	rows := f.Rows("occupation", "block", "train", "state", "from_s", "until_s", "duration_s")
	state := func(name string) *spells[visit] {
		return newSpells(func(v visit, from, until float64) {
			rows.Row(append([]tidy.Cell{tidy.Text(v.block), tidy.Text(v.train), tidy.Text(name)}, spellCells(from, until)...)...)
		})
	}
	return &occupation{layout: layout, occupied: state("occupied"), held: state("held"), listed: map[*onboard.Train]bool{}}
}

func (o *occupation) bodies(now time.Duration, trains []*experiment.Train) {
	for _, train := range trains {
		if t := train.Onboard; t != nil && t.OnTrack() && !o.listed[t] {
			o.onTrack, o.listed[t] = append(o.onTrack, t), true
		}
	}
	running := func(t *onboard.Train) bool {
		return slices.ContainsFunc(trains, func(live *experiment.Train) bool { return live.Onboard == t })
	}
	o.onTrack = slices.DeleteFunc(o.onTrack, func(t *onboard.Train) bool {
		gone := !t.OnTrack() || t.Speed() == 0 && !t.Done() && !running(t) // the latter was taken off by an operator
		if gone {
			delete(o.listed, t)
		}
		return gone
	})
	for _, t := range o.onTrack {
		o.body = t.Body(o.body[:0])
		for _, extent := range o.body {
			o.occupied.see(now, visit{o.layout.Blocks[extent.On.Block()].Name, t.ID()})
		}
	}
	o.occupied.sweep(now.Seconds())
}

func (o *occupation) holdings(now time.Duration, trains []central.TrainRow) {
	for i := range trains {
		for _, extent := range trains[i].Held {
			o.held.see(now, visit{extent.Block, trains[i].ID})
		}
	}
	o.held.sweep(now.Seconds())
}

func (o *occupation) end() {
	o.occupied.sweep(math.NaN())
	o.held.sweep(math.NaN())
}

// closures is when each road was not open, from the first warning until the barriers were up.
type closures struct {
	layout *blocks.Layout
	folder *folder.Folder
	closed *spells[string]
	table  tidy.Table
}

func newClosures(f *folder.Folder, layout *blocks.Layout) *closures {
	c := &closures{layout: layout, folder: f, table: tidy.Table{Columns: []string{"crossing", "from_s", "until_s", "duration_s"}}}
	c.closed = newSpells(func(crossing string, from, until float64) {
		c.table.Add(append([]tidy.Cell{tidy.Text(crossing)}, spellCells(from, until)...)...)
	})
	return c
}

func (c *closures) observe(sim *experiment.Simulation) {
	for id := range c.layout.Crossings {
		if state := sim.Crossing(blocks.CrossingID(id)); state != protocol.CrossingOpen && state != "" {
			c.closed.see(sim.Now(), c.layout.Crossings[id].Name)
		}
	}
	c.closed.sweep(sim.Now().Seconds())
}

func (c *closures) end() {
	c.closed.sweep(math.NaN())
	c.folder.Table("closures", c.table)
}
