package verify

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// aftermath is how long, in seconds, incidents go on after the last train is due.
const aftermath = 300

// saboteur watches a run and aims faults and orders at the trains, points and
// crossings that are in use. It writes each into the scenario, which therefore
// repeats the run. Every fault heals, and every order is undone.
type saboteur struct {
	*dice
	*traffic
	sim        *experiment.Simulation
	dispatcher *dispatcher
	// interval is the mean time between incidents, and next the time of the next.
	interval, next float64
	nextLocking    float64 // the time of the next lockingIncident
	pending        []errand
	// deck is the incidents that have not been drawn since it was shuffled, so that a seed tries most kinds.
	deck []incident
	err  error

	// coupling is the trains whose couplings have had their chance of a fault.
	coupling map[*experiment.Journey]bool

	hostile   bool
	strangers int // how many unannounced trains and placed vehicles there have been
	nextRound float64
	standing  map[string]standing
}

// An errand is an order that is still to be given. A release is tried until the train has gone, unless once is set.
type errand struct {
	At    float64
	Order protocol.Order
	once  bool
	// ifUnused drops the order once its route has gone. While a train has the route it is put off, unless it takesBack.
	ifUnused, takesBack bool
}

// An incident strikes a train or what lies in its way. It does nothing if there is no such thing.
type incident func(s *saboteur, t *experiment.Train, row *central.TrainRow)

var incidents = []incident{
	(*saboteur).strikeRadio, (*saboteur).strikeRadio, (*saboteur).strikeRadio,
	(*saboteur).strikeTrain, (*saboteur).strikeTrain, (*saboteur).loseTrain, (*saboteur).wetRails,
	(*saboteur).strikePoint, (*saboteur).strikePoint, (*saboteur).strikePoint, (*saboteur).strikeCrossing, (*saboteur).strikeCrossing,
	(*saboteur).stopTrain, (*saboteur).stopTrain, (*saboteur).changePath, (*saboteur).changePath,
	(*saboteur).restrictBlock, (*saboteur).closeBlock, (*saboteur).workPoint, (*saboteur).workPoint,
	(*saboteur).confusePoint, (*saboteur).confuseCrossing,
}

// signallersIncidents are added under hybrid and fixed signalling.
var signallersIncidents = []incident{(*saboteur).workSignal, (*saboteur).workSignal, (*saboteur).workSignal, (*saboteur).failSection}

func (s *saboteur) now() float64 { return s.sim.Now().Seconds() }

// act is due after every step.
func (s *saboteur) act() {
	if s.sim.Unit() == nil {
		return
	}
	if len(s.pending) > 0 {
		s.givePending()
	}
	if s.hostile && s.now() >= s.nextRound {
		s.goRound()
	}
	s.tryLocking()
	s.strikeCouplings()
	s.dispatcher.act(s)
	trains := s.sim.Trains()
	if s.now() < s.next || s.now() > s.span+aftermath || len(trains) == 0 {
		return
	}
	s.next = s.now() + s.interval*s.ExpFloat64()
	if len(s.deck) == 0 {
		if s.deck = slices.Clone(incidents); s.file.Signalling == central.Hybrid || s.file.Signalling == central.Fixed {
			s.deck = append(s.deck, signallersIncidents...)
		}
		if s.hostile {
			s.deck = append(s.deck, hostileIncidents...)
		}
		s.Shuffle(len(s.deck), func(i, j int) { s.deck[i], s.deck[j] = s.deck[j], s.deck[i] })
	}
	// A moving train makes the better target.
	t := pick(s.dice, trains)
	if t.Onboard.Speed() == 0 {
		t = pick(s.dice, trains)
	}
	row, _ := s.sim.Unit().Train(t.ID)
	s.deck[0](s, t, &row)
	s.deck = s.deck[1:]
}

// fault is inject for a fault that lasts a random time.
func (s *saboteur) fault(f scenario.Fault) {
	f.For = new(s.oneOf(1, 3, 8, 20, 45, 90))
	s.inject(f)
}

