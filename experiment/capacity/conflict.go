package capacity

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/experiment/scenario"
)

// Conflict is two trains of which one would hold the other back, though both run as booked.
type Conflict struct {
	// Trains is the one that gets first to the track that they share, and then the other.
	Trains [2]string `json:"trains"`
	// Place is where it is worst, and At when the first train frees that place.
	Place string  `json:"place"`
	At    float64 `json:"at_s"`
	// Seconds is how much later the second would have to run.
	Seconds float64 `json:"seconds"`
}

func (c Conflict) String() string {
	return fmt.Sprintf("%s is %.1f s too soon after %s, on %s", c.Trains[1], c.Seconds, c.Trains[0], c.Place)
}

// Conflicts is a quick look for conflicts under a scenario's own signalling. It takes the
// trains in order, as many as bounds its work, and returns how many those were.
func Conflicts(ctx context.Context, s *scenario.Scenario) (conflicts []Conflict, trains int, err error) {
	const mostTrains, longestJourney, mostRunning = 500, 6 * time.Hour, 200 * time.Hour
	for running := time.Duration(0); trains < min(len(s.Trains), mostTrains); trains++ {
		journey := s.Trains[trains].Expected - s.Trains[trains].Due
		running += journey
		if journey > longestJourney || running > mostRunning {
			break
		}
	}
	if trains < 2 {
		return nil, trains, nil
	}
	file := s.File.Clone()
	for i, service := range file.Services {
		if service.Count != nil {
			file.Services[i].Count = new(min(*service.Count, service.Fleet+trains))
		}
	}
	t, err := survey(ctx, trial.Railway{Signalling: s.Signalling, Layout: s.Layout}, file, trains)
	if err != nil {
		return nil, 0, err
	}
	return t.conflicts(), trains, nil
}

// overlaps leaves out those of up to a step, within which blocking times are not exact, and those of trains that share their vehicles.
func (t *timetable) overlaps() []blocking.Conflict {
	coupled := t.coupled()
	return slices.DeleteFunc(t.booked.Conflicts(t.Step.Seconds()), func(c blocking.Conflict) bool {
		leader, follower := t.trains[c.Leader], t.trains[c.Follower]
		return leader.Working == follower.Working || coupled[[2]string{leader.ID, follower.ID}]
	})
}

func (t *timetable) conflicts() []Conflict {
	conflicts := []Conflict{}
	for _, c := range t.overlaps() {
		conflicts = append(conflicts, Conflict{
			Trains: [2]string{t.trains[c.Leader].ID, t.trains[c.Follower].ID}, Place: t.describe(c.Place),
			At: tidy.Round(t.booked[c.Leader].Due + c.Place.Time.Freed), Seconds: tidy.Round(c.Seconds),
		})
	}
	slices.SortStableFunc(conflicts, func(a, b Conflict) int { return cmp.Compare(a.At, b.At) })
	return conflicts
}

// coupled has each pair of the three trains that meet where one divides or two are joined.
func (t *timetable) coupled() map[[2]string]bool {
	pairs := map[[2]string]bool{}
	for i := range t.Trains {
		train := &t.Trains[i]
		if train.With == "" {
			continue
		}
		meeting := []string{train.ID, train.With, train.Forms}
		for _, one := range meeting {
			for _, other := range meeting {
				pairs[[2]string{one, other}] = true
			}
		}
	}
	return pairs
}

// describe names a place, and any stop near it.
func (t *timetable) describe(p blocking.Place) string {
	const near = 300 // m
	name, least := "", float64(near)
	for _, leg := range p.Claim.Stretch.Legs {
		for _, id := range t.Layout.Blocks[leg.On.Block()].Stops {
			stop := &t.Layout.Stops[id]
			at := leg.From + t.Layout.Into(blocks.Position{On: leg.On, Offset: stop.At.Offset}).Metres()
			away := math.Abs(at - p.Time.At)
			if p.Claim.Kind() != blocking.Track {
				away = max(p.Claim.Start-at, at-p.Claim.End, 0)
			}
			if away < least {
				name, least = cmp.Or(stop.Station, stop.Name), away
			}
		}
	}
	if name == "" {
		return p.String()
	}
	return p.String() + " at " + name
}
