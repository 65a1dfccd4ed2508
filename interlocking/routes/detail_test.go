package routes_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/testbed"
)

// wayside returns the text of the sample station, with some of it replaced.
func wayside(t *testing.T, pairs ...string) string {
	text, err := os.ReadFile("testdata/wayside.layout.yaml")
	require.NoError(t, err)
	return strings.NewReplacer(pairs...).Replace(string(text))
}

func TestRouteLocksAndConditionsOfKuzu(t *testing.T) {
	table := derive(t, testbed.Layout(t, "kuzu"))
	// From Table II. For rt21 and rt22 it names only some of what the home signal can show.
	for name, want := range map[string]string{
		"2D-54D":      "[3T 1T] [{GY [Y]} {YY [RY R]}]",   // rt1
		"2D-52DA":     "[3T] [{G [Y]} {Y [RY R]}]",        // rt2
		"4D-54D":      "[1T] [{G [Y]} {Y [RY R]}]",        // rt4
		"4B-BG":       "[1T 3T] []",                       // rt5
		"52DA-end-2D": "[53T 51T] []",                     // rt12
		"52B-4B":      "[53T 51T] [{GY [Y]} {YY [RY R]}]", // rt15
		"52B-2BB":     "[53T] [{GY [Y]} {YY [R]}]",        // rt17
		"54B-2BA":     "[51T 53T] [{G [Y]} {Y [R]}]",      // rt19
		"B2D-2D":      "[] [{G [G Y]} {Y [GY YY RY R]}]",  // rt21
	} {
		r := route(t, table, name)
		assert.Equal(t, want, fmt.Sprint(sectionNames(table, table.RouteLock(r)), table.Conditions(r)), name)
	}
}

func TestFlashingAspects(t *testing.T) {
	table := derive(t, testbed.Parse(t, wayside(t)))
	assert.Equal(t, "[{G [G]} {FG [Y]} {FY [GY YY]} {Y [RY R]}]", fmt.Sprint(table.Conditions(route(t, table, "B-H"))))
	assert.Equal(t, routes.FlashingRed, table.Proceed(route(t, table, "Y2-stub"), routes.Red))
	assert.Equal(t, routes.Green, table.Proceed(route(t, table, "H-X1"), routes.FlashingYellow))
}

func TestUpAndDownDoNotDependOnHowATrackIsDrawn(t *testing.T) {
	for up, eastward := range map[string]routes.Direction{"up: east": routes.Up, "up: west": routes.Down, "up: stub": routes.Down, "": routes.Down} {
		table := derive(t, testbed.Parse(t, wayside(t, "up: east", up)))
		for _, r := range table.Routes {
			assert.Equal(t, table.EntryName(r) != "Y2", r.Direction == eastward, "%s with %q", r.Name, up)
		}
	}
}

func TestTheLeavingTrackLiesBeyondTheExit(t *testing.T) {
	table := derive(t, testbed.Parse(t, wayside(t)))
	for name, want := range map[string]string{"B-H": "neck/1", "H-X1": "one/2", "X1-K": "far"} {
		assert.Equal(t, want, table.Sections[route(t, table, name).Leaving].Name, name)
	}
	assert.EqualValues(t, blocks.None, route(t, table, "K-east").Leaving)
}

func TestShuntingToAShuntSignalChangesNoOtherRoute(t *testing.T) {
	layout := testbed.Parse(t, wayside(t))
	usual := derive(t, layout)
	table, err := routes.Derive(layout, routes.Options{ToShuntSignals: true})
	require.NoError(t, err)
	assert.Equal(t, append(names(usual.Routes), "H-Tm"), names(table.Routes))
	r := route(t, table, "H-Tm")
	assert.Equal(t, []routes.Aspect{routes.White}, r.Aspects)
	assert.Equal(t, names(usual.From(r.Entry)), names(table.From(r.Entry)))
	assert.Equal(t, len(table.Routes), r.Number)

	table, err = routes.Derive(testbed.Parse(t, wayside(t)+"drop_routes: [{entry: H, exit: Tm}]"), routes.Options{ToShuntSignals: true})
	require.NoError(t, err)
	assert.Equal(t, names(usual.Routes), names(table.Routes))
}

