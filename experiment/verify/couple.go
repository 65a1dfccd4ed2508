package verify

import (
	"fmt"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// A coupler draws trains that divide and are joined. Every walk is one that the whole train could make.
type coupler struct {
	*dice
	*traffic
	name               string
	whole, front, rear onboard.Stock
	services           []scenario.Service
	walks              []*walk
}

// addCouplings adds some trains that divide, some that are joined, and some that do one and then the other.
func (t *traffic) addCouplings(d *dice) {
	for group := range d.IntN(4) {
		c := coupler{dice: d, traffic: t, name: fmt.Sprint("C", group+1)}
		c.drawStock()
		if !pick(d, []func() bool{c.divide, c.divide, c.join, c.join, c.divideAndJoin, c.joinAndDivide})() {
			continue
		}
		file := scenario.File{Format: scenario.Format, Signalling: t.file.Signalling, Stock: []onboard.Stock{c.whole, c.front, c.rear}, Services: c.services}
		// A portion does not stand just where the whole train would, and may have no way where that has one.
		if _, err := file.Build(t.layout); err == nil {
			t.file.Stock, t.file.Services = append(t.file.Stock, file.Stock...), append(t.file.Services, c.services...)
			t.coupled = append(t.coupled, c.walks...)
		}
	}
}

// drawStock cuts a train in two. The portions differ in length, and may differ in position error and top speed.
func (c *coupler) drawStock() {
	c.whole = pick(c.dice, c.file.Stock)
	c.whole.ID = c.name + " whole"
	c.front, c.rear = c.whole, c.whole
	c.front.ID, c.front.Length = c.name+" front", math.Ceil(c.whole.Length*c.oneOf(0.25, 0.5, 0.7))
	c.rear.ID, c.rear.Length = c.name+" rear", c.whole.Length-c.front.Length
	if part := pick(c.dice, []*onboard.Stock{&c.front, &c.rear}); !part.Ideal && c.chance(0.4) {
		part.PositionError, part.MaxSpeedKMH = new(0.5), part.MaxSpeedKMH-10
	}
}

func (c *coupler) divide() bool {
	in := c.walkTo(blocks.None, blocks.None)
	return in != nil && c.part(c.add(in, c.whole, ""), c.walkOn(in.last), c.walkOn(in.last))
}

func (c *coupler) join() bool {
	first, second := c.twoWalks(blocks.None)
	return second != nil && c.goOn(c.meet(c.add(first, c.front, ""), c.add(second, c.rear, "")), c.walkOn(first.last))
}

func (c *coupler) divideAndJoin() bool {
	in := c.walkTo(blocks.None, blocks.None)
	if in == nil {
		return false
	}
	first, second := c.twoWalks(in.last)
	return second != nil && c.part(c.add(in, c.whole, ""), first, second) && c.goOn(c.meet(1, 2), c.walkOn(first.last))
}

func (c *coupler) joinAndDivide() bool {
	first, second := c.twoWalks(blocks.None)
	if second == nil {
		return false
	}
	on := c.walkTo(first.last, blocks.None)
	return c.goOn(c.meet(c.add(first, c.front, ""), c.add(second, c.rear, "")), on) && c.part(2, c.walkOn(on.last), c.walkOn(on.last))
}

// add makes a service of a walk, and returns its index.
func (c *coupler) add(w *walk, stock onboard.Stock, formedBy string) int {
	s := w.service
	s.ID, s.Stock, s.FormedBy, s.Dwell = fmt.Sprint(c.name, string(rune('a'+len(c.services)))), stock.ID, formedBy, c.oneOf(0, 10, 30)
	if s.First = c.between(0, int(c.span)); formedBy != "" {
		s.First, s.Turnaround = 0, c.oneOf(0, 20, 90)
	}
	w.service.Stock = stock.ID
	c.services, c.walks = append(c.services, s), append(c.walks, w)
	return len(c.services) - 1
}

// part adds the two portions of a service, if both have a walk.
func (c *coupler) part(whole int, front, rear *walk) bool {
	if front == nil || rear == nil {
		return false
	}
	id := c.services[whole].ID
	c.add(front, c.front, id)
	s := &c.services[c.add(rear, c.rear, id)]
	s.FormedBy, s.DividesFrom = "", id
	return true
}

// meet has one service join another, and returns the id of that.
func (c *coupler) meet(first, second int) string {
	a, b := &c.services[first], &c.services[second]
	if b.Joins = a.ID; a.FormedBy == "" {
		b.First = max(a.First+c.between(-200, 200), 0)
	}
	return a.ID
}

func (c *coupler) goOn(former string, w *walk) bool {
	if w != nil {
		c.add(w, c.whole, former)
	}
	return w != nil
}

// twoWalks returns two walks from a stop, or from anywhere, to one platform. The second is nil if there are none.
func (c *coupler) twoWalks(from blocks.StopID) (first, second *walk) {
	if first = c.walkTo(from, blocks.None); first == nil {
		return nil, nil
	}
	return first, c.walkTo(from, first.last)
}

// walkTo returns a walk that ends at a stop, or at any where trains can be coupled; or nil.
func (c *coupler) walkTo(from, to blocks.StopID) *walk {
	return c.find(from, func(w *walk) bool {
		return w.last != blocks.None && (to == blocks.None || w.last == to) && c.isPlatform(w) && w.uses(w.front.On.Block()) == 1
	})
}

func (c *coupler) walkOn(from blocks.StopID) *walk {
	return c.find(from, func(*walk) bool { return true })
}

func (c *coupler) find(from blocks.StopID, suits func(*walk) bool) *walk {
	for range triesPerWalk {
		w := newWalk(c.dice, c.traffic, &c.whole)
		if from != blocks.None {
			stop := &c.layout.Stops[from]
			w.service.From, w.front, w.trail, w.touched = stop.Name, stop.At, []blocks.Directed{stop.At.On}, []blocks.Directed{stop.At.On}
		}
		if !w.run(c.IntN(3)) || slices.ContainsFunc(w.touched, func(on blocks.Directed) bool { return c.parked[on.Block()] }) {
			continue
		}
		// A first stop at its own origin is one that a formed train does not make again.
		again := len(w.service.Stops) > 0 && c.shareStop(w.service.From, w.service.Stops[0].Stop)
		if !again && (from == blocks.None || w.uses(w.touched[0].Block()) == 1) && suits(w) {
			return w
		}
	}
	return nil
}

// uses counts the times that a walk comes onto a block, and the calls there that follow another.
// A portion that needs its platform twice may find the other standing in it.
func (w *walk) uses(id blocks.BlockID) (n int) {
	for _, on := range w.touched {
		if on.Block() == id {
			n++
		}
	}
	before := w.touched[0]
	for _, on := range w.platforms {
		if on.Block() == id && before.Block() == id {
			n++
		}
		before = on
	}
	return n
}

// isPlatform reports whether a walk ends where the whole train stands on one plain track, with no signal beside it.
func (c *coupler) isPlatform(w *walk) bool {
	layout, room := c.layout, w.room+2*blocks.ArrivalWindow
	if c.routes != nil {
		layout = c.routes.Layout
	}
	stop := layout.Into(w.front)
	return fits(layout, w.front, room, false) && stop >= room && !slices.ContainsFunc(layout.Signals, func(s blocks.Signal) bool {
		return c.routes != nil && s.At.On == w.front.On && layout.Into(s.At) > stop-room && layout.Into(s.At) < stop
	})
}
