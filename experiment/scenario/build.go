package scenario

import (
	"cmp"
	"errors"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
)

const defaultStep = 0.2 // s

// Bounds on the numbers in a scenario.
const (
	minStep    = 0.001      // s
	maxStep    = 10         // s
	maxSeconds = 31_622_400 // a year
	maxDelay   = 3600       // s, of a message
	maxMetres  = 1_000_000
	maxTrains  = 1_000_000
)

// builder makes a Scenario from a File, and notes every problem on the way.
type builder struct {
	*Scenario
	doc        *yamlfile.Document
	stock      map[string]int
	soundStock []bool // by index in File.Stock
	services   map[string]*itinerary
	trains     map[string]bool
	// strangers are the unannounced trains and placed vehicles, which only commands may name.
	strangers map[string]bool

	// surveyor is nil if the signalling has a problem. The rest keep it from being asked twice.
	surveyor   *central.Surveyor
	roles      map[role]*itinerary
	rehearsals map[string]*onboard.Rehearsal
	schedules  map[workingKey][]*schedule
	warned     map[string]bool
}

func build(file *File, layout *blocks.Layout, doc *yamlfile.Document) (*Scenario, error) {
	b := builder{doc: doc, stock: map[string]int{}, trains: map[string]bool{}, strangers: map[string]bool{}, Scenario: &Scenario{
		Layout: layout, Signalling: cmp.Or(file.Signalling, central.Moving), File: file,
	}}
	b.services, b.roles, b.warned = map[string]*itinerary{}, map[role]*itinerary{}, map[string]bool{}
	b.rehearsals, b.schedules = map[string]*onboard.Rehearsal{}, map[workingKey][]*schedule{}
	if file.Format != Format {
		doc.Errorf(&file.Format, "format is %d; write \"format: %d\"", file.Format, Format)
	}
	b.addSignals()
	if doc.Sound(&file.Signalling) {
		var err error
		if b.surveyor, err = central.NewSurveyor(b.Layout, b.Signalling); err != nil {
			return nil, err
		}
	}
	b.addTiming()
	b.checkRandom()
	b.checkDispatch()
	b.addStock()
	b.addServices()
	b.addFaults()
	b.addCommands()
	if err := doc.Err(); err != nil {
		return nil, err
	}
	b.nameWorkings()
	slices.SortStableFunc(b.Trains, func(x, y Train) int { return cmp.Compare(x.Start, y.Start) })
	slices.SortStableFunc(b.Faults, func(x, y Fault) int { return cmp.Compare(x.At, y.At) })
	slices.SortStableFunc(b.Commands, func(x, y Command) int { return cmp.Compare(x.At, y.At) })
	return b.Scenario, nil
}

// withLayoutError returns a scenario's own problems together with those of its layout.
func withLayoutError(doc *yamlfile.Document, file *File, err error) error {
	if list, ok := errors.AsType[problem.List](err); ok && list[0].Line > 0 {
		return errors.Join(doc.Err(), err)
	}
	doc.Errorf(&file.Layout, "the layout %v, which is relative to this file", err)
	return doc.Err()
}

// addSignals places signals where the signalling needs them and the layout has none.
func (b *builder) addSignals() {
	switch {
	case b.Signalling == central.Moving:
	case b.Signalling != central.Hybrid && b.Signalling != central.Fixed:
		b.doc.Errorf(&b.File.Signalling, "signalling is %q; use one of moving, hybrid, fixed", b.Signalling)
	case len(b.Layout.Signals) == 0:
		if layout, rule, err := routes.PlaceFor(b.Layout, routes.Placement{}, b.File.Brakes(b.Signalling)); err != nil {
			b.doc.Errorf(&b.File.Signalling, "%v", err)
		} else {
			b.Layout, b.PlacedSignals = layout, rule
		}
	}
}

func (b *builder) addTiming() {
	radio, step := &b.File.Radio, yamlfile.Or(b.File.Step, defaultStep)
	b.doc.Within(b.File.Step, "step", minStep, maxStep)
	b.doc.Within(&radio.Delay, "delay", 0, maxDelay)
	b.doc.Within(&radio.Jitter, "jitter", 0, maxDelay)
	b.doc.Within(&radio.Loss, "loss", 0, 1)
	b.doc.Within(b.File.Duration, "duration", minStep, maxSeconds)
	b.Step = Seconds(step)
	if timeout := b.Layout.Rules.Timeout; b.Step >= timeout {
		b.doc.Errorf(cmp.Or(b.File.Step, new(step)), "with a step of %g s every authority expires (timeout %g s) before it is renewed; shorten the step",
			step, timeout.Seconds())
	}
}

func (b *builder) checkRandom() {
	switch part := &b.File.Random; {
	case !slices.Contains([]Part{"", Planner, SignalBox, Policy}, *part):
		b.doc.Errorf(part, "random is %q; use planner, signal_box or policy", *part)
	case *part == Policy && b.File.Dispatch != "":
		b.doc.Errorf(part, "the policy is random, and dispatch names another; remove one of the two")
	}
}

func (b *builder) checkDispatch() {
	if _, err := dispatch.Named(b.File.Dispatch); err != nil {
		b.doc.Errorf(&b.File.Dispatch, "%v", err)
	}
	b.doc.Within(b.File.LongestHold, "longest_hold", 1, central.MaxHold)
}

func (b *builder) addStock() {
	b.soundStock = make([]bool, len(b.File.Stock))
	for i := range b.File.Stock {
		stock := &b.File.Stock[i]
		if _, taken := b.stock[stock.ID]; taken {
			b.doc.Errorf(&stock.ID, "another stock has the id %q; give each its own", stock.ID)
		}
		b.stock[stock.ID] = i
		b.checkKinds(stock)
		b.soundStock[i] = stock.CheckValues(b.doc.Errorf)
	}
}

// checkKinds refuses a kind that looks like a slip for one that the layout names. Any other is merely not limited here.
func (b *builder) checkKinds(stock *onboard.Stock) {
	for i, kind := range stock.Kinds {
		known := b.Layout.Kinds()
		if meant := problem.Nearest(kind, slices.Values(known)); meant != "" && !slices.Contains(known, kind) {
			b.doc.Errorf(&stock.Kinds[i], "the layout has no limit or bar for the kind %q; did you mean %q?", kind, meant)
		}
	}
}

func (b *builder) time(value *float64, key string) { b.doc.Within(value, key, 0, maxSeconds) }
