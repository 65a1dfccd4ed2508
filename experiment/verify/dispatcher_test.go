package verify

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/experiment/scenario"
)

func TestEveryPolicyIsDrawnUnlessOneIsNamed(t *testing.T) {
	draw := func(policy string) map[string]bool {
		drawn := map[string]bool{}
		for seed := range int64(40) {
			s := scenario.Scenario{File: &scenario.File{}}
			newDispatcher(seed).prepare(s.File, policy)
			drawn[s.Dispatch()] = true
		}
		return drawn
	}
	assert.Equal(t, map[string]bool{"first_come": true, "priority": true, "timetable": true, "random": true}, draw(""))
	assert.Equal(t, map[string]bool{"priority": true}, draw("priority"))
}
