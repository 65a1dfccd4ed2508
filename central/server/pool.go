package server

import (
	"sync"

	"example.com/utcs/internal/tokens"
)

// pool is the open connections.
type pool struct {
	mu       sync.Mutex
	open     map[*connection]bool
	reserved int // the open ones, and those in their handshake
	draining bool
	sessions sync.WaitGroup
}

// reserve takes a place for a connection, which free gives back.
func (p *pool) reserve(limit int) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.draining || p.reserved >= limit {
		return false
	}
	p.reserved++
	p.sessions.Add(1)
	return true
}

func (p *pool) add(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.open == nil {
		p.open = map[*connection]bool{}
	}
	p.open[c] = true
	if p.draining {
		c.end(closeShutdown)
	}
}

func (p *pool) free(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.open, c)
	p.reserved--
	p.sessions.Done()
}

func (p *pool) size() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.reserved
}

// revoke ends the connections whose tokens are no longer in a set.
func (p *pool) revoke(set *tokens.Set) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for c := range p.open {
		if token := c.token.Load(); token != nil {
			if _, valid := set.Bearer(*token); !valid {
				c.end(closeRevoked)
			}
		}
	}
}

// drain ends every connection, and refuses more.
func (p *pool) drain() {
	p.mu.Lock()
	p.draining = true
	for c := range p.open {
		c.end(closeShutdown)
	}
	p.mu.Unlock()
	p.sessions.Wait()
}
