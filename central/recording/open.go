package recording

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/journal"
)

// Open reads a recording's file, or a folder of results that holds one. Given a
// data folder or a segment of its journal, it makes a recording of that.
func Open(ctx context.Context, path string) (*Recording, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, fmt.Errorf(`%w; name the --out folder of "utcs run" or the --data folder of "utcs serve"`, err)
	}
	if inside := filepath.Join(path, FileName); info.IsDir() {
		if _, err := os.Stat(inside); err != nil {
			return fromJournal(ctx, path)
		}
		path = inside
	} else if filepath.Ext(path) == ".jsonl" {
		return fromJournal(ctx, path)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(path, file)
}

func fromJournal(ctx context.Context, path string) (*Recording, error) {
	var packed bytes.Buffer
	var writer *Writer
	var startErr error
	result, err := journal.Play(ctx, path, journal.Viewer{
		Start: func(layout *blocks.Layout) { writer, startErr = NewWriter(&packed, layout) },
		Show: func(tables central.Tables, events []central.Event) error {
			if startErr != nil {
				return startErr
			}
			return writer.Add(tables, events)
		},
	})
	if err != nil && writer == nil {
		return nil, fmt.Errorf("%w\nnor is there the %s that \"utcs run --out\" writes", err, FileName)
	} else if err != nil {
		return nil, err
	}
	if err := writer.Close(); err != nil {
		return nil, err
	}
	recording, err := Read(path, &packed)
	if err == nil && len(result.Differences) > 0 {
		d := result.Differences[0]
		recording.Caveat = fmt.Sprintf(`this journal does not hold what was decided, and this utcs first decides otherwise at %s:%d, `+
			`%.1f s into the playback; from there the picture may not be what happened (see "utcs replay")`, d.File, d.Line, d.At)
	}
	return recording, err
}
