package blocks

// Format is the newest version of the layout file that this package reads, and the one it writes.
const Format = 1

// File is a layout as it is written, in metres, seconds and km/h. A nil pointer
// is a key that was left out. Build checks it and makes a Layout.
type File struct {
	Format         int                   `json:"format"`
	Name           string                `json:"name"`
	SpeedKMH       float64               `json:"speed_kmh"`
	Rules          RulesEntry            `json:"rules,omitzero"`
	Ends           map[string]string     `json:"ends,omitempty" enum:"border,buffer"`
	Tracks         []TrackEntry          `json:"tracks"`
	Points         []PointEntry          `json:"points,omitempty"`
	Derailers      []DerailerEntry       `json:"derailers,omitempty"`
	LevelCrossings []CrossingEntry       `json:"level_crossings,omitempty"`
	Stops          []StopEntry           `json:"stops,omitempty"`
	Signals        []SignalEntry         `json:"signals,omitempty"`
	DropRoutes     []RouteEntry          `json:"drop_routes,omitempty"`
	KeepRoutes     []RouteEntry          `json:"keep_routes,omitempty"`
	ExcludeRoutes  []ExclusionEntry      `json:"exclude_routes,omitempty"`
	Coordinates    map[string]Coordinate `json:"coordinates,omitempty"` // by joint; any may be left out
}

// Coordinate is a place on a drawing of the layout: x to the right or east, and
// y up or north, in roughly metres. Nothing but drawing depends on it.
type Coordinate = [2]float64

// RulesEntry is the written form of Rules.
type RulesEntry struct {
	Margin         *float64 `json:"margin,omitempty"`
	PointMargin    *float64 `json:"point_margin,omitempty"`
	CrossingMargin *float64 `json:"crossing_margin,omitempty"`
	MinWarning     *float64 `json:"min_warning,omitempty"`
	Overlap        *float64 `json:"overlap,omitempty"`
	ClearDelay     *float64 `json:"clear_delay,omitempty"`
	Timeout        *float64 `json:"timeout,omitempty"`
	Claim          Claim    `json:"claim,omitempty" enum:"just_in_time,at_once"`
}

// TrackEntry is a plain track between two joints. Speeds and Gradients are steps
// of [offset, km/h] and [offset, per mille rising forward].
type TrackEntry struct {
	ID        string       `json:"id"`
	From      string       `json:"from"`
	To        string       `json:"to"`
	Length    float64      `json:"length"`
	SpeedKMH  *float64     `json:"speed_kmh,omitempty"`
	Speeds    [][2]float64 `json:"speeds,omitempty"`
	Gradients [][2]float64 `json:"gradients,omitempty"`
	OneWay    bool         `json:"one_way,omitempty"`
	Crosses   []string     `json:"crosses,omitempty"`
	Section   string       `json:"section,omitempty"`
	Station   string       `json:"station,omitempty"`
	Detected  *bool        `json:"detected,omitempty"`
	Siding    bool         `json:"siding,omitempty"`
	Via       []Coordinate `json:"via,omitempty"` // where its drawing bends, in order from From to To
}

// PointEntry is a point between three joints. Length runs from the toe to the clearance point.
type PointEntry struct {
	ID              string     `json:"id"`
	Toe             string     `json:"toe"`
	Normal          string     `json:"normal"`
	Reverse         string     `json:"reverse"`
	Length          float64    `json:"length"`
	SpeedKMH        *float64   `json:"speed_kmh,omitempty"`
	ReverseSpeedKMH *float64   `json:"reverse_speed_kmh,omitempty"`
	ThrowTime       *float64   `json:"throw_time,omitempty"`
	Machine         string     `json:"machine,omitempty"`
	Section         string     `json:"section,omitempty"`
	Blocks          *[2]string `json:"blocks,omitempty"`
}

// DerailerEntry is the written form of a Derailer.
type DerailerEntry struct {
	ID    string  `json:"id"`
	Track string  `json:"track"`
	At    float64 `json:"at"`
}

// CrossingEntry is the written form of a Crossing.
type CrossingEntry struct {
	ID          string      `json:"id"`
	Width       float64     `json:"width"`
	Over        []RoadEntry `json:"over"`
	WarningTime *float64    `json:"warning_time,omitempty"`
	ClosingTime *float64    `json:"closing_time,omitempty"`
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
	At         float64   `json:"at"`
	Direction  Direction `json:"direction" enum:"forward,backward"`
	Station    string    `json:"station,omitempty"`
	UsualDwell *float64  `json:"usual_dwell,omitempty"` // copied into generated scenarios; a run heeds only the scenario
}

// SignalEntry is the written form of a Signal.
type SignalEntry struct {
	ID        string     `json:"id"`
	Track     string     `json:"track"`
	At        float64    `json:"at"`
	Direction Direction  `json:"direction" enum:"forward,backward"`
	Role      SignalRole `json:"role" enum:"home,exit,block,shunt"`
	Head      SignalHead `json:"head,omitempty" enum:"high4,high3,dwarf,virtual"`
}

// RouteEntry names the conventional routes from a signal to a signal or an end.
type RouteEntry struct {
	Entry string `json:"entry"`
	Exit  string `json:"exit"`
	// Via narrows them to those that run over all of these blocks.
	Via []string `json:"via,omitempty"`
}

// ExclusionEntry names conventional routes that the designer forbids to stand together.
type ExclusionEntry struct {
	Route RouteEntry `json:"route"`
	With  RouteEntry `json:"with"`
	Why   string     `json:"why,omitempty"`
}
