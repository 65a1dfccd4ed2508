package blocking

import (
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
)

// Model is a railway under one signalling.
type Model struct {
	layout     *blocks.Layout
	signalling central.Signalling
	// report is the age of a leader's position when its follower acts on it, and detection the same for a
	// train in a route's sections. Command is what the radio adds to a throw.
	report, detection, command float64

	// Without routes, the rest is nil.
	table *routes.Table
	// overlaps has, for each section, the routes whose overlaps lock it or cross it.
	overlaps map[routes.SectionID][]*routes.Route
}

// New prepares a layout, which must have signals unless the signalling is moving. The radio is taken at its slowest, and to lose nothing.
func New(layout *blocks.Layout, signalling central.Signalling, radio scenario.Radio, step time.Duration) (*Model, error) {
	delay := scenario.Seconds(radio.Delay + radio.Jitter)
	// A train acts on an answer at its next step, and needs the track for all of that step.
	age := func(ways time.Duration) float64 { return (((ways*delay+step-1)/step + 1) * step).Seconds() }
	m := &Model{layout: layout, signalling: signalling}
	// Conventional signalling has cables at the trackside, and a driver sees a lineside signal.
	switch {
	case signalling == central.Moving || radio.Trackside:
		m.report, m.detection, m.command = age(2), age(2), 2*delay.Seconds()
	case signalling == central.Hybrid:
		m.report, m.detection = age(2), age(1)
	case layout.Rules.Aspects == 0:
		m.report, m.detection = age(1), age(1)
	default:
		m.report, m.detection = age(0), age(0)
	}
	if signalling == central.Moving {
		return m, nil
	}
	var err error
	if m.table, err = routes.Derive(layout, routes.Options{StationsOnly: signalling == central.Hybrid, Sidings: true}); err != nil {
		return nil, err
	}
	m.overlaps = map[routes.SectionID][]*routes.Route{}
	for _, r := range m.table.Routes {
		for _, id := range r.Overlap.Sections {
			whole := m.table.Whole(id)
			for _, locked := range append([]routes.SectionID{whole}, m.table.Sections[whole].Crosses...) {
				m.overlaps[locked] = append(m.overlaps[locked], r)
			}
		}
	}
	return m, nil
}

// A Path is the blocking times of one journey.
type Path struct {
	Trace  *trace.Trace
	Claims []*Claim

	model      *Model
	byResource map[resource][]*Claim
	// first and last bound all its blocking times, whatever has to be set.
	first, last float64
	settings    []setting
	// throws is how long the points of each setting take, as they lie when the train comes, and leads how early it must begin.
	throws, leads []float64
	// variants are the same journey with the points lying otherwise, by their throws.
	variants map[string]*Path
	windows  map[*Path][]Window
}

// A setting is what must be made ready at one go: a route, or under moving block one point or diamond.
type setting struct {
	locks []routes.Lock
	// throws is how long each lock takes if its device has to move.
	throws []float64
	// roads are its interlocked crossings, and closing how long they take.
	roads   []resource
	closing float64
	needed  float64
}

// nothingToSet is the first setting of every path.
const nothingToSet = 0

// Path works out the blocking times of a train that had the line to itself. They are those of a train that finds all points lying right.
func (m *Model) Path(alone *trace.Trace) *Path {
	p := &Path{Trace: alone, model: m, settings: []setting{nothingToSet: {}}, variants: map[string]*Path{}}
	for _, stretch := range alone.Stretches {
		s := newSurvey(p, stretch)
		s.claimTrack()
		if m.table != nil {
			s.claimRoutes()
		}
		s.claimRoads()
	}
	p.index()
	return p.finding(func(int, routes.Lock) bool { return false })
}

func (p *Path) index() {
	p.byResource, p.first, p.last = map[resource][]*Claim{}, math.Inf(1), math.Inf(-1)
	lead := 0.0
	for _, s := range p.settings {
		lead = max(lead, slices.Max(append([]float64{s.closing}, s.throws...)))
	}
	for _, c := range p.Claims {
		p.byResource[c.resource] = append(p.byResource[c.resource], c)
		for _, t := range c.Times {
			p.first, p.last = min(p.first, t.Needed-c.Radio-lead), max(p.last, t.Freed)
		}
	}
}

// finding returns the path of a train for which some locks of each setting have to move.
func (p *Path) finding(moves func(setting int, lock routes.Lock) bool) *Path {
	throws := make([]float64, len(p.settings))
	for i, s := range p.settings {
		for j, lock := range s.locks {
			if moves(i, lock) {
				throws[i] = max(throws[i], s.throws[j])
			}
		}
	}
	key := fmt.Sprint(throws)
	if p.variants[key] == nil {
		variant := *p
		variant.throws, variant.windows, p.variants[key] = throws, map[*Path][]Window{}, &variant
		variant.leads = variant.leadsWith(func(resource) bool { return true })
	}
	return p.variants[key]
}

// leadsWith returns how long before it is needed each setting must begin, if some roads are open.
func (p *Path) leadsWith(open func(road resource) bool) []float64 {
	leads := slices.Clone(p.throws)
	for i := len(leads) - 1; i > nothingToSet; i-- {
		s := &p.settings[i]
		if slices.ContainsFunc(s.roads, open) {
			leads[i] = max(leads[i], s.closing)
		}
		// Settings are made in the order of the way, so one that takes long brings those just before it forward.
		if i+1 < len(leads) && s.needed <= p.settings[i+1].needed {
			leads[i] = max(leads[i], leads[i+1]-(p.settings[i+1].needed-s.needed))
		}
	}
	return leads
}

// Setting is the part of a claim's blocking time that goes on throwing points and closing level crossings.
func (p *Path) Setting(c *Claim) float64 { return p.leads[c.setting] }

// From is when a place of a claim begins to be blocked.
func (p *Path) From(c *Claim, t Time) float64 { return t.Needed - p.Setting(c) - c.Radio }

// fromAgainst is From for a claim that follows one with which it cannot share. A point must then be thrown, whoever has used it since.
func (p *Path) fromAgainst(c *Claim, t Time) float64 {
	return t.Needed - max(p.Setting(c), c.throw) - c.Radio
}

// Only returns the path with just the claims, or parts of claims, for which a part of the odometer's scale is kept.
func (p *Path) Only(kept func(*trace.Stretch) [][2]float64) *Path {
	part := *p
	part.Claims, part.variants, part.windows = nil, map[string]*Path{}, map[*Path][]Window{}
	for _, stretch := range p.Trace.Stretches {
		for _, span := range kept(stretch) {
			for _, c := range p.Claims {
				if c.Stretch == stretch && c.Start < span[1]-hair && span[0]+hair < c.End {
					part.Claims = append(part.Claims, c.within(span[0], span[1]))
				}
			}
		}
	}
	part.index()
	return &part
}

func (c *Claim) within(from, to float64) *Claim {
	if len(c.Times) == 1 {
		return c
	}
	part := *c
	part.Start, part.End = max(from, c.Start), min(to, c.End)
	a, b := c.offset(part.Start), c.offset(part.End)
	low, high := min(a, b), max(a, b)
	inside := slices.DeleteFunc(slices.Clone(c.Times), func(t Time) bool { return t.Offset <= low || t.Offset >= high })
	part.Times = slices.Concat([]Time{c.at(low)}, inside, []Time{c.at(high)})
	return &part
}
