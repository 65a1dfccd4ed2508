package starter

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/sheet"
	"example.com/utcs/protocol"
)

// A fact is said once of a whole train: in a column, or in a row of a printed timetable.
type fact struct {
	text string
	row  sheet.Row
}

var factColumns = []sheet.Column{
	{Name: "stock", Aliases: []string{"rolling stock"}},
	{Name: "priority"},
	{Name: "formed by", Aliases: []string{"formed from", "previous working"}},
	{Name: "forms", Aliases: []string{"next working"}},
	{Name: "turnaround", Aliases: []string{"turnround", "turnaround time"}, Units: sheet.Seconds},
}

// factNamed returns the fact that a row's heading names, or "".
func factNamed(heading string) string {
	for _, c := range factColumns {
		if name := strings.ToLower(heading); name == c.Name || slices.Contains(c.Aliases, name) {
			return c.Name
		}
	}
	return ""
}

// readFact takes a fact about a train from a cell, if that is not empty.
func (t *timetable) readFact(train *train, name string, row sheet.Row, column string) {
	text, earlier := t.Text(row, column), train.facts[name].text
	if t.Blank(row, column) || text == earlier {
		return
	}
	if earlier != "" {
		t.Errorf(row, "train %q has the %s %q here and %q above; give it one", train.id, name, text, earlier)
		return
	}
	train.facts[name] = fact{text, row}
	switch name {
	case "turnaround":
		train.turnaround, _ = t.Duration(row, column)
	case "priority":
		rank, err := strconv.Atoi(text)
		if err != nil {
			t.Errorf(row, "priority is %s; give a whole number, such as 2", text)
		}
		train.priority = rank
	}
}

// linkTrains finds the train that forms each, whichever of the two says so.
func (t *timetable) linkTrains() {
	link := func(former, formed *train, row sheet.Row) {
		switch {
		case former == nil || formed == nil || formed.former == former:
		case formed.former != nil:
			t.Errorf(row, "train %q is formed by both %q and %q; keep one", formed.id, formed.former.id, former.id)
		case former.forms != nil:
			t.Errorf(row, "train %q forms both %q and %q; keep one", former.id, former.forms.id, formed.id)
		case startOf(formed) <= startOf(former):
			t.Errorf(row, "train %q does not start after %q, which forms it; check their times", formed.id, former.id)
		default:
			formed.former, former.forms = former, formed
		}
	}
	for _, train := range t.trains {
		link(t.trainIn(train.facts["formed by"]), train, train.facts["formed by"].row)
		link(train, t.trainIn(train.facts["forms"]), train.facts["forms"].row)
	}
	for _, train := range t.trains {
		if train.former == nil {
			t.shareStock(train)
		}
	}
}

func startOf(t *train) float64 {
	if times, _ := t.times(); len(times) > 0 {
		return *times[0]
	}
	return 0
}

func (t *timetable) trainIn(f fact) *train {
	if f.text != "" && t.byID[f.text] == nil {
		t.Errorf(f.row, "there is no train %q; %s", f.text, problem.Cure(f.text, maps.Keys(t.byID), "name one of this timetable"))
	}
	return t.byID[f.text]
}

// shareStock gives all the trains of a working the stock that any of them names.
func (t *timetable) shareStock(first *train) {
	var stock fact
	for train := first; train != nil; train = train.forms {
		own := train.facts["stock"]
		if own.text != "" && stock.text != "" && own.text != stock.text {
			t.Errorf(own.row, "train %q has the stock %q, and is formed of %q; give both the same", train.id, own.text, stock.text)
		}
		if stock.text == "" {
			stock = own
		}
	}
	for train := first; train != nil; train = train.forms {
		train.facts["stock"] = stock
	}
}

// joinServices writes which service forms which. Where no track leads from the one to the other, the train turns round off the layout.
func (t *timetable) joinServices() {
	const offLayout = "trains that are taken off at their last stop, and put on again for their next service, as no track leads from the one to the other"
	leads := map[string]bool{}
	for _, train := range t.trains {
		if train.former == nil {
			if train.turnaround != 0 {
				t.Account.LeftOut.Add("turnarounds of trains that no other forms", train.id)
			}
			continue
		}
		former, formed := &t.File.Services[train.former.service], &t.File.Services[train.service]
		formed.FormedBy, formed.Turnaround = former.ID, train.turnaround
		if end, _ := t.layout.Destination(former.To); len(end.Stops) == 0 {
			continue
		}
		key := fmt.Sprintf("%q", slices.Concat([]string{former.Stock}, train.former.places(), train.places()))
		if _, known := leads[key]; !known {
			leads[key] = t.leadsOn(train.former, train)
		}
		if leads[key] {
			formed.From = train.calls[0].Stop
		} else {
			former.Ending = protocol.EndingLeave
			t.Account.Assumed.Add(offLayout, former.ID)
		}
	}
}

// leadsOn reports whether one train could stay on the track to become another.
func (t *timetable) leadsOn(former, formed *train) bool {
	first, second := t.File.Services[former.service], t.File.Services[formed.service]
	first.FormedBy, first.Turnaround, first.From = "", 0, former.origin
	second.From = formed.calls[0].Stop
	_, err := (&scenario.File{Format: scenario.Format, Stock: t.File.Stock, Services: []scenario.Service{first, second}}).Build(t.layout)
	return err == nil
}

func (t *train) places() (names []string) {
	for _, c := range t.calls {
		names = append(names, c.Stop)
	}
	return names
}
