package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
)

// newProgress returns a bar that counts some things as they are finished. It redraws seldom if it is going to a log.
func newProgress(out io.Writer, total int, things string) *progressbar.ProgressBar {
	interval := 30 * time.Second
	if file, ok := out.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
			interval = 100 * time.Millisecond
		}
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(out), progressbar.OptionSetDescription(things), progressbar.OptionShowCount(),
		progressbar.OptionThrottle(interval), progressbar.OptionClearOnFinish())
}
