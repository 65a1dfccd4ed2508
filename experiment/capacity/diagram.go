package capacity

import (
	"fmt"
	"slices"

	"example.com/utcs/experiment/internal/blocking"
	"example.com/utcs/experiment/internal/figure"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/internal/trace"
	"example.com/utcs/experiment/scenario"
)

// How much the figures show.
const (
	maxPictured  = 100
	maxCorridors = 4
)

// diagram is trains with their blocking times, and a mark at some places where one frees track.
type diagram struct {
	name, title, marked string

	traces []*trace.Trace
	due    []float64
	marks  map[int][]blocking.Place // by train
}

// draw pictures the period as it is booked, and compressed with a repeat of the first critical train.
func (c *Capacity) draw(f *folder.Folder, report *page.Page) {
	t := c.period
	booked := diagram{name: "booked", title: fmt.Sprintf("Blocking times as booked, under %s signalling", c.Signalling), marked: "conflict"}
	compressed := diagram{
		name: "compressed", title: fmt.Sprintf("Compressed under %s signalling, to repeat after %.0f s", c.Signalling, c.Occupied), marked: "critical place",
	}
	booked.marks, compressed.marks = map[int][]blocking.Place{}, map[int][]blocking.Place{}
	for i, train := range t.booked[:min(len(t.booked), maxPictured)] {
		booked.add(train, t.trains[i])
		compressed.add(blocking.Train{Path: train.Path, Due: c.compressed.Due[i]}, t.trains[i])
	}
	for _, conflict := range t.overlaps() {
		booked.marks[conflict.Leader] = append(booked.marks[conflict.Leader], conflict.Place)
	}
	chain := c.compressed.Critical
	for _, link := range chain {
		compressed.marks[link.Leader] = append(compressed.marks[link.Leader], link.Place)
	}
	report.Heading(fmt.Sprintf("Under %s signalling", c.Signalling))
	for _, caveat := range c.Caveats() {
		report.Paragraph(caveat)
	}
	if len(t.booked) > maxPictured {
		report.Paragraph(fmt.Sprintf("The figures show the first %d trains.", maxPictured))
	} else if len(chain) > 0 {
		// The link that leads into the next cycle has the first train that could come again.
		first := chain[slices.IndexFunc(chain, func(l blocking.Link) bool { return l.Cycles > 0 })].Follower
		again := *t.trains[first]
		again.ID += " again"
		compressed.add(blocking.Train{Path: t.booked[first].Path, Due: c.compressed.Due[first] + c.compressed.Seconds}, &again)
	}
	booked.write(f, report, c)
	compressed.write(f, report, c)
}

func (d *diagram) add(train blocking.Train, as *scenario.Train) {
	d.traces, d.due = append(d.traces, train.Shaded(as)), append(d.due, train.Due)
}

func (d *diagram) write(f *folder.Folder, report *page.Page, c *Capacity) {
	corridors := trace.Corridors(d.traces)
	for n, corridor := range corridors[:min(len(corridors), maxCorridors)] {
		marks := figure.Series{Label: d.marked, Shape: figure.Measured, Style: figure.Neutral}
		for i, train := range d.traces {
			for _, place := range d.marks[i] {
				if slices.Contains(corridor.Traces, train) {
					marks.Paths = append(marks.Paths, []figure.Point{{X: d.due[i] + place.Time.Freed, Y: corridor.Distance(place.Claim.Stretch, place.Middle())}})
				}
			}
		}
		chart := corridor.Blockings(d.title, len(d.traces))
		chart.Series = append(chart.Series, marks)
		f.Figure(report, folder.Numbered(d.name+"-"+string(c.Signalling), n), chart.SVG(), trace.BlockingCaption)
	}
}
