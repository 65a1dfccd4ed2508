package onboard

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/utcs/protocol"
)

// A Coupling is what a train does at its last call: it divides, or is joined with another.
// Its plan's onward calls are those of the front portion, or of the joined train.
type Coupling struct {
	// Partner is the rear portion that it gives up if Divides is set, and otherwise the train that it is joined with.
	Partner string
	Divides bool
	// Portion and Later are what its paths tell traffic control of the other trains.
	Portion protocol.Portion
	Later   []protocol.Portion
}

// coupler is a train's part in dividing and joining.
type coupler struct {
	// former is the partner at a coupling that has been made, until the central unit lets the train go on.
	former string
	// joining means that it has said that it is the rear of its partner, last in the message joinSeq.
	joining bool
	joinSeq uint64
	// renamed is the names that trains have now, where they are not those of its plans.
	renamed map[string]string
}

// announceCoupling adds a call's coupling, if it has one, to the last call of the route.
func (j *journey) announceCoupling(k *Coupling) {
	if k == nil {
		return
	}
	if call := &j.route[len(j.route)-1]; k.Divides {
		call.Divide = k.Partner
	} else {
		call.Join = k.Partner
	}
	if j.coupling.Partner == "" {
		j.coupling = *k
	}
}

// partner names the train that the reports speak of, or is empty.
func (t *Train) partner() string {
	call := &t.journey.route[t.journey.made]
	return cmp.Or(t.coupler.former, call.Divide, call.Join)
}

// Rename says that a train with which this one is to be joined goes by another name.
func (t *Train) Rename(planned, now string) {
	if t.coupler.renamed == nil {
		t.coupler.renamed = map[string]string{}
	}
	t.coupler.renamed[planned] = now
	if t.applyNames() {
		t.requestPath()
	}
}

// applyNames reports whether it has changed a name in the route.
func (t *Train) applyNames() (changed bool) {
	j := &t.journey
	for i := 0; i < len(j.route) && t.coupler.renamed != nil; i++ {
		if now, ok := t.coupler.renamed[j.route[i].Join]; ok && now != j.route[i].Join {
			j.route = slices.Clone(j.route) // a path that was sent keeps the old one
			j.route[i].Join, changed = now, true
		}
	}
	return changed
}

// standsCoupled reports whether a train must not move, since it is at a coupling.
func (t *Train) standsCoupled() bool {
	return t.coupler.former != "" || t.coupler.joining || t.journey.over && t.partner() != ""
}

// hasClosedUp reports whether a train stands as near to its partner as its authority lets it come.
func (t *Train) hasClosedUp() bool {
	a := &t.authority
	return a.reason == protocol.ReasonJoin && a.atRest && t.speed == 0 && t.phase == running && !t.faults.immobile() && !t.hasRoom()
}

// joinMessage tells the central unit that the train is now the rear of its partner.
func (t *Train) joinMessage() *protocol.Join {
	r := &t.radio
	r.join.Seq = r.nextSeq()
	t.coupler.joining, t.coupler.joinSeq = true, r.join.Seq
	return &r.join
}

// hearOfCoupling takes what an authority shows of a coupling.
func (t *Train) hearOfCoupling(ack uint64) {
	k := &t.coupler
	k.joining = k.joining && ack < k.joinSeq
	if t.radio.pathAccepted && t.phase == running {
		k.former = ""
	}
}

// beTakenOver ends the journey of a train that has joined its partner.
func (t *Train) beTakenOver() {
	t.authority.stopID = t.journey.route[t.journey.made].To
	t.authority.stop = t.front + longestPartner
	t.arrive()
	t.phase = gone
}

// longestPartner, in metres, is more than the track between a train that has joined and its stop.
const longestPartner = 20_000

// NextIsCoupling reports whether the train divides or is joined at the call that it is running to, or stands at.
func (t *Train) NextIsCoupling() bool { return t.journey.calls[t.journey.next].Coupling != nil }

// AtCoupling reports whether the train stands at a last call with a Coupling, and its dwell is over.
func (t *Train) AtCoupling() bool {
	j := &t.journey
	return j.over && t.phase == running && t.speed == 0 && t.partner() != "" && t.now >= j.leavesAt() && !t.faults.immobile()
}

// Joined reports whether the train has closed up to its partner, and the central unit has given that all its track.
func (t *Train) Joined() bool { return t.phase == gone && t.coupler.joining }

// Uncouple returns the rear portion of a train that is AtCoupling, as a train of its own with its link down.
// The plan's From is the stop. The front portion must then be given its own class and plan by Reform.
func (t *Train) Uncouple(class *Class, plan Plan) (*Train, error) {
	if !t.AtCoupling() || class.length >= t.class.length {
		return nil, t.wrap(errors.New("it has no such portion to give up here"))
	}
	plan.Start = t.now
	rear, err := NewTrain(class, plan)
	if err != nil {
		return nil, err
	}
	rear.course.legs, rear.front = slices.Clone(t.course.legs[:t.frontLeg+1]), t.rear()+class.length
	rear.coupler.former, rear.bias = t.ID(), t.bias
	rear.takeClass(class)
	return rear, nil
}

// Reform makes a train that is AtCoupling the front portion, or the whole of the joined train, with its front where it is.
// Of the plan it takes all but the name, the origin and the start.
func (t *Train) Reform(class *Class, plan *Plan) error {
	if !t.AtCoupling() {
		return t.wrap(errors.New("it does not stand where it divides or is joined"))
	}
	c, former := &t.course, t.partner()
	trail, fits := trailBehind(class.layout, c.legs[0].on, class.length+2*class.positionError-(t.front-c.legs[0].start))
	if !fits && t.front-class.length < c.legs[0].start {
		return t.wrap(fmt.Errorf("its %v m do not fit before %q", class.length, t.journey.standing))
	}
	if err := t.begin(plan.Calls, plan.Ending, t.journey.standing, plan.Onward, plan.OnwardEnding); err != nil {
		return t.wrap(err)
	}
	for _, on := range trail {
		c.extendBehind(on)
	}
	t.rank(plan)
	t.coupler.former = former
	t.takeClass(class)
	t.introduce()
	return nil
}

// takeClass makes a standing train one of another class.
func (t *Train) takeClass(class *Class) {
	t.class, t.course.class = class, class
	bound := max(class.positionError-0.001, 0)
	t.bias = math.Copysign(min(math.Abs(t.bias), bound), t.bias)
	t.course.resurvey()
	t.locate()
	t.dropAuthority()
	class.describe(&t.radio.hello)
}

// describe puts what a class says of itself into a hello.
func (c *Class) describe(h *protocol.Hello) {
	h.Length, h.Error, h.Performance, h.PushCuts, h.Kinds = c.length, c.positionError, c.Performance(), c.pushCuts, c.kinds
}
