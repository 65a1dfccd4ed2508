package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/utcs/internal/account"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
)

// output is where import and starter put the file that they make, and the account of it.
type output struct {
	path                    string
	force, asJSON, noSchema bool
	origin                  string // a sentence for the top of the file
}

type outputResult struct {
	File string `json:"file"`
	Kind string `json:"kind"` // layout, scenario or stock
	*account.Account
}

func (o *output) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVarP(&o.path, "output", "o", "", "write to this `file`, and not to standard output")
	flags.BoolVar(&o.force, "force", false, "replace the output file if it exists")
	flags.BoolVar(&o.asJSON, "json", false, "print the account as JSON, with every id")
	flags.BoolVar(&o.noSchema, "no-schema", false, "write no JSON Schema for editors beside the file")
}

// unlessInterrupted does work that knows no context, and gives it up at an interrupt. Files are written whole or not at all.
func unlessInterrupted(cmd *cobra.Command, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-cmd.Context().Done():
		return failf("interrupted")
	}
}

// check refuses, before any work, an output that could not be written or that is one of the inputs.
func (o *output) check(inputs []string) error {
	if o.path == "" && o.asJSON {
		return errors.New("--json prints the account, so name the file to write with -o")
	}
	existing, err := os.Stat(o.path)
	if err != nil {
		return nil // nothing is there to lose
	}
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil && os.SameFile(existing, info) {
			return problem.In(o.path, 0, "is read by this command; write to another file")
		}
	}
	return outfile.Vacant(o.path, o.force)
}

func (o *output) write(cmd *cobra.Command, kind string, notes *account.Account, encode func(comment string) []byte) error {
	comment := o.origin + "\n" + notes.String()
	if o.path == "" {
		fmt.Fprint(cmd.ErrOrStderr(), notes)
		_, err := cmd.OutOrStdout().Write(encode(comment))
		return err
	}
	info, err := os.Stat(o.path)
	withSchema := !o.noSchema && schemas[kind] != nil && (err != nil || info.Mode().IsRegular())
	text := encode(comment)
	if withSchema {
		text = append(schemaLine(kind), text...)
	}
	if err := outfile.Write(o.path, text, o.force); err != nil {
		return err
	}
	if withSchema {
		if err := placeSchema(filepath.Dir(o.path), kind); err != nil {
			fmt.Fprintln(cmd.ErrOrStderr(), err) // the file itself is sound without it
		}
	}
	if o.asJSON {
		return printJSON(cmd.OutOrStdout(), outputResult{o.path, kind, notes})
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%sWrote %s.%s\n", notes, o.path, nextStep(kind, o.path))
	return nil
}

func nextStep(kind, path string) string {
	switch kind {
	case "layout":
		return " For a first scenario: utcs starter " + path
	case "scenario":
		return " To run it: utcs run " + path
	}
	return ""
}