// inject adds a fault, whose At counts from the next step.
func (s *saboteur) inject(f scenario.Fault) {
	f.At = round(s.now() + *s.file.Step + f.At)
	s.file.Faults = append(s.file.Faults, f)
	if err := s.sim.Inject(f); err != nil {
		s.err = err
	}
}

func (s *saboteur) order(o protocol.Order) bool {
	o.By = "verify"
	s.file.Commands = append(s.file.Commands, scenario.Command{At: s.now(), Order: o})
	return s.sim.Order(o).Accepted
}

// orderFor gives an order and, if it is accepted, another a little later to undo it.
func (s *saboteur) orderFor(o, undo protocol.Order) {
	if s.order(o) {
		s.later(s.oneOf(1, 5, 20, 60), undo)
	}
}

func (s *saboteur) later(seconds float64, o protocol.Order) {
	s.pending = append(s.pending, errand{At: s.now() + seconds, Order: o})
}

func (s *saboteur) givePending() {
	const retry = 20 // s
	due := slices.IndexFunc(s.pending, func(c errand) bool { return c.At <= s.now() })
	if due < 0 {
		return
	}
	c := s.pending[due]
	s.pending = slices.Delete(s.pending, due, due+1)
	if c.ifUnused {
		set, taken := s.routeState(c.Order.Route)
		if taken && !c.takesBack { // the train may yet give it up, and it would then stand for good
			c.At = s.now() + retry
			s.pending = append(s.pending, c)
		}
		if taken && !c.takesBack || !set {
			return
		}
		if r, known := s.routes.Named(c.Order.Route); taken && known {
			s.later(retry, protocol.Order{Action: protocol.ActionAutomaticOn, Signal: s.routes.EntryName(r)})
		}
	}
	s.order(c.Order)
	// A release takes the train off only once the unit has given it up for lost.
	if c.Order.Action == protocol.ActionReleaseTrain && !c.once && s.now() < s.span+2*aftermath && s.remains(c.Order.Train) {
		s.later(retry, c.Order)
	}
}

func (s *saboteur) remains(train string) bool {
	_, known := s.sim.Unit().Train(train)
	return known || s.isRunning(train)
}

// ahead returns the blocks that a train holds, and the next few on its path.
func (s *saboteur) ahead(row *central.TrainRow) []blocks.BlockID {
	const depth = 6
	names := slices.Clone(row.Path[:min(len(row.Path), depth)])
	for _, e := range row.Held {
		names = append(names, e.Block)
	}
	ids := make([]blocks.BlockID, 0, len(names))
	for _, name := range names {
		if id, known := s.layout.BlockNamed(name); known {
			ids = append(ids, id)
		}
	}
	return ids
}

// block returns a block in a train's way, or any other.
func (s *saboteur) block(row *central.TrainRow) *blocks.Block {
	if ids := s.ahead(row); len(ids) > 0 {
		return &s.layout.Blocks[pick(s.dice, ids)]
	}
	return &s.layout.Blocks[s.IntN(len(s.layout.Blocks))]
}

// machine returns a machine in a train's way, or any other, or "" if the layout has none.
func (s *saboteur) machine(row *central.TrainRow) string {
	var points []blocks.PointID
	for _, id := range s.ahead(row) {
		if block := &s.layout.Blocks[id]; block.IsPoint() {
			points = append(points, block.Point)
		}
	}
	if len(points) > 0 {
		return s.layout.Machines[s.layout.Points[pick(s.dice, points)].Machine].Name
	}
	if len(s.layout.Machines) > 0 {
		return pick(s.dice, s.layout.Machines).Name
	}
	return ""
}

// crossing is machine for level crossings.
func (s *saboteur) crossing(row *central.TrainRow) string {
	var roads []blocks.Road
	for _, id := range s.ahead(row) {
		roads = append(roads, s.layout.Blocks[id].Roads...)
	}
	if len(roads) > 0 {
		return s.layout.Crossings[pick(s.dice, roads).Crossing].Name
	}
	if len(s.layout.Crossings) > 0 {
		return pick(s.dice, s.layout.Crossings).Name
	}
	return ""
}
