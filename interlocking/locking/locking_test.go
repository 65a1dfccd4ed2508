package locking_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
)

func TestS4S5ASignalClearsOnlyWhenAllIsProved(t *testing.T) {
	p := newPanel(t, "jurczak")
	s, err := p.try("A-C", locking.Main)
	require.NoError(t, err)
	assert.Equal(t, "point 3/4 is not detected reverse", p.Unproved(s))
	p.Detect(p.machine("3/4"), locking.AtReverse)
	assert.Equal(t, "level crossing Road is not closed", p.Unproved(s))
	assert.Equal(t, "R", p.shows("A"))
	p.Prove(0, true)
	assert.Equal(t, "YY", p.shows("A"))
}

func TestAspectsFollowTheNextSignalAsKuzuHasThem(t *testing.T) {
	p := newPanel(t, "kuzu")
	p.set("B2D-2D")
	assert.Equal(t, "Y", p.shows("B2D"))
	diverging := p.set("2D-54D")
	assert.Equal(t, []string{"Y", "YY"}, []string{p.shows("B2D"), p.shows("2D")})
	siding := p.set("54D-end-2D")
	assert.Equal(t, []string{"YY", "RY"}, []string{p.shows("2D"), p.shows("54D")})
	require.NoError(t, p.Cancel(siding))
	out := p.set("54D-DG")
	assert.Equal(t, []string{"Y", "GY", "Y"}, []string{p.shows("B2D"), p.shows("2D"), p.shows("54D")})

	require.NoError(t, p.Cancel(diverging))
	require.NoError(t, p.Cancel(out))
	p.set("2D-52DA")
	assert.Equal(t, []string{"G", "Y"}, []string{p.shows("B2D"), p.shows("2D")})
}

func TestARefusalGivesItsReason(t *testing.T) {
	p := newPanel(t, "jurczak")
	p.train("+Jt3")
	assert.Equal(t, "section Jt3 is occupied", p.refuses("L-H"))
	p.LockPoint(p.machine("1"), true)
	assert.Equal(t, "point 1 is locked singly in the other position", p.refuses("B-D"))
	assert.Empty(t, p.refuses("B-C"))
	p.Detect(p.machine("8"), locking.Lost)
	assert.Equal(t, "point 8 has no detection", p.refuses("D-line-L"))
	p.set("B-C")
	assert.Equal(t, "the hostile route B-C is set, and holds section Jt2", p.refuses("K-F"))
}

func TestS3APointDoesNotMoveUnderATrainOrInARoute(t *testing.T) {
	p := newPanel(t, "jurczak")
	p.train("+Jz4")
	assert.Equal(t, locking.OccupiedPoint, obstacle(p.Throw(p.machine("3/4"), blocks.Reverse)), "its other end is occupied")
	p.set("A-D")
	assert.EqualError(t, p.Throw(p.machine("5"), blocks.Reverse), "point 5 is locked in the other position by route A-D", "as a flank")
	require.NoError(t, p.Throw(p.machine("8"), blocks.Reverse))
	assert.Equal(t, []locking.Event{{Kind: locking.ThrowPoint, Machine: p.machine("8"), Lie: blocks.Reverse}}, p.Events())
}

func TestAThroughRouteIsSetWholeOrNotAtAll(t *testing.T) {
	p := newPanel(t, "kuzu")
	p.train("+1DT")
	_, err := p.SetThrough(p.signal("B2D"), "DG", locking.Main)
	assert.Equal(t, locking.OccupiedSection, obstacle(err))
	assert.Empty(t, p.Settings())
	assert.Empty(t, p.Events())

	p.train("-1DT")
	p.wait(2 * time.Second)
	settings, err := p.SetThrough(p.signal("B2D"), "DG", locking.Main)
	require.NoError(t, err)
	p.obey()
	assert.Len(t, settings, 3)
	assert.Equal(t, []string{"G", "G", "Y"}, []string{p.shows("B2D"), p.shows("2D"), p.shows("52DA")})
	_, err = p.SetThrough(p.signal("2D"), "BG", locking.Main)
	assert.ErrorContains(t, err, `no route leads from signal 2D to "BG"`)
}

