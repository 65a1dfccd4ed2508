package experiment

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"example.com/utcs/central"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Remote is a central unit that a run reaches over WebSockets, in place of one of
// its own. The scenario's radio still lies between. Such a run does not repeat
// exactly, and its owner must take its steps in time with the unit's clock. A
// crash only cuts every connection.
type Remote struct {
	URL string
	TLS *tls.Config // the system's certificates if nil
	// Dispatch names the unit's policy, if that is known. A scenario that names another is refused.
	Dispatch string
	// Token gives an identity's token. It is asked for an operator's with an empty id.
	Token func(role protocol.Role, id string) string
	// Plays says which of the layout's terminals the run emulates; all, if it is nil.
	// The referee trusts the others, and any that another client takes over.
	Plays func(role protocol.Role, id string) bool
	// Wait is the longest that a step waits for answers, on the wall's clock.
	Wait time.Duration
	// Orders, if set, returns every order that the unit has accepted since it was
	// last called. Otherwise the referee knows only those that the run gave.
	Orders func() []protocol.Order
	// OnLink is told when a client is welcomed, with a nil error, and when it
	// first loses its connection or meets a new kind of refusal.
	OnLink func(role protocol.Role, id string, err error)
}

// remote is the connections of a run to its Remote.
type remote struct {
	Remote
	endpoint *wsclient.Endpoint
	ctx      context.Context
	cancel   context.CancelFunc
	crashed  bool
	news     chan wsclient.News
	owners   map[*wsclient.Connection]*client
	awaiting int // clients
}

// line is one client's part of a remote.
type line struct {
	socket   *wsclient.Connection
	failures int
	refusal  protocol.Code // the latest
	// awaited is the seq of the latest message, if that must be answered and has not been.
	awaited uint64
	// absent means that some other program is this client.
	absent bool
}

// newsBacklog lets connections go on reading, and so answering pings, while a run is paused.
const newsBacklog = 4096

func (s *Simulation) reach(options Remote) error {
	endpoint, err := wsclient.NewEndpoint(options.URL, options.TLS)
	if err != nil {
		return err
	}
	if options.Token == nil {
		options.Token = func(protocol.Role, string) string { return "" }
	}
	if options.OnLink == nil {
		options.OnLink = func(protocol.Role, string, error) {}
	}
	r := &remote{Remote: options, endpoint: endpoint, news: make(chan wsclient.News, newsBacklog), owners: map[*wsclient.Connection]*client{}}
	r.ctx, r.cancel = context.WithCancel(context.Background())
	s.host.remote = r
	return nil
}

// Close ends a run's connections to its Remote, if it has one.
func (s *Simulation) Close() {
	if s.over = true; s.host.remote != nil {
		s.host.remote.cancel()
	}
}

func (r *remote) open(c *client) {
	c.line.socket = r.endpoint.Open(r.ctx, r.Token(c.role, c.id), c.line.failures, r.news)
	r.owners[c.line.socket] = c
}

func (r *remote) close(c *client) {
	r.await(c, 0)
	c.line.socket.Close()
	delete(r.owners, c.line.socket)
}

func (r *remote) await(c *client, seq uint64) {
	if c.line.awaited != 0 {
		r.awaiting--
	}
	if c.line.awaited = seq; seq != 0 {
		r.awaiting++
	}
}

// relay passes a client's message on.
func (s *Simulation) relay(c *client, m protocol.Message) {
	if err := c.line.socket.Send(m); err != nil {
		s.fail(err)
	}
	if c.line.failures > 0 {
		return // a unit that is down holds nobody up
	}
	switch m := m.(type) {
	case *protocol.Hello, *protocol.Report:
		s.host.remote.await(c, m.Head().Seq)
	case *protocol.Status:
		// Nothing answers a status, and on a fast clock it could expire on its way.
		c.line.socket.AskReceipt(m.Seq)
		s.host.remote.await(c, m.Seq)
	}
}

// listen takes what the unit has sent, and waits for the answers that it owes.
func (s *Simulation) listen() {
	r := s.host.remote
	patience := time.NewTimer(r.Wait)
	defer patience.Stop()
	s.overhearOrders()
	for r.awaiting > 0 || len(r.news) > 0 {
		select {
		case news := <-r.news:
			s.overhearOrders()
			if c := r.owners[news.From]; c != nil {
				s.hear(c, news)
			}
		case <-patience.C:
			return
		}
	}
}

