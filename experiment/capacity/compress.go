package capacity

import (
	"context"
	"math"
	"slices"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/tidy"
)

// compress packs the trains of the period, and returns the order that it kept. That may change who has to throw a
// point, so it does so again until that has settled. Trains on the whole layout are run again with the points as they find them.
func (c *Capacity) compress(ctx context.Context, period float64, whole bool) (order blocking.Order, err error) {
	const rounds = 4
	t := c.period
	var cycle blocking.Cycle
	for round := 1; ; round++ {
		var kept bool
		order = t.booked.AsBooked(period)
		if cycle, kept = order.Compress(); !kept {
			order = t.booked.AsListed()
			cycle, _ = order.Compress()
		}
		c.Reordered = !kept
		packed := slices.Clone(t.booked)
		for i := range packed {
			packed[i].Due = cycle.Due[i]
		}
		if !whole {
			packed.SetPoints()
		} else if t.Judge, err = t.SetPoints(ctx, packed); err != nil {
			return order, err
		}
		if round == rounds || slices.EqualFunc(packed, t.booked, func(a, b blocking.Train) bool { return a.Path == b.Path }) {
			break
		}
		for i := range packed {
			t.booked[i].Path = packed[i].Path
		}
	}
	c.compressed, c.Occupied, c.Occupation = cycle, tidy.Round(cycle.Seconds), math.Round(1e5*cycle.Seconds/period)/1e5
	c.Critical = []Succession{}
	for _, link := range cycle.Critical {
		c.Critical = append(c.Critical, Succession{t.trains[link.Leader].ID, t.trains[link.Follower].ID, tidy.Round(link.Seconds - link.Level), t.describe(link.Place)})
	}
	return order, nil
}

// fillMatrix takes the worst of a service's ways, if its trains take more than one.
func (c *Capacity) fillMatrix() {
	t := c.period
	var paths []*blocking.Path
	var services []string
	pathsOf := map[string][]int{}
	for i, train := range t.booked {
		at := slices.IndexFunc(paths, func(p *blocking.Path) bool { return p.Trace == train.Trace })
		if at < 0 {
			at, paths = len(paths), append(paths, train.Path)
		}
		id := t.trains[i].Service.ID
		if pathsOf[id] == nil {
			services = append(services, id)
		}
		if !slices.Contains(pathsOf[id], at) {
			pathsOf[id] = append(pathsOf[id], at)
		}
	}
	matrix := blocking.Matrix(paths)
	c.Matrix, c.Headways = map[string]map[string]float64{}, []Succession{}
	for _, leader := range services {
		c.Matrix[leader] = map[string]float64{}
		for _, follower := range services {
			if w := worst(matrix, pathsOf[leader], pathsOf[follower]); w != nil {
				seconds := tidy.Round(w.After - w.Level())
				c.Matrix[leader][follower], c.Headways = seconds, append(c.Headways, Succession{leader, follower, seconds, t.describe(w.AfterBy)})
			}
		}
	}
}

func worst(matrix [][]*blocking.Window, leaders, followers []int) (worst *blocking.Window) {
	for _, i := range leaders {
		for _, j := range followers {
			if w := matrix[i][j]; w != nil && (worst == nil || w.After-w.Level() > worst.After-worst.Level()) {
				worst = w
			}
		}
	}
	return worst
}
