package sumo

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// vehicle is a train, and those that it then forms without leaving the track, dividing or joining.
type vehicle struct {
	trains []*scenario.Train
	calls  []call
	route  *route
}

type call struct {
	onboard.Call
	// becomes is the train that leaves, if that is another.
	becomes string
}

// route is the way that the central unit would give a vehicle that had the railway to itself.
type route struct {
	id    string
	edges []*edge
	// first indexes the edge on which the front starts, at startsAt.
	first    int
	startsAt blocks.Distance
	stops    []routeStop
}

type routeStop struct {
	*blocks.Stop
	turns bool
}

func vehiclesOf(s *scenario.Scenario) (vehicles []*vehicle) {
	goesOn := map[string]*scenario.Train{}
	named := map[string]*scenario.Train{}
	for i := range s.Trains {
		named[s.Trains[i].ID] = &s.Trains[i]
	}
	for i := range s.Trains {
		t := &s.Trains[i]
		if before := named[t.FormedBy]; before != nil && before.Working == t.Working && before.Coupling == nil {
			goesOn[before.ID] = t
		} else {
			vehicles = append(vehicles, &vehicle{trains: []*scenario.Train{t}, calls: callsOf(t)})
		}
	}
	for _, v := range vehicles {
		for t := goesOn[v.trains[0].ID]; t != nil; t = goesOn[t.ID] {
			origin := len(v.calls) - 1
			if t.Positions {
				origin++
			}
			v.trains, v.calls = append(v.trains, t), append(v.calls, callsOf(t)...)
			c := &v.calls[origin]
			c.Dwell, c.Depart, c.becomes = max(c.Dwell, t.Turnaround), max(c.Depart, t.Start), t.ID
		}
	}
	return vehicles
}

// callsOf lists a train's calls, with the time that it spends stabled as a dwell.
func callsOf(t *scenario.Train) (calls []call) {
	for _, stage := range append([]scenario.Stage{{Calls: t.Calls}}, t.Later...) {
		if n := len(calls); n > 0 {
			calls[n-1].Dwell, calls[n-1].Depart = stage.Rest, stage.Wake
		}
		for _, c := range stage.Calls {
			c.Coupling = nil
			calls = append(calls, call{Call: c})
		}
	}
	return calls
}

// findRoutes gives each vehicle its route, and returns those that differ.
func (n *network) findRoutes(s *scenario.Scenario, vehicles []*vehicle) (routes []*route, err error) {
	surveyor, err := central.NewSurveyor(s.Layout, s.Signalling)
	if err != nil {
		return nil, err
	}
	known := map[string]*route{}
	for _, v := range vehicles {
		first := v.trains[0]
		plan := onboard.Plan{ID: first.ID, From: first.From, Behind: first.Behind}
		key := fmt.Sprintf("%q %q %g", first.Stock.ID, plan.From, plan.Behind)
		var calls strings.Builder
		for _, c := range v.calls {
			plan.Calls = append(plan.Calls, onboard.Call{To: c.To, Kind: c.Kind, Reverse: c.Reverse})
			fmt.Fprintf(&calls, " %q %d %t", c.To, c.Kind, c.Reverse)
		}
		key += calls.String()
		if known[key] == nil {
			ways, err := bestWays(surveyor, s.Layout, first.Stock, plan)
			if err != nil {
				return nil, fmt.Errorf("train %q has no route as a vehicle of SUMO's: %w", first.ID, err)
			}
			known[key] = n.routeOf(ways, v.leaves(s.Layout))
			known[key].id = idOf(first.ID)
			routes = append(routes, known[key])
		}
		v.route = known[key]
	}
	return routes, nil
}

func (v *vehicle) leaves(layout *blocks.Layout) bool {
	to, _ := layout.Destination(v.calls[len(v.calls)-1].To) // the scenario has been checked
	return len(to.Stops) == 0
}

func bestWays(surveyor *central.Surveyor, layout *blocks.Layout, stock *onboard.Stock, plan onboard.Plan) (ways []onboard.Way, err error) {
	_, err = onboard.Rehearse(layout, *stock, plan, func(hello protocol.Hello, path *protocol.Path) (_, _ []onboard.Way, err error) {
		best, _, err := surveyor.Ways(hello, path)
		ways = nil
		for _, way := range best {
			ways = append(ways, onboard.Way(way))
		}
		return ways, nil, err
	})
	return ways, err
}

