package blocking

import (
	"math"
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/interlocking/routes"
)

const (
	// hair is far less than any length that matters, in metres.
	hair = 0.01
	// The times along a track are given at least every so many metres, and are this exact, in seconds, in between.
	widestPiece = 50
	tolerance   = 0.02
)

// survey works out the claims of one stretch of a journey. Its places are readings of the train's odometer.
type survey struct {
	*Model
	*trace.Stretch
	path *Path
	// due is the time of the trace from which the path's times count.
	due float64
	// tail is from the front to the safe rear end.
	tail  float64
	roads []road
	// passed are the routes that have been claimed.
	passed []passage
}

func newSurvey(p *Path, stretch *trace.Stretch) *survey {
	train := p.Trace.Train
	s := &survey{
		Model: p.model, Stretch: stretch, path: p, due: train.Start.Seconds(),
		tail: train.Stock.Length + train.Class.StoppingDistance(0, 0).PositionError,
	}
	for _, leg := range s.Legs {
		s.noteRoads(leg)
	}
	return s
}

func (s *survey) block(leg trace.Leg) *blocks.Block { return &s.layout.Blocks[leg.On.Block()] }

// place converts an offset in a leg's block.
func (s *survey) place(leg trace.Leg, offset blocks.Distance) float64 {
	return leg.From + s.layout.Into(blocks.Position{On: leg.On, Offset: offset}).Metres()
}

// needs returns when the train first needs its authority to reach beyond a place.
func (s *survey) needs(at float64) float64 { return s.Needs(s.gateOf(at)+hair) - s.due }

func (s *survey) reaches(at float64) float64 { return s.Passes(at) - s.due }

func (s *survey) clears(at float64) float64 { return s.Passes(at+s.tail) - s.due }

// add claims a whole thing that lies between two places.
func (s *survey) add(c Claim, needed, freed float64) {
	c.Stretch, c.Times = s.Stretch, []Time{{At: c.Start, Needed: needed, Reached: s.reaches(c.Start), Freed: freed}}
	s.path.Claims = append(s.path.Claims, &c)
}

func (m *Model) throwTime(device routes.Device) float64 {
	if int(device) < len(m.layout.Machines) {
		return m.layout.Machines[device].ThrowTime.Seconds() + m.command
	}
	return m.table.ThrowTime(device).Seconds()
}

// set adds a setting to the path, and returns its index.
func (s *survey) set(locks []routes.Lock, needed float64) int {
	setting := setting{locks: locks, needed: needed}
	for _, lock := range locks {
		setting.throws = append(setting.throws, s.throwTime(lock.Device))
	}
	s.path.settings = append(s.path.settings, setting)
	return len(s.path.settings) - 1
}

// claimTrack adds the claims of moving block, whose rules hold under every signalling.
func (s *survey) claimTrack() {
	from, to := s.Samples[0].Front-s.tail, s.Samples[len(s.Samples)-1].Need+s.layout.Rules.Margin.Metres()
	for _, leg := range s.Legs {
		start, end := max(leg.From, from), min(leg.To, to)
		if end-start < hair {
			continue
		}
		id, block := leg.On.Block(), s.block(leg)
		track := Claim{Name: block.Name, Stretch: s.Stretch, Start: start, End: end, Radio: s.report, resource: resource{kind: Track, id: int(id)}}
		track.Times, track.Hidden = s.profile(leg, start, end), s.signalling == central.Fixed
		s.path.Claims = append(s.path.Claims, &track)
		if block.IsPoint() {
			s.claimPoint(leg, track)
		}
		for _, other := range block.Crosses {
			needed := s.needs(s.gate(leg))
			diamond := Claim{Name: block.Name, Start: leg.From, End: leg.To, Radio: s.report, setting: s.set(nil, needed)}
			diamond.resource, diamond.side = pair(Diamond, int(id), int(other))
			s.add(diamond, needed, s.clears(leg.To))
		}
	}
	s.claimBeyond(s.Legs[len(s.Legs)-1], to)
}

