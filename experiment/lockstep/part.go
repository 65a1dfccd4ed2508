package lockstep

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Bounds on what a program may send.
const (
	maxFrame   = 1 << 20
	maxPerStep = 1000
)

// writeWait is how long a program may leave the run's messages unread, once they fill the socket.
const writeWait = time.Minute

// The messages of lockstep. They are numbered apart from the central unit's, which the run passes on unchanged.
type (
	// step gives a program its turn.
	step struct {
		Type string  `json:"type"`
		Seq  uint64  `json:"seq"`
		Time float64 `json:"time"`
		// Reconnected says that a fault has ended the simulated connection, and that a new one needs a hello.
		Reconnected bool `json:"reconnected,omitempty"`
		// Path is in a train's first turn. It is what the scenario's own train would ask for.
		Path json.RawMessage `json:"path,omitempty"`
		// Tables, conflicts, and the events since its last turn, are for the dispatcher.
		Tables    *central.Tables     `json:"tables,omitempty"`
		Conflicts []dispatch.Conflict `json:"conflicts,omitempty"`
		Events    []central.Event     `json:"events,omitempty"`
	}
	// done ends the turn.
	done struct {
		Type string `json:"type"`
		Ack  uint64 `json:"ack"`
		// Until is the time before which the dispatcher wants no further turn.
		Until float64 `json:"until"`
	}
	// end is the last message.
	end struct {
		Type   string             `json:"type"`
		Seq    uint64             `json:"seq"`
		Result *experiment.Result `json:"result"`
	}
)

// part is one place that an outside program takes.
type part struct {
	name string
	role protocol.Role
	id   string

	socket      *websocket.Conn
	frames      chan []byte // closed when the connection ends
	left        chan struct{}
	interrupted <-chan struct{}
	steps       uint64
	until       float64

	// hello is repeated until it is answered, since the simulated radio may lose what a real socket would not.
	hello     *protocol.Hello
	answered  bool
	nextHello time.Duration
	booked    *protocol.Path // until its first turn

	sent   uint64          // to the dispatcher
	events []central.Event // for its next turn
}

func newPart(s *scenario.Scenario, name string) (*part, error) {
	if name == Dispatcher {
		return &part{name: name, role: protocol.RoleOperator}, nil
	}
	role, id, _ := strings.Cut(name, ":")
	var known []string
	switch protocol.Role(role) {
	case protocol.RoleTrain:
		for i := range s.Trains {
			known = append(known, s.Trains[i].ID)
		}
	case protocol.RolePoint:
		for _, machine := range s.Layout.Machines {
			known = append(known, machine.Name)
		}
	case protocol.RoleCrossing:
		for _, crossing := range s.Layout.Crossings {
			known = append(known, crossing.Name)
		}
	default:
		return nil, fmt.Errorf("%q is no part; use train:ID, point:MACHINE, crossing:ID or %s", name, Dispatcher)
	}
	if !slices.Contains(known, id) {
		return nil, fmt.Errorf("the scenario has no %s %q; %s", role, id,
			problem.Cure(id, slices.Values(known), fmt.Sprintf("its first are %q", known[:min(len(known), 5)])))
	}
	return &part{name: name, role: protocol.Role(role), id: id}, nil
}

// take seats a program. Reading goes on all the time, so that its pings are answered while others have their turn.
func (p *part) take(socket *websocket.Conn, hello *protocol.Hello) {
	p.socket, p.hello, p.frames, p.left = socket, hello, make(chan []byte, 16), make(chan struct{})
	go func() {
		defer close(p.frames)
		for {
			_, frame, err := socket.ReadMessage()
			if err != nil {
				return
			}
			select {
			case p.frames <- frame:
			case <-p.left:
			}
		}
	}()
}

func (p *part) leave(result *experiment.Result) {
	close(p.left)
	if result != nil {
		_ = p.socket.SetWriteDeadline(time.Now().Add(time.Second))
		_ = p.socket.WriteJSON(end{Type: "end", Seq: p.steps + 1, Result: result})
	}
	_ = wsclient.HangUp(p.socket)
}

