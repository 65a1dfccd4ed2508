package explore

import (
	"fmt"
	"slices"
	"strings"

	"example.com/utcs/central/internal/vital"
)

// A milestone is something that the search must come to, or else it is too shallow to matter.
type milestone string

const (
	bothInTurn       milestone = "both trains pass in turn, and leave"
	cutConfirmed     milestone = "a cut is confirmed"
	requestDeclined  milestone = "a request to stop short is declined"
	staleRefused     milestone = "a stale report is refused"
	grantAfterCrash  milestone = "the point, road or diamond is granted after the crash"
	roadOpenedBehind milestone = "the road opens behind a train"
)

// mostSteps ends a search whose keys never repeat, as when the core has gained a time that is not made relative.
const mostSteps = 80

// A search visits, breadth first, every state that can be reached with at most depth disturbances.
type search struct {
	depth int

	states, transitions, steps int
	milestones                 map[milestone]bool
	// fault is the first broken rule, and trace a shortest way to it.
	fault string
	trace []string
}

func (s *search) reached(m milestone, now bool) {
	if now {
		s.milestones[m] = true
	}
}

// choices counts through every way in which one step can go, as an odometer does.
type choices struct {
	taken, of []uint8
	at        int
}

func (c *choices) next(n int) int {
	if c.at == len(c.taken) {
		c.taken, c.of = append(c.taken, 0), append(c.of, uint8(n))
	}
	c.at++
	return int(c.taken[c.at-1])
}

func (c *choices) advance() bool {
	c.at = 0
	for last := len(c.taken) - 1; last >= 0; last-- {
		c.taken[last]++
		if c.taken[last] < c.of[last] {
			return true
		}
		c.taken, c.of = c.taken[:last], c.of[:last]
	}
	return false
}

// A path is the choices of every step from the start.
type path struct {
	before *path
	taken  []uint8
}

// start is the world in which every client has said hello, and been heard once.
func (r *railway) start() world {
	s := step{railway: r, search: &search{milestones: map[milestone]bool{}}, choices: &choices{}}
	s.now, s.state = timeout, vital.New(r.Layout, 1, nil).Snapshot()
	for i, service := range r.services {
		s.trains[i] = train{onTrack: !service.offered && !service.absent, gone: service.absent}
		if !service.absent {
			s.report(i)
		}
	}
	if r.hasTerminal() {
		s.sendStatus()
	}
	s.save()
	return s.world
}

func explore(r *railway, depth int) *search {
	type visit struct {
		world
		path *path
	}
	found := &search{depth: depth, milestones: map[milestone]bool{}}
	fewest := map[key]uint8{} // disturbances with which a state has been reached
	var keys keyWriter
	var s step
	for frontier := []*visit{{world: r.start()}}; len(frontier) > 0; found.steps++ {
		if found.steps == mostSteps {
			found.fault = "the search does not end; make any new time or seq of the core relative in key_test.go"
			return found
		}
		var next []*visit
		for i, from := range frontier {
			frontier[i] = nil
			for c, more := new(choices), true; more; more = c.advance() {
				s = step{world: from.world, railway: r, search: found, choices: c}
				s.run()
				found.transitions++
				k := keys.key(&s)
				least, seen := fewest[k]
				if !seen || s.disturbances < int(least) {
					s.judge()
					fewest[k] = uint8(s.disturbances)
					next = append(next, &visit{s.world, &path{from.path, slices.Clone(c.taken)}})
				}
				if s.fault != "" {
					found.fault = s.fault
					found.retrace(r, &path{from.path, c.taken})
					return found
				}
			}
		}
		frontier, found.states = next, len(fewest)
	}
	return found
}

// retrace runs a path again, and writes down what happens.
func (s *search) retrace(r *railway, p *path) world {
	if p == nil {
		return r.start()
	}
	var story []string
	again := step{world: s.retrace(r, p.before), railway: r, search: s, choices: &choices{taken: p.taken}, story: &story}
	again.run()
	s.trace = append(s.trace, fmt.Sprintf("%2d. %s", len(s.trace)+1, strings.Join(story, "; ")))
	return again.world
}