func TestSectionsAreReleasedBehindATrainAfterTheClearDelay(t *testing.T) {
	p := newPanel(t, "jurczak")
	s := p.set("A-D")
	p.train("+JtA")
	assert.Equal(t, "R", p.shows("A"))
	p.train("+Jz2, +Jz3, -JtA")
	p.wait(2*time.Second - time.Millisecond)
	assert.Equal(t, []string{"JtA", "Jz2", "Jz3", "Jt1"}, p.locked(s))
	assert.True(t, p.WantsClosed(0))
	p.wait(time.Millisecond)
	assert.Equal(t, []string{"Jz2", "Jz3", "Jt1"}, p.locked(s))
	assert.Contains(t, p.log, locking.OpenCrossing)

	// A wheel that loses contact for a moment frees nothing.
	p.train("-Jz2")
	p.wait(time.Second)
	p.train("+Jz2")
	p.wait(time.Minute)
	assert.NotEmpty(t, p.refuses("H-line-A"))
	p.train("+Jt1, -Jz2")
	p.wait(2 * time.Second)
	assert.Equal(t, "section Jz3 is occupied", p.refuses("H-line-A"), "no lock is in its way, but the train stands on its flank")
	p.train("-Jz3")
	p.wait(2 * time.Second)
	assert.Empty(t, p.refuses("H-line-A"))
	assert.Empty(t, p.Settings())
}

func TestATrainThatVanishesFreesNothing(t *testing.T) {
	p := newPanel(t, "jurczak")
	s := p.set("A-D")
	p.train("+JtA, -JtA")
	p.wait(time.Hour)
	assert.Len(t, p.locked(s), 4)
	assert.Equal(t, locking.RouteEntered, obstacle(p.Cancel(s)))
	p.ReleaseInEmergency(s)
	p.obey()
	assert.Contains(t, p.log, locking.EmergencyRelease)
	assert.Empty(t, p.Settings())
}

func TestARouteIntoUndetectedTrackIsReleased(t *testing.T) {
	p := newPanel(t, "kuzu")
	p.set("4B-end-2B")
	p.train("+1T, -1T")
	p.wait(2 * time.Second)
	assert.Empty(t, p.Settings())
}

func TestApproachLocking(t *testing.T) {
	for name, c := range map[string]struct {
		approach string
		wait     time.Duration
	}{"2D-52DA": {"+1BT", 120 * time.Second}, "52DA-DG": {"+2ST", 90 * time.Second}} {
		p := newPanel(t, "kuzu")
		require.NoError(t, p.Cancel(p.set(name)), "with no train near, it is free at once")
		s := p.set(name)
		p.train(c.approach)
		assert.Equal(t, locking.ApproachLocked, obstacle(p.Cancel(s)))
		assert.EqualValues(t, "R", p.Aspect(s.Route.Entry))
		p.wait(time.Hour)
		left, err := p.Release(s)
		require.NoError(t, err)
		assert.Equal(t, c.wait, left)
		p.wait(c.wait - time.Millisecond)
		assert.Len(t, p.Settings(), 1)
		p.wait(time.Millisecond)
		assert.Empty(t, p.Settings())
	}
}

func TestTheTimedReleaseStopsIfTheTrainEnters(t *testing.T) {
	p := newPanel(t, "kuzu")
	s := p.set("2D-52DA")
	p.train("+1BT")
	_, err := p.Release(s)
	require.NoError(t, err)
	p.wait(time.Minute)
	p.train("+3T")
	p.wait(time.Hour)
	assert.Equal(t, []string{"3T", "2ST"}, p.locked(s))
}

func TestAnOverlapIsHeldUntilTheTrainHasHadTimeToStop(t *testing.T) {
	p := newPanel(t, "jurczak", "overlap: 0", "overlap: 100")
	p.train("+JtL")
	assert.Empty(t, p.refuses("A-D"), "a train beyond the overlap is no obstacle")
	p.train("+JtL beyond D")
	assert.Equal(t, "section JtL beyond D is occupied", p.refuses("A-D"))
	p.train("-JtL, -JtL beyond D")
	p.wait(2 * time.Second)

	p.set("A-D")
	p.train("+JtA, +Jz2, +Jz3, +Jt1, -JtA, -Jz2, -Jz3")
	p.wait(99 * time.Second)
	assert.Empty(t, p.refuses("D-line-L"))
	assert.Equal(t, "the hostile route A-D is set, and holds section JtL", p.refuses("L-H"))
	p.wait(time.Second) // 30 s, and 700 m at 10 m/s
	assert.Empty(t, p.refuses("L-H"))
}

