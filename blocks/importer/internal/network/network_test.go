package network_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

// star builds one node with a 200 m edge to a border for each letter in some moves, such as "ac bd".
func star(t *testing.T, moves string) *blocks.Layout {
	t.Helper()
	n, ports := network.New(), map[byte]network.Port{}
	for _, move := range strings.Fields(moves) {
		for _, letter := range []byte(move) {
			if _, known := ports[letter]; !known {
				ports[letter] = n.Add(&network.Edge{ID: "to-" + string(letter), Length: 200}).Port(network.Start)
				end := ports[letter].Far().Node()
				end.ID, end.Ending = string(letter), network.Border
			}
		}
		network.Connect(network.Move{A: ports[move[0]], B: ports[move[1]]})
		network.Gather(ports[moves[0]], ports[move[0]])
	}
	layout, err := n.Layout(0).Build()
	require.NoError(t, err)
	return layout
}

// ways returns the blocks of every way through a star, by its two letters.
func ways(l *blocks.Layout) map[string][]blocks.BlockID {
	found := map[string][]blocks.BlockID{}
	var walk func(from string, on blocks.Directed, way []blocks.BlockID)
	walk = func(from string, on blocks.Directed, way []blocks.BlockID) {
		if way = append(slices.Clip(way), on.Block()); l.LeadsOut(on) && from < l.Ends[l.EndOf(on)].Name {
			found[from+l.Ends[l.EndOf(on)].Name] = way
		}
		for _, next := range l.Next(on) {
			walk(from, next, way)
		}
	}
	for _, end := range l.Ends {
		walk(end.Name, end.Outward[0].Opposite(), nil)
	}
	return found
}

// S1: the layout allows exactly the moves of the source, each over its true length, and no two of them at once.
func TestS1EveryKindOfJunctionKeepsItsMovesAndTheirConflicts(t *testing.T) {
	for name, moves := range map[string]string{
		"point": "ab ac", "three-way": "ab ac ad", "diamond": "ac bd", "three tracks crossing": "ad be cf",
		"single slip": "ac bd ad", "double slip": "ac bd ad bc",
	} {
		l := star(t, moves)
		found := ways(l)
		var names []string
		for move, way := range found {
			names = append(names, move)
			var length blocks.Distance
			for _, id := range way {
				length += l.Blocks[id].Length
			}
			assert.Equal(t, 400*blocks.Metre, length, "%s %s", name, move)
			for other, otherWay := range found {
				assert.True(t, slices.ContainsFunc(way, func(a blocks.BlockID) bool {
					return slices.ContainsFunc(otherWay, func(b blocks.BlockID) bool {
						return l.Blocks[a].IsPoint() && l.Blocks[a].Point == l.Blocks[b].Point || slices.Contains(l.Blocks[a].Crosses, b) || move == other
					})
				}), "%s: %s does not exclude %s", name, move, other)
			}
		}
		assert.ElementsMatch(t, strings.Fields(moves), names, name)
	}
}

func TestAnyNetworkMakesASoundLayoutThatLosesNoSignalOrRoad(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := network.New()
		name := rapid.SampledFrom([]string{"", "A", "A.1", "A.N", "A-toe", "B"})
		var ports []network.Port
		signals, roads := 0, 0
		for range rapid.IntRange(1, 8).Draw(t, "edges") {
			length := rapid.OneOf(rapid.Float64Range(0, 500), rapid.SampledFrom([]float64{0, 1, 3, 50})).Draw(t, "length")
			e := n.Add(&network.Edge{ID: name.Draw(t, "id"), Length: length, OneWay: rapid.Bool().Draw(t, "one way")})
			at := rapid.Float64Range(0, length)
			e.Speeds = []network.Span{{From: at.Draw(t, "from"), To: at.Draw(t, "to"), Value: 30}}
			for range rapid.IntRange(0, 4).Draw(t, "marks") {
				m := network.Mark{
					Kind: network.MarkKind(rapid.IntRange(0, int(network.Derailer)).Draw(t, "kind")), At: at.Draw(t, "at"),
					Facing: blocks.Direction(rapid.IntRange(0, 1).Draw(t, "facing")), Station: name.Draw(t, "station"),
					Label: network.Label{ID: name.Draw(t, "id"), Name: name.Draw(t, "name")},
				}
				switch m.Kind {
				case network.Signal:
					signals++
				case network.Road:
					roads++
					m.Crossing = &network.Crossing{Label: m.Label, Width: rapid.Float64Range(0, 30).Draw(t, "width")}
				}
				e.Marks = append(e.Marks, m)
			}
			ports = append(ports, e.Port(network.Start), e.Port(network.Finish))
		}
		port := rapid.IntRange(0, len(ports)-1)
		for range rapid.IntRange(0, len(ports)).Draw(t, "moves") {
			a, b := ports[port.Draw(t, "a")], ports[port.Draw(t, "b")]
			if a.Node().ID = name.Draw(t, "node"); rapid.IntRange(0, 4).Draw(t, "passable") > 0 {
				network.Connect(network.Move{A: a, B: b})
			} else {
				network.Gather(a, b)
			}
		}
		file := n.Layout(0)
		layout, err := file.Build()
		require.NoError(t, err)
		require.Len(t, layout.Signals, signals)
		require.Len(t, layout.Crossings, roads)
	})
}
