package blocks_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/yamlfile"
)

const fork = `format: 1
name: Fork
speed_kmh: 72
ends: {west: border, left: buffer, right: border}
tracks:
  - {id: line, from: west, to: toe, length: 1000, speeds: [[400, 36], [1000, 50]], gradients: [[0, 2.5]], station: Town}
  - {id: up, from: left, to: n, length: 200, crosses: [down]}
  - {id: down, from: r, to: right, length: 300, one_way: true}
points:
  - {id: P, toe: toe, normal: n, reverse: r, length: 40, reverse_speed_kmh: 18}
level_crossings:
  - {id: X, width: 10, over: [{track: line, at: 500}]}
stops:
  - {id: S, track: line, at: 900, direction: backward}
signals:
  - {id: G, track: down, at: 300, direction: forward, role: exit}
coordinates: {west: [0, 0]}
`

func directed(t *testing.T, l *blocks.Layout, name string, d blocks.Direction) blocks.Directed {
	t.Helper()
	id, ok := l.BlockNamed(name)
	require.True(t, ok, name)
	return id.Going(d)
}

func TestBlocksMeetAtTheirJoints(t *testing.T) {
	l := testbed.Parse(t, fork)
	ahead := func(name string) blocks.Directed { return directed(t, l, name, blocks.Forward) }
	back := func(name string) blocks.Directed { return directed(t, l, name, blocks.Backward) }
	assert.Equal(t, []blocks.Directed{ahead("P.N"), ahead("P.R")}, l.Next(ahead("line")))
	assert.Equal(t, []blocks.Directed{back("up")}, l.Next(ahead("P.N")))
	assert.Equal(t, []blocks.Directed{back("line")}, l.Next(back("P.R")))
	assert.Empty(t, l.Next(back("up")))
	assert.True(t, l.LeadsOut(ahead("down")))
	assert.False(t, l.LeadsOut(back("up")))
	assert.False(t, l.Permits(back("down")))
	assert.Equal(t, []blocks.BlockID{ahead("up").Block()}, l.Blocks[ahead("down").Block()].Crosses, "crossing is mutual")
	assert.Equal(t, (1000+200+300+2*40)*blocks.Metre, l.Length())
}

func TestValuesAreConvertedAndDefaulted(t *testing.T) {
	l := testbed.Parse(t, fork)
	line := l.Blocks[0]
	require.Len(t, line.Speeds, 2, "a step at the very end covers no track")
	assert.InDelta(t, 20, line.Speeds[0].Value, 1e-9)
	assert.InDelta(t, 10, line.Speeds[1].Value, 1e-9)
	assert.Equal(t, []blocks.Step{{Value: 0.0025}}, line.Gradients)
	assert.InDelta(t, 5, l.Blocks[l.Points[0].Legs[blocks.Reverse]].Speeds[0].Value, 1e-9)
	assert.Equal(t, []blocks.Road{{From: 495 * blocks.Metre, To: 505 * blocks.Metre}}, line.Roads)
	assert.Equal(t, 100*blocks.Metre, l.Into(l.Stops[0].At))
	assert.Equal(t, l.Stops[0].At, l.At(l.Stops[0].At.On, 100*blocks.Metre))
	assert.Equal(t, blocks.Rules{
		Margin: 50_000, PointMargin: 10_000, CrossingMargin: 10_000, Overlap: 50_000,
		MinWarning: 20 * time.Second, ClearDelay: 2 * time.Second, Timeout: 5 * time.Second, Claim: blocks.JustInTime,
	}, l.Rules)
}

func TestDistancesRoundTheWayThatTheySay(t *testing.T) {
	assert.Equal(t, []blocks.Distance{100, 100, 100}, []blocks.Distance{blocks.MetresDown(0.1), blocks.Metres(0.1), blocks.MetresUp(0.1)})
	assert.Equal(t, []blocks.Distance{100, 100, 101}, []blocks.Distance{blocks.MetresDown(0.1004), blocks.Metres(0.1004), blocks.MetresUp(0.1004)})
	assert.Equal(t, blocks.Distance(-101), blocks.MetresDown(-0.1004))
}

func TestADestinationIsAStopAStationOrABorder(t *testing.T) {
	l := testbed.Parse(t, fork)
	for _, name := range []string{"S", "Town"} {
		at, err := l.Destination(name)
		require.NoError(t, err)
		assert.Equal(t, blocks.Destination{Stops: []blocks.StopID{0}, Border: blocks.None}, at)
	}
	at, err := l.Destination("right")
	require.NoError(t, err)
	assert.Equal(t, "right", l.Ends[at.Border].Name)
	_, err = l.Destination("left")
	assert.ErrorContains(t, err, "a buffer is no destination")
	_, err = l.Destination("Towm")
	assert.ErrorContains(t, err, `did you mean "Town"?`)
}

