package results

import (
	"strconv"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/tidy"
)

func passTable(result *experiment.Result) tidy.Table {
	t := tidy.Table{Columns: []string{"train", "service", "stop", "passed_s", "booked_s", "delay_s"}}
	for _, j := range result.Journeys {
		for _, p := range j.Passes {
			t.Add(tidy.Text(j.Train), tidy.Text(j.Service), tidy.Text(p.Stop), tidy.Number(p.Passed), tidy.Number(p.Booked), tidy.Number(p.Passed-p.Booked))
		}
	}
	return t
}

func connectionTable(result *experiment.Result) tidy.Table {
	t := tidy.Table{Columns: []string{"train", "feeder", "stop", "feeder_arrived_s", "departed_s", "kept"}}
	for _, c := range result.Connections {
		t.Add(tidy.Text(c.Train), tidy.Text(c.Feeder), tidy.Text(c.Stop), tidy.Optional(c.FeederArrived), tidy.Number(c.Departed), tidy.Text(strconv.FormatBool(c.Kept)))
	}
	return t
}

func energyTable(result *experiment.Result) tidy.Table {
	t := tidy.Table{Columns: []string{"train", "service", "traction_kwh", "braking_kwh", "resistance_kwh", "height_kwh", "motion_kwh", "regenerated_kwh"}}
	for _, j := range result.Journeys {
		if e := j.Energy; e != nil {
			t.Add(tidy.Text(j.Train), tidy.Text(j.Service), tidy.Number(e.Traction), tidy.Number(e.Braking), tidy.Number(e.Resistance),
				tidy.Number(e.Height), tidy.Number(e.Motion), tidy.Number(e.Regenerated))
		}
	}
	return t
}
