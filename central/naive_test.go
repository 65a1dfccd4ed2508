package central

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/movement"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/internal/randomlayout"
	"example.com/utcs/protocol"
)

// TestLimitsMatchANaiveSearch moves trains at random over random layouts, with
// terminals that obey late or fail. At every report, the limit that the kernel
// reaches step by step must be the one that a search from scratch finds.
func TestLimitsMatchANaiveSearch(t *testing.T) {
	reasons := map[protocol.Reason]int{}
	for seed := range int64(60) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			w := newWorld(t, seed)
			for range 1500 {
				w.act(reasons)
			}
		})
	}
	for _, reason := range []protocol.Reason{protocol.ReasonTrain, protocol.ReasonPoint, protocol.ReasonLevelCrossing, protocol.ReasonStop} {
		require.Greater(t, reasons[reason], 200, "too few limits for the reason %s were compared", reason)
	}
}

// world is the clients of a unit. Links 0 on are the machines, then the crossings, then trains.
type world struct {
	*rand.Rand
	t      *testing.T
	layout *blocks.Layout
	unit   *Unit
	now    time.Duration
	seq    uint64
	links  int
	// What each terminal was last told, by which message, and what it last said.
	told, said []string
	ack        []uint64
	trains     []Link
}

func newWorld(t *testing.T, seed int64) *world {
	file := randomlayout.New(seed)
	file.Rules.Claim, file.Rules.MinWarning, file.Rules.Timeout = blocks.AtOnce, new(0.0), new(86_400.0)
	layout, err := file.Build()
	require.NoError(t, err)
	unit, err := New(layout, Options{}, nil)
	require.NoError(t, err)
	w := &world{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), t: t, layout: layout, unit: unit}
	for _, m := range layout.Machines {
		w.addTerminal(protocol.RolePoint, m.Name, "normal")
	}
	for _, c := range layout.Crossings {
		w.addTerminal(protocol.RoleCrossing, c.Name, "open")
	}
	return w
}

func (w *world) addTerminal(role protocol.Role, id, state string) {
	w.told, w.said, w.ack = append(w.told, state), append(w.said, ""), append(w.ack, 0)
	w.links++
	w.send(Link(w.links-1), &protocol.Hello{Protocol: 1, Role: role, ID: id})
	w.status(w.links-1, state)
}

func (w *world) send(from Link, m protocol.Message) {
	w.seq++
	m.Head().Seq = w.seq
	for _, e := range w.unit.Step(Input{At: w.now, Link: from, Message: m}).Send {
		told := ""
		switch m := e.Message.(type) {
		case *protocol.Throw:
			told = m.Position.String()
		case *protocol.Close:
			told = "closed"
		case *protocol.Open:
			told = "open"
		default:
			continue
		}
		if w.ack[e.Link] = e.Message.Head().Seq; told != w.told[e.Link] || told == "closed" && w.unit.core.Crossing(blocks.CrossingID(int(e.Link)-len(w.layout.Machines))).Command == w.ack[e.Link] {
			w.said[e.Link] = ""
		}
		w.told[e.Link] = told
	}
}

func (w *world) status(terminal int, state string) {
	w.said[terminal] = state
	status := &protocol.Status{Ack: w.ack[terminal], Position: protocol.Detection(state), State: protocol.CrossingState(state)}
	w.send(Link(terminal), status)
}

func (w *world) act(reasons map[protocol.Reason]int) {
	w.now += 30 * time.Second // long enough for any move
	w.trains = slices.DeleteFunc(w.trains, func(l Link) bool { return w.unit.links[l].train == nil || w.unit.links[l].train.Removed() })
	switch n := w.IntN(20); {
	case n == 0 && len(w.trains) < 5:
		w.addTrain()
	case n < 8 && len(w.told) > 0:
		terminal := w.IntN(len(w.told))
		state := w.told[terminal]
		if w.IntN(12) == 0 {
			state = map[bool]string{true: "lost", false: "failed"}[terminal < len(w.layout.Machines)]
		}
		w.status(terminal, state)
	case len(w.trains) > 0:
		w.moveTrain(w.trains[w.IntN(len(w.trains))], reasons)
	}
}

