package journal

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// record journals one start of a unit, in which a train creeps along k, a metre a second.
func record(t testing.TB, dir string, limit int64, epoch uint64, reports int) {
	t.Helper()
	layout := testbed.Layout(t, "figure4")
	unit, err := central.New(layout, central.Options{Epoch: epoch}, nil)
	require.NoError(t, err)
	w, err := Open(dir, limit, layout, epoch, unit)
	require.NoError(t, err)
	defer w.Close()
	var encoder Encoder
	step := func(at int, kind central.InputKind, frame string) {
		m, err := protocol.Decode([]byte(frame))
		require.NoError(t, err)
		in := central.Input{At: time.Duration(at) * time.Second, Kind: kind, Link: 1, Message: m}
		_, decided, err := encoder.Encode(unit.Step(in))
		require.NoError(t, err)
		w.Add(in, []byte(frame), decided)
		require.NoError(t, w.Flush())
		if w.Full() {
			w.Turn(unit.Checkpoint())
		}
	}
	const front = `"front":{"block":"k","offset":%d,"direction":"forward"}`
	step(0, central.Received, fmt.Sprintf(`{"type":"hello","seq":1,"protocol":1,"role":"train","id":"A","length":120,`+front+`}`, 0))
	step(0, central.Received, `{"type":"path","seq":2,"to":"Q"}`)
	for i := 1; i <= reports; i++ {
		step(i, central.Received, fmt.Sprintf(`{"type":"report","seq":%d,"speed":1,"error":0,"complete":true,`+front+`}`, i+2, i))
	}
	step(reports, central.Ordered, `{"type":"command","seq":0,"action":"hold","train":"A","by":"desk"}`)
}

func TestAReplayRunsOnAcrossRestarts(t *testing.T) {
	dir := t.TempDir()
	record(t, dir, 1<<20, 1, 3)
	record(t, dir, 1<<20, 2, 2)
	var times []float64
	result, err := Replay(t.Context(), dir, Viewer{Show: func(tables central.Tables, _ []central.Event) error {
		times = append(times, tables.At)
		return nil
	}})
	require.NoError(t, err)
	assert.Equal(t, []float64{0, 1, 2, 3, 4, 5}, slices.Compact(times))
	require.Len(t, result.Orders, 2)
	assert.True(t, result.Orders[1].Verdict.Accepted)
	result.Orders = nil
	assert.Equal(t, Result{Segments: 2, Epochs: 2, Seconds: 5, Inputs: 6 + 5, Sent: 4 + 3, Differences: []Difference{}}, result)
}

func TestRetentionIsBoundedAndWhatIsLeftReplays(t *testing.T) {
	const limit = 40_000
	dir := t.TempDir()
	record(t, dir, limit, 1, 550) // about 110 kB
	found, err := list(dir)
	require.NoError(t, err)
	var size int64
	for _, s := range found {
		size += s.size
	}
	assert.Greater(t, found[0].number, uint64(1))
	assert.Less(t, size, int64(limit+1000))
	assert.Greater(t, size, int64(limit/2))

	result, err := Replay(t.Context(), dir, Viewer{})
	require.NoError(t, err)
	assert.Equal(t, len(found), result.Segments)
	assert.Greater(t, result.Sent, 50)
	assert.Empty(t, result.Differences)
}

func TestInputsThatTwoSegmentsShareAreReplayedOnce(t *testing.T) {
	const reports, inputs = 550, 550 + 3
	dir := t.TempDir()
	record(t, dir, 300_000, 1, reports)
	found, err := list(dir)
	require.NoError(t, err)
	require.Len(t, found, 2)
	apart := 0
	for _, s := range found {
		result, err := Replay(t.Context(), s.path, Viewer{})
		require.NoError(t, err)
		assert.Empty(t, result.Differences)
		apart += result.Inputs
	}
	assert.Greater(t, apart, inputs, "the input after a checkpoint goes into both")

	var seqs []uint64
	result, err := Replay(t.Context(), dir, Viewer{Step: func(_ uint64, in central.Input, _ *central.Effects) error {
		seqs = append(seqs, in.Message.Head().Seq)
		return nil
	}})
	require.NoError(t, err)
	assert.Equal(t, [3]int{inputs, 1, 0}, [3]int{result.Inputs, len(result.Orders), len(result.Differences)})
	assert.IsIncreasing(t, seqs[:inputs-1])
}

