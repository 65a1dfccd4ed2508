package experiment

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/central/dispatch"
)

func TestTheRandomPolicyRepeatsAndIsBothStubbornAndFickle(t *testing.T) {
	const places, forecasts = 1000, 20
	var always, never, bySeed int
	for place := range places {
		gaveWay := 0
		for dueIn := range forecasts {
			c := dispatch.Conflict{Place: fmt.Sprint(place), Asker: dispatch.Train{ID: "A"}, Other: dispatch.Train{ID: "B", DueIn: float64(dueIn)}}
			answer := randomPolicy{1}.GivesWay(c)
			assert.Equal(t, answer, randomPolicy{1}.GivesWay(c))
			if answer {
				gaveWay++
			}
			if answer != (randomPolicy{2}).GivesWay(c) {
				bySeed++
			}
		}
		switch gaveWay {
		case 0:
			never++
		case forecasts:
			always++
		}
	}
	assert.InDelta(t, places/4, always, places/20)
	assert.InDelta(t, places/4, never, places/20)
	assert.InEpsilon(t, places*forecasts/2, bySeed, 0.1)
}
