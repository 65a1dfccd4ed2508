package eulynx

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// kind is the type of a telegram.
type kind uint16

// To the point.
const (
	movePoint     kind = 0x01
	statusRequest kind = 0x21
	versionCheck  kind = 0x24
	closing       kind = 0x27
)

// From the point.
const (
	pointPosition kind = 0x0B
	moveFailed    kind = 0x0C
	abilityToMove kind = 0x0D
	statusBegins  kind = 0x22
	statusEnds    kind = 0x23
	versionAnswer kind = 0x25
	available     kind = 0x29
	notAvailable  kind = 0x2A
	reset         kind = 0x2B
)

// position is where a point says that its blades are, or is told to put them.
type position byte

const (
	unknown position = iota // no telegram has this
	right
	left
	noEndPosition
	trailed
)

// reason is why the gateway closes a connection.
type reason byte

const (
	protocolError reason = iota + 1
	formError
	contentError
	normalClose
	otherVersion
	timedOut
)

const (
	pointProtocol = 0x40
	nameLength    = 20
	headerLength  = 3 + 2*nameLength
)

// name is a sender or a receiver, as a telegram has it.
type name [nameLength]byte

func newName(text string) (padded name, err error) {
	latin, err := charmap.ISO8859_1.NewEncoder().String(text)
	if err != nil || latin == "" || len(latin) > nameLength || strings.ContainsFunc(text, unicode.IsControl) {
		return padded, fmt.Errorf("%q does not fit a telegram, which takes 1 to %d characters of Latin-1", text, nameLength)
	}
	copy(padded[:], latin+strings.Repeat("_", nameLength))
	return padded, nil
}

func (n name) String() string {
	text, _ := charmap.ISO8859_1.NewDecoder().Bytes(bytes.TrimRight(n[:], "_")) // every byte is Latin-1
	return string(text)
}

// codec writes the telegrams to one point, and reads those from it.
type codec struct {
	order          binary.ByteOrder
	gateway, point name
}

func (c codec) encode(k kind, payload ...byte) []byte {
	telegram := []byte{pointProtocol, 0, 0}
	c.order.PutUint16(telegram[1:], uint16(k))
	return append(append(append(telegram, c.gateway[:]...), c.point[:]...), payload...)
}

func (c codec) decode(telegram []byte) (k kind, payload []byte, fault *closure) {
	if len(telegram) < headerLength || telegram[0] != pointProtocol {
		return 0, nil, closef(formError, "it sent %.8x, which is no telegram of a point", telegram)
	}
	from, to := name(telegram[3:]), name(telegram[3+nameLength:])
	if from != c.point || to != c.gateway {
		return 0, nil, closef(contentError, "its telegram is from %q to %q, and not from %q to %q; see --sci-name and --name", from, to, c.point, c.gateway)
	}
	k = kind(c.order.Uint16(telegram[1:]))
	if k > 0xFF && k&0xFF == 0 {
		return 0, nil, closef(formError, "its telegram has the type %#04x; try the other --byte-order", k)
	}
	return k, telegram[headerLength:], nil
}

// readPosition takes the payload with or without its byte for a degraded position.
func readPosition(payload []byte) (position, *closure) {
	const notDegraded, notApplicable = 3, 0xFF
	if len(payload) != 1 && len(payload) != 2 {
		return unknown, closef(formError, "its position has %d bytes, and not 1 or 2", len(payload))
	}
	at, degraded := position(payload[0]), byte(notApplicable)
	if len(payload) == 2 {
		degraded = payload[1]
	}
	switch {
	case at < right || at > trailed || degraded == 0 || degraded > notDegraded && degraded != notApplicable:
		return unknown, closef(contentError, "its position %x has no meaning", payload)
	case degraded < notDegraded && at != trailed:
		return noEndPosition, nil // some of its machines are not locked
	}
	return at, nil
}

// closure is why a connection must end.
type closure struct {
	reason reason
	text   string
}

func closef(why reason, format string, args ...any) *closure {
	return &closure{why, fmt.Sprintf(format, args...)}
}

func (c *closure) Error() string { return c.text }
