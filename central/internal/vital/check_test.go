package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
)

// sound returns a train at 500 m that holds from 400 m to 1,300 m, over a point from 1,000 m to 1,040 m.
func sound(t *testing.T) (*rig, vital.TrainState) {
	r := newRig(t, passingLoop)
	r.machine("PQ").says("normal")
	return r, r.train("A", "a:500").by("P.N", "n", "Q.N<", "b").gets("b:120").Snapshot()
}

func TestCheckFindsDamageToWhatTheCoreWorksOut(t *testing.T) {
	r, s := sound(t)
	for i := range vital.Damages(r.Core, r.trains[0].Train) {
		core := vital.New(r.layout, 1, &r.outlet)
		core.Begin(r.now)
		v, err := core.ResumeTrain(s)
		require.NoError(t, err)
		core.Changes()
		require.NoError(t, core.Check())
		damage := vital.Damages(core, v)[i]
		damage.Do()
		require.ErrorContains(t, core.Check(), damage.Says)
	}
}

func TestS9AStoredTrainThatBreaksAnInvariantIsRefused(t *testing.T) {
	r, good := sound(t)
	type h = vital.Holding
	for says, faults := range map[string][]func(*h){
		"not on a leg that it holds": {func(h *h) { h.FrontLeg = -1 }, func(h *h) { h.FrontLeg = h.HeldLegs }, func(h *h) { h.HeldLegs = len(h.Legs) + 1 }},
		"not as the layout has it": {
			func(h *h) { h.Legs[0].Start++ },
			func(h *h) { h.Legs[0].Start, h.Legs[0].End = 1, m(1000)+1 },
			func(h *h) { h.Legs[1].On = r.on("P.R") },
		},
		"its name":                         {func(h *h) { h.Name = "" }},
		"its length or its position error": {func(h *h) { h.Length = 0 }, func(h *h) { h.Error = h.Allowed + 1 }},
		"its rear": {
			func(h *h) { h.Rear = h.Front },
			func(h *h) { h.Rear, h.Front, h.FarFront, h.FrontLeg = m(1000), m(1010), m(1010), 1 },
		},
		"its front is off its leg":  {func(h *h) { h.FrontLeg = 1 }, func(h *h) { h.Front = m(1000.001) }, func(h *h) { h.Front, h.HeldTo = m(3000), m(2180) }},
		"its limit is behind":       {func(h *h) { h.Limit = h.Front - 1 }, func(h *h) { h.Limit = h.HeldTo + 1 }},
		"on its last held leg":      {func(h *h) { h.HeldTo = m(2180.001) }, func(h *h) { h.Limit, h.HeldTo = h.Front, m(1179.999) }},
		"a limit that is no border": {func(h *h) { h.Exit = true }, func(h *h) { h.Exit, h.Limit, h.HeldTo = true, m(2180), m(2180) }},
		"is not bounded":            {func(h *h) { h.FarFront = h.Front - 1 }},
		"a lesser length":           {func(h *h) { h.ClaimedLength = 1 }, func(h *h) { h.Doubts = vital.Shrunk }},
	} {
		for _, spoil := range faults {
			bad := r.trains[0].Snapshot().Holding
			spoil(&bad)
			_, err := newRig(t, passingLoop).Restore(bad)
			require.ErrorContains(t, err, says)
		}
	}
	good.Envelope.Since = r.now + tick
	_, err := newRig(t, passingLoop).ResumeTrain(good)
	require.ErrorContains(t, err, "is not bounded")
}

func TestS9AStoredTrainAtABorderIsCheckedToo(t *testing.T) {
	a := newRig(t, line).train("A", "b:500").by("c").exits()
	short, astray := a.Snapshot().Holding, a.Snapshot().Holding
	short.Limit--
	astray.Front, astray.FarFront = astray.HeldTo, astray.HeldTo
	_, err := newRig(t, line).Restore(short)
	require.ErrorContains(t, err, "no border")
	_, err = newRig(t, line).Restore(astray)
	require.ErrorContains(t, err, "off its leg")
}
