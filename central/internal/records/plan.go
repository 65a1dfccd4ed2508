package records

import (
	"encoding/json"

	"example.com/utcs/blocks"
)

// Nothing vital rests on these records, and they number what others name. If they do not suit the layout
// or this version's search for ways, the unit starts from the held track and looks for a plan.

// Journey is what a train's ways were searched from.
type Journey struct {
	Format    int             `json:"format"`
	Itinerary json.RawMessage `json:"itinerary"`
	// Layout is a checksum of the itinerary with the layout's numbering, and Steps one of the ways that were found.
	Layout uint32 `json:"layout"`
	Steps  uint32 `json:"steps"`
}

// Encode writes the record's value.
func (r Journey) Encode() []byte {
	r.Format = Format
	return encode(r)
}

// Way is what a train has been granted of its journey.
type Way struct {
	Stages []Stage         `json:"stages"`
	Rear   blocks.Distance `json:"rear_mm"`
	Front  blocks.Distance `json:"front_mm"`
	// MovesLeft is how many of the last moves of its plan it has still to make.
	MovesLeft int               `json:"moves_left"`
	Visit     int               `json:"visit"`
	Calls     []Call            `json:"calls,omitempty"`
	Waypoints []blocks.Distance `json:"waypoints_mm,omitempty"`
	Passes    []Pass            `json:"passes,omitempty"`
	Outdated  bool              `json:"outdated,omitempty"`
	Reversing bool              `json:"reversing,omitempty"`
}

// Stage is a step of a journey, and where it ends.
type Stage struct {
	Step int32           `json:"step"`
	End  blocks.Distance `json:"end_mm"`
}

// Precedence is a train's standing in dispatching.
type Precedence struct {
	Priority int      `json:"priority,omitempty"`
	Ordered  bool     `json:"ordered,omitempty"` // an operator has set the priority
	AheadOf  []string `json:"ahead_of,omitempty"`
	Behind   []string `json:"behind,omitempty"`
}

// Plan is a train's part of the plan, last move first.
type Plan struct {
	Planned bool
	Moves   []Move
}

// Move is one grant of the plan.
type Move struct {
	Step int
	Key  int64
}

// Encode writes the record's value.
func (p Plan) Encode() []byte {
	var c coder
	c.plan(&p)
	return c.data
}

// DecodePlan is the inverse of Encode. A plan of format 1 was only a hint, and reads as none.
func DecodePlan(data []byte) (p Plan, err error) {
	c := coder{data: data, reading: true}
	c.plan(&p)
	return p, c.err
}

func (c *coder) plan(p *Plan) {
	if c.format() == 1 {
		return
	}
	c.flag(&p.Planned)
	if n := c.count(len(p.Moves)); c.reading {
		p.Moves = make([]Move, n)
	}
	// Neighbours differ little, so that a move takes two bytes.
	var last Move
	for i, m := range p.Moves {
		m = Move{m.Step - last.Step, m.Key - last.Key}
		number(c, &m.Step)
		number(c, &m.Key)
		last = Move{last.Step + m.Step, last.Key + m.Key}
		p.Moves[i] = last
	}
}
