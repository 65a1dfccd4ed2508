package onboard

// EntryLimit is the highest speed, in m/s, at which a train may come in at a place. It is 0 unless that is a border.
func (c *Class) EntryLimit(from string) float64 {
	t := &Train{class: c, course: course{class: c}}
	if place, err := c.layout.Destination(from); err != nil || len(place.Stops) > 0 || t.standAt(from, 0) != nil {
		return 0
	}
	return t.course.zones[0].speed
}
