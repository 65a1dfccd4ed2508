package problem

import (
	"fmt"
	"iter"
	"strings"
)

// Cure returns `did you mean "x"?` for the known name nearest to a mistyped
// one, or the fallback if none is near.
func Cure(typed string, known iter.Seq[string], fallback string) string {
	if best := Nearest(typed, known); best != "" {
		return fmt.Sprintf("did you mean %q?", best)
	}
	return fallback
}

// Nearest returns the known name that a mistyped one is nearest to, or "" if none is near.
func Nearest(typed string, known iter.Seq[string]) string {
	const longest = 200 // comparing costs the square of the length
	if len(typed) > longest {
		return ""
	}
	want := []rune(strings.ToLower(typed))
	best, least := "", min(len(want)/3+1, 3)+1
	for name := range known {
		have := []rune(strings.ToLower(name))
		if name == typed || max(len(have)-len(want), len(want)-len(have)) > least {
			continue
		}
		d := editDistance(want, have)
		if d < len(want) && (d < least || d == least && best != "" && name < best) {
			best, least = name, d
		}
	}
	return best
}

// editDistance counts the letters added, dropped, changed or swapped with their neighbour.
func editDistance(a, b []rune) int {
	width := len(b) + 1
	rows := make([]int, 3*width)
	older, above, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			changed := above[j]
			if a[i] != b[j] {
				changed++
			}
			row[j+1] = min(changed, row[j]+1, above[j+1]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// Names yields the name of each item, for Cure.
func Names[T any](items []T, name func(*T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range items {
			if !yield(name(&items[i])) {
				return
			}
		}
	}
}
