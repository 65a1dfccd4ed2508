package central

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// The keys of records. A train's held track changes at almost every report and
// its path and plan seldom, so each has a record of its own. Records name blocks and
// machines, and do not number them, so the order of a layout's lists may change.
const (
	holdKey   = "hold/"
	pathKey   = "path/"
	planKey   = "plan/"
	ordersKey = "orders"
)

// recordFormat is the version of every record's value.
const recordFormat = 1

// unsaved is what has changed since Changes was last called.
type unsaved struct {
	trains  []*train
	removed []string
	orders  bool
}

func (u *Unit) unsave(t *train) {
	u.box.touch(t)
	if t.trip != nil {
		t.trip.Reach = t.Reach
	}
	if !t.listed && t.OnTrack {
		t.listed = true
		u.unsaved.trains = append(u.unsaved.trains, t)
	}
}

func (u *Unit) forget(t *train) {
	if t.listed {
		u.unsaved.trains = slices.DeleteFunc(u.unsaved.trains, func(other *train) bool { return other == t })
	}
	if t.saved {
		u.unsaved.removed = append(u.unsaved.removed, t.Name)
	}
}

type pathRecord struct {
	Format  int  `json:"format"`
	Wish    wish `json:"path"`
	MayTurn bool `json:"may_turn,omitempty"`
}

// ordersRecord keeps the orders in force as they would be given.
type ordersRecord struct {
	Format int              `json:"format"`
	Orders []protocol.Order `json:"orders"`
}

// Changes returns the records that have changed since it was last called. They
// must be stored together and in order, before the effects that came with them are sent (S8).
func (u *Unit) Changes() []Record {
	records := slices.Grow([]Record(nil), len(u.unsaved.trains))
	for _, name := range u.unsaved.removed {
		records = append(records, Record{Key: holdKey + name}, Record{Key: pathKey + name}, Record{Key: planKey + name})
	}
	for _, trip := range u.planner.Replanned() {
		if u.trains[trip.Name].saved {
			records = append(records, u.planRecord(trip))
		}
	}
	for _, t := range u.unsaved.trains {
		records = append(records, Record{holdKey + t.Name, u.encodeHold(t)})
		if t.pathUnsaved {
			records = append(records, jsonRecord(pathKey+t.Name, pathRecord{recordFormat, t.Wish, t.MayTurn}))
		}
		if !t.saved {
			records = append(records, u.planRecord(t.trip))
		}
		t.pathUnsaved, t.listed, t.saved = false, false, true
	}
	if u.unsaved.orders {
		records = append(records, jsonRecord(ordersKey, ordersRecord{recordFormat, u.ordersInForce()}))
	}
	clear(u.unsaved.trains)
	u.unsaved = unsaved{trains: u.unsaved.trains[:0]}
	return u.appendRouteRecords(records)
}

func jsonRecord[T pathRecord | ordersRecord | routeRecord](key string, value T) Record {
	data, _ := json.Marshal(value) // they hold only text and numbers that have been checked
	return Record{key, data}
}

func (u *Unit) ordersInForce() (orders []protocol.Order) {
	if by := u.state.Orders.EmergencyBy; by != "" {
		orders = append(orders, protocol.Order{Action: protocol.ActionEmergencyStop, By: by})
	}
	for _, id := range u.state.Orders.Closed {
		orders = append(orders, protocol.Order{Action: protocol.ActionCloseBlock, Block: u.layout.Blocks[id].Name})
	}
	for _, r := range u.state.Orders.Restrictions {
		orders = append(orders, protocol.Order{
			Action: protocol.ActionRestrictSpeed, Block: u.layout.Blocks[r.Block].Name, Extent: []float64{r.From.Metres(), r.To.Metres()}, Speed: r.Speed,
		})
	}
	for _, l := range u.state.Orders.Locks {
		orders = append(orders, protocol.Order{Action: protocol.ActionLockPoint, By: l.By, Point: u.layout.Machines[l.Machine].Name, Position: protocol.Locked(l.Lie)})
	}
	return u.appendSignalOrders(orders)
}

// restore puts back the orders in force and every train's held track. The trains are silent until they say hello (H17).
func (u *Unit) restore(saved []Record) error {
	// The orders come first, and then every hold before its path and its plan.
	rank := func(r Record) string { return strings.TrimPrefix(r.Key, ordersKey) }
	for _, r := range slices.SortedFunc(slices.Values(saved), func(a, b Record) int { return cmp.Compare(rank(a), rank(b)) }) {
		if err := u.restoreRecord(r); err != nil {
			return fmt.Errorf("record %q: %w", r.Key, err)
		}
	}
	if err := u.restoreRoutes(); err != nil {
		return err
	}
	for _, t := range u.roster {
		u.occupy(t)
		t.Reason, t.Silent = protocol.ReasonNoPath, !t.Stabled
		u.planner.Place(t.trip, u.journey(t))
		u.embark(t)
		t.pathUnsaved, t.listed, t.saved = false, false, true
	}
	u.unsaved = unsaved{}
	return nil
}

var errNoTrack = errors.New("its train holds no track")

func (u *Unit) restoreRecord(r Record) error {
	if name, ok := strings.CutPrefix(r.Key, holdKey); ok {
		t, err := u.decodeHold(name, r.Value)
		if err == nil {
			u.enrol(t)
		}
		return err
	}
	if name, ok := strings.CutPrefix(r.Key, pathKey); ok {
		var record pathRecord
		if err := json.Unmarshal(r.Value, &record); err != nil || u.trains[name] == nil {
			return cmp.Or(err, errNoTrack)
		}
		u.trains[name].Wish, u.trains[name].MayTurn = record.Wish, record.MayTurn
		return checkFormat(record.Format)
	}
	if name, ok := strings.CutPrefix(r.Key, planKey); ok {
		waypoints, err := u.decodePlan(r.Value)
		if err != nil || u.trains[name] == nil {
			return cmp.Or(err, errNoTrack)
		}
		u.planner.Recall(u.trains[name].trip, waypoints)
		return nil
	}
	if strings.HasPrefix(r.Key, routeKey) && u.box != nil {
		return u.readRouteRecord(r.Value)
	}
	if r.Key != ordersKey {
		return errors.New("this version of utcs does not know it; use the version and the signalling that wrote it")
	}
	var record ordersRecord
	if err := cmp.Or(json.Unmarshal(r.Value, &record), checkFormat(record.Format)); err != nil {
		return err
	}
	for _, order := range record.Orders {
		if id, ok := u.layout.MachineNamed(order.Point); ok && order.Action == protocol.ActionLockPoint {
			lock := pointLock{Machine: id, By: order.By}
			if err := lock.Lie.UnmarshalText([]byte(order.Position)); err != nil {
				return err
			}
			u.state.Orders.Locks = append(u.state.Orders.Locks, lock)
		} else if verdict := u.carryOut(&order); !verdict.Accepted {
			return errors.New(verdict.Message)
		}
	}
	return nil
}

func checkFormat(format int) error {
	if format != recordFormat {
		return fmt.Errorf("it has format %d, and this version of utcs reads format %d", format, recordFormat)
	}
	return nil
}

func (u *Unit) directed(name string, way blocks.Direction) (blocks.Directed, error) {
	id, ok := u.layout.BlockNamed(name)
	if !ok {
		return 0, fmt.Errorf("it holds block %q, which the layout does not have", name)
	}
	return id.Going(way), nil
}
