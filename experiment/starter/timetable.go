package starter

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/sheet"
	"example.com/utcs/onboard"
)

var timetableColumns = append([]sheet.Column{
	{Name: "train", Aliases: []string{"service", "train id", "train number", "train no", "trip"}},
	{Name: "station", Aliases: []string{"stop", "station name"}, Required: true},
	{Name: "arrival", Aliases: []string{"arrive", "arr", "arrival time"}, Units: sheet.Seconds},
	{Name: "departure", Aliases: []string{"depart", "dep", "departure time", "time"}, Units: sheet.Seconds},
	{Name: "dwell", Aliases: []string{"dwell time"}, Units: sheet.Seconds},
	{Name: "pass", Aliases: []string{"passes", "passing", "pass time", "passing time"}, Units: sheet.Seconds},
}, factColumns...)

const mostProblems = 50

// A train is its calls as a timetable gives them.
type train struct {
	id            string
	calls         []call
	facts         map[string]fact
	priority      int
	turnaround    float64
	former, forms *train
	// service indexes the scenario's, and origin is the stop or border at which it could be put on the track.
	service int
	origin  string
}

type call struct {
	scenario.Call
	row sheet.Row
}

// timetable is a table that is being read.
type timetable struct {
	*Draft
	*sheet.Table
	trains    []*train
	byID      map[string]*train
	spellings map[string][]string // the layout's names of places, by their lower case
	byClock   bool                // some time is a time of day, and not seconds
}

// AddTimetable adds a service for each train of a CSV or XLSX file, which has a row for each call,
// or else a row for each station and a column for each train. Add any stock of your own first.
func (d *Draft) AddTimetable(name string, data []byte) error {
	book, err := sheet.Parse(name, data)
	if err != nil {
		return err
	}
	table, err := book.Table(timetableColumns...)
	if err != nil {
		return err
	}
	t := &timetable{Draft: d, Table: table, byID: map[string]*train{}, spellings: spellingsOf(d.layout)}
	if table.Has("train") || table.Has("arrival") || table.Has("departure") {
		t.readRows()
	} else if err := t.readColumns(book); err != nil {
		return err
	}
	if len(t.trains) == 0 {
		t.Errorf(t.Header, "there are no trains; give the columns train, station, arrival and departure, and a row for each call")
	}
	t.NoteUnread(d.Account)
	t.settleTimes()
	t.linkTrains()
	places := survey(d.layout)
	for _, train := range t.trains {
		// A wrong layout makes every row wrong, and each suggestion searches all the layout's names.
		if t.addService(train, places); t.Problems() >= mostProblems {
			break
		}
	}
	if t.Problems() == 0 {
		t.joinServices()
	}
	d.Account.Read.Say("a timetable: trains %d", len(t.trains))
	return t.Err()
}

func spellingsOf(layout *blocks.Layout) map[string][]string {
	spellings := map[string][]string{}
	add := func(name string) {
		if lower := strings.ToLower(name); !slices.Contains(spellings[lower], name) {
			spellings[lower] = append(spellings[lower], name)
		}
	}
	for _, stop := range layout.Stops {
		add(stop.Name)
		add(stop.Station)
	}
	for _, end := range layout.Ends {
		add(end.Name)
	}
	return spellings
}

func (t *timetable) trainNamed(id string) *train {
	if t.byID[id] == nil {
		t.byID[id] = &train{id: id, facts: map[string]fact{}}
		t.trains = append(t.trains, t.byID[id])
	}
	return t.byID[id]
}

func (t *timetable) time(row sheet.Row, column string) *float64 {
	seconds, given := t.Time(row, column)
	if !given {
		return nil
	}
	t.byClock = t.byClock || strings.Contains(t.Text(row, column), ":")
	return &seconds
}

func (t *timetable) readRows() {
	if !t.Has("train") {
		t.Errorf(t.Header, "the header has no column \"train\"; add it")
		return
	}
	id := ""
	for _, row := range t.Rows {
		// A merged cell, or a name written once, stands for the rows below it too.
		if id = cmp.Or(t.Text(row, "train"), id); id == "" {
			t.Errorf(row, "train is empty; name it")
			continue
		}
		c := call{scenario.Call{Stop: t.Text(row, "station"), Arrive: t.time(row, "arrival"), Depart: t.time(row, "departure"), Pass: t.time(row, "pass")}, row}
		if dwell, given := t.Duration(row, "dwell"); given {
			c.Dwell = &dwell
		}
		if c.Pass != nil && cmp.Or(c.Arrive, c.Depart, c.Dwell) != nil {
			t.Errorf(row, "train %q both passes and stops here; keep the passing time, or the others", id)
		}
		train := t.trainNamed(id)
		for _, column := range factColumns {
			t.readFact(train, column.Name, row, column.Name)
		}
		train.calls = append(train.calls, c)
	}
}

