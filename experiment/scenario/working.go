package scenario

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// A working is the services that one physical train runs in turn, without leaving the track.

func (b *builder) serviceNamed(name *string) *itinerary {
	it := b.services[*name]
	if it == nil {
		b.doc.Errorf(name, "there is no service %q; %s", *name, problem.Cure(*name, maps.Keys(b.services), "name one under services"))
	}
	return it
}

// staysOnTrack reports whether a service's train waits on the track for any that it forms. Otherwise it turns round off the layout.
func (b *builder) staysOnTrack(s *Service) bool {
	return len(b.stopsOf(s.To)) > 0 && (s.Ending != protocol.EndingLeave || len(s.Stops) > 0 && s.Stops[len(s.Stops)-1].Stop == s.To && s.Stops[len(s.Stops)-1].Stable)
}

// findFormer checks a service's formed_by, and joins its start to the end of that service.
func (b *builder) findFormer(it *itinerary) {
	if it.FormedBy == "" {
		if it.Turnaround != 0 && it.DividesFrom == "" || it.Fleet != 0 {
			b.doc.Errorf(&it.ID, "service %q has a turnaround or a fleet, and nothing forms it; add formed_by", it.ID)
		}
		return
	}
	former, sound := b.serviceNamed(&it.FormedBy), it.sound
	it.sound = false
	switch {
	case former == nil || !former.sound && former != it || !sound:
	case former.Stock != it.Stock && !former.couples():
		b.doc.Errorf(&it.Stock, "service %q has the stock %q, and %q, which forms it, has %q; give both the same", it.ID, it.Stock, former.ID, former.Stock)
	case former.forms != nil:
		b.doc.Errorf(&it.FormedBy, "%q forms %q already, and one train can run only one service next; name another", former.ID, former.forms.ID)
	case it.Fleet < 0 || it.Fleet >= it.trains:
		b.doc.Errorf(&it.Fleet, "fleet is %d; give a value from 0 to %d, so that some train of %q is formed", it.Fleet, it.trains-1, it.ID)
	case it.trains-it.Fleet > former.trains:
		b.doc.Errorf(&it.FormedBy, "%q has %d trains, too few to form %d of %q; lower count, or give fleet for those that are not formed",
			former.ID, former.trains, it.trains-it.Fleet, it.ID)
	case b.staysOnTrack(former.Service) && len(b.stopsOf(it.From)) == 0:
		b.doc.Errorf(&it.From, "service %q starts at a border, and %q, which forms it, stays at %q; start from a stop, or give %[2]q \"ending: leave\"",
			it.ID, former.ID, former.To)
	default:
		it.sound, it.former, former.forms = true, former, it
	}
}

// carry returns the itinerary of a service's trains that are formed at a stop, and so stand on the track already.
func (b *builder) carry(own *itinerary) *itinerary {
	it, former := *own, cmp.Or(own.former, own.whole)
	it.calls, it.carried = slices.Clone(it.calls), true
	if first := it.calls[0]; len(it.calls) > 1 && first.Kind == onboard.Stopping && b.shareStop(first.To, it.From) {
		it.origin, it.calls = first.written, it.calls[1:]
	}
	it.start = former.To
	if it.stock == nil {
		return &it // its stock has been refused
	}
	origins, ends := b.stopsOf(it.From), b.stopsOf(former.To)
	there := slices.DeleteFunc(slices.Clone(ends), func(end blocks.StopID) bool {
		return !slices.ContainsFunc(origins, func(origin blocks.StopID) bool { return b.standsAtBoth(end, origin, it.stock.Length) })
	})
	if len(there) == len(ends) {
		return &it
	}
	if platform, found := b.nearestEnd(*former, there); found {
		it.start = platform
		return &it
	}
	it.position(it.From)
	it.calls[0].Reverse = it.origin != nil && it.origin.Reverse
	return &it
}

// nearestEnd returns the one of some stops at which a service would end soonest, if it can reach any.
func (b *builder) nearestEnd(it itinerary, stops []blocks.StopID) (name string, found bool) {
	it.calls = slices.Clone(it.calls)
	least := math.Inf(1)
	for _, id := range stops {
		it.last().To = b.Layout.Stops[id].Name
		if cost := b.cost(&it); cost < least {
			name, least = it.last().To, cost
		}
	}
	return name, name != ""
}

// standsAtBoth reports whether a train at one stop is at another too, or would be if it changed ends.
func (b *builder) standsAtBoth(stop, other blocks.StopID, length float64) bool {
	at, behind := b.Layout.Stops[stop].At, b.Layout.Stops[other].At
	gap := b.Layout.Into(at) - b.Layout.Into(blocks.Position{On: at.On, Offset: behind.Offset})
	return stop == other || behind.On == at.On.Opposite() && gap >= -blocks.ArrivalWindow && gap <= blocks.Metres(length)+blocks.ArrivalWindow
}

// role is a train's place in its working.
type role struct {
	service            *itinerary
	carried, handsOver bool
}

