package verify

import (
	"cmp"
	"math/rand/v2"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// dispatcher draws a seed's policy, priorities, booked times and orders of precedence. Its dice are its own.
type dispatcher struct {
	*dice
	// interval is the mean time between its orders, and next the time of the next.
	interval, next float64
}

func newDispatcher(seed int64) *dispatcher {
	const stream = 5
	d := &dice{rand.New(rand.NewPCG(uint64(seed), stream))}
	return &dispatcher{dice: d, interval: d.oneOf(20, 60, 300)}
}

// prepare draws what the scenario has from its start. A policy, if one is named, takes the place of that drawn.
func (d *dispatcher) prepare(file *scenario.File, policy string) {
	file.Dispatch = cmp.Or(policy, pick(d.dice, []string{"first_come", "priority", "timetable", ""}))
	if file.Dispatch == "" && file.Random == "" {
		file.Random = scenario.Policy
	}
	if d.chance(0.75) {
		file.LongestHold = new(d.oneOf(5, 30, 120, 300))
	}
	for i := range file.Services {
		file.Services[i].Priority = d.priority()
	}
}

func (d *dispatcher) priority() int { return pick(d.dice, []int{-1, 0, 0, 1, 2, 5}) }

// act is due after every step. Its orders are never undone, since no train may be stuck for them.
func (d *dispatcher) act(s *saboteur) {
	if s.now() < d.next || s.now() > s.span+aftermath || len(s.sim.Trains()) == 0 {
		return
	}
	d.next = s.now() + d.interval*d.ExpFloat64()
	train := pick(d.dice, s.sim.Trains()).ID
	other, found := anyOf(d.dice, s.sim.Trains(), func(t *experiment.Train) bool { return t.ID != train })
	if found && d.chance(0.7) {
		s.order(protocol.Order{Action: protocol.ActionGoFirst, Train: train, AheadOf: other.ID})
	} else {
		s.order(protocol.Order{Action: protocol.ActionSetPriority, Train: train, Priority: d.priority()})
	}
}