func send(socket *websocket.Conn, m protocol.Message) error {
	frame, err := protocol.Encode(m)
	if err != nil {
		return err
	}
	_ = socket.SetWriteDeadline(time.Now().Add(writeWait))
	return socket.WriteMessage(websocket.TextMessage, frame)
}

func (p *part) failed(format string, args ...any) error {
	return fmt.Errorf("%w: %s %s", ErrProgram, p.name, fmt.Sprintf(format, args...))
}

// turn sends a step, and hands over the program's messages until it is done.
func (p *part) turn(turn step, take func(protocol.Message) error) error {
	p.steps++
	turn.Type, turn.Seq = "step", p.steps
	_ = p.socket.SetWriteDeadline(time.Now().Add(writeWait))
	if p.socket.WriteJSON(turn) != nil {
		return p.failed("hung up")
	}
	for range maxPerStep + 1 {
		var frame []byte
		var open bool
		select {
		case frame, open = <-p.frames:
		case <-p.interrupted:
			return context.Canceled
		}
		if !open {
			return p.failed("hung up")
		}
		var reply done
		if err := json.Unmarshal(frame, &reply); reply.Type == "done" {
			if p.until = reply.Until; err != nil || reply.Ack != p.steps {
				return p.failed(`answered step %d with %.80s; send {"type":"done","ack":%[1]d}`, p.steps, frame)
			}
			return nil
		}
		message, err := protocol.Decode(frame)
		if err != nil {
			return p.failed("sent %.80s, which is %v", frame, err)
		}
		if err := take(message); err != nil {
			return err
		}
	}
	return p.failed("sent more than %d messages in one step; end each step with done", maxPerStep)
}

// Book implements experiment.BookedStandIn.
func (p *part) Book(path *protocol.Path) { p.booked = path }

// Exchange implements experiment.StandIn.
func (p *part) Exchange(now time.Duration, fresh bool, arrived []protocol.Message) ([]protocol.Message, error) {
	reconnected := fresh && p.steps > 0
	for _, m := range arrived {
		p.answered = true
		if send(p.socket, m) != nil {
			return nil, p.failed("hung up")
		}
	}
	var sent []protocol.Message
	if p.answered = p.answered || reconnected; !p.answered && now >= p.nextHello {
		sent, p.nextHello = append(sent, p.hello), now+time.Second
	}
	turn := step{Time: now.Seconds(), Reconnected: reconnected}
	if p.booked != nil {
		path, err := protocol.Encode(p.booked)
		if err != nil {
			return nil, err
		}
		turn.Path, p.booked = path, nil
	}
	err := p.turn(turn, func(m protocol.Message) error {
		if hello, ok := m.(*protocol.Hello); ok {
			p.hello, p.answered, p.nextHello = hello, false, now+time.Second
		}
		sent = append(sent, m)
		return nil
	})
	return sent, err
}

// dispatch shows the dispatcher the tables, and answers each of its commands at once.
func (p *part) dispatch(sim *experiment.Simulation, timeout time.Duration) error {
	answer := func(m protocol.Message) error {
		p.sent++
		if m.Head().Seq = p.sent; send(p.socket, m) != nil {
			return p.failed("hung up")
		}
		return nil
	}
	if p.sent == 0 {
		if err := answer(&protocol.Welcome{Ack: p.hello.Seq, Epoch: 1, Timeout: timeout.Seconds()}); err != nil {
			return err
		}
	}
	p.events = append(p.events, sim.Events()...)
	if sim.Unit() == nil || sim.Now().Seconds() < p.until-1e-9 {
		return nil
	}
	seen := len(sim.Events())
	turn := step{Time: sim.Now().Seconds(), Tables: new(sim.Unit().Tables()), Conflicts: sim.Unit().Conflicts(), Events: p.events}
	err := p.turn(turn, func(m protocol.Message) error {
		command, ok := m.(*protocol.Command)
		if !ok {
			return p.failed("sent a %s; a dispatcher sends only commands", m.Type())
		}
		if command.By == "" {
			command.By = p.hello.ID
		}
		return answer(&protocol.Outcome{Ack: command.Seq, Verdict: sim.Order(command.Order)})
	})
	p.events = slices.Clone(sim.Events()[seen:]) // those that its commands caused
	return errors.Join(err, sim.Err())
}
