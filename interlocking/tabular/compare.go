package tabular

import (
	"maps"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/sheet"
)

func (c *checker) text(row sheet.Row, column string) string {
	return fromText(c.table.Text(row, column))
}

func (c *checker) routeName(row sheet.Row) string { return c.text(row, "route") }

func (c *checker) byName(_ sheet.Row, name string) *routes.Route { return c.called[name] }

// items splits a cell at commas, semicolons, line ends or spaces, but never inside a name that the layout has.
func (c *checker) items(row sheet.Row, column string) []string {
	const separators, longestName = ",; \n", 12
	var items []string
	for rest := strings.Trim(c.text(row, column), separators); rest != ""; {
		end, known := 0, 0
		for words := 0; words < longestName && end < len(rest); words++ {
			end += 1 + strings.IndexAny(rest[end+1:]+",", separators)
			if c.names[rest[:end]] {
				known = end
			}
		}
		if known == 0 {
			known = strings.IndexAny(rest+",", separators)
			c.table.Errorf(row, "%q under %s is nothing that the layout has; %s", rest[:known], column,
				problem.Cure(rest[:known], maps.Keys(c.names), "correct it, or remove it"))
		}
		items, rest = append(items, rest[:known]), strings.TrimLeft(rest[known:], separators)
	}
	return items
}

// identify goes by a row's entry and exit, so that the designer may rename routes.
// Among parallel routes it goes by the name, or else by the points.
func (c *checker) identify(row sheet.Row, name string) *routes.Route {
	entry, ok := c.Layout.SignalNamed(c.text(row, "entry"))
	if !ok {
		return nil
	}
	var best *routes.Route
	for _, r := range c.From(entry) {
		if c.ExitName(r) != c.text(row, "exit") {
			continue
		}
		if r.Name == name {
			return r
		}
		if best == nil || len(without(c.lockNames(best.Points), c.items(row, "points"))) > len(without(c.lockNames(r.Points), c.items(row, "points"))) {
			best = r
		}
	}
	if best != nil {
		c.called[name], c.names[name] = best, true
	}
	return best
}

func (c *checker) checkRoutes() {
	for _, aspect := range aspectNames {
		c.names[string(aspect)] = true
	}
	lines := c.lines(c.routeName, c.identify)
	for _, l := range lines {
		c.compareKind(l)
		c.compareLocks(l, givenLocks{c.items(l.Row, pointsField.heading), c.items(l.Row, flankField.heading), c.items(l.Row, overlapPointsField.heading)})
		c.compareInOrder(l, sectionsField)
		for _, f := range []field{approachField, opposingField, guardsField, overlapField, crossingsField, lineField} {
			c.compare(l, f.noun, f.items(c.conventional, l.route), c.items(l.Row, f.heading))
		}
		c.compareAspects(l, c.givenAspects(l))
	}
	if c.table.Err() == nil && c.hasDetails(routeDetails) {
		c.compareDetails(lines)
	}
	// The conflicts may be left to the matrix.
	if c.table.Has(conflictsHeading) {
		c.compareConflicts(lines, func(l line) []string { return c.items(l.Row, conflictsHeading) })
	}
}

func (c *checker) compare(l line, noun string, needed, given []string) {
	for _, name := range without(needed, given) {
		c.unsafe(l, "%s %s is missing", noun, name)
	}
	for _, name := range without(given, needed) {
		c.restrictive(l, "%s %s is not needed", noun, name)
	}
}

