package central

import (
	"cmp"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// Tables returns a copy of the working tables. Trains are in order of name, and the rest as in the layout.
func (u *Unit) Tables() Tables {
	tables := Tables{
		At: u.state.Now.Seconds(), Signalling: u.state.Options.Signalling, Emergency: u.state.Orders.EmergencyBy != "",
		Blocks:    make([]BlockRow, len(u.layout.Blocks)),
		Points:    make([]PointRow, len(u.layout.Points)),
		Crossings: make([]CrossingRow, len(u.layout.Crossings)),
		Trains:    make([]TrainRow, len(u.roster)),
	}
	for id := range tables.Blocks {
		tables.Blocks[id] = u.blockRow(blocks.BlockID(id))
	}
	for id := range tables.Points {
		tables.Points[id] = u.pointRow(blocks.PointID(id))
	}
	for id := range tables.Crossings {
		tables.Crossings[id] = u.crossingRow(blocks.CrossingID(id))
	}
	for i, t := range slices.SortedFunc(slices.Values(u.roster), func(a, b *train) int { return cmp.Compare(a.Name, b.Name) }) {
		tables.Trains[i] = u.trainRow(t)
	}
	u.addSignalRows(&tables)
	return tables
}

// Train returns one row of the train table.
func (u *Unit) Train(id string) (TrainRow, bool) {
	if t := u.trains[id]; t != nil {
		return u.trainRow(t), true
	}
	return TrainRow{}, false
}

func sorted(names []string) []string {
	slices.Sort(names)
	return slices.Compact(names)
}

func (u *Unit) holders(id blocks.BlockID) []string {
	holders := make([]string, len(u.holds[id]))
	for i := range holders {
		holders[i] = u.holds[id][i].train.Name
	}
	return sorted(holders)
}

func (u *Unit) blockRow(id blocks.BlockID) BlockRow {
	block := &u.layout.Blocks[id]
	row := BlockRow{ID: block.Name, Kind: "track", Length: block.Length.Metres(), HeldBy: u.holders(id), Closed: u.closed(id)}
	if block.IsPoint() {
		row.Kind = "point"
	}
	for _, r := range u.state.Orders.on(id) {
		row.Restrictions = append(row.Restrictions, RestrictionRow{r.From.Metres(), r.To.Metres(), r.Speed})
	}
	return row
}

func (u *Unit) pointRow(id blocks.PointID) PointRow {
	point := &u.layout.Points[id]
	m := &u.state.Machines[point.Machine]
	row := PointRow{ID: point.Name, Machine: u.layout.Machines[point.Machine].Name, Connected: m.Connected}
	if m.FreshUntil > u.state.Now {
		row.Position = m.Position
	}
	if m.Thrown {
		row.Commanded = protocol.Locked(m.Lie)
	}
	if lock := u.state.Orders.lock(point.Machine); lock != nil {
		row.LockedBy = lock.By
	}
	if holder := u.holder(nil, 0, point.Legs[:]...); holder != nil {
		row.HeldBy = holder.Name
	} else if claimant := u.planner.Claimant(id); claimant != nil {
		row.ClaimedBy = claimant.Name
	}
	row.Locked = row.LockedBy != "" || u.machineHolder(point.Machine) != nil ||
		u.routeLocking(point.Machine, blocks.Normal) != nil || u.routeLocking(point.Machine, blocks.Reverse) != nil
	return row
}

func (u *Unit) crossingRow(id blocks.CrossingID) CrossingRow {
	c := &u.state.Crossings[id]
	row := CrossingRow{ID: u.layout.Crossings[id].Name, Commanded: c.Commanded, Connected: c.Connected, HeldBy: []string{}}
	if c.FreshUntil > u.state.Now {
		row.State = c.State
	}
	u.crossingHolders(id, func(t *train) bool { row.HeldBy = append(row.HeldBy, t.Name); return true })
	row.HeldBy = sorted(row.HeldBy)
	return row
}

func (u *Unit) trainRow(t *train) TrainRow {
	front := t.place(t.FrontLeg, t.Front)
	row := TrainRow{
		ID: t.Name, State: t.state(), Connected: t.Connected, ReportAge: (u.state.Now - t.HeardAt).Seconds(),
		Length: t.Length.Metres(), Performance: t.Performance, Speed: t.Speed, Odometer: t.Travelled.Metres(),
		Front: protocol.Position{Block: front.Block, Offset: front.Offset, Direction: t.passages[t.FrontLeg].Direction},
		Limit: t.place(t.LimitLeg, t.Limit), Distance: t.ahead(t.Limit),
		Reason: cmp.Or(t.Reason, protocol.ReasonNoPath), Cause: t.Cause, WaitsFor: t.WaitsFor, Why: u.why(t),
		Path: u.pathOf(t), Body: []Extent{}, Authority: []Extent{}, Held: []Extent{},
	}
	if t.bound() {
		row.To = t.Wish.to()
	}
	if t.OnTrack {
		row.Body = u.extents(t.Branches, t.between(t.Rear, t.Front))
		row.Authority = u.extents(t.between(t.Front, t.Limit))
		row.Held = u.extents(t.Branches, t.between(t.Rear, t.Reach), t.Stray)
	}
	return row
}

func (t *train) state() TrainState {
	switch {
	case !t.OnTrack:
		return TrainOffered
	case t.Stabled:
		return TrainStabled
	case t.Silent:
		return TrainSilent
	case t.Doubts != 0:
		return TrainSuspect
	}
	return TrainRunning
}

func (u *Unit) extents(lists ...[]traffic.Leg) []Extent {
	extents := []Extent{}
	for _, l := range slices.Concat(lists...) {
		if a, b := u.layout.At(l.On, max(l.From, 0)).Offset, u.layout.At(l.On, l.To).Offset; l.To > max(l.From, 0) {
			extents = append(extents, Extent{u.passage(l.On).Block, l.On.Direction(), min(a, b).Metres(), max(a, b).Metres()})
		}
	}
	return extents
}

// pathOf lists the blocks from a train's front to its next call, by the likeliest way.
func (u *Unit) pathOf(t *train) []string {
	path := []string{}
	if !t.bound() {
		return path
	}
	for i := t.FrontLeg; i < t.Firm && (i == t.FrontLeg || t.Legs[i].Start < t.Goal.At); i++ {
		path = append(path, t.passages[i].Block)
	}
	if t.Goal.Known {
		return path
	}
	for step := range t.trip.Ahead {
		if step == t.trip.Journey.Body() {
			continue
		}
		end := far
		if i := slices.IndexFunc(step.Calls, func(c traffic.Call) bool { return c.Visit == t.Visit }); i >= 0 {
			end = step.Calls[i].At
		}
		for i, at := 0, blocks.Distance(0); i < len(step.Legs) && at < end; i++ {
			if l := step.Legs[i]; l.From == 0 {
				path = append(path, u.passage(l.On).Block)
			}
			at += step.Legs[i].To - step.Legs[i].From
		}
		if end != far || len(path) >= longestPathShown {
			break
		}
	}
	return slices.Compact(path)
}

// longestPathShown keeps a row small when the next call is very far away.
const longestPathShown = 500
