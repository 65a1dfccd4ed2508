package experiment

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

const defaultHoldBack = 3 * time.Second

// faultSchedule knows which of a scenario's faults are present.
type faultSchedule struct {
	coming []scenario.Fault
	active []*scenario.Fault
	// places are the active radio faults that lie on a block.
	places        []placeFault
	nextChange    time.Duration
	restartsAhead int
}

type placeFault struct {
	block blocks.BlockID
	*scenario.Fault
}

// linkFaults is what is wrong with one client's connection.
type linkFaults struct {
	severed, outage, disordered bool
	holdBack, stalledUntil      time.Duration
}

func (l *linkFaults) add(f *scenario.Fault) {
	switch f.Kind {
	case scenario.Disconnection:
		l.severed = true
	case scenario.RadioOutage:
		l.outage = true
	case scenario.StalledLink:
		if f.For == nil {
			l.outage = true
		} else {
			l.stalledUntil = max(l.stalledUntil, f.End())
		}
	case scenario.RadioDisorder:
		holdBack := defaultHoldBack
		if f.Delay != nil {
			holdBack = scenario.Seconds(*f.Delay)
		}
		l.disordered, l.holdBack = true, max(l.holdBack, holdBack)
	}
}

func newFaultSchedule(faults []scenario.Fault) faultSchedule {
	schedule := faultSchedule{coming: faults}
	for i := range faults {
		if restarts(&faults[i]) {
			schedule.restartsAhead++
		}
	}
	return schedule
}

func restarts(f *scenario.Fault) bool { return f.OfUnit() && f.For != nil }

// Inject adds a fault that has not begun, with the effect that it would have had in
// the scenario. Its names are not checked, and Point must be a machine. A fault of the
// central unit cannot be added, since its records are kept only when a restart is known to be coming.
func (s *Simulation) Inject(fault scenario.Fault) error {
	if fault.OfUnit() || fault.Start() <= s.now || lacksValue(&fault) {
		return fmt.Errorf("the fault %s at %g s cannot be added at %g s", fault.Kind, fault.At, s.now.Seconds())
	}
	f := &s.faults
	at := sort.Search(len(f.coming), func(i int) bool { return f.coming[i].At > fault.At })
	f.coming, f.nextChange = slices.Insert(slices.Clip(f.coming), at, fault), min(f.nextChange, fault.Start())
	s.watch.expectFault(&fault)
	return nil
}

func lacksValue(f *scenario.Fault) bool {
	return f.Kind == scenario.LowAdhesion && f.Rate == nil || f.Kind == scenario.VaguePosition && f.Error == nil ||
		f.Kind == scenario.UnannouncedTrain && f.Length == nil
}

// onLink returns what is wrong with a client's connection, where the client is now.
func (f *faultSchedule) onLink(c *client) linkFaults {
	faults := c.linkFaults
	for _, place := range f.places {
		if c.train != nil && c.train.Front().On.Block() == place.block {
			faults.add(place.Fault)
		}
	}
	return faults
}

// strikes reports whether a fault is one of a client's own. One that names nothing strikes every train.
func strikes(f *scenario.Fault, c *client) bool {
	switch c.role {
	case protocol.RolePoint:
		return f.Point == c.id
	case protocol.RoleCrossing:
		return f.Crossing == c.id
	}
	return f.Train == c.id || f.Train != "" && f.Train == c.planned || cmp.Or(f.Train, f.Block, f.Point, f.Crossing) == ""
}

// applyFaults begins and heals the faults that are due. However short, a fault lasts for one step.
func (s *Simulation) applyFaults() {
	f := &s.faults
	if s.now < f.nextChange {
		return
	}
	// A unit that frees track too soon does so under a fault, so this is when to look.
	if len(f.active) > 0 && s.host.unit != nil {
		s.audit(s.now, false)
	}
	f.active = slices.DeleteFunc(f.active, func(fault *scenario.Fault) bool {
		healed := fault.End() <= s.now
		if healed {
			s.traceFault(fault, "heals")
			if restarts(fault) {
				f.restartsAhead--
			}
		}
		return healed
	})
	for ; len(f.coming) > 0 && f.coming[0].Start() <= s.now; f.coming = f.coming[1:] {
		f.active = append(f.active, &f.coming[0])
		s.traceFault(&f.coming[0], "begins")
	}
	f.survey(s.scenario.Layout)

	s.afflictUnit()
	for _, d := range s.terminals {
		s.afflictTerminal(d)
	}
	for _, t := range s.trains {
		s.afflictTrain(t)
	}
	s.afflictUnannounced()
	s.deliverLateHellos()
}