// compareConflicts checks the conflicts among the routes that have a row.
func (c *checker) compareConflicts(lines []line, listed func(line) []string) {
	present := *c.Table
	present.Routes = each(lines, func(l line) *routes.Route { return l.route })
	given := make(map[*routes.Route]map[*routes.Route]bool, len(lines))
	for _, l := range lines {
		given[l.route] = map[*routes.Route]bool{}
		for _, name := range listed(l) {
			given[l.route][c.called[name]] = true
		}
	}
	for i, conflicts := range present.Conflicts() {
		l := lines[i]
		for j, other := range lines {
			here, there := given[l.route][other.route], given[other.route][l.route]
			var why string
			if len(conflicts) > 0 && conflicts[0].With == j {
				why, conflicts = list(each(conflicts[0].Reasons, routes.Reason.String)), conflicts[1:]
			}
			switch {
			case why != "" && !here && there:
				c.unsafe(l, "the conflict with %s is missing (%s); the table is asymmetric, as line %d has it", other.name, why, other.Line)
			case why != "" && !here && i < j:
				c.unsafe(l, "the conflict with %s is missing (%s), here and on line %d", other.name, why, other.Line)
			case why == "" && here && !there:
				c.unsafe(l, "the table is asymmetric: the conflict with %s is not on line %d, so it holds in one order only; the layout does not need it", other.name, other.Line)
			case why == "" && here && i < j:
				c.restrictive(l, "the conflict with %s is not needed", other.name)
			}
		}
	}
}

func (c *checker) checkMatrix() {
	header := each(c.table.Header.Cells, fromText)
	lines := c.lines(func(row sheet.Row) string { return c.text(row, matrixCorner) }, c.byName)
	marks := make(map[*routes.Route][]string, len(lines))
	for _, l := range lines {
		for column, cell := range l.Cells[:min(len(l.Cells), len(header))] {
			// A column under another heading is a remark, or of a route whose row is reported.
			if c.called[header[column]] == nil {
				continue
			}
			switch strings.ToLower(fromText(cell)) {
			case conflictMark, "x", "×", "⊕", "1":
				marks[l.route] = append(marks[l.route], header[column])
			case "", sameMark, "−", "–", ".", "0":
			default:
				c.table.Errorf(l.Row, "%q under %s is no mark; write + for a conflict, or nothing", cell, header[column])
			}
		}
	}
	marked := func(l line) []string { return marks[l.route] }
	if c.report.Checked == nil {
		c.allowNearestByMarks(lines, marked)
	}
	c.compareConflicts(lines, marked)
}

func (c *checker) checkClosing() {
	header, isDevice := each(c.table.Header.Cells, fromText), map[string]bool{}
	for _, d := range c.devices() {
		isDevice[c.DeviceName(d)] = true
	}
	detailed := c.hasDetails(closingDetails)
	for _, l := range c.lines(c.routeName, c.byName) {
		var locks givenLocks
		for column, cell := range l.Cells[:min(len(l.Cells), len(header))] {
			lie, isMark := lieOf(fromText(cell))
			switch name := header[column]; {
			case isDevice[name] && isMark:
				why := purposeOf(cell)
				locks[why] = append(locks[why], inPosition(name, lie))
			case isDevice[name] && cell != "":
				c.table.Errorf(l.Row, "%q under %s is no mark; write + for %s or - for %s", cell, name, blocks.Normal, blocks.Reverse)
			case isMark:
				c.table.Errorf(c.table.Header, "%q is no point machine or derailer; %s", name,
					problem.Cure(name, maps.Keys(isDevice), "correct the heading, which a spreadsheet may have made a date"))
			}
		}
		c.compareLocks(l, locks)
		c.compareSectionKinds(l)
		if detailed {
			c.compareProtection(l)
		}
		for _, f := range closingFields[2:] {
			c.compare(l, f.noun, f.items(c.conventional, l.route), c.items(l.Row, f.heading))
		}
	}
}

// compareSectionKinds checks the closing table's two columns of sections. Only a point section keeps its points from moving.
func (c *checker) compareSectionKinds(l line) {
	points, tracks := c.items(l.Row, pointSectionsField.heading), c.items(l.Row, trackSectionsField.heading)
	c.compare(l, sectionsField.noun, sectionsField.items(c.conventional, l.route), slices.Concat(points, tracks))
	for _, name := range without(c.sectionsWhere(l.route, true), points) {
		if slices.Contains(tracks, name) {
			c.unsafe(l, "section %s is listed as a track section, but holds a point or a diamond", name)
		}
	}
	for _, name := range without(c.sectionsWhere(l.route, false), tracks) {
		if slices.Contains(points, name) {
			c.restrictive(l, "section %s is listed as a point section, but is plain track", name)
		}
	}
}
