package osm

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"google.golang.org/protobuf/encoding/protowire"

	"example.com/utcs/blocks/importer/internal/network"
	"example.com/utcs/internal/problem"
)

// The format's own limits on the parts of a file.
const (
	maxBlobHeader = 64 << 10
	maxBlob       = 32 << 20
)

// IsPBF reports whether a file begins as the PBF format does.
func IsPBF(head []byte) bool {
	return len(head) > 4 && bytes.HasPrefix(head[4:], []byte("\x0a\x09OSMHeader"))
}

// ReadPBF makes a network of a PBF file. It reads the ways first and then only
// their nodes, so that memory grows with the railway and not with the file.
func ReadPBF(name string, file io.ReadSeeker, options Options) (*network.Network, error) {
	r := pbfReader{extract: newExtract(), wanted: map[int64]bool{}}
	for _, visit := range []func(field){r.readWay, r.readNodes} {
		if err := r.pass(file, visit); err != nil {
			return nil, problem.In(name, 0, "is no PBF file that can be read (%v); fetch it again, or convert it with osmium cat", err)
		}
	}
	return r.network(name, "OpenStreetMap PBF", options)
}

// pbfReader follows fileformat.proto and osmformat.proto, whose field numbers appear here.
type pbfReader struct {
	*extract
	wanted map[int64]bool // the nodes of railway ways
	err    error

	// Of the block that is being read.
	strings                           []string
	granularity, latOffset, lonOffset int64
}

type field struct {
	number protowire.Number
	value  uint64
	bytes  []byte
}

// fields ranges over a message.
func (r *pbfReader) fields(message []byte) func(func(field) bool) {
	return func(yield func(field) bool) {
		for len(message) > 0 && r.err == nil {
			number, kind, size := protowire.ConsumeField(message)
			if size < 0 {
				r.err = protowire.ParseError(size)
				return
			}
			_, _, tagSize := protowire.ConsumeTag(message)
			f := field{number: number, bytes: message[tagSize:size]}
			if kind == protowire.BytesType {
				f.bytes, _ = protowire.ConsumeBytes(f.bytes)
			} else {
				f.value, _ = protowire.ConsumeVarint(f.bytes)
			}
			if message = message[size:]; !yield(f) {
				return
			}
		}
	}
}

// lists returns the repeated numbers of a message, by field number.
func (r *pbfReader) lists(message []byte) (lists [11][]byte) {
	for f := range r.fields(message) {
		if int(f.number) < len(lists) && lists[f.number] == nil {
			lists[f.number] = slices.Clip(f.bytes)
		} else if int(f.number) < len(lists) {
			lists[f.number] = append(lists[f.number], f.bytes...)
		}
	}
	return lists
}

// next takes a number from the front of a list.
func (r *pbfReader) next(list *[]byte) uint64 {
	value, size := protowire.ConsumeVarint(*list)
	if size < 0 {
		r.err, *list = protowire.ParseError(size), nil
		return 0
	}
	*list = (*list)[size:]
	return value
}

func (r *pbfReader) nextSigned(list *[]byte) int64 { return protowire.DecodeZigZag(r.next(list)) }

func (r *pbfReader) text(index uint64) string {
	if index >= uint64(len(r.strings)) {
		r.err = errors.New("a tag is not in the string table")
		return ""
	}
	return r.strings[index]
}

// pass calls visit for each node, group of dense nodes, way and relation.
func (r *pbfReader) pass(file io.ReadSeeker, visit func(field)) error {
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return err
	}
	in := bufio.NewReader(file)
	for r.err == nil {
		if _, err := in.Peek(1); errors.Is(err, io.EOF) {
			break
		}
		var headerSize uint32
		r.err = binary.Read(in, binary.BigEndian, &headerSize)
		header := r.lists(r.read(in, uint64(headerSize), maxBlobHeader))
		if r.err != nil {
			break
		}
		block := r.unpack(r.read(in, r.next(&header[3]), maxBlob))
		switch string(header[1]) {
		case "OSMHeader":
			r.checkFeatures(block)
		case "OSMData":
			r.readBlock(block, visit)
		}
	}
	return r.err
}

func (r *pbfReader) read(in io.Reader, size, limit uint64) []byte {
	if r.err == nil && size > limit {
		r.err = fmt.Errorf("a part has %d bytes, and the format allows %d", size, limit)
	}
	if r.err != nil {
		return nil
	}
	data := make([]byte, size)
	if _, err := io.ReadFull(in, data); err != nil {
		r.err = fmt.Errorf("it is cut short or damaged: %w", err)
	}
	return data
}

