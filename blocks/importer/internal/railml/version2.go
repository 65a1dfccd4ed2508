package railml

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

// version2 reads railML 2, in which switches sit inside tracks.
type version2 struct {
	*reader
	stations    map[string]*element // by id
	throwTimes  map[string]float64  // by controller
	drawnAt     map[string]blocks.Coordinate
	connections map[string]network.Port
	links       []*element // the connections, in the file's order
	changes     map[*network.Edge][]change
}

// track is a railML track, before it is cut at its switches.
type track struct {
	*element
	whole  *network.Edge
	origin float64 // the pos of its beginning
}

func readVersion2(base *reader, root, infrastructure *element) {
	r := &version2{
		reader: base, stations: map[string]*element{}, throwTimes: map[string]float64{}, drawnAt: map[string]blocks.Coordinate{},
		connections: map[string]network.Port{}, changes: map[*network.Edge][]change{},
	}
	for _, ocp := range infrastructure.All("operationControlPoints/ocp") {
		r.stations[ocp.Get("id")] = ocp
	}
	for _, controller := range infrastructure.All("controllers/controller") {
		r.throwTimes[controller.Get("id")] = seconds(controller.Get("typicalThrowTime"))
	}
	view := cmp.Or(root.One("infrastructureVisualizations/visualization"), infrastructure.One("infrastructureVisualizations/visualization"))
	for _, drawn := range view.All("lineVis/trackVis/trackElementVis") {
		if at := drawn.One("position"); at != nil {
			r.drawnAt[drawn.Get("ref")] = blocks.Coordinate{r.optional(at, "x"), r.optional(at, "y")}
		}
	}
	groupSpeeds := map[string][]*element{}
	for _, group := range infrastructure.All("infraAttrGroups/infraAttributes") {
		groupSpeeds[group.Get("id")] = group.All("speeds/speed")
	}
	for _, e := range infrastructure.All("tracks/track") {
		r.readTrack(e, groupSpeeds)
	}
	r.link()
	r.spreadChanges()
}

func (r *version2) readTrack(e *element, groupSpeeds map[string][]*element) {
	begin, end := e.One("trackTopology/trackBegin"), e.One("trackTopology/trackEnd")
	if begin == nil || end == nil {
		r.errorf(e, "track %q lacks its <trackBegin> or <trackEnd>; add it", e.Get("id"))
		return
	}
	t := track{element: e, origin: r.required(begin, "pos")}
	t.whole = &network.Edge{ID: e.Get("id"), Length: r.required(end, "pos") - t.origin, Siding: e.Word("type") == "sidingtrack"}
	if t.whole.Length < 0 {
		r.errorf(end, "track %q ends before it begins; give <trackEnd> the greater pos", e.Get("id"))
		return
	}
	for _, ref := range e.All("infraAttrGroupRefs/infraAttrGroupRef") {
		for _, speed := range groupSpeeds[ref.Get("ref")] {
			if limit, ok := r.number(speed, "vMax"); ok {
				t.whole.Speeds = append(t.whole.Speeds, network.Span{To: t.whole.Length, Value: limit})
			}
		}
	}
	junctions := append(e.All("trackTopology/connections/switch"), e.All("trackTopology/connections/crossing")...)
	slices.SortStableFunc(junctions, func(a, b *element) int { return cmp.Compare(r.at(t, a), r.at(t, b)) })
	r.readLineside(t)
	r.draw(t, slices.Concat([]*element{begin}, junctions, e.All("trackElements/geoMappings/geoMapping"), []*element{end}))

	cuts := []float64{0}
	for _, j := range junctions {
		cuts = append(cuts, r.at(t, j))
	}
	cuts = append(cuts, t.whole.Length)
	var pieces []*network.Edge
	for i := range len(cuts) - 1 {
		piece := r.Add(t.whole.Slice(cuts[i], cuts[i+1]))
		if pieces = append(pieces, piece); i > 0 {
			piece.ID += "-" + strconv.Itoa(i+1)
			r.readJunction(junctions[i-1], pieces[i-1].Port(network.Finish), piece.Port(network.Start))
		}
	}
	r.readChanges(t, cuts, pieces)
	r.readEnd(begin, pieces[0].Port(network.Start))
	r.readEnd(end, pieces[len(pieces)-1].Port(network.Finish))
}

