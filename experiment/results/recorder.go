// Package results writes what came of a run into a folder: tidy tables, figures,
// an HTML report, a recording for the console, and the inputs to make it all again.
package results

import (
	"context"
	"fmt"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/central/recording"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/delay"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
)

// DefaultSample is the interval between the rows of a trajectory, unless Options give another.
const DefaultSample = time.Second

// Options say how to record.
type Options struct {
	// Sample is the interval of trajectories, authorities and held track.
	Sample time.Duration
	// Overwrite allows a folder that is not empty.
	Overwrite bool
	// Outside names the parts that outside programs took in lockstep, which the run cannot be repeated without.
	Outside []string
	// View chooses what the figures show.
	View View
}

// Recorder follows one run. Call Observe after every step, and then Finish or Discard.
type Recorder struct {
	scenario *scenario.Scenario
	options  Options
	folder   *folder.Folder

	trajectories, authorities, events *tidy.Writer
	occupation                        *occupation
	closures                          *closures

	recording  *recording.Writer
	unrecorded []central.Event
	err        error // of the recording

	model      *blocking.Model
	traces     []*trace.Trace
	traceOf    map[string]*trace.Trace // nil for a train that is not drawn
	booked     map[string]*scenario.Train
	crowded    bool // some train had no room among the traces
	notes      []string
	nextSample time.Duration
	nextFrame  time.Duration
}

// NewRecorder begins the results of a scenario. Nothing shows in the folder until Finish.
func NewRecorder(dir string, s *scenario.Scenario, options Options) (*Recorder, error) {
	if options.Sample <= 0 {
		options.Sample = DefaultSample
	}
	if err := options.View.check(s); err != nil {
		return nil, err
	}
	model, err := blocking.New(s.Layout, s.Signalling, s.File.Radio, s.Step)
	if err != nil {
		return nil, err
	}
	f, err := folder.Create(dir, options.Overwrite)
	if err != nil {
		return nil, err
	}
	r := &Recorder{
		scenario: s, options: options, folder: f, model: model, traceOf: map[string]*trace.Trace{}, booked: map[string]*scenario.Train{},
		trajectories: f.Rows("trajectories", "time_s", "train", "service", "block", "direction", "offset_m", "distance_m", "speed_mps"),
		authorities:  f.Rows("authorities", "time_s", "train", "limit_block", "limit_offset_m", "ahead_m", "reason", "cause"),
		events:       f.Rows("events", "time_s", "kind", "subject", "text"),
		occupation:   newOccupation(f, s.Layout), closures: newClosures(f, s.Layout),
	}
	for i := range s.Trains {
		r.booked[s.Trains[i].ID] = &s.Trains[i]
	}
	if r.recording, err = recording.NewWriter(f.Stream(recording.FileName), s.Layout); err != nil {
		f.Discard()
		return nil, outfile.UnwritableFolder(dir, err)
	}
	return r, nil
}

// Observe records the step that a simulation has just taken.
func (r *Recorder) Observe(sim *experiment.Simulation) {
	now := sim.Now()
	sample, frame := due(&r.nextSample, now, r.options.Sample), due(&r.nextFrame, now, time.Second)
	for _, e := range sim.Events() {
		r.events.Row(tidy.Number(now.Seconds()), tidy.Text(e.Kind), tidy.Text(e.Subject), tidy.Text(e.Text))
	}
	r.unrecorded = append(r.unrecorded, sim.Events()...)
	r.occupation.bodies(now, sim.Trains())
	r.closures.observe(sim)
	r.follow(sim, frame)
	for _, train := range sim.Trains() {
		if sample {
			r.writePosition(sim, train)
		}
	}
	if sim.Unit() == nil || !sample && !frame {
		return
	}
	tables := sim.Unit().Tables()
	if sample {
		r.writeAuthorities(now, tables.Trains)
		r.occupation.holdings(now, tables.Trains)
	}
	if frame {
		r.record(now, tables)
	}
}

func due(next *time.Duration, now, every time.Duration) bool {
	if now < *next {
		return false
	}
	*next = now - now%every + every
	return true
}

func (r *Recorder) record(now time.Duration, tables central.Tables) {
	if r.err == nil {
		tables.At = now.Seconds() // the unit's own clock starts again after a crash
		r.err = r.recording.Add(tables, r.unrecorded)
	}
	r.unrecorded = r.unrecorded[:0]
}

// writePosition gives the true position of a simulated train, and the reported one of an outside program's.
func (r *Recorder) writePosition(sim *experiment.Simulation, train *experiment.Train) {
	var row central.TrainRow
	switch {
	case train.Onboard != nil && train.Onboard.OnTrack():
		front := train.Onboard.Front()
		row.Front.Block, row.Front.Direction, row.Front.Offset = r.scenario.Layout.Blocks[front.On.Block()].Name, front.On.Direction(), front.Offset.Metres()
		row.Odometer, row.Speed = train.Onboard.Odometer(), train.Onboard.Speed()
	case train.Onboard == nil && sim.Unit() != nil:
		row, _ = sim.Unit().Train(train.ID)
	}
	if row.Front.Block != "" && row.State != central.TrainOffered {
		r.trajectories.Row(tidy.Number(sim.Now().Seconds()), tidy.Text(train.Journey.Train), tidy.Text(train.Journey.Service), tidy.Text(row.Front.Block),
			tidy.Text(row.Front.Direction.String()), tidy.Number(row.Front.Offset), tidy.Number(row.Odometer), tidy.Number(row.Speed))
	}
}

func (r *Recorder) writeAuthorities(now time.Duration, trains []central.TrainRow) {
	for i := range trains {
		t := &trains[i]
		r.authorities.Row(tidy.Number(now.Seconds()), tidy.Text(t.ID), tidy.Text(t.Limit.Block), tidy.Number(t.Limit.Offset),
			tidy.Number(t.Distance), tidy.Text(t.Reason), tidy.Text(t.Cause))
	}
}

// Finish records the last step of a simulation, and puts the results in their folder.
func (r *Recorder) Finish(ctx context.Context, sim *experiment.Simulation) error {
	defer r.Discard()
	r.nextSample, r.nextFrame = 0, 0
	r.Observe(sim)
	if r.err == nil {
		r.err = r.recording.Close()
	}
	if r.err != nil {
		return fmt.Errorf("cannot write the recording: %w", r.err)
	}
	r.occupation.end()
	r.closures.end()
	result := sim.Result()
	delays, err := delay.Of(ctx, r.scenario, result)
	if err != nil {
		return err
	}
	r.writeReport(result, delays)
	return r.folder.Commit()
}

// Discard drops results that have not been finished.
func (r *Recorder) Discard() { r.folder.Discard() }
