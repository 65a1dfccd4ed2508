package railml

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

// version3 reads railML 3, in which net elements and their relations are the track, and all else is located on them.
type version3 struct {
	*reader
	functional   *element
	interlocking map[string]*element // what the interlocking says of a thing, by the thing's id
	routeEnds    map[string]bool     // ids of the interlocking's signals
	elements     map[string]*netElement
	relations    map[string]*network.Move
	unused       map[string]bool // ids of things that are planned or closed
}

// netElement is one of any level. Only those of the microscopic level have an edge.
type netElement struct {
	*element
	edge     *network.Edge
	measures map[string][][2]float64 // pairs of intrinsic coordinate and measure, by positioning system
}

func readVersion3(base *reader, root, infrastructure *element) {
	r := &version3{
		reader: base, functional: infrastructure.One("functionalInfrastructure"), interlocking: map[string]*element{},
		routeEnds: map[string]bool{}, elements: map[string]*netElement{}, relations: map[string]*network.Move{}, unused: map[string]bool{},
	}
	for _, state := range infrastructure.All("infrastructureStates/infrastructureState/elementState") {
		r.unused[state.Get("refersToElement")] = notInUse(state.Word("value"))
	}
	for _, assets := range append(root.All("interlocking/assetsForIL"), root.All("interlocking/assetsForInterlockings/assetsForInterlocking")...) {
		for _, e := range slices.Concat(assets.All("signalsIL/signalIL"), assets.All("switchesIL/switchIL"), assets.All("levelCrossingsIL/levelCrossingIL")) {
			r.interlocking[e.One("refersTo").Get("ref")] = e
		}
		for _, route := range assets.All("routes/route") {
			r.routeEnds[route.One("routeEntry/refersTo").Get("ref")], r.routeEnds[route.One("routeExit/refersTo").Get("ref")] = true, true
			r.LeftOut.Add("routes, which are derived from the signals", "")
		}
	}
	topology := infrastructure.One("topology")
	r.readElements(topology)
	r.readRelations(topology)
	r.readEnds()
	r.readProfiles(infrastructure)
	r.readSignals()
	r.readStops()
	r.readCrossings()
	r.draw(cmp.Or(root.One("visualizations/infrastructureVisualizations/infrastructureVisualization"),
		infrastructure.One("infrastructureVisualizations/visualization")))
}

func (r *version3) readElements(topology *element) {
	micro := map[string]bool{}
	for _, level := range topology.All("networks/network/level") {
		for _, resource := range level.All("networkResource") {
			if level.Word("descriptionLevel") == "micro" {
				micro[resource.Get("ref")] = true
			}
		}
	}
	for _, e := range topology.All("netElements/netElement") {
		id, n := e.Get("id"), &netElement{element: e, measures: map[string][][2]float64{}}
		if r.elements[id] != nil {
			r.errorf(e, "another net element has the id %q; give each its own", id)
			continue
		}
		r.elements[id] = n
		if len(n.parts()) > 0 || len(micro) > 0 && !micro[id] {
			r.LeftOut.Add("net elements above the microscopic level", id)
			continue
		}
		e.All("relation") // which the relations themselves repeat
		for _, place := range e.All("associatedPositioningSystem/intrinsicCoordinate") {
			for _, linear := range place.All("linearCoordinate") {
				system := linear.Get("positioningSystemRef")
				n.measures[system] = append(n.measures[system], [2]float64{r.required(place, "intrinsicCoord"), r.required(linear, "measure")})
			}
		}
		n.edge = r.Add(&network.Edge{ID: id, Length: r.lengthOf(n)})
	}
}

func (n *netElement) parts() []*element {
	return append(n.All("elementCollectionUnordered/elementPart"), n.All("elementCollectionOrdered/elementPart")...)
}

func (r *version3) lengthOf(n *netElement) float64 {
	length, given := r.number(n.element, "length")
	if given && length >= 0 {
		return length
	}
	for _, pairs := range n.measures {
		if first, last := pairs[0], pairs[len(pairs)-1]; first[0] != last[0] {
			length = max(length, math.Abs((last[1]-first[1])/(last[0]-first[0])))
		}
	}
	if given || length == 0 {
		r.errorf(n.element, "net element %q has no length, nor measures at two places; add a length in metres", n.Get("id"))
		return 0
	}
	r.Assumed.Add("net elements with no length, measured by their mileage", n.Get("id"))
	return length
}

// elementAt returns the net element that an attribute names, if it is microscopic.
func (r *version3) elementAt(e *element, attribute string) *netElement {
	n := r.elements[e.Get(attribute)]
	if n == nil {
		r.errorf(e, "<%s> refers to the net element %s", e.Name, unknown(e.Get(attribute), r.elements))
	} else if n.edge != nil {
		return n
	}
	return nil
}

func (r *version3) readRelations(topology *element) {
	var relations []*element
	for _, e := range topology.All("netRelations/netRelation") {
		port := func(side string) (network.Port, bool) {
			n := r.elementAt(cmp.Or(e.One("element"+side), e), "ref")
			if n == nil {
				return network.Port{}, false
			}
			return n.edge.Port(sideAt(r.required(e, "positionOn"+side), 1)), true
		}
		a, hasA := port("A")
		if b, hasB := port("B"); hasA && hasB {
			r.relations[e.Get("id")], relations = &network.Move{A: a, B: b}, append(relations, e)
		}
	}
	junctions := append(r.functional.All("switchesIS/switchIS"), r.functional.All("crossings/crossing")...)
	for _, e := range junctions {
		r.readBranches(e)
	}
	for _, e := range relations {
		switch move := r.relations[e.Get("id")]; e.Word("navigability") {
		case "none":
			r.gather(e, move.A, move.B)
		case "ab", "ba":
			r.Assumed.Add("relations that are navigable one way, taken as navigable both ways", e.Get("id"))
			fallthrough
		default:
			r.connect(e, *move)
		}
	}
	for _, e := range junctions {
		r.nameJunction(e)
	}
	r.readClearances()
}

