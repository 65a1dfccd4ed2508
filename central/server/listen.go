package server

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"sync/atomic"
	"time"
)

// How long an HTTP client may take.
const (
	requestLimit  = 10 * time.Second
	responseLimit = time.Minute
	idleLimit     = time.Minute
	shutdownLimit = time.Second
)

// Listen opens an address for Serve. Beyond loopback, it refuses unless there are tokens.
func (s *Server) Listen(address string) (net.Listener, error) { return s.config.Listen(address) }

// Listen is Server.Listen, for a caller that wants its address before it opens the data folder.
func (c Config) Listen(address string) (net.Listener, error) {
	resolved, err := net.ResolveTCPAddr("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %q: %w; give a host and a port, such as 127.0.0.1:8080", address, err)
	}
	if err := c.mayServe(resolved); err != nil {
		return nil, err
	}
	listener, err := net.ListenTCP("tcp", resolved)
	if err != nil {
		return nil, fmt.Errorf("%w; give --listen another address, or port 0 for any free one", err)
	}
	return listener, nil
}

func (c Config) mayServe(address net.Addr) error {
	if c.Tokens == "" && !onLoopback(address) {
		return fmt.Errorf(`%s is beyond loopback, where anybody could move trains, so it needs tokens; make them with "utcs token", and serve with --tokens FILE`, address)
	}
	return nil
}

func onLoopback(address net.Addr) bool {
	tcp, ok := address.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}

// URL returns the address of a listener, as http://host:port or https://host:port.
func (s *Server) URL(listener net.Listener) string {
	if s.config.TLS != nil {
		return "https://" + listener.Addr().String()
	}
	return "http://" + listener.Addr().String()
}

// Serve answers on a listener until the context ends. It then closes the
// listener and every connection, and returns nil. It is called once.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	defer listener.Close()
	if err := s.config.mayServe(listener.Addr()); err != nil {
		return err
	}
	web := &http.Server{
		Handler:     s.guard(onLoopback(listener.Addr())),
		ReadTimeout: requestLimit, WriteTimeout: responseLimit, IdleTimeout: idleLimit,
		MaxHeaderBytes: 16 << 10,
		ConnState:      s.limitSockets(),
		ErrorLog:       log.New(s.clientLog, "", 0),
	}
	if s.config.TLS != nil {
		listener = tls.NewListener(listener, s.config.TLS)
	}
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	var err error
	select {
	case err = <-failed:
	case <-ctx.Done():
	case <-s.stopped:
	}
	patience, cancel := context.WithTimeout(context.Background(), shutdownLimit)
	defer cancel()
	if web.Shutdown(patience) != nil {
		err = errors.Join(err, web.Close())
	}
	s.pool.drain()
	return err
}

// limitSockets closes, unanswered, the sockets that would leave the process no file to write.
func (s *Server) limitSockets() func(net.Conn, http.ConnState) {
	var plain atomic.Int64
	return func(socket net.Conn, state http.ConnState) {
		switch state {
		case http.StateNew:
			if int(plain.Add(1))+s.pool.size() > s.config.Limits.Connections+spareSockets {
				socket.Close()
			}
		case http.StateHijacked, http.StateClosed:
			plain.Add(-1)
		}
	}
}
