package problem

import (
	"fmt"
	"iter"
	"strings"
)

// Cure returns `did you mean "x"?` for the known name nearest to a mistyped
// one, or the fallback if none is near.
func Cure(typed string, known iter.Seq[string], fallback string) string {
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
	if best == "" {
		return fallback
	}
	return fmt.Sprintf("did you mean %q?", best)
}

func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
