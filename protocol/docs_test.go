package protocol_test

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func TestTheManualsMessagesAreSoundAndWhole(t *testing.T) {
	manual, err := os.ReadFile(testbed.Path(t, "docs", "protocol.md"))
	require.NoError(t, err)
	frames := regexp.MustCompile(`(?m)^[→←] (\{"type":"(?:hello|welcome|path|report|authority|status|throw|close|open)".*\})$`).FindAllSubmatch(manual, -1)
	require.Greater(t, len(frames), 15)
	for _, frame := range frames {
		message, err := protocol.Decode(frame[1])
		require.NoError(t, err, "%s", frame[1])
		again, err := protocol.Encode(message)
		require.NoError(t, err)
		assert.JSONEq(t, string(frame[1]), string(again), "no key may be one that the codec skips")
	}
}
