package experiment

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

const (
	tickInterval  = 500 * time.Millisecond
	auditInterval = 5 * time.Second
)

// host is to the central unit what the server is in real time: its clock, its connections and its disk.
type host struct {
	unit      *central.Unit // nil while it is down, or remote
	remote    *remote
	epoch     uint64
	booted    time.Duration
	nextTick  time.Duration
	links     []*client // by central.Link; nil where free
	accepted  uint64    // how many connections there have been
	nextAudit time.Duration
	disk      map[string][]byte
	// diskFailed means that nothing more is written, and wiped that all that was written is lost.
	diskFailed, wiped bool
	events            []central.Event
	mistakes          []Mistake
}

func (h *host) up() bool { return h.unit != nil || h.remote != nil && !h.remote.crashed }

// accept gives a client a new connection.
func (h *host) accept(c *client) {
	link := slices.Index(h.links, nil)
	if link < 0 {
		link, h.links = len(h.links), append(h.links, nil)
	}
	h.accepted++
	h.links[link], c.link, c.accepted, c.connected = c, central.Link(link), h.accepted, true
}

// row returns one row of the train table of a unit that is up.
func (h *host) row(train string) (central.TrainRow, bool) {
	if h.remote != nil {
		return h.remote.row(train)
	}
	return h.unit.Train(train)
}

// boot starts the unit from what is on the disk.
func (s *Simulation) boot() error {
	h := &s.host
	if h.remote != nil {
		h.remote.crashed = false
		return nil
	}
	var records []central.Record
	for _, key := range slices.Sorted(maps.Keys(h.disk)) {
		records = append(records, central.Record{Key: key, Value: h.disk[key]})
	}
	options := central.Options{Signalling: s.scenario.Signalling, Epoch: h.epoch + 1, Stopped: h.wiped, Dispatch: s.scenario.File.Dispatch}
	options.Policy, options.LongestHold = s.options.policy(s.scenario.File), s.scenario.LongestHold().Seconds()
	// The seed is odd, so never 0, and differs from one start to the next.
	switch seed := uint64(s.scenario.File.Seed)<<16 + h.epoch<<1 + 1; s.scenario.File.Random {
	case scenario.Planner:
		options.RandomPlanner = seed
	case scenario.SignalBox:
		options.RandomSignalBox = seed
	}
	unit, err := central.New(s.scenario.Layout, options, records)
	if err != nil {
		return err
	}
	h.unit, h.epoch, h.booted, h.nextTick = unit, h.epoch+1, s.now, s.now
	h.diskFailed = false
	return nil
}

func (s *Simulation) crash() {
	if s.host.unit = nil; s.host.remote != nil {
		s.host.remote.crashed = true
	}
	for _, c := range s.host.links {
		if c != nil {
			s.disconnect(c)
		}
	}
}

func (s *Simulation) restart() {
	if err := s.boot(); err != nil {
		s.fail(fmt.Errorf("the central unit cannot start from its own records at %g s: %w", s.now.Seconds(), err))
		return
	}
	if s.host.unit != nil {
		s.audit(s.now, true)
	}
}

// audit checks the unit's train table against the referee's record and, if the scenario asks, its invariants.
func (s *Simulation) audit(at time.Duration, restarted bool) {
	unit := s.host.unit
	s.referee.Audit(at, unit.Train, restarted)
	if s.scenario.File.Audit {
		s.referee.Invariants(at, unit.Check())
	}
}

func (h *host) step(at time.Duration, in central.Input) *central.Effects {
	in.At = at - h.booted
	return h.unit.Step(in)
}

// input gives the unit one input, and carries out what it asks.
func (s *Simulation) input(at time.Duration, in central.Input) *central.Effects {
	effects := s.host.step(at, in)
	// The referee must hear of an order before it sees what follows from it.
	if in.Kind == central.Ordered && effects.Verdict.Accepted {
		s.referee.Ordered(at, in.Message.(*protocol.Command).Order)
	}
	s.carryOut(at, effects)
	return effects
}

