package onboard

// Need is how far ahead of its true front the train's limit must lie for it not to brake, on the
// gradients up to there. It is no more than the authority has, and 0 for a train at rest.
func (t *Train) Need() float64 {
	if t.speed == 0 {
		return 0
	}
	const exact, rounds = 0.001, 50
	c, from, limit, g := t.class, t.safeFront(), t.authority.limit.at, t.frontGauge
	energy := c.brakes.driverNeed(t.speed) + t.potential(from, &g)
	// No metre absorbs more than this, so each round falls short of the place, and the next comes nearer.
	most, to := c.brakes.service+c.gravity*c.rising.gradient, from
	for range rounds {
		left := energy - t.potential(to, &g) - c.brakes.service*(to-from)
		to += left / most
		if left < exact || to >= limit {
			break
		}
	}
	return min(to, limit) - t.front
}
