package importer_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/encoding/protowire"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer"
)

func message(number protowire.Number, parts ...[]byte) []byte {
	return protowire.AppendBytes(protowire.AppendTag(nil, number, protowire.BytesType), slices.Concat(parts...))
}

func whole(number protowire.Number, value uint64) []byte {
	return protowire.AppendVarint(protowire.AppendTag(nil, number, protowire.VarintType), value)
}

func signed(values ...int64) (list []byte) {
	for _, v := range values {
		list = protowire.AppendVarint(list, protowire.EncodeZigZag(v))
	}
	return list
}

// pbf is a way along the equator over 0.01 degrees, with a level crossing a quarter of the
// way along. Two of its nodes are dense and one is not, and its block has an unusual granularity.
func pbf(packed bool) []byte {
	var table []byte
	for _, s := range []string{"", "railway", "rail", "level_crossing"} {
		table = append(table, message(1, []byte(s))...)
	}
	dense := message(2, message(1, signed(1, 1)), message(8, signed(0, 0)), message(9, signed(0, 2500)), message(10, []byte{0, 1, 3, 0}))
	plain := message(1, whole(1, protowire.EncodeZigZag(3)), whole(8, 0), whole(9, protowire.EncodeZigZag(10_000)))
	way := message(3, whole(1, 7), message(2, []byte{1}), message(3, []byte{2}), message(8, signed(1, 1, 1)))
	block := func(kind string, parts ...[]byte) []byte {
		blob := message(1, parts...)
		if packed {
			var out bytes.Buffer
			w := zlib.NewWriter(&out)
			_, _ = w.Write(slices.Concat(parts...))
			_ = w.Close()
			blob = message(3, out.Bytes())
		}
		header := append(message(1, []byte(kind)), whole(3, uint64(len(blob)))...)
		return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(header))), header, blob)
	}
	return append(block("OSMHeader", message(4, []byte("DenseNodes"))),
		block("OSMData", message(1, table), message(2, dense), message(2, plain), message(2, way), whole(17, 1000))...)
}

func TestPBFIsReadPackedOrNot(t *testing.T) {
	for _, packed := range []bool{false, true} {
		assert.Equal(t, "0 80km/h, 0 0‰, 278 road, 1113 border", journey(t, imported(t, string(pbf(packed))), "n1", blocks.Normal))
	}
}

func TestAPBFFileThatIsCutShortIsRefused(t *testing.T) {
	data := pbf(true)
	for size := range data {
		_, _, err := try(string(data[:size]), importer.Options{})
		require.Error(t, err, "at %d bytes", size)
	}
}
