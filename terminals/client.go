package terminals

import (
	"context"
	"crypto/tls"
	"time"

	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Terminal is a *PointMachine or a *Crossing.
type Terminal interface {
	ID() string
	Connect()
	Disconnect()
	Advance(time.Duration)
	Receive(protocol.Message)
	Send() []protocol.Message
	SetFault(Fault, bool)

	shared() *link
}

func (l *link) shared() *link { return l }

// Client runs a terminal over a WebSocket, by the wall's clock.
type Client struct {
	// URL is the central unit's, such as http://127.0.0.1:8080.
	URL   string
	Token string
	TLS   *tls.Config // the system's certificates if nil
}

const clientStep = 50 * time.Millisecond

// Run works a terminal, and reconnects whenever it must. It ends only with the
// context, or with a refusal that trying again cannot cure.
func (c Client) Run(ctx context.Context, t Terminal) error {
	l := t.shared()
	return wsclient.Client{URL: c.URL, Token: c.Token, TLS: c.TLS, Role: l.hello.Role, Start: l.now, Step: clientStep}.Run(ctx, t)
}
