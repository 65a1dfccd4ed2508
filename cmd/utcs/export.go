package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/utcs/cmd/utcs/internal/sumo"
	"example.com/utcs/internal/outfile"
)

func exportCommand() *cobra.Command {
	var (
		format, dir       string
		overwrite, asJSON bool
	)
	cmd := &cobra.Command{
		Use:   "export SCENARIO --to sumo -o DIR",
		Short: "Write a scenario, or a layout alone, as files that Eclipse SUMO runs",
		Long: `Write a scenario, or a layout alone, as DIR/utcs.sumocfg and the files that it names,
and list what they leave out. A copy of the layout and the scenario goes with them.`,
		Example: "  utcs export examples/cases/passing-loop.scenario.yaml --to sumo -o loop\n  sumo -c loop/utcs.sumocfg",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if format != "sumo" {
				return fmt.Errorf("--to is %q; write --to sumo, which is the only format", format)
			}
			if dir == "" {
				return errors.New("name the folder to write, with -o DIR")
			}
			result, err := exportSUMO(args[0], dir, overwrite)
			if err != nil {
				return err
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), result)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "wrote %s, which differs from %s in these ways:\n", filepath.Join(dir, sumo.ConfigFile), args[0])
			for _, note := range result.Notes {
				fmt.Fprintln(cmd.OutOrStdout(), "-", note)
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&format, "to", "", "the `format`: sumo")
	cmd.Flags().StringVarP(&dir, "output", "o", "", "the `folder` to write")
	cmd.Flags().BoolVar(&overwrite, "force", false, "let the folder be one that is not empty")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the files and the notes as JSON")
	return cmd
}

type exported struct {
	Files []string `json:"files"`
	Notes []string `json:"notes"`
}

func exportSUMO(source, dir string, overwrite bool) (result exported, err error) {
	s, err := loadLayoutOrScenario(source)
	if err != nil {
		return result, err
	}
	if err := outfile.VacantFolder(dir, overwrite); err != nil {
		return result, err
	}
	files, notes, err := sumo.Export(s)
	if err != nil {
		return result, fmt.Errorf("%s: %w", source, err)
	}
	result.Notes = notes
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		if err := outfile.Vacant(path, overwrite); err != nil {
			return result, err
		}
		result.Files = append(result.Files, path)
	}
	for i, file := range files {
		if err := outfile.Write(result.Files[i], file.Data, overwrite); err != nil {
			return result, err
		}
	}
	return result, nil
}