// roleOf returns that of a service's train, counted from 0.
func (b *builder) roleOf(it *itinerary, n int) role {
	return role{
		service: it, carried: it.whole != nil || it.former != nil && n >= it.Fleet && b.staysOnTrack(it.former.Service),
		handsOver: !it.couples() && it.forms != nil && n+it.forms.Fleet < it.forms.trains && b.staysOnTrack(it.Service),
	}
}

// itineraryOf returns the calls of the trains in a role, with everything in them that is only implied.
func (b *builder) itineraryOf(r role) *itinerary {
	if known := b.roles[r]; known != nil {
		return known
	}
	it := new(*r.service)
	it.calls = slices.Clone(it.calls)
	if r.carried {
		it = b.carry(r.service)
	}
	if r.handsOver {
		next, last := b.carry(it.forms), it.last()
		it.handsOver, last.To = true, next.start
		last.Reverse = last.Reverse || !next.positions && next.origin != nil && next.origin.Reverse
	}
	if it.sound {
		b.addLap(it)
		b.addVia(it)
	}
	b.roles[r] = it
	return it
}

// ending is what the train does after the last call.
func (it *itinerary) ending() protocol.Ending {
	if it.Ending == protocol.EndingStable || it.last().stable || it.handsOver || it.couples() {
		return protocol.EndingStable
	}
	return protocol.EndingLeave
}

// addWorkings gives every train its journey, and returns its schedule. That is nil for a train that cannot run.
func (b *builder) addWorkings(services []*itinerary) []*schedule {
	schedules, reached := make([]*schedule, len(b.Trains)), make([]bool, len(b.Trains))
	for _, service := range services {
		for n := range service.trains {
			if service.former != nil && n >= service.Fleet {
				break
			}
			// Vehicles that leave the track come back as a new working.
			var trains []int
			var working []*itinerary
			for it, n := service, n; it != nil; it, n = b.formNext(it, n) {
				r := b.roleOf(it, n)
				trains, working = append(trains, it.firstTrain+n), append(working, b.itineraryOf(r))
				reached[it.firstTrain+n] = true
				if !r.handsOver {
					b.addWorking(trains, working, schedules)
					trains, working = nil, nil
				}
			}
		}
	}
	for _, it := range services {
		if it.former != nil && it.Fleet == 0 && !reached[it.firstTrain] {
			b.doc.Errorf(&it.FormedBy, "formed_by leads in a circle, so no train of %q ever comes onto the track; give one service of the circle a fleet", it.ID)
		}
	}
	return schedules
}

// formNext links a service's train to the one that it forms, and returns that. The service is nil if there is none.
func (b *builder) formNext(it *itinerary, n int) (*itinerary, int) {
	next := it.forms
	if next == nil || n+next.Fleet >= next.trains {
		return nil, 0
	}
	former, formed := &b.Trains[it.firstTrain+n], &b.Trains[next.firstTrain+n+next.Fleet]
	former.Forms, formed.FormedBy = formed.ID, former.ID
	return next, n + next.Fleet
}

func (b *builder) addWorking(trains []int, working []*itinerary, into []*schedule) {
	schedules := b.schedulesOf(working)
	if schedules == nil {
		return
	}
	var calls []onboard.Call // of all but the first train
	ends := make([]int, len(trains))
	for n, i := range trains {
		t := &b.Trains[i]
		b.fill(t, schedules[n])
		b.markCoupling(t, working[n])
		into[i], t.Working = schedules[n], b.Trains[trains[0]].ID
		if n > 0 {
			t.announce(nil, "")
			calls = append(append(calls, t.Calls...), t.Onward...)
		}
		ends[n] = len(calls)
	}
	for n, i := range trains {
		b.Trains[i].announce(calls[ends[n]:], working[len(working)-1].ending())
	}
}

// schedulesOf returns the schedule of each service of a working, or nil if it cannot be run.
func (b *builder) schedulesOf(working []*itinerary) (schedules []*schedule) {
	// A service forms only one other, so these fix all that lies between.
	key := workingKey{working[0], working[len(working)-1], len(working)}
	if known, judged := b.schedules[key]; judged {
		return known
	}
	if rehearsal := b.judge(working); rehearsal != nil {
		from, hops := working[0].start, rehearsal.Hops
		for _, it := range working {
			own := hops[:it.hops()]
			schedules, hops = append(schedules, newSchedule(it, rehearsal.Class, from, own)), hops[len(own):]
			if stop := own[len(own)-1].Stop; stop != blocks.None {
				from = b.Layout.Stops[stop].Name
			}
		}
	}
	b.schedules[key] = schedules
	return schedules
}

type workingKey struct {
	first, last *itinerary
	services    int
}

// nameWorkings makes faults and commands name each train as the central unit knows it.
func (b *builder) nameWorkings() {
	known := map[string]string{}
	for i := range b.Trains {
		if t := &b.Trains[i]; t.Working != t.ID {
			known[t.ID] = t.Working
		}
	}
	rename := func(train *string) { *train = cmp.Or(known[*train], *train) }
	for i := range b.Faults {
		rename(&b.Faults[i].Train)
	}
	for i := range b.Commands {
		rename(&b.Commands[i].Train)
		rename(&b.Commands[i].AheadOf)
	}
}
