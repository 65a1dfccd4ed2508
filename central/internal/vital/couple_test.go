package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func with(partner string) word {
	return func(_ *protocol.Hello, r *protocol.Report) { r.Partner = partner }
}

func (a *train) closesUp() *train {
	a.r.CloseUp(a.Train, vital.Bound{At: vital.Far})
	a.r.settle()
	return a
}

func (a *train) joins(want protocol.Code) {
	a.r.t.Helper()
	require.Equal(a.r.t, want, codeOf(a.r.Join(a.link, a.Train, a.next())))
	a.r.settle()
}

func (a *train) divides(want bool) *train {
	a.r.t.Helper()
	require.Equal(a.r.t, want, a.r.Divide(a.Train))
	a.r.settle()
	return a
}

// pair has A stand from b:400 to b:500, and B behind it. Each has named the other.
func pair(t *testing.T) (r *rig, a, b *train) {
	r = newRig(t, line)
	a = r.train("A", "b:500", with("B")).answered()
	return r, a, r.train("B", "a:500", with("A")).answered().by("b")
}

func TestS10ATrainClosesUpToItsStandingPartnerAtLowSpeed(t *testing.T) {
	r, _, b := pair(t)
	b.asks("b:900").limitIs("b:350", protocol.ReasonTrain, "A")
	b.closesUp().limitIs("b:400", protocol.ReasonJoin, "A")
	slow := []protocol.Restriction{{From: 850, To: 900, Speed: protocol.JoinSpeed}}
	require.Equal(t, slow, b.reports("a:500", with("A")).answer(vital.Guidance{}).Restrictions)

	r, _ = r.restart()
	require.Equal(t, slow, r.train("B", "a:500").answer(vital.Guidance{}).Restrictions)
}

func TestS10NoTrainClosesUpWithoutTheWordOfBoth(t *testing.T) {
	for name, spoil := range map[string]func(a, b *train){
		"it names nobody":         func(_, b *train) { b.reports("a:500") },
		"it names itself":         func(_, b *train) { b.reports("a:500", with("B")) },
		"the other names nobody":  func(a, _ *train) { a.reports("b:500").answered() },
		"the other names a third": func(a, _ *train) { a.reports("b:500", with("C")).answered() },
		"the other moves":         func(a, _ *train) { a.reports("b:500", with("B"), speed(0.1)).answered() },
		"the other is incomplete": func(a, _ *train) { a.reports("b:500", with("B"), incomplete).answered() },
		"the other is not heard":  func(a, _ *train) { a.r.hello("A", "b:500") },
		"the other is stabled":    func(a, _ *train) { a.stables(accepted) },
		"the other is stopped":    func(a, _ *train) { a.r.Stop(a.Train, "desk") },
	} {
		t.Run(name, func(t *testing.T) {
			_, a, b := pair(t)
			spoil(a, b)
			b.asks("b:900").closesUp().limitAt("b:350").runsTo("b:350", with("A")).answered().joins(protocol.CodeRefused)
		})
	}

	r := newRig(t, line)
	r.train("A", "b:400<", with("B")).answered()
	r.train("B", "a:500", with("A")).by("b").closesUp().limitAt("b:350") // they face each other

	r, _, b := pair(t)
	r.vehicle("V", "b", 300, 380)
	b.closesUp().limitAt("b:250").runsTo("b:250", with("A")).answered().joins(protocol.CodeRefused)
}

func TestS10AJoinHandsOverAllTrackInOneStep(t *testing.T) {
	r, a, b := pair(t)
	b.closesUp().runsTo("b:397", with("A"), speed(0.1)).answered().joins(protocol.CodeRefused)
	b.reports("b:397", with("A")).answered().joins(accepted)
	require.True(t, b.Removed())
	a.holds("b:297", "b:500").doubted(vital.Shrunk)

	// The 3 m between them stay held until they are coupled, over a restart too. B may have missed its farewell.
	r, _ = r.restart()
	r.refusesHello(accepted, "B", "b:397")
	r.refusesHello(protocol.CodeOccupied, "C", "b:397")
	r.train("A", "b:500", with("B")).holds("b:297", "b:500")
	r.train("A", "b:500", long(200)).doubted(0).holds("b:300", "b:500")
}

