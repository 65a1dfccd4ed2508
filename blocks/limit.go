package blocks

import (
	"cmp"
	"maps"
	"slices"
)

// SpeedLimitEntry is the written form of a SpeedLimit, on one block or several.
type SpeedLimitEntry struct {
	SpeedKMH  float64     `json:"speed_kmh"`
	Blocks    []string    `json:"blocks,omitempty" doc:"Tracks, or legs of points; all of them by default."`
	Extent    *[2]float64 `json:"extent,omitempty" doc:"Two offsets, where there is one block; all of it by default."`
	Direction *Direction  `json:"direction,omitempty" enum:"forward,backward" doc:"It binds only trains that run this way."`
	Kinds     []string    `json:"kinds,omitempty" doc:"It binds only stock of any of these kinds."`
	Except    []string    `json:"except,omitempty" doc:"It does not bind stock of any of these kinds."`
}

// A SpeedLimit binds only some trains, between two offsets of a block. It never raises the block's own Speeds.
type SpeedLimit struct {
	From, To Distance
	Speed    float64 // in m/s
	Ways     [2]bool // by Direction: it binds trains that run that way
	// It binds trains of any of Kinds, or all if there are none, unless they are of any of Except.
	Kinds, Except []string
}

func (b *builder) addSpeedLimits() {
	for i := range b.File.SpeedLimits {
		entry := &b.File.SpeedLimits[i]
		limit := SpeedLimit{Speed: b.speed(&entry.SpeedKMH, "speed_kmh", 0) * kmh, Ways: [2]bool{true, true}, Kinds: entry.Kinds, Except: entry.Except}
		if entry.Direction != nil {
			limit.Ways[entry.Direction.Opposite()&1] = false
		}
		if entry.Extent != nil && len(entry.Blocks) != 1 {
			b.doc.Errorf(entry.Extent, "an extent is two offsets of one block; name just one under blocks")
			continue
		}
		for _, id := range b.limitedBlocks(entry) {
			block := &b.Blocks[id]
			limit.From, limit.To = b.extentOn(block, entry.Extent)
			block.Limits = append(block.Limits, limit)
		}
	}
}

func (b *builder) limitedBlocks(entry *SpeedLimitEntry) (ids []BlockID) {
	for i := range entry.Blocks {
		name := &entry.Blocks[i]
		if id, known := b.blockIDs[*name]; known {
			ids = append(ids, id)
		} else {
			b.doc.Errorf(name, "there is no block %q; %s", *name, b.cure(*name, maps.Keys(b.blockIDs), "name a track, or a leg of a point"))
		}
	}
	for id := 0; len(entry.Blocks) == 0 && id < len(b.Blocks); id++ {
		ids = append(ids, BlockID(id))
	}
	return ids
}

func (b *builder) extentOn(block *Block, extent *[2]float64) (from, to Distance) {
	if extent == nil || !b.doc.Sound(extent) {
		return 0, block.Length
	}
	if !(extent[0] >= 0 && extent[0] < extent[1] && Metres(extent[1]) <= block.Length) {
		b.doc.Errorf(extent, "the extent does not lie on %q; give two rising offsets from 0 to %g", block.Name, block.Length.Metres())
	}
	return MetresDown(extent[0]), min(MetresUp(extent[1]), block.Length)
}

func anyOf(kinds, among []string) bool {
	return slices.ContainsFunc(kinds, func(kind string) bool { return slices.Contains(among, kind) })
}

// Bars reports whether the block is barred to a train of some kinds.
func (b *Block) Bars(kinds []string) bool { return anyOf(b.BarredTo, kinds) }

// SpeedsFor returns the block's Speeds, lowered by the Limits that bind a train of some kinds as it runs one way.
// The caller must not change them.
func (b *Block) SpeedsFor(way Direction, kinds []string) []Step {
	steps := b.Speeds
	for _, l := range b.Limits {
		if !l.Ways[way] || len(l.Kinds) > 0 && !anyOf(l.Kinds, kinds) || anyOf(l.Except, kinds) {
			continue
		}
		steps = b.withStepAt(b.withStepAt(slices.Clone(steps), l.From), l.To)
		for i := range steps {
			if s := &steps[i]; l.From <= s.From && s.From < l.To {
				s.Value = min(s.Value, l.Speed)
			}
		}
	}
	return steps
}

// withStepAt makes a step begin at an offset, with the value that holds there.
func (b *Block) withStepAt(steps []Step, at Distance) []Step {
	i, found := slices.BinarySearchFunc(steps, at, func(s Step, at Distance) int { return cmp.Compare(s.From, at) })
	if found || at >= b.Length {
		return steps
	}
	return slices.Insert(steps, i, Step{From: at, Value: steps[i-1].Value})
}

// Kinds returns the kinds of stock that the layout names, in order.
func (l *Layout) Kinds() []string {
	var kinds []string
	for _, limit := range l.File.SpeedLimits {
		kinds = slices.Concat(kinds, limit.Kinds, limit.Except)
	}
	for i := range l.File.Tracks {
		kinds = append(kinds, l.File.Tracks[i].BarredTo...)
	}
	slices.Sort(kinds)
	return slices.Compact(kinds)
}