func (f *faultSchedule) has(kind scenario.FaultKind) bool {
	return slices.ContainsFunc(f.active, func(fault *scenario.Fault) bool { return fault.Kind == kind })
}

func (s *Simulation) afflictUnit() {
	h, f := &s.host, &s.faults
	down := slices.ContainsFunc(f.active, (*scenario.Fault).StopsUnit)
	if h.up() && (down || h.diskFailed && !f.has(scenario.FailedDisk)) {
		s.crash()
	}
	if f.has(scenario.LostRecords) && h.remote == nil {
		h.disk, h.wiped = nil, true
		s.referee.RecordsLost(s.now)
	}
	if !down && !h.up() {
		s.restart()
	}
	if f.has(scenario.FailedDisk) && h.unit != nil && !h.diskFailed {
		h.diskFailed = true
		s.input(s.now, central.Input{Kind: central.StoreFailed})
	}
}

func (f *faultSchedule) survey(layout *blocks.Layout) {
	f.nextChange, f.places = scenario.Never, f.places[:0]
	if len(f.coming) > 0 {
		f.nextChange = f.coming[0].Start()
	}
	for _, fault := range f.active {
		f.nextChange = min(f.nextChange, fault.End())
		if block, known := layout.BlockNamed(fault.Block); known {
			f.places = append(f.places, placeFault{block, fault})
		}
	}
}

func (s *Simulation) traceFault(f *scenario.Fault, what string) {
	s.trace(s.now, cmp.Or(f.Train, f.Block, f.Point, f.Crossing, "all"), "fault %s %s", f.Kind, what)
}

// afflict brings a client's connection into line with the active faults, and returns those that strike it.
func (s *Simulation) afflict(c *client, awake bool) []*scenario.Fault {
	var own []*scenario.Fault
	c.linkFaults = linkFaults{}
	for _, f := range s.faults.active {
		if strikes(f, c) {
			own = append(own, f)
			c.add(f)
		}
	}
	c.liar.take(own)
	s.abandon(c, own)
	if c.severed {
		s.disconnect(c)
	} else if awake {
		s.connect(c)
	}
	return own
}

// switchFaults turns on the faults that are new and off those that have gone, and returns those now present.
func switchFaults[F comparable](before []F, own []*scenario.Fault, kind func(*scenario.Fault) (F, bool), set func(F, bool)) []F {
	var present []F
	for _, f := range own {
		if fault, ok := kind(f); ok && !slices.Contains(present, fault) {
			present = append(present, fault)
			if !slices.Contains(before, fault) {
				set(fault, true)
			}
		}
	}
	for _, fault := range before {
		if !slices.Contains(present, fault) {
			set(fault, false)
		}
	}
	return present
}

func (s *Simulation) afflictTerminal(d *terminal) {
	if own := s.afflict(&d.client, true); d.device != nil {
		d.faults = switchFaults(d.faults, own, (*scenario.Fault).OfTerminal, d.device.SetFault)
	}
}

func (s *Simulation) afflictTrain(t *Train) {
	own := s.afflict(&t.client, !t.asleep)
	if t.Onboard == nil {
		return
	}
	t.faults = switchFaults(t.faults, own, (*scenario.Fault).OfTrain, t.Onboard.SetFault)
	adhesion, overrun := 0.0, 0.0
	for _, f := range own {
		if f.Kind == scenario.LowAdhesion && (adhesion == 0 || *f.Rate < adhesion) {
			adhesion = *f.Rate
		}
		if f.Kind == scenario.Overrun {
			overrun = max(overrun, f.Distance)
			s.referee.Excuse(t.client.party)
		}
	}
	t.Onboard.SetAdhesion(adhesion)
	t.Onboard.SetOverrun(overrun)
}
