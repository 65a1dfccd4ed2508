package verify

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// addEntrySpeeds has some of the trains that start at a border come in at speed, up to the limit there.
func (t *traffic) addEntrySpeeds(d *dice) {
	for i := range t.file.Services {
		s := &t.file.Services[i]
		from, err := t.layout.Destination(s.From)
		if err != nil || from.Border == blocks.None || d.chance(0.5) {
			continue
		}
		stock, inward := t.stockOf(s), t.layout.Ends[from.Border].Outward[0].Opposite()
		limit := stock.MaxSpeedKMH
		for _, step := range t.layout.Blocks[inward.Block()].SpeedsFor(inward.Direction(), stock.Kinds) {
			limit = min(limit, 3.6*step.Value)
		}
		s.EntrySpeedKMH = new(math.Floor(limit * d.oneOf(0.3, 1, 1)))
	}
}

func (t *traffic) stockOf(s *scenario.Service) *onboard.Stock {
	return &t.file.Stock[slices.IndexFunc(t.file.Stock, func(stock onboard.Stock) bool { return stock.ID == s.Stock })]
}
