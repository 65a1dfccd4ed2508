package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/protocol"
)

func replayCommand() *cobra.Command {
	var asJSON, transcript bool
	cmd := &cobra.Command{
		Use:   "replay DIR",
		Short: "Run a journal again, and check that every decision is the same",
		Long: `Give every input in a data folder's journal to the kernel again, and compare each decision with the
one recorded. It lists the operators' orders, and who gave them. The exit status is 1 if a decision
differs. The folder may be in use, and is not changed. DIR may also be one segment of a journal.`,
		Example: "  utcs replay data\n  utcs replay data --transcript | grep error",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			out := bufio.NewWriter(cmd.OutOrStdout())
			defer out.Flush()
			var viewer journal.Viewer
			if transcript {
				viewer.Step = func(epoch uint64, in central.Input, effects *central.Effects) error {
					return printStep(out, epoch, in, effects)
				}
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
				return failf("this utcs does not decide as the journal records; if another version wrote it, replay with that one")
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	cmd.Flags().BoolVar(&transcript, "transcript", false, "print every message and event, after its epoch and time")
	cmd.MarkFlagsMutuallyExclusive("json", "transcript")
	return cmd
}

func printStep(w io.Writer, epoch uint64, in central.Input, effects *central.Effects) (err error) {
	line := func(format string, args ...any) {
		if err == nil {
			_, err = fmt.Fprintf(w, "%d %10.3f  %s\n", epoch, in.At.Seconds(), fmt.Sprintf(format, args...))
		}
	}
	frame := func(m protocol.Message) []byte {
		text, _ := protocol.Encode(m) // the replay has encoded it already
		return text
	}
	switch in.Kind {
	case central.Received:
		line("from %d  %s", in.Link, frame(in.Message))
	case central.Ordered:
		line("order  %s: %s", frame(in.Message), effects.Verdict.Message)
	case central.Disconnected:
		line("gone %d", in.Link)
	}
	for _, e := range effects.Send {
		line("to %d    %s", e.Link, frame(e.Message))
	}
	for _, e := range effects.Events {
		line("event  %q", e.Text)
	}
	return err
}

func printReplay(w io.Writer, r journal.Result) {
	for _, o := range r.Orders {
		order, _ := json.Marshal(o.Order) // it was read from JSON
		outcome := "refused"
		if o.Verdict.Accepted {
			outcome = "accepted"
		}
		fmt.Fprintf(w, "%s  %s  %s: %s\n", o.Time.Format(time.RFC3339), order, outcome, o.Verdict.Message)
	}
	fmt.Fprintf(w, "inputs %d, messages sent %d, orders %d, starts %d, segments %d, time %.1f s\n", r.Inputs, r.Sent, len(r.Orders), r.Epochs, r.Segments, r.Seconds)
	if r.Torn > 0 {
		fmt.Fprintf(w, "lines cut short by a crash, and never acted on: %d\n", r.Torn)
	}
	for _, d := range r.Differences {
		fmt.Fprintf(w, "%s:%d: decided otherwise: %s\n", d.File, d.Line, d.Input)
	}
	if len(r.Differences) == 0 {
		fmt.Fprintln(w, "every decision is the same")
	}
}
