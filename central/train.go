package central

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/traffic"
	"example.com/utcs/protocol"
)

// A train is a row of the paper's train table. Every place is on its odometer,
// which grows along its course:
//
//	Rear ······· Front ······· Limit ······· Reach ······· trip.End
//	|    body    |  authority  | given up,   |  granted by  |
//	|            |             | unconfirmed |  the planner |
//	|<-------------------- held ------------>|
//
// Fields are exported where a checkpoint must keep them.
type train struct {
	Rear, Front, Limit, Reach blocks.Distance
	course
	bearing
	permit
	mission
	stock
	connection
	signalled
	Name string

	OnTrack bool // false while it is only offered
	Stabled bool
	Silent  bool
	// HeldBy and StoppedBy are the operators who have held it, and given it an emergency stop.
	HeldBy, StoppedBy string

	trip *traffic.Train
	// What the store lacks of it, and whether the store knows it at all.
	pathUnsaved, listed, saved bool
}

// stock is what a train says of itself in its hello.
type stock struct {
	Length      blocks.Distance
	Reversible  bool
	Performance protocol.Performance
	// Standoff is how far short of a limit it may come to rest.
	Standoff blocks.Distance
	// Allowed is the position error that its journey makes room for.
	Allowed blocks.Distance
}

// bearing is what its latest sound report said.
type bearing struct {
	Speed    float64
	Error    blocks.Distance
	DepartIn float64
	Clock    float64 // its own; 0 if it gives none
	// HeardAt is when it last said anything, and Interval how long it had been quiet before.
	HeardAt, Interval time.Duration
	AnsweredAt        time.Duration
	// Leeway is how far it can have come since its front was last believed.
	Leeway    blocks.Distance
	Travelled blocks.Distance
	Reported  bool // its rear rests on a report, and not on its hello alone
	Doubts    doubts
	// ClaimedLength is what its latest hello said, where that is less than Length.
	ClaimedLength blocks.Distance
}

// doubts are the reasons for which a train's rear stands still (H13).
type doubts uint8

const (
	incomplete doubts = 1 << iota
	shrunk
	jumped
)

// room is the track that the train takes up when it waits at a limit.
func (t *train) room() blocks.Distance { return t.Length + t.Allowed + t.Standoff }

// idle reports whether it is not expected to move for now.
func (t *train) idle() bool {
	return !t.bound() || t.Silent || t.Stabled || t.HeldBy != "" || t.StoppedBy != ""
}

func (u *Unit) enrol(t *train) {
	t.trip = &traffic.Train{Name: t.Name}
	u.roster = append(u.roster, t)
	u.trains[t.Name] = t
}

// remove forgets a train, and frees all that it held.
func (u *Unit) remove(t *train) {
	if t.OnTrack {
		u.vacate(t)
	}
	u.planner.Remove(t.trip)
	u.forget(t)
	if t.Connected {
		u.state.Links[t.Link].train = nil
	}
	i := slices.Index(u.roster, t)
	u.roster = slices.Delete(u.roster, i, i+1)
	delete(u.trains, t.Name)
	u.box.touch(t)
}

// fallSilent notes that a train's authority has run out. All that it holds stays
// held (S2), but what it was only promised may go to others.
func (u *Unit) fallSilent(t *train) {
	if t.Silent = true; !t.OnTrack {
		u.planner.Place(t.trip, t.trip.Journey)
	} else {
		u.alarm("silent", t.Name, "%s has not reported for %s; its track stays held", t.Name, u.rules.Timeout)
		u.retract(t)
	}
	t.trip.Idle = true
}
