package protocol

import "example.com/utcs/blocks"

// Track describes the track from a train's rear to its limit, or a little more, for a train that has no map.
// Each list is in the order of travel. From and To are measured from the front in the report that the
// authority answers, and are negative behind it.
type Track struct {
	Blocks []TrackBlock `json:"blocks"`
	// Speeds are the permanent limits for the train's direction and kinds. Authority.Restrictions may be lower.
	Speeds    []TrackSpeed    `json:"speeds"`
	Gradients []TrackGradient `json:"gradients"`
}

// TrackBlock is a whole block, which the train enters at From. A place x on it has the
// offset x - From going forward, and Length - (x - From) going backward.
type TrackBlock struct {
	Block     string           `json:"block"`
	Direction blocks.Direction `json:"direction"`
	From      float64          `json:"from"`
	Length    float64          `json:"length"`
}

// TrackSpeed is a stretch under one permanent speed limit.
type TrackSpeed struct {
	From  float64 `json:"from"`
	To    float64 `json:"to"`
	Speed float64 `json:"speed"`
}

// TrackGradient is a stretch of one gradient.
type TrackGradient struct {
	From float64 `json:"from"`
	To   float64 `json:"to"`
	// Rise is the metres climbed for each metre that the train runs. It is negative downhill.
	Rise float64 `json:"rise"`
}
