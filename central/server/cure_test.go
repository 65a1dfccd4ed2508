package server

import (
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/journal"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

func TestATrainThatStartsAgainIsRefusedWithTheCommandThatReleasesIt(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	r.grantA()
	a := r.Train("A", "j", 200, "Q")
	refusal := a.Report("j", 200)
	assert.Equal(t, "implausible", refusal.Code)
	assert.True(t, strings.HasSuffix(refusal.Message, ": utcs command release_train --train A --central "+r.URL), refusal.Message)
	assert.Contains(t, r.Get("/api/v1/clients/train/A"), "release_train")

	r.clock.Add(int64(2 * time.Minute))
	status, _ := r.order(`{"action":"release_train","train":"A"}`)
	require.Equal(t, http.StatusOK, status)
	assert.Equal(t, "authority", r.Train("A", "j", 200, "Q").Report("j", 200).Type)

	result, err := journal.Replay(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	assert.Empty(t, result.Differences)
}

func TestACommandNamesTheTrainInTheWayAndIsSafeToPaste(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	r.Join("train", `it's "$(A)"`, wire.Body("k", 500))
	_, refusal := r.Hello("train", "B", wire.Body("k", 450))
	assert.Equal(t, "occupied", refusal.Code)
	assert.Contains(t, refusal.Message, `release_train --train 'it'\''s "$(A)"' --central`)
}

func TestEveryCureIsForWordsThatTheKernelHas(t *testing.T) {
	var source strings.Builder
	kernel := os.DirFS(testbed.Path(t, "central"))
	for _, pattern := range []string{"*.go", "internal/*/*.go"} {
		names, err := fs.Glob(kernel, pattern)
		require.NoError(t, err)
		for _, name := range names {
			text, err := fs.ReadFile(kernel, name)
			require.NoError(t, err)
			if !strings.HasSuffix(name, "_test.go") {
				source.Write(text)
			}
		}
	}
	for _, entry := range cures {
		assert.True(t, strings.Contains(source.String(), entry.words), "no refusal says %q", entry.words)
	}
}

func TestOnlyATrainThatStartsAgainIsForgiven(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name, hello string
		forgives    string
		forgiven    bool
	}{
		{"elsewhere", wire.Body("j", 200), "A", true},
		{"a little behind", wire.Body("k", 490), "A", true},
		{"shorter", strings.Replace(wire.Body("k", 500), "120", "100", 1), "A", true},
		{"facing the other way", strings.Replace(wire.Body("k", 380), "forward", "backward", 1), "A", true},
		{"where it was", wire.Body("k", 500), "A", false},
		{"farther on in its authority", wire.Body("n", 100), "A", false},
		{"not one of those forgiven", wire.Body("j", 200), "B", false},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := start(t, Config{Forgives: func(train string) bool { return train == c.forgives }})
			old := r.grantA()
			r.Join("train", "A", c.hello)
			assert.Equal(t, "superseded", old.Read().Code)
			held := fmt.Sprint(r.server.Tables().Trains[0].Held)
			assert.Equal(t, !c.forgiven, strings.Contains(held, "{n forward 0 400}"), held)
		})
	}
}

func TestAServerThatKeepsDataForgivesNoTrain(t *testing.T) {
	_, err := Open(Config{Layout: testbed.Layout(t, "figure4"), Data: t.TempDir(), Forgives: func(string) bool { return true }})
	assert.ErrorContains(t, err, "keeps no data")
}
