package line

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/sheet"
)

// Columns are those of a line as a spreadsheet.
var Columns = []sheet.Column{
	{Name: "station", Aliases: []string{"stop", "station name", "name"}},
	{
		Name: "chainage", Aliases: []string{"position", "km", "kilometre", "kilometer", "kilometrage", "mileage"}, Required: true,
		Units: []sheet.Unit{
			{Names: []string{"m", "metres", "meters"}, Factor: 1},
			{Names: []string{"km", "kilometre", "kilometer", "kilometres", "kilometers", "kilometrage"}, Factor: 1000},
			{Names: []string{"mi", "miles"}, Factor: 1609.344},
		},
	},
	{
		Name: "speed", Aliases: []string{"speed limit", "max speed", "line speed", "vmax"},
		Units: []sheet.Unit{{Names: []string{"km/h", "kph"}, Factor: 1}, {Names: []string{"mph"}, Factor: 1.609344}, {Names: []string{"m/s"}, Factor: 3.6}},
	},
	{
		Name: "gradient", Aliases: []string{"grade", "slope"},
		Units: []sheet.Unit{
			{Names: []string{"‰", "permille", "permil", "promille", "mm/m", "m/km", "o/oo"}, Factor: 1},
			{Names: []string{"%", "percent"}, Factor: 10},
		},
	},
	{Name: "dwell", Aliases: []string{"dwell time"}, Units: sheet.Seconds},
}

// HasProfile reports whether a book has speeds or gradients, and so is meant as a line even if it lacks the chainage.
func HasProfile(book *sheet.Book) bool {
	return slices.ContainsFunc(Columns, func(c sheet.Column) bool {
		c.Required = true
		return (c.Name == "speed" || c.Name == "gradient") && book.Has(c)
	})
}

// ReadSheet makes a network of a line in a spreadsheet.
func ReadSheet(name string, data []byte, double bool) (*network.Network, error) {
	book, err := sheet.Parse(name, data)
	if err != nil {
		return nil, err
	}
	t, err := book.Table(Columns...)
	if err != nil {
		return nil, err
	}
	n := network.New()
	n.Read.Count("rows of a line as a spreadsheet", len(t.Rows))
	t.NoteUnread(n.Account)
	places := readPlaces(t, n)
	if len(t.Rows) < 2 {
		t.Errorf(t.Header, "a line needs two rows at least, for its start and its end; add them below the header")
	}
	if err := t.Err(); err != nil {
		return nil, err
	}
	measure(t, places, n)
	if err := t.Err(); err != nil {
		return nil, err
	}
	lay(n, places, double)
	return n, nil
}

// surveyed is a chainage as surveyors write it: 12+345 is 12,345 m.
var surveyed = regexp.MustCompile(`^(?i:k|km|pk)? ?(\d+) ?\+ ?(\d{3}(?:[.,]\d+)?)$`)

func readPlaces(t *sheet.Table, n *network.Network) []place {
	var places []place
	lines := map[string]int{}
	p := place{speed: math.NaN(), gradient: math.NaN()}
	for i, row := range t.Rows {
		if parts := surveyed.FindStringSubmatch(t.Text(row, "chainage")); parts != nil {
			p.at, _ = infile.Decimal(parts[1] + strings.Replace(parts[2], ",", ".", 1))
		} else if p.at, _ = t.Number(row, "chainage"); t.Blank(row, "chainage") {
			t.Errorf(row, "chainage is empty; give each row its place along the line")
		}
		carry := func(column string, value *float64, low, high float64, unit string) {
			number, given := t.Number(row, column)
			switch {
			case given && (number < low || number > high) && (i < len(t.Rows)-1 || number != 0):
				t.Errorf(row, "%s is %g %s; give a value from %g to %g", column, number, unit, low, high)
			case given:
				*value = number
			case !math.IsNaN(*value) && i < len(t.Rows)-1:
				n.Assumed.Count("rows with no "+column+", which keep the one above", 1)
			}
		}
		carry("speed", &p.speed, 1, 1000, "km/h")
		carry("gradient", &p.gradient, -500, 500, "per mille")
		if p.station, p.dwell = t.Text(row, "station"), nil; t.Blank(row, "station") {
			p.station = ""
		} else if line, twice := lines[p.station]; twice {
			t.Errorf(row, "the station %q is on line %d too; name it only where trains stop, or give each its own name", p.station, line)
		}
		lines[p.station] = row.Line
		switch dwell, given := t.Duration(row, "dwell"); {
		case given && (dwell < 0 || dwell > 86400):
			t.Errorf(row, "dwell is %g s; give a value from 0 to 86400", dwell)
		case given && p.station != "":
			p.dwell = &dwell
		case dwell > 0:
			t.Errorf(row, "the row has a dwell and no station; name the station, or clear the dwell")
		}
		places = append(places, p)
	}
	return places
}

// measure turns chainages, which may rise or fall, into metres from the first.
func measure(t *sheet.Table, places []place, n *network.Network) {
	const longest = 10_000_000 // m
	first, last := places[0].at, places[len(places)-1].at
	scale := math.Copysign(unitOf(t, places, n), last-first)
	for i := range places {
		places[i].at = math.Round((places[i].at-first)*scale*1000) / 1000
		if i > 0 && places[i].at < places[i-1].at || places[i].at > longest {
			t.Errorf(t.Rows[i], "chainage %s is out of order; list the rows in order along the line, each with its distance from the origin", t.Text(t.Rows[i], "chainage"))
		}
	}
	if places[len(places)-1].at < 1 {
		t.Errorf(t.Rows[len(places)-1], "the line ends where it begins; give each row its distance from the origin")
	}
}

// unitOf returns what to multiply chainages by. Where no unit is written, only one of metres and kilometres is usually plausible.
func unitOf(t *sheet.Table, places []place, n *network.Network) float64 {
	const leastInMetres, mostInKilometres = 150, 60 // from one station to the next
	stations := 0
	for _, p := range places {
		if p.station != "" {
			stations++
		}
	}
	spacing := math.Abs(places[len(places)-1].at-places[0].at) / float64(max(stations-1, 1))
	switch {
	case t.Unit("chainage") != "" || strings.ContainsAny(strings.TrimLeft(t.Text(t.Rows[len(places)-1], "chainage"), "+"), "+mM"):
	case spacing >= leastInMetres:
		n.Assumed.Say("chainage is in metres, as its heading gives no unit")
	case spacing <= mostInKilometres:
		n.Assumed.Say("chainage is in kilometres, as its heading gives no unit and metres would be too few")
		return 1000
	default:
		t.Errorf(t.Header, "chainage may be in metres or in kilometres; head the column \"chainage (m)\" or \"chainage (km)\"")
	}
	return 1
}
