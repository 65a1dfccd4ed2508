package protocol

// Waypoint is a place that a train must pass, without stopping. It names a Track or a Stop.
type Waypoint struct {
	Track string `json:"track,omitempty"`
	// Stop is a stop, or a station of which any stop will do.
	Stop string `json:"stop,omitempty"`
	// After is how many of the path's calls come before it.
	After int `json:"after,omitempty"`
	// Pass is the booked time of passing, on the clock of Report.Time.
	Pass float64 `json:"pass,omitempty"`
}
