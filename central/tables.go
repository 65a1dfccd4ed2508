package central

import (
	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// Tables are the working tables of Saito et al. (section 4.5) at one instant.
type Tables struct {
	At         float64       `json:"at_s"`
	Signalling Signalling    `json:"signalling"`
	Emergency  bool          `json:"emergency"` // all trains are stopped
	Blocks     []BlockRow    `json:"blocks"`
	Points     []PointRow    `json:"points"`
	Crossings  []CrossingRow `json:"crossings"`
	Trains     []TrainRow    `json:"trains"`
	// The conventional interlocking, which moving block does without.
	Signals   []SignalRow   `json:"signals,omitempty"`
	Routes    []RouteRow    `json:"routes,omitempty"`
	Sections  []SectionRow  `json:"sections,omitempty"`
	Derailers []DerailerRow `json:"derailers,omitempty"`
}

// BlockRow is the state of one block.
type BlockRow struct {
	ID           string           `json:"id"`
	Kind         string           `json:"kind"` // track or point
	Length       float64          `json:"length_m"`
	HeldBy       []string         `json:"held_by"`
	Closed       bool             `json:"closed,omitempty"`
	Restrictions []RestrictionRow `json:"restrictions,omitempty"`
}

// RestrictionRow is a temporary speed limit between two offsets.
type RestrictionRow struct {
	From  float64 `json:"from_m"`
	To    float64 `json:"to_m"`
	Speed float64 `json:"speed_mps"`
}

// PointRow is the state of one point.
type PointRow struct {
	ID      string `json:"id"`
	Machine string `json:"machine"`
	// Position is empty while there is no fresh status.
	Position  protocol.Detection `json:"position"`
	Commanded protocol.Detection `json:"commanded,omitempty"`
	Connected bool               `json:"connected"`
	// Locked means that the machine may not be thrown, for whatever cause.
	Locked    bool   `json:"locked"`
	LockedBy  string `json:"locked_by,omitempty"` // an operator
	HeldBy    string `json:"held_by,omitempty"`
	ClaimedBy string `json:"claimed_by,omitempty"`
	// Mistake is what its client has done wrong within the last minute.
	Mistake string `json:"mistake,omitempty"`
}

// CrossingRow is the state of one level crossing.
type CrossingRow struct {
	ID string `json:"id"`
	// State is empty while there is no fresh status.
	State     protocol.CrossingState `json:"state"`
	Commanded protocol.CrossingState `json:"commanded,omitempty"`
	Connected bool                   `json:"connected"`
	HeldBy    []string               `json:"held_by"`
	// Mistake is what its client has done wrong within the last minute.
	Mistake string `json:"mistake,omitempty"`
}

// TrainState sums up a train in one word.
type TrainState string

// The states of a train.
const (
	TrainOffered TrainState = "offered" // not on the track yet
	TrainRunning TrainState = "running"
	TrainSilent  TrainState = "silent"
	TrainStabled TrainState = "stabled"
	TrainSuspect TrainState = "suspect" // its rear is not advancing, as its reports are in doubt
)

// TrainRow is the state of one train.
type TrainRow struct {
	ID          string               `json:"id"`
	State       TrainState           `json:"state"`
	Connected   bool                 `json:"connected"`
	ReportAge   float64              `json:"report_age_s"`
	Length      float64              `json:"length_m"`
	Performance protocol.Performance `json:"performance,omitzero"`
	Front       protocol.Position    `json:"front"`
	Speed       float64              `json:"speed_mps"`
	// Odometer is how far the front has come since the train first said hello.
	Odometer float64         `json:"odometer_m"`
	Limit    protocol.Place  `json:"limit"`
	Distance float64         `json:"distance_m"`
	Reason   protocol.Reason `json:"reason"`
	Cause    string          `json:"cause"`
	// WaitsFor is the train that stands in its way, at its limit or for the point there.
	WaitsFor string `json:"waits_for,omitempty"`
	// Why is its limit in words: "waits for point 51, which A holds".
	Why string `json:"why"`
	// Priority is its rank in dispatching, and AheadOf the trains that an operator has said it goes before.
	Priority int      `json:"priority,omitempty"`
	AheadOf  []string `json:"ahead_of,omitempty"`
	To       string   `json:"to,omitempty"`
	Path     []string `json:"path"` // blocks, from the front to its next call
	// Body runs from the safe rear end to the front, Authority from there to the
	// limit, and Held over both and whatever else the train may still believe in.
	Body      []Extent `json:"body"`
	Authority []Extent `json:"authority"`
	Held      []Extent `json:"held"`
	// Mistake is what its client has done wrong within the last minute.
	Mistake string `json:"mistake,omitempty"`
}

// Extent is a part of a block. From is never more than To.
type Extent struct {
	Block     string           `json:"block"`
	Direction blocks.Direction `json:"direction"`
	From      float64          `json:"from_m"`
	To        float64          `json:"to_m"`
}
