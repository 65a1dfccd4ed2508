package live

import (
	"fmt"
	"io"
	"math"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// commentary prints a line whenever a train starts, stops, or has a new reason for its limit.
type commentary struct {
	out                    io.Writer
	layout                 *blocks.Layout
	trainWidth, blockWidth int
	headed                 bool
	told, telling          map[*experiment.Journey]situation
}

// situation is what must change for a train to get another line.
type situation struct {
	outcome experiment.Outcome
	moving  bool
	reason  protocol.Reason
	cause   string
	calls   int
	trips   int
}

func newCommentary(out io.Writer, s *scenario.Scenario) *commentary {
	c := &commentary{
		out: out, layout: s.Layout, trainWidth: len("train"), blockWidth: len("front"),
		told: map[*experiment.Journey]situation{}, telling: map[*experiment.Journey]situation{},
	}
	for i := range s.Trains {
		c.trainWidth = max(c.trainWidth, len(s.Trains[i].ID))
	}
	for i := range s.Layout.Blocks {
		c.blockWidth = max(c.blockWidth, len(s.Layout.Blocks[i].Name))
	}
	return c
}

func (c *commentary) follow(sim *experiment.Simulation) {
	for _, t := range sim.Trains() {
		distance, reason, cause := t.Onboard.Authority()
		now := situation{t.Journey.Outcome, t.Onboard.Speed() > 0, reason, cause, len(t.Journey.Calls), t.Journey.Trips}
		before := c.told[t.Journey]
		c.telling[t.Journey] = now
		if now == before || !t.Onboard.OnTrack() && reason != protocol.ReasonEntry {
			continue
		}
		if !c.headed {
			c.headed = true
			fmt.Fprintf(c.out, "%8s  %-*s  %-*s  %8s  %9s  %s\n", "time", c.trainWidth, "train", c.blockWidth+8, "front", "speed", "limit in", "reason")
		}
		front := t.Onboard.Front()
		fmt.Fprintf(c.out, "%6.1f s  %-*s  %-*s %5.0f m  %3.0f km/h  %9s  %s%s\n",
			sim.Now().Seconds(), c.trainWidth, t.ID, c.blockWidth, c.layout.Blocks[front.On.Block()].Name, front.Offset.Metres(),
			t.Onboard.Speed()*3.6, describeDistance(distance), strings.TrimSpace(string(reason)+" "+cause), remark(t.Journey, before, now))
	}
	for journey := range c.told {
		if _, still := c.telling[journey]; !still && journey.Finished != nil {
			fmt.Fprintf(c.out, "%6.1f s  %-*s  %s\n", sim.Now().Seconds(), c.trainWidth, journey.Train, journey.Outcome)
		}
	}
	clear(c.told)
	c.told, c.telling = c.telling, c.told
}

func describeDistance(metres float64) string {
	if math.IsInf(metres, 1) {
		return "clear"
	}
	return fmt.Sprintf("%d m", int(math.Round(metres)))
}

func remark(journey *experiment.Journey, before, now situation) string {
	switch {
	case now.trips > before.trips:
		return " (emergency brake)"
	case now.calls > before.calls:
		return " (calls at " + journey.Calls[now.calls-1].Stop + ")"
	case now.moving && !before.moving:
		return " (starts)"
	case before.moving && !now.moving:
		return " (stands)"
	}
	return ""
}
