// Package account keeps the record of an import: what was read, what was
// assumed and what was left out.
package account

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Account is the record of one import.
type Account struct {
	Read    Notes `json:"read"`
	Assumed Notes `json:"assumed"`
	LeftOut Notes `json:"left_out"`
}

// New returns an account whose lists are empty, and so are lists in JSON too.
func New() *Account { return &Account{Read: Notes{}, Assumed: Notes{}, LeftOut: Notes{}} }

// Notes are remarks, in the order in which each first arose.
type Notes []Note

// A Note is one remark, and the cases that it covers.
type Note struct {
	Text  string   `json:"text"`
	Count int      `json:"count,omitempty"` // 0 for a remark on the file as a whole
	Cases []string `json:"cases,omitempty"` // the ids, where the cases have them
}

// Say adds a remark on the file as a whole, unless it is there already.
func (n *Notes) Say(format string, args ...any) { n.find(fmt.Sprintf(format, args...)) }

// Count adds some cases that have no ids to a remark.
func (n *Notes) Count(text string, count int) {
	if count > 0 {
		n.find(text).Count += count
	}
}

// Tally adds one remark for things of several kinds, with how many there are of each.
func (n *Notes) Tally(text string, counts map[string]int) {
	var kinds []string
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		kinds = append(kinds, fmt.Sprintf("%s %d", kind, counts[kind]))
	}
	if len(kinds) > 0 {
		n.Say("%s: %s", text, strings.Join(kinds, ", "))
	}
}

// Add adds a case to a remark, unless it was the last one added. Its id may be empty.
func (n *Notes) Add(text, id string) {
	note := n.find(text)
	if len(note.Cases) > 0 && note.Cases[len(note.Cases)-1] == id {
		return
	}
	if note.Count++; id != "" {
		note.Cases = append(note.Cases, id)
	}
}

func (n *Notes) find(text string) *Note {
	at := slices.IndexFunc(*n, func(note Note) bool { return note.Text == text })
	if at < 0 {
		at, *n = len(*n), append(*n, Note{Text: text})
	}
	return &(*n)[at]
}

func (n Note) String() string {
	const shown = 4
	switch {
	case n.Count == 0:
		return n.Text
	case len(n.Cases) == 0:
		return fmt.Sprintf("%s: %d", n.Text, n.Count)
	case len(n.Cases) > shown:
		return fmt.Sprintf("%s: %d (%s, ...)", n.Text, n.Count, strings.Join(n.Cases[:shown], ", "))
	}
	return fmt.Sprintf("%s: %d (%s)", n.Text, n.Count, strings.Join(n.Cases, ", "))
}

// String returns the account as it is printed, with a few cases for each note.
func (a *Account) String() string {
	var out strings.Builder
	for i, notes := range []Notes{a.Read, a.Assumed, a.LeftOut} {
		out.WriteString([...]string{"Read", "Assumed", "Left out"}[i] + "\n")
		if len(notes) == 0 {
			out.WriteString("  nothing\n")
		}
		for _, note := range notes {
			writeWrapped(&out, note.String())
		}
	}
	return out.String()
}

func writeWrapped(out *strings.Builder, text string) {
	const width = 108
	line := " "
	for word := range strings.FieldsSeq(text) {
		if len(line)+len(word) >= width {
			out.WriteString(line + "\n")
			line = "     "
		}
		line += " " + word
	}
	out.WriteString(line + "\n")
}
