package tablediff

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

func TestAFrameHoldsOnlyWhatChanged(t *testing.T) {
	before := central.Tables{
		Blocks: []central.BlockRow{{ID: "j", Closed: true}, {ID: "k", HeldBy: []string{"A"}}, {ID: "m"}},
		Points: []central.PointRow{{ID: "51"}},
		Trains: []central.TrainRow{{ID: "A"}, {ID: "B", Length: 120}},
	}
	after := central.Tables{
		At: 2, Signalling: central.Moving,
		Blocks:    []central.BlockRow{{ID: "j"}, {ID: "k"}, {ID: "m"}},
		Points:    before.Points,
		Crossings: []central.CrossingRow{{ID: "X", State: "open"}},
		Trains:    []central.TrainRow{{ID: "B", Length: 120, Speed: 3}},
	}
	frame, err := AppendFrame([]byte(`{"seq":1`), &before, &after, []central.Event{{Kind: "left", Subject: "A"}})
	require.NoError(t, err)
	assert.JSONEq(t, `{"seq":1, "at_s":2, "signalling":"moving", "emergency":false,
		"blocks":[{"id":"j","closed":false}, {"id":"k","held_by":[]}],
		"crossings":[{"id":"X","state":"open","commanded":"", "mistake": "","connected":false,"held_by":[]}],
		"trains":[{"id":"B","speed_mps":3}], "gone":{"trains":["A"]},
		"events":[{"at_s":0,"kind":"left","alarm":false,"subject":"A","text":""}]}`, string(frame))
}

// drawTables draws from few values, so that rows and columns often stay as they were.
func drawTables(t *rapid.T) *central.Tables {
	number, name := rapid.SampledFrom([]float64{0, 1.5}), rapid.SampledFrom([]string{"A", "B", `"C"`, "<D>"})
	tables := &central.Tables{At: number.Draw(t, "at"), Emergency: rapid.Bool().Draw(t, "emergency")}
	for _, id := range rapid.SliceOfDistinct(name, rapid.ID).Draw(t, "trains") {
		tables.Trains = append(tables.Trains, central.TrainRow{
			ID: id, Speed: number.Draw(t, "speed"), Path: rapid.SliceOfN(name, 0, 2).Draw(t, "path"),
			Performance: protocol.Performance{Braking: number.Draw(t, "braking"), Reaction: number.Draw(t, "reaction")},
		})
	}
	for _, id := range rapid.SliceOfDistinct(name, rapid.ID).Draw(t, "routes") {
		tables.Routes = append(tables.Routes, central.RouteRow{ID: id, ReleaseIn: number.Draw(t, "release")})
	}
	return tables
}

func TestApplyGivesBackTheTablesAndSparesTheEarlierOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := func(tables *central.Tables) string {
			text, err := Append(nil, nil, tables)
			require.NoError(t, err)
			return strings.ReplaceAll(string(text), "null", "[]")
		}
		var written, read *central.Tables
		for range 4 {
			now := drawTables(t)
			changes, err := Append([]byte("x"), written, now)
			require.NoError(t, err)
			require.True(t, json.Valid(changes[1:]))
			next, err := Apply(read, changes[1:])
			require.NoError(t, err)
			require.Equal(t, text(now), text(next))
			if read != nil {
				require.Equal(t, text(written), text(read))
			}
			written, read = now, next
		}
	})
}

func TestApplyRefusesWhatDoesNotFit(t *testing.T) {
	shown := &central.Tables{Trains: []central.TrainRow{{ID: "A"}}}
	for changes, want := range map[string]string{
		`{"trains":[{"id":"B"}]}`:                 `no row "B"`,
		`{"order":{"trains":["A","B"]}}`:          `no row "B"`,
		`{"trains":[{"speed_mps":1}]}`:            "has no id",
		`{"trains":[{"id":"A","speed_mps":"1"}]}`: "cannot unmarshal",
	} {
		_, err := Apply(shown, []byte(changes))
		assert.ErrorContains(t, err, want, changes)
	}
	_, err := Apply(nil, []byte(`{"at_s":1}`))
	assert.ErrorContains(t, err, "before any whole tables")
}
