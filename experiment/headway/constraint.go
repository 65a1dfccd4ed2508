package headway

import (
	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/experiment/internal/trial"
	"example.com/utcs/protocol"
)

// Constraint is the place and the cause that bind a headway: where a train is
// first held back when the interval is one step shorter, or the head of the queue.
type Constraint struct {
	Service string `json:"service"`
	// Block and Offset are where the train's front was.
	Block  string  `json:"block"`
	Offset float64 `json:"offset_m"`
	// Call is the stop, station or border that it was leaving or running to.
	Call string `json:"call"`
	// Reason and Cause are those of the authority that held it back.
	Reason protocol.Reason `json:"reason"`
	Cause  string          `json:"cause"`
	// Border means that the figure is set by how trains come in, and that the rest of the layout could take more.
	Border bool `json:"border,omitempty"`
	// Text says all this in words.
	Text string `json:"text"`
}

func constraintOf(s *trial.Sighting) Constraint {
	return Constraint{
		Service: s.Train.Service, Block: s.Block, Offset: tidy.Round(s.Offset), Call: s.Call,
		Reason: s.Reason, Cause: s.Cause, Text: s.String(),
	}
}
