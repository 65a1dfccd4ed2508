package onboard

// Stock is a kind of train, as a scenario writes it. A nil pointer is a key that
// was left out, and takes the default named beside it.
type Stock struct {
	ID           string  `json:"id"`
	Length       float64 `json:"length"`
	MaxSpeedKMH  float64 `json:"max_speed_kmh"`
	Acceleration float64 `json:"acceleration"` // the greatest, on the level
	Braking      float64 `json:"braking"`      // the service rate, on the level
	// Ideal means no position error, no delays and one braking rate. It is for
	// comparison with closed forms, and overrides the safe braking model.
	Ideal bool `json:"ideal,omitempty"`

	// The safe braking model, after IEEE 1474.1. The times follow one another.
	PositionError    *float64 `json:"position_error,omitempty"`    // 2 m
	ReactionTime     *float64 `json:"reaction_time,omitempty"`     // 0.5 s at full power, until protection acts
	CutoffTime       *float64 `json:"cutoff_time,omitempty"`       // 0.3 s more, until traction is off
	CoastTime        *float64 `json:"coast_time,omitempty"`        // 0.2 s with neither power nor brake
	BuildUpTime      *float64 `json:"build_up_time,omitempty"`     // 0.8 s for the brake to reach its rate
	EmergencyBraking *float64 `json:"emergency_braking,omitempty"` // guaranteed; 1.2 times Braking

	// MassT is in tonnes. TractiveEffortKN and ResistanceKN need it.
	MassT float64 `json:"mass_t,omitempty"`
	// RotatingMass is the inertia of wheels and motors, as a fraction of the mass.
	RotatingMass float64 `json:"rotating_mass,omitempty"`
	// TractiveEffortKN is points of [km/h, kN], joined by straight lines.
	TractiveEffortKN [][2]float64 `json:"tractive_effort_kn,omitempty"`
	// ResistanceKN is A, B and C of A + B·v + C·v², with v in km/h.
	ResistanceKN *[3]float64 `json:"resistance_kn,omitempty"`
}
