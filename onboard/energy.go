package onboard

// work is what forces have done on a train, for each unit of its mass and rotating mass, in J/kg.
type work struct{ traction, braking, resistance, height, motion float64 }

// Energy is the work done on a train, in kWh. Traction is the sum of the next four.
type Energy struct {
	// Traction is done at the wheel.
	Traction float64 `json:"traction_kwh"`
	// Braking is what the brakes took, and Resistance what rolling and the air did.
	Braking    float64 `json:"braking_kwh"`
	Resistance float64 `json:"resistance_kwh"`
	// Height and Motion are what the train has gained in potential and kinetic energy. They may be negative.
	Height float64 `json:"height_kwh"`
	Motion float64 `json:"motion_kwh"`
	// Regenerated is the part of Braking that is returned.
	Regenerated float64 `json:"regenerated_kwh"`
}

// meter accounts for an even change of speed over a distance.
func (t *Train) meter(speed, distance float64) {
	w := &t.work
	motion, height := (speed*speed-t.speed*t.speed)/2, t.slope*distance
	resistance := t.class.drag((speed+t.speed)/2) * distance
	w.motion, w.height, w.resistance = w.motion+motion, w.height+height, w.resistance+resistance
	if effort := motion + height + resistance; effort > 0 {
		w.traction += effort
	} else {
		w.braking -= effort
	}
}

// TakeEnergy adds to a sum the work done on the track since it was last called. It is nothing if the stock has no mass.
func (t *Train) TakeEnergy(sum *Energy) {
	const kilojoulesPerKWh = 3600
	w, scale := &t.work, t.class.inertia/kilojoulesPerKWh
	sum.Traction += scale * w.traction
	sum.Braking += scale * w.braking
	sum.Resistance += scale * w.resistance
	sum.Height += scale * w.height
	sum.Motion += scale * w.motion
	sum.Regenerated += scale * w.braking * t.class.regeneration
	t.work = work{}
}
