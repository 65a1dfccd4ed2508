// Package account keeps the record of an import: what was read, what was
// assumed and what was left out.
package account

import (
	"fmt"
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

// Add adds a case to a remark. Its id may be empty.
func (n *Notes) Add(text, id string) {
	note := n.find(text)
	if note.Count++; id != "" {
		note.Cases = append(note.Cases, id)
	}
}

func (n *Notes) find(text string) *Note {
	const most = 200 // a file can invent kinds of things without end
	at := slices.IndexFunc(*n, func(note Note) bool { return note.Text == text })
	switch {
	case at >= 0:
	case len(*n) < most:
		at, *n = len(*n), append(*n, Note{Text: text})
	case len(*n) == most:
		at, *n = most, append(*n, Note{Text: "things of further kinds"})
	default:
		at = most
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
			fmt.Fprintf(&out, "  %s\n", note)
		}
	}
	return out.String()
}
