package conduct

import (
	"math"
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/profile"
	"example.com/utcs/central/internal/records"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

// What a train is allowed beyond its limits and its stated performance.
const (
	speedTolerance     = 1.0 // m/s
	accelerationFactor = 1.2
	// The stated braking is the least that a train plans with, so it may well brake harder.
	brakingFactor = 2.0
	// A reported position may be stale by positionAge seconds against its speed, and out by placeTolerance.
	positionAge    = 0.5
	placeTolerance = blocks.Metre
	// shortenChances is how many reports may pass without an answer, since the requests may have been lost.
	shortenChances = 8
)

const kmh = 3.6

// A speedFloor is at most the lowest limit under a train, while that is within a stretch. It only saves work.
type speedFloor struct {
	from, to blocks.Distance
	speed    float64
}

// Hello forgets how a train has run, since it may have changed its stock.
func (c *Client) Hello() { c.Train, c.floor = records.TrainConduct{}, speedFloor{} }

// Report judges a report that was believed, and notes the authority that answers it.
func (w *Watch) Report(c *Client, now time.Duration, course profile.Course, r *protocol.Report, a *protocol.Authority) {
	t, past := course.Train, &c.Train
	h := hearing{w, c, t.Name(), now}
	if past.Shorten != 0 || a.Shorten.ID != 0 {
		h.judgeAnswer(t, r, a)
	}
	if !t.OnTrack() || r.Approach > 0 {
		past.Running = false
		return
	}
	stock := t.Stock()
	h.judgeSpeed(course, &stock, r, a)
	if stock.Performance.Braking > 0 {
		h.judgeRates(t, &stock.Performance, r)
		h.judgeStopping(t, &stock.Performance, r, a)
	}
	past.Emergency = past.Emergency && r.Speed <= past.Speed || !r.Complete || a.Reason == protocol.ReasonEmergency || t.Shorten().Cut
	past.Running, past.Front, past.Speed = true, t.Origin(), r.Speed
}

func (h *hearing) judgeSpeed(course profile.Course, stock *vital.Stock, r *protocol.Report, a *protocol.Authority) {
	t, excess := course.Train, r.Speed-speedTolerance
	// Only the track that is surely under the train counts.
	doubt := t.PositionError() + placeTolerance
	from, to := t.Origin()-stock.Length+doubt, t.Origin()-doubt
	if t.Doubts() != 0 {
		from = to
	}
	if f := &h.floor; from < f.from || to >= f.to || excess > f.speed {
		*f = h.lowestLimit(course, from, to)
	}
	limit := min(h.floor.speed, h.knownRestriction(t, from, to, r, a))
	switch top := stock.Performance.MaxSpeed; {
	case excess > limit:
		h.find(overspeed, "%s runs at %.0f km/h at %s:%.0f, where the limit is %.0f km/h", h.id, r.Speed*kmh, r.Front.Block, r.Front.Offset, limit*kmh)
	case top > 0 && excess > top:
		h.find(overspeed, "%s runs at %.0f km/h, and its hello gives a max_speed of %.0f km/h", h.id, r.Speed*kmh, top*kmh)
	}
}

func (w *Watch) lowestLimit(course profile.Course, from, to blocks.Distance) speedFloor {
	t, floor := course.Train, speedFloor{from, to, math.Inf(1)}
	// The branches behind its course are left out, since its tail is on only one.
	if from = max(from, t.Leg(0).Start+placeTolerance); from > to {
		return floor
	}
	w.zones = course.Speeds(w.zones[:0], from, to)
	for _, z := range w.zones {
		floor.speed, floor.to = min(floor.speed, z.Value), z.To
	}
	return floor
}

// knownRestriction returns the lowest temporary limit on a stretch that the train must have heard of, and is not slowing for.
// One can be imposed too near for it to obey.
func (h *hearing) knownRestriction(t vital.Train, from, to blocks.Distance, r *protocol.Report, a *protocol.Authority) float64 {
	past, lowest, sum := &h.Train, math.Inf(1), blocks.Distance(0)
	for _, z := range a.Restrictions {
		begins, ends := t.Origin()+blocks.Metres(z.From), t.Origin()+blocks.Metres(z.To)
		sum += begins + ends + blocks.Metres(z.Speed)
		if begins < to && ends > from {
			lowest = min(lowest, z.Speed)
		}
	}
	if sum != past.Restrictions {
		past.Restrictions, past.RestrictedAt = sum, h.now
	}
	if r.Speed < past.Speed || h.now < past.RestrictedAt+h.notice() {
		return math.Inf(1)
	}
	return lowest
}

// notice is the time after which a report shows that a train has heard an authority, or else has outlived the one before.
func (w *Watch) notice() time.Duration { return w.layout.Rules.Timeout + 2*vital.RadioAllowance }

// judgeRates bounds the change of speed by the distance run, which no delay on the radio can alter.
func (h *hearing) judgeRates(t vital.Train, p *protocol.Performance, r *protocol.Report) {
	past, square := &h.Train, r.Speed*r.Speed
	// These are the changes in the square of the speed, for each metre.
	gain, loss := 2*(accelerationFactor*p.Acceleration+h.slope), 2*(brakingFactor*(p.Braking+h.slope)+h.slope)
	least, most := square-loss*r.Error, square+gain*r.Error
	if past.Running {
		run := max(t.Origin()-past.Front, 0).Metres()
		doubt := r.Error + placeTolerance.Metres() + positionAge*max(r.Speed, past.Speed)
		switch {
		case square > past.Most+gain*(run+doubt):
			h.find(acceleration, "%s has reached %.0f km/h sooner than it could by the acceleration in its hello, %.3g m/s²", h.id, r.Speed*kmh, p.Acceleration)
		case square < past.Least-loss*(run+doubt) && !past.Emergency && r.Complete && !t.Shorten().Cut:
			h.find(hardBraking, "%s has slowed to %.0f km/h at more than twice the braking in its hello, %.3g m/s²", h.id, r.Speed*kmh, p.Braking)
		case past.Emergency:
			most = min(most, past.Most+gain*run)
		default:
			least, most = max(least, past.Least-loss*run), min(most, past.Most+gain*run)
		}
	}
	past.Least, past.Most = least, most
}

// judgeStopping holds a train that has no authority left to the stopping distance of its hello.
func (h *hearing) judgeStopping(t vital.Train, p *protocol.Performance, r *protocol.Report, a *protocol.Authority) {
	switch past := &h.Train; {
	case a.Distance > 0 || a.Exit || r.Speed == 0:
		past.BrakesBy, past.Braking = 0, false
	case past.BrakesBy == 0:
		past.BrakesBy = h.now + h.notice()
	case h.now < past.BrakesBy:
	case !past.Braking:
		past.Braking = true
		past.StopsBy = t.Origin() + blocks.MetresUp(r.Speed*r.Speed/(2*p.Braking)+(p.Reaction+positionAge)*r.Speed+p.Standoff+r.Error)
	case t.Origin()-t.PositionError() > past.StopsBy+placeTolerance:
		h.find(weakBraking, "%s has no authority left, and has run farther than it needs to stop by the braking in its hello, %.3g m/s²", h.id, p.Braking)
	}
}

func (h *hearing) judgeAnswer(t vital.Train, r *protocol.Report, a *protocol.Authority) {
	past := &h.Train
	switch {
	case r.Shortened != 0 || r.Declined != 0:
		past.Unanswered = 0
	case past.Shorten != 0:
		past.Unanswered++
		if past.Unanswered >= shortenChances && h.now-past.AskedAt > h.layout.Rules.Timeout {
			h.find(unansweredShorten, `%s does not answer shorten %d, so it keeps track that others may need; report "shortened" or "declined" with that id`, h.id, past.Shorten)
		}
	}
	id := a.Shorten.ID
	if t.Shorten().Cut && r.Speed > 0 {
		id = 0 // it has nothing to say until it is sure to stop
	}
	if id != past.Shorten {
		past.Shorten, past.AskedAt = id, h.now
	}
}
