package experiment

import (
	"math/rand/v2"
	"reflect"
	"time"

	"example.com/utcs/experiment/scenario"
	"example.com/utcs/protocol"
)

// way is the direction of a message.
type way uint8

const (
	up   way = iota // to the central unit
	down            // from it
)

// The shares of messages that a disordered radio repeats, and holds back.
const (
	repeatedShare = 0.25
	heldShare     = 0.25
)

// radio carries messages between the central unit and its clients.
type radio struct {
	delay, jitter time.Duration
	loss          float64
	random        *rand.Rand
	inFlight      flights
	sent          uint64
	spare         []*parcel
	stirred       []*client
}

func newRadio(file *scenario.File) radio {
	const stream = 1 // apart from the draws of the trains
	r := file.Radio
	return radio{
		delay: scenario.Seconds(r.Delay), jitter: scenario.Seconds(r.Jitter), loss: r.Loss,
		random: rand.New(rand.NewPCG(uint64(file.Seed), stream)),
	}
}

// A packet is a message as it is sent.
type packet struct {
	client  *client
	way     way
	message protocol.Message
	// sent is never before the time of any input that the unit has had.
	sent   time.Duration
	untrue bool
}

// mark is how a trace shows the packet's way.
func (p *packet) mark() string {
	if p.untrue {
		return "false ->"
	}
	return [...]string{up: "->", down: "<-"}[p.way]
}

func (s *Simulation) transmit(p *packet) {
	r, c := &s.radio, p.client
	faults := s.faults.onLink(c)
	byRadio := (r.delay > 0 || r.jitter > 0 || r.loss > 0) && s.byRadio(p)
	if faults.outage || byRadio && r.loss > 0 && r.random.Float64() < r.loss {
		if s.options.Trace != nil {
			s.traceMessage(p.sent, c, p.message, "lost "+p.mark())
		}
		return
	}
	arrival := p.sent
	if byRadio {
		arrival += r.delay + r.upTo(r.jitter)
	}
	arrival = max(arrival, c.arrival[p.way], faults.stalledUntil)
	if faults.disordered && r.random.Float64() < repeatedShare {
		r.post(arrival+r.upTo(faults.holdBack), p)
	}
	switch {
	case faults.disordered && r.random.Float64() < heldShare:
		r.post(arrival+r.upTo(faults.holdBack), p)
	case arrival == p.sent:
		s.deliver(arrival, p)
	default:
		c.arrival[p.way] = arrival
		r.post(arrival, p)
	}
}

func (r *radio) upTo(most time.Duration) time.Duration {
	if most == 0 {
		return 0
	}
	return time.Duration(r.random.Int64N(int64(most) + 1))
}

// deliverDue delivers, in order, what has arrived since the last step. The unit
// takes each message at its own time, and clients take theirs at the step.
func (s *Simulation) deliverDue() {
	r := &s.radio
	for len(r.inFlight) > 0 && r.inFlight[0].arrival <= s.now {
		arrival, p := r.inFlight.pop()
		if p.connection == p.client.connection {
			s.deliver(arrival, &p.packet)
		}
		r.spare = append(r.spare, p)
	}
}

// parcel is a message in flight. Senders reuse their messages, so it has a copy.
type parcel struct {
	packet
	connection int
	// The common messages are copied here, without allocation.
	report    protocol.Report
	authority protocol.Authority
	status    protocol.Status
}

func (r *radio) post(arrival time.Duration, sent *packet) {
	var p *parcel
	if n := len(r.spare); n > 0 {
		p, r.spare = r.spare[n-1], r.spare[:n-1]
	} else {
		p = new(parcel)
	}
	r.sent++
	p.packet, p.connection = *sent, sent.client.connection
	switch m := sent.message.(type) {
	case *protocol.Report:
		p.report, p.message = *m, &p.report
	case *protocol.Authority:
		p.authority, p.message = *m, &p.authority
	case *protocol.Status:
		p.status, p.message = *m, &p.status
	default:
		p.message = copyOf(m)
	}
	r.inFlight.push(flight{arrival, r.sent, p})
}

func copyOf(m protocol.Message) protocol.Message {
	original := reflect.ValueOf(m).Elem()
	duplicate := reflect.New(original.Type())
	duplicate.Elem().Set(original)
	return duplicate.Interface().(protocol.Message)
}
