// Package examples holds the railways and templates that "utcs example" writes out.
package examples

import (
	"cmp"
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
)

//go:embed */*.layout.yaml */*.scenario.yaml spreadsheet/*.csv
var files embed.FS

// An Example is files that belong together.
type Example struct {
	Name  string
	Title string
	Files []File // a layout comes before its scenario
}

// A File is one file of an example.
type File struct {
	Name string
	Data []byte
}

// All returns the examples in order of name: each layout with its scenario, and the templates for spreadsheets.
func All() ([]Example, error) {
	all := []Example{{
		Name: "spreadsheet", Title: "Templates of a line and a timetable, for utcs import",
		Files: read("spreadsheet/line.csv", "spreadsheet/timetable.csv"),
	}}
	layouts, err := fs.Glob(files, "*/*.layout.yaml")
	if err != nil {
		return nil, err
	}
	for _, name := range layouts {
		stem := strings.TrimSuffix(name, ".layout.yaml")
		example := Example{Name: path.Base(stem), Files: read(name, stem+".scenario.yaml")}
		layout, err := blocks.Parse(name, example.Files[0].Data)
		if err != nil {
			return nil, err
		}
		example.Title = layout.Name
		all = append(all, example)
	}
	slices.SortFunc(all, func(a, b Example) int { return cmp.Compare(a.Name, b.Name) })
	return all, nil
}

// Demo loads the railway and the timetable that "utcs demo" runs by default.
func Demo() (*scenario.Scenario, error) { return scenario.LoadFS(files, "demo/demo.scenario.yaml") }

// read returns those of some files that exist.
func read(names ...string) []File {
	var found []File
	for _, name := range names {
		if data, err := files.ReadFile(name); err == nil {
			found = append(found, File{path.Base(name), data})
		}
	}
	return found
}
