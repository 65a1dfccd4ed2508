package eulynx

import (
	"encoding/binary"
	"encoding/hex"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/rs/zerolog"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

// The names of a telegram to point W, and of one from it.
const (
	toW   = "UTCS________________W___________________"
	fromW = "W___________________UTCS________________"
)

// pointW has left as normal, and takes 5 s to move. The timeout is 5 s too.
func pointW() *point {
	return &point{
		codec:  codec{order: binary.LittleEndian, gateway: name([]byte(toW)), point: name([]byte(fromW))},
		timing: timing{5 * time.Second}, positions: [2]position{left, right}, throwTime: 5 * time.Second, version: 1,
	}
}

// play runs a script, whose steps are apart by ";" and whose telegrams are a type and a payload in hex:
//
//	< 0b02   the point sends this       > 21 0101   the gateway has sent exactly these since the last ">"
//	+ 1.5s   time passes                ! reverse   the central unit throws it
//	= lost   what the gateway vouches for
func play(t *testing.T, p *point, script string) {
	t.Helper()
	d := newDialogue(p, 0, zerolog.Nop())
	for n, step := range strings.Split(script, ";") {
		words := strings.Fields(step)
		switch words[0] {
		case "<":
			for _, word := range words[1:] {
				d.receive(telegram(t, fromW, word))
			}
		case ">":
			var want [][]byte
			for _, word := range words[1:] {
				want = append(want, telegram(t, toW, word))
			}
			require.Equal(t, want, d.take(), "step %d: %s", n, step)
		case "+":
			span, err := time.ParseDuration(words[1])
			require.NoError(t, err)
			for end := d.now + span; d.now < end; {
				d.advance(d.now + 50*time.Millisecond)
			}
		case "!":
			var lie blocks.Lie
			require.NoError(t, lie.UnmarshalText([]byte(words[1])))
			d.throw(lie)
		default:
			require.Equal(t, "= "+string(d.detection()), strings.TrimSpace(step), "step %d", n)
		}
	}
}

func telegram(t *testing.T, names, typeAndPayload string) []byte {
	data, err := hex.DecodeString(typeAndPayload)
	require.NoError(t, err)
	return append(append([]byte{0x40, data[0], 0}, names...), data[1:]...)
}

const opened = "> 2401; < 25020100; > 21; < 22 0b02; = lost; < 23; = normal;"

func TestDialogues(t *testing.T) {
	for title, script := range map[string]string{
		"a throw":                  opened + "! reverse; > 0101; = moving; < 0b03; + 1s; = moving; < 0b01; = reverse",
		"a throw to where it is":   opened + "! normal; >; = normal",
		"a repeated throw":         opened + "! reverse; ! reverse; < 0b01; > 0101; = reverse",
		"both lengths of position": opened + "< 0b01ff; = reverse; < 0b0203; = normal; < 0b01; = reverse",
		"degraded is not locked":   opened + "< 0b0202; = lost; < 0b0301; = lost",
		"trailed":                  opened + "< 0b04; = lost; ! reverse; < 0b04; = lost",
		"detection is lost":        opened + "< 0b03; = lost",

		"it is asked, and answers":     opened + "+ 1s; > 21; < 22 0b02 0d01 23; + 2s; = normal",
		"it falls silent":              opened + "+ 2.5s; > 21; = normal; + 50ms; = lost; + 3.5s; > 2706",
		"an answer is held up":         opened + "+ 4s; > 21; < 22 0b02 23; = lost; + 50ms; > 21; < 22 0b02 23; = normal",
		"an unasked position is old":   opened + "+ 3s; < 0b02; = lost",
		"the end of a move is held up": opened + "! reverse; + 5s; > 0101; < 0b01; = moving; + 50ms; > 21; < 22 0b01 23; = reverse",
		"a status with no position":    opened + "+ 1s; < 22 23; > 21 2701; = lost",

		"thrown back, with the old position on its way": opened + "+ 1s; ! reverse; ! normal; > 21 0101; < 22 0b02 23; = moving;" +
			"< 0b01; = moving; > 0102; < 0b02; = normal",
		"a move fails":                opened + "! reverse; ! reverse; < 0b02 0c; > 0101; = lost; ! reverse; > 0101",
		"it is unable to move":        opened + "< 0d02; = normal; ! reverse; < 0d02; = lost",
		"called back after a failure": opened + "! reverse; ! normal; < 0c; > 0101 0102; = moving",
		"a move never ends":           opened + "! reverse; + 20s; > 0101; + 50ms; > 2706; = lost",

		"no answer at all":        "+ 5.05s; > 2401 2706",
		"another version":         "< 25010200; > 2401 2705",
		"a short checksum":        "< 25020102aa; > 2401 2702",
		"a position out of turn":  "< 0b02; > 2401 2701; = lost",
		"a position of no length": opened + "< 0b; > 2702; = lost",
		"an unknown position":     opened + "< 0b05; > 2703; = lost; < 0b02; = lost",
		"an unknown degradation":  opened + "< 0b0204; > 2703; = lost",
		"an unknown type":         opened + "< 77; > 2701; = lost",
		"not available":           opened + "< 29; = normal; < 2a; > 2704; = lost",
		"a reset":                 opened + "< 2b01; > 2704; = lost",
	} {
		t.Run(title, func(t *testing.T) { play(t, pointW(), script) })
	}
}

func TestByPingNoStatusIsAskedFor(t *testing.T) {
	p := pointW()
	p.byPing = true
	play(t, p, opened+"+ 1m; >; = normal; ! reverse; + 5s; < 0b01; > 0101; = reverse")

	d := newDialogue(p, 0, zerolog.Nop())
	for _, word := range []string{"25020100", "22", "0b02", "23"} {
		d.receive(telegram(t, fromW, word))
	}
	require.Equal(t, protocol.Normal, d.detection())
	d.advance(12 * time.Second)
	assert.Equal(t, protocol.Lost, d.detection(), "a gateway that was paused has sent no pings")
}

func TestTheRecordingIsAnsweredByteForByte(t *testing.T) {
	recording, err := os.ReadFile(testbed.Outside(t, "eulynx/point.txt"))
	require.NoError(t, err)
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		p := pointW()
		p.order = order
		d := newDialogue(p, 0, zerolog.Nop())
		var vouched []string
		for line := range strings.Lines(string(recording)) {
			data, err := hex.DecodeString(strings.TrimSpace(line[2:]))
			require.NoError(t, err)
			order.PutUint16(data[1:], binary.LittleEndian.Uint16(data[1:]))
			if line[:2] == "<-" {
				d.receive(data)
				vouched = append(vouched, string(d.detection()))
				continue
			}
			if d.established {
				d.throw(blocks.Reverse)
			}
			require.Equal(t, [][]byte{data}, d.take())
		}
		assert.Empty(t, d.take())
		assert.Equal(t, "lost lost lost lost normal moving reverse", strings.Join(vouched, " "))
	}
}