// readColumns reads a printed timetable. Its times are departures, except a train's last, and the first of two at one station.
func (t *timetable) readColumns(book *sheet.Book) (err error) {
	columns := []sheet.Column{timetableColumns[1]}
	for _, heading := range t.Unknown() {
		columns = append(columns, sheet.Column{Name: heading, Units: sheet.Seconds, Exact: true})
	}
	if t.Table, err = book.Table(columns...); err != nil {
		return err
	}
	for _, column := range columns[1:] {
		var calls []call
		var facts []sheet.Row
		for _, row := range t.Rows {
			if t.isFact(row) {
				facts = append(facts, row)
				continue
			}
			if passes := t.Text(row, column.Name) == "|"; passes {
				continue
			}
			station, time := t.Text(row, "station"), t.time(row, column.Name)
			if n := len(calls); time != nil && n > 0 && cmp.Or(station, calls[n-1].Stop) == calls[n-1].Stop {
				calls[n-1].Arrive, calls[n-1].Depart = calls[n-1].Depart, time
			} else if time != nil {
				calls = append(calls, call{scenario.Call{Stop: station, Depart: time}, row})
			}
		}
		if n := len(calls); n > 0 && calls[n-1].Arrive == nil {
			calls[n-1].Arrive, calls[n-1].Depart = calls[n-1].Depart, nil
		}
		if len(calls) == 0 {
			continue
		}
		train := t.trainNamed(column.Name)
		train.calls = calls
		for _, row := range facts {
			t.readFact(train, factNamed(t.Text(row, "station")), row, column.Name)
		}
	}
	return nil
}

// isFact reports whether a row of a printed timetable says something of whole trains, and is no station's.
func (t *timetable) isFact(row sheet.Row) bool {
	heading := t.Text(row, "station")
	return factNamed(heading) != "" && t.spellings[strings.ToLower(heading)] == nil
}

func (t *timetable) addService(train *train, places *places) {
	if len(train.calls) < 2 {
		t.Errorf(train.calls[0].row, "train %q has one call only; add where it goes", train.id)
		return
	}
	for i := range train.calls {
		if !t.resolve(&train.calls[i], i == 0 || i == len(train.calls)-1) {
			return
		}
	}
	first, last := train.calls[0], train.calls[len(train.calls)-1]
	start := cmp.Or(first.Depart, first.Arrive, first.Pass)
	if start == nil {
		t.Errorf(first.row, "train %q has no time at its first call; give its departure", train.id)
		return
	}
	if first.Depart != nil && first.Arrive != nil {
		t.Account.LeftOut.Add("arrivals at a train's first call, where it appears when it is due to leave", train.id)
	}
	stock := t.stockOf(train)
	train.service, train.origin = len(t.File.Services), t.origin(train, stock.Length, places)
	s := scenario.Service{ID: train.id, Stock: stock.ID, From: train.origin, To: last.Stop, First: *start, Dwell: usualDwell, Priority: train.priority}
	if first.Pass != nil {
		t.Account.Assumed.Add("trains that start from rest at the border that they are booked to pass, for want of an entry_speed_kmh", train.id)
	}
	for _, c := range train.calls[1:] {
		if at, _ := t.layout.Destination(c.Stop); len(at.Stops) == 0 {
			s.Arrive = cmp.Or(c.Pass, c.Arrive, c.Depart)
			continue
		}
		if c.Pass != nil {
			s.Stops = append(s.Stops, c.Call)
			continue
		}
		c.Dwell = cmp.Or(c.Dwell, t.dwellAt(c.Stop))
		if c.Arrive != nil && c.Depart != nil && *c.Depart-*c.Arrive < *cmp.Or(c.Dwell, &s.Dwell) {
			c.Dwell = new(*c.Depart - *c.Arrive)
		}
		s.Stops = append(s.Stops, c.Call)
	}
	t.Account.Assumed.Say("a least dwell of %g s where neither file gives one, or the booked dwell if that is shorter", usualDwell)
	t.File.Services = append(t.File.Services, s)
}

// resolve checks a call's place, and gives it the layout's letter case.
func (t *timetable) resolve(c *call, mayBeBorder bool) bool {
	if alike := t.spellings[strings.ToLower(c.Stop)]; len(alike) == 1 {
		c.Stop = alike[0]
	}
	at, err := t.layout.Destination(c.Stop)
	switch {
	case c.Stop == "":
		t.Errorf(c.row, "station is empty; name where the train calls")
	case err != nil:
		t.Errorf(c.row, "%v", err)
	case len(at.Stops) > 0 && mayBeBorder && c.Pass != nil:
		t.Errorf(c.row, "a train cannot pass %q, where it starts or ends; give an arrival or a departure, or add a row for a border", c.Stop)
	case len(at.Stops) == 0 && !mayBeBorder:
		t.Errorf(c.row, "%q is a border, where no train can call; name a stop or a station", c.Stop)
	default:
		return true
	}
	return false
}

func (t *timetable) stockOf(train *train) onboard.Stock {
	id := train.facts["stock"].text
	if id == "" && len(t.File.Stock) > 0 {
		return t.File.Stock[0]
	}
	id = cmp.Or(id, "unit")
	at := slices.IndexFunc(t.File.Stock, func(s onboard.Stock) bool { return s.ID == id })
	if at < 0 {
		at = len(t.File.Stock)
		t.addUsualStock(id, usualLength)
	}
	return t.File.Stock[at]
}

// origin chooses the stop of a train's first station from which its next call is nearest, and checks that its other calls follow.
func (t *timetable) origin(train *train, length float64, places *places) string {
	const cramped = 1e9 // m, so that a stop with no room for the train comes last
	best, least := "", math.Inf(1)
	for i, c := range train.calls[1:] {
		previous, reached := train.calls[i].Stop, false
		for _, name := range places.of(previous) {
			distance, ok := places.between(name, c.Stop)
			if reached = reached || ok; places.roomAt(name) < length {
				distance += cramped
			}
			if i == 0 && ok && distance < least {
				best, least = name, distance
			}
		}
		if !reached {
			t.Errorf(c.row, "no track leads train %q from %q to %q; check the order of its rows, or import the line with --double for trains both ways",
				train.id, previous, c.Stop)
			break
		}
	}
	return best
}
