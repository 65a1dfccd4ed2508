package problem_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/internal/problem"
)

func TestNearestFindsSlipsAndNothingFarOff(t *testing.T) {
	known := slices.Values([]string{"length", "speed_kmh", "speeds", "to", "Köln"})
	for typed, want := range map[string]string{
		"lengt": "length", "LENGTH": "length", "speed-kmh": "speed_kmh", "ot": "to", "Koln": "Köln", "colour": "", "x": "", "": "",
	} {
		assert.Equal(t, want, problem.Nearest(typed, known), typed)
	}
}

func TestProblemsComeInOrderOfLineAndOnceEach(t *testing.T) {
	list := problem.List{{File: "f", Line: 9, Text: "b"}, {File: "f", Line: 2, Text: "a"}, {File: "f", Line: 9, Text: "b"}}
	assert.EqualError(t, list.Err(), "f:2: a\nf:9: b")
	assert.NoError(t, problem.List{}.Err())
}
