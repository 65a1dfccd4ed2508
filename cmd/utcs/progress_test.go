package main

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

// onTerminal runs something with a terminal, and returns all that it wrote there. Its context ends once a text has been shown.
func onTerminal(t *testing.T, awaited string, run func(ctx context.Context, terminal *os.File)) string {
	reader, terminal, err := pty.Open()
	if err != nil {
		testbed.Lacks(t, "a pseudo-terminal")
	}
	defer reader.Close()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	shown := make(chan string)
	go func() {
		var all []byte
		for buffer := make([]byte, 4096); ; {
			n, err := reader.Read(buffer)
			all = append(all, buffer[:n]...)
			if bytes.Contains(all, []byte(awaited)) {
				cancel()
			}
			if err != nil {
				shown <- string(all)
				return
			}
		}
	}()
	run(ctx, terminal)
	require.NoError(t, terminal.Close())
	return <-shown
}

// leftOn returns the lines that stay on a terminal, where a carriage return lets text be written over.
func leftOn(shown string) (lines []string) {
	for line := range strings.SplitSeq(shown, "\n") {
		var left []rune
		for part := range strings.SplitSeq(line, "\r") {
			over := []rune(part)
			left = append(over, left[min(len(over), len(left)):]...)
		}
		if text := strings.TrimSpace(string(left)); text != "" {
			lines = append(lines, text)
		}
	}
	return lines
}

func TestEveryCommandThatEndsShowsThatItIsAtWork(t *testing.T) {
	var visit func(cmd *cobra.Command)
	visit = func(cmd *cobra.Command) {
		for _, sub := range cmd.Commands() {
			visit(sub)
		}
		assert.Nil(t, cmd.Run, "%s must have RunE, which shows progress", cmd.Name())
	}
	visit(rootCommand())

	shown := onTerminal(t, "slow", func(ctx context.Context, terminal *os.File) {
		root := &cobra.Command{Use: "utcs"}
		root.AddCommand(&cobra.Command{Use: "slow", RunE: func(cmd *cobra.Command, _ []string) error {
			<-cmd.Context().Done()
			_, err := io.WriteString(cmd.OutOrStdout(), "ok\n")
			return err
		}})
		showProgress(root)
		root.SetArgs([]string{"slow"})
		root.SetOut(terminal)
		root.SetErr(terminal)
		assert.NoError(t, root.ExecuteContext(ctx))
	})
	assert.Contains(t, shown, "slow")
	assert.Equal(t, []string{"ok"}, leftOn(shown))
}

func TestWorkThatCanBeCountedIsCountedOnATerminalAlone(t *testing.T) {
	metro := testbed.Case(t, "metro.scenario.yaml")
	for counted, args := range map[string][]string{
		"(0/40)": {"run", metro},
		"(0/2)":  {"sweep", metro, "--vary", "dwell=10,20", "--vary", "count=1"},
		"(0/1)":  {"verify", testbed.Case(t, "metro.layout.yaml"), "--seeds", "1"},
	} {
		stdout, stderr := prints(t, exitOK, args...)
		assert.Empty(t, stderr, args[0])
		shown := onTerminal(t, counted, func(_ context.Context, terminal *os.File) {
			assert.Equal(t, exitOK, execute(t.Context(), args, terminal, terminal))
		})
		assert.Contains(t, shown, counted)
		assert.Equal(t, leftOn(stdout), leftOn(shown), "%s leaves only its results", args[0])
	}
}

func TestNoProgressGoesIntoAFile(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	require.NoError(t, err)
	defer log.Close()
	args := []string{"headway", testbed.Case(t, "metro.scenario.yaml"), "--step", "0.2"}
	require.Equal(t, exitOK, execute(t.Context(), args, io.Discard, log))
	written, err := os.ReadFile(log.Name())
	require.NoError(t, err)
	assert.Empty(t, string(written))

	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	require.NoError(t, err)
	defer null.Close()
	assert.False(t, slices.ContainsFunc([]io.Writer{log, null, &bytes.Buffer{}}, isScreen))
}
