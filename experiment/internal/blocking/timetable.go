package blocking

import (
	"cmp"
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// A Train is a path, and when it is due.
type Train struct {
	*Path
	Due float64
}

// A Timetable is trains in the order in which they are due.
type Timetable []Train

// use is a train's lock on a device, in one of its settings.
type use struct {
	train, setting int
	lock           routes.Lock
}

// SetPoints gives each train the time to throw the points that it finds lying the other way.
// The first to use a point finds it as the last leaves it, as if the timetable were repeated.
// It returns the point machines that each train finds reversed when it first needs them, and those that the last leave so.
func (t Timetable) SetPoints() (found [][]blocks.MachineID, left []blocks.MachineID) {
	found = make([][]blocks.MachineID, len(t))
	moves := map[use]bool{}
	for device, uses := range t.uses() {
		machine := blocks.MachineID(device)
		derailer := device >= len(t[0].model.layout.Machines)
		for i, u := range uses {
			// The same train may have locked it a moment ago, for the point itself or for its route.
			before := i - 1
			for before > i-len(uses) && t.together(uses[(before+len(uses))%len(uses)], u) {
				before--
			}
			lie := uses[(before+len(uses))%len(uses)].lock.Lie
			if derailer {
				lie = blocks.Normal // it goes back onto the rail after every train
			}
			moves[u] = lie != u.lock.Lie
			if lie == blocks.Reverse && slices.IndexFunc(uses, func(other use) bool { return other.train == u.train }) == i {
				found[u.train] = append(found[u.train], machine)
			}
		}
		if len(uses) > 0 && !derailer && uses[len(uses)-1].lock.Lie == blocks.Reverse {
			left = append(left, machine)
		}
	}
	for i := range t {
		t[i].Path = t[i].finding(func(setting int, lock routes.Lock) bool { return moves[use{i, setting, lock}] })
	}
	return found, left
}

// uses returns those of each device, in order of time.
func (t Timetable) uses() (byDevice [][]use) {
	for i, train := range t {
		for j, s := range train.settings {
			for _, lock := range s.locks {
				for len(byDevice) <= int(lock.Device) {
					byDevice = append(byDevice, nil)
				}
				byDevice[lock.Device] = append(byDevice[lock.Device], use{i, j, lock})
			}
		}
	}
	for _, uses := range byDevice {
		slices.SortStableFunc(uses, func(a, b use) int { return cmp.Compare(t.needed(a), t.needed(b)) })
	}
	return byDevice
}

func (t Timetable) needed(u use) float64 {
	return t[u.train].Due + t[u.train].settings[u.setting].needed
}

// together reports whether two uses are one train's, and at one time.
func (t Timetable) together(a, b use) bool {
	return a.train == b.train && a.lock == b.lock && math.Abs(t.needed(a)-t.needed(b)) < exact
}

// InTurn returns a timetable in which each train is due when the one before is done with all that it claims.
func InTurn(paths ...*Path) Timetable {
	t, due := make(Timetable, len(paths)), 0.0
	for i, p := range paths {
		due -= p.first
		t[i] = Train{p, due}
		due += p.last
	}
	t.SetPoints()
	return t
}

// A Conflict is two trains of a timetable whose blocking times overlap.
type Conflict struct {
	// Leader gets first to the track that they share, and Follower would have to be due Seconds later.
	Leader, Follower int
	Seconds          float64
	Place            Place
}

// Conflicts returns those of more than some seconds, one for each pair.
func (t Timetable) Conflicts(least float64) []Conflict {
	earliest := 0.0
	for _, train := range t {
		earliest = min(earliest, train.first)
	}
	var conflicts []Conflict
	for i, a := range t {
		for j := i + 1; j < len(t) && t[j].Due+earliest < a.Due+a.last; j++ {
			gap := t[j].Due - a.Due
			for _, w := range a.Windows(t[j].Path) {
				switch {
				case gap <= w.Before+least || gap >= w.After-least:
				case gap >= w.Level():
					conflicts = append(conflicts, Conflict{i, j, w.After - gap, w.AfterBy})
				default:
					conflicts = append(conflicts, Conflict{j, i, gap - w.Before, w.BeforeBy})
				}
			}
		}
	}
	return conflicts
}
