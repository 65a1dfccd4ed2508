// Command utcs is the moving-block train control system: its central unit, its
// emulators and its experiments.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"example.com/utcs/internal/version"
)

// Exit statuses.
const (
	exitOK       = 0
	exitFailed   = 1 // a violation, or a train that did not arrive
	exitBadInput = 2
)

// failure is an error of the railway under test, and not of the user's input.
type failure struct{ error }

func failf(format string, args ...any) error { return failure{fmt.Errorf(format, args...)} }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for a clean end; the second is left to kill.
	context.AfterFunc(ctx, stop)
	os.Exit(execute(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := rootCommand()
	// To name a build that is not stamped takes a hash of the whole program, which no other command should pay for.
	if slices.Contains(args, "--version") || slices.Contains(args, "-v") {
		root.Version = version.String()
	}
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.ExecuteContext(ctx)
	if err == nil {
		return exitOK
	}
	fmt.Fprintln(stderr, err)
	if _, failed := errors.AsType[failure](err); failed {
		return exitFailed
	}
	return exitBadInput
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "utcs",
		Short:         "Moving-block train control, with one central unit and no separate interlocking",
		Example:       "  utcs demo",
		SilenceUsage:  true,
		SilenceErrors: true,

		Long: `Moving-block train control, with one central unit and no separate interlocking.
A flag can also come from the environment: UTCS_MAX_TRAINS for --max-trains.`,
		Version:           "unknown",
		PersistentPreRunE: flagsFromEnvironment,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %q", err, cmd.CommandPath()+" --help")
	})
	root.AddCommand(
		serveCommand(), commandCommand(), tokenCommand(), healthCommand(), backupCommand(), replayCommand(),
		loadCommand(), versionCommand(), completionCommand(),
		demoCommand(), trainsCommand(), terminalsCommand(), eulynxCommand(), conformCommand(),
		checkCommand(),
		importCommand(), exportCommand(), starterCommand(), exampleCommand(), schemaCommand(),
		playCommand(),
		tableCommand(),
		signalsCommand(),
		runCommand(),
		verifyCommand(),
		headwayCommand(), capacityCommand(), sweepCommand(),
	)
	showProgress(root)
	return root
}

// takes demands the arguments that a command's Use line names.
func takes(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("usage: %s\nfor example:\n%s", cmd.UseLine(), cmd.Example)
		}
		return nil
	}
}

// printJSON writes the one object that --json promises.
func printJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
