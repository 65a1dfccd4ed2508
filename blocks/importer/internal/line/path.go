package line

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/yamlfile"
)

// pathFile is a railtoolkit running path. Schema 2022.05 writes each section as a list, and later ones as keys and values.
type pathFile struct {
	Version string `json:"schema_version,omitempty"`
	Paths   []struct {
		ID       string `json:"id,omitempty"`
		Name     string `json:"name,omitempty"`
		Sections []struct {
			Position   float64  `json:"position"`
			Speed      *float64 `json:"speed,omitempty"`
			Resistance *float64 `json:"resistance,omitempty"`
		} `json:"characteristic_sections"`
		Interests []struct{} `json:"points_of_interest,omitempty"`
	} `json:"paths"`
}

// ReadPath makes a network of the running path with an id, or else of the first.
func ReadPath(name string, data []byte, id string, double bool) (*network.Network, error) {
	var file pathFile
	doc, err := yamlfile.DecodeForeign(name, data, &file)
	if err != nil {
		return nil, err
	}
	var ids []string
	for _, path := range file.Paths {
		ids = append(ids, path.ID)
	}
	chosen := slices.Index(ids, id)
	if id == "" && len(ids) > 0 {
		chosen = 0
	}
	if chosen < 0 {
		doc.Errorf(&file.Paths, "there is no path %q; the file has [%s]", id, strings.Join(ids, ", "))
		return nil, doc.Err()
	}
	path, n := &file.Paths[chosen], network.New()
	if len(path.Sections) < 2 {
		doc.Errorf(&path.Sections, "a path needs two characteristic_sections at least, for its start and its end")
		return nil, doc.Err()
	}
	first, last := path.Sections[0].Position, path.Sections[len(path.Sections)-1].Position
	p := place{speed: math.NaN(), gradient: math.NaN()}
	var places []place
	for i := range path.Sections {
		s := &path.Sections[i]
		doc.Within(&s.Position, "position", -5e6, 5e6)
		doc.Within(s.Speed, "speed", 1, 1000)
		doc.Within(s.Resistance, "resistance", -500, 500)
		at := (s.Position - first) * math.Copysign(1, last-first)
		if i > 0 && at <= p.at {
			doc.Errorf(&s.Position, "the section at %g m is out of order; list them in order along the path", s.Position)
		}
		p.at, p.speed, p.gradient = at, *cmp.Or(s.Speed, &p.speed), *cmp.Or(s.Resistance, &p.gradient)
		places = append(places, p)
	}
	if err := doc.Err(); err != nil {
		return nil, err
	}
	places[len(places)-1].station = "destination"
	n.Name = cmp.Or(path.Name, path.ID)
	n.Read.Say("railtoolkit running path %q, schema %s", path.ID, file.Version)
	n.Assumed.Say("the path's resistance is all gradient")
	n.Assumed.Say("a stop named destination where the path ends")
	n.LeftOut.Count("points of interest", len(path.Interests))
	for _, other := range slices.Delete(ids, chosen, chosen+1) {
		n.LeftOut.Add("other paths (--id chooses)", other)
	}
	lay(n, places, double)
	return n, nil
}
