package blocks

import (
	"cmp"
	"slices"

	"example.com/utcs/internal/yamlfile"
)

const kmh = 1 / 3.6

// addTracks comes first, so that a track's BlockID is its index in File.Tracks.
func (b *builder) addTracks() {
	if len(b.File.Tracks) == 0 {
		b.doc.Errorf(&b.File.Tracks, "there are no tracks; list at least one under tracks")
	}
	for i := range b.File.Tracks {
		t, id := &b.File.Tracks[i], BlockID(i)
		register(b, b.blockIDs, "track", t.ID, &t.ID, i)
		length := b.length(&t.Length)
		for j := range t.Speeds {
			b.checkStep(&t.Speeds[j], "a speed", minSpeed, maxSpeed)
		}
		for j := range t.Gradients {
			b.checkStep(&t.Gradients[j], "a gradient", -maxGradient, maxGradient)
		}
		b.Blocks = append(b.Blocks, Block{
			Name: t.ID, Length: length, Joints: [2]string{t.From, t.To}, Point: None, OneWay: t.OneWay, BarredTo: t.BarredTo,
			Speeds:    b.steps(id, t.Speeds, b.speed(t.SpeedKMH, "speed_kmh", b.File.SpeedKMH), kmh),
			Gradients: b.steps(id, t.Gradients, 0, 0.001),
			Section:   cmp.Or(t.Section, t.ID), Station: t.Station, Detected: yamlfile.Or(t.Detected, true), Siding: t.Siding,
		})
		b.addEnd(&t.From, id.Going(Backward))
		b.addEnd(&t.To, id.Going(Forward))
	}
}

func (b *builder) checkStep(step *[2]float64, what string, low, high float64) {
	if b.doc.Sound(step) {
		b.doc.Within(&step[1], what, low, high)
	}
}

// steps converts written steps. The standard value holds before the first of them.
func (b *builder) steps(track BlockID, written [][2]float64, standard, unit float64) []Step {
	steps := []Step{{Value: standard * unit}}
	for i := range written {
		step := &written[i]
		if !b.doc.Sound(step) {
			continue
		}
		if i > 0 && step[0] <= written[i-1][0] {
			b.doc.Errorf(&step[0], "the step at %g m comes after the one at %g m; list steps by rising offset", step[0], written[i-1][0])
		}
		from := b.onTrack(track, &step[0])
		if from == steps[len(steps)-1].From {
			steps = steps[:len(steps)-1]
		}
		steps = append(steps, Step{From: from, Value: step[1] * unit})
	}
	if last := len(steps) - 1; last > 0 && steps[last].From == Metres(b.File.Tracks[track].Length) {
		return steps[:last] // it covers no track
	}
	return steps
}

// addDiamonds makes crossing mutual, whichever of the two tracks declares it.
func (b *builder) addDiamonds() {
	for i := range b.File.Tracks {
		t, id := &b.File.Tracks[i], BlockID(i)
		for j := range t.Crosses {
			other, ok := b.track(&t.Crosses[j])
			switch {
			case other == id:
				b.doc.Errorf(&t.Crosses[j], "track %q crosses itself; split it in two, and let one part cross the other", t.ID)
			case ok && !slices.Contains(b.Blocks[id].Crosses, other):
				b.Blocks[id].Crosses = append(b.Blocks[id].Crosses, other)
				b.Blocks[other].Crosses = append(b.Blocks[other].Crosses, id)
			}
		}
	}
}
