package experiment

import (
	"slices"

	"example.com/utcs/central"
)

// Mistake is one kind of thing that a train or a terminal did wrong. At and Text are of the first time.
type Mistake struct {
	Client string  `json:"client"`
	Kind   string  `json:"kind"` // one of central.MistakeKinds
	At     float64 `json:"at_s"`
	Text   string  `json:"text"`
	// Count is how often the central unit told of it, which is at most once a minute on one connection.
	Count int `json:"count"`
}

func (h *host) noteMistake(e central.Event) {
	i := slices.IndexFunc(h.mistakes, func(m Mistake) bool { return m.Client == e.Subject && m.Kind == e.Kind })
	if i < 0 {
		i, h.mistakes = len(h.mistakes), append(h.mistakes, Mistake{Client: e.Subject, Kind: e.Kind, At: e.At, Text: e.Text})
	}
	h.mistakes[i].Count++
}
