package protocol_test

import (
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/protocol"
)

const (
	report    = `{"type":"report","seq":3,"front":{"block":"k","offset":500.25,"direction":"forward"},"speed":12.5,"error":0,"complete":true}`
	authority = `{"type":"authority","seq":2,"ack":3,"blocks":[{"block":"k","direction":"forward"},{"block":"m","direction":"forward"},{"block":"n","direction":"forward"}],"limit":{"block":"n","offset":400},"distance":560,"reason":"stop","cause":"Q"}`
)

var frames = []string{
	report,
	authority,
	`{"type":"hello","seq":1,"protocol":1,"role":"train","id":"A","length":120,"front":{"block":"k","offset":500,"direction":"forward"}}`,
	`{"type":"hello","seq":1,"protocol":1,"role":"point","id":"転てつ器 \"51\"\n"}`,
	`{"type":"welcome","seq":1,"ack":1,"epoch":1,"timeout":5}`,
	`{"type":"path","seq":2,"to":"Q","then":[{"to":"P","reverse":true}],"ending":"stable","number":2}`,
	`{"type":"authority","seq":2,"ack":3,"blocks":[],"limit":{"block":"","offset":1e-9},"distance":0,"reason":"entry","cause":""}`,
	`{"type":"leave","seq":9}`,
	`{"type":"stable","seq":9}`,
	`{"type":"farewell","seq":9,"ack":9}`,
	`{"type":"status","seq":2,"ack":0,"position":"normal"}`,
	`{"type":"status","seq":3,"ack":2,"state":"warning"}`,
	`{"type":"throw","seq":2,"position":"reverse"}`,
	`{"type":"close","seq":2}`,
	`{"type":"open","seq":3}`,
	`{"type":"error","seq":4,"ack":3,"code":"unknown_block","message":"..."}`,
	`{"type":"command","seq":2,"action":"restrict_speed","block":"k","extent":[0,100],"speed":5}`,
	`{"type":"outcome","seq":2,"ack":2,"accepted":false,"message":"no"}`,
}

func TestEveryMessageSurvivesARoundTrip(t *testing.T) {
	for _, frame := range frames {
		m, err := protocol.Decode([]byte(frame))
		require.NoError(t, err, frame)
		again, err := protocol.Encode(m)
		require.NoError(t, err)
		assert.JSONEq(t, frame, string(again))
	}
}

func TestHarmlessVariationsAreRead(t *testing.T) {
	want, err := protocol.Decode([]byte(report))
	require.NoError(t, err)
	for _, change := range [][2]string{
		{`"seq":3`, `"seq":3.0`},
		{`"seq":3`, ` "seq" : 3 ,"colour":{"a":["}",1,null]}`},
		{`"speed"`, `"SPEED":99,"speed"`},
		{`"speed"`, `"\u0073peed"`},
		{`"speed"`, `"beyond":null,"speed"`},
		{`"type":"report","seq":3`, `"seq":3,"type":"report"`},
		{`true}`, "true\r\n}\n"},
	} {
		got, err := protocol.Decode([]byte(strings.Replace(report, change[0], change[1], 1)))
		require.NoError(t, err, change[1])
		assert.Equal(t, want, got, change[1])
	}
}

