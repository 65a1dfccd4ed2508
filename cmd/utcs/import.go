package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks/importer"
	"example.com/utcs/experiment/starter"
	"example.com/utcs/internal/account"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
)

type importFlags struct {
	output
	importer.Options
	box    []float64
	layout string
	stock  []string
}

func importCommand() *cobra.Command {
	var f importFlags
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Make a layout of railML, OpenStreetMap, RailJSON or a spreadsheet, or a scenario of a timetable",
		Long: `Make a layout of railML 2 or 3, OpenStreetMap XML or PBF, OSRD RailJSON, a railtoolkit running
path, or a line in CSV or XLSX. With --layout, make a scenario of a timetable in CSV or XLSX, or of
railtoolkit rolling stock. The format is known by the content. The command ends with an account of
what was read, assumed and left out. "utcs example spreadsheet" writes templates.`,
		Example: `  utcs import station.railml -o station.layout.yaml
  utcs import city.osm.pbf --railway subway,light_rail --bbox 6.9,50.9,7.0,51.0 -o city.layout.yaml
  utcs import line.csv -o line.layout.yaml
  utcs import timetable.csv --layout line.layout.yaml -o line.scenario.yaml`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return unlessInterrupted(cmd, func() error { return f.run(cmd, args[0]) })
		},
	}
	f.addFlags(cmd)
	flags := cmd.Flags()
	flags.Float64Var(&f.SpeedKMH, "speed", 80, "the limit in `km/h` on track for which the file gives none")
	flags.StringSliceVar(&f.Railways, "railway", nil, "the `kinds` of OpenStreetMap railway to take (default rail,light_rail,subway,tram,narrow_gauge)")
	flags.Float64SliceVar(&f.box, "bbox", nil, "take only this part of OpenStreetMap: `west,south,east,north` in degrees")
	flags.Lookup("bbox").DefValue = ""
	flags.BoolVar(&f.Double, "double", false, "give a line or a running path a second track, for the way back")
	flags.StringVar(&f.ID, "id", "", "the `id` of the running path to take (default the first)")
	flags.StringVar(&f.layout, "layout", "", "the layout `file` that a timetable or rolling stock is for")
	flags.StringArrayVar(&f.stock, "stock", nil, "a railtoolkit rolling stock `file` for a timetable's trains; may be repeated")
	return cmd
}

func (f *importFlags) run(cmd *cobra.Command, path string) error {
	switch {
	case len(f.box) == 4:
		f.Box = (*[4]float64)(f.box)
	case len(f.box) > 0:
		return errors.New("--bbox takes four numbers: west,south,east,north")
	}
	if f.SpeedKMH == 0 {
		return errors.New("--speed is 0; give a value from 1 to 1000")
	}
	for i, kind := range f.Railways {
		f.Railways[i] = strings.ToLower(strings.TrimSpace(kind))
	}
	if err := f.check(append([]string{path, f.layout}, f.stock...)); err != nil {
		return err
	}
	source, err := importer.Open(path)
	if err != nil {
		return err
	}
	f.origin = "Imported from " + filepath.Base(path) + "."
	switch {
	case source.Format == importer.RollingStock && f.layout == "":
		return f.writeStock(cmd, source)
	case source.Format == importer.RollingStock:
		return writeScenario(cmd, &f.output, f.layout, append([]string{path}, f.stock...), (*starter.Draft).AddServices)
	case source.Format == importer.TimetableSheet && f.layout == "":
		return problem.In(path, 0, "has no column headed chainage, so it is taken for a timetable; add that column, or name the timetable's layout with --layout")
	case source.Format == importer.TimetableSheet, source.Format == importer.LineSheet && f.layout != "":
		return writeScenario(cmd, &f.output, f.layout, f.stock, func(d *starter.Draft) error { return d.AddTimetable(path, source.Data) })
	case f.layout != "" || len(f.stock) > 0:
		return problem.In(path, 0, "makes a layout, so it takes neither --layout nor --stock; leave them out")
	}
	layout, notes, err := source.Layout(f.Options)
	if err != nil {
		return err
	}
	return f.write(cmd, "layout", notes, func(comment string) []byte { return yamlfile.Encode(layout.File, comment) })
}

// writeStock writes the part of a scenario that needs no layout.
func (f *importFlags) writeStock(cmd *cobra.Command, source *importer.Source) error {
	var part struct {
		Stock []onboard.Stock `json:"stock"`
	}
	var err error
	notes := account.New()
	if part.Stock, err = starter.RollingStock(source.Name, source.Data, notes); err != nil {
		return err
	}
	f.origin = fmt.Sprintf("%s Paste it into a scenario, or import it with --layout for a whole one.", f.origin)
	return f.write(cmd, "stock", notes, func(comment string) []byte { return yamlfile.Encode(&part, comment) })
}