func (w *world) addTrain() {
	block := &w.layout.Blocks[w.IntN(len(w.layout.Blocks))]
	link := Link(w.links)
	w.links++
	w.send(link, &protocol.Hello{
		Protocol: 1, Role: protocol.RoleTrain, ID: fmt.Sprint("T", link), Length: float64(20 + w.IntN(150)),
		Front: protocol.Position{Block: block.Name, Offset: block.Length.Metres() / 2, Direction: blocks.Direction(w.IntN(2))},
	})
	var places []string
	for _, stop := range w.layout.Stops {
		places = append(places, stop.Name)
	}
	for _, end := range w.layout.Ends {
		places = append(places, end.Name)
	}
	t := w.unit.links[link].train
	for try := 0; t != nil && !block.IsPoint() && t.Destination() == "" && try < 10; try++ {
		w.send(link, &protocol.Path{Call: protocol.Call{To: places[w.IntN(len(places))]}, Ending: protocol.EndingLeave})
	}
	if t != nil && t.Destination() == "" {
		w.remove(link)
	}
	w.trains = append(w.trains, link)
}

// remove takes a train off the track, wherever it stands.
func (w *world) remove(link Link) {
	t := w.unit.links[link].train
	place := t.Place(t.FrontLeg(), t.Front())
	front := protocol.Position{Block: place.Block, Offset: place.Offset, Direction: t.Leg(t.FrontLeg()).On.Direction()}
	w.unit.core.Begin(w.now)
	w.seq += 2
	require.Nil(w.t, w.unit.core.Report(vital.Link(link), t.View(), &protocol.Report{Header: protocol.Header{Seq: w.seq - 1}, Front: front, Complete: true}))
	w.unit.core.Authorise(vital.Guidance{})
	require.Nil(w.t, w.unit.core.Leave(vital.Link(link), t.View(), w.seq))
	w.unit.control.Remove(t)
}

func (w *world) moveTrain(link Link, reasons map[protocol.Reason]int) {
	t := w.unit.links[link].train
	if t.Front() >= t.Goal().At || t.Front() == t.Limit() && w.IntN(30) == 0 {
		w.remove(link) // it has arrived, or is in the way
		return
	}
	front := min(t.Limit(), t.Front()+blocks.Distance(w.IntN(150))*blocks.Metre)
	i := t.FrontLeg()
	for t.Leg(i).End < front {
		i++
	}
	place, limit, reach := t.Place(i, front), t.Limit(), t.HeldTo()
	w.send(link, &protocol.Report{Front: protocol.Position{Block: place.Block, Offset: place.Offset, Direction: t.Leg(i).On.Direction()}, Complete: true})

	for _, other := range w.unit.control.Trains() {
		require.False(w.t, other != t && w.overlap(t, other), "S1: %s and %s hold the same track", t.Name(), other.Name())
	}
	if t.Limit() < limit {
		// A cut. The naive search, made from the front, must not get as far as the old limit.
		require.Less(w.t, w.naiveLimit(t, t.Front(), reach), limit, "%s is cut for nothing", t.Name())
		return
	}
	if t.Shorten().ID != 0 {
		return // it is asked to give track back, and these trains never answer
	}
	require.Equal(w.t, max(limit, w.naiveLimit(t, limit, reach)), t.Limit(), "%s, which %s", t.Name(), w.unit.control.WhyLimit(t))
	if t.Limit() > limit {
		reasons[t.Why().Reason]++
	}
}

// piece is a part of a block, by offsets.
type piece struct {
	block    blocks.BlockID
	from, to blocks.Distance
	start    blocks.Distance // of the leg that it is on
}

