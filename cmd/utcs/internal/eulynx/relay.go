package eulynx

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"connectrpc.com/connect"
	"github.com/rs/zerolog"

	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/internal/wsclient"
	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

const (
	// steps is how often a relay looks at its clock in one timeout.
	steps     = 100
	closeWait = 2 * time.Second
)

// dismissal is the central unit's refusal of a machine, which trying again cannot cure.
type dismissal struct{ error }

// relay joins one point's stream to a connection to the central unit. That lasts only as long as the stream.
// So all proof ends with the stream, and a throw that was lost with it is sent again only if it is still safe.
type relay struct {
	clock *clock.Clock

	lock     sync.Mutex
	dialogue *dialogue
	link     *terminals.PointLink
}

func newRelay(p *point, c *clock.Clock, log zerolog.Logger) *relay {
	return &relay{clock: c, dialogue: newDialogue(p, c.Now(), log), link: terminals.NewPointLink(p.machine)}
}

// with runs a function alone, once the dialogue has the present time.
func (r *relay) with(f func(*dialogue)) {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.dialogue.advance(r.clock.Now())
	f(r.dialogue)
}

// run returns why the stream has ended.
func (r *relay) run(ctx context.Context, stream *connect.BidiStream[packet, packet], central wsclient.Client) error {
	ctx, end := context.WithCancelCause(ctx)
	defer end(nil)
	central.Role, central.Step = protocol.RolePoint, max(r.clock.Wall(r.dialogue.timeout/steps), time.Millisecond)
	heard := make(chan struct{}, 1)
	go func() { end(r.listen(stream, heard)) }()
	joinCentral := sync.OnceFunc(func() {
		go func() {
			err := central.Run(ctx, r)
			end(dismissal{fmt.Errorf("the central unit will not have point %q: %w", r.dialogue.machine, err)})
		}()
	})
	ticks := time.NewTicker(central.Step)
	defer ticks.Stop()
	for {
		var out [][]byte
		var closed *closure
		r.with(func(d *dialogue) {
			if ctx.Err() != nil {
				d.close(closef(normalClose, "%s", d.explain(context.Cause(ctx))))
			} else if d.established && d.closed == nil {
				joinCentral()
			}
			out, closed = d.take(), d.closed
		})
		for _, telegram := range out {
			if err := stream.Send(&packet{Value: telegram}); err != nil {
				end(err)
			}
		}
		if dismissed, ok := errors.AsType[dismissal](context.Cause(ctx)); ok {
			return dismissed
		}
		if closed != nil {
			return closed
		}
		select {
		case <-heard:
		case <-ticks.C:
		case <-ctx.Done():
		}
	}
}

func (r *relay) listen(stream *connect.BidiStream[packet, packet], heard chan<- struct{}) error {
	for {
		received, err := stream.Receive()
		if err != nil {
			return err
		}
		r.with(func(d *dialogue) { d.receive(received.GetValue()) })
		select {
		case heard <- struct{}{}:
		default:
		}
	}
}

// explain words the end of a stream that the dialogue did not close.
func (d *dialogue) explain(cause error) string {
	text := fmt.Sprintf("its stream has ended (%v)", cause)
	if d.established && d.phase == awaitsStatus {
		text += " with a request for its status unanswered; if it takes only the first, see --alive"
	}
	return text
}

// Connect implements wsclient.Machine.
func (r *relay) Connect() { r.with(func(*dialogue) { r.link.Connect() }) }

// Disconnect implements wsclient.Machine.
func (r *relay) Disconnect() { r.with(func(*dialogue) { r.link.Disconnect() }) }

// Advance implements wsclient.Machine. A relay reads its own clock, so that no status is made by an old time.
func (r *relay) Advance(time.Duration) {}

// Send implements wsclient.Machine.
func (r *relay) Send() (messages []protocol.Message) {
	r.with(func(d *dialogue) { messages = r.link.Send(d.now, d.detection()) })
	return messages
}

// Receive implements wsclient.Machine.
func (r *relay) Receive(message protocol.Message) {
	r.with(func(d *dialogue) {
		switch m := message.(type) {
		case *protocol.Welcome:
			if m.Timeout < d.timeout.Seconds() {
				d.close(closef(normalClose, "the central unit's timeout is only %g s; give the gateway the unit's layout", m.Timeout))
				return
			}
			d.log.Info().Msg("connected")
		case *protocol.Error:
			d.log.Warn().Msgf("the central unit refuses a message: %q", m.Message)
		}
		if lie, thrown := r.link.Receive(message); thrown {
			d.throw(lie)
		}
	})
}
