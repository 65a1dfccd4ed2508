package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/yamlfile"
)

type checkResult struct {
	Name           string  `json:"name"`
	Tracks         int     `json:"tracks"`
	Points         int     `json:"points"`
	Signals        int     `json:"signals"`
	LevelCrossings int     `json:"level_crossings"`
	Stops          int     `json:"stops"`
	LengthM        float64 `json:"length_m"`
	// Scenario is nil for a layout.
	Scenario *scenarioCounts `json:"scenario,omitempty"`
	// Warnings says what may go wrong in a scenario that can be run.
	Warnings []string `json:"warnings,omitempty"`
}

type scenarioCounts struct {
	Services int `json:"services"`
	Trains   int `json:"trains"`
	Faults   int `json:"faults"`
	Commands int `json:"commands"`
}

// loadLayoutOrScenario takes a layout as a scenario in which nothing happens.
func loadLayoutOrScenario(path string) (*scenario.Scenario, error) {
	data, err := yamlfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if yamlfile.HasKey(data, "layout") || yamlfile.HasKey(data, "services") {
		return scenario.Load(path)
	}
	layout, err := blocks.Parse(path, data)
	return &scenario.Scenario{Layout: layout, File: &scenario.File{}}, err
}

func checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "check FILE",
		Short:   "Check a layout or a scenario, and list every problem with its line",
		Example: "  utcs check examples/cases/figure4.layout.yaml",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := loadLayoutOrScenario(args[0])
			if err != nil {
				return err
			}
			layout := s.Layout
			var counts *scenarioCounts
			if len(s.Trains) > 0 {
				counts = &scenarioCounts{len(s.File.Services), len(s.Trains), len(s.Faults), len(s.Commands)}
			}
			if f := layout.File; len(f.DropRoutes)+len(f.KeepRoutes)+len(f.ExcludeRoutes) > 0 {
				if _, err := routes.Derive(layout, routes.Options{}); err != nil {
					return err
				}
			}
			r := checkResult{
				Name: layout.Name, Tracks: len(layout.File.Tracks), Points: len(layout.Points), Signals: len(layout.Signals),
				LevelCrossings: len(layout.Crossings), Stops: len(layout.Stops), LengthM: layout.Length().Metres(), Scenario: counts, Warnings: s.Warnings,
			}
			for _, warning := range s.Warnings {
				fmt.Fprintln(cmd.ErrOrStderr(), warning)
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), r)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s is sound: %s\ntracks %d, points %d, signals %d, level crossings %d, stops %d, length %s\n",
				args[0], r.Name, r.Tracks, r.Points, r.Signals, r.LevelCrossings, r.Stops, layout.Length())
			if counts != nil {
				fmt.Fprintf(cmd.OutOrStdout(), "services %d, trains %d, faults %d, commands %d\n", counts.Services, counts.Trains, counts.Faults, counts.Commands)
			}
			return nil
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}
