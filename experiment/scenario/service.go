package scenario

import (
	"cmp"
	"hash/fnv"
	"maps"
	"math/rand/v2"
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
	ids, calls := map[string]bool{}, 0
	for i := range b.File.Services {
		s := &b.File.Services[i]
		if ids[s.ID] || s.ID == "" {
			b.doc.Errorf(&s.ID, "another service has the id %q; give each its own", s.ID)
		}
		ids[s.ID] = true
		b.checkTimes(s)
		b.checkPlaces(s)
		count := yamlfile.Or(s.Count, 1)
		if count < 1 || count > maxTrains-len(b.Trains) || count*(len(s.Stops)+1) > maxCalls-calls {
			b.doc.Errorf(s.Count, "count is %d; give at least 1, and no more than %d trains and %d calls in all", count, maxTrains, maxCalls)
			continue
		}
		calls += count * (len(s.Stops) + 1)
		b.addTrains(s, count)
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
	for i := range s.Stops {
		call := &s.Stops[i]
		b.time(call.Dwell, "dwell")
		for j, booked := range []*float64{call.Arrive, call.Depart} {
			key := [...]string{"arrive", "depart"}[j]
			b.time(booked, key)
			if booked != nil && *booked < latest {
				b.doc.Errorf(booked, "%s is %g, before the train's previous time of %g; times count from the start of the run", key, *booked, latest)
			}
			latest = max(latest, yamlfile.Or(booked, 0))
		}
	}
}

func (b *builder) checkPlaces(s *Service) {
	if _, known := b.stock[s.Stock]; !known {
		b.doc.Errorf(&s.Stock, "there is no stock %q; %s", s.Stock, problem.Cure(s.Stock, maps.Keys(b.stock), "name one under stock"))
	}
	if from, ok := b.destination(&s.From); ok && len(from.Stops) > 1 {
		b.doc.Errorf(&s.From, "%q is a station; start from one of its stops, such as %q", s.From, b.Layout.Stops[from.Stops[0]].Name)
	}
	for i := range s.Stops {
		if at, ok := b.destination(&s.Stops[i].Stop); ok && at.Border != blocks.None {
			b.doc.Errorf(&s.Stops[i].Stop, "%q is a border, where no train can call; name a stop or a station", s.Stops[i].Stop)
		}
	}
	if to, ok := b.destination(&s.To); ok && to.Border != blocks.None && s.Ending == protocol.EndingStable {
		b.doc.Errorf(&s.Ending, "no train can stable at the border %q; end at a stop, or remove ending", s.To)
	}
}

func (b *builder) destination(name *string) (blocks.Destination, bool) {
	destination, err := b.Layout.Destination(*name)
	if err != nil {
		b.doc.Errorf(name, "%v", err)
	}
	return destination, err == nil
}

func (b *builder) addTrains(s *Service, count int) {
	var stock *onboard.Stock
	var class *onboard.Class
	if i, known := b.stock[s.Stock]; known {
		stock, class = &b.File.Stock[i], b.classes[i]
	}
	// Trains that differ in nothing but their start share one list of calls.
	alike := s.ExtraDwell == 0 && !slices.ContainsFunc(s.Stops, func(c Call) bool { return c.Arrive != nil || c.Depart != nil })
	var stages []Stage
	for n := range count {
		id := s.ID
		if s.Count != nil {
			id += "." + strconv.Itoa(n+1)
		}
		if b.trains[id] {
			b.doc.Errorf(&s.ID, "another service has a train named %q; give this one another id", id)
		}
		b.trains[id] = true
		seed, shift := b.seedOf(id), float64(n)*yamlfile.Or(s.Every, 0)
		if n == 0 || !alike {
			stages = journey(s, shift, rand.New(rand.NewPCG(seed, 0)))
		}
		train := Train{
			Plan:  onboard.Plan{ID: id, From: s.From, Start: Seconds(s.First + shift), Calls: stages[0].Calls, Ending: stages[0].Ending, Seed: seed, Priority: s.Priority},
			Later: stages[1:], Class: class, Stock: stock, Service: s, Number: n + 1, Due: Seconds(s.First + shift),
		}
		train.EntrySpeed = s.EntrySpeedKMH / 3.6
		for _, stage := range train.Later {
			train.Onward, train.OnwardEnding = append(train.Onward, stage.Calls...), stage.Ending
		}
		if n == 0 {
			train.Start += Seconds(s.FirstDelay)
			b.checkStart(&train)
		}
		b.Trains = append(b.Trains, train)
	}
}

// checkStart checks that a train can be put on the track at its origin.
func (b *builder) checkStart(t *Train) {
	if t.Class == nil || !b.doc.Sound(&t.Service.From) {
		return
	}
	// Its calls have been checked, so one that is known to be sound stands for them.
	plan := onboard.Plan{ID: t.ID, From: t.From, Calls: []onboard.Call{{To: t.From}}}
	if _, err := onboard.NewTrain(t.Class, plan); err != nil && t.ID != "" {
		b.doc.Errorf(&t.Service.From, "%v", err)
		return
	}
	plan.EntrySpeed = t.EntrySpeed
	if _, err := onboard.NewTrain(t.Class, plan); err != nil && t.ID != "" {
		b.doc.Errorf(&t.Service.EntrySpeedKMH, "%v", err)
	}
}

// seedOf gives each train draws of its own, which no other train, and no change of radio or signalling, disturbs.
func (b *builder) seedOf(train string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(train))
	return rand.NewPCG(uint64(b.File.Seed), hash.Sum64()).Uint64()
}

// journey lists one train's calls, cut into stages where it stables.
func journey(s *Service, shift float64, random *rand.Rand) []Stage {
	calls := s.Stops
	// A last stop that is also the destination is one call, with its times.
	if len(calls) == 0 || calls[len(calls)-1].Stop != s.To {
		calls = append(slices.Clip(calls), Call{Stop: s.To, Dwell: new(0.0)})
	}
	stages := []Stage{{}}
	for i, written := range calls {
		dwell, extra := yamlfile.Or(written.Dwell, s.Dwell), 0.0
		if i < len(s.Stops) {
			extra = s.ExtraDwell * random.ExpFloat64()
		}
		call := onboard.Call{To: written.Stop, Dwell: Seconds(dwell + extra), Unforeseen: Seconds(dwell+extra) - Seconds(dwell), Reverse: written.Reverse}
		if written.Arrive != nil {
			call.Arrive = Seconds(*written.Arrive + shift)
		}
		if written.Depart != nil {
			call.Depart = Seconds(*written.Depart + shift)
		}
		stage := &stages[len(stages)-1]
		if !written.Stable || i == len(calls)-1 {
			stage.Calls = append(stage.Calls, call)
			continue
		}
		next := Stage{Rest: call.Dwell, Wake: call.Depart}
		call.Dwell, call.Depart = 0, 0
		stage.Calls, stage.Ending = append(stage.Calls, call), protocol.EndingStable
		stages = append(stages, next)
	}
	last := &stages[len(stages)-1]
	last.Ending = cmp.Or(s.Ending, protocol.EndingLeave)
	if calls[len(calls)-1].Stable {
		last.Ending = protocol.EndingStable
	}
	return stages
}
