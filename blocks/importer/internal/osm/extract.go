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
var Kinds = []string{
	"rail", "light_rail", "subway", "tram", "narrow_gauge", "monorail", "funicular", "miniature",
	"preserved", "construction", "proposed", "disused", "abandoned",
}

// Options choose what to take from a file.
type Options struct {
	Kinds []string    // by default rail or, if there is none, the commonest kind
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

// choose returns the ways that are track of the kinds wanted.
func (x *extract) choose(name string, kinds []string, notes *account.Account) ([]way, error) {
	counts := map[string]int{}
	for _, w := range x.ways {
		counts[w.tags.word("railway")]++
	}
	present := slices.DeleteFunc(slices.Clone(Kinds), func(kind string) bool { return counts[kind] == 0 })
	if len(present) == 0 {
		return nil, problem.In(name, 0, "has no way that is tagged as railway track; export an area that has some, with its nodes")
	}
	if len(kinds) == 0 {
		if kinds = []string{"rail"}; counts["rail"] == 0 {
			kinds[0] = slices.MaxFunc(present, func(a, b string) int { return cmp.Compare(counts[a], counts[b]) })
			notes.Assumed.Say("railway=%s is wanted, as there is no railway=rail (--railway chooses)", kinds[0])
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
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		switch {
		case slices.Contains(kinds, kind):
			notes.Read.Count("ways with railway="+kind, counts[kind])
		case slices.Contains(Kinds, kind):
			notes.LeftOut.Count("ways with railway="+kind+" (--railway takes them)", counts[kind])
		case !strings.HasPrefix(kind, "platform"):
			notes.LeftOut.Count("ways with railway="+kind, counts[kind])
		}
	}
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
