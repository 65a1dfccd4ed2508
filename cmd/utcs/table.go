package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/interlocking/tabular"
	"example.com/utcs/internal/outfile"
)

type tableFlags struct {
	kind, format, output, check string
	asJSON, force               bool
	options                     routes.Options
}

func tableCommand() *cobra.Command {
	var f tableFlags
	cmd := &cobra.Command{
		Use:   "table LAYOUT",
		Short: "Derive a layout's interlocking tables, or check one that was edited",
		Long: `Derive a layout's interlocking tables, or check one that was edited.

The block-based table of UTCS has the kinds blocks, points and paths. The
conventional table has routes, conflicts (a matrix), reasons, closing and non-stop.

With --check, the exit status is 1 if the edited table is unsafe.`,
		Example: `  utcs table examples/cases/figure4.layout.yaml --kind blocks
  utcs table examples/cases/jurczak.layout.yaml --kind routes --format json
  utcs table examples/cases/jurczak.layout.yaml --kind all -o station.xlsx
  utcs table examples/cases/jurczak.layout.yaml --check station.xlsx`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			layout, err := blocks.Load(args[0])
			if err != nil {
				return err
			}
			if f.check != "" {
				return checkTable(cmd, layout, &f)
			}
			return writeTable(cmd, layout, &f)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.kind, "kind", string(tabular.Blocks), "blocks, points, paths, routes, conflicts, reasons, closing, non-stop or all")
	flags.StringVar(&f.format, "format", "", "text, csv, json, xlsx or html (default: by the name of --output, or text)")
	flags.StringVarP(&f.output, "output", "o", "", "write to this `file`, and not to standard output")
	flags.BoolVar(&f.force, "force", false, "replace the output file if it exists")
	flags.BoolVar(&f.asJSON, "json", false, "the same as --format json")
	flags.BoolVar(&f.options.AllParallel, "all", false, "list every parallel and dropped route too, to choose from")
	flags.BoolVar(&f.options.ToShuntSignals, "shunting", false, "list the shunting routes from main signals to shunt signals too")
	flags.StringVar(&f.check, "check", "", "check this edited CSV or XLSX `file` against the layout")
	cmd.MarkFlagsMutuallyExclusive("json", "format")
	cmd.MarkFlagsMutuallyExclusive("check", "output")
	return cmd
}

func (f *tableFlags) chosenFormat() tabular.Format {
	if f.asJSON {
		return tabular.JSON
	}
	byName := map[string]string{".csv": "csv", ".json": "json", ".xlsx": "xlsx", ".html": "html", ".htm": "html"}
	return tabular.Format(cmp.Or(f.format, byName[strings.ToLower(filepath.Ext(f.output))], "text"))
}

func writeTable(cmd *cobra.Command, layout *blocks.Layout, f *tableFlags) error {
	document, err := tabular.Make(layout, tabular.Kind(f.kind), f.options)
	if err != nil {
		return err
	}
	format := f.chosenFormat()
	if format != tabular.Text || f.output != "" {
		for _, note := range document.Notes() {
			fmt.Fprintf(cmd.ErrOrStderr(), "note: %s\n", note)
		}
	}
	if f.output == "" {
		if format == tabular.XLSX && isScreen(cmd.OutOrStdout()) {
			return errors.New("a workbook cannot be shown here; name a file with -o")
		}
		return document.Write(cmd.OutOrStdout(), format)
	}
	var file bytes.Buffer
	if err := document.Write(&file, format); err != nil {
		return err
	}
	return outfile.Write(f.output, file.Bytes(), f.force)
}

func checkTable(cmd *cobra.Command, layout *blocks.Layout, f *tableFlags) error {
	report, err := tabular.Check(layout, f.check)
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if f.chosenFormat() == tabular.JSON {
		if err := printJSON(out, report); err != nil {
			return err
		}
	} else {
		printFindings(out, f.check, "unsafe", report.Unsafe)
		printFindings(out, f.check, "more restrictive", report.Restrictive)
		if len(report.Unchecked) > 0 {
			fmt.Fprintf(out, "not in this table, and so not checked: %s\n", strings.Join(report.Unchecked, ", "))
		}
		fmt.Fprintf(out, "checked %v: %d unsafe, %d only more restrictive\n", report.Checked, len(report.Unsafe), len(report.Restrictive))
	}
	if len(report.Unsafe) > 0 {
		return failf("%s is unsafe for this layout", f.check)
	}
	return nil
}

func printFindings(out io.Writer, file, verdict string, findings []tabular.Finding) {
	for _, finding := range findings {
		sheet := ""
		if finding.Sheet != "" {
			sheet = fmt.Sprintf("sheet %q: ", finding.Sheet)
		}
		fmt.Fprintf(out, "%s:%d: %s%s: route %s: %s\n", file, finding.Line, sheet, verdict, finding.Route, finding.Text)
	}
}
