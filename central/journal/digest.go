package journal

import (
	"encoding/binary"
	"hash/crc32"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// Digest is a checksum of what the unit decided about one input: every byte
// that it sent and to whom, and whether it accepted an order. Events are left
// out, as they decide nothing.
type Digest uint32

// Encoder turns effects into frames and their digest, the same way live and in a replay.
type Encoder struct {
	frames  [][]byte
	scratch []byte
}

// Encode returns a frame for each of effects.Send. They are good until the next call.
func (e *Encoder) Encode(effects *central.Effects) ([][]byte, Digest, error) {
	e.frames = e.frames[:0]
	buf := e.scratch[:0]
	for _, envelope := range effects.Send {
		buf = binary.BigEndian.AppendUint32(buf, uint32(envelope.Link))
		start := len(buf)
		var err error
		if buf, err = protocol.Append(buf, envelope.Message); err != nil {
			return nil, 0, err
		}
		e.frames = append(e.frames, buf[start:len(buf):len(buf)])
	}
	e.scratch = appendVerdict(buf, effects.Verdict)
	return e.frames, Digest(crc32.Checksum(e.scratch, castagnoli)), nil
}

func appendVerdict(buf []byte, verdict protocol.Verdict) []byte {
	if verdict.Accepted {
		buf = append(buf, 'a')
	}
	if verdict.Pending {
		buf = append(buf, 'p')
	}
	return buf
}

// verdict finds whether an order was accepted, which the digest shows if nothing was sent with it.
func (d Digest) verdict() (verdict protocol.Verdict, found bool) {
	for _, verdict := range []protocol.Verdict{{}, {Accepted: true}, {Accepted: true, Pending: true}} {
		if d == Digest(crc32.Checksum(appendVerdict(nil, verdict), castagnoli)) {
			return verdict, true
		}
	}
	return protocol.Verdict{}, false
}
