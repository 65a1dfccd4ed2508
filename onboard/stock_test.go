package onboard_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/onboard"
)

func TestStockThatCouldNotRunIsRefusedWithTheCure(t *testing.T) {
	layout := straight(t, ", gradients: [[0, 0], [500, 40], [600, 0]]")
	for want, spoil := range map[string]func(*onboard.Stock){
		"length is 0":                        func(s *onboard.Stock) { s.Length = 0 },
		"braking is NaN":                     func(s *onboard.Stock) { s.Braking = math.NaN() },
		"need mass_t":                        func(s *onboard.Stock) { s.ResistanceKN = &[3]float64{1, 0, 0} },
		"must rise":                          func(s *onboard.Stock) { s.MassT, s.TractiveEffortKN = 1, [][2]float64{{9, 1}, {9, 1}} },
		"40‰ on a: raise braking":            func(s *onboard.Stock) { s.Braking = 0.39 },
		"raise emergency_braking":            func(s *onboard.Stock) { s.EmergencyBraking = new(0.3) },
		"could not start on a":               func(s *onboard.Stock) { s.Acceleration = 0.39 },
		"lower position_error (it counts tw": func(s *onboard.Stock) { s.PositionError = new(5.0) },
	} {
		stock := realistic
		spoil(&stock)
		_, err := onboard.NewClass(layout, stock)
		assert.ErrorContains(t, err, want)
	}
}

func TestOnlyTheGradientAtAStopCountsAgainstStoppingThere(t *testing.T) {
	stock := realistic
	stock.Braking = 0.5
	_, err := onboard.NewClass(straight(t, ", gradients: [[0, -40], [1800, 0]]"), stock)
	assert.NoError(t, err)
	_, err = onboard.NewClass(straight(t, ", gradients: [[0, -40], [1900, 0]]"), stock)
	assert.ErrorContains(t, err, `short of stop "S"`)
}
