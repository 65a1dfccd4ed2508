package journal

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// history is what a unit did, or what a journal says that it did.
type history struct {
	sent   []string
	events []central.Event
	tables map[float64]string // the last of each time, as JSON
}

func (h *history) step(_ uint64, _ central.Input, effects *central.Effects) error {
	for _, e := range effects.Send {
		frame, err := protocol.Encode(e.Message)
		if err != nil {
			return err
		}
		h.sent = append(h.sent, fmt.Sprintf("%d %s", e.Link, frame))
	}
	return nil
}

func (h *history) show(tables central.Tables, events []central.Event) error {
	tables.Signals, tables.Routes, tables.Sections = nil, nil, nil // empty, under moving block
	text, err := json.Marshal(tables)
	if h.tables == nil {
		h.tables = map[float64]string{}
	}
	h.tables[tables.At], h.events = strings.ReplaceAll(string(text), "null", "[]"), append(h.events, events...)
	return err
}

// recordWhole gives a Recorder a train that creeps along k, a metre a second, and is then held.
func recordWhole(t testing.TB, dir string, limit int64, reports int) *history {
	t.Helper()
	layout, live := testbed.Layout(t, "figure4"), &history{}
	unit, err := central.New(layout, central.Options{Epoch: 1}, nil)
	require.NoError(t, err)
	r, err := Record(dir, limit, layout, 1, unit)
	require.NoError(t, err)
	defer r.Close()
	var encoder Encoder
	step := func(at int, kind central.InputKind, frame string) {
		m, err := protocol.Decode([]byte(frame))
		require.NoError(t, err)
		in := central.Input{At: time.Duration(at) * time.Second, Kind: kind, Link: 1, Connection: 7, Message: m}
		effects := unit.Step(in)
		frames, decided, err := encoder.Encode(effects)
		require.NoError(t, err)
		require.NoError(t, live.step(1, in, effects))
		require.NoError(t, live.show(unit.Tables(), effects.Events))
		r.Add(in, []byte(frame), effects, frames, decided)
		r.addTables() // a real second is long enough for both
		for r.writer.next != nil && len(r.writer.next.written) == 0 {
			time.Sleep(time.Millisecond)
		}
		require.NoError(t, r.Flush())
		r.Observe()
	}
	const front = `"front":{"block":"k","offset":%d,"direction":"forward"}`
	step(0, central.Received, fmt.Sprintf(`{"type":"hello","seq":1,"protocol":1,"role":"train","id":"A","length":120,`+front+`}`, 0))
	step(1, central.Received, `{"type":"path","seq":2,"to":"Q"}`)
	for i := 1; i <= reports; i++ {
		step(i+1, central.Received, fmt.Sprintf(`{"type":"report","seq":%d,"speed":1,"error":0,"complete":true,`+front+`}`, i+2, i))
	}
	step(reports+2, central.Ordered, `{"type":"command","seq":0,"action":"hold","train":"A","by":"desk"}`)
	require.NoError(t, r.Finish())
	return live
}

// edit changes the text of a segment, and keeps its checksums sound.
func edit(t *testing.T, path, pattern, replacement string) {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	edited := regexp.MustCompile(pattern).ReplaceAll(text, []byte(replacement))
	require.NotEqual(t, text, edited)
	require.NoError(t, os.WriteFile(path, reseal(edited), 0o600))
}

const anyCheckpoint, noCheckpoint = `"checkpoint":"[^"]*"`, `"checkpoint":"bm9uZQ=="`

func TestWhatHappenedPlaysBackWithNoKernel(t *testing.T) {
	const reports = 150
	dir := t.TempDir()
	live := recordWhole(t, dir, 300_000, reports)
	found, err := list(dir)
	require.NoError(t, err)
	require.Greater(t, len(found), 1)
	result, err := Replay(t.Context(), dir, Viewer{})
	require.NoError(t, err)
	assert.Empty(t, result.Differences)
	for _, s := range found {
		edit(t, s.path, anyCheckpoint, noCheckpoint)
	}

	for name, read := range map[string]func(Viewer) (Result, error){
		"play":   func(v Viewer) (Result, error) { return Play(t.Context(), dir, v) },
		"replay": func(v Viewer) (Result, error) { return Replay(t.Context(), dir, v) },
	} {
		played := &history{}
		result, err := read(Viewer{Show: played.show, Step: played.step})
		require.NoError(t, err)
		assert.Equal(t, live.sent, played.sent)
		assert.Equal(t, live.events, played.events)
		assert.Len(t, played.tables, reports+3, "one for each second")
		for at := 1.0; at <= reports+2; at++ {
			require.Equal(t, live.tables[at], played.tables[at])
		}
		require.Len(t, result.Orders, 1)
		assert.True(t, result.Orders[0].Verdict.Accepted)
		assert.Equal(t, reports+3, result.Inputs)
		if name == "play" {
			assert.Empty(t, result.Differences)
		} else if assert.Len(t, result.Differences, len(found)) {
			assert.Contains(t, result.Differences[0].Failure, "checkpoint")
		}
	}
}

