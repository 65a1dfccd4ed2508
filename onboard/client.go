package onboard

import (
	"context"
	"crypto/tls"
	"time"

	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
)

// Client runs a train over a WebSocket, by the wall's clock.
type Client struct {
	// URL is the central unit's, such as http://127.0.0.1:8080.
	URL   string
	Token string
	TLS   *tls.Config // the system's certificates if nil
	// OnStep, if set, is called after each step, and is the one place from which to touch the train.
	OnStep func(*Train)
}

const reportInterval = 200 * time.Millisecond

// Run drives a train until it is Done, and reconnects whenever it must. It ends
// early only with the context, or with a refusal that trying again cannot cure.
func (c Client) Run(ctx context.Context, t *Train) error {
	return wsclient.Client{
		URL: c.URL, Token: c.Token, TLS: c.TLS, Role: protocol.RoleTrain, Start: t.now, Step: reportInterval,
		Done: func() bool {
			if c.OnStep != nil {
				c.OnStep(t)
			}
			return t.Done()
		},
	}.Run(ctx, t)
}
