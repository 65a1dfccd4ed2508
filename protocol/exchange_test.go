package protocol_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func TestTheManualsExchangesAreWhatTheCentralUnitSays(t *testing.T) {
	_, section, _ := strings.Cut(string(doc(t, "protocol.md")), "\n## Whole exchanges\n")
	section, _, _ = strings.Cut(section, "\n## ")
	exchanges := regexp.MustCompile("(?s)```jsonc\n(.*?)```").FindAllStringSubmatch(section, -1)
	require.Len(t, exchanges, 4)
	for _, exchange := range exchanges {
		assert.Equal(t, exchange[1], replay(t, exchange[1]))
	}
}

// replay gives a unit the train's side of an exchange, and returns the exchange with the unit's own answers.
func replay(t *testing.T, exchange string) string {
	const train, point central.Link = 0, 1
	var (
		unit    *central.Unit
		options central.Options
		now     time.Duration
		whole   strings.Builder
	)
	step := func(kind central.InputKind, link central.Link, m protocol.Message) {
		for _, sent := range unit.Step(central.Input{At: now, Kind: kind, Link: link, Message: m}).Send {
			if frame, err := protocol.Encode(sent.Message); assert.NoError(t, err) && sent.Link == train {
				whole.WriteString("← " + string(frame) + "\n")
			}
		}
	}
	receive := func(link central.Link, frame string) {
		m, err := protocol.Decode([]byte(frame))
		require.NoError(t, err)
		step(central.Received, link, m)
	}
	start := func(saved []central.Record) {
		var err error
		options.Epoch++
		unit, err = central.New(testbed.Layout(t, "figure4"), options, saved)
		require.NoError(t, err)
		now = 0
		receive(point, `{"type":"hello","seq":1,"protocol":1,"role":"point","id":"51"}`)
		receive(point, `{"type":"status","seq":2,"ack":0,"position":"normal"}`)
	}
	start(nil)
	for line := range strings.Lines(exchange) {
		if strings.HasPrefix(line, "←") {
			continue
		}
		whole.WriteString(line)
		now += 500 * time.Millisecond
		if frame, sent := strings.CutPrefix(line, "→ "); sent {
			receive(train, frame)
		} else if body, ordered := strings.CutPrefix(line, "// An operator orders "); ordered {
			order, err := protocol.DecodeOrder([]byte(body))
			require.NoError(t, err)
			step(central.Ordered, 0, &protocol.Command{Order: order})
		} else {
			require.Contains(t, line, "restarts")
			start(unit.Changes())
		}
	}
	return whole.String()
}
