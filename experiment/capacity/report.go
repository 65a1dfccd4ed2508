package capacity

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
)

// Scope says in a sentence which trains and which track were compressed.
func (r *Result) Scope() string {
	where := "the whole layout"
	if r.Section != nil {
		where = "the section from " + r.Section.From + " to " + r.Section.To
	}
	return fmt.Sprintf("Trains due in the %g s from %g s: %d. Compressed on %s.", r.Period, r.From, r.Trains, where)
}

// Caveats say in sentences how far the occupation can be trusted.
func (c *Capacity) Caveats() (sentences []string) {
	if c.Reordered {
		sentences = append(sentences, "The booked crossings and overtakings contradict one another, so trains were compressed in the order in which they are due.")
	}
	if c.Confirmation == nil {
		return append(sentences, "Not run, as trains that are compressed on a section would meet outside it.")
	}
	return append(sentences, c.Confirmation.String())
}

// Write makes a folder of tables and figures, with report.html, result.json and the
// inputs. It refuses a folder that holds anything, unless overwrite is set.
func (r *Result) Write(dir string, overwrite bool) error {
	f, err := folder.Create(dir, overwrite)
	if err != nil {
		return err
	}
	report := page.New("Capacity: " + cmp.Or(r.scenario.File.Name, r.scenario.Layout.Name))
	for _, text := range append([]string{r.Scope()}, r.Notes...) {
		report.Paragraph(text)
	}
	r.writeOccupation(f, report)
	for _, c := range r.Capacities() {
		c.draw(f, report)
	}
	tabulate := func(heading, name string, table tidy.Table) {
		f.Table(name, table)
		report.Section(heading, "", table)
	}
	tabulate("Conflicts", "conflicts", r.conflictTable())
	tabulate("Critical trains", "critical", r.successions(func(c *Capacity) []Succession { return c.Critical }))
	tabulate("Least headways", "matrix", r.successions(func(c *Capacity) []Succession { return c.Headways }))
	r.writeTrains(f)
	folder.JSON(f, "result.json", struct {
		folder.Origin
		*Result
	}{f.Finish(report, r.scenario, "capacity", r.flags()), r})
	return f.Commit()
}

// flags returns the flags of `utcs capacity` that ask for the same.
func (r *Result) flags() []string {
	number := func(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
	flags := []string{"--period", number(r.Period), "--from", number(r.From)}
	if r.Section != nil {
		flags = append(flags, "--section", r.Section.From, "--section", r.Section.To)
	}
	for _, signalling := range r.options.Signallings {
		flags = append(flags, "--signalling", string(signalling))
	}
	return append(flags, r.options.Signals.Flags()...)
}

func (r *Result) writeOccupation(f *folder.Folder, report *page.Page) {
	table := tidy.Table{Columns: []string{"signalling", "occupation_percent", "occupied_s", "conflicts", "run_unimpeded_s", "run_impeded_s"}}
	var bars figure.Group
	for _, c := range r.Capacities() {
		ran := cmp.Or(c.Confirmation, &Confirmation{})
		table.Add(tidy.Text(c.Signalling), tidy.Number(100*c.Occupation), tidy.Number(c.Occupied), tidy.Count(len(c.Conflicts)),
			tidy.Optional(ran.Unimpeded), tidy.Optional(ran.Impeded))
		style := figure.Style(slices.Index(trial.Signallings, c.Signalling))
		bars.Bars = append(bars.Bars, figure.Bar{Label: string(c.Signalling), Style: style, To: 100 * c.Occupation})
	}
	chart := figure.Bars{Title: "Occupation", Label: "Share of the period (%)", Groups: []figure.Group{bars}}
	f.Figure(report, "occupation", chart.SVG(), "The time after which the compressed timetable could be repeated, with no buffer added.")
	f.Table("occupation", table)
	report.Table(table)
}

func (r *Result) conflictTable() tidy.Table {
	t := tidy.Table{Columns: []string{"signalling", "leader", "follower", "place", "at_s", "too_soon_s"}}
	for _, c := range r.Capacities() {
		for _, x := range c.Conflicts {
			t.Add(tidy.Text(c.Signalling), tidy.Text(x.Trains[0]), tidy.Text(x.Trains[1]), tidy.Text(x.Place), tidy.Number(x.At), tidy.Number(x.Seconds))
		}
	}
	return t
}

func (r *Result) successions(of func(*Capacity) []Succession) tidy.Table {
	t := tidy.Table{Columns: []string{"signalling", "leader", "follower", "headway_s", "place"}}
	for _, c := range r.Capacities() {
		for _, s := range of(c) {
			t.Add(tidy.Text(c.Signalling), tidy.Text(s.Leader), tidy.Text(s.Follower), tidy.Number(s.Seconds), tidy.Text(s.Place))
		}
	}
	return t
}

// writeTrains writes the blocking times of the period's trains as booked, and when each is due once compressed.
func (r *Result) writeTrains(f *folder.Folder) {
	compressed := f.Rows("compressed", "signalling", "train", "service", "booked_s", "compressed_s")
	times := f.Rows("blocking-times", "signalling", "train", "kind", "name", "start_m", "end_m",
		"blocked_from_s", "setting_s", "radio_s", "needed_s", "reached_s", "blocked_until_s")
	for _, c := range r.Capacities() {
		for i, train := range c.period.booked {
			signalling, id := tidy.Text(c.Signalling), tidy.Text(c.period.trains[i].ID)
			compressed.Row(signalling, id, tidy.Text(c.period.trains[i].Service.ID), tidy.Number(train.Due), tidy.Number(c.compressed.Due[i]))
			at := func(seconds float64) tidy.Cell { return tidy.Number(train.Due + seconds) }
			for claim, t := range train.Rows {
				start, end := claim.Start, claim.End
				if claim.Kind() == blocking.Track {
					start, end = t.At, t.At
				}
				times.Row(signalling, id, tidy.Text(claim.Kind()), tidy.Text(claim.Name), tidy.Number(start), tidy.Number(end),
					at(train.From(claim, t)), tidy.Number(train.Setting(claim)), tidy.Number(claim.Radio), at(t.Needed), at(t.Reached), at(t.Freed))
			}
		}
	}
}
