// Package osm reads railways from OpenStreetMap files, in XML or PBF.
package osm

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/account"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// Kinds are the values of the railway tag that are track.
var Kinds = slices.Concat(usualKinds, []string{"monorail", "funicular", "miniature", "preserved", "construction", "proposed", "disused", "abandoned"})

var usualKinds = []string{"rail", "light_rail", "subway", "tram", "narrow_gauge"}

// Options choose what to take from a file.
type Options struct {
	Kinds []string    // by default the usual ones or, if the file has none of those, the commonest
	Box   *[4]float64 // west, south, east and north, in degrees
}

type tags map[string]string

// word returns a tag in lower case.
func (t tags) word(key string) string { return strings.ToLower(t[key]) }

// set adds a tag to a set that may be nil.
func (t *tags) set(key, value string) {
	if *t == nil {
		*t = tags{}
	}
	(*t)[strings.ToLower(infile.Trim(key))] = infile.Trim(value)
}

// isRailway reports whether a thing with a tag of this key may matter.
func isRailway(key string) bool { return key == "railway" || key == "public_transport" }

type node struct {
	network.Globe
	tags  tags
	place blocks.Coordinate
}

type way struct {
	id    int64
	nodes []int64
	tags  tags
}

func (w *way) isPlatform() bool {
	return w.tags.word("railway") == "platform" || w.tags.word("railway") == "platform_edge"
}

// extract is the part of a file that concerns railways.
type extract struct {
	nodes map[int64]*node
	ways  []way
}

func newExtract() *extract { return &extract{nodes: map[int64]*node{}} }

// apart returns the metres between two nodes, or 0 if one is missing.
func (x *extract) apart(a, b int64) float64 {
	if x.nodes[a] == nil || x.nodes[b] == nil {
		return 0
	}
	return network.Apart(x.nodes[a].From(x.nodes[b].Globe), blocks.Coordinate{})
}

// choose returns the ways that are track of the kinds wanted.
func (x *extract) choose(name string, kinds []string, notes *account.Account) ([]way, error) {
	counts, lengths := map[string]int{}, map[string]float64{}
	for _, w := range x.ways {
		counts[w.tags.word("railway")]++
		for i := 1; i < len(w.nodes); i++ {
			lengths[w.tags.word("railway")] += x.apart(w.nodes[i-1], w.nodes[i])
		}
	}
	present := slices.DeleteFunc(slices.Clone(Kinds), func(kind string) bool { return counts[kind] == 0 })
	if len(present) == 0 {
		return nil, problem.In(name, 0, "has no way that is tagged as railway track; export an area that has some, with its nodes")
	}
	if len(kinds) == 0 {
		if kinds = usualKinds; !slices.Contains(usualKinds, present[0]) {
			kinds = []string{slices.MaxFunc(present, func(a, b string) int { return cmp.Compare(counts[a], counts[b]) })}
			notes.Assumed.Say("railway=%s is wanted, as the file has none of the usual kinds (--railway chooses)", kinds[0])
		}
	}
	var chosen []way
	for _, w := range x.ways {
		if slices.Contains(kinds, w.tags.word("railway")) && w.tags.word("area") != "yes" {
			chosen = append(chosen, w)
		}
	}
	if len(chosen) == 0 {
		return nil, problem.In(name, 0, "has no railway=%s; choose from %s with --railway", strings.Join(kinds, " or "), strings.Join(present, ", "))
	}
	others := map[string]int{}
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		switch {
		case slices.Contains(kinds, kind):
			notes.Read.Say("railway=%s: %d ways, %.0f m", kind, counts[kind], lengths[kind])
		case slices.Contains(Kinds, kind):
			notes.LeftOut.Say("railway=%s: %d ways, %.0f m (--railway takes them)", kind, counts[kind], lengths[kind])
		case !strings.HasPrefix(kind, "platform"):
			others[kind] = counts[kind]
		}
	}
	notes.LeftOut.Tally("other railway ways", others)
	slices.SortStableFunc(chosen, func(a, b way) int { return cmp.Compare(a.id, b.id) })
	return chosen, nil
}

// crop forgets the nodes outside a box, and returns how many it forgot.
func (x *extract) crop(box *[4]float64) int {
	before := len(x.nodes)
	maps.DeleteFunc(x.nodes, func(_ int64, n *node) bool {
		return box != nil && (n.Lon < box[0] || n.Lat < box[1] || n.Lon > box[2] || n.Lat > box[3])
	})
	return before - len(x.nodes)
}
