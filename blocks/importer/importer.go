// Package importer makes layouts of other formats: railML, OpenStreetMap, OSRD's
// RailJSON, railtoolkit running paths and spreadsheets. It knows each by its content.
package importer

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/line"
	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/blocks/importer/internal/osm"
	"example.com/utcs/blocks/importer/internal/railjson"
	"example.com/utcs/blocks/importer/internal/railml"
	"example.com/utcs/internal/account"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// Limits on the size of a file. PBF is read as a stream, and all else is held in memory.
const (
	maxBytes    = 1024 * infile.MiB
	maxPBFBytes = 16 * 1024 * infile.MiB
)

// Account is what an import read, what it assumed and what it left out.
type Account = account.Account

// Options settle what a file leaves open. The zero value suits most files.
type Options struct {
	// SpeedKMH is the limit on track for which the file gives none. The default is 80.
	SpeedKMH float64
	// Railways are the values of OpenStreetMap's railway tag to take. The
	// default is rail, light_rail, subway, tram and narrow_gauge.
	Railways []string
	// Box keeps the part of an OpenStreetMap file within west, south, east and north, in degrees.
	Box *[4]float64
	// Double gives a line or a running path a second track, for the way back.
	Double bool
	// ID chooses among the running paths of a file. The default is the first.
	ID string
}

// A Source is a file whose format is known.
type Source struct {
	Name   string
	Format Format
	// Data is its content, unpacked, and as UTF-8 if it is text. For PBF that Open left on disk it is nil.
	Data []byte
}

// Open reads a file, which may be packed with gzip or bzip2, and finds its format.
func Open(path string) (*Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, infile.Unreadable(path, err)
	}
	defer file.Close()
	head := make([]byte, 32)
	if size, _ := file.ReadAt(head, 0); osm.IsPBF(head[:size]) {
		if size, _ := file.Seek(0, io.SeekEnd); size > maxPBFBytes {
			return nil, infile.TooLarge(path, maxPBFBytes)
		}
		return &Source{Name: path, Format: OSMPBF}, nil
	}
	data, err := infile.ReadOpen(path, file, maxBytes)
	if err != nil {
		return nil, err
	}
	return Recognise(path, data)
}

// Layout makes a checked layout of the source. Its File is what to write.
func (s *Source) Layout(options Options) (*blocks.Layout, *Account, error) {
	if err := s.check(options); err != nil {
		return nil, nil, err
	}
	n, err := s.network(options)
	if err != nil {
		return nil, nil, err
	}
	base, _, _ := strings.Cut(filepath.Base(s.Name), ".")
	n.Name = cmp.Or(infile.Trim(n.Name), infile.Trim(base), "Imported")
	layout, err := n.Layout(options.SpeedKMH).Build()
	if err != nil {
		return nil, nil, problem.In(s.Name, 0, "describes track that no layout can hold:\n%v", err)
	}
	return layout, n.Account, nil
}

func (s *Source) check(o Options) error {
	onMap, onLine := s.Format == OSMXML || s.Format == OSMPBF, s.Format == LineSheet || s.Format == RunningPath
	switch {
	case o.SpeedKMH != 0 && !(o.SpeedKMH >= 1 && o.SpeedKMH <= 1000):
		return fmt.Errorf("the speed is %g km/h; give a value from 1 to 1000", o.SpeedKMH)
	case !onMap && (o.Box != nil || len(o.Railways) > 0):
		return problem.In(s.Name, 0, "is %s; a bounding box and railway kinds are for OpenStreetMap, so leave them out", s.Format.describe())
	case !onLine && o.Double:
		return problem.In(s.Name, 0, "is %s; only a line or a running path can be doubled", s.Format.describe())
	case s.Format != RunningPath && o.ID != "":
		return problem.In(s.Name, 0, "is %s, which has nothing to choose by id", s.Format.describe())
	case o.Box != nil && !(o.Box[0] < o.Box[2] && o.Box[1] < o.Box[3]):
		return fmt.Errorf("the bounding box %v holds nothing; give it as west,south,east,north", *o.Box)
	}
	for _, kind := range o.Railways {
		if !slices.Contains(osm.Kinds, kind) {
			return fmt.Errorf("%q is no kind of railway; %s", kind, problem.Cure(kind, slices.Values(osm.Kinds), "choose from "+strings.Join(osm.Kinds, ", ")))
		}
	}
	return nil
}

func (s *Source) network(o Options) (*network.Network, error) {
	choice := osm.Options{Kinds: o.Railways, Box: o.Box}
	switch s.Format {
	case RailML:
		return railml.Read(s.Name, s.Data)
	case RailJSON:
		return railjson.Read(s.Name, s.Data)
	case OSMXML:
		return osm.ReadXML(s.Name, s.Data, choice)
	case RunningPath:
		return line.ReadPath(s.Name, s.Data, o.ID, o.Double)
	case LineSheet:
		return line.ReadSheet(s.Name, s.Data, o.Double)
	case OSMPBF:
		if s.Data != nil {
			return osm.ReadPBF(s.Name, bytes.NewReader(s.Data), choice)
		}
		file, err := os.Open(s.Name)
		if err != nil {
			return nil, infile.Unreadable(s.Name, err)
		}
		defer file.Close()
		return osm.ReadPBF(s.Name, file, choice)
	}
	return nil, problem.In(s.Name, 0, "is %s, which has no track; it makes a scenario for a layout", s.Format.describe())
}
