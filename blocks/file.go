package blocks

// Format is the newest version of the layout file that this package reads, and the one it writes.
const Format = 1

// File is a layout as it is written, in metres, seconds and km/h. A nil pointer
// is a key that was left out. Build checks it and makes a Layout.
type File struct {
	Format         int                   `json:"format" doc:"The version of this file's format: 1."`
	Name           string                `json:"name"`
	SpeedKMH       float64               `json:"speed_kmh" doc:"The speed limit wherever none other is given."`
	Rules          RulesEntry            `json:"rules,omitzero" doc:"Margins and times for the whole layout."`
	Ends           map[string]string     `json:"ends,omitempty" enum:"border,buffer" doc:"The joints at which the track stops."`
	Tracks         []TrackEntry          `json:"tracks"`
	Points         []PointEntry          `json:"points,omitempty"`
	SpeedLimits    []SpeedLimitEntry     `json:"speed_limits,omitempty" doc:"Limits that bind one direction, or some kinds of stock."`
	Derailers      []DerailerEntry       `json:"derailers,omitempty"`
	LevelCrossings []CrossingEntry       `json:"level_crossings,omitempty"`
	Stops          []StopEntry           `json:"stops,omitempty"`
	Signals        []SignalEntry         `json:"signals,omitempty"`
	DistantSignals []DistantEntry        `json:"distant_signals,omitempty" doc:"Each tells what the next main signal shows."`
	Up             string                `json:"up,omitempty" doc:"The end toward which up trains run."`
	DropRoutes     []RouteEntry          `json:"drop_routes,omitempty" doc:"Conventional routes to leave out."`
	KeepRoutes     []RouteEntry          `json:"keep_routes,omitempty" doc:"Parallel conventional routes to keep."`
	ExcludeRoutes  []ExclusionEntry      `json:"exclude_routes,omitempty" doc:"Conventional routes that may not stand together."`
	Coordinates    map[string]Coordinate `json:"coordinates,omitempty" doc:"Where joints are drawn: [x to the right, y up]."`
}

// Coordinate is a place on a drawing of the layout: x to the right or east, and
// y up or north, in roughly metres. Nothing but drawing depends on it.
type Coordinate = [2]float64

// RulesEntry is the written form of Rules.
type RulesEntry struct {
	Margin         *float64 `json:"margin,omitempty" doc:"Metres short of another train's track; 50."`
	PointMargin    *float64 `json:"point_margin,omitempty" doc:"Metres short of a point that may not be entered; 10."`
	CrossingMargin *float64 `json:"crossing_margin,omitempty" doc:"Metres short of an open level crossing; 10."`
	MinWarning     *float64 `json:"min_warning,omitempty" doc:"Least seconds of warning to road users; 20."`
	Overlap        *float64 `json:"overlap,omitempty" doc:"Metres kept clear beyond a signal; 50."`
	ClearDelay     *float64 `json:"clear_delay,omitempty" doc:"Seconds before a vacated section is clear; 2."`
	Aspects        *int     `json:"aspects,omitempty" doc:"3 or 4, for lineside signals under fixed signalling; cab signalling if left out."`
	SightingTime   *float64 `json:"sighting_time,omitempty" doc:"Seconds that a driver takes to read a lineside signal; 10."`
	Timeout        *float64 `json:"timeout,omitempty" doc:"Seconds for which an authority or a status is good; 5."`
	Claim          Claim    `json:"claim,omitempty" enum:"just_in_time,at_once" doc:"When a train takes points and crossings."`
}

// TrackEntry is a plain track between two joints. Speeds and Gradients are steps
// of [offset, km/h] and [offset, per mille rising forward].
type TrackEntry struct {
	ID        string       `json:"id"`
	From      string       `json:"from" doc:"The joint at offset 0."`
	To        string       `json:"to" doc:"The joint at the far end."`
	Length    float64      `json:"length" doc:"In metres."`
	SpeedKMH  *float64     `json:"speed_kmh,omitempty" doc:"The limit before the first step of speeds."`
	Speeds    [][2]float64 `json:"speeds,omitempty" doc:"Steps of [offset, km/h]."`
	Gradients [][2]float64 `json:"gradients,omitempty" doc:"Steps of [offset, per mille rising forward]."`
	OneWay    bool         `json:"one_way,omitempty" doc:"Travelled forward only."`
	BarredTo  []string     `json:"barred_to,omitempty" doc:"The kinds of stock that may not use it."`
	Crosses   []string     `json:"crosses,omitempty" doc:"The tracks that it crosses at a diamond."`
	Section   string       `json:"section,omitempty" doc:"Its conventional section; its id by default."`
	Station   string       `json:"station,omitempty" doc:"The station of its stops."`
	Detected  *bool        `json:"detected,omitempty" doc:"Has conventional train detection; true by default."`
	Siding    bool         `json:"siding,omitempty" doc:"Entered by shunting routes only."`
	NonStop   *bool        `json:"non_stop,omitempty" doc:"Allows or forbids non-stop runs; by default they keep to points in normal."`
	LineBlock LineBlock    `json:"line_block,omitempty" enum:"automatic,semi_automatic,telephone" doc:"How its line is worked; automatic."`
	Via       []Coordinate `json:"via,omitempty" doc:"Where its drawing bends, in order: [x, y]."`
}

