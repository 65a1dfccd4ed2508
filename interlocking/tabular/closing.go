package tabular

import (
	"cmp"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// A device's mark is its position, by lie, and then a letter unless it lies on the route itself.
var positionMarks = [2]string{"+", "-"}

const (
	flankMark   = "o"
	overlapMark = "v"
)

type closingRow struct {
	ID            string            `json:"id"`
	Devices       map[string]string `json:"devices"`
	PointSections []string          `json:"point_sections"`
	TrackSections []string          `json:"track_sections"`
	Overlap       []string          `json:"overlap"`
	FlankSignals  []string          `json:"flank_signals"`
	Crossings     []string          `json:"level_crossings"`
	LineBlock     string            `json:"line_block"`
	protection
}

var (
	pointSectionsField = field{"point sections", "section", func(c *conventional, r *routes.Route) []string { return c.sectionsWhere(r, true) }}
	trackSectionsField = field{"track sections", "section", func(c *conventional, r *routes.Route) []string { return c.sectionsWhere(r, false) }}

	closingFields = []field{pointSectionsField, trackSectionsField, overlapField, guardsField, crossingsField, lineField}
)

func (c *conventional) sectionsWhere(r *routes.Route, junction bool) []string {
	return c.sectionNames(slices.DeleteFunc(r.Sections(), func(id routes.SectionID) bool { return c.Sections[id].Junction != junction }))
}

// devices returns the point machines and then the derailers, each by name, with 9 before 10.
func (c *conventional) devices() []routes.Device {
	devices := make([]routes.Device, c.Devices())
	for i := range devices {
		devices[i] = routes.Device(i)
	}
	byName := func(a, b routes.Device) int { return compareNaturally(c.DeviceName(a), c.DeviceName(b)) }
	slices.SortFunc(devices[:len(c.Layout.Machines)], byName)
	slices.SortFunc(devices[len(c.Layout.Machines):], byName)
	return devices
}

// compareNaturally orders names by their stem, and then by the size of the number that follows it.
func compareNaturally(a, b string) int {
	const digits = "0123456789"
	split := func(name string) (stem string, figures int) {
		i := strings.IndexAny(name+"0", digits)
		return name[:i], len(name[i:]) - len(strings.TrimLeft(name[i:], digits))
	}
	stemA, figuresA := split(a)
	stemB, figuresB := split(b)
	return cmp.Or(cmp.Compare(stemA, stemB), cmp.Compare(figuresA, figuresB), cmp.Compare(a, b))
}

func marksOf(r *routes.Route) map[routes.Device]string {
	marks := map[routes.Device]string{}
	for suffix, locks := range map[string][]routes.Lock{"": r.Points, flankMark: r.Flank, overlapMark: r.Overlap.Points} {
		for _, lock := range locks {
			marks[lock.Device] = positionMarks[lock.Lie] + suffix
		}
	}
	return marks
}

// lieOf reads the position in a mark, whichever dash or subscript a spreadsheet has made of it.
func lieOf(mark string) (blocks.Lie, bool) {
	switch strings.TrimRight(strings.ToLower(mark), " _ₒᵥ"+flankMark+overlapMark) {
	case "+":
		return blocks.Normal, true
	case "-", "−", "–":
		return blocks.Reverse, true
	}
	return 0, false
}

// purposeOf reads the letter in a mark.
func purposeOf(mark string) purpose {
	switch mark = strings.ToLower(mark); {
	case strings.ContainsAny(mark, "ₒ"+flankMark):
		return forFlank
	case strings.ContainsAny(mark, "ᵥ"+overlapMark):
		return inOverlap
	}
	return onRoute
}

func (d *Document) addClosing(c *conventional) {
	devices := c.devices()
	g := &grid{
		name: "Closing", title: "Closing table", marks: [2]int{1, len(devices) + 1},
		header: slices.Concat([]string{"route"}, each(devices, c.DeviceName), headings(closingFields), headings(closingDetails)),
		legend: "+ normal, or a derailer on the rail; - reverse; o for flank protection; v in the overlap.",
	}
	d.data.Closing = []closingRow{}
	for _, r := range c.Routes {
		marks := marksOf(r)
		row := closingRow{
			ID: r.Name, Devices: map[string]string{}, PointSections: c.sectionsWhere(r, true), TrackSections: c.sectionsWhere(r, false),
			Overlap: overlapField.items(c, r), FlankSignals: c.signalNames(r.Guards), Crossings: crossingsField.items(c, r), LineBlock: list(lineField.items(c, r)),
			protection: c.protectionOf(r),
		}
		for device, mark := range marks {
			row.Devices[c.DeviceName(device)] = mark
		}
		d.data.Closing = append(d.data.Closing, row)
		g.rows = append(g.rows, slices.Concat([]string{r.Name}, each(devices, func(d routes.Device) string { return marks[d] }), c.cells(r, closingFields), c.cells(r, closingDetails)))
	}
	d.grids = append(d.grids, g)
}
