package randomlayout_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/randomlayout"
)

func TestEveryLayoutBuildsAndEveryFeatureOccurs(t *testing.T) {
	seen := map[string]int{}
	note := func(feature string, present bool) {
		if seen[feature] += 0; present {
			seen[feature]++
		}
	}
	for seed := range int64(300) {
		layout, err := randomlayout.New(seed).Build()
		require.NoError(t, err, "seed %d", seed)
		anyBlock := func(is func(b blocks.Block) bool) bool { return slices.ContainsFunc(layout.Blocks, is) }
		note("ring", len(layout.Ends) == 0)
		note("buffer", slices.ContainsFunc(layout.Ends, func(e blocks.End) bool { return !e.Border }))
		note("coupled machine", len(layout.Machines) < len(layout.Points))
		note("crossing over two tracks", slices.ContainsFunc(layout.Crossings, func(c blocks.Crossing) bool { return len(c.Roads) > 1 }))
		note("diamond", anyBlock(func(b blocks.Block) bool { return len(b.Crosses) > 0 }))
		note("gradient", anyBlock(func(b blocks.Block) bool { return len(b.Gradients) > 1 }))
		note("one-way track", anyBlock(func(b blocks.Block) bool { return b.OneWay }))
		note("slip", slices.ContainsFunc(layout.Points, func(p blocks.Point) bool {
			return len(layout.Next(p.Legs[blocks.Normal].Going(blocks.Backward))) == 2
		}))
		note("balloon loop", slices.ContainsFunc(layout.Points, func(p blocks.Point) bool {
			track := layout.Next(p.Legs[blocks.Normal].Going(blocks.Forward))[0]
			return slices.Contains(layout.Next(track), p.Legs[blocks.Reverse].Going(blocks.Backward))
		}))
	}
	for feature, count := range seen {
		assert.GreaterOrEqual(t, count, 5, feature)
	}
}

func TestASeedGivesOneLayout(t *testing.T) {
	first, again, other := randomlayout.New(7), randomlayout.New(7), randomlayout.New(8)
	assert.Equal(t, first, again)
	assert.NotEqual(t, first.Tracks, other.Tracks)
}