func (s *Simulation) hear(c *client, news wsclient.News) {
	r := s.host.remote
	if refusal := wsclient.Dismissal(c.role, news.Message); refusal != nil {
		s.disconnect(c)
		if refusal.Code != protocol.CodeSuperseded {
			s.fail(fmt.Errorf("the central unit refuses %s %q: %w%s", c.role, c.id, refusal, cures[refusal.Code]))
			return
		}
		r.OnLink(c.role, c.id, refusal)
		if s.yield(c); c.role == protocol.RoleTrain {
			// An operator has released it, or another program has taken it over.
			s.overhear(protocol.Order{Action: protocol.ActionReleaseTrain, Train: c.id})
		}
		return
	}
	if news.Ended != nil {
		if s.disconnect(c); wsclient.IsHopeless(news.Ended) {
			s.fail(news.Ended)
			return
		}
		if c.line.failures++; c.line.failures == 1 {
			r.OnLink(c.role, c.id, fmt.Errorf("no connection, so it will keep trying: %w", news.Ended))
		}
		s.connect(c)
		return
	}
	ack := news.Receipt
	switch m := news.Message.(type) {
	case *protocol.Welcome:
		ack, c.line.failures = m.Ack, 0
		r.OnLink(c.role, c.id, nil)
	case *protocol.Authority:
		ack = m.Ack
	case *protocol.Farewell:
		ack = m.Ack
	case *protocol.Error:
		// A radio that repeats messages, or loses a farewell, brings the last two codes in normal running.
		if ack = m.Ack; m.Code != c.line.refusal && m.Code != protocol.CodeStale && m.Code != protocol.CodeUnexpected {
			c.line.refusal = m.Code
			r.OnLink(c.role, c.id, m)
		}
	}
	if ack >= c.line.awaited {
		r.await(c, 0)
	}
	if news.Message != nil {
		c.party.Down(s.now, news.Message)
		s.transmit(&packet{client: c, way: down, message: news.Message, sent: s.now})
	}
}

const otherLayout = "; it must serve the same layout"

var cures = map[protocol.Code]string{
	protocol.CodeUnauthorized:       "; give a keyring that has its token",
	protocol.CodeUnknownID:          otherLayout,
	protocol.CodeUnknownBlock:       otherLayout,
	protocol.CodeUnknownDestination: otherLayout,
}

// yield leaves a client to another program.
func (s *Simulation) yield(c *client) {
	c.line.absent = true
	s.referee.Trust(c.party)
}

func (s *Simulation) castTerminals() {
	for _, d := range s.terminals {
		if r := s.host.remote; r != nil && r.Plays != nil && !r.Plays(d.role, d.id) {
			s.yield(&d.client)
		}
	}
}

func (s *Simulation) orderRemotely(order protocol.Order) protocol.Verdict {
	r := s.host.remote
	body, err := json.Marshal(order)
	var verdict protocol.Verdict
	if err == nil {
		verdict, err = wsclient.Call[protocol.Verdict](r.endpoint, "/api/v1/commands", r.Token(protocol.RoleOperator, ""), body)
	}
	if err != nil {
		return protocol.Verdict{Message: err.Error()}
	}
	if verdict.Accepted && r.Orders == nil {
		s.referee.Ordered(s.now, order)
	}
	return verdict
}

func (s *Simulation) overhearOrders() {
	if s.host.remote.Orders == nil {
		return
	}
	for _, order := range s.host.remote.Orders() {
		s.overhear(order)
	}
}

func (s *Simulation) overhear(order protocol.Order) {
	if s.referee.Ordered(s.now, order); order.Action == protocol.ActionReleaseTrain {
		s.release(order.Train)
	}
}

// row asks for one row of the train table.
func (r *remote) row(id string) (central.TrainRow, bool) {
	table, _ := wsclient.Call[central.Tables](r.endpoint, "/api/v1/tables/trains", r.Token(protocol.RoleOperator, ""), nil) // a failure is an empty table
	if at := slices.IndexFunc(table.Trains, func(row central.TrainRow) bool { return row.ID == id }); at >= 0 {
		return table.Trains[at], true
	}
	return central.TrainRow{}, false
}
