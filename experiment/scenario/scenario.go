// Package scenario is the scenario file and its checks: which trains run on a
// layout, what goes wrong, and what the operator orders.
package scenario

import (
	"io/fs"
	"path"
	"path/filepath"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

// Scenario is a checked scenario, with its services expanded into trains.
// Nothing may change it, so goroutines can share one.
type Scenario struct {
	Layout     *blocks.Layout
	Signalling central.Signalling
	// PlacedSignals is the rule by which Layout was given signals, if it needed them and had none.
	PlacedSignals string
	Step          time.Duration
	Trains        []Train   // in order of start
	Faults        []Fault   // in order of time
	Commands      []Command // in order of time
	// Warnings says, each with its line, what may go wrong in a scenario that can be run.
	Warnings []string
	File     *File // what it was built from
}

// Load reads and checks a scenario file and its layout. The error lists every problem, each with its line.
func Load(name string) (*Scenario, error) {
	data, err := yamlfile.ReadFile(name)
	if err != nil {
		return nil, err
	}
	return Parse(name, data, func(layout string) (*blocks.Layout, error) {
		if !filepath.IsAbs(layout) {
			layout = filepath.Join(filepath.Dir(name), layout)
		}
		return blocks.Load(layout)
	})
}

// LoadFS is Load for files in a file system, such as an embedded one.
func LoadFS(files fs.FS, name string) (*Scenario, error) {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, err
	}
	return Parse(name, data, func(layout string) (*blocks.Layout, error) {
		layout = path.Join(path.Dir(name), layout)
		data, err := fs.ReadFile(files, layout)
		if err != nil {
			return nil, err
		}
		return blocks.Parse(layout, data)
	})
}

// Parse is Load for a file that is already in memory. Errors call it by name,
// and open finds the layout from the path that the file gives.
func Parse(name string, data []byte, open func(layout string) (*blocks.Layout, error)) (*Scenario, error) {
	var file File
	doc, err := yamlfile.Decode(name, data, Format, &file)
	if err != nil {
		return nil, err
	}
	if !doc.Sound(&file.Layout) {
		if yamlfile.HasKey(data, "tracks") {
			return nil, problem.In(name, 0, "this is a layout, and a scenario is needed; write one that names it under layout")
		}
		return nil, doc.Err()
	}
	layout, err := open(file.Layout)
	if err != nil {
		return nil, withLayoutError(doc, &file, err)
	}
	return build(&file, layout, doc)
}

// Build checks a scenario that was made in memory, and does not read File.Layout.
// The scenario keeps the file, which must not change afterwards.
func (f *File) Build(layout *blocks.Layout) (*Scenario, error) {
	return build(f, layout, yamlfile.Unread(f.Name))
}