func sideAt(at, length float64) network.Side {
	if at > length/2 {
		return network.Finish
	}
	return network.Start
}

func branchesOf(e *element) []*element {
	return slices.Concat(e.All("leftBranch"), e.All("rightBranch"), e.All("straightBranch"), e.All("turningBranch"))
}

func (r *version3) readBranches(e *element) {
	for _, branch := range branchesOf(e) {
		move := r.relations[branch.Get("netRelationRef")]
		if move == nil {
			continue
		}
		course := strings.TrimSuffix(strings.ToLower(branch.Name), "branch")
		goesOn := e.Word("continueCourse")
		move.Diverging = move.Diverging || course == "turning" || course != "straight" && (course == e.Word("branchCourse") || goesOn != "" && goesOn != "straight" && course != goesOn)
		for _, name := range []string{"branchingSpeed", "joiningSpeed"} {
			if speed := r.optional(branch, name); speed >= 1 {
				move.SpeedKMH = min(cmp.Or(move.SpeedKMH, speed), speed)
			}
		}
	}
}

// nameJunction gives a node the name of its switch or crossing. The parts of a slip yield to the whole.
func (r *version3) nameJunction(e *element) {
	var ports []network.Port
	for _, branch := range branchesOf(e) {
		if move := r.relations[branch.Get("netRelationRef")]; move != nil {
			ports = append(ports, move.A)
		}
	}
	if spots := r.spots(e); len(ports) == 0 {
		for _, s := range spots {
			ports = append(ports, s.port())
		}
	}
	if len(ports) == 0 {
		r.LeftOut.Add("switches and crossings with no place", e.Get("id"))
		return
	}
	for _, p := range ports {
		r.gather(e, ports[0], p)
	}
	node := ports[0].Node()
	if node.ID == "" || e.Get("belongsToParent") == "" {
		node.Label = named(e)
	}
	node.ThrowTime = max(node.ThrowTime, seconds(r.interlocking[e.Get("id")].Get("typicalThrowTime")))
}

func (r *version3) readClearances() {
	const farthest = 200 // m from its junction
	for _, e := range r.functional.All("trainDetectionElements/trainDetectionElement") {
		if spots := r.spots(e); e.Word("type") != "clearancepoint" {
			r.LeftOut.Add("train detectors, as tracks are cut at signals instead", "")
		} else if len(spots) > 0 {
			// It lies on a leg, so its junction is the nearer one at which the track trails.
			s, ports := spots[0], []network.Port{spots[0].port(), spots[0].port().Far()}
			for _, p := range ports {
				in := math.Abs(s.at - float64(p.Side)*s.edge.Length)
				if in < farthest && slices.ContainsFunc(p.Onward(), func(toe network.Port) bool { return len(toe.Onward()) > 1 }) {
					p.Node().Clearance = max(p.Node().Clearance, in)
					break
				}
			}
		}
	}
}

func named(e *element) network.Label {
	return network.Label{ID: e.Get("id"), Name: e.One("name").Get("name")}
}

func (r *version3) readEnds() {
	end := func(e *element, ending network.Ending) {
		for _, s := range r.spots(e) {
			for _, port := range []network.Port{s.port(), s.port().Far()} {
				if len(port.Onward()) == 0 && port.Node().Ending == network.Unstated {
					port.Node().Ending, port.Node().Label = ending, named(e)
					return
				}
			}
		}
		r.LeftOut.Add("buffer stops and borders that are at no end of the track", e.Get("id"))
	}
	for _, e := range r.functional.All("bufferStops/bufferStop") {
		end(e, network.Buffer)
	}
	for _, e := range r.functional.All("borders/border") {
		if e.Word("isOpenEnd") == "true" {
			end(e, network.Border)
		} else {
			r.LeftOut.Add("borders of areas and owners", e.Get("id"))
		}
	}
}

// draw takes each edge's shape from the drawing of its net element, or of its intrinsic coordinates, or else from their survey.
func (r *version3) draw(view *element) {
	lines := map[string][]blocks.Coordinate{}
	for _, projection := range append(view.All("spotElementProjection"), view.All("linearElementProjection")...) {
		id := projection.Get("refersToElement")
		for _, c := range projection.All("coordinate") {
			lines[id] = append(lines[id], blocks.Coordinate{r.optional(c, "x"), r.optional(c, "y")})
		}
	}
	for _, edge := range r.Edges {
		if edge.Draw(lines[edge.ID]); edge.Shape != nil {
			continue
		}
		for _, place := range r.elements[edge.ID].All("associatedPositioningSystem/intrinsicCoordinate") {
			drawn := lines[place.Get("id")]
			if c := place.One("geometricCoordinate"); c != nil && len(lines) == 0 {
				drawn = []blocks.Coordinate{{r.optional(c, "x"), r.optional(c, "y")}}
			}
			if len(drawn) > 0 {
				edge.Shape = append(edge.Shape, network.Vertex{At: r.optional(place, "intrinsicCoord") * edge.Length, Place: drawn[0]})
			}
		}
		slices.SortStableFunc(edge.Shape, func(a, b network.Vertex) int { return cmp.Compare(a.At, b.At) })
		if len(edge.Shape) < 2 {
			edge.Shape = nil
		}
	}
}