func TestADraftThatACrashLeftIsNeitherReplayedNorKept(t *testing.T) {
	dir := t.TempDir()
	record(t, dir, 1<<20, 1, 3)
	require.NoError(t, os.WriteFile(filepath.Join(dir, draftName), bytes.Repeat([]byte("x"), 1<<16), 0o600))
	result, err := Replay(t.Context(), dir, Viewer{})
	require.NoError(t, err)
	assert.Equal(t, 6, result.Inputs)

	record(t, dir, 1<<20, 2, 2)
	assert.NoFileExists(t, filepath.Join(dir, draftName))
	result, err = Replay(t.Context(), dir, Viewer{})
	require.NoError(t, err)
	assert.Equal(t, [2]int{6 + 5, 0}, [2]int{result.Inputs, result.Torn})
}

func TestADraftThatCannotBeWrittenIsAFailedWrite(t *testing.T) {
	dir, layout := t.TempDir(), testbed.Layout(t, "figure4")
	unit, err := central.New(layout, central.Options{}, nil)
	require.NoError(t, err)
	w, err := Open(dir, segments, layout, 1, unit) // one line fills a segment, so the draft is waited for
	require.NoError(t, err)
	defer w.Close()
	require.NoError(t, os.Mkdir(filepath.Join(dir, draftName), 0o700))
	w.Turn(unit.Checkpoint())
	w.Add(central.Input{Kind: central.Tick}, nil, 0)
	assert.ErrorContains(t, w.Flush(), draftName)
}

func TestAReplayFindsWhatIsWrong(t *testing.T) {
	dir := t.TempDir()
	record(t, dir, 1<<20, 1, 3)
	path := filepath.Join(dir, "0000000001.jsonl")
	sound, err := os.ReadFile(path)
	require.NoError(t, err)
	replay := func(text []byte) (Result, error) {
		require.NoError(t, os.WriteFile(path, text, 0o600))
		return Replay(t.Context(), path, Viewer{})
	}
	replace := func(from, to string) []byte { return bytes.Replace(sound, []byte(from), []byte(to), 1) }

	result, err := replay(sound[:len(sound)-5])
	require.NoError(t, err)
	assert.Equal(t, [2]int{1, 5}, [2]int{result.Torn, result.Inputs})

	_, err = replay(replace(`"offset":2,`, `"offset":3,`))
	assert.ErrorContains(t, err, path+":5: this line fails its checksum")

	result, err = replay(reseal(replace(`"offset":2,`, `"offset":3,`)))
	require.NoError(t, err)
	require.Len(t, result.Differences, 1)
	assert.Equal(t, 5, result.Differences[0].Line)

	_, err = replay(reseal(replace(`"format":2`, `"format":3`)))
	assert.ErrorContains(t, err, "format 3 is newer")

	_, err = Replay(t.Context(), t.TempDir(), Viewer{})
	assert.ErrorContains(t, err, "no journal here")
}

func reseal(text []byte) (sealed []byte) {
	for line := range bytes.Lines(text) {
		sealed = endLine(append(sealed, line[:max(len(line)-lineEndSize, 0)]...), len(sealed))
	}
	return sealed
}

// FuzzReplay gives a unit any inputs that have sound checksums.
func FuzzReplay(f *testing.F) {
	dir := f.TempDir()
	record(f, dir, 1<<20, 1, 3)
	path := filepath.Join(dir, "0000000001.jsonl")
	sound, err := os.ReadFile(path)
	require.NoError(f, err)
	split := bytes.IndexByte(sound, '\n') + 1
	f.Add(sound[split:])
	f.Fuzz(func(t *testing.T, inputs []byte) {
		require.NoError(t, os.WriteFile(path, slices.Concat(sound[:split], reseal(inputs)), 0o600))
		if _, err := Replay(t.Context(), dir, Viewer{}); err != nil {
			require.ErrorContains(t, err, path)
		}
	})
}
