package tabular

import (
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// hasDetails reports whether the table in hand has the columns that the first release lacked. If it
// has none, it is checked without them. A heading that a designer might have added to such a table does not count.
func (c *checker) hasDetails(fields []field) bool {
	for _, f := range fields {
		if c.table.Has(f.heading) && strings.Contains(f.heading, " ") {
			return true
		}
	}
	for _, f := range fields {
		if !slices.Contains(c.report.Unchecked, f.heading) {
			c.report.Unchecked = append(c.report.Unchecked, f.heading)
		}
	}
	return false
}

// keyword returns a cell that holds one of some words, or "" if it is empty.
func keyword[T ~string](c *checker, l line, column string, known ...T) T {
	word := T(strings.NewReplacer("-", "_", " ", "_").Replace(strings.ToLower(c.text(l.Row, column))))
	if c.table.Blank(l.Row, column) {
		return ""
	}
	if !slices.Contains(known, word) {
		c.table.Errorf(l.Row, "%q under %s means nothing; write one of %s", c.text(l.Row, column), column, list(known))
		return ""
	}
	return word
}

// compareKind counts every change as unsafe, as the kind settles what is proved and how long a release takes.
func (c *checker) compareKind(l line) {
	given := keyword(c, l, kindHeading, routes.Arrival, routes.Departure, routes.Block, routes.Shunting)
	if given != "" && given != l.route.Kind {
		c.unsafe(l, "its kind is %s, but must be %s", given, l.route.Kind)
	}
}

// compareInOrder is compare for sections that are released one after another.
func (c *checker) compareInOrder(l line, f field) {
	needed, given := f.items(c.conventional, l.route), c.items(l.Row, f.heading)
	c.compare(l, f.noun, needed, given)
	// A name that is repeated counts where it first stands.
	byPlace := func(a, b string) int { return slices.Index(given, a) - slices.Index(given, b) }
	if !slices.IsSortedFunc(without(needed, without(needed, given)), byPlace) {
		c.unsafe(l, "the order under %s is not the train's, so one would be released ahead of it; it must be %s", f.heading, list(needed))
	}
}

func (c *checker) compareDetails(lines []line) {
	for i := range c.Layout.Blocks {
		c.names[c.Layout.Blocks[i].Name] = true
	}
	numbered := map[int]int{} // the line that has each number
	for _, l := range lines {
		r := l.route
		c.compareNumber(l, numbered)
		if given := keyword(c, l, directionField.heading, routes.Up, routes.Down); given != "" && given != r.Direction {
			c.unsafe(l, "its direction is %s, but must be %s", given, r.Direction)
		}
		c.compareButtons(l)
		c.compareConditions(l, c.givenAspects(l))
		c.compareInOrder(l, routeLockField)
		for _, f := range []field{distantField, leavingField} {
			c.compare(l, f.noun, f.items(c.conventional, r), c.items(l.Row, f.heading))
		}
		c.compareRuns(l)
		c.compareProtection(l)
	}
}

// compareNumber lets the designer renumber routes, so long as no two are alike.
func (c *checker) compareNumber(l line, numbered map[int]int) {
	text := c.text(l.Row, numberField.heading)
	number, err := strconv.Atoi(text)
	switch {
	case text == "":
	case err != nil:
		c.table.Errorf(l.Row, "%q is no route number; write a whole number", text)
	case numbered[number] != 0:
		c.unsafe(l, "its number, %d, is on line %d too", number, numbered[number])
	default:
		numbered[number] = l.Line
	}
}

func (c *checker) compareButtons(l line) {
	usual, kept := c.usual.Named(l.route.Name)
	table, r := c.Table, l.route
	if kept {
		table, r = c.usual, usual
	}
	if given := c.items(l.Row, viaField.heading); len(given) > 0 && !table.Chooses(r, given) {
		c.unsafe(l, "the intermediate buttons %s do not choose this route", list(given))
	} else if len(given) == 0 && len(r.Via) > 0 {
		c.restrictive(l, "no intermediate button chooses it; %s would", list(c.blockNames(r.Via)))
	}
}

func (c *checker) compareRuns(l line) {
	var given []*routes.Route
	for _, name := range c.items(l.Row, nonStopField.heading) {
		onward := c.called[name]
		given = append(given, onward)
		if onward == nil || !c.MayRunThrough(l.route, onward) {
			c.unsafe(l, "the layout allows no non-stop run with %s", name)
		}
	}
	for _, onward := range l.route.NonStop {
		if _, usual := c.usual.Named(onward.Name); usual && !slices.Contains(given, onward) {
			c.restrictive(l, "the non-stop run with %s is left out", onward.Name)
		}
	}
}

// compareProtection checks closingDetails.
func (c *checker) compareProtection(l line) {
	for _, f := range []field{flankSectionsField, interlockedField} {
		c.compare(l, f.noun, f.items(c.conventional, l.route), c.items(l.Row, f.heading))
	}
	kinds := []blocks.LineBlock{blocks.AutomaticBlock, blocks.SemiAutomaticBlock, blocks.TelephoneBlock}
	given := keyword(c, l, lineKindField.heading, kinds...)
	if l.route.Line.Line == blocks.None {
		return
	}
	needed := c.Lines[l.route.Line.Line].Kind
	// An empty cell stands for the freest kind.
	switch excess := max(slices.Index(kinds, given), 0) - slices.Index(kinds, needed); {
	case excess < 0:
		c.unsafe(l, "its line block must be %s", needed)
	case excess > 0:
		c.restrictive(l, "its line block need only be %s", needed)
	}
}