// at returns how far along its track an element lies.
func (r *version2) at(t track, e *element) float64 {
	at := r.required(e, "pos") - t.origin
	switch {
	case at >= -1 && at <= t.whole.Length+1 || e.Get("pos") == "":
	case !e.Is("switch") && !e.Is("crossing"):
		r.Assumed.Add("things placed beyond the end of their track, moved to that end", e.Get("id"))
	default:
		r.errorf(e, "<%s> %s has pos %s, which is off track %q; give one from %g to %g", e.Name, e.Get("id"), e.Get("pos"), t.Get("id"), t.origin, t.origin+t.whole.Length)
	}
	return min(max(at, 0), t.whole.Length)
}

// draw prefers the file's schematic drawing to its survey.
func (r *version2) draw(t track, along []*element) {
	for _, e := range along {
		place, ok := r.drawnAt[e.Get("id")]
		if survey := e.One("geoCoord"); len(r.drawnAt) == 0 {
			place, ok = surveyed(survey.Get("coord"), survey.Get("epsgCode"))
		}
		if ok {
			t.whole.Shape = append(t.whole.Shape, network.Vertex{At: r.at(t, e), Place: place})
		}
	}
	slices.SortStableFunc(t.whole.Shape, func(a, b network.Vertex) int { return cmp.Compare(a.At, b.At) })
	if len(t.whole.Shape) < 2 {
		t.whole.Shape = nil
	}
}

func (r *version2) readEnd(end *element, port network.Port) {
	if connection := end.One("connection"); connection != nil {
		r.offer(connection, port)
		return
	}
	node := port.Node()
	if buffer := end.One("bufferStop"); buffer != nil {
		node.Ending, node.Label = network.Buffer, labelOf(buffer)
	} else if open := cmp.Or(end.One("openEnd"), end.One("macroscopicNode")); open != nil {
		node.Ending, node.Label = network.Border, labelOf(open)
	}
}

func labelOf(e *element) network.Label { return network.Label{ID: e.Get("id"), Name: e.Get("name")} }

func (r *version2) offer(connection *element, port network.Port) {
	if _, taken := r.connections[connection.Get("id")]; taken && connection.Get("id") != "" {
		r.errorf(connection, "another connection has the id %q; give each its own", connection.Get("id"))
	}
	// One with no id can still refer to another.
	r.connections[connectionID(connection)], r.links = port, append(r.links, connection)
}

func connectionID(connection *element) string {
	return cmp.Or(connection.Get("id"), "to "+connection.Get("ref"))
}

func (r *version2) link() {
	for _, connection := range r.links {
		if other, ok := r.connections[connection.Get("ref")]; ok {
			r.connect(connection, network.Move{A: r.connections[connectionID(connection)], B: other})
		}
	}
	for _, connection := range r.links {
		if port := r.connections[connectionID(connection)]; len(port.Onward()) == 0 {
			port.Node().Ending, port.Node().ID = network.Border, connection.Get("id")
			r.Assumed.Add("connections to track that is not in the file, taken as borders", connection.Get("id"))
		}
	}
}

