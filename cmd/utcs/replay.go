package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/spf13/cobra"

	"example.com/utcs/central/journal"
)

func replayCommand() *cobra.Command {
	var asJSON, transcript bool
	cmd := &cobra.Command{
		Use:   "replay DIR",
		Short: "Run a journal again, and check that every decision is the same",
		Long: `Give every input in a data folder's journal to the kernel again, and compare each decision with the
one recorded. It lists the operators' orders as they were answered, and who gave them. If a decision differs,
it shows both, and the exit status is 1. The folder may be in use, and is not changed. DIR may also be one segment of a journal.`,
		Example: "  utcs replay data\n  utcs replay data --transcript | grep error",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			out := bufio.NewWriter(cmd.OutOrStdout())
			defer out.Flush()
			var viewer journal.Viewer
			if transcript {
				viewer.Transcript = out
			}
			result, err := journal.Replay(cmd.Context(), args[0], viewer)
			if err != nil {
				return err
			}
			if asJSON {
				err = printJSON(out, result)
			} else {
				printReplay(out, result)
			}
			if len(result.Differences) > 0 {
				return failf("this utcs does not decide as the journal records, which is to be expected if another version wrote it")
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	cmd.Flags().BoolVar(&transcript, "transcript", false, "print every message and event as it was recorded, after its epoch and time")
	cmd.MarkFlagsMutuallyExclusive("json", "transcript")
	return cmd
}

func printReplay(w io.Writer, r journal.Result) {
	for _, o := range r.Orders {
		order, _ := json.Marshal(o.Order) // it was read from JSON
		outcome := "refused"
		if o.Unknown {
			outcome = "unknown"
		} else if o.Verdict.Accepted {
			outcome = "accepted"
		}
		fmt.Fprintf(w, "%s  %s  %s: %s\n", o.Time.Format(time.RFC3339), order, outcome, oneLine(o.Verdict.Message))
	}
	fmt.Fprintf(w, "inputs %d, messages sent %d, orders %d, starts %d, segments %d, time %.1f s\n", r.Inputs, r.Sent, len(r.Orders), r.Epochs, r.Segments, r.Seconds)
	if r.Torn > 0 {
		fmt.Fprintf(w, "lines cut short by a crash, and never acted on: %d\n", r.Torn)
	}
	for _, d := range r.Differences {
		printDifference(w, d)
	}
	if len(r.Differences) == 0 {
		fmt.Fprintln(w, "every decision is the same")
	}
}

func printDifference(w io.Writer, d journal.Difference) {
	fmt.Fprintf(w, "%s:%d: decided otherwise: %s\n", d.File, d.Line, d.Input)
	if len(d.Recorded) == 0 && d.Failure == "" {
		fmt.Fprintln(w, "  recorded: only a checksum of the answer")
	}
	for _, line := range d.Recorded {
		fmt.Fprintln(w, "  recorded:", line)
	}
	for _, line := range d.Decided {
		fmt.Fprintln(w, "  now:     ", line)
	}
	if d.Failure != "" {
		fmt.Fprintln(w, "  now:      nothing more of this file is decided:", oneLine(d.Failure))
	}
}

// oneLine keeps a client's text from breaking the line, or from driving the terminal.
func oneLine(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}
