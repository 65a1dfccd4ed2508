package server

import (
	"crypto/rand"
	"slices"
	"sync"
	"time"
)

const (
	// probesPerTimeout sets how much of a status's life the proof of its age may use up.
	probesPerTimeout = 5
	// roundsPerProbe spreads the probes of many terminals over time.
	roundsPerProbe = 20
	// keptProbes spans more than a timeout, after which a pong would prove nothing of use.
	keptProbes = 2 * probesPerTimeout
)

// proof bounds the age of a connection's frames (H32). A WebSocket keeps its order, so
// a frame that is read after the pong of a ping was sent after that ping was.
type proof struct {
	mu        sync.Mutex
	sentAfter time.Duration // no frame that is read from now on was sent before this
	answered  bool          // some probe has been
	due       time.Duration // of the next probe
	waiting   []probe       // oldest first
}

// A probe is a ping whose payload is random, so that it cannot be answered ahead of time.
type probe struct {
	payload string
	at      time.Duration // no later than it was sent
}

// next returns the payload of a new probe, or "" if none is due.
func (p *proof) next(now, every time.Duration) string {
	p.mu.Lock()
	defer p.mu.Unlock()
	if now < p.due {
		return ""
	}
	if len(p.waiting) == keptProbes {
		p.waiting = slices.Delete(p.waiting, 0, 1)
	}
	payload := rand.Text()
	p.due, p.waiting = now+every, append(p.waiting, probe{payload, now})
	return payload
}

// answer takes a pong. A client may skip all but the latest of the pings that it finds.
func (p *proof) answer(payload string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if i := slices.IndexFunc(p.waiting, func(w probe) bool { return w.payload == payload }); i >= 0 {
		p.sentAfter, p.answered = p.waiting[i].at, true
		p.waiting = slices.Delete(p.waiting, 0, i+1)
	}
}

func (p *proof) state() (sentAfter time.Duration, answered bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.sentAfter, p.answered
}

// prober pings the terminals, by the railway's clock.
type prober struct {
	every     time.Duration
	mu        sync.Mutex
	terminals map[*connection]bool
}

func newProber(timeout time.Duration) *prober {
	return &prober{every: timeout / probesPerTimeout, terminals: map[*connection]bool{}}
}

// add probes at once, so that a terminal has answered by the time that it reads its welcome.
func (p *prober) add(c *connection, now time.Duration) {
	p.probe(c, now)
	p.mu.Lock()
	defer p.mu.Unlock()
	p.terminals[c] = true
}

func (p *prober) remove(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.terminals, c)
}

// probe pings a terminal, if that is due.
func (p *prober) probe(c *connection, now time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if payload := c.proof.next(now, p.every); payload != "" && c.reason == nil {
		c.probe = payload
		c.startWriting()
	}
}

func (p *prober) run(clock func() time.Duration, stopped <-chan struct{}) {
	poll := time.NewTicker(pollEvery)
	defer poll.Stop()
	var last time.Duration
	for {
		select {
		case <-poll.C:
		case <-stopped:
			return
		}
		if now := clock(); now-last >= p.every/roundsPerProbe {
			last = now
			p.round(now)
		}
	}
}

func (p *prober) round(now time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for c := range p.terminals {
		p.probe(c, now)
	}
}

// dateStatus returns the earliest that the status which has just been read can have been sent.
func (s *session) dateStatus() time.Duration {
	sentAfter, answered := s.conn.proof.state()
	if !s.terminal() {
		return sentAfter // the kernel refuses it
	}
	now, wasLate := s.now(), s.late
	s.prober.probe(s.conn, now) // a fast clock outruns the prober's rounds
	s.late = now-sentAfter >= s.config.Layout.Rules.Timeout
	switch {
	case !s.late || wasLate:
	case answered:
		s.clientLog.Warn().Stringer("client", s.who).Float64("age_s", (now - sentAfter).Seconds()).
			Msg("a status may be older than the timeout, so it proves nothing; the link, the terminal or this unit has stalled")
	default:
		s.log.Warn().Stringer("client", s.who).
			Msg("this terminal has answered no WebSocket ping, so its statuses prove nothing; make it keep reading its socket, and answer each ping with a pong of the same payload")
	}
	return sentAfter
}
