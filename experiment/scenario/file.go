package scenario

import (
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Format is the newest version of the scenario file that this package reads, and the one it writes.
const Format = 1

// File is a scenario as it is written, in metres and seconds. A nil pointer is a
// key that was left out. Build checks it and makes a Scenario.
type File struct {
	Format int    `json:"format"`
	Name   string `json:"name,omitempty"`
	// Layout is the path of the layout file, relative to the scenario.
	Layout     string             `json:"layout" doc:"The layout file, relative to this one."`
	Signalling central.Signalling `json:"signalling,omitempty" enum:"moving,hybrid,fixed"`
	// Dispatch names the dispatching policy, and LongestHold bounds how long it holds one train for another.
	Dispatch    string   `json:"dispatch,omitempty" enum:"first_come,priority,timetable"`
	LongestHold *float64 `json:"longest_hold,omitempty" doc:"The most seconds for which dispatching holds a train at one place."`
	// Step is the interval of motion and of reports.
	Step     *float64        `json:"step,omitempty" doc:"Seconds from one report to the next."`
	Seed     int64           `json:"seed,omitempty"`
	Radio    Radio           `json:"radio,omitzero"`
	Stock    []onboard.Stock `json:"stock"`
	Services []Service       `json:"services"`
	Faults   []Fault         `json:"faults,omitempty"`
	Commands []Command       `json:"commands,omitempty"`

	// Duration ends the run at a time. A train that has not arrived by then is no failure.
	Duration *float64 `json:"duration,omitempty" clock:"true" doc:"When the run ends, whether or not the trains have arrived."`
	// Audit has the central unit's invariants and train table checked throughout the run.
	Audit bool `json:"audit,omitempty" doc:"Check the central unit's invariants and train table throughout."`
	// Random is a part of the central unit that makes its requests at random.
	Random Part `json:"random,omitempty" enum:"planner,signal_box,policy" doc:"A part of the central unit that asks for anything at random."`
}

// Part is a part of the central unit outside its vital core.
type Part string

// The parts that can be made random.
const (
	Planner   Part = "planner"
	SignalBox Part = "signal_box"
	Policy    Part = "policy"
)

// Radio is the link between the central unit and its trains and terminals, each way.
type Radio struct {
	Delay float64 `json:"delay,omitempty" doc:"Seconds, each way."`
	// Jitter is the most that is added to Delay, drawn evenly for each message.
	Jitter float64 `json:"jitter,omitempty" doc:"The most seconds added to the delay."`
	// Loss is the share of messages that never arrive.
	Loss float64 `json:"loss,omitempty" doc:"The share of messages lost, from 0 to 1."`
	// Trackside gives the radio the messages that hybrid and fixed signalling would send by cable or show at the lineside.
	Trackside bool `json:"trackside,omitempty" doc:"Detection, terminals and lineside signals go by radio too."`
}

// Service is one journey, and the trains that make it. A lone train has the
// service's id, and those of a service with a count are ID.1, ID.2 and so on.
type Service struct {
	ID    string `json:"id"`
	Stock string `json:"stock"`
	// From is a border or a stop, and To a border, a stop or a station.
	From  string `json:"from" doc:"A border or a stop."`
	To    string `json:"to" doc:"A border, a stop or a station."`
	Stops []Call `json:"stops,omitempty"`
	// Arrive is the booked time at To. At a border it is when the rear passes.
	Arrive *float64 `json:"arrive,omitempty" clock:"true" doc:"The booked time at the destination."`
	// Via is tracks that its trains must run over, in order.
	Via []string `json:"via,omitempty" doc:"Tracks that it must run over, in order."`
	// Priority is for the dispatching policy.
	Priority int `json:"priority,omitempty" doc:"The higher goes first, under the priority policy."`
	// Dwell is the least time at each stop.
	Dwell float64 `json:"dwell,omitempty" doc:"The least seconds at each stop."`
	// ExtraDwell is the mean of a random time, exponentially distributed, that is added to each dwell.
	ExtraDwell float64 `json:"extra_dwell,omitempty" doc:"The mean of random seconds added to each dwell."`
	// RandomDwell is added to each dwell too, and may have any distribution.
	RandomDwell Distribution `json:"random_dwell,omitzero" doc:"Random seconds added to each dwell."`
	// DwellGrowth is the seconds that a dwell grows for each second since the last train left the stop, up to MaxDwell.
	DwellGrowth float64  `json:"dwell_growth,omitempty" doc:"Seconds more of dwell for each second since the last train."`
	MaxDwell    *float64 `json:"max_dwell,omitempty" doc:"The most seconds that a dwell grows to."`
	// Allowance is the share of the least running time that the timetable adds between calls.
	Allowance *float64 `json:"allowance,omitempty" doc:"A share of the least running time to add to each leg, such as 0.07."`
	// Driving is ToTime if it is left out and there is an allowance or a passing time, and otherwise FlatOut.
	Driving Driving `json:"driving,omitempty" enum:"flat_out,to_time"`
	// First is when the first train is due to start, and Every the interval to each next one.
	First float64  `json:"first,omitempty" clock:"true" doc:"When the first train is due to start."`
	Every *float64 `json:"every,omitempty" doc:"Seconds from one train to the next."`
	Count *int     `json:"count,omitempty" doc:"How many trains."`
	// FirstDelay makes the first train, and no other, start late.
	FirstDelay float64 `json:"first_delay,omitempty" doc:"Seconds by which the first train starts late."`
	// EntryDelay makes each train start late.
	EntryDelay Distribution `json:"entry_delay,omitzero" doc:"Random seconds by which each train starts late."`
	// EntrySpeedKMH is the speed at which a train comes in at its border, if it is let in in time.
	// Without one, it starts from rest in a run, and at the limit in a measure of headways.
	EntrySpeedKMH *float64 `json:"entry_speed_kmh,omitempty" doc:"Its speed as it comes in at a border."`
	// Ending is what a train does where To is no border. It leaves unless this says otherwise.
	Ending protocol.Ending `json:"ending,omitempty" enum:"leave,stable"`

	// FormedBy is the service whose trains become this one's, each after Turnaround at least.
	FormedBy   string  `json:"formed_by,omitempty" doc:"The service whose train it is."`
	Turnaround float64 `json:"turnaround,omitempty" doc:"The least seconds from that service's arrival to this one's start."`
	// DividesFrom is the service whose rear portion it is, and Joins the one that it is joined with at its destination.
	DividesFrom string `json:"divides_from,omitempty" doc:"The service whose rear portion it is."`
	Joins       string `json:"joins,omitempty" doc:"The service that it is joined with, where both end."`
	// Fleet is how many of the first trains come onto the track by themselves. The next is formed by the first of FormedBy, and so on.
	Fleet int `json:"fleet,omitempty" doc:"How many of its first trains are not formed by another."`
}

// Driving is what a driver does with time to spare.
type Driving string

// The ways of driving.
const (
	FlatOut Driving = "flat_out" // it is early, and waits
	ToTime  Driving = "to_time"  // it cruises lower, and coasts
)

// Call is a stop on the way. A bare name stands for {stop: NAME}. Its times are
// the first train's, and each later train's are Every later.
type Call struct {
	// Stop is a stop or a station.
	Stop   string   `json:"stop" short:"true" doc:"A stop or a station."`
	Arrive *float64 `json:"arrive,omitempty" clock:"true"`
	Depart *float64 `json:"depart,omitempty" clock:"true"`
	Dwell  *float64 `json:"dwell,omitempty"`
	// Pass is a booked time at which the train passes without stopping. Such a call has no other key.
	Pass    *float64 `json:"pass,omitempty" clock:"true" doc:"When it passes, without stopping."`
	WaitFor *WaitFor `json:"wait_for,omitempty" doc:"A connection."`
	// Reverse makes the train change ends here, even if it could go on.
	Reverse bool `json:"reverse,omitempty" doc:"Change ends here."`
	// Stable shuts the train down for its dwell. It wakes to go on.
	Stable bool `json:"stable,omitempty" doc:"Shut down for the dwell."`
}

// Command is an operator's order, and when it is given.
type Command struct {
	At float64 `json:"at" clock:"true"`
	protocol.Order
}

// Clone returns a copy whose lists may be changed freely. The two share what their
// pointers point to, so replace a pointer and do not write through it.
func (f *File) Clone() *File {
	c := *f
	c.Stock, c.Services = slices.Clone(f.Stock), slices.Clone(f.Services)
	c.Faults, c.Commands = slices.Clone(f.Faults), slices.Clone(f.Commands)
	for i := range c.Services {
		s := &c.Services[i]
		s.Stops, s.Via = slices.Clone(s.Stops), slices.Clone(s.Via)
	}
	return &c
}
