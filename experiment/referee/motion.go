package referee

import (
	"math"
	"slices"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/onboard"
)

const (
	speedTolerance = 0.001 // m/s
	rounding       = 1e-9  // m; less than any movement
	// driftTolerance is how far, in metres, the odometer and the body may disagree.
	driftTolerance = 0.05
)

// motion follows a train's true front along its lane. The odometer gives it
// cheaply, and the body confirms it at each landmark.
type motion struct {
	truth    Vehicle
	anchored bool
	origin   float64 // the place of the true front when the odometer read 0
	was      float64 // the true front at the last check
	resting  bool
	// ceiling is the speed limit under the train. It cannot fall before the front passes landmark.
	ceiling, landmark float64
	slowings          []slowing
	overran           bool
}

func (t *train) check(now time.Duration) {
	if !t.anchored && !t.anchor() {
		return
	}
	front, speed := t.front, t.speed
	if t.truth != nil {
		front, speed = t.origin+t.truth.Odometer(), t.truth.Speed()
	}
	if front <= t.was+rounding {
		t.resting = speed == 0
		return
	}
	if t.resting && t.referee.checked-t.answered > t.referee.layout.Rules.Timeout {
		t.breach(now, "S7", t.blockAt(front), "%s moved off on an authority that had expired", t.id)
	}
	if front > t.head+tolerance {
		t.overrun(now, front, speed)
	}
	if t.truth != nil && !t.doubted && front-t.length < t.tail-tolerance {
		t.breach(now, "S2", t.lane[0].block.Name, "the rear of %s is %.1f m behind where its reports put it", t.id, t.tail-front+t.length)
	}
	if front > t.landmark {
		t.passLandmark(now, front)
	}
	if speed > t.ceiling {
		t.checkSpeed(now, front, speed)
	}
	t.was, t.resting = front, false
}

// anchor finds the true front on the lane. It fails while the whole body, or the front, is outside a border.
func (t *train) anchor() bool {
	front := t.front
	if t.truth != nil {
		body := t.trueBody()
		// Once the front part of a split train has gone out, what is left of its body has no front.
		if end := &t.lane[len(t.lane)-1]; len(body) == 0 || t.referee.layout.LeadsOut(end.on) && t.front > end.from+end.block.length {
			return false
		}
		last, found := body[len(body)-1], false
		if t.referee.layout.LeadsOut(last.On) && last.To >= t.referee.blocks[last.On.Block()].length {
			return false
		}
		if front, found = t.placeOf(last.On, last.To, t.front); !found {
			return false
		}
		t.origin = front - t.truth.Odometer()
	}
	t.anchored, t.was, t.resting, t.landmark = true, front, false, math.Inf(-1)
	return true
}

func (t *train) trueBody() []onboard.Extent {
	t.referee.body = t.truth.Body(t.referee.body[:0])
	return t.referee.body
}

// placeOf returns the place on the lane, nearest to near, that lies a distance into a block.
func (t *train) placeOf(on blocks.Directed, into, near float64) (place float64, found bool) {
	for i := range t.lane {
		if p := &t.lane[i]; p.on == on && (!found || math.Abs(p.from+into-near) < math.Abs(place-near)) {
			place, found = p.from+into, true
		}
	}
	return place, found
}

func (t *train) blockAt(place float64) string {
	i := len(t.lane) - 1
	for i > 0 && t.lane[i].from >= place {
		i--
	}
	return t.lane[i].block.Name
}

// overrun reports a front past the farthest limit, and whatever it runs into.
func (t *train) overrun(now time.Duration, front, speed float64) {
	if t.truth == nil && front-t.error <= t.head+tolerance {
		return
	}
	if !t.overran {
		t.breach(now, "S6", t.blockAt(t.head), "%s overran its limit on %s at %.1f km/h", t.id, t.blockAt(t.head), speed*3.6)
	}
	if t.overran = true; t.truth != nil {
		for _, e := range t.trueBody() {
			if last := &t.lane[len(t.lane)-1]; last.to < front && slices.Contains(t.referee.layout.Next(last.on), e.On) {
				t.add(e.On)
			}
		}
	}
	part := span{t.head, front}
	t.head = front
	t.checkExclusive(now, part)
}

// passLandmark checks the points and roads that the front has reached, and that the train is where the odometer says.
func (t *train) passLandmark(now time.Duration, front float64) {
	for i := range t.gates {
		switch g := &t.gates[i]; {
		case g.from+tolerance < t.was || g.from+tolerance >= front:
		case g.machine != nil:
			g.machine.checkArrival(now, t, g.block)
		case g.crossing != nil:
			g.crossing.checkArrival(now, t)
		}
	}
	if t.truth != nil && !t.overran {
		t.checkBody(now, front)
	}
	t.surveySpeed(front)
}

func (t *train) checkBody(now time.Duration, front float64) {
	for _, e := range t.trueBody() {
		if e.To-e.From <= driftTolerance {
			continue
		}
		name := t.referee.blocks[e.On.Block()].Name
		switch from, found := t.placeOf(e.On, e.From, front-t.length/2); {
		case !found && t.doubted:
		case !found || from+e.To-e.From > front+driftTolerance:
			t.breach(now, "S6", name, "%s is on %s, off the way that it was given", t.id, name)
		case from < t.tail-driftTolerance && !t.doubted:
			t.breach(now, "S2", name, "part of %s is still on %s, behind where its reports put its rear", t.id, name)
		}
	}
}

func (t *train) checkSpeed(now time.Duration, front, speed float64) {
	// The rear may have cleared the lowest limit since the last survey.
	if t.surveySpeed(front); speed > t.ceiling {
		t.breach(now, "S6", t.blockAt(front), "%s runs at %.1f km/h on %s, where the limit under it is %.1f km/h",
			t.id, speed*3.6, t.blockAt(front), (t.ceiling-speedTolerance)*3.6)
	}
}

// surveySpeed finds the lowest limit under the train, and the next place ahead where anything begins.
func (t *train) surveySpeed(front float64) {
	body := span{front - t.length, front}
	if t.truth == nil {
		body = span{body.from + t.error, body.to - t.error}
	}
	t.ceiling, t.landmark = math.Inf(1), math.Inf(1)
	consider := func(s span, speed float64) {
		if !s.overlap(body).empty() {
			t.ceiling = min(t.ceiling, speed+speedTolerance)
		} else if s.from+tolerance >= body.to {
			t.landmark = min(t.landmark, s.from+tolerance)
		}
	}
	for i := range t.lane {
		p := &t.lane[i]
		for j, step := range p.block.Speeds {
			end := p.block.Length
			if j+1 < len(p.block.Speeds) {
				end = p.block.Speeds[j+1].From
			}
			from, to := p.place(step.From.Metres()), p.place(end.Metres())
			consider(span{min(from, to), max(from, to)}, step.Value)
		}
		for _, limit := range p.block.Limits {
			if from, to := p.place(limit.From.Metres()), p.place(limit.To.Metres()); t.isBoundBy(&limit, p.on.Direction()) {
				consider(span{min(from, to), max(from, to)}, limit.Speed)
			}
		}
		if p.to+tolerance >= front {
			t.landmark = min(t.landmark, p.to+tolerance)
			break
		}
	}
	for _, s := range t.slowings {
		if !s.lifted {
			consider(s.span, s.speed)
		}
	}
	for i := range t.gates {
		if from := t.gates[i].from + tolerance; from >= front {
			t.landmark = min(t.landmark, from)
			break
		}
	}
}
