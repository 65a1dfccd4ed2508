package results

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
)

// How much the figures show.
const (
	maxTraces    = 200 // which bounds the memory of a long run
	maxCorridors = 4
	// Unless the user has chosen, only the first few trains have their blocking times and their speeds drawn.
	closeUp   = 6
	maxSpeeds = 24
)

// View chooses what the figures show. The zero value shows the whole run.
type View struct {
	// Trains are the ids of trains, or of services for all their trains.
	Trains []string
	// Corridor is two stops, stations or borders. It chooses the track that trains take from the first to the second.
	Corridor []string
	// From and Until are the window of time. An Until of 0 is the end of the run.
	From, Until time.Duration
}

func (v *View) chosen() bool { return len(v.Trains)+len(v.Corridor) > 0 || v.From != 0 || v.Until != 0 }

func (v *View) until() float64 {
	if v.Until == 0 {
		return math.Inf(1)
	}
	return v.Until.Seconds()
}

func (v *View) shows(t *scenario.Train) bool {
	return len(v.Trains) == 0 || slices.Contains(v.Trains, t.ID) || slices.Contains(v.Trains, t.Service.ID)
}

func (v *View) check(s *scenario.Scenario) error {
	var known []string
	for i := range s.Trains {
		known = append(known, s.Trains[i].ID, s.Trains[i].Service.ID)
	}
	for _, name := range v.Trains {
		if !slices.Contains(known, name) {
			return fmt.Errorf("cannot draw %q, which is no train or service; %s", name, problem.Cure(name, slices.Values(known), "name one of the scenario's"))
		}
	}
	if n := len(v.Corridor); n != 0 && (n != 2 || v.Corridor[0] == v.Corridor[1]) {
		return errors.New("a corridor runs between two places; write FROM,TO, each a stop, a station or a border")
	}
	for _, name := range v.Corridor {
		if _, err := s.Layout.Destination(name); err != nil {
			return fmt.Errorf("cannot draw that corridor: %w", err)
		}
	}
	if v.From < 0 || v.From.Seconds() >= v.until() {
		return errors.New("the window of the figures must begin at 0 or later, and before it ends")
	}
	return nil
}

