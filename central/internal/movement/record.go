package movement

import (
	"errors"
	"fmt"
	"strings"

	"example.com/utcs/central/internal/plan"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/signalbox"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// markDirty notes that a train's path or progress has changed.
func (c *Control) markDirty(t *Train) {
	c.box.Touch(&t.Train)
	c.storeAgain(t)
}

func (c *Control) storeAgain(t *Train) {
	if !t.dirty && t.OnTrack() {
		t.dirty, c.dirty = true, append(c.dirty, t)
	}
}

// AppendChanges adds the records of paths, plans, orders and routes that have changed since it was last called.
func (c *Control) AppendChanges(changes []records.Record, coreOrders bool) []records.Record {
	for trip, news := range c.planner.Changes {
		if t := c.trains[trip.Name]; t.stored {
			changes = c.appendPlan(changes, trip, news)
			c.storeAgain(t)
		}
	}
	for _, t := range c.dirty {
		changes = append(changes, records.Record{Key: records.PathKey + t.Name(), Value: t.pathRecord().Encode()})
		if !t.stored {
			changes = c.appendPlan(changes, t.Trip, plan.NewJourney)
		}
	}
	if c.ordersDirty || coreOrders {
		changes = append(changes, records.Record{Key: records.OrdersKey, Value: c.ordersRecord().Encode()})
	}
	c.Stored()
	return c.box.AppendChanges(changes)
}

// Stored says that the store has every path and order as it now stands.
func (c *Control) Stored() {
	for _, t := range c.dirty {
		t.dirty, t.stored = false, true
	}
	clear(c.dirty)
	c.dirty, c.ordersDirty = c.dirty[:0], false
}

func (t *Train) pathRecord() records.Path {
	record := records.Path{
		Request: records.PathRequest(t.request), MayTurn: t.mayTurn, ClosesUp: t.closesUp, Kinds: t.kinds,
		Way: t.wayRecord(), Precedence: records.Precedence(t.Trip.Precedence),
		Progress: records.Progress{Served: t.served, Through: t.through, TurnDue: t.turnDue, HeldBy: t.heldBy},
	}
	if t.change != nil && t.change.by != "" {
		record.Pending, record.PendingBy = new(records.PathRequest(t.change.request)), t.change.by
	}
	return record
}

func (t *Train) restoreProgress(p records.Progress) {
	t.served, t.through, t.turnDue, t.heldBy = p.Served, p.Through, p.TurnDue, p.HeldBy
}

func (c *Control) ordersRecord() records.Orders {
	var orders []protocol.Order
	standing := c.core.Orders()
	if standing.EmergencyBy != "" {
		orders = append(orders, protocol.Order{Action: protocol.ActionEmergencyStop, By: standing.EmergencyBy})
	}
	for _, id := range standing.Closed {
		orders = append(orders, protocol.Order{Action: protocol.ActionCloseBlock, Block: c.layout.Blocks[id].Name})
	}
	for _, r := range c.restrictions {
		orders = append(orders, protocol.Order{
			Action: protocol.ActionRestrictSpeed, Block: c.layout.Blocks[r.Block].Name, Extent: []float64{r.From.Metres(), r.To.Metres()}, Speed: r.Speed,
		})
	}
	for _, l := range standing.Locks {
		orders = append(orders, protocol.Order{Action: protocol.ActionLockPoint, By: l.By, Point: c.layout.Machines[l.Machine].Name, Position: protocol.Locked(l.Lie)})
	}
	return records.Orders{Orders: c.box.AppendOrders(orders), Recovering: standing.Recovering, Awaited: c.awaitedRecords()}
}

// RestoreOrders puts back the orders in force. It comes before any train is restored.
func (c *Control) RestoreOrders(value []byte) error {
	record, err := records.Decode[records.Orders](value)
	if err != nil {
		return err
	}
	for _, order := range record.Orders {
		if id, ok := c.layout.MachineNamed(order.Point); ok && order.Action == protocol.ActionLockPoint {
			lock := vital.PointLock{Machine: id, By: order.By}
			if err := lock.Lie.UnmarshalText([]byte(order.Position)); err != nil {
				return err
			}
			c.lockPoint(lock)
		} else if verdict := c.carryOut(&order); !verdict.Accepted {
			return errors.New(verdict.Message)
		}
	}
	// Format 1 shows a stopped start only by who gave the stop.
	if record.Recovering || record.Format == 1 && c.core.Orders().EmergencyBy == stoppedStart {
		c.StartStopped()
	}
	c.restoreAwaited(record.Awaited)
	return nil
}

// RestoreTrain takes in a train whose held track the vital core has restored. It is silent
// until it reports (H17). Its progress is given only if that was stored with its track.
func (c *Control) RestoreTrain(v vital.Train, progress *records.Progress) {
	t := c.enrol(v)
	t.Silent, t.stored = !v.Stabled(), true
	if progress != nil {
		t.restoreProgress(*progress)
	}
}

// Restore puts back the paths, the plan and the routes, once every train has its track.
func (c *Control) Restore(saved []records.Record) error {
	var routes []records.Route
	lines, ways := map[string]records.Line{}, map[string]*storedWay{}
	for _, r := range saved {
		var err error
		if strings.HasPrefix(r.Key, records.RouteKey) {
			var route records.Route
			route, err = records.Decode[records.Route](r.Value)
			routes = append(routes, route)
		} else if name, isLine := strings.CutPrefix(r.Key, records.LineKey); isLine {
			lines[name], err = records.Decode[records.Line](r.Value)
		} else {
			err = c.restoreRecord(r, ways)
		}
		if err != nil {
			return fmt.Errorf("record %q: %w", r.Key, err)
		}
	}
	if err := c.box.Restore(routes, lines, c.signalled()); err != nil {
		return err
	}
	for _, t := range c.roster {
		c.explain(t, vital.Why{Reason: protocol.ReasonNoPath})
		t.touches = len(c.touched(t))
		c.noteHolding(t)
	}
	c.restoreWays(ways)
	return nil
}

func (c *Control) signalled() []*signalbox.Train {
	return records.Convert(c.roster, func(t *Train) *signalbox.Train { return &t.Train })
}

func (c *Control) restoreRecord(r records.Record, ways map[string]*storedWay) (err error) {
	kind, name, _ := strings.Cut(r.Key, "/")
	t := c.trains[name]
	if ways[name] == nil {
		ways[name] = &storedWay{}
	}
	switch kind += "/"; {
	case kind != records.PathKey && kind != records.PlanKey && kind != records.JourneyKey:
		return errors.New("this version of utcs does not know it; use the version that wrote it")
	case t == nil:
		return errors.New("its train holds no track")
	case kind == records.PlanKey:
		ways[name].plan, err = records.DecodePlan(r.Value)
		return err
	case kind == records.JourneyKey:
		ways[name].journey, err = records.Decode[records.Journey](r.Value)
		return err
	}
	record, err := records.Decode[records.Path](r.Value)
	t.request, t.mayTurn, t.closesUp, t.kinds = pathRequest(record.Request), record.MayTurn, record.ClosesUp, record.Kinds
	ways[name].way, t.Trip.Precedence = record.Way, plan.Precedence(record.Precedence)
	if record.Pending != nil {
		t.change = &change{request: pathRequest(*record.Pending), by: record.PendingBy}
	}
	if record.Format > 1 {
		t.restoreProgress(record.Progress)
	}
	return err
}
