package central

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/central/internal/records"
)

// Changes returns the records that have changed since it was last called. They
// must be stored together and in order, before the effects that came with them are sent (S8).
func (u *Unit) Changes() []Record {
	core := u.core.Changes()
	changes := slices.Grow([]Record(nil), len(core.Holdings))
	for _, name := range core.Gone {
		changes = append(changes, Record{Key: records.HoldKey + name}, Record{Key: records.PathKey + name}, Record{Key: records.PlanKey + name}, Record{Key: records.JourneyKey + name})
	}
	for i := range core.Holdings {
		h := &core.Holdings[i]
		changes = append(changes, Record{records.HoldKey + h.Name, records.EncodeHold(u.layout, h)})
	}
	for _, r := range u.control.AppendChanges(nil, core.Orders) {
		changes = append(changes, Record(r))
	}
	return changes
}

// restore puts back the orders in force, then every train's held track, and then all that rests on those.
func (u *Unit) restore(saved []Record) error {
	var rest []records.Record
	older := false
	rank := func(r Record) string { return strings.TrimPrefix(r.Key, records.OrdersKey) }
	for _, r := range slices.SortedFunc(slices.Values(saved), func(a, b Record) int { return cmp.Compare(rank(a), rank(b)) }) {
		var err error
		switch name, isHold := strings.CutPrefix(r.Key, records.HoldKey); {
		case isHold:
			var isOlder bool
			isOlder, err = u.restoreHold(name, r.Value)
			older = older || isOlder
		case r.Key == records.OrdersKey:
			err = u.control.RestoreOrders(r.Value)
		default:
			rest = append(rest, records.Record(r))
		}
		if err != nil {
			return fmt.Errorf("record %q: %w", r.Key, err)
		}
	}
	if err := u.control.Restore(rest); err != nil {
		return err
	}
	// The store has all of this. Records of an older format are written again, together, by the first commit.
	if !older {
		u.core.Changes()
		u.control.Stored()
	}
	return nil
}

func (u *Unit) restoreHold(name string, value []byte) (older bool, err error) {
	holding, progress, err := records.DecodeHold(u.layout, name, value)
	if err != nil {
		return false, err
	}
	v, err := u.core.Restore(holding)
	if err != nil {
		return false, err
	}
	u.control.RestoreTrain(v, progress)
	return progress != nil, nil
}
