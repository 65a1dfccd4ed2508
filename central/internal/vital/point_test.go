package vital_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

func (d *terminal) locked(lie blocks.Lie) bool { return d.r.Locked(d.machine(), lie) }

func TestS7AStatusIsProofUntilTheTimeout(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P")
	require.False(t, p.locked(blocks.Normal))
	p.says("normal")
	r.wait(5*second - tick)
	require.True(t, p.locked(blocks.Normal))
	require.False(t, p.locked(blocks.Reverse))
	r.wait(tick)
	require.False(t, p.locked(blocks.Normal))
}

func TestH32AStatusIsOnlyAsFreshAsCanBeProved(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P")
	p.status("normal", 0, 5*second)
	require.False(t, p.locked(blocks.Normal))
	p.status("normal", 0, 5*second-tick)
	require.True(t, p.locked(blocks.Normal))
	p.status("normal", 0, -60*second)
	r.wait(5 * second)
	require.False(t, p.locked(blocks.Normal))
}

func TestS9AStatusThatIsMalformedOrLateIsNoProof(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P")
	require.Equal(t, protocol.CodeMalformed, p.status("sideways", 0, 0))
	require.False(t, r.MayThrow(p.machine()))
	p.says("lost")
	p.seq--
	require.Equal(t, protocol.CodeStale, p.status("normal", 0, 0))
	require.Equal(t, protocol.Lost, r.Machine(p.machine()).Position)
}

func TestS4ProofEndsWithItsConnection(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	require.Nil(t, r.ConnectTerminal(p.link, uint64(p.link), p.Device, &protocol.Hello{}))
	require.True(t, p.locked(blocks.Normal), "a second hello on the same connection")
	old := *p
	require.False(t, p.connect().locked(blocks.Normal))
	require.Equal(t, protocol.CodeSuperseded, old.status("normal", 0, 0))
	r.DisconnectTerminal(p.says("normal").Device)
	require.False(t, p.locked(blocks.Normal))
}

func TestH15AfterAThrowAndAThrowBackAnOldStatusIsNoProof(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	r.Throw(p.machine(), blocks.Normal)
	require.True(t, p.says("normal").locked(blocks.Normal))
	r.Throw(p.machine(), blocks.Reverse)
	require.False(t, p.locked(blocks.Normal))
	require.False(t, p.says("normal").locked(blocks.Normal))
	r.Throw(p.machine(), blocks.Normal)
	require.Equal(t, "normal reverse normal", p.commands())
	require.False(t, p.locked(blocks.Normal))
	p.status("normal", 2, 0)
	require.False(t, p.locked(blocks.Normal))

	r.wait(second)
	r.Throw(p.machine(), blocks.Normal)
	require.Equal(t, r.now, r.Machine(p.machine()).SentAt)
	p.status("normal", 3, 0)
	require.True(t, p.locked(blocks.Normal), "a repeat is the same command")
}

func TestH15ANewConnectionIsProofOnlyIfTheThrowWasSeenToBeObeyed(t *testing.T) {
	r := newRig(t, fork)
	p := r.machine("P").says("normal")
	require.False(t, r.Machine(p.machine()).Obeyed)
	r.Throw(p.machine(), blocks.Reverse)
	require.False(t, p.says("moving").connect().says("reverse").locked(blocks.Reverse))
	r.Throw(p.machine(), blocks.Reverse)
	require.True(t, p.says("reverse").locked(blocks.Reverse))
	require.True(t, p.connect().says("reverse").locked(blocks.Reverse))
}

func TestS3NoThrowUnlessThePointIsKnownToBeFree(t *testing.T) {
	for name, prevent := range map[string]func(*rig){
		"H2 a tail":            func(r *rig) { r.hello("A", "b:99.999") },
		"a tail on its fellow": func(r *rig) { r.hello("A", "s:99.999") },
		"an authority":         func(r *rig) { r.hello("A", "a:500").by("P.N").gets("P.N:0.001") },
		"an uncertain tail":    func(r *rig) { r.hello("A", "a:901<") },
		"H21 an error":         func(r *rig) { r.hello("A", "b:5<", within(20)) },
		"S7 silence":           func(r *rig) { r.wait(5 * second) },
		"S8 a failed store":    func(r *rig) { r.FailStore() },
		"H25 a stopped start":  func(r *rig) { r.SetOrders(vital.Orders{EmergencyBy: "op", Recovering: true}) },
		"an operator's lock":   func(r *rig) { r.SetOrders(vital.Orders{Locks: []vital.PointLock{{Lie: blocks.Reverse}}}) },
	} {
		r := newRig(t, coupled)
		p := r.machine("PQ").says("normal")
		require.True(t, r.MayThrow(p.machine()))
		prevent(r)
		r.Throw(p.machine(), blocks.Reverse)
		require.Empty(t, p.commands(), name)
	}
}

func TestS3ALockBindsOnlyItsOwnMachine(t *testing.T) {
	r := newRig(t, passingLoop)
	p, s := r.machine("PQ").says("normal"), r.machine("S").says("normal")
	lock := vital.PointLock{Machine: s.machine(), By: "op"}
	r.SetOrders(vital.Orders{Locks: []vital.PointLock{lock}})
	require.True(t, r.MayThrow(p.machine()))
	got, _ := r.PointLock(s.machine())
	require.Equal(t, lock, got)
}

func TestS3ATrainAtABorderBeforeTheToeIsNotOnThePoint(t *testing.T) {
	r := newRig(t, gateway)
	p := r.machine("P").says("normal")
	a := r.hello("A", "P.N:0")
	require.Empty(t, r.MachineHolder(p.machine()))
	a.gets("P.N:0.001")
	require.Equal(t, "A", r.MachineHolder(p.machine()))
}
