package central_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
)

// A transcript shows only alarms, and this is none.
func TestTheReleaseOfAFailedSectionIsLogged(t *testing.T) {
	layout, err := blocks.Load(testbed.Path(t, "interlocking", "routes", "testdata", "wayside.layout.yaml"))
	require.NoError(t, err)
	r := newRig(t, central.Fixed, layout)
	var released []string
	r.watch = func(effects *central.Effects) {
		for _, e := range effects.Events {
			if e.Kind == "release" {
				released = append(released, e.Subject+": "+e.Text)
			}
		}
	}
	for line := range strings.Lines(`wait 4
		3 status normal
		A hello 10 one:460
		A path east leave
		A report one:460
		A report one:475 speed=5
		order fail_section section=one/2
		order release_section section=one/2
		A report 3.N:20< speed=5
		A report 3.N:10< speed=5
		order release_section section=one/2`) {
		r.play(strings.Fields(line))
	}
	assert.Contains(t, r.out, "refused: a train is in section one/2")
	assert.Equal(t, []string{"X1: the failed section one/2 is released from route X1-K by signaller"}, released)
}