// routeOf joins the ways between which a train changes ends.
func (n *network) routeOf(ways []onboard.Way, leaves bool) *route {
	if len(ways) > 1 && len(ways[0].Calls) == 0 {
		ways = ways[1:] // it changes ends before it starts
	}
	r := &route{}
	for i := range ways {
		way := &ways[i]
		var edges []*edge
		for _, on := range way.Blocks {
			edges = append(edges, n.along[on]...)
		}
		if last := i == len(ways)-1; last && leaves {
			edges = append(edges, n.leadsOut[edges[len(edges)-1].on])
		} else if len(way.Calls) > 0 {
			stop, _ := n.locate(n.layout.Stops[way.Stops[len(way.Stops)-1]].At)
			edges = edges[:lastIndex(edges, stop)+1]
		}
		if i == 0 {
			edges = n.start(r, edges, way)
		} else {
			r.stops[len(r.stops)-1].turns = true
			edges = turned(r.edges, edges)
		}
		r.edges = append(r.edges, edges...)
		for _, stop := range way.Stops {
			r.stops = append(r.stops, routeStop{Stop: &n.layout.Stops[stop]})
		}
	}
	return r
}

func lastIndex(edges []*edge, e *edge) int {
	for i, other := range slices.Backward(edges) {
		if other == e {
			return i
		}
	}
	return -1
}

// start notes where the front is at first, and returns the edges with any lead in.
func (n *network) start(r *route, edges []*edge, way *onboard.Way) []*edge {
	if lead := n.leadsIn[way.Blocks[0]]; lead != nil && way.From <= 0 {
		r.startsAt = lead.length - leastRoom
		return slices.Insert(edges, 0, lead)
	}
	at := way.From
	for _, on := range way.Blocks {
		if length := n.layout.Blocks[on.Block()].Length; at > length {
			at -= length
			continue
		}
		e, along := n.standing(n.layout.At(on, at))
		r.first, r.startsAt = slices.Index(edges, e), along
		break
	}
	return edges
}

// turned makes the edges after a change of ends begin with the twin of the last before it, as SUMO needs.
func turned(before, after []*edge) []*edge {
	var back []*edge
	for _, e := range slices.Backward(before) {
		if i := slices.Index(after, e.twin); i >= 0 {
			return append(back, after[i:]...)
		}
		back = append(back, e.twin)
	}
	return after
}

// approach is how far outside its border a train that enters at speed sets off, so that it could still stop there.
// One that is due too soon for that sets off nearer, at the start of the run.
func approach(t *scenario.Train) blocks.Distance {
	const reaction = 3 // s
	return blocks.Metres(t.EntrySpeed * min(t.EntrySpeed/(2*t.Stock.Braking)+reaction, t.Start.Seconds()))
}

func (v *vehicle) departure() time.Duration {
	t := v.trains[0]
	if t.EntrySpeed == 0 {
		return t.Start
	}
	return max(t.Start-scenario.Seconds(approach(t).Metres()/t.EntrySpeed), 0)
}

func (n *network) routeFile(s *scenario.Scenario, routes []*route, vehicles []*vehicle) *element {
	file := ownStock(s)
	for _, r := range routes {
		var ids []string
		for _, e := range r.edges {
			ids = append(ids, e.id)
		}
		file.add("route", "id", r.id, "edges", strings.Join(ids, " "))
	}
	// SUMO ignores a vehicle that is out of order.
	slices.SortStableFunc(vehicles, func(a, b *vehicle) int { return cmp.Compare(a.departure(), b.departure()) })
	for _, v := range vehicles {
		n.writeVehicle(file, v)
	}
	return file
}

func (n *network) writeVehicle(file *element, v *vehicle) {
	t, r := v.trains[0], v.route
	var endsAt string
	if v.leaves(n.layout) {
		endsAt = number(t.Stock.Length) // its rear is then over the border
	} else {
		_, at := n.standing(r.stops[len(r.stops)-1].At)
		endsAt = metres(at)
	}
	written := file.add("vehicle", "id", idOf(t.ID), "type", idOf(t.Stock.ID), "route", r.id, "line", idOf(t.Service.ID),
		"depart", seconds(v.departure()), "departEdge", strconv.Itoa(r.first), "departPos", metres(r.startsAt-approach(t)),
		"departSpeed", number(min(t.EntrySpeed, r.edges[r.first].speed)), "arrivalPos", endsAt)
	stopping := slices.DeleteFunc(slices.Clone(v.calls), func(c call) bool { return c.Kind != onboard.Stopping })
	for i, stop := range r.stops {
		c := stopping[i]
		if stop.turns {
			c.Dwell = max(c.Dwell, t.Class.ReversalTime())
		}
		written.add("stop", "trainStop", idOf(stop.Name), "duration", seconds(c.Dwell)).
			set("arrival", booked(c.Arrive)).set("until", booked(c.Depart)).set("tripId", idOf(c.becomes))
	}
	if t.EntrySpeed != 0 {
		written.param("due", seconds(t.Start))
	}
	if t.Working != t.ID || t.FormedBy != "" || t.Forms != "" || t.Coupling != nil {
		written.param("working", t.Working)
	}
}
