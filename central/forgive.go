package central

import (
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// forgive takes a train off the track if the hello of a new connection shows that its program has started again.
func (u *Unit) forgive(in *Input, hello *protocol.Hello) {
	t := u.control.Train(hello.ID)
	block, known := u.layout.BlockNamed(hello.Front.Block)
	if t == nil || !known || !t.OnTrack() || t.Vehicle() || carriesOn(t, block, hello) {
		return
	}
	had, was := t.Connection(), t.Describe(t.Front())
	if in.Connection != 0 && in.Connection < had.Accepted {
		return // it is a late hello, which the core will refuse
	}
	u.core.Forget(t.View())
	u.control.Left(t, vital.Connection{}, 0)
	u.takeOver(had, in.Link)
	u.log(Event{Kind: "forgiven", Subject: hello.ID, Alarm: true, Text: fmt.Sprintf(
		`%s starts again at %s:%g, so the track that it held at %s is free; "utcs serve" would hold that until an operator released it`,
		hello.ID, hello.Front.Block, hello.Front.Offset, was)})
}

// carriesOn reports whether a hello could be that of the same train, which has only lost its connection.
func carriesOn(t *movement.Train, block blocks.BlockID, hello *protocol.Hello) bool {
	if blocks.MetresUp(hello.Length) != t.Stock().Length && t.Partner() == "" {
		return false
	}
	offset, slack := blocks.Metres(hello.Front.Offset), t.PositionError()+blocks.Metres(hello.Error)+blocks.Metre
	for i := range t.HeldLegs() {
		at, _ := t.Leg(i).Along(offset, offset)
		if t.Leg(i).On == block.Going(hello.Front.Direction) && at+blocks.Metres(hello.Beyond) >= t.Front()-slack && at <= t.HeldTo()+slack {
			return true
		}
	}
	return false
}
