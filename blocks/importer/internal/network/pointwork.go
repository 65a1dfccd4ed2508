package network

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
)

// addJunction writes a junction's points and diamonds, and names the joint at each of its ports.
func (a *assembler) addJunction(j *junction) {
	for _, p := range j.ports {
		if !slices.ContainsFunc(j.throats, func(t throat) bool { return slices.Contains(t[0], p) || slices.Contains(t[1], p) }) {
			a.addEnd(j, p)
		}
	}
	switch {
	case j.slip != nil:
		a.Read.Add("single slips, each as two points and three crossing tracks", j.name)
		a.addSingleSlip(j)
	case len(j.throats) > 1:
		a.Read.Add("diamonds", j.name)
		a.addDiamond(j)
	case len(j.throats) == 1:
		t := j.throats[0]
		if len(t[0]) > 1 && len(t[1]) > 1 {
			a.Read.Add("double slips, each as two points toe to toe", j.name)
		}
		name := j.name
		if !j.isPlain() {
			name += "-toe"
		}
		middle := a.joint(name, t[0][0].Place(0))
		a.addFan(j, t[0], middle)
		a.addFan(j, t[1], middle)
	}
}

func (a *assembler) addEnd(j *junction, p Port) {
	const terminus = 200 // m from a stop within which track that ends is taken to end for good
	ending := j.Ending
	name := a.places.choose(j.Label, p.Edge.ID+[...]string{"-start", "-end"}[p.Side])
	name = a.joint(name, p.Place(0))
	if ending == Unstated {
		if p.Edge.Siding || slices.ContainsFunc(p.Edge.Marks, func(m Mark) bool { return m.isStop() && p.offset(m.At) < terminus }) {
			ending = Buffer
			a.Assumed.Add("ends of no stated kind, on a siding or at a platform, taken as buffers", name)
		} else {
			ending = Border
			a.Assumed.Add("ends of no stated kind, on a running line, taken as borders", name)
		}
	}
	a.file.Ends[name] = [...]string{Border: "border", Buffer: "buffer"}[ending]
	a.jointAt[p] = name
}

// addFan leads from a joint to each of some ports, through one point fewer than there are ports.
func (a *assembler) addFan(j *junction, ports []Port, toe string) {
	if len(ports) > 2 {
		a.Read.Add("points with three ways or more, as points in a row", j.name)
	}
	for done := 1.0; len(ports) > 1; done++ {
		branch := ports[len(ports)-1]
		ports = ports[:len(ports)-1]
		id := a.pointID(j)
		a.jointAt[branch] = a.joint(id+"-reverse", branch.Place(done*j.size))
		normal := a.joint(id+"-normal", ports[0].Place(done*j.size))
		a.addPoint(j, blocks.PointEntry{ID: id, Toe: toe, Normal: normal, Reverse: a.jointAt[branch], Length: j.size},
			a.speedOver(ports...), a.speedOver(branch))
		toe = normal
	}
	a.jointAt[ports[0]] = toe
}

// pointID gives a lone point its junction's name, and each of several a number too.
func (a *assembler) pointID(j *junction) string {
	id := j.name
	if len(j.ports) > 3 {
		id = a.points.numbered(j.name, 1)
	}
	for a.blocks.taken[id+".N"]+a.blocks.taken[id+".R"] > 0 {
		id = a.points.numbered(j.name, 1)
	}
	a.blocks.unique(id + ".N")
	a.blocks.unique(id + ".R")
	return id
}

func (a *assembler) addPoint(j *junction, point blocks.PointEntry, normalKMH, reverseKMH float64) {
	if normalKMH != a.file.SpeedKMH {
		point.SpeedKMH = &normalKMH
	}
	if reverseKMH != normalKMH {
		point.ReverseSpeedKMH = &reverseKMH
	}
	if j.ThrowTime > 0 {
		point.ThrowTime = &j.ThrowTime
	}
	a.file.Points = append(a.file.Points, point)
}

// speedOver returns the lowest limit on the track that a junction takes at some ports, and on the moves that use them.
func (a *assembler) speedOver(ports ...Port) float64 {
	lowest := math.Inf(1)
	for _, p := range ports {
		near, far := p.offset(0), p.offset(max(a.taken[p], 0.001))
		for _, s := range clip(p.Edge.Speeds, min(near, far), max(near, far)) {
			lowest = min(lowest, s.Value)
		}
		if slices.ContainsFunc(clip(p.Edge.Gradients, min(near, far), max(near, far)), func(s Span) bool { return s.Value != 0 }) {
			a.LeftOut.Say("gradients within points and diamonds, which are level in a layout")
		}
		for _, m := range p.Node().moves {
			if m.A == p || m.B == p {
				lowest = min(lowest, cmp.Or(m.SpeedKMH, lowest))
			}
		}
	}
	return round(lowest)
}

func (a *assembler) addDiamond(j *junction) {
	var crossed []string
	for _, t := range j.throats {
		var joints [2]string
		length := 0.0
		for side, ports := range t {
			reach := 0.0
			if len(ports) == 1 {
				reach = j.size
			}
			joints[side], length = a.joint(j.name+"-edge", ports[0].Place(reach)), length+reach
			a.addFan(j, ports, joints[side])
		}
		crossed = a.addCrossingTrack(j, joints[0], joints[1], max(length, leastEdge), a.speedOver(t[0][0], t[1][0]), crossed)
	}
}

// addCrossingTrack adds a track that crosses some others, and returns them with it.
func (a *assembler) addCrossingTrack(j *junction, from, to string, length, speedKMH float64, crossed []string) []string {
	track := blocks.TrackEntry{ID: a.blocks.numbered(j.name, 1), From: from, To: to, Length: round(length), Crosses: slices.Clone(crossed)}
	if speedKMH != a.file.SpeedKMH {
		track.SpeedKMH = &speedKMH
	}
	a.file.Tracks = append(a.file.Tracks, track)
	return append(crossed, track.ID)
}

// addSingleSlip puts a short point at each end of the curve. The rest of all three ways is track that crosses, so that no two are used at once.
func (a *assembler) addSingleSlip(j *junction) {
	blades := round(min(j.size/2, 2))
	curveKMH := a.speedOver(j.slip.A, j.slip.B)
	var curve, crossed []string
	for _, t := range j.throats {
		near, far, id := t[0][0], t[1][0], a.pointID(j)
		a.jointAt[near], a.jointAt[far] = a.joint(id+"-toe", near.Place(j.size)), a.joint(j.name+"-edge", far.Place(j.size))
		point := blocks.PointEntry{ID: id, Toe: a.jointAt[near], Length: blades}
		point.Normal, point.Reverse = a.joint(id+"-normal", near.Place(j.size-blades)), a.joint(id+"-reverse", near.Place(j.size-blades))
		straightKMH := a.speedOver(near, far)
		a.addPoint(j, point, straightKMH, curveKMH)
		crossed = a.addCrossingTrack(j, point.Normal, a.jointAt[far], 2*j.size-blades, straightKMH, crossed)
		curve = append(curve, point.Reverse)
	}
	a.addCrossingTrack(j, curve[0], curve[1], 2*(j.size-blades), curveKMH, crossed)
}
