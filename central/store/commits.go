package store

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"

	bolt "go.etcd.io/bbolt"

	"example.com/utcs/central"
)

var commitsBucket = []byte("commits")

// The log is trimmed once it is this much bigger than its live records.
const (
	slackFactor = 2
	slackBytes  = 256 << 10
	trimBytes   = 64 << 10 // beyond the excess, so that not every commit trims
)

// commitLog keeps the records as a run of numbered commits, each one bbolt value.
// A key for each record would dirty a page for each train, and a commit for a
// hundred trains would write a hundred scattered pages. Old commits are dropped
// from the front, and what is still live in them is carried into the newest.
//
// A commit is the number of the oldest commit kept, then its records. With the
// bucket's sequence, that shows a loss at either end.
type commitLog struct {
	oldest    uint64
	latest    map[string]version // of each live record
	bytes     int                // of all commits
	liveBytes int
	room      []byte // for the next commit; bbolt needs a value only until its transaction ends
}

type version struct {
	commit uint64
	bytes  int
}

func newCommitLog() *commitLog { return &commitLog{oldest: 1, latest: map[string]version{}} }

func (l *commitLog) note(commit uint64, r central.Record) {
	l.liveBytes -= l.latest[r.Key].bytes
	if r.Value == nil {
		delete(l.latest, r.Key)
		return
	}
	size := len(r.Key) + len(r.Value)
	l.latest[r.Key] = version{commit, size}
	l.liveBytes += size
}

func (l *commitLog) append(tx *bolt.Tx, changes []central.Record) error {
	bucket := tx.Bucket(commitsBucket)
	bucket.FillPercent = 1
	number, err := bucket.NextSequence()
	if err != nil {
		return err
	}
	body := binary.BigEndian.AppendUint64(l.room[:0], 0)
	add := func(r central.Record) {
		l.note(number, r)
		body = appendRecord(body, r)
	}
	for _, r := range changes {
		add(r)
	}
	if err := l.trim(bucket, number, add); err != nil {
		return err
	}
	binary.BigEndian.PutUint64(body, l.oldest)
	key := commitKey(number)
	value := seal(key, body)
	l.bytes, l.room = l.bytes+len(value), value
	return bucket.Put(key, value)
}

func (l *commitLog) trim(bucket *bolt.Bucket, newest uint64, carry func(central.Record)) error {
	allowed := slackFactor*l.liveBytes + slackBytes
	if l.bytes <= allowed {
		return nil
	}
	for ; l.oldest < newest && l.bytes > allowed-trimBytes; l.oldest++ {
		key := commitKey(l.oldest)
		value := bucket.Get(key)
		_, records, err := parseCommit(key, value)
		if err != nil {
			return err
		}
		// Backward, since the last of a commit's records with one key is the live one.
		for _, r := range slices.Backward(records) {
			if l.latest[r.Key].commit == l.oldest {
				carry(r)
			}
		}
		l.bytes -= len(value)
		if err := bucket.Delete(key); err != nil {
			return err
		}
	}
	return nil
}

// readCommits checks every commit, and returns the live records.
func readCommits(tx *bolt.Tx) (*commitLog, []central.Record, error) {
	bucket := tx.Bucket(commitsBucket)
	if bucket == nil {
		return nil, nil, damage("it has no records")
	}
	l := newCommitLog()
	values := map[string][]byte{}
	var first, last uint64
	err := bucket.ForEach(func(key, value []byte) error {
		oldest, records, err := parseCommit(key, value)
		if err != nil {
			return err
		}
		number := binary.BigEndian.Uint64(key)
		if first == 0 {
			first = number
		} else if number != last+1 {
			return damage(fmt.Sprintf("commit %d is missing", last+1))
		}
		last, l.oldest = number, oldest
		l.bytes += len(value)
		for _, r := range records {
			l.note(number, r)
			values[r.Key] = r.Value
		}
		return nil
	})
	if err != nil {
		return nil, nil, err
	}
	if first != l.oldest || last != bucket.Sequence() {
		return nil, nil, damage("commits are missing")
	}
	var live []central.Record
	for _, key := range slices.Sorted(maps.Keys(l.latest)) {
		live = append(live, central.Record{Key: key, Value: bytes.Clone(values[key])})
	}
	return l, live, nil
}

func commitKey(number uint64) []byte { return binary.BigEndian.AppendUint64(nil, number) }

// appendRecord writes the key's length, the value's length plus one (0 deletes), and both.
func appendRecord(buf []byte, r central.Record) []byte {
	size := 0
	if r.Value != nil {
		size = len(r.Value) + 1
	}
	buf = binary.AppendUvarint(buf, uint64(len(r.Key)))
	buf = binary.AppendUvarint(buf, uint64(size))
	return append(append(buf, r.Key...), r.Value...)
}

// parseCommit returns records whose values point into value.
func parseCommit(key, value []byte) (oldest uint64, records []central.Record, err error) {
	body, sound := unseal(key, value)
	if !sound || len(key) != 8 || len(body) < 8 {
		return 0, nil, damage("a commit fails its checksum")
	}
	for rest := body[8:]; len(rest) > 0; {
		keySize, n := binary.Uvarint(rest)
		size, m := binary.Uvarint(rest[max(n, 0):])
		left := uint64(len(rest) - n - m)
		if n <= 0 || m <= 0 || keySize > left || size > left-keySize+1 {
			return 0, nil, damage("a commit is cut short")
		}
		rest = rest[n+m:]
		r := central.Record{Key: string(rest[:keySize])}
		if rest = rest[keySize:]; size > 0 {
			r.Value, rest = rest[:size-1], rest[size-1:]
		}
		records = append(records, r)
	}
	return binary.BigEndian.Uint64(body), records, nil
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// seal adds a checksum of key and body, as bbolt has none for its data.
func seal(key, body []byte) []byte {
	return binary.BigEndian.AppendUint32(body, checksum(key, body))
}

func unseal(key, value []byte) (body []byte, sound bool) {
	end := len(value) - crc32.Size
	if end < 0 {
		return nil, false
	}
	return value[:end], checksum(key, value[:end]) == binary.BigEndian.Uint32(value[end:])
}

func checksum(key, body []byte) uint32 {
	return crc32.Update(crc32.Checksum(key, castagnoli), castagnoli, body)
}
