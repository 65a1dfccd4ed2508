package network

import (
	"cmp"
	"strconv"
	"strings"

	"example.com/utcs/internal/infile"
)

// names hands out ids that are unique within one kind.
type names struct {
	taken map[string]int // the last number tried after each
	uses  map[string]int // of each name in the source
}

func newNames() *names { return &names{taken: map[string]int{}, uses: map[string]int{}} }

// expect tells of a label that will be chosen from.
func (n *names) expect(l Label) { n.uses[tidy(l.Name)]++ }

// choose returns a label's name if it alone has it, or else its id.
func (n *names) choose(l Label, fallback string) string {
	if name := tidy(l.Name); name != "" && n.uses[name] == 1 {
		return n.unique(name)
	}
	return n.unique(cmp.Or(tidy(l.ID), fallback))
}

// unique returns a name, with a number after it if it is taken.
func (n *names) unique(name string) string {
	if name = cmp.Or(tidy(name), "unnamed"); n.taken[name] > 0 {
		return n.numbered(name, 2)
	}
	n.taken[name] = 1
	return name
}

// numbered returns the first free one of NAME.from, NAME.from+1 and so on.
func (n *names) numbered(name string, from int) string {
	for number := max(from, n.taken[name]); ; number++ {
		if id := name + "." + strconv.Itoa(number); n.taken[id] == 0 {
			n.taken[id], n.taken[name] = 1, number
			return id
		}
	}
}

func tidy(name string) string {
	return strings.Join(strings.Fields(infile.Trim(strings.ToValidUTF8(name, "?"))), " ")
}
