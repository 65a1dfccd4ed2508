package dispatch_test

import (
	"fmt"

	"example.com/utcs/central/dispatch"
)

// leastLoss lets go first whichever train would lose more by waiting.
type leastLoss struct{}

func (leastLoss) GivesWay(c dispatch.Conflict) bool { return c.Other.Loses > c.Asker.Loses }

func Example() {
	conflict := dispatch.Conflict{
		Place: "P",
		Asker: dispatch.Train{ID: "freight", DueIn: 25, Loses: 60},
		Other: dispatch.Train{ID: "express", DueIn: 55, Loses: 335, Priority: 1},
	}
	for _, policy := range []dispatch.Policy{dispatch.FirstCome{}, dispatch.Priority{}, dispatch.Timetable{}, leastLoss{}} {
		fmt.Printf("%T: %t\n", policy, policy.GivesWay(conflict))
	}
	// Output:
	// dispatch.FirstCome: false
	// dispatch.Priority: true
	// dispatch.Timetable: false
	// dispatch_test.leastLoss: true
}
