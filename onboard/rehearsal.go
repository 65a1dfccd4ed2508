package onboard

import (
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// A Way is track that a train runs over without changing ends. Its distances count from the start of its first block.
type Way struct {
	// Blocks begins with those under the train.
	Blocks []blocks.Directed
	// From is where the front is at first, and To how far it may go.
	From, To blocks.Distance
	// Calls is where it calls, and Stops at which stops.
	Calls []blocks.Distance
	Stops []blocks.StopID
	// Waypoints is where it passes them.
	Waypoints []blocks.Distance
}

// A WayFinder says where a train would be sent: the best way, cut where it changes ends, and pieces of the others.
type WayFinder func(protocol.Hello, *protocol.Path) (best, others []Way, err error)

// A Rehearsal is a journey as a train would run it flat out, with the railway to itself.
type Rehearsal struct {
	// Class is made for the gradients of this journey alone.
	Class *Class
	// Hops has one for each call that is not a waypoint, the onward ones included.
	Hops     []*Hop
	Warnings []Finding
}

// A Finding is something that a stock could not do on a journey.
type Finding struct {
	// Hop indexes Rehearsal.Hops. It is 0 for a finding off the best way.
	Hop  int
	Text string
}

func (f Finding) Error() string { return f.Text }

// Rehearse judges a stock, whose values must be sound, by one journey. The error
// is a Finding if a way was found, and the train could not run it.
func Rehearse(layout *blocks.Layout, stock Stock, plan Plan, find WayFinder) (*Rehearsal, error) {
	r := &rehearser{stock: &stock, Rehearsal: Rehearsal{Class: prepare(layout, &stock, gradients{})}}
	hello, path, err := request(r.Class, plan)
	if err != nil {
		return nil, err
	}
	best, others, err := find(hello, path)
	if err != nil {
		return nil, err
	}
	if err := r.fitClass(best, others); err != nil {
		return nil, err
	}
	// The gradients give the room that the train needs at rest, which may rule a way out.
	if performance := r.Class.Performance(); performance.Standoff != hello.Performance.Standoff {
		hello.Performance = performance
		if best, _, err = find(hello, path); err != nil {
			return nil, err
		}
	}
	if err := r.run(best, path, plan.EntrySpeed); err != nil {
		return nil, err
	}
	return &r.Rehearsal, nil
}

// CheckStart says why a train of a stock, whose values must be sound, could not be put on the track as a plan has it. The calls are not read.
func CheckStart(layout *blocks.Layout, stock Stock, plan Plan) error {
	plan.Calls, plan.Onward = []Call{{To: plan.From}}, nil
	_, err := NewTrain(prepare(layout, &stock, gradients{}), plan)
	return err
}

// request returns the hello and the first path that a train would send.
func request(class *Class, plan Plan) (protocol.Hello, *protocol.Path, error) {
	plan.EntrySpeed = 0
	t, err := NewTrain(class, plan)
	if err != nil {
		return protocol.Hello{}, nil, err
	}
	return *t.composeHello(), t.composePath(), nil
}

type rehearser struct {
	Rehearsal
	stock *Stock
}

func (r *rehearser) courseOf(way *Way) *course {
	c := &course{class: r.Class}
	for _, on := range way.Blocks {
		c.extend(on)
	}
	return c
}

// fitClass makes the class for the steepest gradients of some ways.
func (r *rehearser) fitClass(best, others []Way) error {
	var worst gradients
	hop := 0
	for i := range best {
		way := &best[i]
		c, from := r.courseOf(way), way.From.Metres()
		for n := range len(way.Calls) + 1 {
			to := way.To.Metres()
			if n < len(way.Calls) {
				to = way.Calls[n].Metres()
			}
			found := c.steepest(from, to)
			if problem := r.Class.cannotHold(r.stock, found.falling); problem != "" {
				return Finding{hop + n, problem}
			}
			worst, from = worst.with(found), to
		}
		hop += len(way.Calls)
	}
	const mayBeSent = "it may be sent by another way, where %s; or keep it to its way with via"
	var unheld, unclimbed bool
	for i := range others {
		found := r.courseOf(&others[i]).steepest(others[i].From.Metres(), others[i].To.Metres())
		if problem := r.Class.cannotHold(r.stock, found.falling); problem != "" {
			r.warnOnce(&unheld, Finding{0, fmt.Sprintf(mayBeSent, problem)})
			continue
		}
		if problem := r.Class.cannotStart(r.stock, found.rising); problem != "" && found.rising.gradient > worst.rising.gradient {
			r.warnOnce(&unclimbed, Finding{0, fmt.Sprintf(mayBeSent, problem)})
		}
		worst = worst.with(found)
	}
	r.Class = r.Class.on(worst)
	return nil
}

func (r *rehearser) warnOnce(warned *bool, warning Finding) {
	if !*warned {
		*warned, r.Warnings = true, append(r.Warnings, warning)
	}
}

// run drives each hop of the best way.
func (r *rehearser) run(best []Way, path *protocol.Path, speed float64) error {
	var short float64 // how far short of its last stop the train stands
	var turns, warned bool
	var places []blocks.Distance // of the waypoints that no hop has yet
	via := path.Via
	for i := range best {
		way := &best[i]
		c, ends := r.courseOf(way), way.Calls
		if toBorder := i == len(best)-1 && len(r.Hops)+len(ends) == len(path.Then); toBorder {
			ends = append(slices.Clip(ends), way.To)
		}
		places = append(places, way.Waypoints...)
		front := way.From.Metres() + short
		turns = turns || i > 0
		for n, end := range ends {
			h := &Hop{class: r.Class, course: c, from: front, to: end.Metres(), entrySpeed: speed, Stop: blocks.None, Turns: turns}
			if n < len(way.Stops) {
				h.Stop = way.Stops[n]
			}
			for ; len(via) > 0 && via[0].After == len(r.Hops); via, places = via[1:], places[1:] {
				h.waypoints = append(h.waypoints, places[0].Metres())
			}
			rest, problem := r.drive(h)
			if problem != "" {
				return Finding{len(r.Hops), problem}
			}
			if problem := r.Class.cannotStart(r.stock, c.steepest(h.from, h.to).rising); problem != "" {
				r.warnOnce(&warned, Finding{len(r.Hops), "if it is stopped on its way it may stall, since " + problem})
			}
			r.Hops = append(r.Hops, h)
			front, short, speed, turns = rest, h.to-rest, 0, false
		}
	}
	return nil
}

// drive runs a hop flat out, and returns where the train comes to rest, or why it does not get there.
func (r *rehearser) drive(h *Hop) (rest float64, problem string) {
	c := r.Class
	if h.Stop != blocks.None {
		near := h.course.steepest(max(h.to-blocks.ArrivalWindow.Metres(), h.from), h.to)
		if problem := c.cannotCall(r.stock, &c.layout.Stops[h.Stop], near.falling.gradient); problem != "" {
			return 0, problem
		}
	}
	g := h.ghost(h.from, h.entrySpeed, pace{})
	const week = 7 * 24 * time.Hour
	took := h.runTo(g, h.end(), week)
	if !math.IsInf(took, 1) {
		h.Least = duration(took)
		return g.front, ""
	}
	under := h.course.steepest(g.front, g.front).rising
	if problem := c.cannotStart(r.stock, under); g.front-h.from < 1 && problem != "" {
		return 0, problem
	}
	at := &h.course.legs[h.course.find(g.front, 0)]
	return 0, fmt.Sprintf("stock %q would stall on %s at %.0f m, on a gradient of %.3g‰, even with a clear run: %s",
		r.stock.ID, at.name, at.offset(g.front).Metres(), 1000*under.gradient, morePower)
}
