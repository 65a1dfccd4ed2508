package server

import (
	"bytes"
	"container/list"
	"maps"
	"slices"
	"sync"
	"time"

	"example.com/utcs/internal/tokens"
	"example.com/utcs/protocol"
)

// How much is remembered, for whoever is debugging a client.
const (
	keptMessages = 24
	keptRefusals = 8
	keptBytes    = 2048 // of one frame
	keptAbsent   = 1024 // clients that are not connected
)

func kept(frame []byte) []byte { return bytes.Clone(frame[:min(len(frame), keptBytes)]) }

// roster is the link state and recent messages of each identity. Nothing vital depends on it.
type roster struct {
	mu      sync.Mutex
	clients map[tokens.Identity]*client
	absent  list.List // of *client, longest absent first
}

type client struct {
	who                     tokens.Identity
	connections             int
	absent                  *list.Element
	accepted                uint64 // of the connection that address and since are about
	address                 string
	since, lastHeard        time.Duration
	received, sent, refused uint64
	messages, refusals      recent
}

func newRoster() *roster { return &roster{clients: map[tokens.Identity]*client{}} }

// subject is whose history a connection's frames go to, if anybody's.
func (c *connection) subject() *client {
	if c.client != nil {
		return c.client
	}
	return c.asked
}

// greet notes a hello, so that a client that is refused has a history too.
func (r *roster) greet(c *connection, hello *protocol.Hello) {
	r.mu.Lock()
	defer r.mu.Unlock()
	who := tokens.Identity{Role: hello.Role, ID: hello.ID}
	if c.asked = r.clients[who]; c.asked == nil {
		c.asked = &client{who: who, address: c.address}
		r.clients[who] = c.asked
		r.markAbsent(c.asked)
	}
}

func (r *roster) welcome(c *connection, at time.Duration) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if c.client != nil || c.asked == nil {
		return
	}
	k := c.asked
	if k.absent != nil {
		r.absent.Remove(k.absent)
	}
	c.client, r.clients[k.who] = k, k
	if k.connections == 0 || c.accepted > k.accepted {
		k.accepted, k.address, k.since = c.accepted, c.address, at
	}
	k.absent = nil
	k.connections++
}

func (r *roster) leave(c *connection) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if k := c.client; k != nil {
		if k.connections--; k.connections == 0 {
			r.markAbsent(k)
		}
	}
}

func (r *roster) markAbsent(k *client) {
	k.absent = r.absent.PushBack(k)
	if r.absent.Len() > keptAbsent {
		oldest := r.absent.Remove(r.absent.Front()).(*client)
		oldest.absent = nil
		delete(r.clients, oldest.who)
	}
}

func (r *roster) heard(c *connection, at time.Duration, frame []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if k := c.subject(); k != nil {
		k.received++
		if c.accepted >= k.accepted { // what comes late over an earlier connection is no sign of life
			k.lastHeard = at
		}
		k.messages.add(at, inward, frame, keptMessages)
	}
}

func (r *roster) sent(departures []departure, at time.Duration) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, d := range departures {
		if k := d.to.subject(); k != nil {
			k.sent++
			k.messages.add(at, outward, d.frame, keptMessages)
		}
	}
}

// refused notes a refusal, and returns what the log should call the client.
func (r *roster) refused(c *connection, at time.Duration, frame []byte) string {
	r.mu.Lock()
	defer r.mu.Unlock()
	k := c.subject()
	if k == nil {
		return c.address
	}
	k.refused++
	k.refusals.add(at, outward, frame, keptRefusals)
	return k.who.String()
}

// linkRow is a row of GET /api/v1/clients.
type linkRow struct {
	tokens.Identity
	Connected bool    `json:"connected"`
	Address   string  `json:"address"`
	Since     float64 `json:"since_s"`
	LastHeard float64 `json:"last_heard_s"`
	Received  uint64  `json:"received"`
	Sent      uint64  `json:"sent"`
	Refused   uint64  `json:"refused"`
}

// history is the answer to GET /api/v1/clients/{role}/{id}.
type history struct {
	linkRow
	Messages []messageRow `json:"messages"`
	Refusals []messageRow `json:"refusals"`
}

func (k *client) row() linkRow {
	return linkRow{k.who, k.connections > 0, k.address, k.since.Seconds(), k.lastHeard.Seconds(), k.received, k.sent, k.refused}
}

func (r *roster) rows() []linkRow {
	r.mu.Lock()
	rows := make([]linkRow, 0, len(r.clients))
	for k := range maps.Values(r.clients) {
		rows = append(rows, k.row())
	}
	r.mu.Unlock()
	slices.SortFunc(rows, func(a, b linkRow) int { return tokens.Compare(a.Identity, b.Identity) })
	return rows
}

func (r *roster) history(who tokens.Identity) history {
	r.mu.Lock()
	defer r.mu.Unlock()
	k := r.clients[who]
	if k == nil {
		k = &client{who: who}
	}
	return history{k.row(), k.messages.rows(), k.refusals.rows()}
}

// connected counts the identities of a role that have a connection.
func (r *roster) connected(role protocol.Role) (count int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for who, k := range r.clients {
		if who.Role == role && k.connections > 0 {
			count++
		}
	}
	return count
}

// Connected reports whether a client has been welcomed on a connection that is still open.
func (s *Server) Connected(role protocol.Role, id string) bool {
	s.roster.mu.Lock()
	defer s.roster.mu.Unlock()
	k := s.roster.clients[tokens.Identity{Role: role, ID: id}]
	return k != nil && k.connections > 0
}
