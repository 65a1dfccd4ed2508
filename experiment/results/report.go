package results

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/delay"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/tidy"
)

func (r *Recorder) writeReport(result *experiment.Result, delays []delay.Delay) {
	report := page.New("Run: " + cmp.Or(r.scenario.File.Name, r.scenario.Layout.Name))
	report.Paragraph(fmt.Sprintf("%d of %d trains arrived in %.1f s under %s signalling. Violations of the safety rules: %d.",
		result.Arrived, result.Trains, result.Duration, result.Signalling, len(result.Violations)))
	for _, violation := range result.Violations {
		report.Paragraph("Violation of " + violation.String())
	}
	for _, stuck := range result.Stuck {
		report.Paragraph("Stuck: " + stuck.String())
	}
	r.draw(report)
	r.tabulate(report, "Journeys and delays", "delays", delayTable(result, delays))
	r.tabulate(report, "Stops", "stops", r.stopTable(result))
	r.tabulate(report, "Passing times", "passes", passTable(result))
	r.tabulate(report, "Connections", "connections", connectionTable(result))
	r.tabulate(report, "Energy", "energy", energyTable(result))
	report.Section("Road closures", "", r.closures.table)
	flags := r.options.View.flags()
	if r.options.Sample != DefaultSample {
		flags = append(flags, "--sample", r.options.Sample.String())
	}
	for _, part := range r.options.Outside {
		flags = append(flags, "--lockstep", part)
	}
	if len(r.options.Outside) > 0 {
		report.Paragraph("Outside programs took the place of " + strings.Join(r.options.Outside, ", ") + ". The figures leave their trains out.")
	}
	folder.JSON(r.folder, "result.json", struct {
		folder.Origin
		Run *experiment.Result `json:"run"`
	}{r.folder.Finish(report, r.scenario, "run", flags), result})
}

func (r *Recorder) tabulate(report *page.Page, heading, name string, table tidy.Table) {
	r.folder.Table(name, table)
	report.Section(heading, "", table)
}

func delayTable(result *experiment.Result, delays []delay.Delay) tidy.Table {
	t := tidy.Table{Columns: []string{
		"train", "service", "outcome", "due_s", "entered_s", "finished_s", "journey_s", "delay_s", "lost_s", "knock_on_s", "hindered_s",
	}}
	for i, j := range result.Journeys {
		t.Add(tidy.Text(j.Train), tidy.Text(j.Service), tidy.Text(j.Outcome), tidy.Number(j.Due), tidy.Optional(j.Entered), tidy.Optional(j.Finished),
			tidy.Optional(j.Time), tidy.Optional(j.Delay), tidy.Number(delays[i].Lost), tidy.Number(delays[i].KnockOn), tidy.Number(j.Hindered))
	}
	return t
}

func (r *Recorder) stopTable(result *experiment.Result) tidy.Table {
	t := tidy.Table{Columns: []string{
		"train", "service", "stop", "station", "arrived_s", "departed_s", "dwell_s", "booked_arrival_s", "booked_departure_s",
		"arrival_delay_s", "departure_delay_s",
	}}
	between := func(from, until *float64) tidy.Cell {
		if from == nil || until == nil {
			return tidy.Cell{}
		}
		return tidy.Number(*until - *from)
	}
	for _, j := range result.Journeys {
		for _, v := range j.Calls {
			var station string
			if id, ok := r.scenario.Layout.StopNamed(v.Stop); ok {
				station = r.scenario.Layout.Stops[id].Station
			}
			t.Add(tidy.Text(j.Train), tidy.Text(j.Service), tidy.Text(v.Stop), tidy.Text(station), tidy.Number(v.Arrived), tidy.Optional(v.Departed),
				between(&v.Arrived, v.Departed), tidy.Optional(v.BookedArrival), tidy.Optional(v.BookedDeparture),
				between(v.BookedArrival, &v.Arrived), between(v.BookedDeparture, v.Departed))
		}
	}
	return t
}