func TestCallingOnLocksAllPoints(t *testing.T) {
	p := newPanel(t, "jurczak")
	p.train("+Jt2")
	p.FailSection(p.section("Jz4"), true)
	p.Detect(p.machine("1"), locking.Lost)
	_, err := p.try("B-C", locking.CallOn)
	assert.Equal(t, locking.UndetectedPoint, obstacle(err), "no authority would pass a point without detection")
	p.Detect(p.machine("1"), locking.AtNormal)
	p.train("+Jz1")
	_, err = p.try("B-C", locking.CallOn)
	assert.Equal(t, locking.OccupiedSection, obstacle(err), "only the track that it leads to may be occupied")
	p.train("-Jz1")
	p.wait(time.Minute)
	s := p.setFor("B-C", locking.CallOn)
	assert.Equal(t, "RY", p.shows("B"))
	assert.Equal(t, locking.LockedPoint, obstacle(p.Throw(p.machine("2cd"), blocks.Reverse)), "it is not even on this route")
	p.train("+JtB, +Jz1, -JtB, +Jz4, -Jz1, -Jz4")
	p.wait(time.Hour)
	assert.Equal(t, []string{"Jz4", "Jt2"}, p.locked(s), "the failed track circuit cannot show the train to have gone")
}

func TestShuntingMayEnterAnOccupiedTrack(t *testing.T) {
	p := newPanel(t, "jurczak", "signals:\n", "signals:\n  - {id: Tm1, track: siding, at: 100, direction: forward, role: shunt}\n")
	p.train("+Jt3")
	s := p.set("Tm1-E")
	assert.Equal(t, "W", p.shows("Tm1"))
	assert.Contains(t, p.refuses("G-line-A")+p.refuses("H-line-A"), "Tm1-E")
	require.NoError(t, p.Cancel(s))
	p.train("+Jz5")
	_, err := p.try("Tm1-E", locking.Shunt)
	assert.Equal(t, locking.OccupiedSection, obstacle(err))
}

func TestFaultsPutTheSignalToDanger(t *testing.T) {
	for name, fault := range map[string]func(p *panel, on bool){
		"track circuit": func(p *panel, on bool) { p.FailSection(p.section("Jz3"), on) },
		"flank point": func(p *panel, on bool) {
			p.Detect(p.machine("5"), map[bool]locking.Detection{true: locking.Lost, false: locking.AtNormal}[on])
		},
		"crossing": func(p *panel, on bool) { p.Prove(0, !on) },
	} {
		p := newPanel(t, "jurczak")
		p.set("A-D")
		fault(p, true)
		assert.Equal(t, "R", p.shows("A"), name)
		fault(p, false)
		p.wait(time.Minute)
		assert.Equal(t, "R", p.shows("A"), "%s: it does not clear by itself", name)
		p.set("A-D")
		assert.Equal(t, "Y", p.shows("A"), name)
	}
}

func TestADarkSignalHoldsThoseThatCountOnIt(t *testing.T) {
	for lamp, want := range map[string]string{"L": "dark", "G": "R", "E": "R", "K": "Y"} {
		p := newPanel(t, "jurczak")
		p.set("L-G")
		p.FailLamp(p.signal(lamp), true)
		assert.Equal(t, want, p.shows("L"), lamp)
	}
}

func TestALineKeepsItsDirectionWhileATrainIsOnIt(t *testing.T) {
	p := newPanel(t, "kuzu", "signals:\n", `signals:
  - {id: Out, track: 1DT, at: 400, direction: forward, role: block}
  - {id: In, track: 1DT, at: 600, direction: backward, role: block}
`)
	p.set("52DA-Out")
	assert.Equal(t, "the hostile route 52DA-Out is set, and holds line DG", p.refuses("D52B-In"))
	p.train("+53T, +1DT/1, -53T")
	p.wait(time.Minute)
	assert.Empty(t, p.Settings())
	assert.Equal(t, "line DG is occupied, and its line block is set the other way", p.refuses("D52B-In"))
	p.train("-1DT/1")
	p.wait(time.Minute)
	assert.Empty(t, p.refuses("D52B-In"))
}
