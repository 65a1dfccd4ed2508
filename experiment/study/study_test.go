package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

// H4: asking the train frees a point with no timer, but not within braking distance.
func TestAChangeOfPlatformTakesTheThrowOrTheTimedRelease(t *testing.T) {
	const throw, release, brakingDistance = 5, 120, 247
	f := &findings{examples: testbed.Path(t, "examples")}
	require.NoError(t, f.changePlatforms(t.Context()))
	far, near := f.Changes[0], f.Changes[len(f.Changes)-1]
	assert.InDelta(t, throw, far.Ahead.Asking.locked, 1)
	assert.InDelta(t, release+throw, far.Ahead.Timed.locked, 1)
	assert.InDelta(t, 0, far.InTime.Timed.behind, 0.5, "no route has been set yet")
	require.Less(t, near.Distance, brakingDistance+10.0)
	assert.Equal(t, "too late", near.Ahead.Asking.Locked())
}

func TestASmallOrNegativeSavingIsCalledNone(t *testing.T) {
	assert.Equal(t, "20.0 s (25%)", best{Seconds: 80, Saved: 20}.Saving())
	assert.Equal(t, "**none**", best{Seconds: 80, Saved: 0.6}.Saving())
	assert.Equal(t, "**none** (3.0 s worse)", best{Seconds: 80, Saved: -3}.Saving())
}
