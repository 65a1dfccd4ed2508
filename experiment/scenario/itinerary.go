package scenario

import (
	"cmp"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// itinerary is a service made ready for its trains. Its times are the first train's.
type itinerary struct {
	*Service
	stock *onboard.Stock
	// sound means that it has no problem so far, so that its way can be looked for.
	sound bool
	// start is where its train stands at first: From, or else where the service that forms it ends.
	start string
	calls []entry
	// positions means that the first call only brings the train to its origin.
	positions bool
	// origin is a first stop at the origin of a formed train, which stands there already.
	origin *Call
	// carried means that its train is on the track already, and handsOver that it stays for another service.
	carried, handsOver bool

	// former and forms are the services before and after it in its trains' workings.
	former, forms *itinerary
	// portion divides from it, whole is the service that it divides from, and partner the one that it is joined with.
	portion, whole, partner *itinerary
	// Its trains are a part of Scenario.Trains, until those are sorted.
	firstTrain, trains int
}

// entry is one call of an itinerary.
type entry struct {
	onboard.Call
	written *Call // nil for one that is only implied
	stable  bool
}

func (b *builder) newItinerary(s *Service, sound bool) *itinerary {
	it := &itinerary{Service: s, sound: sound, start: s.From}
	if i, known := b.stock[s.Stock]; known && b.soundStock[i] {
		it.stock = &b.File.Stock[i]
	}
	it.sound = it.sound && it.stock != nil
	for i := range s.Stops {
		c := &s.Stops[i]
		call := onboard.Call{To: c.Stop, Reverse: c.Reverse, Arrive: booked(c.Arrive), Depart: booked(c.Depart), Dwell: Seconds(yamlfile.Or(c.Dwell, s.Dwell))}
		if c.Pass != nil {
			call = onboard.Call{To: c.Stop, Kind: onboard.Passing, Arrive: booked(c.Pass)}
		}
		it.calls = append(it.calls, entry{call, c, c.Stable})
	}
	// A last stop that is also the destination is one call, with its times.
	if n := len(s.Stops); n == 0 || s.Stops[n-1].Stop != s.To || s.Stops[n-1].Pass != nil {
		it.calls = append(it.calls, entry{Call: onboard.Call{To: s.To}})
	}
	it.last().Arrive = cmp.Or(it.last().Arrive, booked(s.Arrive))
	return it
}

func booked(at *float64) time.Duration { return Seconds(yamlfile.Or(at, 0)) }

func (it *itinerary) last() *entry { return &it.calls[len(it.calls)-1] }

// due is when the first train should start.
func (it *itinerary) due() time.Duration {
	if it.origin != nil {
		return max(Seconds(it.First), booked(it.origin.Depart))
	}
	return Seconds(it.First)
}

func (it *itinerary) turnaround() time.Duration {
	if it.origin != nil {
		return Seconds(max(it.Turnaround, yamlfile.Or(it.origin.Dwell, it.Dwell)))
	}
	return Seconds(it.Turnaround)
}

func (s *Service) entrySpeed() float64 { return yamlfile.Or(s.EntrySpeedKMH, 0) / 3.6 }

func (it *itinerary) bareCalls() []onboard.Call {
	calls := make([]onboard.Call, len(it.calls))
	for i := range calls {
		calls[i] = it.calls[i].Call
	}
	return calls
}

func (it *itinerary) position(at string) {
	it.calls, it.positions = slices.Insert(it.calls, 0, entry{Call: onboard.Call{To: at}}), true
}

// stopsOf returns the stops that a name stands for. A border has none.
func (b *builder) stopsOf(name string) []blocks.StopID {
	place, _ := b.Layout.Destination(name)
	return place.Stops
}

func (b *builder) shareStop(one, other string) bool {
	stops := b.stopsOf(other)
	return slices.ContainsFunc(b.stopsOf(one), func(id blocks.StopID) bool { return slices.Contains(stops, id) })
}

// addLap sends a train round to its origin, if that is its only call. Otherwise it would have arrived at once.
func (b *builder) addLap(it *itinerary) {
	if it.carried || len(it.calls) > 1 || !b.shareStop(it.From, it.To) {
		return
	}
	last := *it.last()
	it.position(it.From)
	if !math.IsInf(b.cost(it), 1) {
		return
	}
	if stands := last.Dwell > 0 || last.Depart > 0 || it.ending() == protocol.EndingStable; stands {
		it.calls, it.positions = it.calls[1:], false
		return
	}
	it.sound = false
	b.doc.Errorf(&it.To, "service %q ends where it starts, and no way leads round to %q; add a stop at which it turns back, or give it another destination", it.ID, it.To)
}

// mostTries bounds the search for the places of one service's via.
const mostTries = 5000

// addVia puts each track of via between the two calls where it costs least.
func (b *builder) addVia(it *itinerary) {
	if len(it.Via) == 0 || math.IsInf(b.cost(it), 1) {
		return // with no way at all, the reason for that is the better one to give
	}
	first := 0
	if it.positions {
		first = 1
	}
	search := viaSearch{builder: b, it: it}
	if !search.place(0, first) {
		it.sound = false
		b.doc.Errorf(&it.Via[search.farthest], "no way of service %q runs over %q, after any tracks before it in via; check their order, and which way trains may use them",
			it.ID, it.Via[search.farthest])
	}
}

type viaSearch struct {
	*builder
	it              *itinerary
	tries, farthest int
}

// place inserts the tracks of via from one on, before the calls from one on.
func (v *viaSearch) place(n, from int) bool {
	it := v.it
	if n == len(it.Via) {
		return true
	}
	v.farthest = max(v.farthest, n)
	without := it.calls
	with := func(at int) []entry {
		return slices.Insert(slices.Clone(without), at, entry{Call: onboard.Call{To: it.Via[n], Kind: onboard.Over}})
	}
	var places []int
	costs := make([]float64, len(without))
	for at := from; at < len(without) && v.tries < mostTries; at++ {
		it.calls = with(at)
		costs[at] = math.Round(v.cost(it))
		v.tries++
		if !math.IsInf(costs[at], 1) {
			places = append(places, at)
		}
	}
	slices.SortStableFunc(places, func(x, y int) int { return cmp.Compare(costs[x], costs[y]) })
	for _, at := range places {
		it.calls = with(at)
		if v.place(n+1, at+1) {
			return true
		}
	}
	it.calls = without
	return false
}
