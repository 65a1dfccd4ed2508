package experiment

import (
	"slices"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// unannounced is a train of no service, which says hello where a fault puts it, and never moves.
// It is the simplest of clients: it states no performance, and does not say which blocks it stands on.
type unannounced struct {
	client
	sim   *Simulation
	fault *scenario.Fault
	gone  bool // an operator has released it
	seq   uint64
	next  time.Duration // when it next speaks
	known bool
}

// afflictUnannounced starts and ends the unannounced trains, as their faults do.
func (s *Simulation) afflictUnannounced() {
	for _, f := range s.faults.active {
		if f.Kind == scenario.UnannouncedTrain && !slices.ContainsFunc(s.unannounced, func(u *unannounced) bool { return u.fault == f }) {
			u := &unannounced{sim: s, fault: f, client: client{id: f.Train, role: protocol.RoleTrain, party: s.referee.Train(f.Train, nil)}}
			u.talker = u
			s.referee.Excuse(u.party)
			s.unannounced = append(s.unannounced, u)
		}
	}
	s.unannounced = slices.DeleteFunc(s.unannounced, func(u *unannounced) bool {
		healed := !slices.Contains(s.faults.active, u.fault)
		if healed {
			s.disconnect(&u.client)
		} else {
			s.afflict(&u.client, !u.gone)
		}
		return healed
	})
}

func (s *Simulation) removeUnannounced(id string) {
	for _, u := range s.unannounced {
		if u.id == id {
			u.gone = true
			s.disconnect(&u.client)
		}
	}
}

func (u *unannounced) Connect()    { u.seq, u.known = 0, false }
func (u *unannounced) Disconnect() {}

func (u *unannounced) Receive(m protocol.Message) {
	if _, ok := m.(*protocol.Welcome); ok {
		u.known = true
	}
}

func (u *unannounced) Send() []protocol.Message {
	if u.sim.now < u.next {
		return nil
	}
	u.next = u.sim.now + time.Second
	u.seq++
	f := u.fault
	header, front := protocol.Header{Seq: u.seq}, protocol.Position{Block: f.Block, Offset: f.Offset, Direction: f.Direction}
	positionError := 0.0
	replace(&positionError, f.Error)
	if u.known {
		return []protocol.Message{&protocol.Report{Header: header, Front: front, Error: positionError, Complete: true, Partner: f.Partner}}
	}
	return []protocol.Message{&protocol.Hello{
		Header: header, Protocol: protocol.Version, Role: protocol.RoleTrain, ID: u.id, Length: *f.Length, Front: front, Error: positionError,
		Offered: f.Partner != "",
	}}
}
