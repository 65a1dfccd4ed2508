package central

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/protocol"
)

// Tables returns a copy of the working tables. Trains are in order of name, and the rest as in the layout.
func (u *Unit) Tables() Tables {
	tables := Tables{
		At: u.core.Now().Seconds(), Signalling: u.options.Signalling, Emergency: u.core.Orders().EmergencyBy != "",
		Blocks:    make([]BlockRow, len(u.layout.Blocks)),
		Points:    make([]PointRow, len(u.layout.Points)),
		Crossings: make([]CrossingRow, len(u.layout.Crossings)),
		Trains:    make([]TrainRow, len(u.control.Trains())),
	}
	closed := u.core.Orders().Closed
	byBlock, byCrossing := u.control.Holders()
	for id := range tables.Blocks {
		tables.Blocks[id] = u.blockRow(blocks.BlockID(id), closed, byBlock[id])
	}
	for id := range tables.Points {
		tables.Points[id] = u.pointRow(blocks.PointID(id), byBlock)
	}
	for id := range tables.Crossings {
		tables.Crossings[id] = u.crossingRow(blocks.CrossingID(id), byCrossing[id])
	}
	for i, t := range slices.SortedFunc(slices.Values(u.control.Trains()), func(a, b *movement.Train) int { return cmp.Compare(a.Name(), b.Name()) }) {
		tables.Trains[i] = u.trainRow(t)
	}
	u.addSignalRows(&tables)
	return tables
}

// Conflicts returns each pair of trains that are forecast to want the same track next, whatever the policy.
// The one that is due first is the asker.
func (u *Unit) Conflicts() []dispatch.Conflict { return u.control.Conflicts() }

// Train returns one row of the train table.
func (u *Unit) Train(id string) (TrainRow, bool) {
	if t := u.control.Train(id); t != nil {
		return u.trainRow(t), true
	}
	return TrainRow{}, false
}

func (u *Unit) blockRow(id blocks.BlockID, closed []blocks.BlockID, holders []string) BlockRow {
	block := &u.layout.Blocks[id]
	row := BlockRow{ID: block.Name, Kind: "track", Length: block.Length.Metres(), HeldBy: append([]string{}, holders...), Closed: slices.Contains(closed, id)}
	if block.IsPoint() {
		row.Kind = "point"
	}
	for _, r := range u.control.Restrictions(id) {
		row.Restrictions = append(row.Restrictions, RestrictionRow{r.From.Metres(), r.To.Metres(), r.Speed})
	}
	return row
}

func (u *Unit) pointRow(id blocks.PointID, byBlock [][]string) PointRow {
	point, box := &u.layout.Points[id], u.control.Box()
	m := u.core.Machine(point.Machine)
	lock, _ := u.core.PointLock(point.Machine)
	row := PointRow{ID: point.Name, Machine: u.layout.Machines[point.Machine].Name, Connected: m.Connected, LockedBy: lock.By}
	row.Mistake = u.mistakeOf(m.Connection)
	if m.FreshUntil > u.core.Now() {
		row.Position = m.Position
	}
	if m.Thrown {
		row.Commanded = protocol.Locked(m.Lie)
	}
	if holders := slices.Concat(byBlock[point.Legs[blocks.Normal]], byBlock[point.Legs[blocks.Reverse]]); len(holders) > 0 {
		row.HeldBy = slices.Min(holders)
	} else {
		row.ClaimedBy = u.control.Claimant(id)
	}
	row.Locked = row.LockedBy != "" || u.core.MachineHolder(point.Machine) != "" ||
		box.RouteLocking(point.Machine, blocks.Normal) != "" || box.RouteLocking(point.Machine, blocks.Reverse) != ""
	return row
}

func (u *Unit) crossingRow(id blocks.CrossingID, holders []string) CrossingRow {
	c := u.core.Crossing(id)
	row := CrossingRow{ID: u.layout.Crossings[id].Name, Commanded: c.Commanded, Connected: c.Connected, HeldBy: append([]string{}, holders...)}
	row.Mistake = u.mistakeOf(c.Connection)
	if c.FreshUntil > u.core.Now() {
		row.State = c.State
	}
	return row
}

func (u *Unit) trainRow(t *movement.Train) TrainRow {
	front, stock, why := t.Place(t.FrontLeg(), t.Front()), t.Stock(), t.Why()
	row := TrainRow{
		ID: t.Name(), State: stateOf(t), Connected: t.Connection().Connected, ReportAge: (u.core.Now() - t.HeardAt()).Seconds(),
		Length: stock.Length.Metres(), Performance: stock.Performance, Speed: t.Speed(), Odometer: t.Travelled().Metres(),
		Front: protocol.Position{Block: front.Block, Offset: front.Offset, Direction: t.Leg(t.FrontLeg()).On.Direction()},
		Limit: t.Place(t.LimitLeg(), t.Limit()), Distance: max(t.Limit()-t.Front(), 0).Metres(),
		Reason: cmp.Or(why.Reason, protocol.ReasonNoPath), Cause: why.Cause, WaitsFor: why.WaitsFor, Why: u.control.Doing(t),
		Priority: t.Trip.Priority, AheadOf: slices.Clone(t.Trip.AheadOf),
		To: t.Destination(), Path: u.control.PathOf(t), Body: []Extent{}, Authority: []Extent{}, Held: []Extent{},
		Mistake: u.mistakeOf(t.Connection()),
	}
	if mistake := u.mistakeAhead(t); mistake != "" {
		row.Why += " (" + mistake + ")"
	}
	if t.OnTrack() {
		row.Body = u.extents(append(path.Legs(t.Branches()), path.Between(t.View(), t.Rear(), t.Front())...))
		row.Authority = u.extents(path.Between(t.View(), t.Front(), t.Limit()))
		row.Held = u.extents(t.Held())
	}
	if t.Vehicle() {
		row.Body = row.Held
	}
	return row
}

func stateOf(t *movement.Train) TrainState {
	switch {
	case !t.OnTrack():
		return TrainOffered
	case t.Stabled():
		return TrainStabled
	case t.Silent:
		return TrainSilent
	case t.Doubts() != 0 || t.Early():
		return TrainSuspect
	}
	return TrainRunning
}

func (u *Unit) extents(legs []path.Leg) []Extent {
	extents := []Extent{}
	for _, l := range legs {
		if a, b := u.layout.At(l.On, max(l.From, 0)).Offset, u.layout.At(l.On, l.To).Offset; l.To > max(l.From, 0) {
			extents = append(extents, Extent{u.layout.Blocks[l.On.Block()].Name, l.On.Direction(), min(a, b).Metres(), max(a, b).Metres()})
		}
	}
	return extents
}
