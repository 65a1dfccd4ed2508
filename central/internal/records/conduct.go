package records

import (
	"time"

	"example.com/utcs/blocks"
)

// Conduct is what is remembered of a connection in order to find its client's mistakes. No decision rests on it.
type Conduct struct {
	Train    TrainConduct    `json:",omitzero"`
	Terminal TerminalConduct `json:",omitzero"`
	// QuietUntil is, for each kind of mistake, when it may be told again.
	QuietUntil [9]time.Duration `json:",omitzero"`
	// Latest is the last that was told.
	Latest     string        `json:",omitempty"`
	ShownUntil time.Duration `json:",omitempty"`
}

// TrainConduct sums up a train's believed reports since its hello, and the authorities that answered them.
type TrainConduct struct {
	// Running means that the latest was from the track, at Front and Speed.
	Running bool            `json:",omitempty"`
	Front   blocks.Distance `json:",omitempty"`
	Speed   float64         `json:",omitempty"`
	// Least and Most bound the square of its speed there, by its performance.
	Least, Most float64 `json:",omitempty"`
	// Emergency means that it has had cause for the emergency brake since it last gained speed.
	Emergency bool `json:",omitempty"`
	// BrakesBy is when it must be braking, having no authority left; 0 if it has some.
	// Once that is past, Braking is set, and StopsBy is where it must stop.
	BrakesBy time.Duration   `json:",omitempty"`
	Braking  bool            `json:",omitempty"`
	StopsBy  blocks.Distance `json:",omitempty"`
	// Restrictions is a checksum of the temporary limits that it has been given since RestrictedAt.
	Restrictions blocks.Distance `json:",omitempty"`
	RestrictedAt time.Duration   `json:",omitempty"`
	// Shorten is the request that it has been able to answer since AskedAt. Unanswered counts its reports with no answer to any.
	Shorten    uint64        `json:",omitempty"`
	AskedAt    time.Duration `json:",omitempty"`
	Unanswered int           `json:",omitempty"`
}

// TerminalConduct sums up the dialogue with a terminal. A condition is a point's position, or a crossing's state.
type TerminalConduct struct {
	// Wanted is the condition that was last commanded, first by the seq Command.
	Wanted  string `json:",omitempty"`
	Command uint64 `json:",omitempty"`
	// CommandAt is when that was sent, and FromRest means that it was then settled in the opposite condition.
	CommandAt time.Duration `json:",omitempty"`
	FromRest  bool          `json:",omitempty"`
	// Commanded means that a command has been sent since its latest status. Unanswered counts such statuses since its ack last rose.
	Commanded  bool `json:",omitempty"`
	Unanswered int  `json:",omitempty"`
	// Seq, Ack and Shown are those of its latest status.
	Seq, Ack uint64 `json:",omitempty"`
	Shown    string `json:",omitempty"`
	// Settled is a condition that it has no cause to leave until it acknowledges another command.
	Settled string `json:",omitempty"`
	// Acted means that it has left one, for a command that it has not acknowledged.
	Acted bool `json:",omitempty"`
}
