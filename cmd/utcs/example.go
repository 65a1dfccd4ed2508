package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/utcs/examples"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
)

func exampleCommand() *cobra.Command {
	var folder string
	var force bool
	cmd := &cobra.Command{
		Use:   "example [NAME]",
		Short: "Write out a built-in example to edit, or list them",
		Example: `  utcs example
  utcs example passing-loop
  utcs example spreadsheet -o my-line`,
		Args: takes(0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			all, err := examples.All()
			if err != nil {
				return err
			}
			if len(args) == 0 {
				return listExamples(cmd.OutOrStdout(), all)
			}
			var names []string
			for _, example := range all {
				if names = append(names, example.Name); strings.EqualFold(example.Name, args[0]) {
					return writeExample(cmd.OutOrStdout(), example, folder, force)
				}
			}
			return fmt.Errorf("there is no example %q; %s", args[0], problem.Cure(args[0], slices.Values(names), "choose from "+strings.Join(names, ", ")))
		},
	}
	cmd.Flags().StringVarP(&folder, "output", "o", ".", "the `folder` to write into")
	cmd.Flags().BoolVar(&force, "force", false, "replace files that exist")
	return cmd
}

func listExamples(w io.Writer, all []examples.Example) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, example := range all {
		fmt.Fprintf(table, "%s\t%s\n", example.Name, example.Title)
	}
	return table.Flush()
}

func writeExample(w io.Writer, example examples.Example, folder string, force bool) error {
	for _, file := range example.Files {
		if err := outfile.Vacant(filepath.Join(folder, file.Name), force); err != nil {
			return err
		}
	}
	for i, file := range example.Files {
		path, text := filepath.Join(folder, file.Name), file.Data
		kind := strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(file.Name, ".yaml")), ".")
		if schemas[kind] != nil {
			if err := placeSchema(folder, kind); err != nil {
				return err
			}
			text = append(schemaLine(kind), text...)
		}
		if err := outfile.Write(path, text, force); err != nil {
			return err
		}
		next := ""
		if i == len(example.Files)-1 {
			next = nextStep(kind, path)
		}
		fmt.Fprintf(w, "Wrote %s.%s\n", path, next)
	}
	return nil
}