// flags are those of the run command that choose the same view.
func (v *View) flags() (flags []string) {
	// A flag's list is read as CSV.
	field := func(name string) string {
		if strings.ContainsAny(name, "\",\r\n") {
			return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
		return name
	}
	for _, name := range v.Trains {
		flags = append(flags, "--draw-trains", field(name))
	}
	if len(v.Corridor) > 0 {
		flags = append(flags, "--draw-corridor", field(v.Corridor[0])+","+field(v.Corridor[1]))
	}
	seconds := func(d time.Duration) string {
		if d == 0 {
			return ""
		}
		return strconv.FormatFloat(d.Seconds(), 'f', -1, 64)
	}
	if v.From != 0 || v.Until != 0 {
		flags = append(flags, "--draw-window", seconds(v.From)+","+seconds(v.Until))
	}
	return flags
}

// follow traces the trains that the figures are to show.
func (r *Recorder) follow(sim *experiment.Simulation, sample bool) {
	now, view := sim.Now().Seconds(), &r.options.View
	for _, train := range sim.Trains() {
		// Vehicles that form one service after another have a trace for each.
		id := train.Journey.Train
		t, seen := r.traceOf[id]
		if !seen {
			if now <= view.until() {
				t = r.newTrace(sim, train)
			}
			r.traceOf[id] = t
		}
		if t != nil {
			t.Follow(now, train, sample)
		}
	}
}

// newTrace returns nil if the train is not to be shown, or there is no room for another.
func (r *Recorder) newTrace(sim *experiment.Simulation, live *experiment.Train) *trace.Trace {
	train := cmp.Or(r.booked[live.Journey.Train], live.Train)
	if !r.options.View.shows(train) {
		return nil
	}
	r.traces = slices.DeleteFunc(r.traces, func(t *trace.Trace) bool {
		gone := r.endsEarly(t) && !slices.ContainsFunc(sim.Trains(), func(other *experiment.Train) bool { return other.Journey.Train == t.Train.ID })
		if gone {
			r.traceOf[t.Train.ID] = nil
		}
		return gone
	})
	if len(r.traces) == maxTraces {
		r.crowded = true
		return nil
	}
	r.traces = append(r.traces, trace.New(r.scenario.Layout, train))
	return r.traces[len(r.traces)-1]
}

// endsEarly reports whether a trace, as far as it goes, has nothing in the window.
func (r *Recorder) endsEarly(t *trace.Trace) bool {
	return len(t.Stretches) == 0 || t.End() < r.options.View.From.Seconds()
}

// Notes say, once the run is finished, what the figures lack of what was chosen.
func (r *Recorder) Notes() []string { return r.notes }

func (r *Recorder) note(report *page.Page, text string) {
	report.Paragraph(text)
	if r.options.View.chosen() {
		r.notes = append(r.notes, text)
	}
}

// corridors returns those that the view chooses, with the blocking times of as many trains of each as are to show them.
func (r *Recorder) corridors() (corridors []*trace.Corridor, shaded int) {
	view := &r.options.View
	r.traces = slices.DeleteFunc(r.traces, r.endsEarly)
	if !view.chosen() {
		corridors = trace.Corridors(r.traces)
		for _, c := range corridors[:min(len(corridors), maxCorridors)] {
			r.model.Shade(c.Traces[:min(len(c.Traces), closeUp)])
		}
		return corridors, closeUp
	}
	r.model.Shade(r.traces)
	if len(view.Corridor) == 0 {
		corridors = trace.Corridors(r.traces)
	} else if c := trace.Between(r.traces, view.Corridor[0], view.Corridor[1]); c != nil {
		corridors = append(corridors, c)
	}
	return slices.DeleteFunc(corridors, func(c *trace.Corridor) bool {
		c.During(view.From.Seconds(), view.until())
		return len(c.Traces) == 0
	}), maxTraces
}

func (r *Recorder) draw(report *page.Page) {
	corridors, shaded := r.corridors()
	if len(corridors) == 0 {
		if r.options.View.chosen() {
			r.note(report, "No train ran within what was chosen, so there are no figures. A corridor needs a train that runs from its first place to its second.")
		}
		return
	}
	report.Heading("Time and distance")
	var drawn []*trace.Trace
	for i, c := range corridors[:min(len(corridors), maxCorridors)] {
		title := fmt.Sprintf("Blocking times under %s signalling", r.scenario.Signalling)
		if len(c.Traces) > shaded {
			title = fmt.Sprintf("Blocking times of the first %d trains under %s signalling", shaded, r.scenario.Signalling)
		}
		r.folder.Figure(report, folder.Numbered("time-distance", i), c.Blockings(title, shaded).SVG(), trace.BlockingCaption)
		if len(c.Traces) > closeUp {
			chart := c.Paths(fmt.Sprintf("The paths of %d trains under %s signalling", len(c.Traces), r.scenario.Signalling))
			r.folder.Figure(report, folder.Numbered("paths", i), chart.SVG(), "Lines are the fronts of trains. Parallel tracks lie over one another.")
		}
		drawn = append(drawn, c.Traces...)
	}
	if len(corridors) > maxCorridors || r.crowded {
		r.note(report, fmt.Sprintf("The figures show at most %d trains, on %d separate lines. Choose others with --draw-trains, --draw-corridor and --draw-window. "+
			"The tables have every train.", maxTraces, maxCorridors))
	}
	r.drawSpeeds(report, drawn)
}

// drawSpeeds draws the whole journey of each train that was chosen by its id, and of the first of each other service.
func (r *Recorder) drawSpeeds(report *page.Page, drawn []*trace.Trace) {
	var traces []*trace.Trace
	for _, t := range r.traces {
		ofService := func(other *trace.Trace) bool { return other.Train.Service == t.Train.Service }
		if slices.ContainsFunc(drawn, func(d *trace.Trace) bool { return d.Train == t.Train }) &&
			(slices.Contains(r.options.View.Trains, t.Train.ID) || !slices.ContainsFunc(traces, ofService)) {
			traces = append(traces, t)
		}
	}
	most := closeUp
	if len(r.options.View.Trains) > 0 {
		most = maxSpeeds
	}
	report.Heading("Speed")
	for i, t := range traces[:min(len(traces), most)] {
		r.folder.Figure(report, folder.Numbered("speed", i), t.Speeds("Train "+t.Train.ID).SVG(), trace.SpeedCaption)
	}
	if len(traces) > most {
		report.Paragraph(fmt.Sprintf("These are the first %d of %d. Choose others with --draw-trains.", most, len(traces)))
	}
}
