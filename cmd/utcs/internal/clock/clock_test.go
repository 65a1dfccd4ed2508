package clock_test

import (
	"math"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/cmd/utcs/internal/clock"
)

func TestClockRunsPausesAndSteps(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := clock.New(10)
		after := func(wall time.Duration) time.Duration { time.Sleep(wall); return c.Now() }
		assert.Equal(t, 10*time.Second, after(time.Second))
		c.SetSpeed(2)
		assert.Equal(t, 12*time.Second, after(time.Second))
		assert.Equal(t, time.Second, c.Wall(2*time.Second))
		c.SetPaused(true)
		assert.Equal(t, 12*time.Second, after(time.Hour))
		c.Step(4 * time.Second)
		assert.Equal(t, 14*time.Second, after(time.Second), "a step runs, and does not jump")
		assert.Equal(t, 16*time.Second, after(time.Hour))
		c.SetPaused(false)
		assert.Equal(t, 18*time.Second, after(time.Second))
	})
}

func TestCheckSpeed(t *testing.T) {
	assert.NoError(t, clock.CheckSpeed(1))
	for _, speed := range []float64{0, -1, 1e6, math.NaN()} {
		assert.Error(t, clock.CheckSpeed(speed))
	}
}
