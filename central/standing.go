package central

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
)

// standingOrders are the operators' orders that stay in force over the track.
type standingOrders struct {
	EmergencyBy  string           // who has stopped all trains
	Closed       []blocks.BlockID // in order
	Restrictions []restriction    // in order of block
	Locks        []pointLock
}

type restriction struct {
	Block    blocks.BlockID
	From, To blocks.Distance
	Speed    float64
}

type pointLock struct {
	Machine blocks.MachineID
	Lie     blocks.Lie
	By      string
}

func byBlock(r restriction, id blocks.BlockID) int { return cmp.Compare(r.Block, id) }

// on returns the restrictions on a block.
func (o *standingOrders) on(id blocks.BlockID) []restriction {
	from, _ := slices.BinarySearchFunc(o.Restrictions, id, byBlock)
	to, _ := slices.BinarySearchFunc(o.Restrictions, id+1, byBlock)
	return o.Restrictions[from:to]
}

// lock returns an operator's lock on a machine, or nil.
func (o *standingOrders) lock(id blocks.MachineID) *pointLock {
	if i := slices.IndexFunc(o.Locks, func(l pointLock) bool { return l.Machine == id }); i >= 0 {
		return &o.Locks[i]
	}
	return nil
}

func (u *Unit) closed(id blocks.BlockID) bool {
	_, closed := slices.BinarySearch(u.state.Orders.Closed, id)
	return closed
}

// avoided returns the blocks that operators have barred: those closed, and those that a locked point leads away from.
func (u *Unit) avoided() []blocks.BlockID {
	barred := u.appendSetAgainst(slices.Clone(u.state.Orders.Closed))
	for _, lock := range u.state.Orders.Locks {
		for _, point := range u.layout.Machines[lock.Machine].Points {
			barred = append(barred, u.layout.Points[point].Legs[lock.Lie.Other()])
		}
	}
	slices.Sort(barred)
	return barred
}
