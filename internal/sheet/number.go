package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"example.com/utcs/internal/infile"
)

// Seconds are the units of a column of times or durations.
var Seconds = []Unit{
	{Names: []string{"s", "sec", "secs", "seconds", "hh:mm:ss", "h:mm:ss", "hh:mm", "h:mm", "mm:ss", "m:ss"}, Factor: 1},
	{Names: []string{"min", "mins", "minutes"}, Factor: 60},
}

func (c *Column) factor(unit string) (float64, bool) {
	for _, u := range c.Units {
		if slices.ContainsFunc(u.Names, func(name string) bool { return fold(name) == fold(unit) }) {
			return u.Factor, true
		}
	}
	return 0, false
}

var (
	numberAndUnit = regexp.MustCompile(`^([-+−]?[\d.,' ’\x{a0}\x{202f}]*\d[.,]?(?:[eE][-+]?\d+)?)[\s\p{Zs}]*([\pL%‰][\pL/ ]*)?$`)
	// In 1,234 and 1.234 the mark may be a decimal one, or may set off the thousands.
	eitherWay = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}[.,]\d{3}$`)
	grouped   = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}([.,' ’\x{a0}\x{202f}]\d{3})+$`)
	groupMark = regexp.MustCompile(`[.,' ’\x{a0}\x{202f}]`)
)

// decimalMark returns the decimal mark that a number's own spelling proves, or 0.
func decimalMark(number string) byte {
	last := strings.LastIndexAny(number, ".,")
	switch {
	case last < 0 || eitherWay.MatchString(number):
		return 0
	case strings.Count(number, number[last:last+1]) > 1:
		return '.' + ',' - number[last]
	}
	return number[last]
}

// findDecimalMarks settles each column's mark by its own numbers, or else by the table's, or else by custom.
func (t *Table) findDecimalMarks() {
	const mixed = '?'
	agree := func(known, mark byte) byte {
		if known != 0 && mark != 0 && known != mark {
			return mixed
		}
		return cmp.Or(known, mark)
	}
	var ofTable byte
	for name, f := range t.columns {
		for _, row := range t.Rows {
			_, stored := row.exact[f.cell]
			if parts := numberAndUnit.FindStringSubmatch(t.Text(row, name)); parts != nil && f.Units != nil && !stored {
				f.decimal = agree(f.decimal, decimalMark(parts[1]))
			}
		}
		ofTable = agree(ofTable, f.decimal)
	}
	for _, f := range t.columns {
		if f.decimal = cmp.Or(f.decimal, ofTable); f.decimal == mixed {
			f.decimal = 0
		}
	}
}

// Unit returns the unit that a column's heading gives, or "".
func (t *Table) Unit(column string) string { return t.columns[column].unit }

// Number returns a cell in the reader's unit. It reports false for an empty cell, and for one with a problem.
func (t *Table) Number(row Row, column string) (float64, bool) {
	text := t.Text(row, column)
	if t.Blank(row, column) {
		return 0, false
	}
	f := t.columns[column]
	number, ok := row.exact[f.cell]
	unit := f.unit
	if parts := numberAndUnit.FindStringSubmatch(text); parts != nil {
		if unit = cmp.Or(parts[2], unit); !ok {
			if number, ok = t.parse(row, f, parts[1]); !ok {
				return 0, false
			}
		}
	}
	if !ok {
		t.Errorf(row, "%s is %q; give a number", column, text)
		return 0, false
	}
	factor, known := f.factor(cmp.Or(unit, f.Units[0].Names[0]))
	if !known {
		var names []string
		for _, u := range f.Units {
			names = append(names, u.Names[0])
		}
		if unit == f.unit {
			row = t.Header
		}
		t.Errorf(row, "%s is given in %q; use %s", column, unit, strings.Join(names, " or "))
	}
	return number * factor, known
}

func (t *Table) parse(row Row, f *found, text string) (float64, bool) {
	mark := decimalMark(text)
	if eitherWay.MatchString(text) {
		own := text[len(text)-4]
		// With no other evidence, a point is decimal between commas, and a comma between semicolons.
		if mark = f.decimal; mark == 0 && (own == '.' && (t.separator == ',' || t.separator == 0) || own == ',' && t.separator == ';') {
			mark = own
		}
		if mark == 0 {
			t.Errorf(row, "%s is %s, where %q may mark decimals or thousands; write %s0 for decimals, or %s for thousands",
				f.Name, text, string(own), text, strings.Replace(text, string(own), "", 1))
			return 0, false
		}
	}
	whole, fraction := text, ""
	if at := strings.LastIndexByte(text, mark); mark != 0 && at >= 0 {
		whole, fraction = text[:at], "."+text[at+1:]
	}
	if grouped.MatchString(whole) {
		whole = groupMark.ReplaceAllString(whole, "")
	}
	number, ok := infile.Decimal(whole + fraction)
	if !ok || strings.Contains(whole, ".") {
		t.Errorf(row, "%s is %q; give a number", f.Name, text)
		return 0, false
	}
	return number, true
}

// Time returns a cell of seconds, or a time such as 8:05 or 08:05:30, as seconds from midnight.
func (t *Table) Time(row Row, column string) (float64, bool) {
	text := t.Text(row, column)
	if seconds, ok := infile.Clock(text); ok {
		return seconds, true
	}
	if !t.Blank(row, column) && !numberAndUnit.MatchString(text) {
		t.Errorf(row, "%s is %q; give seconds, or a time such as 8:05 or 08:05:30", column, text)
		return 0, false
	}
	if dottedTime.MatchString(text) && t.Unit(column) == "" {
		t.Errorf(row, "%s is %s, which may be a time of day or seconds; write a time with a colon, or head the column \"%s (s)\"", column, text, column)
		return 0, false
	}
	return t.Number(row, column)
}

// dottedTime is how some countries write 8:05, and how a spreadsheet shows a time that has lost its format.
var dottedTime = regexp.MustCompile(`^([012]?\d[.,][0-5]\d|0[.,]\d{3,}|0[1-9][0-5]\d)$`)

// Duration returns a cell of seconds, or a span such as 0:01:30, as seconds.
func (t *Table) Duration(row Row, column string) (float64, bool) {
	text := t.Text(row, column)
	seconds, clock := infile.Clock(text)
	switch {
	case !clock:
		return t.Number(row, column)
	case strings.Count(text, ":") == 2:
		return seconds, true
	case fold(t.Unit(column)) == "mmss" || fold(t.Unit(column)) == "mss":
		return seconds / 60, true
	case seconds == 0 || strings.HasSuffix(fold(t.Unit(column)), "hmm"):
		return seconds, true
	}
	t.Errorf(row, "%s is %s, which may be hours or minutes; give seconds, or all three parts, as in 0:00:30", column, text)
	return 0, false
}
