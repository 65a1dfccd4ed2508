package scenario

import (
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"time"

	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Train is one train of a service.
type Train struct {
	// Plan is its journey, as far as the first stop at which it stables.
	onboard.Plan
	// Later is the rest of the journey, one stage for each time that it wakes.
	Later   []Stage
	Class   *onboard.Class
	Stock   *onboard.Stock
	Service *Service
	// Number counts the service's trains from 1.
	Number int
	// Due is when it should start. Start is later if it has a first delay or an entry delay.
	Due time.Duration
	// Expected is when it reaches its destination if it is on time, by its booked times or else its running times.
	Expected time.Duration
	// Positions means that its first call is none of the service's, and only brings it to its origin.
	Positions bool

	// FormedBy is the train whose vehicles it has, and Forms the one that has them next. Either may be empty.
	FormedBy, Forms string
	// Turnaround is the least time from the arrival of FormedBy to its own start.
	Turnaround time.Duration
	// Working is the id by which the central unit knows it. That is its own, unless it is formed at a stop.
	Working string
	// Coupling is that of its last call, if it divides or is joined there, and With is then its rear portion or its partner.
	Coupling *onboard.Coupling
	With     string
	// Connections are in order of call.
	Connections []Connection
}

// Approach is how long before Start the train begins to ask for its way. It is 0 unless it enters at speed.
func (t *Train) Approach() time.Duration { return t.Class.ApproachTime(t.EntrySpeed) }

// Stage is the part of a journey that follows a time spent stabled.
type Stage struct {
	// The train wakes when it has been stabled for Rest, and no sooner than Wake.
	Rest, Wake time.Duration
	Calls      []onboard.Call
	Ending     protocol.Ending
}

// Moved returns a copy of the train with all its times moved, none of them to before the start of the run.
func (t *Train) Moved(by time.Duration) *Train {
	moved := *t
	moved.Start, moved.Due, moved.Expected = max(t.Start+by, 0), max(t.Due+by, 0), max(t.Expected+by, 0)
	moved.Calls, moved.Onward, moved.Later = movedCalls(t.Calls, by), movedCalls(t.Onward, by), slices.Clone(t.Later)
	for i := range moved.Later {
		stage := &moved.Later[i]
		stage.Wake, stage.Calls = movedTime(stage.Wake, by), movedCalls(stage.Calls, by)
	}
	return &moved
}

// movedTime moves a time that is 0 where there is none.
func movedTime(at, by time.Duration) time.Duration {
	if at == 0 {
		return 0
	}
	return max(at+by, 1)
}

func movedCalls(calls []onboard.Call, by time.Duration) []onboard.Call {
	calls = slices.Clone(calls)
	for i := range calls {
		c := &calls[i]
		c.Arrive, c.Depart, c.Aim = movedTime(c.Arrive, by), movedTime(c.Depart, by), movedTime(c.Aim, by)
	}
	return calls
}

// Alone returns a copy of the train under another id, which no train forms, and which forms none and waits for none.
func (t *Train) Alone(id string) *Train {
	alone := *t
	alone.ID, alone.Working, alone.FormedBy, alone.Forms, alone.Connections = id, id, "", "", nil
	if t.Forms != "" || t.Coupling != nil {
		alone.Coupling, alone.With = nil, ""
		alone.lastCall().Coupling = nil
		*alone.finalEnding() = protocol.EndingLeave
		alone.announce(nil, "")
	}
	return &alone
}

// lastCall gives a train lists of calls that it shares with no other, as far as that is needed to change the last, and returns that.
func (t *Train) lastCall() *onboard.Call {
	calls := &t.Calls
	t.Later = slices.Clone(t.Later)
	if n := len(t.Later); n > 0 {
		calls = &t.Later[n-1].Calls
	}
	*calls = slices.Clone(*calls)
	return &(*calls)[len(*calls)-1]
}

func (t *Train) finalEnding() *protocol.Ending {
	if n := len(t.Later); n > 0 {
		return &t.Later[n-1].Ending
	}
	return &t.Ending
}

// FirstCoupling returns the next coupling of the train's working, or nil.
func (t *Train) FirstCoupling() *onboard.Coupling {
	for _, calls := range [...][]onboard.Call{t.Calls, t.Onward} {
		if i := slices.IndexFunc(calls, func(c onboard.Call) bool { return c.Coupling != nil }); i >= 0 {
			return calls[i].Coupling
		}
	}
	return nil
}

// announce lists the calls that the train will be woken for: its own, and then those of the rest of its working.
func (t *Train) announce(rest []onboard.Call, finally protocol.Ending) {
	t.Onward, t.OnwardEnding = nil, ""
	for _, stage := range t.Later {
		t.Onward, t.OnwardEnding = append(t.Onward, stage.Calls...), stage.Ending
	}
	if len(rest) > 0 {
		t.OnwardEnding = finally
	}
	if t.Onward == nil {
		t.Onward = rest
	} else {
		t.Onward = append(t.Onward, rest...)
	}
}

// seedOf gives each train draws of its own, which no other train, and no change of radio or signalling, disturbs.
func (b *builder) seedOf(train string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(train))
	return rand.NewPCG(uint64(b.File.Seed), hash.Sum64()).Uint64()
}

