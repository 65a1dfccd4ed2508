// Package wsclient is the client's end of the protocol's WebSockets, and of its HTTP API.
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

const requestLimit = 10 * time.Second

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
		web:    http.Client{Transport: &http.Transport{TLSClientConfig: trust.Clone(), DisableKeepAlives: true}, Timeout: time.Minute},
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
			return HangUp(socket)
		case IsHopeless(err):
			return err
		case time.Now().After(deadline) || ctx.Err() != nil:
			return fmt.Errorf(`no central unit answers at %s: %w; start one with "utcs serve", or mend the address`, e, err)
		}
		pause(ctx, firstBackoff)
	}
}

// Request makes one request of the HTTP API, and returns the status and the body.
func (e *Endpoint) Request(ctx context.Context, method, path, token string, body []byte) (int, []byte, error) {
	request, err := http.NewRequestWithContext(ctx, method, e.api+path, bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	response, err := e.web.Do(request)
	if err != nil {
		return 0, nil, errors.Unwrap(err) // the wrapper only repeats the request
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	return response.StatusCode, answer, err
}

// Call is a Request whose answer is JSON: a POST if it has a body, and otherwise
// a GET. A 409 counts as an answer, since it carries the verdict on a refused order.
func Call[T any](e *Endpoint, path, token string, body []byte) (answer T, err error) {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	ctx, cancel := context.WithTimeout(context.Background(), requestLimit)
	defer cancel()
	status, text, err := e.Request(ctx, method, path, token, body)
	if err != nil {
		return answer, err
	}
	if status != http.StatusOK && status != http.StatusConflict {
		return answer, fmt.Errorf("%s%s: %s: %.300s", e, path, http.StatusText(status), bytes.TrimSpace(text))
	}
	return answer, json.Unmarshal(text, &answer)
}

func pause(ctx context.Context, span time.Duration) {
	select {
	case <-time.After(span):
	case <-ctx.Done():
	}
}
