// Package line reads a line with no junctions, from a spreadsheet or a railtoolkit running path.
package line

import (
	"math"
	"slices"
	"strconv"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer/internal/network"
)

const (
	overrun = 200 // m of track beyond a station at the end of the line, for a train to stand on
	setback = 10  // m from a stop to the end of its track
)

// A place is a row of a line. Its speed and gradient hold up to the next place; NaN is none.
type place struct {
	at              float64 // metres from the first place
	speed, gradient float64
	station         string
	dwell           *float64
}

// lay adds the track of a line to a network: one way along the places and, if it is double, a second back.
func lay(n *network.Network, places []place, double bool) {
	n.Assumed.Say("a border at each end, named start and end")
	layTrack(n, places, "T", [2]string{"start", "end"})
	if !double {
		n.Assumed.Say("one track, travelled in the order of the rows (--double adds one back)")
		return
	}
	back := slices.Clone(places)
	slices.Reverse(back)
	length := back[0].at
	for i := range back {
		before := places[max(len(places)-2-i, 0)]
		back[i].at, back[i].speed, back[i].gradient = length-back[i].at, before.speed, -before.gradient
	}
	layTrack(n, back, "R", [2]string{"return-start", "return-end"})
}

// layTrack makes a track of each stretch from one station to the next.
func layTrack(n *network.Network, places []place, prefix string, ends [2]string) {
	last := places[len(places)-1]
	var before, after float64
	if places[0].station != "" {
		before = overrun
	}
	if last.station != "" {
		after = overrun
	}
	if before+after > 0 {
		n.Assumed.Say("%d m of track beyond each station that ends the line", overrun)
	}
	whole := &network.Edge{Length: before + last.at + after, OneWay: true}
	cuts := []float64{0}
	for i, p := range places {
		at := before + p.at
		if i < len(places)-1 {
			from, to := at, before+places[i+1].at
			if i == 0 {
				from = 0
			}
			if i == len(places)-2 {
				to = whole.Length
			}
			whole.Speeds = appendSpan(whole.Speeds, network.Span{From: from, To: to, Value: p.speed})
			whole.Gradients = appendSpan(whole.Gradients, network.Span{From: from, To: to, Value: p.gradient})
		}
		if p.station == "" {
			continue
		}
		whole.Marks = append(whole.Marks, network.Mark{Kind: network.StopPost, Station: p.station, At: at, Facing: blocks.Forward, Dwell: p.dwell})
		if at > cuts[len(cuts)-1] && at+2*setback < whole.Length {
			cuts = append(cuts, at+setback)
		}
	}
	var previous *network.Edge
	for i, to := range append(cuts[1:], whole.Length) {
		e := n.Add(whole.Slice(cuts[i], to))
		e.ID = prefix + strconv.Itoa(i+1)
		node := e.Port(network.Start).Node()
		if previous == nil {
			node.ID, node.Ending = ends[0], network.Border
		} else {
			network.Connect(network.Move{A: e.Port(network.Start), B: previous.Port(network.Finish)})
			node.ID, node.Keep = previous.ID+"-"+e.ID, true
		}
		previous = e
	}
	node := previous.Port(network.Finish).Node()
	node.ID, node.Ending = ends[1], network.Border
}

func appendSpan(spans []network.Span, s network.Span) []network.Span {
	if math.IsNaN(s.Value) {
		return spans
	}
	return append(spans, s)
}