// The streams of a train's draws.
const (
	extraDwells = iota
	randomDwells
	entryDelays
)

// fill gives a train, which has its name and number, its journey by a schedule.
func (b *builder) fill(t *Train, s *schedule) {
	shift := t.shift()
	t.Seed, t.Priority, t.EntrySpeed = b.seedOf(t.ID), s.Priority, s.entrySpeed()
	t.Class, t.Stock, t.From, t.Positions = s.class, s.stock, s.from, s.positions
	t.Due, t.Expected, t.Turnaround = s.due()+shift, s.times[len(s.times)-1]+shift, s.turnaround()
	t.Start = t.Due
	if s.EntryDelay.Mean() > 0 {
		t.Start += Seconds(s.EntryDelay.draw(rand.New(rand.NewPCG(t.Seed, entryDelays))))
	}
	if t.Number == 1 {
		t.Start += Seconds(s.FirstDelay)
	}
	// Trains that differ in nothing but their start share one list of calls.
	stages := s.shared
	if stages == nil {
		stages = s.stages(shift, t.Seed)
	}
	if s.alike() {
		s.shared = stages
	}
	t.Calls, t.Ending, t.Later = stages[0].Calls, stages[0].Ending, stages[1:]
}

// shift is how much later its times are than those of the service's first train.
func (t *Train) shift() time.Duration {
	return Seconds(float64(t.Number-1) * yamlfile.Or(t.Service.Every, 0))
}

func (s *schedule) alike() bool {
	return s.ExtraDwell == 0 && s.RandomDwell.Mean() == 0 && !s.drivesToTime() &&
		!slices.ContainsFunc(s.calls, func(e entry) bool { return e.Arrive != 0 || e.Depart != 0 })
}

// stages lists one train's calls, cut where it stables.
func (s *schedule) stages(shift time.Duration, seed uint64) []Stage {
	extra, random := rand.New(rand.NewPCG(seed, extraDwells)), rand.New(rand.NewPCG(seed, randomDwells))
	stages, timed := []Stage{{}}, s.drivesToTime()
	for i, e := range s.calls {
		call := e.Call
		if e.written != nil && call.Kind == onboard.Stopping {
			call.Unforeseen = Seconds(s.ExtraDwell*extra.ExpFloat64() + s.RandomDwell.draw(random))
			call.Dwell += call.Unforeseen
		}
		if timed {
			call.Aim, call.Hop = movedTime(s.times[i], shift), s.hops[i]
		}
		call.Arrive, call.Depart = movedTime(call.Arrive, shift), movedTime(call.Depart, shift)
		stage := &stages[len(stages)-1]
		if !e.stable || i == len(s.calls)-1 {
			stage.Calls = append(stage.Calls, call)
			continue
		}
		next := Stage{Rest: call.Dwell, Wake: call.Depart}
		call.Dwell, call.Unforeseen, call.Depart = 0, 0, 0
		stage.Calls, stage.Ending = append(stage.Calls, call), protocol.EndingStable
		stages = append(stages, next)
	}
	stages[len(stages)-1].Ending = s.ending()
	return stages
}
