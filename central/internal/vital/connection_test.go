package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func TestH14ALateOrRepeatedReportFreesNothing(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").gets("a:900").runsTo("a:600", numbered(10))
	r.wait(60 * second)
	a.says(protocol.CodeStale, "a:800", numbered(10)).says(protocol.CodeStale, "a:800", numbered(9)).holds("a:500", "a:900")
	require.Zero(t, r.Found())
	a.reports("a:800", numbered(11)).holds("a:700", "a:900")
}

func TestH33AReportMustBeNumberedAboveItsHello(t *testing.T) {
	a := newRig(t, line).hello("A", "a:500", numbered(50))
	a.says(protocol.CodeStale, "a:500", numbered(3)).says(protocol.CodeStale, "a:500", numbered(50)).reports("a:500", numbered(51))
}

func TestH14ARepeatedHelloIsIgnored(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500")
	again, err := r.helloOn(a.link, "A", "c:500", long(50), numbered(2))
	require.Nil(t, err)
	again.doubted(0)
	require.Zero(t, r.Found())

	_, err = r.helloOn(a.link, "A", "a:500", numbered(7), pushCuts)
	require.Nil(t, err)
	require.Equal(t, vital.Connection{Link: 1, Connected: true, Hello: 7, Report: 2, Accepted: 1, PushCuts: true}, a.Connection())
}

func TestH14OnlyTheLatestConnectionIsBelieved(t *testing.T) {
	r := newRig(t, line)
	a := r.train("A", "a:500").reports("a:500", numbered(90))
	old := *a
	r.hello("A", "a:500")
	old.says(protocol.CodeSuperseded, "a:500", numbered(91))
	a.reports("a:500", numbered(2))
	r.Disconnect(a.Train)
	a.says(protocol.CodeSuperseded, "a:500", numbered(3))
}

func TestH29TheHelloOfAnEarlierConnectionIsRefused(t *testing.T) {
	r := newRig(t, fork)
	early := r.newLink()
	a := r.train("A", "a:500")
	_, err := r.helloOn(early, "A", "a:500")
	require.Equal(t, protocol.CodeSuperseded, codeOf(err))
	a.reports("a:500")
	_, err = r.helloOn(0, "A", "a:500")
	require.Nil(t, err, "a connection whose order is not known")

	p := r.machine("P").says("normal")
	require.Equal(t, protocol.CodeSuperseded, codeOf(r.ConnectTerminal(early, uint64(early), p.Device, &protocol.Hello{})))
	p.says("normal")
	r.DisconnectTerminal(p.Device)
	require.Equal(t, protocol.CodeSuperseded, codeOf(r.ConnectTerminal(early, uint64(early), p.Device, &protocol.Hello{})))
}

func TestTheCoresClockNeverFalls(t *testing.T) {
	r := newRig(t, line)
	r.Begin(r.now - second)
	require.Equal(t, r.now, r.Now())
}
