package signalbox

import (
	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/protocol"
)

// prove tells the interlocking the state of every terminal that a route needs.
func (b *Box) prove(r *routes.Route) {
	for _, locks := range [...][]routes.Lock{r.Points, r.Flank, r.Overlap.Points} {
		for _, lock := range locks {
			if !b.table.IsDerailer(lock.Device) {
				b.ProvePoint(blocks.MachineID(lock.Device))
			}
		}
	}
	for _, id := range r.Crossings {
		b.ProveCrossing(id)
	}
}

// ProvePoint tells the interlocking what a machine shows, and drives it on if a route wants it elsewhere.
func (b *Box) ProvePoint(id blocks.MachineID) {
	if b.extent == Nowhere {
		return
	}
	if lie, wanted := b.locking.Wants(id); wanted {
		b.Drive(id, lie)
	}
	detection := locking.Lost
	switch m := b.core.Machine(id); {
	case b.core.Locked(id, blocks.Normal):
		detection = locking.AtNormal
	case b.core.Locked(id, blocks.Reverse):
		detection = locking.AtReverse
	case m.FreshUntil > b.core.Now() && m.Position != protocol.Lost:
		detection = locking.Moving
	}
	_, locked := b.core.PointLock(id)
	b.locking.LockPoint(id, locked)
	b.locking.Detect(id, detection)
}

// ProveCrossing tells the interlocking whether a crossing is closed.
func (b *Box) ProveCrossing(id blocks.CrossingID) {
	if b.extent != Nowhere {
		b.locking.Prove(id, b.core.ProvenClosed(id))
	}
}

// WantsClosed reports whether a route needs a crossing closed.
func (b *Box) WantsClosed(id blocks.CrossingID) bool {
	return b.extent != Nowhere && b.locking.WantsClosed(id)
}

// RouteLocking names the route that keeps a machine from going to a lie, or returns "".
func (b *Box) RouteLocking(id blocks.MachineID, lie blocks.Lie) string {
	if b.extent != Nowhere {
		if s := b.locking.Holds(id, lie); s != nil {
			return s.Name
		}
	}
	return ""
}

// Drive asks for a machine to be thrown to a lie, unless it is there or on its way, or a route locks it.
func (b *Box) Drive(id blocks.MachineID, lie blocks.Lie) {
	if b.core.Locked(id, lie) {
		return
	}
	m := b.core.Machine(id)
	// A machine that has had its time and is not locked is tried again.
	overdue := b.core.Now()-m.SentAt >= b.layout.Machines[id].ThrowTime+b.layout.Rules.Timeout
	if (!m.Thrown || m.Lie != lie || overdue) && b.RouteLocking(id, lie) == "" {
		b.core.Throw(id, lie)
	}
}
