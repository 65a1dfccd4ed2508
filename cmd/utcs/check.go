package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
)

type checkResult struct {
	Name           string  `json:"name"`
	Tracks         int     `json:"tracks"`
	Points         int     `json:"points"`
	Signals        int     `json:"signals"`
	LevelCrossings int     `json:"level_crossings"`
	Stops          int     `json:"stops"`
	LengthM        float64 `json:"length_m"`
}

func checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "check FILE",
		Short:   "Check a layout or a scenario, and list every problem with its line",
		Example: "  utcs check examples/cases/figure4.layout.yaml",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			layout, err := blocks.Load(args[0])
			if err != nil {
				return err
			}
			r := checkResult{
				Name: layout.Name, Tracks: len(layout.File.Tracks), Points: len(layout.Points), Signals: len(layout.Signals),
				LevelCrossings: len(layout.Crossings), Stops: len(layout.Stops), LengthM: layout.Length().Metres(),
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), r)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s is sound: %s\ntracks %d, points %d, signals %d, level crossings %d, stops %d, length %s\n",
				args[0], r.Name, r.Tracks, r.Points, r.Signals, r.LevelCrossings, r.Stops, layout.Length())
			return nil
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	return cmd
}
