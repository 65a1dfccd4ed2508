package server

import (
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"example.com/utcs/internal/tokens"
	"example.com/utcs/internal/web"
	"example.com/utcs/protocol"
)

// Access is who may use a route, where tokens are on.
type Access int

// The kinds of access, strictest first.
const (
	Operators Access = iota
	Observers        // and operators
	Public
)

const tokensPoll = 500 * time.Millisecond

// gate checks tokens.
type gate struct {
	path string
	set  atomic.Pointer[tokens.Set]
	read os.FileInfo // the file as it was last read
}

func newGate(path string) (*gate, error) {
	g := &gate{path: path}
	if !g.on() {
		return g, nil
	}
	return g, g.load()
}

func (g *gate) on() bool { return g.path != "" }

func (g *gate) load() error {
	g.read, _ = os.Stat(g.path) // Load reports what is wrong
	set, err := tokens.Load(g.path)
	if err == nil {
		g.set.Store(set)
	}
	return err
}

func (g *gate) changed() bool {
	now, err := os.Stat(g.path)
	if err != nil || g.read == nil {
		return (err != nil) != (g.read == nil)
	}
	return !os.SameFile(now, g.read) || !now.ModTime().Equal(g.read.ModTime()) || now.Size() != g.read.Size()
}

// followTokens lets tokens be added and revoked with no restart.
func (s *Server) followTokens() {
	poll := time.NewTicker(tokensPoll)
	defer poll.Stop()
	for s.gate.on() {
		select {
		case <-s.stopped:
			return
		case <-poll.C:
		}
		if !s.gate.changed() {
			continue
		}
		if err := s.gate.load(); err != nil {
			s.log.Error().Err(err).Msg("the tokens stay as they were")
			continue
		}
		s.pool.revoke(s.gate.set.Load())
		s.log.Info().Msg("read the tokens again")
	}
}

// admits checks a hello. An observer's id is only a label, and an operator may observe.
func (g *gate) admits(token string, who tokens.Identity) bool {
	if !g.on() {
		return true
	}
	bearer, valid := g.set.Load().Bearer(token)
	return valid && (bearer == who || who.Role == protocol.RoleObserver && Observers.allows(bearer.Role))
}

func (a Access) allows(role protocol.Role) bool {
	return a == Public || role == protocol.RoleOperator || a == Observers && role == protocol.RoleObserver
}

// bearer returns whose token a request carries. Tokens must be on.
func (g *gate) bearer(r *http.Request) (tokens.Identity, bool) {
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return tokens.Identity{}, false
	}
	return g.set.Load().Bearer(strings.TrimSpace(token))
}

// Handle adds a route, with a pattern as for http.ServeMux, behind the same guards as the API.
func (s *Server) Handle(pattern string, access Access, handler http.Handler) {
	s.mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
		if access != Public && s.gate.on() {
			who, valid := s.gate.bearer(r)
			if !valid {
				w.Header().Set("WWW-Authenticate", "Bearer")
				s.refuse(w, r, http.StatusUnauthorized, protocol.CodeUnauthorized, `this needs a valid token, as "Authorization: Bearer TOKEN"`)
				return
			}
			if !access.allows(who.Role) {
				s.refuse(w, r, http.StatusForbidden, protocol.CodeUnauthorized, "the token of "+who.String()+" does not allow this; use an operator's, or an observer's to read")
				return
			}
		}
		handler.ServeHTTP(w, r)
	})
}

// guard keeps out foreign web pages. A browser names such a page in Origin. If
// the page has made its own name resolve to loopback, the name shows in Host.
func (s *Server) guard(loopback bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		switch origin := r.Header.Get("Origin"); {
		case loopback && !s.knownHost(r.Host):
			s.refuse(w, r, http.StatusForbidden, protocol.CodeUnauthorized, "this server answers only to loopback names; behind a proxy, give it --allow-host")
		case origin != "" && !sameHost(origin, r.Host):
			s.refuse(w, r, http.StatusForbidden, protocol.CodeUnauthorized, "a page from another origin may not use this server; connect from a program, or from the console")
		default:
			r.Body = http.MaxBytesReader(w, r.Body, int64(s.config.Limits.FrameBytes))
			s.mux.ServeHTTP(w, r)
		}
	})
}

func (s *Server) knownHost(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	is := func(known string) bool { return strings.EqualFold(known, name) }
	return web.IsLoopback(host) || slices.ContainsFunc(s.config.Hosts, is)
}

func sameHost(origin, host string) bool {
	u, err := url.Parse(origin)
	return err == nil && strings.EqualFold(u.Host, host)
}
