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

// transmit sends a message at a time, which is never before that of any input that the unit has had.
func (s *Simulation) transmit(at time.Duration, c *client, m protocol.Message, w way) {
	r := &s.radio
	faults := s.faults.onLink(c)
	if faults.outage || r.loss > 0 && r.random.Float64() < r.loss {
		if s.options.Trace != nil {
			s.traceMessage(at, c, m, [...]string{up: "lost ->", down: "lost <-"}[w])
		}
		return
	}
	arrival := max(at+r.delay+r.upTo(r.jitter), c.arrival[w])
	if faults.disordered && r.random.Float64() < repeatedShare {
		r.post(arrival+r.upTo(faults.holdBack), c, m, w)
	}
	switch {
	case faults.disordered && r.random.Float64() < heldShare:
		r.post(arrival+r.upTo(faults.holdBack), c, m, w)
	case arrival == at:
		s.deliver(at, c, m, w)
	default:
		c.arrival[w] = arrival
		r.post(arrival, c, m, w)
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
			s.deliver(arrival, p.client, p.message, p.way)
		}
		r.spare = append(r.spare, p)
	}
}

// parcel is a message in flight. Senders reuse their messages, so it has a copy.
type parcel struct {
	client     *client
	connection int
	way        way
	message    protocol.Message
	// The common messages are copied here, without allocation.
	report    protocol.Report
	authority protocol.Authority
	status    protocol.Status
}

func (r *radio) post(arrival time.Duration, c *client, m protocol.Message, w way) {
	var p *parcel
	if n := len(r.spare); n > 0 {
		p, r.spare = r.spare[n-1], r.spare[:n-1]
	} else {
		p = new(parcel)
	}
	r.sent++
	p.client, p.connection, p.way = c, c.connection, w
	switch m := m.(type) {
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