// PointEntry is a point between three joints. Length runs from the toe to the clearance point.
type PointEntry struct {
	ID              string     `json:"id"`
	Toe             string     `json:"toe" doc:"The joint before the blades."`
	Normal          string     `json:"normal" doc:"The joint beyond the normal leg."`
	Reverse         string     `json:"reverse" doc:"The joint beyond the reverse leg."`
	Length          float64    `json:"length" doc:"Metres from the toe to the clearance point."`
	SpeedKMH        *float64   `json:"speed_kmh,omitempty"`
	ReverseSpeedKMH *float64   `json:"reverse_speed_kmh,omitempty"`
	ThrowTime       *float64   `json:"throw_time,omitempty" doc:"In seconds; 5."`
	Machine         string     `json:"machine,omitempty" doc:"Points that share a machine move together."`
	Section         string     `json:"section,omitempty"`
	Blocks          *[2]string `json:"blocks,omitempty" doc:"Names for its legs; ID.N and ID.R by default."`
	NormalHand      Hand       `json:"normal_hand,omitempty" enum:"left,right" doc:"The side of the normal leg, seen from the toe."`
}

// DerailerEntry is the written form of a Derailer.
type DerailerEntry struct {
	ID        string   `json:"id"`
	Track     string   `json:"track"`
	At        float64  `json:"at"`
	ThrowTime *float64 `json:"throw_time,omitempty" doc:"In seconds; 0."`
}

// CrossingEntry is the written form of a Crossing.
type CrossingEntry struct {
	ID          string       `json:"id"`
	Width       float64      `json:"width" doc:"Metres along the track."`
	Over        []RoadEntry  `json:"over" doc:"The middle of the road on each track."`
	WarningTime *float64     `json:"warning_time,omitempty" doc:"Seconds of lights before the barriers move; 0."`
	ClosingTime *float64     `json:"closing_time,omitempty" doc:"Seconds from then until it is closed; 20."`
	Kind        CrossingKind `json:"kind,omitempty" enum:"interlocked,automatic" doc:"Whether signals wait for it; by default all but block signals do."`
}

// RoadEntry is where the middle of a road meets one track.
type RoadEntry struct {
	Track string  `json:"track"`
	At    float64 `json:"at"`
}

// StopEntry is the written form of a Stop.
type StopEntry struct {
	ID         string    `json:"id"`
	Track      string    `json:"track"`
	At         float64   `json:"at" doc:"Where the front stands, in metres along the track."`
	Direction  Direction `json:"direction" enum:"forward,backward"`
	Station    string    `json:"station,omitempty" doc:"A train that is sent to a station may use any of its stops."`
	UsualDwell *float64  `json:"usual_dwell,omitempty" doc:"Seconds, for generated scenarios; a run heeds only its own."`
}

// SignalEntry is the written form of a Signal.
type SignalEntry struct {
	ID        string     `json:"id"`
	Track     string     `json:"track"`
	At        float64    `json:"at" doc:"Metres along the track."`
	Direction Direction  `json:"direction" enum:"forward,backward"`
	Role      SignalRole `json:"role" enum:"home,exit,block,shunt"`
	Head      SignalHead `json:"head,omitempty" enum:"high4,high3,dwarf,virtual"`
	Flashing  bool       `json:"flashing,omitempty" doc:"It has the flashing aspects too."`
}

// DistantEntry is the written form of a Distant.
type DistantEntry struct {
	ID        string    `json:"id"`
	Track     string    `json:"track"`
	At        float64   `json:"at" doc:"Metres along the track."`
	Direction Direction `json:"direction" enum:"forward,backward"`
}

// RouteEntry names the conventional routes from a signal to a signal or an end.
type RouteEntry struct {
	Entry string   `json:"entry" doc:"A signal."`
	Exit  string   `json:"exit" doc:"A signal or an end."`
	Via   []string `json:"via,omitempty" doc:"Narrows them to those that run over all of these blocks."`
}

// ExclusionEntry names conventional routes that the designer forbids to stand together.
type ExclusionEntry struct {
	Route RouteEntry `json:"route"`
	With  RouteEntry `json:"with"`
	Why   string     `json:"why,omitempty"`
}