func TestS9MalformedFramesAreRefusedWithTheFault(t *testing.T) {
	for _, c := range []struct {
		from, to, fault string
		ack             uint64
	}{
		{`"speed"`, `"Speed"`, `"speed" is required`, 3},
		{`"speed":12.5`, `"speed":null`, `"speed" is required`, 3},
		{`"speed":12.5`, `"speed":"12.5"`, `"speed" must be a number, not "12.5"`, 3},
		{`"speed":12.5`, `"speed":1e999`, `"speed" must be a number`, 3},
		{`"speed":12.5`, `"speed":12.5,"speed":0`, `"speed" is given twice`, 3},
		{`"speed":12.5`, `"speed":null,"\u0073peed":0`, `"speed" is given twice`, 3},
		{`"speed":12.5`, `"speed":1,"x":1,"x":2`, `"x" is given twice`, 3},
		{`"speed":12.5`, `"speed":1,"type":"leave"`, `"type" is given twice`, 3},
		{`"offset":500.25,`, ``, `"front.offset" is required`, 3},
		{`"forward"`, `"up"`, `"front.direction" is wrong`, 3},
		{`"forward"`, `0`, `"front.direction" must be text`, 3},
		{`true`, `1`, `"complete" must be true or false`, 3},
		{`"type":"report",`, ``, `needs a "type"`, 3},
		{`"seq":3`, `"seq":3.5`, `"seq" must be a whole number`, 0},
		{`"seq":3`, `"seq":-3`, `"seq" must be a whole number`, 0},
		{`true}`, `true}{}`, `not one JSON object`, 0},
		{`"k"`, "\"\xff\"", `not UTF-8`, 0},
		{report, `[]`, `not a JSON object`, 0},
		{report, ``, `not one JSON object`, 0},
		{report, `{"type":"path","seq":3,"to":"Q","then":[{"to":"P"},null]}`, `"then[1]" must be an object`, 3},
		{report, `{"type":"command","seq":3,"action":"resume","trian":"A"}`, `"trian" is not a key of an order`, 3},
	} {
		_, err := protocol.Decode([]byte(strings.Replace(report, c.from, c.to, 1)))
		refusal, ok := errors.AsType[*protocol.Error](err)
		require.True(t, ok, c.to)
		assert.Equal(t, protocol.CodeMalformed, refusal.Code, c.to)
		assert.Contains(t, refusal.Message, c.fault)
		assert.Equal(t, c.ack, refusal.Ack, c.to)
	}
}

func TestAnUnknownTypeHasItsOwnCode(t *testing.T) {
	_, err := protocol.Decode([]byte(`{"type":"Report","seq":7}`))
	assert.Equal(t, &protocol.Error{Ack: 7, Code: protocol.CodeUnexpected, Message: `there is no message of type "Report"`}, err)
}

func TestAnOrderRefusesUnknownKeys(t *testing.T) {
	order, err := protocol.DecodeOrder([]byte(`{"action":"hold","train":"A"}`))
	require.NoError(t, err)
	assert.Equal(t, protocol.Order{Action: protocol.ActionHold, Train: "A"}, order)
	_, err = protocol.DecodeOrder([]byte(`{"action":"resume","Train":"A"}`))
	assert.ErrorContains(t, err, `"Train" is not a key`)
}

func TestANumberThatJSONLacksIsNotEncoded(t *testing.T) {
	buf, err := protocol.Append([]byte("kept"), &protocol.Report{Speed: math.NaN()})
	assert.ErrorContains(t, err, "speed")
	assert.Equal(t, "kept", string(buf))
}

// FuzzDecode checks that whatever is accepted encodes to a frame that both this
// codec and encoding/json read as the same message.
func FuzzDecode(f *testing.F) {
	for _, frame := range frames {
		f.Add([]byte(frame))
	}
	f.Fuzz(func(t *testing.T, frame []byte) {
		_, _ = protocol.DecodeOrder(frame)
		m, err := protocol.Decode(frame)
		if err != nil {
			require.IsType(t, &protocol.Error{}, err)
			return
		}
		encoded, err := protocol.Encode(m)
		require.NoError(t, err)
		again, err := protocol.Decode(encoded)
		require.NoError(t, err)
		require.Equal(t, m, again)

		peer := reflect.New(reflect.TypeOf(m).Elem()).Interface().(protocol.Message)
		require.NoError(t, json.Unmarshal(encoded, peer))
		byPeer, err := protocol.Encode(peer)
		require.NoError(t, err)
		require.Equal(t, string(encoded), string(byPeer))
	})
}

func BenchmarkDecodeReport(b *testing.B) {
	frame := []byte(report)
	b.Run("protocol", func(b *testing.B) {
		for b.Loop() {
			_, _ = protocol.Decode(frame)
		}
	})
	b.Run("encoding-json", func(b *testing.B) {
		for b.Loop() {
			_ = json.Unmarshal(frame, new(protocol.Report))
		}
	})
}

func BenchmarkEncodeAuthority(b *testing.B) {
	m, err := protocol.Decode([]byte(authority))
	require.NoError(b, err)
	b.Run("protocol", func(b *testing.B) {
		var buf []byte
		for b.Loop() {
			buf, _ = protocol.Append(buf[:0], m)
		}
	})
	b.Run("encoding-json", func(b *testing.B) {
		for b.Loop() {
			_, _ = json.Marshal(m)
		}
	})
}