func TestAClosureNamesItsCure(t *testing.T) {
	for want, data := range map[string]string{
		"--byte-order": "\x40\x00\x25" + fromW + "\x02\x01\x00",
		"--sci-name":   "\x40\x25\x00" + strings.Replace(fromW, "W", "E", 1) + "\x02\x01\x00",
		"no telegram":  "\x30\x25\x00" + fromW + "\x02\x01\x00",
	} {
		d := newDialogue(pointW(), 0, zerolog.Nop())
		d.receive([]byte(data))
		require.NotNil(t, d.closed)
		assert.ErrorContains(t, d.closed, want)
	}
}

func TestWhatIsVouchedForWasReportedLastAndAskedForLately(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		d := newDialogue(pointW(), 0, zerolog.Nop())
		reported, asked := protocol.Lost, time.Duration(0)
		for _, word := range append([]string{"25020100", "22", "0b02", "23"}, rapid.SliceOfN(rapid.SampledFrom(
			[]string{"wait", "wait", "normal", "reverse", "status", "status", "0b01", "0b02", "0b03", "0c"}), 0, 40).Draw(r, "steps")...) {
			switch word {
			case "wait":
				d.advance(d.now + 900*time.Millisecond)
			case "normal":
				d.throw(blocks.Normal)
			case "reverse":
				d.throw(blocks.Reverse)
			case "status":
				if d.phase == awaitsStatus {
					for _, part := range []string{"22", "0b01", "23"} {
						d.receive(telegram(t, fromW, part))
					}
					reported = protocol.Reverse
				}
			default:
				d.receive(telegram(t, fromW, word))
				if strings.HasPrefix(word, "0b") {
					reported = map[string]protocol.Detection{"0b01": protocol.Reverse, "0b02": protocol.Normal}[word]
				}
			}
			for _, sent := range d.take() {
				asked = d.now
				if kind(sent[1]) == movePoint {
					reported = protocol.Moving
				}
			}
			if vouched := d.detection(); vouched == protocol.Normal || vouched == protocol.Reverse {
				require.Equal(r, reported, vouched)
				require.LessOrEqual(r, d.now-asked, 2500*time.Millisecond)
			}
		}
	})
}
