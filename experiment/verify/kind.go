package verify

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// addKinds gives the stock kinds that the layout names. A layout that was drawn at random is first given limits, and barred track.
func (t *traffic) addKinds(d *dice, drawn bool) {
	layout, kinds := t.layout, t.layout.Kinds()
	if drawn && d.chance(0.6) {
		kinds = []string{"freight", "electric"}
	}
	if len(kinds) == 0 {
		return
	}
	file := t.file.Clone()
	for i := range file.Stock {
		file.Stock[i].Kinds = pick(d, [][]string{nil, {pick(d, kinds)}, {pick(d, kinds)}, kinds})
	}
	if drawn {
		written := *layout.File
		written.Tracks = slices.Clone(written.Tracks)
		for range 1 + d.IntN(6) {
			written.SpeedLimits = append(written.SpeedLimits, randomLimit(d, layout, kinds))
		}
		for id := range written.Tracks {
			kind := pick(d, kinds)
			if d.chance(0.7) && !t.isNeededBy(kind, blocks.BlockID(id), file) {
				written.Tracks[id].BarredTo = []string{kind}
			}
		}
		var err error
		if layout, err = written.Build(); err != nil {
			return
		}
	}
	// A train may need track that its walk did not use, such as that of a route.
	if _, err := file.Clone().Build(layout); err == nil {
		t.layout, t.file.Stock = layout, file.Stock
	}
}

func randomLimit(d *dice, layout *blocks.Layout, kinds []string) blocks.SpeedLimitEntry {
	limit := blocks.SpeedLimitEntry{SpeedKMH: d.oneOf(45, 70)}
	if block := pick(d, layout.Blocks); d.chance(0.85) {
		limit.SpeedKMH, limit.Blocks = d.oneOf(15, 25, 40), []string{block.Name}
		if half := int(block.Length.Metres() / 2); half > 1 && d.chance(0.5) {
			limit.Extent = &[2]float64{d.between(0, half-1), d.between(half, 2*half)}
		}
	}
	if d.chance(0.6) {
		limit.Direction = new(blocks.Direction(d.IntN(2)))
	}
	switch kind := []string{pick(d, kinds)}; d.IntN(3) {
	case 0:
		limit.Kinds = kind
	case 1:
		limit.Except = kind
	}
	return limit
}

// isNeededBy reports whether the walk of some train of a kind runs over a block.
func (t *traffic) isNeededBy(kind string, id blocks.BlockID, file *scenario.File) bool {
	return slices.ContainsFunc(slices.Concat(t.walks, t.coupled), func(w *walk) bool {
		stock := slices.IndexFunc(file.Stock, func(s onboard.Stock) bool { return s.ID == w.service.Stock })
		return slices.Contains(file.Stock[stock].Kinds, kind) && slices.ContainsFunc(w.touched, func(on blocks.Directed) bool { return on.Block() == id })
	})
}
