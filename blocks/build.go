package blocks

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"time"

	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

// Bounds on the numbers in a layout, far beyond any railway's.
const (
	maxLength   = 10_000_000 // m
	maxMargin   = 100_000    // m
	minSpeed    = 1          // km/h
	maxSpeed    = 1000       // km/h
	maxGradient = 500        // per mille
	maxSeconds  = 86_400
)

// builder makes a Layout from a File, and notes every problem on the way.
type builder struct {
	*Layout
	doc    *yamlfile.Document
	joints map[string][]elementEnd
	cures  int
}

func build(file *File, doc *yamlfile.Document) (*Layout, error) {
	b := builder{doc: doc, joints: map[string][]elementEnd{}, Layout: &Layout{
		Name: file.Name, File: file,
		blockIDs: map[string]BlockID{}, machineIDs: map[string]MachineID{}, crossingIDs: map[string]CrossingID{},
		stopIDs: map[string]StopID{}, signalIDs: map[string]SignalID{}, endIDs: map[string]EndID{},
		stations: map[string][]StopID{}, distantIDs: map[string]int32{},
	}}
	if file.Format != Format {
		doc.Errorf(&file.Format, "format is %d; write \"format: %d\"", file.Format, Format)
	}
	doc.Within(&file.SpeedKMH, "speed_kmh", minSpeed, maxSpeed)
	b.addRules(&file.Rules)
	b.addTracks()
	b.addDiamonds()
	b.addPoints()
	b.addSpeedLimits()
	b.join()
	b.addCrossings()
	b.addStops()
	b.addSignals()
	b.addDistants()
	b.addDerailers()
	b.checkUp()
	b.checkRouteChoices()
	if err := doc.Err(); err != nil {
		return nil, err
	}
	return b.Layout, nil
}

func (b *builder) addRules(r *RulesEntry) {
	metres := func(value *float64, key string, standard float64) Distance {
		b.doc.Within(value, key, 0, maxMargin)
		return MetresUp(yamlfile.Or(value, standard))
	}
	b.doc.Within(r.Timeout, "timeout", 0.1, maxSeconds)
	b.Rules = Rules{
		Margin:         metres(r.Margin, "margin", 50),
		PointMargin:    metres(r.PointMargin, "point_margin", 10),
		CrossingMargin: metres(r.CrossingMargin, "crossing_margin", 10),
		Overlap:        metres(r.Overlap, "overlap", 50),
		MinWarning:     b.seconds(r.MinWarning, "min_warning", 20),
		ClearDelay:     b.seconds(r.ClearDelay, "clear_delay", 2),
		Timeout:        b.seconds(r.Timeout, "timeout", 5),
		Claim:          cmp.Or(r.Claim, JustInTime),
	}
	b.addAspects(r)
}

func (b *builder) addAspects(r *RulesEntry) {
	const longestSighting = 120 // s
	switch {
	case r.Aspects == nil && r.SightingTime != nil:
		b.doc.Errorf(r.SightingTime, "sighting_time is for lineside signals; give aspects too, as 3 or 4")
	case r.Aspects == nil || !b.doc.Sound(r.Aspects):
	case *r.Aspects != 3 && *r.Aspects != 4:
		b.doc.Errorf(r.Aspects, "aspects is %d; give 3 or 4, or leave it out for cab signalling", *r.Aspects)
	default:
		b.doc.Within(r.SightingTime, "sighting_time", 0, longestSighting)
		b.Rules.Aspects, b.Rules.SightingTime = *r.Aspects, duration(yamlfile.Or(r.SightingTime, 10))
	}
}

func (b *builder) seconds(value *float64, key string, standard float64) time.Duration {
	b.doc.Within(value, key, 0, maxSeconds)
	return duration(yamlfile.Or(value, standard))
}

func duration(seconds float64) time.Duration {
	return time.Duration(math.Round(seconds * float64(time.Second)))
}

// speed returns a speed limit in km/h.
func (b *builder) speed(value *float64, key string, standard float64) float64 {
	b.doc.Within(value, key, minSpeed, maxSpeed)
	return yamlfile.Or(value, standard)
}

func (b *builder) length(value *float64) Distance {
	b.doc.Within(value, "length", 0.001, maxLength)
	return Metres(*value)
}

// register gives a name the next id of its kind. The address is that of the value which the name came from.
func register[ID ~int32](b *builder, ids map[string]ID, kind, name string, address *string, id int) {
	if _, taken := ids[name]; taken || name == "" {
		b.doc.Errorf(address, "another %s has the id %q; give each its own", kind, name)
		return
	}
	ids[name] = ID(id)
}

// cure is problem.Cure for the first few problems. Each search reads every name, and a large layout can have many of both.
func (b *builder) cure(typed string, known iter.Seq[string], fallback string) string {
	const most = 100
	if b.cures++; b.cures > most {
		return fallback
	}
	return problem.Cure(typed, known, fallback)
}

// track finds the track that a value names.
func (b *builder) track(name *string) (BlockID, bool) {
	id, ok := b.blockIDs[*name]
	switch {
	case !ok:
		b.doc.Errorf(name, "there is no track %q; %s", *name, b.cure(*name, maps.Keys(b.blockIDs), "name one under tracks"))
	case b.Blocks[id].IsPoint():
		b.doc.Errorf(name, "%q is a leg of a point; name a track", *name)
	default:
		return id, true
	}
	return None, false
}

// onTrack checks that an offset lies on a track, and converts it.
func (b *builder) onTrack(track BlockID, at *float64) Distance {
	entry := &b.File.Tracks[track]
	if b.doc.Sound(&entry.Length) && (!(*at >= 0) || *at > entry.Length) {
		b.doc.Errorf(at, "%g m is off track %q; give an offset from 0 to %g", *at, entry.ID, entry.Length)
	}
	return Metres(*at)
}