func (s *Simulation) carryOut(at time.Duration, effects *central.Effects) {
	h := &s.host
	// Records matter only to a restart. Until then they are written as the server would: before anything is sent.
	if s.faults.restartsAhead > 0 && !h.diskFailed {
		h.write()
	}
	if len(effects.Events) > 0 {
		s.log(at, effects.Events)
	}
	for i := range effects.Send {
		envelope := &effects.Send[i]
		c := h.links[envelope.Link]
		if c == nil || c.talker == nil {
			continue
		}
		if _, ok := envelope.Message.(*protocol.Welcome); ok {
			c.welcomed = true
		}
		c.party.Down(at, envelope.Message)
		s.transmit(&packet{client: c, way: down, message: envelope.Message, sent: at})
	}
}

func (s *Simulation) log(at time.Duration, events []central.Event) {
	for _, event := range events {
		event.At += s.host.booted.Seconds()
		s.host.events = append(s.host.events, event)
		if event.Mistake {
			s.host.noteMistake(event)
		}
		s.trace(at, event.Subject, "unit: %s: %s", event.Kind, event.Text)
	}
}

func (h *host) write() {
	h.wiped = false
	for _, record := range h.unit.Changes() {
		if h.disk == nil {
			h.disk = map[string][]byte{}
		}
		if record.Value == nil {
			delete(h.disk, record.Key)
		} else {
			h.disk[record.Key] = slices.Clone(record.Value)
		}
	}
}

func (s *Simulation) tick() {
	if h := &s.host; h.unit != nil && s.now >= h.nextTick {
		h.nextTick = max(h.nextTick+tickInterval, s.now)
		s.input(s.now, central.Input{Kind: central.Tick})
	}
	if h := &s.host; h.unit != nil && s.scenario.File.Audit && s.now >= h.nextAudit {
		h.nextAudit = s.now + auditInterval
		s.audit(s.now, false)
	}
}

// giveCommands gives the scenario's commands that are due. They wait while the unit is down.
func (s *Simulation) giveCommands() {
	commands := s.scenario.Commands
	for ; s.commanded < len(commands) && scenario.Seconds(commands[s.commanded].At) <= s.now && s.host.up(); s.commanded++ {
		order := commands[s.commanded].Order
		order.By = cmp.Or(order.By, "scenario")
		s.Order(order)
	}
}

// Order gives the central unit an operator's order, now. A train that the order releases is taken off the track.
func (s *Simulation) Order(order protocol.Order) protocol.Verdict {
	order.Train, order.AheadOf = s.nameOf(order.Train), s.nameOf(order.AheadOf)
	verdict := protocol.Verdict{Message: "the central unit is down"}
	if s.host.unit != nil {
		verdict = s.input(s.now, central.Input{Kind: central.Ordered, Message: &protocol.Command{Order: order}}).Verdict
	} else if s.host.up() {
		verdict = s.orderRemotely(order)
	}
	s.watch.expect(s.now)
	s.trace(s.now, order.By, "orders %s: accepted %t: %s", order.Action, verdict.Accepted, verdict.Message)
	s.rulings = append(s.rulings, Ruling{scenario.Command{At: s.now.Seconds(), Order: order}, verdict.Accepted, verdict.Message})
	s.watch.holds = s.watch.holds || verdict.Accepted && order.Action == protocol.ActionGoFirst
	if verdict.Accepted && order.Action == protocol.ActionReleaseTrain {
		s.release(order.Train)
	}
	if verdict.Accepted && order.Action == protocol.ActionReroute {
		s.divert(order.Train)
	}
	return verdict
}

func (s *Simulation) trace(at time.Duration, subject, format string, args ...any) {
	if s.options.Trace != nil {
		fmt.Fprintf(s.options.Trace, "%9.3f %-12s %s\n", at.Seconds(), subject, fmt.Sprintf(format, args...))
	}
}
