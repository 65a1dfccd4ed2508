package recording_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/recording"
	"example.com/utcs/internal/testbed"
)

func Example() {
	layout, err := blocks.Load("../../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	var file bytes.Buffer
	writer, _ := recording.NewWriter(&file, layout) // a buffer cannot fail
	_ = writer.Add(central.Tables{At: 1}, nil)
	_ = writer.Add(central.Tables{At: 2}, nil)
	_ = writer.Close()

	r, err := recording.Read("example", &file)
	if err != nil {
		log.Fatal(err)
	}
	defer r.Close()
	from, to := r.Span()
	fmt.Println(r.Layout.Name, from, to)
	// Output: Figure 4 1 2
}

// hundredSeconds has a frame and an event at each second from 0 to 99.
func hundredSeconds(t testing.TB) []byte {
	var file bytes.Buffer
	writer, err := recording.NewWriter(&file, testbed.Layout(t, "figure4"))
	require.NoError(t, err)
	for at := range 100 {
		tables := central.Tables{At: float64(at), Blocks: []central.BlockRow{{ID: "j"}, {ID: "k", Closed: true}}}
		require.NoError(t, writer.Add(tables, []central.Event{{At: float64(at)}}))
	}
	require.NoError(t, writer.Close())
	return file.Bytes()
}

func read(t *testing.T, file []byte) *recording.Recording {
	r, err := recording.Read("file", bytes.NewReader(file))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, r.Close()) })
	return r
}

func pack(text string) []byte {
	var file bytes.Buffer
	zip := gzip.NewWriter(&file)
	_, _ = io.WriteString(zip, text) // a buffer cannot fail
	zip.Close()
	return file.Bytes()
}

func unpack(t testing.TB, file []byte) string {
	zip, err := gzip.NewReader(bytes.NewReader(file))
	require.NoError(t, err)
	text, err := io.ReadAll(zip)
	require.NoError(t, err)
	return string(text)
}

func TestThinningKeepsTheLastFrameAndEveryEvent(t *testing.T) {
	r := read(t, hundredSeconds(t))
	for budget, thinned := range map[int64]bool{1 << 20: false, 2000: true, 0: true} {
		frames, err := r.Frames(10, 60.5, budget)
		require.NoError(t, err)
		assert.Equal(t, thinned, len(frames) < 50)
		last := frames[len(frames)-1].Tables
		assert.Equal(t, 60.0, last.At)
		assert.Equal(t, []central.BlockRow{{ID: "k", Closed: true}}, last.Blocks)
		next := 11.0
		for _, frame := range frames {
			for _, event := range frame.Events {
				assert.Equal(t, next, event.At)
				next++
			}
		}
		assert.Equal(t, 61.0, next)
	}
}

func TestBetweenFramesTheTablesStandAndNoEventRepeats(t *testing.T) {
	frames, err := read(t, hundredSeconds(t)).Frames(7.2, 7.4, 1<<20)
	require.NoError(t, err)
	require.Len(t, frames, 1)
	assert.Equal(t, 7.0, frames[0].Tables.At)
	assert.Empty(t, frames[0].Events)
}

func TestACutFilePlaysAsFarAsItGoes(t *testing.T) {
	file := hundredSeconds(t)
	r := read(t, file[:len(file)-100])
	_, to := r.Span()
	assert.Greater(t, to, 0.0)
	assert.Less(t, to, 99.0)
	assert.Contains(t, r.Caveat, "ends early")
}

func TestBadFilesAreRefusedAndLeaveNothing(t *testing.T) {
	text, temporary := unpack(t, hundredSeconds(t)), t.TempDir()
	t.Setenv("TMPDIR", temporary)
	header, _, _ := strings.Cut(text, "\n")
	for want, file := range map[string][]byte{
		"file is not a recording":     []byte("format: 1"),
		"is not a recording":          pack(`{"format":1}`),
		"file has format 2":           pack(strings.Replace(text, `"format":1`, `"format":2`, 1)),
		"file:2: it has no frames":    pack(header),
		"file:7: this is not a frame": pack(strings.Replace(text, `{"tables":{"at_s":5,`, `{"tables":{"at_s":"5",`, 1)),
		"file:7: time runs backward":  pack(strings.Replace(text, `{"tables":{"at_s":5,`, `{"tables":{"at_s":1,`, 1)),
	} {
		_, err := recording.Read("file", bytes.NewReader(file))
		assert.ErrorContains(t, err, want)
	}
	left, err := os.ReadDir(temporary)
	require.NoError(t, err)
	assert.Empty(t, left)
}

func FuzzRead(f *testing.F) {
	lines := strings.SplitAfter(unpack(f, hundredSeconds(f)), "\n")
	f.Add(strings.Join(lines[:3], ""))
	f.Fuzz(func(t *testing.T, text string) {
		r, err := recording.Read("file", bytes.NewReader(pack(text)))
		if err != nil {
			return
		}
		defer r.Close()
		from, to := r.Span()
		if frames, err := r.Frames(from, to, 100); err == nil {
			assert.NotEmpty(t, frames)
		}
	})
}
