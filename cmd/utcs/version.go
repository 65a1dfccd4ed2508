package main

import (
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/recording"
	"example.com/utcs/central/store"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/version"
	"example.com/utcs/protocol"
)

type versionResult struct {
	Version  string         `json:"version"`
	Go       string         `json:"go"`
	Platform string         `json:"platform"`
	Protocol int            `json:"protocol"`
	Formats  map[string]int `json:"formats"`
}

func versionCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "version",
		Short:   "Print the version, and with --json the newest formats that it reads",
		Example: "  utcs version",
		Args:    takes(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			r := versionResult{
				Version: version.String(), Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH, Protocol: protocol.Version,
				Formats: map[string]int{
					"layout": blocks.Format, "scenario": scenario.Format, "data": store.Format, "journal": journal.Format, "recording": recording.Format,
				},
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), r)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "utcs %s (%s, %s, protocol %d)\n", r.Version, r.Go, r.Platform, r.Protocol)
			return nil
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print it as JSON")
	return cmd
}
