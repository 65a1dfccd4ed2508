package central

// SignalRow is the state of one signal that is in use.
type SignalRow struct {
	ID string `json:"id"`
	// Aspect is R, Y, G, YY, GY, RY (on sight), W (shunt), FG, FY, FR (flashing) or dark.
	Aspect string `json:"aspect"`
	// Automatic means that its routes are set as trains need them.
	Automatic bool `json:"automatic"`
	// Exits are the signals and ends to which one route leads from it.
	Exits []string `json:"exits"`
	Route string   `json:"route,omitempty"` // the one that is set from it
	// Announces is the main signal of a distant signal.
	Announces string `json:"announces,omitempty"`
}

// DerailerRow is the state of one derailer.
type DerailerRow struct {
	ID string `json:"id"`
	// Position is normal (on the rail), reverse, moving or lost.
	Position string `json:"position"`
	LockedBy string `json:"locked_by,omitempty"` // a route
}

// RouteRow is the state of one route that is set, or still locked in part.
type RouteRow struct {
	ID    string `json:"id"`    // of this setting of the route
	Route string `json:"route"` // its name in the table of routes
	Entry string `json:"entry"`
	Exit  string `json:"exit"`
	// Mode is main, caution, call_on or shunt.
	Mode string `json:"mode"`
	// State is setting, clear, replaced, releasing, entered or arrived.
	State     string   `json:"state"`
	Train     string   `json:"train,omitempty"`
	Sections  []string `json:"sections"` // those still locked
	Locked    []Extent `json:"locked"`   // the track of those sections that it runs over
	Overlap   []Extent `json:"overlap"`
	ReleaseIn float64  `json:"release_in_s,omitempty"`
}

// SectionRow is the state of one track circuit.
type SectionRow struct {
	ID       string   `json:"id"`
	Blocks   []string `json:"blocks"`
	Occupied bool     `json:"occupied"`
	Failed   bool     `json:"failed"`
	LockedBy string   `json:"locked_by,omitempty"` // a route
}
