package sweep

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/utcs/experiment/internal/tidy"
)

// Axis is one thing that a sweep varies.
type Axis struct {
	// Key is a short name such as "margin", or a path such as "stock.metro.length" or "layout.points.*.throw_time".
	Key    string   `json:"key"`
	Values []string `json:"values"`
}

// maxJobs bounds a sweep, whose rows are all held in memory.
const maxJobs = 1_000_000

// ParseAxis reads KEY=VALUES, where the values are a list (20,30,45), a range
// FROM:TO:STEP that includes both ends, or a list of both.
func ParseAxis(text string) (Axis, error) {
	key, values, found := strings.Cut(text, "=")
	axis := Axis{Key: strings.TrimSpace(key)}
	if !found || axis.Key == "" {
		return axis, fmt.Errorf("cannot vary %q; write KEY=VALUES, such as dwell=20,30,45 or margin=0:100:10", text)
	}
	for item := range strings.SplitSeq(values, ",") {
		expanded, err := expand(strings.TrimSpace(item))
		if err != nil {
			return axis, fmt.Errorf("cannot vary %s: %w", axis.Key, err)
		}
		axis.Values = append(axis.Values, expanded...)
	}
	return axis, nil
}

func expand(item string) ([]string, error) {
	parts := strings.Split(item, ":")
	if item == "" {
		return nil, fmt.Errorf("a value is empty; remove the spare comma")
	}
	if _, isNumber := number(parts[0]); len(parts) == 1 || !isNumber {
		return []string{item}, nil
	}
	var bounds []float64
	for _, part := range parts {
		if value, ok := number(part); ok {
			bounds = append(bounds, value)
		}
	}
	if len(parts) != 3 || len(bounds) != 3 {
		return nil, fmt.Errorf("%q is no range; write FROM:TO:STEP, such as 0:100:10", item)
	}
	from, step := bounds[0], bounds[2]
	steps := math.Floor((bounds[1]-from)/step + 1e-9)
	if !(steps >= 0 && steps < maxJobs) {
		return nil, fmt.Errorf("the step of %q does not lead from its start to its end in under %d values; change it", item, maxJobs)
	}
	values := make([]string, int(steps)+1)
	for i := range values {
		// Rounding undoes the error of binary fractions, so that 0:1:0.1 has 0.3.
		values[i] = tidy.Exact(math.Round((from+float64(i)*step)*1e9)/1e9 + 0).String()
	}
	return values, nil
}

func number(text string) (float64, bool) {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return value, err == nil && !strings.ContainsAny(text, "xXnN_") // no hexadecimal, Inf or NaN
}

func (a Axis) String() string { return a.Key + "=" + strings.Join(a.Values, ",") }

// index returns the place of a value on the axis, however its case or its number is written, or -1.
func (a Axis) index(value string) int {
	want, isNumber := number(value)
	return slices.IndexFunc(a.Values, func(v string) bool {
		have, alsoNumber := number(v)
		return strings.EqualFold(v, strings.TrimSpace(value)) || isNumber && alsoNumber && have == want
	})
}

// numbers returns the values of an axis that has only numbers.
func (a Axis) numbers() ([]float64, bool) {
	numbers := make([]float64, len(a.Values))
	for i, value := range a.Values {
		var ok bool
		if numbers[i], ok = number(value); !ok {
			return nil, false
		}
	}
	return numbers, !slices.Contains(nameKeys, a.leaf())
}

// nameKeys take ids, which are text even if they look like numbers.
var nameKeys = []string{"id", "stock", "from", "to", "stop", "track", "train", "station"}

func (a Axis) cells() []tidy.Cell {
	numbers, numeric := a.numbers()
	cells := make([]tidy.Cell, len(a.Values))
	for i, value := range a.Values {
		if cells[i] = tidy.Text(value); numeric {
			cells[i] = tidy.Exact(numbers[i])
		}
	}
	return cells
}

func (a Axis) leaf() string { return strings.ToLower(a.Key[strings.LastIndex(a.Key, ".")+1:]) }

// unit is the unit of the axis as a column's suffix and as a figure prints it.
func (a Axis) unit() (suffix, printed string) {
	switch leaf := a.leaf(); {
	case leaf == "at" && !strings.HasPrefix(a.Key, layoutRoot), strings.HasSuffix(leaf, "_time"), strings.HasSuffix(leaf, "delay"),
		slices.Contains([]string{"dwell", "extra_dwell", "every", "first", "step", "jitter", "timeout", "min_warning", "arrive", "depart", "for",
			"pass", "turnaround", "longest_hold", "max_dwell", "random_dwell", "transfer", "at_most"}, leaf):
		return "_s", " (s)"
	case strings.HasSuffix(leaf, "margin"), slices.Contains([]string{"length", "overlap", "at", "width", "position_error", blockLength, homeDistance}, leaf):
		return "_m", " (m)"
	case strings.HasSuffix(leaf, "braking"), leaf == "acceleration", leaf == "rate":
		return "_mps2", " (m/s²)"
	}
	return "", ""
}

// column names the axis in a way that R and pandas leave alone.
func (a Axis) column() string {
	suffix, _ := a.unit()
	words := strings.FieldsFunc(a.Key, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(words, "_") + suffix
}

func (a Axis) label() string {
	_, printed := a.unit()
	first, size := utf8.DecodeRuneInString(a.words())
	return string(unicode.ToUpper(first)) + a.words()[size:] + printed
}

// words names the axis as a figure does.
func (a Axis) words() string {
	return strings.NewReplacer(".*.", " ", ".", " ", "_kmh", " (km/h)", "_", " ").Replace(a.Key)
}
