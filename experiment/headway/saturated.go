package headway

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/protocol"
)

const (
	// batch is the least number of trains that are timed together. Many patterns of alternation divide it.
	batch = 12
	// mostBatches bounds how long the interval may take to settle.
	mostBatches = 10
	// settled is the share by which the intervals of two batches may differ.
	settled = 0.005
	// crawl is the speed, in m/s, below which a train counts as queueing.
	crawl = 2
)

// queue follows a saturated run.
type queue struct {
	*packing
	trains []trial.Train
	// size is the number of trains in a batch, which is whole cycles.
	size int
	// running are the trains of the last step, finished counts those of each batch that have gone, and ends is when the last did.
	running  []*experiment.Train
	finished []int
	ends     []float64

	// turns is nil for a single service.
	turns     *turns
	outOfTurn bool

	look    trial.Lookout
	head    *trial.Sighting
	crawled bool
}

// saturate sends trains in as fast as their origins can, and gives a headway the interval at which they come out once that has settled.
func (p *packing) saturate(ctx context.Context, h *Headway) error {
	n, feed := len(p.order), p.feed()
	// Twice as many are sent as can be timed, so that the queue never runs dry.
	size, batches := (batch+n-1)/n*n, 2*mostBatches
	q := &queue{packing: p, trains: p.timetable(feed, batches*size/n), size: size, finished: make([]int, batches), look: trial.Lookout{}}
	track := p.Track
	if n > 1 {
		q.turns = p.turns(q.trains)
		track.Policy = q.turns
	}
	if err := track.Run(ctx, q.trains, q.watch); err != nil {
		return err
	}
	last, timed := len(q.ends)-1, 2
	if !q.steady() {
		timed = last - 1 // it varies, as over a noisy radio, so take its mean
	}
	h.Saturated = tidy.Round((q.ends[last] - q.ends[last-timed]) / float64(timed*size))
	h.OutOfTurn = q.outOfTurn
	if q.head == nil || h.Saturated <= (1+2*settled)*p.Seconds(sum(feed))/float64(n) {
		h.SaturatedBy = p.noQueue()
	} else {
		h.SaturatedBy = constraintOf(q.head)
	}
	return nil
}

// noQueue blames the origin of a train, given one that binds the unimpeded headway.
func (p *packing) noQueue() Constraint {
	train := p.by.Train
	stretch := p.inTurn[slices.IndexFunc(p.inTurn, func(t blocking.Train) bool { return t.Trace.Train == train.Like })].Trace.Stretches[0]
	block := p.Layout.Blocks[stretch.Legs[stretch.LegAt(0)].On.Block()]
	c := Constraint{Service: train.Service, Block: block.Name, Call: train.Like.From, Reason: protocol.ReasonEntry}
	c.Text = fmt.Sprintf("room to start from %s, beyond which no queue forms", c.Call)
	if c.Border = train.Like.Class.EntryLimit(c.Call) > 0; c.Border {
		c.Text = "the border, which can send trains in no faster at their speed of entry: no queue forms"
	}
	return c
}

// steady reports whether the last two batches took as long as each other. The first, which finds the line empty, does not count.
func (q *queue) steady() bool {
	n := len(q.ends)
	if n < 3 {
		return false
	}
	before, latest := q.ends[n-2]-q.ends[n-3], q.ends[n-1]-q.ends[n-2]
	return math.Abs(latest-before) <= settled*latest
}

func (q *queue) watch(run trial.Run) bool {
	for _, train := range run.Trains() {
		if q.turns != nil && !q.turns.follow(train) && run.Index(train) >= q.size {
			q.outOfTurn = true
		}
		// The head of the queue is the last place where a train of the second batch's last cycle is brought to a crawl, or else slowed at all.
		if i := run.Index(train); i/len(q.order) == 2*q.size/len(q.order)-1 {
			why, heldBack := q.look.HeldBack(train)
			if slow := train.Onboard.Odometer() > 0 && train.Onboard.Speed() < crawl; heldBack && (slow || !q.crawled) {
				q.head, q.crawled = new(trial.Sight(q.Layout, q.trains[i], train, why)), slow
			}
		}
	}
	for _, train := range q.running {
		if train.Onboard.Done() && train.Journey.Finished != nil {
			q.finished[run.Index(train)/q.size]++
		}
	}
	q.running = append(q.running[:0], run.Trains()...)
	if q.finished[len(q.ends)] == q.size {
		q.ends = append(q.ends, run.Now().Seconds())
	}
	return !q.steady() && len(q.ends) < mostBatches
}
