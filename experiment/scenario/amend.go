package scenario

import (
	"cmp"
	"slices"
	"strings"

	"example.com/utcs/internal/yamlfile"
)

// WithFault returns a copy of the scenario with one more fault, written as an
// entry of "faults" is, on one line and with or without its braces.
func (s *Scenario) WithFault(text string) (*Scenario, error) {
	text = strings.TrimSpace(text)
	if !strings.HasPrefix(text, "{") {
		text = "{" + text + "}"
	}
	var written struct {
		Format int     `json:"format"`
		Faults []Fault `json:"faults"`
	}
	doc, err := yamlfile.Decode("", []byte("{format: 1, faults: ["+text+"]}"), Format, &written)
	if err != nil {
		return nil, err
	}
	added := Scenario{Layout: s.Layout, Trains: s.Trains, File: &File{Faults: written.Faults}}
	b := builder{Scenario: &added, doc: doc, trains: map[string]bool{}}
	for i := range s.Trains {
		b.trains[s.Trains[i].ID] = true
	}
	if b.addFaults(); doc.Err() != nil {
		return nil, doc.Err()
	}
	b.nameWorkings()
	amended := *s
	amended.File = s.File.Clone()
	amended.File.Faults = append(amended.File.Faults, written.Faults...)
	amended.Faults = slices.Concat(s.Faults, added.Faults)
	slices.SortStableFunc(amended.Faults, func(x, y Fault) int { return cmp.Compare(x.At, y.At) })
	return &amended, nil
}
