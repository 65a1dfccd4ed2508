// Package records is the formats in which the kernel's state is stored: the records that
// outlast a restart, and the checkpoint that begins each file of the journal. They are
// types of their own, so that the kernel may change without changing what is on users' disks.
package records

import (
	"cmp"
	"encoding/json"
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/locking"
	"example.com/utcs/protocol"
)

// Format is the version of every record and checkpoint that is written. Every earlier one is read.
const Format = 2

// A Record is one entry of what must outlast a restart. A nil Value deletes the key.
type Record struct {
	Key   string
	Value []byte
}

// The keys of records. All but the last are followed by a name. A train's held track changes
// at almost every report and its path and plan seldom, so each has a record of its own. Records
// name blocks and machines, and do not number them, so the order of a layout's lists may change.
const (
	HoldKey    = "hold/"
	PathKey    = "path/"
	PlanKey    = "plan/"
	JourneyKey = "journey/"
	RouteKey   = "route/"
	LineKey    = "line/"
	OrdersKey  = "orders"
)

// Path is where a train is going.
type Path struct {
	Format  int         `json:"format"`
	Request PathRequest `json:"path"`
	MayTurn bool        `json:"may_turn,omitempty"`
	// ClosesUp means that it is the second of two trains that are to be joined.
	ClosesUp bool     `json:"closes_up,omitempty"`
	Kinds    []string `json:"kinds,omitempty"`
	// Progress is in the hold record of format 1.
	Progress   Progress   `json:"progress"`
	Way        Way        `json:"way,omitzero"`
	Precedence Precedence `json:"precedence,omitzero"`
	// Pending is an operator's change of path, while it waits for the train to stop short.
	Pending   *PathRequest `json:"pending,omitempty"`
	PendingBy string       `json:"pending_by,omitempty"`
}

// PathRequest is the path that a train asked for, with what an operator has made of it.
type PathRequest struct {
	Calls     []protocol.Call     `json:"calls"`
	Via       []protocol.Waypoint `json:"via,omitempty"`
	Passed    int                 `json:"passed,omitempty"`
	Ending    protocol.Ending     `json:"ending,omitempty"`
	Number    int                 `json:"number,omitempty"`
	Diverted  string              `json:"diverted,omitempty"`
	Cancelled bool                `json:"cancelled,omitempty"`
	Portion   protocol.Portion    `json:"portion,omitzero"`
	Later     []protocol.Portion  `json:"later,omitempty"`
	Joined    bool                `json:"joined,omitempty"`
}

// Progress is how far a train has come with its path.
type Progress struct {
	Served  blocks.Distance `json:"served_mm"`
	Through blocks.Distance `json:"through_mm"`
	TurnDue bool            `json:"turn_due,omitempty"`
	HeldBy  string          `json:"held_by,omitempty"`
}

// Orders keeps the orders in force as they would be given.
type Orders struct {
	Format int              `json:"format"`
	Orders []protocol.Order `json:"orders"`
	// Recovering means that the stop of all trains is that of a stopped start.
	Recovering bool      `json:"recovering,omitempty"`
	Awaited    []Awaited `json:"awaited,omitempty"`
}

// Awaited is the orders for a train that is not on the track yet.
type Awaited struct {
	Train      string      `json:"train"`
	HeldBy     string      `json:"held_by,omitempty"`
	StoppedBy  string      `json:"stopped_by,omitempty"`
	Request    PathRequest `json:"path"`
	Precedence Precedence  `json:"precedence,omitzero"`
}

// Route is a route that is set.
type Route struct {
	Format  int             `json:"format"`
	Setting locking.Setting `json:"setting"`
	Ordered bool            `json:"ordered,omitempty"` // by the signaller
}

// Line is the direction of a line block.
type Line struct {
	Format    int              `json:"format"`
	Direction blocks.Direction `json:"direction"`
}

// Encode writes the record's value.
func (r Line) Encode() []byte {
	r.Format = Format
	return encode(r)
}

// Encode writes the record's value.
func (r Path) Encode() []byte {
	r.Format = Format
	return encode(r)
}

// Encode writes the record's value.
func (r Orders) Encode() []byte {
	r.Format = Format
	return encode(r)
}

// Encode writes the record's value.
func (r Route) Encode() []byte {
	r.Format = Format
	return encode(r)
}

func encode[T Path | Orders | Route | Line | Journey](record T) []byte {
	data, _ := json.Marshal(record) // they hold only text and numbers that have been checked
	return data
}

// Decode reads a record's value.
func Decode[T Path | Orders | Route | Line | Journey](data []byte) (record T, err error) {
	var version struct {
		Format int `json:"format"`
	}
	err = json.Unmarshal(data, &version)
	err = cmp.Or(err, checkFormat(version.Format), json.Unmarshal(data, &record))
	return record, err
}

func checkFormat(format int) error {
	if format < 1 || format > Format {
		return fmt.Errorf("it has format %d, and this version of utcs reads up to format %d", format, Format)
	}
	return nil
}

// Convert returns a new list with each item converted, or nil for an empty one.
func Convert[From, To any](items []From, convert func(From) To) (converted []To) {
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}
