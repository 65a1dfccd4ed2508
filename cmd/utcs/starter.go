package main

import (
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/starter"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

func starterCommand() *cobra.Command {
	var out output
	var stock []string
	cmd := &cobra.Command{
		Use:   "starter LAYOUT",
		Short: "Write a first scenario for a layout, ready to run and to edit",
		Example: `  utcs starter city.layout.yaml
  utcs starter line.layout.yaml --stock intercity.yaml -o intercity.scenario.yaml`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if out.path == "" {
				out.path = strings.TrimSuffix(strings.TrimSuffix(args[0], filepath.Ext(args[0])), ".layout") + ".scenario.yaml"
			}
			if err := out.check(append([]string{args[0]}, stock...)); err != nil {
				return err
			}
			out.origin = "A first scenario, to edit."
			return unlessInterrupted(cmd, func() error { return writeScenario(cmd, &out, args[0], stock, (*starter.Draft).AddServices) })
		},
	}
	out.addFlags(cmd)
	cmd.Flags().Lookup("output").Usage = "the `file` to write (default NAME.scenario.yaml, beside NAME.layout.yaml)"
	cmd.Flags().StringArrayVar(&stock, "stock", nil, "a railtoolkit rolling stock `file` to run; may be repeated")
	return cmd
}

// writeScenario drafts a scenario with some stock, lets addServices finish it, and writes it if it is sound.
func writeScenario(cmd *cobra.Command, out *output, layoutPath string, stockPaths []string, addServices func(*starter.Draft) error) error {
	layout, err := blocks.Load(layoutPath)
	if err != nil {
		return err
	}
	draft := starter.New(layout)
	draft.Account.Read.Say("the layout %q", layout.Name)
	for _, path := range stockPaths {
		data, err := yamlfile.ReadFile(path)
		if err != nil {
			return err
		}
		stock, err := starter.RollingStock(path, data, draft.Account)
		if err != nil {
			return err
		}
		draft.File.Stock = append(draft.File.Stock, stock...)
	}
	if err := addServices(draft); err != nil {
		return err
	}
	if draft.File.Layout, err = relativeTo(filepath.Dir(out.path), layoutPath); err != nil {
		return err
	}
	if _, err := draft.File.Build(layout); err != nil {
		return problem.In(layoutPath, 0, "cannot take these trains:\n%v", err)
	}
	return out.write(cmd, "scenario", draft.Account, func(comment string) []byte { return yamlfile.Encode(draft.File, comment) })
}

// relativeTo returns the way from a folder to a file, or the file's full path if there is none.
func relativeTo(folder, file string) (string, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return "", err
	}
	if file, err = filepath.Abs(file); err != nil {
		return "", err
	}
	if relative, err := filepath.Rel(folder, file); err == nil {
		file = relative
	}
	return filepath.ToSlash(file), nil
}