func TestARecordedJournalKeepsToItsLimitAndEachSegmentPlaysAlone(t *testing.T) {
	const limit, reports = 100_000, 400
	dir := t.TempDir()
	live := recordWhole(t, dir, limit, reports)
	found, err := list(dir)
	require.NoError(t, err)
	assert.Greater(t, found[0].number, uint64(1))
	var size int64
	var last central.Tables
	for _, s := range found {
		size += s.size
		_, err := Play(t.Context(), s.path, Viewer{Show: func(tables central.Tables, _ []central.Event) error {
			require.Len(t, tables.Trains, 1)
			last = tables
			return nil
		}})
		require.NoError(t, err)
	}
	assert.Less(t, size, int64(limit+3000))
	last.At = reports + 2
	played := &history{}
	require.NoError(t, played.show(last, nil))
	assert.Equal(t, live.tables[last.At], played.tables[last.At])
}

func TestADifferenceShowsBothAnswersAndTheTranscriptWhatHappened(t *testing.T) {
	dir := t.TempDir()
	recordWhole(t, dir, 1<<20, 3)
	edit(t, filepath.Join(dir, "0000000001.jsonl"), `"hold","train":"A"`, `"hold","train":"B"`)
	var transcript strings.Builder
	var connections []uint64
	result, err := Replay(t.Context(), dir, Viewer{Transcript: &transcript, Step: func(_ uint64, in central.Input, _ *central.Effects) error {
		connections = append(connections, in.Connection)
		return nil
	}})
	require.NoError(t, err)
	require.Len(t, result.Differences, 1)
	d := result.Differences[0]
	assert.Equal(t, 5.0, d.At)
	assert.Regexp(t, `^(accepted|pending): A is held`, strings.Join(d.Recorded, "\n"))
	assert.Regexp(t, `^refused: there is no train "B"`, strings.Join(d.Decided, "\n"))
	assert.True(t, result.Orders[0].Verdict.Accepted)
	assert.Contains(t, transcript.String(), `"by":"desk"}: A is held`)
	assert.Equal(t, []uint64{7}, slices.Compact(connections))
}

func TestEventsAfterTheLastTablesOutlastACrash(t *testing.T) {
	dir := t.TempDir()
	live := recordWhole(t, dir, 1<<20, 3)
	path := filepath.Join(dir, "0000000001.jsonl")
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(path, text[:bytes.LastIndex(text, []byte(`"tables"`))], 0o600))
	played := &history{}
	result, err := Play(t.Context(), dir, Viewer{Show: played.show})
	require.NoError(t, err)
	assert.Equal(t, 1, result.Torn)
	assert.Equal(t, 5.0, live.events[len(live.events)-1].At)
	assert.Equal(t, live.events, played.events)
}

func TestAJournalOfInputsAloneSaysWhereItsPictureIsInDoubt(t *testing.T) {
	for want, change := range map[string][2]string{
		"decides otherwise than the one that wrote 0000000001.jsonl:7": {`"hold","train":"A"`, `"hold","train":"B"`},
		"cannot decide 0000000001.jsonl:1":                             {anyCheckpoint, noCheckpoint},
	} {
		dir := t.TempDir()
		record(t, dir, 1<<20, 1, 3)
		edit(t, filepath.Join(dir, "0000000001.jsonl"), change[0], change[1])
		played, transcript := &history{}, &strings.Builder{}
		result, err := Play(t.Context(), dir, Viewer{Show: played.show, Transcript: transcript})
		require.NoError(t, err)
		assert.Equal(t, [2]int{6, 1}, [2]int{result.Inputs, len(result.Differences)})
		assert.True(t, result.Orders[0].Verdict.Accepted, "as it was then, by its digest")
		assert.Contains(t, transcript.String(), want)
		assert.True(t, slices.ContainsFunc(played.events, func(e central.Event) bool { return e.Alarm && strings.Contains(e.Text, want) }), want)
	}
}

func TestAPanicOfTheKernelOnlyStopsIt(t *testing.T) {
	k := kernel{unit: &central.Unit{}} // it has no layout
	_, err := k.tables()
	assert.ErrorContains(t, err, "the kernel failed")
	assert.False(t, k.running())
	_, err = k.step(central.Input{Kind: central.Tick})
	assert.ErrorContains(t, err, "the kernel failed")
}

// FuzzPlay gives the reader any recorded lines that have sound checksums.
func FuzzPlay(f *testing.F) {
	dir := f.TempDir()
	recordWhole(f, dir, 1<<20, 2)
	path := filepath.Join(dir, "0000000001.jsonl")
	sound, err := os.ReadFile(path)
	require.NoError(f, err)
	split := bytes.IndexByte(sound, '\n') + 1
	f.Add(sound[split:])
	f.Fuzz(func(t *testing.T, lines []byte) {
		require.NoError(t, os.WriteFile(path, slices.Concat(sound[:split], reseal(lines)), 0o600))
		played := &history{}
		if _, err := Replay(t.Context(), dir, Viewer{Show: played.show, Step: played.step, Transcript: &strings.Builder{}}); err != nil {
			require.ErrorContains(t, err, path)
		}
	})
}
