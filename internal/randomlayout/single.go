package randomlayout

import "example.com/utcs/blocks"

// line lays a single line from a joint, with at most some features, and returns its far end.
func (b *builder) line(from string, features int) string {
	at := b.plain(from)
	for ; features > 0 && b.features > 0; features-- {
		b.features--
		switch b.IntN(10) {
		case 0, 1, 2, 3:
			at = b.loop(at)
		case 4:
			at = b.spur(at, b.siding)
		case 5, 6:
			at = b.spur(at, b.branch)
		case 7, 8:
			at = b.doubleTrack(at)
		default:
			b.stopsOn(b.track(at, b.joint(), b.between(150, 400)), b.station())
			at = b.last().To
		}
		if b.chance(0.85) { // otherwise one feature's points meet the next one's
			at = b.plain(at)
		}
	}
	return b.extend(at, b.between(30, 400))
}

// plain lays one open track, which may be drawn against the way of the line.
func (b *builder) plain(from string) string {
	to := b.joint()
	t := b.track(from, to, b.between(150, 1200))
	if b.chance(0.3) {
		t.From, t.To = to, from
	}
	b.roughen(t)
	if b.chance(0.3) {
		b.road(t)
	}
	return to
}

// fan spreads one track into several by a ladder of points, and returns their ends.
func (b *builder) fan(from string, tracks int) []string {
	var ends []string
	for range tracks - 1 {
		normal, reverse := b.fork(from)
		ends, from = append(ends, normal), reverse
	}
	return append(ends, from)
}

// loop lays a passing loop of two or three tracks. Some are too short for some trains.
func (b *builder) loop(from string) string {
	station, calls := b.station(), b.chance(0.75)
	ends := b.fan(from, 2+b.IntN(4)/3)
	for i, end := range ends {
		t := b.track(end, b.joint(), b.oneOf(90, 150, 250, 300, 450))
		if ends[i] = t.To; calls {
			b.stopsOn(t, station)
		}
	}
	at := ends[len(ends)-1]
	for i := len(ends) - 2; i >= 0; i-- {
		at = b.merge(ends[i], at)
	}
	return at
}

// spur lays a point that faces either way, builds on its reverse leg, and returns the way on.
func (b *builder) spur(from string, build func(from string)) string {
	if b.chance(0.5) {
		normal, reverse := b.fork(from)
		build(reverse)
		return normal
	}
	reverse := b.joint()
	toe := b.merge(from, reverse)
	build(reverse)
	return toe
}

func (b *builder) siding(from string) { b.deadEnd(from, "") }

func (b *builder) branch(from string) { b.finish(b.line(from, b.IntN(3))) }

func (b *builder) deadEnd(from, station string) {
	t := b.track(from, b.joint(), b.oneOf(120, 200, 300, 400))
	b.file.Ends[t.To] = "buffer"
	b.stop(t, blocks.Forward, station)
	if b.chance(0.5) {
		b.stop(t, blocks.Backward, station)
	}
}

// finish ends a line at a border, a dead end, a terminus or a balloon loop.
func (b *builder) finish(at string) {
	switch b.IntN(10) {
	case 0:
		b.siding(at)
	case 1, 2:
		station := b.station()
		for _, end := range b.fan(at, 2+b.IntN(3)) {
			b.deadEnd(end, station)
		}
	case 3:
		normal, reverse := b.fork(at)
		t := b.track(normal, reverse, b.between(300, 900))
		t.OneWay = b.chance(0.5)
		b.stopsOn(t, b.station())
	default:
		b.file.Ends[at] = "border"
	}
}