// readJunction joins the track below and above a switch or crossing to its
// branches. Each branch is an edge of no length, which its connection continues.
func (r *version2) readJunction(e *element, below, above network.Port) {
	connections := e.All("connection")
	straightBranch := slices.ContainsFunc(connections, func(c *element) bool { return c.Word("course") == "straight" })
	r.connect(e, network.Move{A: below, B: above, Diverging: straightBranch})
	kind := e.Word("type")
	slips := e.Is("switch") || strings.Contains(kind, "switchcrossing")
	if kind == "simpleswitchcrossing" {
		r.Assumed.Add("single slips whose side is not given, taken as double slips", e.Get("id"))
	}
	var branches []network.Port
	for i, connection := range connections {
		stub := r.Add(&network.Edge{ID: connection.Get("id")})
		r.offer(connection, stub.Port(network.Finish))
		move := network.Move{A: below, B: stub.Port(network.Start), Diverging: connection.Word("course") != "straight", SpeedKMH: r.optional(connection, "maxSpeed")}
		if r.isIncoming(e, connection, i) {
			move.A = above
		}
		if branches = append(branches, move.B); slips {
			r.connect(e, move)
		} else {
			r.gather(e, move.A, move.B)
		}
	}
	if e.Is("crossing") && len(branches) == 2 {
		r.connect(e, network.Move{A: branches[0], B: branches[1], Diverging: slips})
	}
	if len(connections) == 0 {
		r.LeftOut.Add("switches and crossings with no connection", e.Get("id"))
	}
	node := below.Node()
	node.Label, node.Clearance, node.ThrowTime = labelOf(e), r.optional(e, "clearance"), r.throwTimes[e.Get("controllerRef")]
}

// isIncoming reports whether a branch joins the track for trains that go up, and so leaves it for those that go down.
func (r *version2) isIncoming(junction, connection *element, index int) bool {
	switch orientation := connection.Word("orientation"); {
	case orientation == "incoming" || orientation == "outgoing":
		return orientation == "incoming"
	case junction.Is("crossing"):
		return index == 0
	}
	r.Assumed.Add("switches with no orientation, taken to face the way of their dir, or else up", junction.Get("id"))
	return junction.Word("dir") == "down"
}

func (r *version2) stationOf(e *element) string {
	return cmp.Or(r.stations[e.Get("ocpRef")].Get("name"), e.Get("ocpRef"))
}

func (r *version2) readLineside(t track) {
	mark := func(kind network.MarkKind, e *element) network.Mark {
		return network.Mark{Kind: kind, Label: labelOf(e), At: r.at(t, e), Station: r.stationOf(e)}
	}
	for _, e := range t.All("ocsElements/signals/signal") {
		m := mark(network.Signal, e)
		m.Role = roles[e.Word("function")]
		switch kind := e.Word("type"); {
		case kind == "shunting":
			m.Role = blocks.ShuntSignal
		case kind != "main" && kind != "combined" && (kind != "" || m.Role == ""):
			r.LeftOut.Add(otherSignals, e.Get("id"))
			continue
		}
		if e.Word("virtual") == "true" {
			m.Head = blocks.Virtual
		}
		addFacing(t.whole, m, e.Word("dir"))
	}
	for _, e := range t.All("ocsElements/stopPosts/stopPost") {
		addFacing(t.whole, mark(network.StopPost, e), e.Word("dir"))
	}
	for _, e := range t.All("trackElements/platformEdges/platformEdge") {
		m := mark(network.StationCentre, e)
		if length := r.optional(e, "length"); length > 0 {
			t.whole.AddPlatform(m.Station, m.At, min(m.At+length, t.whole.Length))
		} else {
			t.whole.AddBothWays(m)
		}
	}
	for _, e := range t.All("trackTopology/crossSections/crossSection") {
		if e.Get("ocpRef") != "" && takesCalls(r.stations[e.Get("ocpRef")].One("propOperational").Word("operationalType")) {
			t.whole.AddBothWays(mark(network.StationCentre, e))
		} else {
			r.LeftOut.Add("operational points where no train calls", e.Get("id"))
		}
	}
	for _, e := range t.All("trackElements/levelCrossings/levelCrossing") {
		m := mark(network.Road, e)
		m.Station, m.Crossing = "", &network.Crossing{Label: m.Label, Width: r.optional(e, "length")}
		t.whole.Marks = append(t.whole.Marks, m)
	}
	for _, e := range t.All("ocsElements/derailers/derailer") {
		t.whole.Marks = append(t.whole.Marks, mark(network.Derailer, e))
	}
}
