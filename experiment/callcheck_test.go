package experiment_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
)

// The driver is given one timetable, and the check another.
func TestACallThatIsCutShortOrNotMadeFailsTheRun(t *testing.T) {
	for want, demand := range map[string]func(calls []onboard.Call){
		"T left B, where it had to stand until 215.0 s": func(calls []onboard.Call) { calls[0].Dwell = 70 * time.Second },
		"T left B, where it had to stand until 400.0 s": func(calls []onboard.Call) { calls[0].Depart = 400 * time.Second },
		"T did not call at or pass A":                   func(calls []onboard.Call) { calls[0].To = "A" },
		"T did not call at or pass w":                   func(calls []onboard.Call) { calls[1].To = "w" },
		"T did not call at or pass D":                   func(calls []onboard.Call) { calls[1].To = "D" },
	} {
		s := build(t, testbed.Parse(t, fmt.Sprintf(stations, "")), "services:\n  - {id: T, stock: ideal, from: w, stops: [B], to: e, dwell: 30}\n")
		_, r := watch(t, s, func(sim *experiment.Simulation) {
			if train := onTrack(sim, "T"); train != nil && sim.Now() == time.Second {
				train.Calls = append([]onboard.Call{}, train.Calls...)
				demand(train.Calls)
			} else if train != nil {
				train.Onboard.WaitUntil(0)
			}
		})
		assert.True(t, r.Failed(), want)
		require.Len(t, r.Violations, 1, want)
		assert.Equal(t, []string{"call", want}, []string{r.Violations[0].Rule, r.Violations[0].Text})
	}
}
