package scenario

import (
	"maps"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// maxCalls bounds the calls of all trains together, and so the memory that a short file can ask for.
const maxCalls = 20_000_000

func (b *builder) addServices() {
	if len(b.File.Services) == 0 {
		b.doc.Errorf(&b.File.Services, "there are no services; list at least one under services")
	}
	var services []*itinerary
	written := map[string]*Service{}
	for i := range b.File.Services {
		written[b.File.Services[i].ID] = &b.File.Services[i]
	}
	calls := 0
	for i := range b.File.Services {
		s, problems := &b.File.Services[i], b.doc.Problems()
		if b.services[s.ID] != nil || s.ID == "" {
			b.doc.Errorf(&s.ID, "another service has the id %q; give each its own", s.ID)
		}
		b.checkTimes(s)
		b.checkRunning(s)
		placed := b.checkPlaces(s, written[s.FormedBy])
		count, each := yamlfile.Or(s.Count, 1), len(s.Stops)+len(s.Via)+1
		if count < 1 || count > maxTrains-len(b.Trains) || count*each > maxCalls-calls {
			b.doc.Errorf(s.Count, "count is %d; give at least 1, and no more than %d trains and %d calls in all", count, maxTrains, maxCalls)
			count = 0
		}
		calls += count * each
		it := b.newItinerary(s, placed && b.surveyor != nil && b.doc.Problems() == problems)
		b.nameTrains(it, count)
		b.services[s.ID], services = it, append(services, it)
	}
	for _, it := range services {
		b.findCoupled(it)
	}
	for _, it := range services {
		b.findFormer(it)
		b.checkWaitFor(it)
	}
	for _, it := range services {
		b.checkCoupling(it)
	}
	schedules := b.addWorkings(services)
	if b.doc.Problems() == 0 {
		b.linkCouplings()
		b.addConnections(schedules)
	}
}

func (b *builder) checkTimes(s *Service) {
	b.time(&s.Dwell, "dwell")
	b.time(&s.ExtraDwell, "extra_dwell")
	b.time(&s.First, "first")
	b.time(&s.FirstDelay, "first_delay")
	b.time(s.Every, "every")
	switch count := yamlfile.Or(s.Count, 1); {
	case count > 1 && s.Every == nil:
		b.doc.Errorf(s.Count, "service %q has a count but no interval; add every", s.ID)
	case s.Count == nil && s.Every != nil:
		b.doc.Errorf(s.Every, "service %q has an interval but no number of trains; add count", s.ID)
	case count > 1 && float64(count-1)**s.Every > maxSeconds:
		b.doc.Errorf(s.Every, "service %q would run for more than a year; lower every or count", s.ID)
	}
	latest := 0.0
	inOrder := func(booked *float64, key string) {
		b.time(booked, key)
		if booked != nil && *booked < latest {
			b.doc.Errorf(booked, "%s is %g, before the train's previous time of %g; times count from the start of the run", key, *booked, latest)
		}
		latest = max(latest, yamlfile.Or(booked, 0))
	}
	for i := range s.Stops {
		call := &s.Stops[i]
		b.time(call.Dwell, "dwell")
		inOrder(call.Arrive, "arrive")
		inOrder(call.Depart, "depart")
		if call.Pass == nil {
			continue
		}
		latest = max(latest, s.First)
		inOrder(call.Pass, "pass")
		if *call != (Call{Stop: call.Stop, Pass: call.Pass}) {
			b.doc.Errorf(call.Pass, "a train that passes %q does not stop there; remove pass, or the call's other keys", call.Stop)
		}
	}
	if n := len(s.Stops); s.Arrive != nil && n > 0 && s.Stops[n-1].Stop == s.To && s.Stops[n-1].Pass == nil {
		if s.Stops[n-1].Arrive != nil {
			b.doc.Errorf(s.Arrive, "service %q has an arrive of its own, and one at its last stop; keep one", s.ID)
		}
		b.time(s.Arrive, "arrive")
		return
	}
	latest = max(latest, s.First)
	inOrder(s.Arrive, "arrive")
}

// checkRunning checks what lengthens a service's dwells and running times.
func (b *builder) checkRunning(s *Service) {
	b.checkDistribution(&s.EntryDelay, "entry_delay")
	b.checkDistribution(&s.RandomDwell, "random_dwell")
	b.doc.Within(&s.DwellGrowth, "dwell_growth", 0, 1)
	b.time(s.MaxDwell, "max_dwell")
	b.time(&s.Turnaround, "turnaround")
	if s.MaxDwell != nil && s.DwellGrowth == 0 {
		b.doc.Errorf(s.MaxDwell, "max_dwell bounds a dwell that grows; add dwell_growth")
	}
	if s.Allowance != nil && *s.Allowance > 1 {
		b.doc.Errorf(s.Allowance, "allowance is %g; give a share up to 1, such as 0.07 for 7%%", *s.Allowance)
	}
	b.doc.Within(s.Allowance, "allowance", 0, 1)
	if s.Driving != "" && s.Driving != FlatOut && s.Driving != ToTime {
		b.doc.Errorf(&s.Driving, "driving is %q; use flat_out or to_time", s.Driving)
	}
}

// checkPlaces reports whether a service has every place that its way depends on.
func (b *builder) checkPlaces(s, former *Service) (placed bool) {
	if _, known := b.stock[s.Stock]; !known {
		b.doc.Errorf(&s.Stock, "there is no stock %q; %s", s.Stock, problem.Cure(s.Stock, maps.Keys(b.stock), "name one under stock"))
	}
	from, placed := b.destination(&s.From)
	switch formed := (s.FormedBy != "" || s.DividesFrom != "") && len(from.Stops) > 0 && (former == nil || b.staysOnTrack(former)); {
	case !placed:
	case formed && s.entrySpeed() != 0:
		b.doc.Errorf(s.EntrySpeedKMH, "service %q is formed at a stop, and only at a border can a train enter at speed; remove this", s.ID)
	case formed && s.Fleet == 0:
	case len(from.Stops) > 1:
		b.doc.Errorf(&s.From, "%q is a station; start from one of its stops, such as %q", s.From, b.Layout.Stops[from.Stops[0]].Name)
	default:
		b.checkStart(s)
	}
	for i := range s.Stops {
		at, ok := b.destination(&s.Stops[i].Stop)
		if ok && at.Border != blocks.None {
			b.doc.Errorf(&s.Stops[i].Stop, "%q is a border, where no train can call; name a stop or a station", s.Stops[i].Stop)
		}
		placed = placed && ok
	}
	for i := range s.Via {
		if _, known := b.Layout.BlockNamed(s.Via[i]); !known {
			b.unknown(&s.Via[i], "track", names(b.Layout.Blocks, func(block blocks.Block) string { return block.Name }))
			b.doc.Errorf(&s.Via[i], "an entry of via is empty; name a track")
		}
	}
	to, ok := b.destination(&s.To)
	if ok && to.Border != blocks.None && s.Ending == protocol.EndingStable {
		b.doc.Errorf(&s.Ending, "no train can stable at the border %q; end at a stop, or remove ending", s.To)
	}
	return placed && ok
}

func (b *builder) destination(name *string) (blocks.Destination, bool) {
	destination, err := b.Layout.Destination(*name)
	if err != nil {
		b.doc.Errorf(name, "%v", err)
	}
	return destination, err == nil
}

// nameTrains adds a service's trains, as yet with no journeys.
func (b *builder) nameTrains(it *itinerary, count int) {
	it.firstTrain, it.trains = len(b.Trains), count
	for n := range count {
		id := it.ID
		if it.Count != nil {
			id += "." + strconv.Itoa(n+1)
		}
		if b.trains[id] {
			b.doc.Errorf(&it.ID, "another service has a train named %q; give this one another id", id)
		}
		b.trains[id] = true
		b.Trains = append(b.Trains, Train{Plan: onboard.Plan{ID: id}, Service: it.Service, Number: n + 1, Working: id})
	}
}

// checkStart checks that a service's trains can be put on the track at its origin.
func (b *builder) checkStart(s *Service) {
	i, known := b.stock[s.Stock]
	if !known || !b.soundStock[i] || s.ID == "" {
		return
	}
	plan := onboard.Plan{ID: s.ID, From: s.From}
	if err := onboard.CheckStart(b.Layout, b.File.Stock[i], plan); err != nil {
		b.doc.Errorf(&s.From, "%v", err)
		return
	}
	plan.EntrySpeed = s.entrySpeed()
	if err := onboard.CheckStart(b.Layout, b.File.Stock[i], plan); err != nil {
		b.doc.Errorf(s.EntrySpeedKMH, "%v", err)
	}
}

// Moved returns a copy of the service with all its times moved by some seconds, none of them to before the start of the run.
func (s Service) Moved(by float64) Service {
	moved := func(booked *float64) *float64 {
		if booked == nil {
			return nil
		}
		return new(max(*booked+by, 0))
	}
	s.First, s.Arrive, s.Stops = max(s.First+by, 0), moved(s.Arrive), slices.Clone(s.Stops)
	for i := range s.Stops {
		call := &s.Stops[i]
		call.Arrive, call.Depart, call.Pass = moved(call.Arrive), moved(call.Depart), moved(call.Pass)
	}
	return s
}

// Punctual returns a copy of the service with no first delay, and nothing random.
func (s Service) Punctual() Service {
	s.FirstDelay, s.ExtraDwell, s.EntryDelay, s.RandomDwell = 0, 0, Distribution{}, Distribution{}
	return s
}
