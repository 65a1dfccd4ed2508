package tabular

import (
	"slices"
	"strings"

	"example.com/utcs/interlocking/routes"
)

// A purpose is why a route locks a device. It settles in which modes the lock is taken, and when it is freed.
type purpose int

const (
	onRoute purpose = iota
	forFlank
	inOverlap
)

func (p purpose) String() string {
	return [...]string{"on the route", "for flank protection", "in the overlap"}[p]
}

// givenLocks are a row's locks as Kuzu et al. write them, by purpose.
type givenLocks [3][]string

// compareLocks checks each lock's position, and its purpose too.
func (c *checker) compareLocks(l line, given givenLocks) {
	r, all := l.route, slices.Concat(given[:]...)
	c.allowNearest(r, func(lock routes.Lock) bool {
		return slices.Contains(all, inPosition(c.DeviceName(lock.Device), lock.Lie))
	})
	var accounted []string
	for i, locks := range [...][]routes.Lock{r.Points, r.Flank, r.Overlap.Points} {
		needed := purpose(i)
		for _, lock := range locks {
			name := c.DeviceName(lock.Device)
			right, wrong := inPosition(name, lock.Lie), inPosition(name, lock.Lie.Other())
			accounted = append(accounted, right, wrong)
			listed := purpose(slices.IndexFunc(given[:], func(names []string) bool { return slices.Contains(names, right) }))
			switch {
			case slices.Contains(all, wrong):
				c.unsafe(l, "%s is locked %s, but must be %s %s", name, lock.Lie.Other(), lock.Lie, needed)
			case listed < 0:
				c.unsafe(l, "the lock of %s is missing: it must be %s %s", name, lock.Lie, needed)
			case slices.Contains(given[needed], right):
			case needed == forFlank && listed == onRoute:
				c.restrictive(l, "%s is listed %s, but is needed only %s", name, listed, needed)
			default:
				c.unsafe(l, "%s is listed %s, but must be locked %s, or it is freed too soon", name, listed, needed)
			}
		}
	}
	for _, lock := range without(all, accounted) {
		c.restrictive(l, "the lock of %s is not needed", strings.TrimPrefix(lock, "~"))
	}
}

// allowNearest holds a route to its nearest flank protection from now on, if
// the file keeps every lock of that which the layout's table leaves to another route.
func (c *checker) allowNearest(r *routes.Route, keeps func(routes.Lock) bool) {
	if r.Nearest == nil {
		return
	}
	if !slices.ContainsFunc(r.Nearest.Flank, func(lock routes.Lock) bool { return !slices.Contains(r.Flank, lock) && !keeps(lock) }) {
		r.Flank, r.Guards, r.FlankSections, r.Nearest = r.Nearest.Flank, r.Nearest.Guards, r.Nearest.FlankSections, nil
	}
}

// allowNearestByMarks is allowNearest for a matrix, which shows a lock only by the conflicts that it causes.
func (c *checker) allowNearestByMarks(lines []line, marked func(line) []string) {
	for _, l := range lines {
		if l.route.Nearest == nil {
			continue
		}
		names := marked(l)
		c.allowNearest(l.route, func(lock routes.Lock) bool {
			against := routes.Lock{Device: lock.Device, Lie: lock.Lie.Other()}
			return !slices.ContainsFunc(lines, func(other line) bool {
				return slices.Contains(other.route.Locks(), against) && !slices.Contains(names, other.name)
			})
		})
	}
}
