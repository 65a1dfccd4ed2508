package importer

import (
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"io"

	"example.com/utcs/blocks/importer/internal/line"
	"example.com/utcs/blocks/importer/internal/osm"
	"example.com/utcs/blocks/importer/internal/xmlfile"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/sheet"
	"example.com/utcs/internal/yamlfile"
)

// Format is a kind of file that can be imported.
type Format string

// The formats. The last two have no track, and package starter makes scenarios of them.
const (
	RailML         Format = "railml"
	RailJSON       Format = "railjson"
	OSMXML         Format = "osm_xml"
	OSMPBF         Format = "osm_pbf"
	RunningPath    Format = "running_path"
	LineSheet      Format = "line"
	RollingStock   Format = "rolling_stock"
	TimetableSheet Format = "timetable"
)

func (f Format) describe() string {
	return map[Format]string{
		RailML: "railML", RailJSON: "RailJSON", OSMXML: "OpenStreetMap", OSMPBF: "OpenStreetMap",
		RunningPath: "a running path", LineSheet: "a line", RollingStock: "rolling stock", TimetableSheet: "a timetable",
	}[f]
}

const known = "import reads railML, OpenStreetMap XML and PBF, RailJSON, railtoolkit YAML, and a line or a timetable as CSV or XLSX"

// Recognise is Open for a file that is already in memory.
func Recognise(name string, data []byte) (*Source, error) {
	data, err := unpack(name, data)
	if err != nil {
		return nil, err
	}
	s := &Source{Name: name, Data: data}
	switch {
	case osm.IsPBF(data):
		s.Format = OSMPBF
	case sheet.IsWorkbook(data):
		s.Format, err = sheetFormat(name, data)
	default:
		if s.Data, err = xmlfile.Text(name, data); err == nil {
			s.Format, err = textFormat(name, s.Data)
		}
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

func unpack(name string, data []byte) ([]byte, error) {
	var packed io.Reader
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("\x1f\x8b")):
		packed, err = gzip.NewReader(bytes.NewReader(data))
	case len(data) > 10 && string(data[:3]) == "BZh" && string(data[4:10]) == "1AY&SY":
		packed = bzip2.NewReader(bytes.NewReader(data))
	default:
		return data, nil
	}
	// No real file packs this well, so a bomb is stopped long before it fills the memory.
	limit := min(maxBytes, 16*infile.MiB+100*int64(len(data)))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(packed, limit+1))
	}
	if err != nil {
		return nil, problem.In(name, 0, "cannot be unpacked (%v); fetch it again", err)
	}
	if int64(len(data)) > limit {
		return nil, problem.In(name, 0, "unpacks to more than the limit of %d MiB for its size; unpack it first, and cut out the part that you need", limit/infile.MiB)
	}
	return data, nil
}

func textFormat(name string, text []byte) (Format, error) {
	start := bytes.TrimSpace(text)
	has := func(key string) bool { return yamlfile.Mentions(text, key) }
	switch {
	case len(start) == 0:
		return "", problem.In(name, 1, "the file is empty; %s", known)
	case start[0] == '<':
		return xmlFormat(name, text)
	case has("track_sections"):
		return RailJSON, nil
	case has("paths"):
		return RunningPath, nil
	case has("vehicles") || has("formation"):
		return RollingStock, nil
	case has("format") && (has("tracks") || has("services")):
		return "", problem.In(name, 0, "is a UTCS file already, and needs no import; try \"utcs check\"")
	case start[0] == '{' || start[0] == '[':
		return "", problem.In(name, 1, "is JSON with no track_sections, so it is no RailJSON; from OpenStreetMap, export XML or PBF")
	}
	return sheetFormat(name, text)
}

func xmlFormat(name string, text []byte) (Format, error) {
	root, err := xmlfile.Root(name, text)
	switch {
	case err != nil:
		return "", err
	case root == "railml" || root == "infrastructure":
		return RailML, nil
	case root == "osm":
		return OSMXML, nil
	}
	return "", problem.In(name, 1, "is XML that begins with <%s>, and not <railML> or <osm>; %s", root, known)
}

// sheetFormat tells a line from a timetable. A workbook that holds both is a line.
func sheetFormat(name string, data []byte) (Format, error) {
	book, err := sheet.Parse(name, data)
	if err != nil {
		return "", err
	}
	station := sheet.Column{Name: "station", Aliases: []string{"stop"}, Required: true}
	timed := sheet.Column{Name: "departure", Aliases: []string{"depart", "dep", "arrival", "arrive", "arr", "train"}, Required: true, Units: sheet.Seconds}
	switch {
	case book.Has(line.Columns...) && (len(book.Sheets()) > 1 || !book.Has(station, timed)), !book.Has(timed) && line.HasProfile(book):
		return LineSheet, nil
	case book.Has(station), book.Has(timed):
		return TimetableSheet, nil
	}
	if err := book.Err(); err != nil {
		return "", err
	}
	return "", problem.In(name, 1, "is in no format that can be imported; %s. A line needs a column headed chainage, and a timetable one headed station", known)
}
