package trial

import (
	"fmt"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Limit is why an authority ends.
type Limit struct {
	Reason protocol.Reason
	Cause  string
}

func (l Limit) String() string {
	switch l.Reason {
	case protocol.ReasonTrain:
		return "the train ahead"
	case protocol.ReasonPoint:
		return "point " + l.Cause
	case protocol.ReasonLevelCrossing:
		return "level crossing " + l.Cause
	case protocol.ReasonSignal:
		return "signal " + l.Cause + " at danger"
	case protocol.ReasonEntry:
		return "room to enter the layout"
	case protocol.ReasonTraffic:
		return "a train that traffic control sends first"
	}
	return string(l.Reason) + " " + l.Cause
}

// Lookout tells which trains are held back by something that another train may have caused.
// It remembers each train's authority, as the one that hindered a step has been replaced by its end.
type Lookout map[*scenario.Train]*Limit

// HeldBack must be called for each train at every step.
func (l Lookout) HeldBack(train *experiment.Train) (Limit, bool) {
	latest := l[train.Train]
	if latest == nil {
		latest = &Limit{}
		l[train.Train] = latest
	}
	before := *latest
	_, latest.Reason, latest.Cause = train.Onboard.Authority()
	_, _, hindered := train.Onboard.Hindrance()
	switch {
	case latest.Reason == protocol.ReasonEntry:
		return *latest, hindered || train.Onboard.Speed() == 0
	case latest.Reason == onboard.Expired:
		return *latest, false
	case before.Reason == protocol.ReasonEntry:
		return before, hindered && train.Onboard.Odometer() < 0
	}
	switch before.Reason {
	case "", onboard.Expired, protocol.ReasonStop, protocol.ReasonNoPath, protocol.ReasonRange, protocol.ReasonReverse:
		return before, false
	}
	return before, hindered
}

// Sighting is a train at a moment when it was held back.
type Sighting struct {
	Limit
	Train Train
	// Block and Offset are where its front was.
	Block  string
	Offset float64
	// Call is the stop, station or border that it was leaving or running to.
	Call    string
	leaving bool
}

// Sight describes a train of a trial as it is now.
func Sight(layout *blocks.Layout, train Train, live *experiment.Train, why Limit) Sighting {
	front := live.Onboard.Front()
	s := Sighting{Limit: why, Train: train, Block: layout.Blocks[front.On.Block()].Name, Offset: front.Offset.Metres(), Call: live.Service.To}
	visits := live.Journey.Calls
	stops := slices.DeleteFunc(slices.Clone(live.Service.Stops), func(c scenario.Call) bool { return c.Pass != nil })
	switch n := len(visits); {
	case why.Reason == protocol.ReasonEntry && why.Cause != "" && live.Onboard.Speed() > 0:
		s.Reason = protocol.ReasonTrain // it follows that one over the border as it would anywhere
	case why.Reason == protocol.ReasonEntry:
		s.Call, s.leaving = live.From, true
	case n > 0 && visits[n-1].Departed == nil:
		s.Call, s.leaving = visits[n-1].Stop, true
	case n < len(stops):
		s.Call = stops[n].Stop
	}
	return s
}

func (s Sighting) String() string {
	doing := "running to"
	if s.leaving {
		doing = "leaving"
	}
	return fmt.Sprintf("%s (service %s at %s:%.0f, %s %s)", s.Limit, s.Train.Service, s.Block, s.Offset, doing, s.Call)
}
