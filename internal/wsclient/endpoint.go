// Package wsclient is the client's end of the protocol's WebSockets, and of the
// few HTTP routes that an emulator needs.
package wsclient

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/gorilla/websocket"
)

const (
	requestLimit = 10 * time.Second
	// mostBytes bounds what a central unit can make a client read at once.
	mostBytes = 256 << 20
)

// Endpoint is where a central unit listens.
type Endpoint struct {
	socket, api string
	dialer      websocket.Dialer
	web         http.Client
}

// NewEndpoint takes an http, https, ws or wss URL, or a bare host:port. It
// trusts the system's certificates unless it is given a TLS configuration, and never uses a proxy.
func NewEndpoint(address string, trust *tls.Config) (*Endpoint, error) {
	full := address
	if !strings.Contains(full, "://") {
		full = "http://" + full
	}
	u, err := url.Parse(full)
	if err != nil || u.Hostname() == "" {
		return nil, fmt.Errorf("%q is not the address of a central unit: give one such as http://127.0.0.1:8080", address)
	}
	secure, known := map[string]string{"http": "", "ws": "", "https": "s", "wss": "s"}[u.Scheme]
	if !known {
		return nil, fmt.Errorf("%q is not the address of a central unit: begin it with http, https, ws or wss", address)
	}
	root := "://" + u.Host + strings.TrimSuffix(strings.TrimSuffix(u.EscapedPath(), "/"), "/ws")
	return &Endpoint{
		socket: "ws" + secure + root + "/ws", api: "http" + secure + root,
		dialer: websocket.Dialer{TLSClientConfig: trust, HandshakeTimeout: requestLimit},
		web:    http.Client{Transport: &http.Transport{TLSClientConfig: trust.Clone(), DisableKeepAlives: true}, Timeout: requestLimit},
	}, nil
}

func (e *Endpoint) String() string { return e.api }

// Hopeless is a failure that trying again will not cure.
type Hopeless struct{ error }

func (h Hopeless) Unwrap() error { return h.error }

// IsHopeless reports whether an error is a Hopeless.
func IsHopeless(err error) bool {
	_, hopeless := errors.AsType[Hopeless](err)
	return hopeless
}

func (e *Endpoint) dial(ctx context.Context) (*websocket.Conn, error) {
	socket, response, err := e.dialer.DialContext(ctx, e.socket, nil)
	if err == nil {
		return socket, nil
	}
	if _, untrusted := errors.AsType[*tls.CertificateVerificationError](err); untrusted {
		return nil, Hopeless{fmt.Errorf("%s: %w; give the certificate to trust with --ca", e, err)}
	}
	if _, plain := errors.AsType[tls.RecordHeaderError](err); plain {
		return nil, Hopeless{fmt.Errorf("%s does not speak TLS: begin its address with http", e)}
	}
	if response != nil {
		body, _ := io.ReadAll(response.Body) // the dialer has read it already, and bounded it
		err = fmt.Errorf("%s refuses a WebSocket: %s: %.200q", e.socket, response.Status, bytes.TrimSpace(body))
		if response.StatusCode < http.StatusInternalServerError && response.StatusCode != http.StatusTooManyRequests {
			err = Hopeless{err}
		}
	}
	return nil, err
}

// Await returns once the central unit takes a connection, trying for as long as patience lasts.
func (e *Endpoint) Await(ctx context.Context, patience time.Duration) error {
	for deadline := time.Now().Add(patience); ; {
		socket, err := e.dial(ctx)
		switch {
		case err == nil:
			return hangUp(socket)
		case IsHopeless(err) || ctx.Err() != nil:
			return err
		case time.Now().After(deadline):
			return fmt.Errorf(`no central unit answers at %s: %w; start one with "utcs serve", or mend the address`, e, err)
		}
		pause(ctx, firstBackoff)
	}
}

// Call makes a request of the HTTP API, a POST if it has a body, and reads the
// answer. A 409 counts as one, since it carries the verdict on a refused order.
func Call[T any](e *Endpoint, path, token string, body []byte) (answer T, err error) {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequest(method, e.api+path, bytes.NewReader(body))
	if err != nil {
		return answer, err
	}
	request.Header.Set("Content-Type", "application/json")
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	response, err := e.web.Do(request)
	if err != nil {
		return answer, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK && response.StatusCode != http.StatusConflict {
		text, _ := io.ReadAll(io.LimitReader(response.Body, 500)) // the status says enough without it
		return answer, fmt.Errorf("%s%s: %s: %s", e, path, response.Status, bytes.TrimSpace(text))
	}
	return answer, json.NewDecoder(io.LimitReader(response.Body, mostBytes)).Decode(&answer)
}

func pause(ctx context.Context, span time.Duration) {
	select {
	case <-time.After(span):
	case <-ctx.Done():
	}
}
