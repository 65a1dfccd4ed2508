package blocks_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
)

const limited = `format: 1
name: Limits
speed_kmh: 108
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1000, speeds: [[600, 54]]}
  - {id: b, from: ab, to: east, length: 1000, barred_to: [electric]}
speed_limits:
`

func TestSpeedLimitsBindByDirectionAndKind(t *testing.T) {
	l, err := blocks.Parse("l", []byte(limited+`
  - {speed_kmh: 90, except: [tilting]}
  - {speed_kmh: 72, blocks: [a], extent: [200, 800], direction: backward}
  - {speed_kmh: 36, blocks: [a], extent: [700, 1000], kinds: [freight, works]}`))
	require.NoError(t, err)
	for _, c := range []struct {
		way   blocks.Direction
		kinds []string
		want  [5]float64 // in m/s, at 100, 300, 650, 750 and 900 m
	}{
		{blocks.Forward, nil, [5]float64{25, 25, 15, 15, 15}},
		{blocks.Forward, []string{"tilting"}, [5]float64{30, 30, 15, 15, 15}},
		{blocks.Backward, []string{"electric", "tilting"}, [5]float64{30, 20, 15, 15, 15}},
		{blocks.Backward, []string{"freight"}, [5]float64{25, 20, 15, 10, 10}},
	} {
		var got [5]float64
		for i, at := range []float64{100, 300, 650, 750, 900} {
			for _, step := range l.Blocks[0].SpeedsFor(c.way, c.kinds) {
				if step.From <= blocks.Metres(at) {
					got[i] = step.Value
				}
			}
		}
		assert.InDeltaSlice(t, c.want[:], got[:], 1e-9, "%v %v", c.way, c.kinds)
	}
	assert.InDelta(t, 30, l.Blocks[0].Speeds[0].Value, 1e-9, "the block's own speeds are left alone")
	assert.True(t, l.Blocks[1].Bars([]string{"freight", "electric"}))
	assert.False(t, l.Blocks[1].Bars([]string{"freight"}))
	assert.Equal(t, []string{"electric", "freight", "tilting", "works"}, l.Kinds())
}

func TestBadSpeedLimitsAreRefusedWithTheirLine(t *testing.T) {
	for entry, want := range map[string]string{
		"{speed_kmh: 0}":                                     "speed_kmh",
		"{speed_kmh: 50, blocks: [z]}":                       `there is no block "z"`,
		"{speed_kmh: 50, extent: [0, 10]}":                   "name just one under blocks",
		"{speed_kmh: 50, blocks: [a], extent: [500, 1001]}":  "from 0 to 1000",
		"{speed_kmh: 50, blocks: [a], extent: [500, 400]}":   "two rising offsets",
		"{speed_kmh: 50, blocks: [a], direction: clockwise}": "forward",
	} {
		_, err := blocks.Parse("l", []byte(limited+"  - "+entry))
		require.ErrorContains(t, err, want)
		require.ErrorContains(t, err, "l:9:")
	}
}
