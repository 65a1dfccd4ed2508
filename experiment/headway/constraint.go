package headway

import (
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Constraint is the place and the cause that bind a headway: where a train is
// first held back when the interval is one step shorter, or the head of the queue.
type Constraint struct {
	Service string `json:"service"`
	// Block and Offset are where the train's front was.
	Block  string  `json:"block"`
	Offset float64 `json:"offset_m"`
	// Call is the stop, station or border that it was leaving or running to.
	Call string `json:"call"`
	// Reason and Cause are those of the authority that held it back.
	Reason protocol.Reason `json:"reason"`
	Cause  string          `json:"cause"`
	// Text says all this in words.
	Text string `json:"text"`
}

// limit is why an authority ends.
type limit struct {
	reason protocol.Reason
	cause  string
}

// lookout tells which trains are held back by something that another train may have caused.
// It remembers each train's authority, as the one that hindered a step has been replaced by its end.
type lookout map[*scenario.Train]*limit

func (l lookout) heldBack(train *experiment.Train) (limit, bool) {
	latest := l[train.Train]
	if latest == nil {
		latest = &limit{}
		l[train.Train] = latest
	}
	before := *latest
	_, latest.reason, latest.cause = train.Onboard.Authority()
	switch latest.reason {
	case protocol.ReasonEntry:
		return *latest, true
	case onboard.Expired:
		return *latest, false
	}
	switch before.reason {
	case "", onboard.Expired, protocol.ReasonEntry, protocol.ReasonStop, protocol.ReasonNoPath, protocol.ReasonRange, protocol.ReasonReverse:
		return before, false
	}
	_, _, hindered := train.Onboard.Hindrance()
	return before, hindered
}

// sighting is a train at a moment when it was held back.
type sighting struct {
	limit
	service string
	front   blocks.Position
	call    string
	leaving bool
}

func sight(train *experiment.Train, why limit) sighting {
	s := sighting{limit: why, service: train.Service.ID, front: train.Onboard.Front(), call: train.Service.To}
	visits := train.Journey.Calls
	switch n := len(visits); {
	case why.reason == protocol.ReasonEntry:
		s.call, s.leaving = train.From, true
	case n > 0 && visits[n-1].Departed == nil:
		s.call, s.leaving = visits[n-1].Stop, true
	case n < len(train.Service.Stops):
		s.call = train.Service.Stops[n].Stop
	}
	return s
}

func (s sighting) constraint(layout *blocks.Layout) Constraint {
	c := Constraint{
		Service: s.service, Block: layout.Blocks[s.front.On.Block()].Name, Offset: tidy.Round(s.front.Offset.Metres()),
		Call: s.call, Reason: s.reason, Cause: s.cause,
	}
	doing := "running to"
	if s.leaving {
		doing = "leaving"
	}
	c.Text = fmt.Sprintf("%s (service %s at %s:%.0f, %s %s)", s.words(), c.Service, c.Block, c.Offset, doing, c.Call)
	return c
}

func (l limit) words() string {
	switch l.reason {
	case protocol.ReasonTrain:
		return "the train ahead"
	case protocol.ReasonPoint:
		return "point " + l.cause
	case protocol.ReasonLevelCrossing:
		return "level crossing " + l.cause
	case protocol.ReasonSignal:
		return "signal " + l.cause + " at danger"
	case protocol.ReasonEntry:
		return "room to enter the layout"
	case protocol.ReasonTraffic:
		return "a train that traffic control sends first"
	}
	return string(l.reason) + " " + l.cause
}
