package headway

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/internal/trial"
)

// pictured is how many trains a time-distance diagram shows.
const pictured = 4

// Write makes a folder of tables and figures, with report.html, result.json and the
// inputs. It refuses a folder that holds anything, unless overwrite is set.
func (r *Result) Write(dir string, overwrite bool) error {
	f, err := folder.Create(dir, overwrite)
	if err != nil {
		return err
	}
	defer f.Discard()
	report := page.New("Headway: " + cmp.Or(r.scenario.File.Name, r.scenario.Layout.Name))
	report.Paragraph("The services are " + strings.Join(r.Services, ", ") + ", repeated. The unimpeded headway is the least " +
		"interval at which no train makes another brake or hold back. The saturated one is the interval when trains queue.")
	for _, note := range r.Notes {
		report.Paragraph(note)
	}
	f.Figure(report, "headways", r.bars().SVG(), "The headway under each signalling.")
	f.Table("headways", r.table())
	report.Table(r.table())
	r.writeOrders(f, report)
	r.writeTerms(f, report)
	r.writeLine(f, report)
	report.Heading("Trains at the unimpeded headway")
	for _, h := range r.Headways() {
		title := fmt.Sprintf("Blocking times under %s signalling, %.1f s apart", h.Signalling, h.Unimpeded)
		if len(h.Gaps) > 0 {
			title = fmt.Sprintf("Blocking times under %s signalling, at a mean headway of %.1f s over the whole mix", h.Signalling, h.Unimpeded)
		}
		traces, err := h.packed.picture()
		if err != nil {
			return err
		}
		for i, corridor := range trace.Corridors(traces) {
			chart := corridor.Blockings(title, len(traces))
			f.Figure(report, folder.Numbered("time-distance-"+string(h.Signalling), i), chart.SVG(), trace.BlockingCaption)
		}
	}
	report.Heading("Speed")
	f.Figure(report, "speed", r.Headways()[0].packed.paths[0].Trace.Speeds("A train of service "+r.Services[0]+" with the line to itself").SVG(), trace.SpeedCaption)
	folder.JSON(f, "result.json", struct {
		folder.Origin
		*Result
	}{f.Finish(report, r.scenario, "headway", r.options.flags()), r})
	return f.Commit()
}

// picture runs a few trains at the unimpeded headway, and returns their movements with their blocking times.
func (p *packing) picture() ([]*trace.Trace, error) {
	traces, err := p.Traces(context.Background(), p.timetable(p.gaps, max(2, pictured/len(p.gaps))))
	if err != nil {
		return nil, err
	}
	p.Model.Shade(traces)
	return traces, nil
}

// flags returns the flags of `utcs headway` that ask for the same services, signallings and signals.
func (o Options) flags() []string {
	var flags []string
	for _, service := range o.Services {
		flags = append(flags, "--service", service)
	}
	for _, signalling := range o.Signallings {
		flags = append(flags, "--signalling", string(signalling))
	}
	return append(flags, o.Signals.Flags()...)
}

func styleOf(signalling central.Signalling) figure.Style {
	return figure.Style(slices.Index(trial.Signallings, signalling))
}

func (r *Result) table() tidy.Table {
	t := tidy.Table{Columns: []string{"signalling", "measure", "headway_s", "trains_per_h", "bound_by"}}
	for _, h := range r.Headways() {
		t.Add(tidy.Text(h.Signalling), tidy.Text("unimpeded"), tidy.Number(h.Unimpeded), tidy.Number(h.UnimpededPerHour), tidy.Text(h.UnimpededBy.Text))
		t.Add(tidy.Text(h.Signalling), tidy.Text("saturated"), tidy.Number(h.Saturated), tidy.Number(h.SaturatedPerHour), tidy.Text(h.SaturatedBy.Text))
	}
	return t
}