func TestEachFaultIsNamedOnceWithItsLine(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{"format: 1", "format: 0", "in:1: format is 0"},
		{"speed_kmh: 72", "speed_kmh: 0", "in:3: speed_kmh is 0"},
		{"left: buffer", "left: bufer", `in:4: left is "bufer"; use one of border, buffer (did you mean "buffer"?)`},
		{"left: buffer", "left: buffer, toe: buffer", `in:4: "toe" is listed under ends, but two elements meet there`},
		{"left: buffer", "left: buffer, far: buffer", `in:4: no track or point reaches the end "far"`},
		{"left: buffer, ", "", `in:7: joint "left" is loose`},
		{"speed_kmh: 72", "speed_kmh: 72\nrules: {aspects: 2}", "in:4: aspects is 2; give 3 or 4"},
		{"speed_kmh: 72", "speed_kmh: 72\nrules: {sighting_time: 8}", "in:4: sighting_time is for lineside signals"},
		{"speed_kmh: 72", "speed_kmh: 72\nrules: {aspects: 3, sighting_time: -1}", "in:4: sighting_time is -1"},
		{"length: 1000", "length: -1", "in:6: length is -1"},
		{"length: 1000", "length: ", "in:6: length is empty"},
		{"length: 1000", "lengt: 1000", `in:6: unknown key "lengt"`},
		{"length: 1000", "length: 100,0", "in:6: length: 100,0 has a comma"},
		{"[1000, 50]", "[300, 50]", "in:6: the step at 300 m comes after the one at 400 m"},
		{"[1000, 50]", "[1001, 50]", `in:6: 1001 m is off track "line"`},
		{"[400, 36]", "[400, 0]", "in:6: a speed is 0"},
		{"[0, 2.5]", "[0, 501]", "in:6: a gradient is 501"},
		{"id: up", "id: line", `in:7: another track has the id "line"`},
		{"id: up", "id: P.N", `in:10: another block has the id "P.N"`},
		{"[down]", "[up]", `in:7: track "up" crosses itself`},
		{"[down]", "[dwon]", `in:7: there is no track "dwon"; did you mean "down"?`},
		{"at: 500", "at: 998", "in:12: a road 10 m wide at 998 m overhangs"},
		{"[{track: line, at: 500}]", "[]", "in:12: level crossing \"X\" is over no track"},
		{"S, track: line", "S, track: P.R", `in:14: "P.R" is a leg of a point`},
		{"line, at: 900", "down, at: 90", `in:14: stop "S" faces backward on the one-way track`},
		{"at: 900", "at: -1", `in:14: -1 m is off track "line"`},
		{"role: exit", "role: distant", `in:16: role is "distant"`},
		{"{west: [0, 0]}", "{wesst: [0, 0]}", `in:17: there is no joint "wesst"; did you mean "west"?`},
	} {
		require.Contains(t, fork, c.from)
		_, err := blocks.Parse("in", []byte(strings.Replace(fork, c.from, c.to, 1)))
		var list problem.List
		require.ErrorAs(t, err, &list, c.want)
		assert.ErrorContains(t, err, c.want)
		assert.Len(t, list, 1, c.want)
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	_, err := blocks.Parse("in", []byte(strings.NewReplacer("toe: toe", "toe: teo", "at: 900", "at: 9000", "name:", "namex:").Replace(fork)))
	var list problem.List
	require.ErrorAs(t, err, &list)
	var lines []int
	for _, p := range list {
		lines = append(lines, p.Line)
	}
	assert.Equal(t, []int{2, 6, 10, 14}, lines)
	assert.ErrorContains(t, err, `joint "teo" is loose, as nothing else names it; did you mean "toe"?`)
}

func TestAJointTakesTwoEnds(t *testing.T) {
	_, err := blocks.Parse("in", []byte(strings.Replace(fork, "from: left", "from: toe", 1)))
	assert.ErrorContains(t, err, `joint "toe" is named by 3 element ends`)
}

// Whatever is accepted links up both ways, and is the same when it is written and read again.
func FuzzParse(f *testing.F) {
	f.Add([]byte(fork))
	paths, err := filepath.Glob(testbed.Case(f, "*.layout.yaml"))
	require.NoError(f, err)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(f, err)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := blocks.Parse("in", data)
		if err != nil {
			require.ErrorAs(t, err, &problem.List{})
			return
		}
		for d := range blocks.Directed(2 * len(l.Blocks)) {
			require.Positive(t, l.Blocks[d.Block()].Length)
			require.NotEqual(t, len(l.Next(d)) == 0, l.EndOf(d) == blocks.None)
			for _, next := range l.Next(d) {
				require.Contains(t, l.Next(next.Opposite()), d.Opposite())
			}
		}
		again, err := blocks.Parse("out", yamlfile.Encode(l.File, ""))
		require.NoError(t, err)
		require.Equal(t, l.Length(), again.Length())
		require.Equal(t, l.Rules, again.Rules)
	})
}

// A line of 30 stations, as every timed run reads.
func BenchmarkParse(b *testing.B) {
	const tracks = 93
	text, signals := fmt.Sprintf("format: 1\nname: L\nspeed_kmh: 80\nends: {J0: border, J%d: border}\ntracks:\n", tracks), "signals:\n"
	for i := range tracks {
		text += fmt.Sprintf("  - {id: T%d, from: J%d, to: J%d, length: 400, one_way: true}\n", i, i, i+1)
		signals += fmt.Sprintf("  - {id: G%d, track: T%d, at: 400, direction: forward, role: block}\n", i, i)
	}
	data := []byte(text + signals)
	b.ReportAllocs()
	for b.Loop() {
		_, err := blocks.Parse("in", data)
		require.NoError(b, err)
	}
}

func ExampleLoad() {
	layout, err := blocks.Load("../examples/cases/figure4.layout.yaml")
	if err != nil {
		panic(err)
	}
	k, _ := layout.BlockNamed("k")
	for _, next := range layout.Next(k.Going(blocks.Forward)) {
		leg := &layout.Blocks[next.Block()]
		fmt.Println(leg.Name, leg.Length, "with point", layout.Points[leg.Point].Name, leg.Lie)
	}
	// Output:
	// m 60 m with point 51 normal
	// r 60 m with point 51 reverse
}
