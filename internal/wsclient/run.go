package wsclient

import (
	"context"
	"crypto/tls"
	"time"

	"example.com/utcs/protocol"
)

// Machine is a train or a terminal.
type Machine interface {
	Connect()
	Disconnect()
	Send() []protocol.Message
	Receive(protocol.Message)
	Advance(time.Duration)
}

// Client runs one machine by the wall's clock.
type Client struct {
	URL, Token string
	TLS        *tls.Config
	Role       protocol.Role
	// Start is the machine's time when Run begins, and Step the interval at which it is advanced.
	Start, Step time.Duration
	// Done is asked after every step, and may be nil.
	Done func() bool
}

// Run connects the machine, and connects it again whenever it must. It returns
// when Done says so, the context ends, or the central unit will not have the machine.
func (c Client) Run(ctx context.Context, machine Machine) error {
	endpoint, err := NewEndpoint(c.URL, c.TLS)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	news, failures := make(chan News), 0
	connection := endpoint.Open(ctx, c.Token, failures, news)
	machine.Connect()
	defer machine.Disconnect()
	began, steps := time.Now(), time.NewTicker(c.Step)
	defer steps.Stop()
	for {
		for _, message := range machine.Send() {
			if err := connection.Send(message); err != nil {
				return err
			}
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-steps.C:
			if machine.Advance(c.Start + time.Since(began)); c.Done != nil && c.Done() {
				return nil
			}
		case n := <-news:
			if refusal := Dismissal(c.Role, n.Message); refusal != nil {
				return refusal
			}
			switch {
			case IsHopeless(n.Ended):
				return n.Ended
			case n.Ended != nil:
				failures++
				connection = endpoint.Open(ctx, c.Token, failures, news)
				machine.Connect()
			default:
				if _, welcomed := n.Message.(*protocol.Welcome); welcomed {
					failures = 0
				}
				machine.Receive(n.Message)
			}
		}
	}
}
