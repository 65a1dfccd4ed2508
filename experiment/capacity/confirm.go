package capacity

import (
	"context"
	"errors"
	"fmt"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
)

const (
	// agreement is the most, in seconds between two trains, by which runs may differ from the blocking times and still confirm them.
	agreement = 1
	// widest is the most that is added between two trains in search of an unimpeded run.
	widest = 120
)

// Confirmation is what came of running the compressed timetable, repeated, under the real central unit.
// Trains start on whole steps there, so its times are a little longer than the blocking times give.
type Confirmation struct {
	// Confirmed means that it runs unimpeded, and no longer does with trains a step closer, within a second a train of the blocking times.
	Confirmed bool `json:"confirmed"`
	// Unimpeded is the time after which the tightest unimpeded run was repeated, or nil if none was found.
	Unimpeded *float64 `json:"unimpeded_s"`
	// Impeded is that of the loosest impeded run, or nil, and ImpededBy what held a train back in it.
	Impeded   *float64 `json:"impeded_s"`
	ImpededBy string   `json:"impeded_by,omitempty"`
}

func (c *Confirmation) String() string {
	switch {
	case c.Confirmed:
		return fmt.Sprintf("Confirmed by running it: unimpeded in %.1f s, and in %.1f s impeded by %s.", *c.Unimpeded, *c.Impeded, c.ImpededBy)
	case c.Unimpeded == nil && c.Impeded == nil:
		return "Not confirmed: its crossings and overtakings are too tight to be run on whole steps."
	case c.Unimpeded == nil:
		return fmt.Sprintf("Not confirmed: even in %.1f s, a run is impeded by %s.", *c.Impeded, c.ImpededBy)
	case c.Impeded == nil:
		return fmt.Sprintf("Not confirmed: a run is unimpeded even in %.1f s, so this figure is too high.", *c.Unimpeded)
	}
	return fmt.Sprintf("Not confirmed: a run needs %.1f s, and in %.1f s is impeded by %s.", *c.Unimpeded, *c.Impeded, c.ImpededBy)
}

var errNoRoom = errors.New("the order cannot be kept with so much to spare")

// confirm searches for the time to spare between trains, in steps, at which they just run unimpeded.
func (t *timetable) confirm(ctx context.Context, order blocking.Order) (*Confirmation, error) {
	c, near := &Confirmation{}, max(2, t.Steps(agreement))
	edge, err := trial.FindEdge(-near-1, 0, t.Steps(widest), func(spare int) (*trial.Sighting, error) {
		cycle, kept := order.InSteps(t.Step.Seconds(), spare)
		if !kept {
			return nil, errNoRoom
		}
		seen, err := t.Impeded(ctx, t.repeated(cycle, order.Repeats()))
		if seen == nil {
			c.Unimpeded = new(tidy.Round(cycle.Seconds))
		} else {
			c.Impeded, c.ImpededBy = new(tidy.Round(cycle.Seconds)), seen.String()
		}
		return seen, err
	})
	if errors.Is(err, errNoRoom) {
		return c, nil
	}
	c.Confirmed = c.Unimpeded != nil && c.Impeded != nil && edge.Clear <= near
	return c, err
}

// repeated returns the trains of some cycles.
func (t *timetable) repeated(cycle blocking.Cycle, repeats int) []trial.Train {
	var trains []trial.Train
	for n := range repeats {
		for i, due := range cycle.Due {
			name := fmt.Sprintf("%s#%d", t.trains[i].ID, n+1)
			trains = append(trains, trial.Train{Name: name, Service: t.trains[i].Service.ID, Like: t.booked[i].Trace.Train, Due: due + float64(n)*cycle.Seconds})
		}
	}
	return trains
}