func TestIntermediateButtonsChooseAWay(t *testing.T) {
	table := derive(t, testbed.Parse(t, wayside(t)))
	h, _ := table.Layout.SignalNamed("H")
	for buttons, want := range map[string]string{
		"X2": "H-X2", "mid1 X2": "H-X2", "mid2 X2": "H-X2/2", "east": "H-X1 X1-K K-east", "X2 east": "H-X2 X2-K K-east",
		"mid2 two K": "H-X2/2 X2-K", "two mid2 K": "", "mid2 X1": "", "nowhere X2": "",
	} {
		pressed := strings.Fields(buttons)
		chain, err := table.ThroughVia(h, pressed[len(pressed)-1], pressed[:len(pressed)-1])
		assert.Equal(t, want, strings.Join(names(chain), " "), buttons)
		assert.Equal(t, want == "", err != nil, buttons)
	}
	for seed := range int64(20) {
		all, err := routes.Derive(randomStation(t, 2*seed+1), routes.Options{AllParallel: true})
		require.NoError(t, err)
		for _, r := range all.Routes {
			var via []string
			for _, id := range r.Via {
				via = append(via, all.Layout.Blocks[id].Name)
			}
			chain, err := all.ThroughVia(r.Entry, all.ExitName(r), via)
			require.NoError(t, err)
			require.Equal(t, []string{r.Name}, names(chain), "seed %d", seed)
		}
	}
}

func TestNonStopRunsKeepToMainRunningTracks(t *testing.T) {
	for edit, want := range map[[2]string]string{
		{"Wayside", "Wayside"}:                    "H-X1 X1-K",
		{"id: two,", "id: two, non_stop: true,"}:  "H-X1 X1-K H-X2 X2-K H-X2/2 X2-K",
		{"id: one,", "id: one, non_stop: false,"}: "",
		{"id: out,", "id: out, detected: false,"}: "",
	} {
		var runs []string
		for _, r := range derive(t, testbed.Parse(t, wayside(t, edit[:]...))).Routes {
			for _, onward := range r.NonStop {
				runs = append(runs, r.Name, onward.Name)
			}
		}
		assert.Equal(t, want, strings.Join(runs, " "), edit)
	}
}

func TestKindsOfLineBlockAndOfCrossing(t *testing.T) {
	table := derive(t, testbed.Parse(t, wayside(t)))
	assert.Equal(t, []string{"far"}, sectionNames(table, route(t, table, "X1-K").LineAhead))
	assert.False(t, route(t, table, "K-east").OpensLine)
	assert.Empty(t, route(t, table, "H-X1").Interlocked)
	assert.Len(t, route(t, table, "K-east").Interlocked, 1)

	table = derive(t, testbed.Parse(t, wayside(t, ", line_block: semi_automatic", "", ", kind: automatic", "", ", kind: interlocked", "")))
	assert.Empty(t, route(t, table, "X1-K").LineAhead)
	assert.Len(t, route(t, table, "H-X1").Interlocked, 1)
	assert.Empty(t, route(t, table, "K-east").Interlocked)
}

func TestSlipsInTheNewKeysAreRefused(t *testing.T) {
	for want, edit := range map[string][]string{
		`:44: distant signal "V" has no main signal ahead`: {"track: in, at: 700", "track: neck, at: 10"},
		`:44: another signal has the id "H"`:               {"id: V", "id: H"},
		`:9: there is no end "est"`:                        {"up: east", "up: est"},
		`:28: throw_time`:                                  {"throw_time: 4", "throw_time: -4"},
	} {
		_, err := blocks.Parse("wayside", []byte(wayside(t, edit...)))
		assert.ErrorContains(t, err, want)
	}
}
