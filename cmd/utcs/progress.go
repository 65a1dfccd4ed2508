package main

import (
	"io"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

const (
	// quietTime is how long a command may work before it must show that it does.
	quietTime  = 700 * time.Millisecond
	redrawTime = 100 * time.Millisecond
)

// untilStopped are the commands that have no end to make progress toward.
var untilStopped = []string{"serve", "demo", "play", "trains", "terminals"}

// screen is the line of a terminal on which a command shows its progress. It is cleared before any other output.
type screen struct {
	terminal io.Writer
	mutex    sync.Mutex
	bar      *progressbar.ProgressBar
	// spins means that the command neither counts its work nor has begun to print its results.
	spins bool
}

// screenWriter is a command's standard output or error, while it has a screen.
type screenWriter struct {
	*screen
	out     io.Writer
	results bool
}

func (w screenWriter) Write(data []byte) (int, error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.clear()
	if w.results {
		w.bar, w.spins = nil, false
	}
	return w.out.Write(data)
}

func (s *screen) clear() {
	if s.bar != nil {
		_ = s.bar.Clear()
	}
}

func isScreen(w io.Writer) bool {
	if wrapped, ok := w.(screenWriter); ok {
		w = wrapped.out
	}
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// showProgress has a command, and those under it, show on a terminal that they are at work.
func showProgress(cmd *cobra.Command) {
	for _, sub := range cmd.Commands() {
		showProgress(sub)
	}
	run := cmd.RunE
	if run == nil || slices.Contains(untilStopped, cmd.Name()) {
		return
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !isScreen(cmd.ErrOrStderr()) {
			return run(cmd, args)
		}
		s := &screen{terminal: cmd.ErrOrStderr(), spins: true}
		cmd.SetOut(screenWriter{s, cmd.OutOrStdout(), true})
		cmd.SetErr(screenWriter{s, s.terminal, false})
		done := make(chan struct{})
		var spinner sync.WaitGroup
		spinner.Go(func() { s.spin(cmd.Name(), done) })
		defer func() {
			close(done)
			spinner.Wait()
			s.clear()
		}()
		return run(cmd, args)
	}
}

func (s *screen) spin(name string, done <-chan struct{}) {
	for wait := quietTime; ; wait = redrawTime {
		select {
		case <-done:
			return
		case <-time.After(wait):
		}
		s.mutex.Lock()
		if s.spins && s.bar == nil {
			s.bar = progressbar.NewOptions(-1, progressbar.OptionSetWriter(s.terminal), progressbar.OptionSetDescription(name),
				progressbar.OptionSetSpinnerChangeInterval(0))
		}
		if s.spins {
			_ = s.bar.Add(1)
		}
		s.mutex.Unlock()
	}
}

// newProgress returns a bar that counts some things as they are finished, given a command's standard error. Only a terminal shows it.
func newProgress(out io.Writer, total int, things string) *progressbar.ProgressBar {
	w, ok := out.(screenWriter)
	if !ok {
		return progressbar.DefaultSilent(int64(total))
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.clear()
	w.spins = false
	w.bar = progressbar.NewOptions(total,
		progressbar.OptionSetWriter(w.terminal), progressbar.OptionSetDescription(things), progressbar.OptionShowCount(),
		progressbar.OptionThrottle(redrawTime), progressbar.OptionSetRenderBlankState(true))
	return w.bar
}