// pieces lists what a train holds, if it reaches so far, from nothing but its odometer and course.
func (w *world) pieces(t *movement.Train, reach blocks.Distance) (held []piece) {
	add := func(on blocks.Directed, from, to, start blocks.Distance) {
		a, b := w.layout.At(on, from).Offset, w.layout.At(on, to).Offset
		held = append(held, piece{on.Block(), min(a, b), max(a, b), start})
	}
	for _, l := range t.Snapshot().Legs {
		if l.End > t.Rear() && l.Start < reach {
			add(l.On, max(t.Rear(), l.Start)-l.Start, min(reach, l.End)-l.Start, l.Start)
		}
	}
	for _, b := range t.Branches() {
		add(b.On, b.From, b.To, -vital.Far)
	}
	return held
}

func (w *world) sameTrack(a, b blocks.BlockID) bool {
	x, y := &w.layout.Blocks[a], &w.layout.Blocks[b]
	return x.IsPoint() && x.Point == y.Point || slices.Contains(x.Crosses, b)
}

func (w *world) overlap(a, b *movement.Train) bool {
	for _, p := range w.pieces(a, a.HeldTo()) {
		for _, q := range w.pieces(b, b.HeldTo()) {
			if w.sameTrack(p.block, q.block) || p.block == q.block && p.from < q.to && q.from < p.to {
				return true
			}
		}
	}
	return false
}

// naiveLimit is the nearest of the four places of Saito et al., for a train that
// has authority to one place and holds to another. From traffic control it takes
// only the way, and how much of that is granted.
func (w *world) naiveLimit(t *movement.Train, has, reach blocks.Distance) blocks.Distance {
	rules := w.layout.Rules
	held := w.pieces(t, reach)
	own := len(held)
	for _, other := range w.unit.control.Trains() {
		if other != t {
			held = append(held, w.pieces(other, other.HeldTo())...)
		}
	}
	goal := t.Goal().AuthorityTo
	limit := min(goal, t.Trip.End)
	var roads [][2]blocks.Distance
	var ahead []blocks.BlockID // the gates that it has yet to pass
	for _, l := range t.Snapshot().Legs[t.FrontLeg():] {
		id := l.On.Block()
		block := &w.layout.Blocks[id]
		along := func(offset blocks.Distance) blocks.Distance {
			return l.Start + w.layout.Into(blocks.Position{On: l.On, Offset: offset})
		}
		barred := l.Start >= t.Trip.End
		for i, p := range held {
			if i < own && p.start == l.Start {
				continue
			}
			barred = barred || w.sameTrack(id, p.block)
			inLine := p.block == id || block.IsPoint() && l.On.Direction() == blocks.Forward && w.sameTrack(id, p.block)
			if a, b := along(p.from), along(p.to); inLine && max(a, b) > t.Front() {
				limit = min(limit, min(a, b)-rules.Margin)
			}
		}
		isGate := block.IsPoint() || len(block.Crosses) > 0
		if l.Start >= goal && isGate {
			break
		}
		if isGate && l.End > has {
			margin := rules.Margin
			if block.IsPoint() {
				machine := w.layout.Points[block.Point].Machine
				margin, barred = rules.PointMargin, barred || w.said[machine] != block.Lie.String() || w.told[machine] != block.Lie.String()
			}
			if barred || slices.ContainsFunc(ahead, func(before blocks.BlockID) bool { return before != id && w.sameTrack(before, id) }) {
				limit = min(limit, l.Start-margin)
			}
			ahead = append(ahead, id)
		}
		for _, r := range block.Roads {
			near, beyond := min(along(r.From), along(r.To)), max(along(r.From), along(r.To))
			if beyond <= has || near >= goal {
				continue
			}
			if terminal := len(w.layout.Machines) + int(r.Crossing); w.said[terminal] != "closed" || near >= t.Trip.End {
				limit = min(limit, near-rules.CrossingMargin)
			}
			if near >= has {
				roads = append(roads, [2]blocks.Distance{near, beyond})
			}
		}
	}
	for moved := !t.Goal().Border || limit != goal; moved; {
		moved = false
		for _, r := range roads {
			if short := r[0] - rules.CrossingMargin; limit > short && limit < r[1]+t.Stock().Length+blocks.ArrivalWindow {
				limit, moved = short, true
			}
		}
	}
	return limit
}
