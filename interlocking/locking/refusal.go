package locking

import (
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
)

// Obstacle is the kind of thing for which an order is refused.
type Obstacle string

// The obstacles.
const (
	HostileRoute       Obstacle = "hostile_route"
	OccupiedSection    Obstacle = "occupied_section"
	LockedPoint        Obstacle = "locked_point"   // by a route, or singly
	OccupiedPoint      Obstacle = "occupied_point" // detector locking
	UndetectedPoint    Obstacle = "undetected_point"
	UndetectedDerailer Obstacle = "undetected_derailer"
	OpposedLine        Obstacle = "opposed_line" // a train is on the line, going the other way
	ApproachLocked     Obstacle = "approach_locked"
	RouteEntered       Obstacle = "route_entered"
)

// A Refusal is the error with which an order is refused.
type Refusal struct {
	Obstacle Obstacle
	// Subject names the point, section, line or signal.
	Subject string
	// Section is the one that is occupied, and otherwise None.
	Section routes.SectionID
	// Holder is the route that stands in the way, if one does.
	Holder *Setting
}

func (r *Refusal) Error() string {
	switch r.Obstacle {
	case HostileRoute:
		return fmt.Sprintf("the hostile route %s is set, and holds %s", r.Holder.Name, r.Subject)
	case OccupiedSection:
		return fmt.Sprintf("section %s is occupied", r.Subject)
	case LockedPoint:
		if r.Holder != nil {
			return fmt.Sprintf("point %s is locked in the other position by route %s", r.Subject, r.Holder.Name)
		}
		return fmt.Sprintf("point %s is locked singly in the other position", r.Subject)
	case OccupiedPoint:
		return fmt.Sprintf("point %s must move, but its section is occupied", r.Subject)
	case UndetectedPoint:
		return fmt.Sprintf("point %s has no detection", r.Subject)
	case UndetectedDerailer:
		return fmt.Sprintf("derailer %s has no detection", r.Subject)
	case OpposedLine:
		return fmt.Sprintf("line %s is occupied, and its line block is set the other way", r.Subject)
	case ApproachLocked:
		return fmt.Sprintf("signal %s is at danger, but a train approaches it, so route %s stays locked until a timed release", r.Subject, r.Holder.Name)
	}
	return fmt.Sprintf("a train has entered route %s, so only its passage or an emergency release frees it", r.Holder.Name)
}

func refuse(obstacle Obstacle, subject string, holder *Setting) *Refusal {
	return &Refusal{Obstacle: obstacle, Subject: subject, Section: blocks.None, Holder: holder}
}
