package plan

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"example.com/utcs/central/internal/path"
)

// A Move is one grant of the plan. Keys order the moves of all trains. A train's
// moves with no other's between them share a key, and are called a run.
type Move struct {
	Step    path.StepID
	Key     int64
	edition uint32
}

// never is later than every key.
const never = math.MaxInt64

// A book is the plan, by resource. Each list has the earliest booking last, since new moves go in front of the old.
type book struct {
	bookings [][]booking
}

// A booking is a claim of a move. It lapses, without being sought out, when the move is made or replanned.
type booking struct {
	*path.Claim
	train   *Train
	key     int64
	index   int32 // in the train's plan
	edition uint32
}

func (b *booking) live() bool {
	return int(b.index) < len(b.train.Plan) && b.train.Plan[b.index].edition == b.edition
}

// nextMove returns the first move of a train's plan, if it has one.
func (t *Train) nextMove() (Move, bool) {
	if len(t.Plan) == 0 {
		return Move{}, false
	}
	return t.Plan[len(t.Plan)-1], true
}

// planIndex returns where a step is in a train's plan, or -1.
func (t *Train) planIndex(id path.StepID) int {
	if int(id) < len(t.indexes) && !t.replanning {
		if i := int(t.indexes[id]); i < len(t.Plan) && t.Plan[i].Step == id {
			return i
		}
	}
	return -1
}

// keepLast drops all but the last moves of a train's plan.
func (t *Train) keepLast(moves int) {
	t.Plan = t.Plan[:moves]
	t.edition++
}

// putFirst adds a move to the front of a train's plan.
func (k *book) putFirst(t *Train, id path.StepID, key int64) {
	if len(t.indexes) < len(t.Journey.Steps) {
		t.indexes = slices.Grow(t.indexes, len(t.Journey.Steps))[:len(t.Journey.Steps)]
	}
	index := int32(len(t.Plan))
	t.Plan, t.indexes[id] = append(t.Plan, Move{id, key, t.edition}), index
	claims := t.Journey.Steps[id].Claims
	for i := range claims {
		k.add(booking{&claims[i], t, key, index, t.edition})
	}
}

func (k *book) add(b booking) {
	list := k.bookings[b.Resource]
	if len(list) == cap(list) {
		list = slices.DeleteFunc(list, func(b booking) bool { return !b.live() })
		list = slices.Grow(list, len(list)/2+1)
		k.bookings[b.Resource] = list
	}
	at := len(list)
	if at > 0 && list[at-1].key < b.key {
		at = firstAt(list, b.key-1)
	}
	// A run that comes round again needs one booking: that of its last lap.
	for i := at - 1; i >= 0 && list[i].key == b.key; i-- {
		if list[i].Claim == b.Claim && list[i].train == b.train && list[i].live() {
			return
		}
	}
	k.bookings[b.Resource] = slices.Insert(list, at, b)
}

// before yields the bookings of a resource before a key, earliest first. Its cost does not grow with those that come later.
func (k *book) before(id path.Resource, key int64) iter.Seq[*booking] {
	return func(yield func(*booking) bool) {
		list := k.bookings[id]
		for len(list) > 0 && !list[len(list)-1].live() {
			list = list[:len(list)-1]
		}
		k.bookings[id] = list
		for i := len(list) - 1; i >= 0 && list[i].key < key; i-- {
			if list[i].live() && !yield(&list[i]) {
				return
			}
		}
	}
}

// at yields the bookings of a resource that have a key.
func (k *book) at(id path.Resource, key int64) iter.Seq[*booking] {
	return func(yield func(*booking) bool) {
		list := k.bookings[id]
		for i := firstAt(list, key); i < len(list) && list[i].key == key; i++ {
			if list[i].live() && !yield(&list[i]) {
				return
			}
		}
	}
}

// firstAt returns the index of the first of some bookings that is no later than a key.
func firstAt(list []booking, key int64) int {
	i, _ := slices.BinarySearchFunc(list, key, func(b booking, key int64) int { return cmp.Compare(key, b.key) })
	return i
}

// booked returns the other train with the earliest booking before a key that lies where one of a step's claims does, and matches it.
func (k *book) booked(t *Train, step *path.Step, key int64, matches func(*path.Claim, *booking) bool) (earliest *Train) {
	for i := range step.Claims {
		c := &step.Claims[i]
		for b := range k.before(c.Resource, key) {
			if b.train != t.self() && c.Meets(b.Lo, b.Hi) && matches(c, b) {
				earliest, key = b.train, b.key
				break
			}
		}
	}
	return earliest
}

func excludes(c *path.Claim, b *booking) bool { return c.Excludes(b.Claim) }

// obstructs reports whether a train that stands on one claim keeps another from using its own, where the two meet.
func obstructs(standing, other *path.Claim) bool {
	return other.Kind != path.Locking && standing.Kind == path.Running || other.Excludes(standing)
}

// dependents returns the trains that count on t moving from where it is before a key, in order of name.
func (b *board) dependents(t *Train, key int64) (others []*Train) {
	for i := t.passed; i < len(t.Claims); i++ {
		own := grant{t.Claims[i], t}
		if own.Kind == path.Road || !own.live() {
			continue
		}
		own.Lo, own.Hi = own.extent()
		for _, g := range b.grantsOf(own.Resource) {
			if g.train != t && obstructs(&own.Claim, &g.Claim) && g.overlaps(&own.Claim) {
				others = append(others, g.train)
			}
		}
		for booked := range b.book.before(own.Resource, key) {
			if booked.train != t.self() && obstructs(&own.Claim, booked.Claim) && booked.Meets(own.Lo, own.Hi) {
				others = append(others, b.own(booked.train))
			}
		}
	}
	slices.SortFunc(others, byName)
	return slices.Compact(others)
}

func byName(a, b *Train) int { return cmp.Compare(a.Name, b.Name) }
