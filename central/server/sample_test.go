package server

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/store"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/keyring"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/protocol"
)

var writeSample = flag.Bool("write-sample", false, "write the sample data folders of the present format, where there are none")

// testdata holds a data folder of every format that has been released, and each
// must open for ever. A sample is never written again: a new format adds one.
func TestEveryFormatOfTheDataFolderStillOpens(t *testing.T) {
	t.Parallel()
	for format := 1; format <= store.Format; format++ {
		for _, signalling := range []central.Signalling{central.Moving, central.Fixed} {
			sample := filepath.Join("testdata", fmt.Sprint("format-", format), string(signalling))
			if _, err := os.Stat(sample); err != nil && *writeSample && format == store.Format {
				makeSample(t, sample, signalling)
			}
			data := t.TempDir()
			require.NoError(t, os.CopyFS(data, os.DirFS(sample)))
			layout, err := blocks.Load(filepath.Join(data, "layout.json"))
			require.NoError(t, err)
			// A later kernel may decide otherwise, but it must read every checkpoint and input.
			replayed, err := journal.Replay(t.Context(), data, journal.Viewer{})
			require.NoError(t, err, sample)
			assert.Equal(t, [3]int{2, 2, 1}, [3]int{replayed.Segments, replayed.Epochs, len(replayed.Orders)}, sample)

			r := start(t, Config{Layout: layout, Signalling: signalling, Data: data})

			tables := r.server.Tables()
			require.Len(t, tables.Trains, 1, sample)
			a := tables.Trains[0]
			assert.Equal(t, [2]string{"A", "Q"}, [2]string{a.ID, a.To}, sample)
			assert.Equal(t, []central.Extent{{Block: "k", From: 380, To: 600}, {Block: "m", To: 60}, {Block: "n", To: 400}}, a.Held, sample)
			assert.Regexp(t, `"id":"s"[^}]*"closed":true`, r.Get("/api/v1/tables/blocks"), sample)
			assert.Equal(t, signalling == central.Fixed, len(tables.Routes) > 0, sample)
			_, answer := r.Hello("train", "C", wire.Body("n", 300))
			assert.Equal(t, "occupied", answer.Code, sample)
		}
	}
}

func makeSample(t *testing.T, dir string, signalling central.Signalling) {
	layout := testbed.Layout(t, "figure4")
	if signalling == central.Fixed {
		var err error
		layout, err = routes.Place(layout, routes.Placement{})
		require.NoError(t, err)
	}
	r := start(t, Config{Layout: layout, Signalling: signalling, Data: dir})
	r.grantA()
	require.True(t, r.server.Order(protocol.Order{Action: protocol.ActionCloseBlock, Block: "s", By: "desk-1"}).Accepted)
	r.stop()
	start(t, Config{Layout: layout, Signalling: signalling, Data: dir}).stop() // for a checkpoint with a train in it
}

func TestEveryFormatOfTheTokenFilesStillOpens(t *testing.T) {
	t.Parallel()
	ring, err := keyring.Load("testdata/format-1/keyring.json")
	require.NoError(t, err)
	start(t, Config{Tokens: "testdata/format-1/tokens.json"}).Join("point", "51", with(ring.Token(protocol.RolePoint, "51")))
}