func (r *Result) bars() figure.Bars {
	unimpeded, saturated := figure.Group{Label: "Unimpeded"}, figure.Group{Label: "Saturated"}
	for _, h := range r.Headways() {
		bar := figure.Bar{Label: string(h.Signalling), Style: styleOf(h.Signalling), To: h.Unimpeded}
		unimpeded.Bars = append(unimpeded.Bars, bar)
		bar.To = h.Saturated
		saturated.Bars = append(saturated.Bars, bar)
	}
	return figure.Bars{Title: "Headway", Label: "Headway (s)", Groups: []figure.Group{unimpeded, saturated}}
}

func (r *Result) writeOrders(f *folder.Folder, report *page.Page) {
	table := tidy.Table{Columns: []string{"signalling", "rank", "order", "unimpeded_s"}}
	for _, h := range r.Headways() {
		if h.Worst != nil {
			table.Add(tidy.Text(h.Signalling), tidy.Text("best"), tidy.Text(strings.Join(h.Order, ", ")), tidy.Number(h.Unimpeded))
			table.Add(tidy.Text(h.Signalling), tidy.Text("worst"), tidy.Text(strings.Join(h.Worst.Order, ", ")), tidy.Number(h.Worst.Unimpeded))
		}
	}
	if len(table.Rows) > 0 {
		report.Heading("The order of the mix")
		f.Table("orders", table)
		report.Table(table)
	}
}

func (r *Result) writeTerms(f *folder.Folder, report *page.Page) {
	table := tidy.Table{Columns: []string{"signalling", "term", "seconds_s"}}
	chart := figure.Bars{Title: "Terms of the unimpeded headway", Label: "Headway (s)"}
	for _, h := range r.Headways() {
		group, total := figure.Group{Label: string(h.Signalling)}, 0.0
		for _, term := range h.Terms {
			table.Add(tidy.Text(h.Signalling), tidy.Text(term.Name), tidy.Number(term.Seconds))
			group.Bars = append(group.Bars, figure.Bar{Label: term.Name, Style: styleOf(h.Signalling), From: total, To: total + term.Seconds})
			total += term.Seconds
		}
		group.Bars = append(group.Bars, figure.Bar{Label: "in all", Style: styleOf(h.Signalling), To: total})
		chart.Groups = append(chart.Groups, group)
	}
	if len(table.Rows) > 0 {
		report.Heading("From an ideal train to this one")
		f.Table("terms", table)
		f.Figure(report, "terms", chart.SVG(), "Each term is what the measured headway grows by when that one thing is made real, after those above it.")
	}
}

// writeLine gives the length of the first service's blocking time at each place.
func (r *Result) writeLine(f *folder.Folder, report *page.Page) {
	rows := f.Rows("along-line", "signalling", "service", "distance_m", "blocked_from_s", "blocked_until_s", "headway_s")
	chart := figure.Chart{
		Title: "Headway along the line, of service " + r.Services[0],
		X:     figure.Axis{Label: trace.RunLabel, Tight: true, Marks: r.Headways()[0].packed.paths[0].Trace.Marks()},
		Y:     figure.Axis{Label: "Least headway at the place (s)", FromZero: true},
	}
	for _, h := range r.Headways() {
		series := figure.Series{Label: string(h.Signalling), Style: styleOf(h.Signalling)}
		first := h.packed.paths[0]
		for _, stretch := range first.Trace.Stretches {
			var path []figure.Point
			for _, b := range first.Band(stretch) {
				rows.Row(tidy.Text(h.Signalling), tidy.Text(r.Services[0]), tidy.Number(b.At), tidy.Number(b.From), tidy.Number(b.Until), tidy.Number(b.Until-b.From))
				path = append(path, figure.Point{X: b.At, Y: b.Until - b.From})
			}
			series.Paths = append(series.Paths, path)
		}
		chart.Series = append(chart.Series, series)
	}
	report.Heading("Along the line")
	f.Figure(report, "along-line", chart.SVG(), "How long one train keeps each place from a like train that follows it on the same track. "+
		"On plain track, the peak is the unimpeded headway. Other platforms lower the headway, and conflicting moves raise it.")
}
