package protocol

// Action is what an operator orders.
type Action string

// The actions, each with the fields of Order that it takes.
const (
	ActionHold            Action = "hold"             // train
	ActionEmergencyStop   Action = "emergency_stop"   // train, or none for all
	ActionResume          Action = "resume"           // train, or none to lift a stop of all
	ActionReroute         Action = "reroute"          // train, to
	ActionCancelPath      Action = "cancel_path"      // train
	ActionSetPriority     Action = "set_priority"     // train, priority
	ActionGoFirst         Action = "go_first"         // train, ahead_of
	ActionReleaseTrain    Action = "release_train"    // train
	ActionReleaseTail     Action = "release_tail"     // train
	ActionPlaceVehicle    Action = "place_vehicle"    // train (its name), block, and extent for part of it
	ActionRestrictSpeed   Action = "restrict_speed"   // block, speed, and extent for part of it
	ActionLiftRestriction Action = "lift_restriction" // block
	ActionCloseBlock      Action = "close_block"      // block
	ActionOpenBlock       Action = "open_block"       // block
	ActionThrowPoint      Action = "throw_point"      // point, position
	ActionLockPoint       Action = "lock_point"       // point
	ActionUnlockPoint     Action = "unlock_point"     // point
)

// The actions of a signaller, under hybrid and fixed signalling.
const (
	ActionSetRoute         Action = "set_route"         // signal, exit and any via; or route
	ActionCallOn           Action = "call_on"           // signal, exit and any via; or route
	ActionShunt            Action = "shunt"             // signal, exit and any via; or route
	ActionCancelRoute      Action = "cancel_route"      // signal or route
	ActionReleaseRoute     Action = "release_route"     // signal or route
	ActionEmergencyRelease Action = "emergency_release" // signal or route
	ActionAutomaticOn      Action = "automatic_on"      // signal, or none for all
	ActionAutomaticOff     Action = "automatic_off"     // signal, or none for all
	ActionFailLamp         Action = "fail_lamp"         // signal
	ActionMendLamp         Action = "mend_lamp"         // signal
	ActionFailSection      Action = "fail_section"      // section
	ActionMendSection      Action = "mend_section"      // section
	ActionReleaseSection   Action = "release_section"   // section
	ActionNonStop          Action = "non_stop"          // signal, and any exit and via
	ActionFailDerailer     Action = "fail_derailer"     // derailer
	ActionMendDerailer     Action = "mend_derailer"     // derailer
)

// Order is an operator's command: the body of POST /api/v1/commands.
type Order struct {
	Action Action `json:"action"`
	// By is who gives it, for the journal. Where tokens are on, the server fills it in.
	By       string    `json:"by,omitempty"`
	Train    string    `json:"train,omitempty"`
	To       string    `json:"to,omitempty"` // a stop, a station or a border
	Block    string    `json:"block,omitempty"`
	Extent   []float64 `json:"extent,omitempty"` // two offsets
	Speed    float64   `json:"speed,omitempty"`
	Point    string    `json:"point,omitempty"` // a point or a machine
	Position Detection `json:"position,omitempty"`
	Signal   string    `json:"signal,omitempty"` // of a route, its entrance
	Exit     string    `json:"exit,omitempty"`   // a signal or an end
	Route    string    `json:"route,omitempty"`
	Section  string    `json:"section,omitempty"`
	Via      []string  `json:"via,omitempty"` // blocks or signals that the route passes, in order
	Derailer string    `json:"derailer,omitempty"`
	Priority int       `json:"priority,omitempty"`
	AheadOf  string    `json:"ahead_of,omitempty"` // another train
}

// Verdict is the central unit's answer to an Order.
type Verdict struct {
	Accepted bool `json:"accepted"`
	// Pending means that a train must agree first. An event tells how that ends.
	Pending bool `json:"pending,omitempty"`
	// Message says what was done, or why not.
	Message string `json:"message"`
}

// Command carries an Order over an operator's connection.
type Command struct {
	Header
	Order
}

// Outcome answers a Command.
type Outcome struct {
	Header
	Ack uint64 `json:"ack"`
	Verdict
}

// Type implements Message.
func (*Command) Type() string { return "command" }

// Type implements Message.
func (*Outcome) Type() string { return "outcome" }
