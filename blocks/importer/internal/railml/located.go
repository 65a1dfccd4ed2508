package railml

import (
	"cmp"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

// A spot is where railML 3 locates something.
type spot struct {
	edge      *network.Edge
	at        float64
	direction string
}

// port returns the nearer end of the spot's edge.
func (s spot) port() network.Port { return s.edge.Port(sideAt(s.at, s.edge.Length)) }

// A stretch is the part of one edge that something covers.
type stretch struct {
	edge     *network.Edge
	from, to float64
	contrary bool // the thing runs against the edge
}

// offset reads a place that may be given in metres, as a share of the length, or as a mileage. The suffix is "", "Begin" or "End".
func (r *version3) offset(n *netElement, e *element, suffix string) (float64, bool) {
	linear := e.One("linearCoordinate" + suffix)
	if at, ok := r.number(e, "pos"+suffix); ok {
		return at, true
	}
	if share, ok := r.number(e, "intrinsicCoord"+suffix); ok {
		return share * n.edge.Length, true
	}
	pairs := n.measures[linear.Get("positioningSystemRef")]
	measure, ok := r.number(linear, "measure")
	if !ok || len(pairs) < 2 || pairs[0][1] == pairs[len(pairs)-1][1] {
		return 0, false
	}
	first, last := pairs[0], pairs[len(pairs)-1]
	return (first[0] + (last[0]-first[0])*(measure-first[1])/(last[1]-first[1])) * n.edge.Length, true
}

func (r *version3) spots(e *element) []spot {
	var spots []spot
	for _, location := range e.All("spotLocation") {
		if n := r.elementAt(location, "netElementRef"); n != nil {
			if at, ok := r.offset(n, location, ""); ok {
				spots = append(spots, spot{n.edge, at, location.Word("applicationDirection")})
			}
		}
	}
	return spots
}

func (r *version3) stretches(e *element) []stretch {
	var stretches []stretch
	for _, part := range append(e.All("linearLocation/associatedNetElement"), e.All("areaLocation/associatedNetElement")...) {
		n := r.elementAt(part, "netElementRef")
		if n == nil {
			continue
		}
		from, hasFrom := r.offset(n, part, "Begin")
		to, hasTo := r.offset(n, part, "End")
		if !hasFrom || !hasTo {
			from, to = 0, n.edge.Length
		}
		stretches = append(stretches, stretch{n.edge, min(from, to), max(from, to), from > to || part.Word("keepsOrientation") == "false"})
	}
	return stretches
}

// placed is spots, and accounts for a thing that has none.
func (r *version3) placed(e *element) []spot {
	spots := r.spots(e)
	if len(spots) == 0 {
		r.LeftOut.Add("things with no place on a microscopic net element", e.Get("id"))
	}
	return spots
}

func (r *version3) readProfiles(infrastructure *element) {
	for _, e := range r.functional.All("speeds/speedSection") {
		limit, given := r.number(e, "maxSpeed")
		if e.All("validForSpeedProfile"); r.unused[e.Get("id")] || !given {
			r.stretches(e)
			r.LeftOut.Add(speedNotInUse, e.Get("id"))
			continue
		}
		r.Assumed.Say(lowestSpeed)
		for _, s := range r.stretches(e) {
			s.edge.Speeds = append(s.edge.Speeds, network.Span{From: s.from, To: s.to, Value: limit})
		}
	}
	for _, e := range infrastructure.All("geometry/gradientCurves/gradientCurve") {
		gradient, given := r.number(e, "gradient")
		if !given {
			r.LeftOut.Add("gradient curves with no gradient", e.Get("id"))
			continue
		}
		for _, s := range r.stretches(e) {
			span := network.Span{From: s.from, To: s.to, Value: gradient}
			if s.contrary {
				span.Value = -gradient
			}
			s.edge.Gradients = append(s.edge.Gradients, span)
		}
	}
	for _, e := range r.functional.All("tracks/track") {
		for _, s := range r.stretches(e) {
			s.edge.Siding = s.edge.Siding || e.Word("type") == "sidingtrack"
		}
	}
}

func (r *version3) readSignals() {
	for _, e := range r.functional.All("signalsIS/signalIS") {
		logic, m := r.interlocking[e.Get("id")], network.Mark{Kind: network.Signal, Label: named(e)}
		function, movement := logic.Word("function"), e.One("isTrainMovementSignal")
		kind := cmp.Or(function, movement.Word("type"))
		governs := kind == "" && movement != nil || kind != "" && !slices.Contains([]string{"distant", "repeater", "barrage"}, kind) && !strings.HasPrefix(kind, "other:")
		if spots := r.spots(e); !governs && (logic == nil || !r.routeEnds[logic.Get("id")]) || len(spots) == 0 {
			r.LeftOut.Add(otherSignals+", or have no place", e.Get("id"))
			continue
		}
		if m.Role = roles[kind]; e.One("signalConstruction").Word("type") == "virtual" || logic.Word("isVirtual") == "true" {
			m.Head = blocks.Virtual
		}
		s := r.spots(e)[0]
		m.At = s.at
		addFacing(s.edge, m, s.direction)
	}
	for _, e := range r.functional.All("derailersIS/derailerIS") {
		if spots := r.placed(e); len(spots) > 0 {
			spots[0].edge.Marks = append(spots[0].edge.Marks, network.Mark{Kind: network.Derailer, Label: named(e), At: spots[0].at})
		}
	}
}

func (r *version3) readStops() {
	owners := map[string]string{}
	for _, e := range r.functional.All("operationalPoints/operationalPoint") {
		station := cmp.Or(named(e).Name, e.Get("id"))
		for _, owned := range append(e.All("opEquipment/ownsPlatform"), e.All("opEquipment/ownsStoppingPlace")...) {
			owners[owned.Get("ref")] = station
		}
		if !takesCalls(e.One("opOperations/opOperation").Word("operationalType")) {
			r.LeftOut.Add("operational points where no train calls", e.Get("id"))
			continue
		}
		for _, s := range r.spots(e) {
			s.edge.AddBothWays(network.Mark{Kind: network.StationCentre, Station: station, At: s.at})
		}
	}
	platforms := r.functional.All("platforms/platform")
	for _, e := range platforms {
		for _, owned := range e.All("ownsPlatformEdge") {
			owners[owned.Get("ref")] = cmp.Or(owners[owned.Get("ref")], owners[e.Get("id")])
		}
	}
	for _, e := range append(platforms, r.functional.All("platformEdges/platformEdge")...) {
		station := cmp.Or(owners[e.Get("id")], owners[e.Get("belongsToParent")], owners[e.Get("belongsToPlatform")])
		owners[e.Get("id")] = station
		for _, s := range r.stretches(e) {
			s.edge.AddPlatform(station, s.from, s.to)
		}
		for _, s := range r.spots(e) {
			s.edge.AddBothWays(network.Mark{Kind: network.StationCentre, Label: named(e), Station: station, At: s.at})
		}
	}
	for _, e := range r.functional.All("stoppingPlaces/stoppingPlace") {
		station := cmp.Or(owners[e.Get("id")], owners[e.Get("platformEdgeRef")])
		for _, s := range r.placed(e) {
			addFacing(s.edge, network.Mark{Kind: network.StopPost, Label: named(e), Station: station, At: s.at}, s.direction)
		}
	}
}

func (r *version3) readCrossings() {
	byID := map[string]*network.Crossing{}
	for _, e := range r.functional.All("levelCrossingsIS/levelCrossingIS") {
		id := cmp.Or(e.Get("belongsToParent"), e.Get("id"))
		if byID[id] == nil {
			byID[id] = &network.Crossing{Label: network.Label{ID: id, Name: named(e).Name}}
		}
		crossing, spots := byID[id], r.spots(e)
		crossing.ClosingTime = max(crossing.ClosingTime, seconds(r.interlocking[e.Get("id")].Get("typicalTimeToClose")))
		hasSpots := len(spots) > 0
		for _, s := range r.stretches(e) {
			if crossing.Width = max(crossing.Width, s.to-s.from); !hasSpots {
				spots = append(spots, spot{edge: s.edge, at: (s.from + s.to) / 2})
			}
		}
		if len(spots) == 0 {
			r.LeftOut.Add("level crossings with no place of their own", e.Get("id"))
		}
		for _, s := range spots {
			s.edge.Marks = append(s.edge.Marks, network.Mark{Kind: network.Road, Label: crossing.Label, At: s.at, Crossing: crossing})
		}
	}
}
