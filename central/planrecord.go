package central

import "example.com/utcs/central/internal/traffic"

// codePlan is format 1 of a plan record. Nothing vital rests on it: it only shortens the search for a plan after a restart.
func (u *Unit) codePlan(c *coder, waypoints []traffic.Waypoint) []traffic.Waypoint {
	c.format()
	if n := c.count(len(waypoints)); c.reading {
		waypoints = make([]traffic.Waypoint, n)
	}
	for i := range waypoints {
		w := &waypoints[i]
		number(c, &w.Key)
		u.codeBlock(c, &w.On)
		number(c, &w.At)
	}
	return waypoints
}

func (u *Unit) planRecord(trip *traffic.Train) Record {
	var c coder
	u.codePlan(&c, trip.Waypoints())
	return Record{planKey + trip.Name, c.data}
}

func (u *Unit) decodePlan(data []byte) ([]traffic.Waypoint, error) {
	c := coder{data: data, reading: true}
	waypoints := u.codePlan(&c, nil)
	return waypoints, c.err
}
