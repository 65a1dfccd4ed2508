package vital_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// restart returns a new core, with only what the store has, and its trains in order of name.
func (r *rig) restart() (*rig, []*train) {
	r.t.Helper()
	r.settle()
	again := start(r.t, r.layout, r.Snapshot().Epoch+1)
	again.store = maps.Clone(r.store)
	for _, name := range slices.Sorted(maps.Keys(r.store)) {
		v, err := again.Restore(r.store[name])
		require.NoError(r.t, err)
		again.adopt(v)
	}
	again.settle()
	return again, again.trains
}

func TestH17AfterARestartNothingIsGrantedIntoTheOtherTrainsTrack(t *testing.T) {
	r, _ := running(t)
	r.train("B", "c:500<")
	r, trains := r.restart()
	trains[0].holds("a:400", "b:500").limitAt("b:500").notAsked()
	r.hello("B", "c:500<").reports("c:500<").by("b<").asks("b:0").limitIs("b:550", protocol.ReasonTrain, "A")
	top, _ := trains[0].Gauge()
	require.Equal(t, 20.0, top)
}

func TestS2AnAnswerFromBeforeARestartFreesNothing(t *testing.T) {
	r, a := running(t)
	id := a.cutTo("a:700").Shorten().ID
	r, _ = r.restart()
	a = r.hello("A", "a:500").reports("a:500", agrees(id)).holds("a:400", "b:500").asked("a:700", true)
	a.reports("a:500", agrees(a.Shorten().ID)).holds("a:400", "a:700")
}

func TestH23ARestartGivesATrainNoTimeToHaveRun(t *testing.T) {
	_, a := running(t)
	r, trains := a.runsTo("a:500").r.restart()
	require.Equal(t, r.now-second, trains[0].Snapshot().Envelope.Since)
}

func TestH21AnOverhangIsWorkedOutAgainAfterARestart(t *testing.T) {
	r := newRig(t, fork)
	h := r.train("A", "a:995", within(20)).Snapshot().Holding
	h.Overhang = nil
	r = newRig(t, fork)
	v, err := r.Restore(h)
	require.NoError(t, err)
	r.adopt(v)
	r.holders("P.R", "A")
}

func TestS8AfterAFailedWriteNoTrainIsHeard(t *testing.T) {
	r, a := running(t)
	r.FailStore()
	r.wait(600 * second)
	a.says(protocol.CodeStorage, "a:900").holds("a:400", "b:500")
	r.refusesHello(protocol.CodeStorage, "B", "c:500")
}

func TestS8ChangesNameEachTrainOnceAndOnlyIfTheStoreNeedsIt(t *testing.T) {
	r, a := running(t)
	b := r.train("B", "c:500").answered()
	r.Stop(a.Train, "op")
	r.Stop(a.Train, "")
	r.Stop(b.Train, "op")
	v, _ := r.PlaceVehicle("V", r.part("c", 0, 10))
	r.ReleaseTrain(v)
	require.Nil(t, r.Leave(b.link, b.Train, b.next()))
	require.Equal(t, vital.Changes{Gone: []string{"B"}, Holdings: []vital.Holding{a.Snapshot().Holding}}, r.Changes())
	delete(r.store, "B")
}

func TestS8ATrainThatStandsStillIsNotStoredAgain(t *testing.T) {
	r, a := running(t)
	for _, a := range []*train{a, r.train("B", "c:500")} {
		revision := a.Revision()
		require.Equal(t, revision, a.reports(a.place).Revision())
	}
}

func TestS8AFrontThatStepsBackOrARearThatRetreatsIsStored(t *testing.T) {
	r, a := running(t, within(5))
	a.reports("a:498", within(5))
	require.Equal(t, m(498), r.store["A"].Front)
	a.reports("a:498", within(10))
	require.Equal(t, m(388), r.store["A"].Rear)
}

func TestASnapshotSharesNothingWithTheCore(t *testing.T) {
	r := newRig(t, fork)
	a := r.train("A", "a:500")
	a.Snapshot().Legs[0].End = 0
	r.Snapshot().Machines[0].Thrown = true
	require.Equal(t, m(1000), a.Leg(0).End)
	require.False(t, r.Machine(0).Thrown)
}

func TestACoreResumesFromASnapshot(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("normal")
	a := r.train("A", "a:500").by("P.N", "n").gets("n:500")
	s := a.Snapshot()
	s.Top, s.Fall = 50, 0.01

	again := vital.New(r.layout, 1, &r.outlet)
	require.NoError(t, again.Resume(r.Snapshot()))
	require.True(t, again.Locked(0, blocks.Normal))
	v, err := again.ResumeTrain(s)
	require.NoError(t, err)
	s.Legs[0].End = 0
	again.Review(v, vital.Bound{At: vital.Far})
	require.NoError(t, again.Check())
	s.Legs[0].End = m(1000)
	require.Equal(t, s, v.Snapshot())

	_, err = again.ResumeTrain(s)
	require.ErrorContains(t, err, "its name is not its own")
	require.Error(t, again.Resume(r.Snapshot()), "a core that is running")
	require.Error(t, vital.New(newRig(t, line).layout, 1, nil).Resume(r.Snapshot()), "other points")
	require.Error(t, vital.New(newRig(t, roads).layout, 1, nil).Resume(newRig(t, line).Snapshot()), "other crossings")
}
