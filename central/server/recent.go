package server

import "time"

// recent is a client's latest frames. They share one buffer, as a city's clients
// would otherwise give the collector a hundred thousand objects to follow.
type recent struct {
	notes []note // oldest first
	text  []byte
	start int // of the oldest frame in text
}

type note struct {
	at      time.Duration
	size    int32
	outward bool
}

const inward, outward = false, true

// add keeps a copy of a frame, and no more than most frames in all.
func (r *recent) add(at time.Duration, outward bool, frame []byte, most int) {
	if len(r.notes) == most {
		r.start += int(r.notes[0].size)
		r.notes = r.notes[:copy(r.notes, r.notes[1:])]
	}
	if len(r.text)+len(frame) > cap(r.text) {
		live, room := r.text[r.start:], r.text[:0]
		if need := len(live) + len(frame); need+need/8 > cap(room) {
			room = make([]byte, 0, need+need/4)
		}
		room = append(room, live...)
		r.text, r.start = room, 0
	}
	r.notes, r.text = append(r.notes, note{at, int32(len(frame)), outward}), append(r.text, frame...)
}

type messageRow struct {
	At        float64 `json:"at_s"`
	Direction string  `json:"direction"`
	Text      string  `json:"text"`
}

func (r *recent) rows() []messageRow {
	rows, text := []messageRow{}, r.text[r.start:]
	for _, n := range r.notes {
		row := messageRow{n.at.Seconds(), "in", string(text[:n.size])}
		if n.outward {
			row.Direction = "out"
		}
		rows, text = append(rows, row), text[n.size:]
	}
	return rows
}
