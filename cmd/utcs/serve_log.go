package main

import (
	"bytes"
	"fmt"
	"io"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/rs/zerolog"
)

func serverLog(w io.Writer, level, format string) (zerolog.Logger, error) {
	least, err := zerolog.ParseLevel(level)
	if err != nil || least < zerolog.DebugLevel || least > zerolog.ErrorLevel {
		return zerolog.Nop(), fmt.Errorf("--log-level %q is unknown; use debug, info, warn or error", level)
	}
	w = zerolog.SyncWriter(w)
	switch format {
	case "text":
		w = zerolog.ConsoleWriter{Out: w, NoColor: true, TimeFormat: time.TimeOnly}
	case "json":
	default:
		return zerolog.Nop(), fmt.Errorf("--log-format %q is unknown; use text or json", format)
	}
	return zerolog.New(w).Level(least).With().Timestamp().Logger(), nil
}

// logQueue drops lines when nobody reads them, since a full or broken pipe must not stop the trains.
type logQueue struct {
	lines   chan []byte // nil ends it
	dropped atomic.Int64
	done    chan struct{}
}

func newLogQueue(w io.Writer) *logQueue {
	signal.Ignore(syscall.SIGPIPE)
	q := &logQueue{lines: make(chan []byte, 4096), done: make(chan struct{})}
	go func() {
		defer close(q.done)
		for line := <-q.lines; line != nil; line = <-q.lines {
			_, _ = w.Write(line) // there is nowhere else to complain
			if n := q.dropped.Swap(0); n > 0 {
				fmt.Fprintf(w, `{"level":"warn","message":"the log was not being read","dropped_lines":%d}`+"\n", n)
			}
		}
	}()
	return q
}

func (q *logQueue) Write(line []byte) (int, error) {
	select {
	case q.lines <- bytes.Clone(line):
	default:
		q.dropped.Add(1)
	}
	return len(line), nil
}

// close gives the lines that are queued a moment to be written.
func (q *logQueue) close() {
	patience := time.After(2 * time.Second)
	select {
	case q.lines <- nil:
	case <-patience:
		return
	}
	select {
	case <-q.done:
	case <-patience:
	}
}
