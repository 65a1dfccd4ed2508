package explore

import (
	"fmt"
	"slices"

	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// core returns the real vital core, in the state that this world has it in.
func (s *step) core() *vital.Core {
	if s.live != nil {
		return s.live
	}
	s.live = vital.New(s.Layout, s.state.Epoch, s)
	state := s.state
	state.Machines, state.Crossings = slices.Clone(state.Machines), slices.Clone(state.Crossings)
	s.noError(s.live.Resume(state))
	for i, known := range s.known {
		if known != nil {
			var err error
			s.views[i], err = s.live.ResumeTrain(*known)
			s.noError(err)
		}
	}
	s.live.Changes() // the disk has these already
	s.live.Begin(s.now)
	return s.live
}

func (s *step) noError(err error) {
	if err != nil {
		s.require(false, "invariant: "+err.Error())
	}
}

// view returns a train as the core has it, if it does.
func (s *step) view(i int) (vital.Train, bool) {
	s.core()
	return s.views[i], s.views[i] != vital.Train{} && !s.views[i].Removed()
}

// save takes the core's state back into the world, and writes its changes to the disk.
func (s *step) save() {
	if s.live == nil {
		return
	}
	s.state = s.live.Snapshot()
	changes := s.live.Changes()
	for i := range s.known {
		s.known[i] = nil
		if v, ok := s.view(i); ok {
			s.known[i] = new(v.Snapshot())
		}
		if slices.Contains(changes.Gone, s.nameOf(i)) {
			s.stored[i] = nil
		}
		for j := range changes.Holdings {
			if changes.Holdings[j].Name == s.nameOf(i) {
				s.stored[i] = &changes.Holdings[j]
			}
		}
	}
}

// crash starts a new core from the disk alone. What the old one had sent may still arrive.
func (s *step) crash() {
	if s.crashed {
		return
	}
	s.say("the central unit crashes")
	s.crashed, s.live = true, vital.New(s.Layout, s.state.Epoch+1, s)
	s.live.Begin(s.now)
	for i, holding := range s.stored {
		if holding != nil {
			var err error
			s.views[i], err = s.live.Restore(*holding)
			s.noError(err)
		}
	}
	s.air = slices.DeleteFunc(slices.Clone(s.air), func(m message) bool { return m.toCore })
	for i := range s.clients {
		s.clients[i].connected, s.clients[i].heard = false, message{}
	}
}

// Send is the core's outlet. It judges each message as it is sent, and flush then puts it on the radio.
func (s *step) Send(to vital.Link, sent protocol.Message) uint64 {
	s.seq++
	m := message{client: int(to % 3), link: to, seq: s.seq}
	switch sent := sent.(type) {
	case *protocol.Authority:
		s.readAuthority(&m, sent)
		s.judgeAuthority(m)
	case *protocol.Throw:
		m.setting = setting(sent.Position)
		s.require(!s.claimed().meets(s.gate), "S3: a throw is sent while a train may be on the point")
	case *protocol.Close:
		m.setting = closed
	case *protocol.Open:
		m.setting = open
		s.require(!s.claimed().meets(s.road), "S5: the road is told to open while a train may be on it")
	default:
		s.require(false, fmt.Sprintf("the search does not know the message %T", sent))
	}
	s.require(to == s.clients[m.client].link, "S9: a message is sent on a connection that has been superseded")
	s.outbox = append(s.outbox, m)
	return m.seq
}

func (s *step) Note(string, string, string, ...any)  {}
func (s *step) Alarm(string, string, string, ...any) {}

func (s *step) flush() {
	outbox := s.outbox
	s.outbox = nil
	for _, m := range outbox {
		s.transmit(m)
	}
}
