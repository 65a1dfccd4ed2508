package records

import "example.com/utcs/blocks"

// A Waypoint is where a move of the plan ends.
type Waypoint struct {
	Key int64
	On  blocks.Directed
	At  blocks.Distance
}

// EncodePlan writes a train's part of the plan. Nothing vital rests on it: it only shortens the search for a plan after a restart.
func EncodePlan(layout *blocks.Layout, waypoints []Waypoint) []byte {
	c := coder{layout: layout}
	c.plan(waypoints)
	return c.data
}

// DecodePlan is the inverse of EncodePlan.
func DecodePlan(layout *blocks.Layout, data []byte) ([]Waypoint, error) {
	c := coder{layout: layout, data: data, reading: true}
	waypoints := c.plan(nil)
	return waypoints, c.err
}

func (c *coder) plan(waypoints []Waypoint) []Waypoint {
	c.format()
	if n := c.count(len(waypoints)); c.reading {
		waypoints = make([]Waypoint, n)
	}
	for i := range waypoints {
		w := &waypoints[i]
		number(c, &w.Key)
		c.block(&w.On)
		number(c, &w.At)
	}
	return waypoints
}