func TestS10AJoinKeepsTheLegThatTheTailIsOn(t *testing.T) {
	r := newRig(t, fork)
	r.machine("P").says("normal")
	a := r.train("A", "a:800<", with("B")).answered()
	b := r.train("B", "n:100<", with("A"), long(150)).by("P.N<", "a<").closesUp().limitAt("a:900")
	b.runsTo("a:901<", with("A")).answered().joins(accepted)
	a.holds("n:11", "a:800")
	r.holders("P.N", "A")
	r.holders("P.R")
}

// uncoupled has A, which stood from b:300 to b:500, give up its last 120 m. B is offered there.
func uncoupled(t *testing.T, words ...word) (r *rig, a *train) {
	r = newRig(t, line)
	r.train("A", "b:500", append(words, long(200), with("B"))...)
	return r, r.train("A", "b:500", append(words, long(80), with("B"))...).answered()
}

func TestS10ADivideHandsOverTheTrackBehindTheCouplingInOneStep(t *testing.T) {
	r, a := uncoupled(t)
	b := r.train("B", "b:420", long(120), offered, with("A"))
	require.False(t, r.Admit(b.Train))
	a.holds("b:300", "b:500")
	b.divides(true).holds("b:300", "b:420").divides(false)
	a.holds("b:420", "b:500").doubted(0)
	r.alarmed()

	_, trains := r.restart()
	trains[0].holds("b:420", "b:500")
	trains[1].holds("b:300", "b:420")
}

// The coupling is somewhere from b:418 to b:422. B is granted none of that, and yet protects it if A goes first.
func TestS10BothPortionsProtectWhereTheCouplingMayBe(t *testing.T) {
	r, a := uncoupled(t, within(2))
	b := r.train("B", "b:420", long(120), within(2), offered, with("A")).divides(true).holds("b:298", "b:418")
	require.Equal(t, m(418), a.Rear())
	require.Equal(t, []vital.Part{r.part("b", 418, 422)}, b.reports("b:420", within(2)).Overhang())
	r.alarmed()
}

func TestS10NoTrainDividesWithoutTheWordOfBoth(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(a *train)
		place string
		words []word
	}{
		"too short":               {nil, "b:420", []word{long(119)}},
		"too long":                {nil, "b:420", []word{long(121)}},
		"too far on":              {nil, "b:422", nil},
		"too far back":            {nil, "b:418", nil},
		"facing the other way":    {nil, "b:300<", nil},
		"moving":                  {nil, "b:420", []word{speed(1)}},
		"incomplete":              {nil, "b:420", []word{incomplete}},
		"naming nobody":           {nil, "b:420", []word{with("")}},
		"not named":               {func(a *train) { a.reports("b:500", with("C")).answered() }, "b:420", nil},
		"from a moving train":     {func(a *train) { a.reports("b:500", with("B"), speed(1)).answered() }, "b:420", nil},
		"from a train that split": {func(a *train) { a.reports("b:500", with("B"), incomplete).answered() }, "b:420", nil},
		"from a whole train":      {func(a *train) { a.r.train("A", "b:500", long(200), with("B")).answered() }, "b:420", nil},
		"from a stopped train":    {func(a *train) { a.r.Stop(a.Train, "desk") }, "b:420", nil},
	} {
		t.Run(name, func(t *testing.T) {
			r, a := uncoupled(t)
			if c.spoil != nil {
				c.spoil(a)
			}
			r.train("B", c.place, append([]word{long(120), offered, with("A")}, c.words...)...).divides(false)
			a.holds("b:300", "b:500")
		})
	}
}

func TestS3NoTrainDividesOnAPoint(t *testing.T) {
	r := newRig(t, fork)
	r.train("A", "n:60", long(200), with("B"))
	r.train("A", "n:60", long(80), with("B")).answered()
	r.train("B", "P.N:20", long(120), offered, with("A")).divides(false)
}
