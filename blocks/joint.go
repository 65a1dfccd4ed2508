package blocks

import (
	"maps"
	"slices"

	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

// elementEnd is one end of a track or a point, as it meets a joint.
type elementEnd struct {
	joint    *string
	arriving []Directed // both legs at the toe of a point, otherwise one block
}

func (b *builder) addEnd(joint *string, arriving ...Directed) {
	if b.doc.Sound(joint) {
		b.joints[*joint] = append(b.joints[*joint], elementEnd{joint, arriving})
	}
}

// join links the blocks that meet at each joint.
func (b *builder) join() {
	b.next = make([][]Directed, 2*len(b.Blocks))
	b.end = slices.Repeat([]EndID{None}, 2*len(b.Blocks))
	var loose []string
	for _, name := range slices.Sorted(maps.Keys(b.joints)) {
		ends := b.joints[name]
		_, listed := b.File.Ends[name]
		switch {
		case len(ends) > 2:
			b.doc.Errorf(ends[2].joint, "joint %q is named by %d element ends; a joint takes two, so use a point where tracks branch", name, len(ends))
		case len(ends) == 2 && listed:
			b.doc.Errorf(yamlfile.Entry{Map: &b.File.Ends, Key: name}, "%q is listed under ends, but two elements meet there; remove it from ends", name)
		case len(ends) == 2:
			b.link(ends[0], ends[1])
			b.link(ends[1], ends[0])
		case listed:
			b.terminate(name, ends[0])
		default:
			loose = append(loose, name)
		}
	}
	b.reportLoose(loose)
	b.checkCoordinates()
}

func (b *builder) link(from, to elementEnd) {
	for _, arriving := range from.arriving {
		for _, other := range to.arriving {
			b.next[arriving] = append(b.next[arriving], other.Opposite())
		}
	}
}

func (b *builder) terminate(name string, end elementEnd) {
	id := EndID(len(b.Ends))
	b.endIDs[name] = id
	b.Ends = append(b.Ends, End{Name: name, Border: b.File.Ends[name] == "border", Outward: end.arriving})
	for _, d := range end.arriving {
		b.end[d] = id
	}
}

// reportLoose names joints that lead nowhere and ends that nothing reaches. Each is often the other's typing slip.
func (b *builder) reportLoose(loose []string) {
	const maxSuggestions = 200 // each compares with every other
	partners := slices.Clone(loose)
	for _, name := range slices.Sorted(maps.Keys(b.File.Ends)) {
		if _, named := b.joints[name]; !named {
			partners = append(partners, name)
			b.doc.Errorf(yamlfile.Entry{Map: &b.File.Ends, Key: name}, "no track or point reaches the end %q; correct its name, or remove it", name)
		}
	}
	if len(partners) > maxSuggestions {
		partners = nil
	}
	for _, name := range loose {
		b.doc.Errorf(b.joints[name][0].joint, "joint %q is loose, as nothing else names it; %s", name,
			problem.Cure(name, slices.Values(partners), "join another element to it, or list it under ends as a border or a buffer"))
	}
}

func (b *builder) checkCoordinates() {
	if b.doc.Err() != nil {
		return // a joint may be missing for a fault that is named already
	}
	for _, name := range slices.Sorted(maps.Keys(b.File.Coordinates)) {
		if b.joints[name] == nil {
			b.doc.Errorf(yamlfile.Entry{Map: &b.File.Coordinates, Key: name}, "there is no joint %q; %s", name, b.cure(name, maps.Keys(b.joints), "remove its coordinates"))
		}
	}
}
