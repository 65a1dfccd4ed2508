package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// typedOnly marks a flag that the environment may not set.
const typedOnly = "typed-only"

// flagsFromEnvironment gives each flag that was not typed the value of its
// variable: UTCS_MAX_TRAINS for --max-trains. A variable left lying in a shell
// must not replace a file or change an order, so those flags have none.
func flagsFromEnvironment(cmd *cobra.Command, _ []string) error {
	var faults []error
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		name := "UTCS_" + strings.ToUpper(strings.ReplaceAll(f.Name, "-", "_"))
		value := os.Getenv(name)
		if value == "" || f.Changed || slices.Contains([]string{"force", "help", "version"}, f.Name) || f.Annotations[typedOnly] != nil {
			return
		}
		if err := cmd.Flags().Set(f.Name, value); err != nil {
			faults = append(faults, fmt.Errorf("%s: %w; mend or unset the variable", name, err))
		}
	})
	return errors.Join(faults...)
}
