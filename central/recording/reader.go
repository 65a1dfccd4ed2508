package recording

import (
	"bufio"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"sort"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// Bounds on what a file can make the reader hold, far above real use.
const (
	maxLine  = 256 << 20
	maxSpool = 16 << 30
)

// Recording is a recording that has been checked, and can be read at any instant.
// Its frames lie unpacked in a temporary file until Close. It is safe for concurrent use.
type Recording struct {
	Layout *blocks.Layout
	// Caveat is what a viewer should be told, such as that the file ends early.
	Caveat string
	spool  *os.File
	frames []entry
}

type entry struct {
	at           float64
	offset, size int64
	events       []central.Event
}

// Read reads a recording. Errors begin with name.
func Read(name string, r io.Reader) (*Recording, error) {
	notOne := fmt.Errorf("%s is not a recording; \"utcs run --out DIR\" writes one as DIR/%s", name, FileName)
	zip, err := gzip.NewReader(r)
	if err != nil {
		return nil, notOne
	}
	lines := bufio.NewScanner(zip)
	lines.Buffer(nil, maxLine)
	var head header
	if !lines.Scan() || json.Unmarshal(lines.Bytes(), &head) != nil || head.Kind != kind {
		return nil, notOne
	}
	if head.Format != Format {
		return nil, fmt.Errorf("%s has format %d, and this utcs reads format %d; use the utcs that wrote it", name, head.Format, Format)
	}
	recording := &Recording{}
	if recording.Layout, err = blocks.Parse(name, head.Layout); err != nil {
		return nil, err
	}
	if recording.spool, err = os.CreateTemp("", "utcs-recording-"); err != nil {
		return nil, err
	}
	if err := recording.unpack(lines); err != nil {
		return nil, errors.Join(fmt.Errorf("%s:%d: %w", name, len(recording.frames)+2, err), recording.Close())
	}
	return recording, nil
}

func (r *Recording) unpack(lines *bufio.Scanner) error {
	spool := bufio.NewWriter(r.spool)
	var offset int64
	for lines.Scan() {
		var f struct {
			Tables *struct {
				At float64 `json:"at_s"`
			} `json:"tables"`
			Events []central.Event `json:"events"`
		}
		if err := json.Unmarshal(lines.Bytes(), &f); err != nil || f.Tables == nil {
			if !lines.Scan() && lines.Err() != nil {
				break // half of the last line
			}
			return errors.New("this is not a frame; make the recording again")
		}
		if n := len(r.frames); n > 0 && f.Tables.At < r.frames[n-1].at {
			return errors.New("time runs backward; make the recording again")
		}
		size, err := spool.Write(lines.Bytes())
		if err != nil {
			return err
		}
		r.frames = append(r.frames, entry{at: f.Tables.At, offset: offset, size: int64(size), events: f.Events})
		if offset += int64(size); offset > maxSpool {
			return fmt.Errorf("it unpacks to more than %d GiB; record a shorter run", maxSpool>>30)
		}
	}
	if err := lines.Err(); errors.Is(err, io.ErrUnexpectedEOF) {
		r.Caveat = "the recording ends early, and is played as far as it goes"
	} else if err != nil {
		return fmt.Errorf("%w; make the recording again", err)
	}
	if len(r.frames) == 0 {
		return errors.New("it has no frames, so there is nothing to play")
	}
	return spool.Flush()
}

// Span returns the times of the first and the last frame, in seconds.
func (r *Recording) Span() (from, to float64) {
	return r.frames[0].at, r.frames[len(r.frames)-1].at
}

// Frames returns the frames later than after and no later than until. It thins
// them evenly to about budget bytes, but keeps the last one and every event.
// Where there are none, it returns the tables that stood at until.
func (r *Recording) Frames(after, until float64, budget int64) ([]Frame, error) {
	firstAfter := func(at float64) int {
		return sort.Search(len(r.frames), func(i int) bool { return r.frames[i].at > at })
	}
	first, end := firstAfter(after), max(1, firstAfter(until))
	last := r.frames[end-1]
	stride := 1
	if first < end {
		stride += int((last.offset - r.frames[first].offset) / max(1, budget))
	}
	var frames []Frame
	var events []central.Event
	for i := min(first, end-1); i < end; i++ {
		e := r.frames[i]
		if i >= first {
			events = append(events, e.events...)
		}
		if (end-1-i)%stride != 0 {
			continue
		}
		var frame Frame
		if err := json.NewDecoder(io.NewSectionReader(r.spool, e.offset, e.size)).Decode(&frame); err != nil {
			return nil, fmt.Errorf("the frame at %g s: %w", e.at, err)
		}
		frame.Events, events = events, nil
		frames = append(frames, frame)
	}
	return frames, nil
}

// Close removes the temporary file.
func (r *Recording) Close() error {
	return errors.Join(r.spool.Close(), os.Remove(r.spool.Name()))
}
