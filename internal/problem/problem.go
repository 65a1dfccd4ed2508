// Package problem describes faults in what a user supplied. A command that
// meets one exits with status 2.
package problem

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Problem is one fault in a file. Its text says what is wrong and how to cure it.
type Problem struct {
	File string // empty for input that is not a file
	Line int    // 0 where the fault has no line
	Text string
}

// List is every problem found in one input.
type List []Problem

// In returns a single problem as an error.
func In(file string, line int, format string, args ...any) error {
	return List{{File: file, Line: line, Text: fmt.Sprintf(format, args...)}}
}

// Err returns the problems in order of line, or nil if there are none.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	sorted := slices.Clone(l)
	slices.SortStableFunc(sorted, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	return slices.Compact(sorted)
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, p := range l {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}

func (p Problem) String() string {
	switch {
	case p.File == "":
		return p.Text
	case p.Line == 0:
		return fmt.Sprintf("%s: %s", p.File, p.Text)
	}
	return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Text)
}