// claimBeyond adds the margin, up to a place, where that reaches past a leg on which the train stops. It needs that track only until it may run up to the stop.
func (s *survey) claimBeyond(last trace.Leg, to float64) {
	if to-last.To < hair {
		return
	}
	for _, on := range s.layout.Next(last.On) {
		leg := trace.Leg{On: on, From: last.To, To: last.To + s.layout.Blocks[on.Block()].Length.Metres()}
		c := Claim{Name: s.block(leg).Name, Stretch: s.Stretch, Start: leg.From, End: min(leg.To, to), Radio: s.report, Hidden: true}
		c.resource, c.Times = resource{kind: Track, id: int(on.Block())}, s.profile(leg, c.Start, c.End)
		for i := range c.Times {
			c.Times[i].Freed = c.Times[i].Needed
		}
		s.path.Claims = append(s.path.Claims, &c)
		s.claimBeyond(leg, to)
	}
}

// pair returns the resource that two things make between them, and the side of the first.
func pair(kind Kind, own, other int) (resource, side) {
	if own < other {
		return resource{kind, own, other}, oneSide
	}
	return resource{kind, other, own}, otherSide
}

// gate returns where an authority ends that may not enter a leg.
func (s *survey) gate(leg trace.Leg) float64 {
	switch block := s.block(leg); {
	case block.IsPoint():
		return leg.From - s.layout.Rules.PointMargin.Metres()
	case len(block.Crosses) > 0:
		return leg.From - s.layout.Rules.Margin.Metres()
	}
	return leg.From
}

func (s *survey) claimPoint(leg trace.Leg, track Claim) {
	block := s.block(leg)
	point := &s.layout.Points[block.Point]
	if leg.On.Direction() == blocks.Forward {
		track.resource, track.Hidden = resource{kind: toe, id: int(block.Point)}, true
		s.path.Claims = append(s.path.Claims, &track)
	}
	lock, needed := routes.Lock{Device: routes.Device(point.Machine), Lie: block.Lie}, s.needs(s.gate(leg))
	claim := Claim{Name: point.Name, Start: leg.From, End: leg.To, Radio: s.report, setting: s.set([]routes.Lock{lock}, needed)}
	s.add(s.locking(claim, lock), needed, s.clears(leg.To))
}

// locking makes a claim that of a point machine or a derailer, which trains share if they want it to lie the same way.
func (m *Model) locking(c Claim, lock routes.Lock) Claim {
	c.resource, c.side, c.throw = resource{kind: Point, id: int(lock.Device)}, oneSide+side(lock.Lie), m.throwTime(lock.Device)
	return c
}

// profile returns the times along a part of a leg, at as many places as keep them exact.
func (s *survey) profile(leg trace.Leg, start, end float64) []Time {
	timeAt := func(at float64) Time {
		offset := at - leg.From
		if leg.On.Direction() == blocks.Backward {
			offset = leg.To - at
		}
		return Time{offset, at, s.needs(at - s.layout.Rules.Margin.Metres()), s.reaches(at), s.clears(at)}
	}
	times := []Time{timeAt(start)}
	var extend func(to Time)
	extend = func(to Time) {
		from := times[len(times)-1]
		middle := timeAt((from.At + to.At) / 2)
		straight := between(from, to, middle.Offset)
		bent := max(math.Abs(straight.Needed-middle.Needed), math.Abs(straight.Reached-middle.Reached), math.Abs(straight.Freed-middle.Freed)) > tolerance
		if length := to.At - from.At; length > widestPiece || bent && length > hair {
			extend(middle)
			extend(to)
			return
		}
		times = append(times, to)
	}
	extend(timeAt(end))
	if leg.On.Direction() == blocks.Backward {
		slices.Reverse(times)
	}
	return times
}