func (r *pbfReader) unpack(blob []byte) []byte {
	parts := r.lists(blob)
	if r.err != nil || parts[1] != nil {
		return parts[1]
	}
	if parts[3] == nil {
		r.err = errors.New("it is packed with something other than zlib")
		return nil
	}
	packed, err := zlib.NewReader(bytes.NewReader(parts[3]))
	if r.err = err; err != nil {
		return nil
	}
	// Reading to the end is what checks the sum.
	data, err := io.ReadAll(io.LimitReader(packed, maxBlob+1))
	if r.err = err; len(data) > maxBlob {
		r.err = fmt.Errorf("a part unpacks to more than the %d bytes that the format allows", maxBlob)
	}
	return data
}

func (r *pbfReader) checkFeatures(header []byte) {
	for f := range r.fields(header) {
		if feature := string(f.bytes); f.number == 4 && feature != "OsmSchema-V0.6" && feature != "DenseNodes" {
			r.err = fmt.Errorf("it needs the feature %q", feature)
		}
	}
}

func (r *pbfReader) readBlock(block []byte, visit func(field)) {
	r.strings, r.granularity, r.latOffset, r.lonOffset = r.strings[:0], 100, 0, 0
	var groups [][]byte
	for f := range r.fields(block) {
		switch f.number {
		case 1:
			for s := range r.fields(f.bytes) {
				r.strings = append(r.strings, string(s.bytes))
			}
		case 2:
			groups = append(groups, f.bytes)
		case 17:
			r.granularity = int64(f.value)
		case 19:
			r.latOffset = int64(f.value)
		case 20:
			r.lonOffset = int64(f.value)
		}
	}
	for _, group := range groups {
		for f := range r.fields(group) {
			visit(f)
		}
	}
}

// tagsOf reads lists of keys and values, unless they are of no interest.
func (r *pbfReader) tagsOf(keys, values []byte, wanted bool) (found tags) {
	for rest := keys; len(rest) > 0 && !wanted; {
		wanted = isRailway(r.text(r.next(&rest)))
	}
	for len(keys) > 0 && wanted {
		found.set(r.text(r.next(&keys)), r.text(r.next(&values)))
	}
	return found
}

func (r *pbfReader) readWay(f field) {
	if f.number != 3 {
		return
	}
	lists := r.lists(f.bytes)
	w := way{tags: r.tagsOf(lists[2], lists[3], false)}
	if w.tags["railway"] == "" {
		return
	}
	w.id = int64(r.next(&lists[1]))
	var id, lat, lon int64
	for len(lists[8]) > 0 {
		id += r.nextSigned(&lists[8])
		w.nodes, r.wanted[id] = append(w.nodes, id), true
		if len(lists[9]) > 0 { // the way carries its nodes' places
			lat, lon = lat+r.nextSigned(&lists[9]), lon+r.nextSigned(&lists[10])
			r.keep(id, lat, lon, nil)
		}
	}
	r.ways = append(r.ways, w)
}

func (r *pbfReader) readNodes(f field) {
	if f.number != 1 && f.number != 2 {
		return
	}
	lists := r.lists(f.bytes)
	if f.number == 1 {
		id := r.nextSigned(&lists[1])
		r.keep(id, r.nextSigned(&lists[8]), r.nextSigned(&lists[9]), r.tagsOf(lists[2], lists[3], r.wanted[id]))
		return
	}
	var id, lat, lon int64
	var keys, values []byte
	for len(lists[1]) > 0 && r.err == nil {
		id, lat, lon = id+r.nextSigned(&lists[1]), lat+r.nextSigned(&lists[8]), lon+r.nextSigned(&lists[9])
		for keys, values = keys[:0], values[:0]; len(lists[10]) > 0; {
			key := r.next(&lists[10])
			if key == 0 {
				break
			}
			keys, values = protowire.AppendVarint(keys, key), protowire.AppendVarint(values, r.next(&lists[10]))
		}
		r.keep(id, lat, lon, r.tagsOf(keys, values, len(keys) > 0 && r.wanted[id]))
	}
}

func (r *pbfReader) keep(id, lat, lon int64, found tags) {
	place := network.Globe{Lon: float64(r.lonOffset+r.granularity*lon) / 1e9, Lat: float64(r.latOffset+r.granularity*lat) / 1e9}
	if (found != nil || r.wanted[id]) && math.Abs(place.Lat) <= 90 && math.Abs(place.Lon) <= 180 {
		r.nodes[id] = &node{Globe: place, tags: found}
	}
}
